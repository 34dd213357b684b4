"""The positions of a governor that a problem speaks of."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from tutor.figures.kit import Facts


class Position(NamedTuple):
    prefix: str  # of its quantities' names: "low."
    subscript: str  # of their symbols: "_1"
    title: str


LOW, MID = Position("low.", "_1", "Lowest position"), Position("mid.", "", "Mid position")
HIGH, OTHER = Position("high.", "_2", "Highest position"), Position("", "", "Working position")


def positions_with(facts: Facts, *names: str) -> list[Position]:
    """Those in which all these quantities may be shown."""
    every = (LOW, MID, HIGH, OTHER)
    return [position for position in every if all(facts.value(position.prefix + name) is not None for name in names)]


def against_radius(facts: Facts, name: str) -> list[complex]:
    """radius + value·1j in each position where both are known, in order of radius and each radius once."""
    values, points = facts.scene.values, list[complex]()
    for prefix, _, _ in positions_with(facts, "radius", name):
        radius = values[prefix + "radius"]
        if not any(math.isclose(radius, point.real, rel_tol=1e-4) for point in points):
            points.append(complex(radius, values[prefix + name]))
    return sorted(points, key=lambda point: point.real)


def through(points: Sequence[complex], x: float) -> float:
    """The height at x of the smoothest curve through the points; a straight line stays straight."""
    return sum(
        point.imag * math.prod((x - other.real) / (point - other).real for other in points if other != point)
        for point in points
    )
