"""Derivations for clutches: their torque by each theory, and the heat of engagement."""

from tutor.model.derivations import Derivation, Greatest, Note, Premise, Substitute
from tutor.topics.friction._derivations_ring import RING_SYMBOLS, WEAR_SYMBOLS, Lines, uniform_pressure, uniform_wear

_RING = "Take a narrow ring on the lining, of radius $r$ and radial width $dr$. The clutch is about to slip."
_SIZE = {"r_1": "150 mm", "r_2": "120 mm", "W": "2 kN", "mu": "0.3"}


def _plate(theory: str, symbols: dict[str, str], face: Lines, radius: str, note: str) -> Derivation:
    return Derivation(
        f"clutch/plate-{theory.replace(' ', '-')}",
        f"Torque of a plate clutch under {theory}",
        topic="clutch.plate",
        question=f"Derive the torque that a plate clutch can carry under {theory}.",
        setting=_RING,
        symbols=symbols | {"T_1": "torque of one pair of surfaces"},
        provided="r_1 > r_2",
        example=_SIZE | {"theory": theory},
        figures=["plate-clutch", "ring"],
        lines=[
            *face,
            Premise(f"R = {radius}", "Call the friction radius", "radius"),
            Premise("T = n*T_1", "Every pair of surfaces carries the whole thrust, and their torques add"),
            Substitute("T = n*mu*W*R", "With [face] and [radius]", proves="torque of a plate clutch"),
            Note(note),
        ],
    )


def _cone(theory: str, symbols: dict[str, str], face: Lines, radius: str) -> Derivation:
    return Derivation(
        f"clutch/cone-{theory.replace(' ', '-')}",
        f"Torque of a cone clutch under {theory}",
        topic="clutch.cone",
        question=f"Derive the torque that a cone clutch can carry under {theory}.",
        setting=_RING + " Along the slanting face the ring is $dr/\\sin\\alpha$ wide.",
        symbols=symbols,
        provided="r_1 > r_2",
        example=_SIZE | {"alpha": "15 deg", "theory": theory},
        lines=[
            *face,
            Premise(f"R = {radius}", "Call the friction radius", "radius"),
            Premise("W_n = W/sin(alpha)", "The whole normal force on the face is"),
            Substitute("T = mu*W_n*R", "Put this and [radius] in [face]", proves="torque of a cone clutch"),
        ],
    )


_NEW, _WORN = "(2/3)*((r_1^3 - r_2^3)/(r_1^2 - r_2^2))", "(r_1 + r_2)/2"

BEST_RATIO = Derivation(
    "clutch/best-ratio",
    "Best inner radius of a worn lining",
    topic="clutch.plate",
    question="A plate clutch wears uniformly. Its outer radius and greatest pressure are fixed. Find the inner radius "
    "that gives the greatest torque, and that torque.",
    setting="A smaller hole gives more area, but a lower pressure over most of it.",
    symbols={"T_max": "greatest torque"},
    provided="r_1 > r_2",
    figures=["ring"],
    lines=[
        Premise("W = 2*pi*p_max*r_2*(r_1 - r_2)", "Under uniform wear the thrust is", "thrust"),
        Premise("T = n*mu*W*(r_1 + r_2)/2", "The friction acts at the mean radius"),
        Substitute("T = n*mu*pi*p_max*r_2*(r_1^2 - r_2^2)", "With [thrust]"),
        Greatest(
            "T_max = 2*n*mu*pi*p_max*r_1^3/(3*sqrt(3))",
            "Its slope goes as $r_1^2 - 3r_2^2$, and is zero when $r_2 = r_1/\\sqrt{3} = 0.577\\,r_1$. Then",
            over="r_2",
            between=("0", "r_1"),
        ),
    ],
)

HEAT = Derivation(
    "clutch/heat-of-starting",
    "Time and heat of starting a flywheel",
    topic="clutch.plate",
    question="A clutch joins a motor that keeps its speed to a free flywheel at rest. Derive the time of slipping, and "
    "show that half the motor's work is lost, whatever the torque.",
    setting="The clutch's torque is constant while it slips.",
    symbols={"U": "work done by the motor"},
    figures=[],
    lines=[
        Premise("alpha_2 = T/I", "The torque speeds the flywheel up", "rate"),
        Premise("omega = alpha_2*t", "Slipping ends when it reaches the motor's speed"),
        Substitute("t = I*omega/T", "With [rate]", "time", result=True),
        Premise("U = T*omega*t", "Meanwhile the motor turns through $\\omega t$ against the torque"),
        Substitute("U = I*omega^2", "With [time]", "work"),
        Premise("E = U - I*omega^2/2", "What the flywheel does not store is lost as heat"),
        Substitute("E = I*omega^2/2", "With [work]", proves="heat in starting a free rotor", where="omega_2 = 0"),
        Note("This is half the motor's work, and the torque does not enter it."),
    ],
)

DERIVATIONS = (
    _plate("uniform pressure", RING_SYMBOLS, uniform_pressure("T_1"), _NEW, "This holds while the lining is new."),
    _plate(
        "uniform wear",
        WEAR_SYMBOLS,
        uniform_wear("T_1"),
        _WORN,
        "A new lining carries a little more, so this is the safe value.",
    ),
    _cone("uniform pressure", RING_SYMBOLS, uniform_pressure("T", "/sin(alpha)"), _NEW),
    _cone("uniform wear", WEAR_SYMBOLS, uniform_wear("T", "/sin(alpha)"), _WORN),
    BEST_RATIO,
    HEAT,
)
