"""The Porter governor: a Watt governor with a dead load on the sleeve."""

from tutor.model import Per, Topic
from tutor.topics.governor import _pendulum as pendulum
from tutor.topics.governor import _positions as shared
from tutor.topics.governor._dead_load import SLEEVE_MASS, Linkage, ball_at_joint, speed_formulas
from tutor.topics.governor._performance import PERFORMANCE
from tutor.topics.governor._stability import STABILITY, stable_where

POSITIONS = shared.positions(*pendulum.NAMES, "lower_tension")

TOPIC = Topic(
    "governor.porter",
    "Porter governor",
    shared.BALL_MASS,
    shared.BALL_COUNT,
    SLEEVE_MASS,
    shared.FRICTION,
    pendulum.ARMS,
    shared.speeds(POSITIONS, radius=("120 mm", "190 mm"), speed=("150 rpm", "230 rpm")),
    shared.SLEEVE_LIFT,
    pendulum.linkage(POSITIONS),
    Per(POSITIONS, speed_formulas(Linkage())),
    pendulum.travel(POSITIONS),
    shared.dead_band(POSITIONS),
    PERFORMANCE,
    ball_at_joint(POSITIONS),
    shared.leverage(POSITIONS),
    STABILITY,
    stable_where(POSITIONS, "(m + M/n)*g/(a*cos(alpha)^3) + M*g/(n*b*cos(beta)^3)", "F/r"),
    about=f"{shared.ABOUT} Give both arms, even if they are equal.",
    results=["speed", "radius", "rising_speed", "falling_speed", "min_speed", "max_speed", "speed_range"],
    example={"ball_mass": "4 kg", "sleeve_mass": "30 kg", "upper_arm": "240 mm", "lower_arm": "260 mm"}
    | {"low.radius": "140 mm", "high.radius": "180 mm"},
)
