"""Like cylinders on one crankpin, whose pistons are replaced by direct and reverse cranks."""

from tutor.model import NOT_NEGATIVE, Block, Mistake, Quantity, Relation
from tutor.model.kinds import FORCE
from tutor.topics.balancing import _engine as engine

ORDERS = {1: "primary", 2: "secondary"}
RESULTS = [
    "balance_mass",
    *(f"{extreme}{order}_force" for order in ORDERS.values() for extreme in ("max_", "min_", "")),
]
HALVES = (
    "A piston's force is that of two halves of its mass on cranks that turn opposite ways, mirrored in its line of "
    "stroke. The halves that turn the same way add up to one steady rotating force."
)


def _forces(multiple: int) -> Block:
    order, letter = ORDERS[multiple], ORDERS[multiple][0].upper()

    def force(prefix: str, symbol: str, meaning: str) -> Quantity:
        return Quantity(f"{prefix}{order}_force", symbol, FORCE, meaning, range=NOT_NEGATIVE)

    return Block(
        force("direct_", f"D_{multiple}", f"{order} force of the direct cranks"),
        force("reverse_", f"V_{multiple}", f"{order} force of the reverse cranks"),
        force("", f"F_{letter}", f"resultant {order} force"),
        force("max_", f"{letter}_max", f"greatest {order} force"),
        force("min_", f"{letter}_min", f"least {order} force"),
    )


def pistons(measured_from: str) -> Block:
    return Block(
        engine.CRANK,
        engine.rod(),
        engine.crank_angle(measured_from),
        engine.piston_forces("piston_primary", "piston_secondary", internal=True),
        *map(_forces, ORDERS),
    )


def extremes(multiple: int, *mistakes: Mistake, note: str = "the two rotating forces in line") -> Block:
    order, direct, reverse = ORDERS[multiple], f"D_{multiple}", f"V_{multiple}"
    return Block(
        Relation(
            f"max_{order}_force = {direct} + {reverse}",
            "greatest resultant",
            "The two rotating forces turn opposite ways, and add when they pass each other.",
            note=note,
            mistakes=mistakes,
        ),
        Relation(
            f"min_{order}_force = abs({direct} - {reverse})",
            "least resultant",
            "Halfway between their meetings, the two rotating forces point opposite ways.",
            note="the two rotating forces opposed",
        ),
    )


def counterweight(cylinders: str, share: str) -> Relation:
    """`share` is the mass of all the direct cranks."""
    return Relation(
        f"B*b = m_r*r_r + {share}",
        "counterweight",
        "The direct cranks turn with the real one, so a mass opposite it cancels them, but not the reverse ones.",
        note="opposite the crank, for the revolving mass and the direct cranks",
        mistakes=[
            Mistake(
                "counterweight-for-whole-pistons",
                f"B*b = m_r*r_r + {cylinders}*m*r",
                "The counterweight was sized for the whole of each piston. Only half of each turns with the crank.",
            )
        ],
    )
