"""What all governors share: positions, equilibrium speeds with and without friction, and how well they govern."""

from collections.abc import Callable
from functools import reduce
from operator import or_

from tutor.model import (
    NOT_NEGATIVE,
    SIGNED,
    Block,
    Default,
    Member,
    Mistake,
    Option,
    Per,
    Quantity,
    Relation,
    When,
    chosen,
    given,
    mentioned,
    zero,
)
from tutor.model.conditions import Condition
from tutor.model.kinds import COUNT, ENERGY, FORCE, LENGTH, MASS, PERCENTAGE, RATIO, SPEED

_SHARED = "radius diameter speed rising_speed falling_speed dead_band insensitiveness controlling_force"


def positions(*own_names: str) -> tuple[Member, ...]:
    """`own_names` are the topic's further quantities of each position. Used bare, they describe one more position."""
    bare = mentioned(*_SHARED.split(), *own_names)
    middle = mentioned("mid.*") | chosen("vertical_at", "mid")
    return (
        Member("low", "1", "in the lowest position"),
        Member("mid", "", "in the middle position", middle & ~bare),
        Member("mid", "m", "in the middle position", middle & bare),
        Member("high", "2", "in the highest position"),
        Member("", "", "", bare),
    )


def _two_speeds(prefix: str, *others: str) -> Condition:
    return given(*(prefix + name for name in ("speed", "rising_speed", "falling_speed")), *others, at_least=2)


DESCRIBES_FRICTION = given("*.dead_band", "*.insensitiveness") | reduce(
    or_, [_two_speeds(""), _two_speeds("mid."), _two_speeds("low.", "min_speed"), _two_speeds("high.", "max_speed")]
)
_OF_THE_TRAVEL = "sleeve_lift min_speed max_speed speed_range mean_speed sensitiveness speed_rise height_change effort"
ONE_POSITION = ~mentioned("low.*", "mid.*", "high.*", "governor_power", *_OF_THE_TRAVEL.split())
ABOUT = "low and high are the ends of the sleeve's travel and mid is halfway; bare names describe any one position."
_PLACES = {"low": "lowest", "mid": "middle", "high": "highest"}


def vertical_at(parts: str, default: Default | None = None) -> Option:
    return Option(
        "vertical_at",
        f"position in which the {parts} are vertical",
        {word: f"The {parts} are vertical in the {place} position." for word, place in _PLACES.items()},
        phrase=f"the {parts} are vertical in the {{}} position",
        synonyms={place: word for word, place in _PLACES.items()} | {"mean": "mid"},
        default=default,
    )


def friction(usual: tuple[str, str]) -> Quantity:
    default = Default("0", "Friction is neglected.", unless=DESCRIBES_FRICTION)
    return Quantity(
        "friction_force", "f", FORCE, "friction at the sleeve", usual=usual, range=NOT_NEGATIVE, default=default
    )


def friction_mistakes(balance: Callable[[str], str], sign: str) -> list[Mistake]:
    """`balance` writes the equation with a term for friction, such as "+ f"."""
    reverse = "- f" if sign == "+" else "+ f"
    return [
        Mistake("friction-left-out", balance(""), "Friction was left out, but the sleeve is about to move."),
        Mistake("friction-wrong-sign", balance(reverse), "Friction was given the wrong sign. It opposes the motion."),
    ]


BALL_MASS = Quantity("ball_mass", "m", MASS, "mass of each ball", usual=("1.5 kg", "6 kg"))
BALL_COUNT = Quantity(
    "ball_count",
    "n",
    COUNT,
    "number of balls",
    default=Default("2"),
    mistakes=[Mistake("two-balls-assumed", "2", "The sleeve's load was shared between two balls, not among all.")],
)
SLEEVE_MASS = Quantity(
    "sleeve_mass",
    "M",
    MASS,
    "mass of the sleeve",
    usual=("2 kg", "20 kg"),
    range=NOT_NEGATIVE,
    default=Default("0", "The mass of the sleeve is neglected."),
)
FRICTION = friction(usual=("5 N", "25 N"))
SLEEVE_LIFT = Quantity(
    "sleeve_lift",
    "x",
    LENGTH,
    "lift of the sleeve",
    usual=("15 mm", "40 mm"),
    whole_swing=True,
    beyond="the highest position must lie above the lowest.",
)


