"""The Hartnell governor: bell cranks lift the sleeve against a compressed spring on the spindle."""

from tutor.model import (
    NOT_NEGATIVE,
    Between,
    Block,
    Caution,
    Classify,
    Mistake,
    Per,
    Quantity,
    Relation,
    Topic,
    When,
    chosen,
    given,
    zero,
)
from tutor.model.kinds import FORCE, LENGTH, STIFFNESS
from tutor.topics.governor import _positions as shared
from tutor.topics.governor._bell_crank import ARMS, INCLUDED, NEGLECTED, OPTIONS, lever, lever_advantage

POSITIONS = shared.positions("tilt_angle", "spring_force", "compression")

_BALANCE = (
    "The lever is in equilibrium about its fulcrum. The ball's centrifugal force acts on one arm, and that lever's share "
    "of the sleeve's load on the other. Friction opposes the sleeve's motion."
)
_PULLS = "the spring can only push on the sleeve."


def _balance(force: str, weight: str, sign: str = "", state: str = "") -> Relation:
    """Moments about the fulcrum. `weight` is the moment of the ball's weight, and `sign` that of the friction."""

    def moments(load: str, arms: str = "ab", share: str = "/n", ball: str = weight) -> str:
        return f"{force}*{arms[0]} + {ball} = ({load})*{arms[1]}{share}"

    load = f"M*g + S {sign} f" if sign else "M*g + S"
    mistakes = [
        Mistake("load-on-one-lever", moments(load, share=""), "The whole load was put on one lever. They share it."),
        Mistake("arms-exchanged", moments(load, "ba"), "The ball arm and the sleeve arm were exchanged."),
    ]
    if sign:
        reverse = f"M*g + S {'-' if sign == '+' else '+'} f"
        mistakes += [
            Mistake("friction-left-out", moments("M*g + S"), "Friction was left out, but the sleeve is about to move."),
            Mistake(
                "friction-wrong-sign", moments(reverse), "Friction was given the wrong sign. It opposes the motion."
            ),
            Mistake("friction-not-shared", moments(f"M*g + S {sign} n*f"), "Each lever was given all of the friction."),
        ]
    if weight != "0":
        text = "The ball's weight was given one sign throughout. Inside the fulcrum it holds the ball back."
        mistakes.append(Mistake("weight-one-sign", moments(load, ball=f"abs({weight})"), text))
    return Relation(
        moments(load), "moment balance", _BALANCE, note=f"moments about the fulcrum{state}", mistakes=mistakes
    )


def _balances(weight: str) -> Block:
    return Block(
        _balance("m*omega^2*r", weight),
        When(
            ~zero("friction_force"),
            _balance("m*omega''^2*r", weight, "-", ", sleeve falling"),
            _balance("m*omega'^2*r", weight, "+", ", sleeve rising"),
        ),
        _balance("F", weight),
    )


def _spring(text: str, *mistakes: Mistake) -> Relation:
    why = "The spring is squeezed by as much as the sleeve rises, and its force grows in proportion."
    return Relation(text, "change of spring force", why, mistakes=mistakes)


_EACH_SIDE = "The whole lift was applied on each side of the middle."
_ISOCHRONOUS = "n*m*low.omega^2*(a/b)^2"

TOPIC = Topic(
    "governor.hartnell",
    "Hartnell governor",
    OPTIONS,
    shared.BALL_MASS,
    shared.BALL_COUNT,
    shared.SLEEVE_MASS,
    shared.FRICTION,
    ARMS,
    shared.SLEEVE_LIFT,
    lever(POSITIONS),
    shared.speeds(POSITIONS),
    Quantity("stiffness", "s", STIFFNESS, "stiffness of the spring", usual=("7 N/mm", "30 N/mm")),
    Quantity(
        "initial_compression", "", LENGTH, "initial compression of the spring", range=NOT_NEGATIVE, typed_as=["delta_1"]
    ),
    Per(
        POSITIONS,
        Quantity("spring_force", "S", FORCE, "spring force", range=NOT_NEGATIVE, beyond=_PULLS),
        Quantity("compression", "delta", LENGTH, "compression of the spring", range=NOT_NEGATIVE, beyond=_PULLS),
    ),
    _spring("low.S = mid.S - s*x/2", Mistake("whole-lift-each-side", "low.S = mid.S - s*x", _EACH_SIDE)),
    _spring("high.S = mid.S + s*x/2", Mistake("whole-lift-each-side", "high.S = mid.S + s*x", _EACH_SIDE)),
    _spring("s = (high.S - low.S)/x"),
    _spring("high.S = low.S + s*x"),
    _spring("low.S = high.S - s*x"),
    Per(POSITIONS, When(NEGLECTED, _balances("0")), When(INCLUDED, _balances("m*g*a*tan(phi)"))),
    Between(POSITIONS, _spring("two.S = one.S + s*(two.r - one.r)*b/a")),
    Per(
        POSITIONS,
        Relation("S = s*delta", "force of a spring", "A spring's force is its stiffness times its compression."),
    ),
    Relation("initial_compression = low.delta", "initial compression", "It is the compression in the lowest position."),
    shared.dead_band(POSITIONS),
    shared.PERFORMANCE,
    When(
        NEGLECTED,
        Relation(
            "Q = c*(M*g + low.S)",
            "effort",
            shared.EFFORT,
            mistakes=[Mistake("effort-not-averaged", "Q = 2*c*(M*g + low.S)", shared.NOT_AVERAGED)],
        ),
    ),
    lever_advantage(POSITIONS),
    shared.leverage(POSITIONS),
    shared.STABILITY,
    When(
        NEGLECTED,
        When(
            chosen("stability", "isochronous") & given("stability"),
            Relation(
                f"s = {_ISOCHRONOUS}",
                "spring for isochronism",
                "One speed suits every radius when the sleeve's load grows in proportion to the radius.",
                note="for one speed at every radius",
            ),
        ),
        Per(POSITIONS, Caution("s >= n*m*omega^2*(a/b)^2", shared.UNSTABLE)),
        Classify(
            "stability",
            {
                "stable": (f"s > {_ISOCHRONOUS}", "The spring is stiffer than the isochronous one, so it is stable."),
                "isochronous": (f"s == {_ISOCHRONOUS}", "The spring is just that for isochronism."),
                "unstable": (
                    f"s < {_ISOCHRONOUS}",
                    "The spring is softer than the isochronous one, so it is unstable.",
                ),
            },
            why="The controlling force must grow faster than the radius for a higher speed to go with a larger radius.",
        ),
    ),
    about="low and high are the ends of the sleeve's travel and mid is halfway; bare names describe any one position.",
    results=["spring_force", "speed", "stiffness", "initial_compression", "min_speed", "max_speed", "speed_range"],
    example={"ball_mass": "2.5 kg", "ball_arm": "120 mm", "sleeve_arm": "80 mm", "low.radius": "120 mm"}
    | {"low.speed": "290 rpm", "high.speed": "310 rpm", "sleeve_lift": "15 mm"},
)
