"""What all governors share: positions, equilibrium speeds with and without friction, and how well they govern."""

from functools import reduce
from operator import or_

from tutor.model import (
    NOT_NEGATIVE,
    SIGNED,
    Block,
    Caution,
    Classify,
    Default,
    Member,
    Mistake,
    Option,
    Per,
    Quantity,
    Range,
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
UNSTABLE = "The governor is unstable: its equilibrium speed falls as the balls move out."
_OUTSIDE = "The position asked about lies outside the sleeve's travel."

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
FRICTION = Quantity(
    "friction_force",
    "f",
    FORCE,
    "friction at the sleeve",
    usual=("5 N", "25 N"),
    range=NOT_NEGATIVE,
    default=Default("0", "Friction is neglected.", unless=DESCRIBES_FRICTION),
)
SLEEVE_LIFT = Quantity(
    "sleeve_lift",
    "x",
    LENGTH,
    "lift of the sleeve",
    usual=("15 mm", "40 mm"),
    whole_swing=True,
    beyond="the highest position must lie above the lowest.",
)


def speeds(members: tuple[Member, ...]) -> Block:
    """The radius, speed and controlling force of each position."""
    return Per(
        members,
        Quantity("radius", "r", LENGTH, "radius of rotation", usual=("100 mm", "160 mm"), also="diameter"),
        Quantity("speed", "omega", SPEED, "equilibrium speed", usual=("240 rpm", "320 rpm")),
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


def leverage(members: tuple[Member, ...]) -> Block:
    """Friction and effort, through the leverage that the topic gives for each position."""
    why = "Friction opposes the sleeve, so it adds to the load on the way up and takes from it on the way down."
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
            When(
                ~zero("friction_force"),
                Relation("m*omega'^2*r = F + lambda*f", "sleeve rising", why, note="friction adds to the load"),
                Relation("m*omega''^2*r = F - lambda*f", "sleeve falling", why, note="friction takes from the load"),
            ),
        ),
        Quantity("effort", "Q", FORCE, "effort of the governor", range=SIGNED),
        Quantity("governor_power", "Q*x", ENERGY, "power of the governor", range=SIGNED),
        Relation(
            "Q = c*low.F/low.lambda",
            "effort",
            EFFORT,
            mistakes=[Mistake("effort-not-averaged", "Q = 2*c*low.F/low.lambda", NOT_AVERAGED)],
        ),
        Relation("governor_power = Q*x", "power of a governor", "It is the work of the mean effort over the lift."),
    )


EFFORT = (
    "A rise of speed by the fraction $c$ raises the centrifugal force by about $2c$. The spare force falls to nothing "
    "as the sleeve moves, so its mean is half of that."
)
NOT_AVERAGED = "The starting force was used. It falls to nothing as the sleeve moves, so the effort is half of it."

PERFORMANCE = Block(
    Quantity("min_speed", "", SPEED, "least speed", typed_as=["N_1"], may_not_exist=True),
    Quantity("max_speed", "", SPEED, "greatest speed", typed_as=["N_2"]),
    Quantity("speed_range", "", SPEED, "range of speed", range=SIGNED),
    Quantity("mean_speed", "", SPEED, "mean speed"),
    Quantity("sensitiveness", "", RATIO, "sensitiveness", range=SIGNED),
    Quantity("speed_rise", "c", PERCENTAGE, "fractional rise of speed", range=Range(-1)),
    Relation(
        "min_speed = low.falling_speed", "least speed", "The speed is least as the sleeve comes down to its stop."
    ),
    Relation(
        "max_speed = high.rising_speed", "greatest speed", "The speed is greatest as the sleeve rises to its stop."
    ),
    Relation(
        "speed_range = max_speed - min_speed",
        "range of speed",
        "The range runs from the bottom of the travel, falling, to the top, rising.",
        mistakes=[
            Mistake(
                "range-inside-friction",
                "speed_range = high.falling_speed - low.rising_speed",
                "The range was taken between the two inner speeds. Friction widens it at both ends.",
            )
        ],
    ),
    Relation("mean_speed = (min_speed + max_speed)/2", "mean speed", "It is the average of the two extremes."),
    Relation(
        "sensitiveness = speed_range/mean_speed",
        "sensitiveness",
        "The smaller the range beside the mean speed, the more closely the governor holds the speed.",
        note="range over mean speed (some books use the reciprocal)",
        mistakes=[
            Mistake(
                "range-over-least", "sensitiveness = speed_range/min_speed", "The range was divided by the least speed."
            )
        ],
    ),
    Relation("high.omega = low.omega*(1 + c)", "rise of speed", "The speed rises by the fraction $c$.", brief=True),
)

STABILITY = Block(
    Option(
        "stability",
        "stability",
        {word: f"The governor is {word}." for word in ("stable", "isochronous", "unstable")},
        phrase="the governor is {}",
    ),
    When(
        chosen("stability", "isochronous") & given("stability"),
        Relation("high.omega = low.omega", "isochronism", "An isochronous governor has one speed for every position."),
    ),
    Classify(
        "stability",
        {
            "stable": ("high.omega > low.omega", "The speed rises with the radius, so the governor is stable."),
            "isochronous": ("high.omega == low.omega", "Every radius has the same speed: the governor is isochronous."),
            "unstable": ("high.omega < low.omega", "The speed falls as the radius grows, so the governor is unstable."),
        },
        why="A governor is stable when it takes a higher speed to hold the balls further out.",
    ),
    Caution("high.omega >= low.omega", UNSTABLE),
    Caution("r >= low.r", _OUTSIDE),
    Caution("r <= high.r", _OUTSIDE),
)