def speeds(
    members: tuple[Member, ...],
    radius: tuple[str, str] = ("100 mm", "160 mm"),
    speed: tuple[str, str] = ("240 rpm", "320 rpm"),
) -> Block:
    """The radius, speed and controlling force of each position, with the usual ranges of the first two."""
    return Per(
        members,
        Quantity("radius", "r", LENGTH, "radius of rotation", usual=radius, also="diameter"),
        Quantity("speed", "omega", SPEED, "equilibrium speed", usual=speed),
        Quantity("controlling_force", "F", FORCE, "controlling force"),
        Relation(
            "F = m*omega^2*r",
            "controlling force",
            "In equilibrium the mechanism supplies just the inward force that keeps a ball on its circle.",
        ),
    )


def dead_band(members: tuple[Member, ...], friction: str = "friction_force") -> Block:
    """The speeds at which the sleeve starts to move. The topic says how friction changes the force on a ball."""
    stuck = "friction would hold the sleeve up at any speed."
    return Per(
        members,
        Quantity("rising_speed", "omega'", SPEED, "speed at which the sleeve starts to rise"),
        Quantity(
            "falling_speed",
            "omega''",
            SPEED,
            "speed at which the sleeve starts to fall",
            may_not_exist=True,
            beyond=stuck,
        ),
        Quantity("dead_band", "", SPEED, "dead band", range=NOT_NEGATIVE),
        Quantity("insensitiveness", "", PERCENTAGE, "coefficient of insensitiveness", range=NOT_NEGATIVE),
        When(
            zero(friction),
            Relation("omega' = omega", "no friction", "With no friction the least change of speed moves the sleeve."),
            Relation("omega'' = omega", "no friction", "With no friction the least change of speed moves the sleeve."),
            Relation("dead_band = 0", "no friction", "With no friction the least change of speed moves the sleeve."),
        ),
        When(
            ~zero(friction),
            Relation(
                "dead_band = omega' - omega''", "dead band", "Between these two speeds friction holds the sleeve still."
            ),
            Relation(
                "omega^2 = (omega'^2 + omega''^2)/2",
                "speed without friction",
                "Friction raises the square of the speed as much on the way up as it lowers it on the way down.",
            ),
        ),
        Relation(
            "insensitiveness = dead_band/omega", "insensitiveness", "It is the dead band as a share of the speed."
        ),
    )


def friction_speeds(members: tuple[Member, ...], friction: str, at_ball: str) -> Block:
    """`at_ball` is the formula for that friction as one ball feels it."""
    why = "Friction opposes the sleeve, so it adds to the load on the way up and takes from it on the way down."

    def moving(speed: str, sign: str, way: str) -> Relation:
        def balance(term: str) -> str:
            return f"m*{speed}^2*r = F {term.replace('f', at_ball)}"

        note = f"friction {'adds to' if sign == '+' else 'takes from'} the controlling force"
        return Relation(
            balance(f"{sign} f"), f"sleeve {way}", why, note=note, mistakes=friction_mistakes(balance, sign)
        )

    return Per(members, When(~zero(friction), moving("omega'", "+", "rising"), moving("omega''", "-", "falling")))


def effort(load: str) -> Relation:
    """`load` is the force at the sleeve that would stand for all that holds the balls in, in the lowest position."""
    why = (
        "A rise of speed by the fraction $c$ raises the centrifugal force by about $2c$. The spare force falls to "
        "nothing as the sleeve moves, so its mean is half of that."
    )
    slip = "The starting force was used. It falls to nothing as the sleeve moves, so the effort is half of it."
    return Relation(f"Q = c*{load}", "effort", why, mistakes=[Mistake("effort-not-averaged", f"Q = 2*c*{load}", slip)])


def leverage(members: tuple[Member, ...]) -> Block:
    """Friction and effort, through the leverage that the topic gives for each position."""
    return Block(
        Per(
            members,
            Quantity(
                "leverage",
                "lambda",
                RATIO,
                "force on a ball for each newton on the sleeve",
                range=SIGNED,
                internal=True,
            ),
        ),
        friction_speeds(members, "friction_force", "lambda*f"),
        Quantity("effort", "Q", FORCE, "effort of the governor", range=SIGNED),
        Quantity("governor_power", "Q*x", ENERGY, "power of the governor", range=SIGNED),
        effort("low.F/low.lambda"),
        Relation("governor_power = Q*x", "power of a governor", "It is the work of the mean effort over the lift."),
    )
