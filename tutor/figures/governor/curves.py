"""The graphs of a governor: controlling force against radius, and speed against the sleeve's position.

Each curve passes through the solved positions. It is exact between them wherever the force is linear in the radius.
"""

import math
from collections.abc import Iterator, Sequence

from tutor.figures.governor.positions import HIGH, LOW, MID, against_radius, positions_with, through
from tutor.figures.kit import (
    BOLD,
    DASHED,
    DOWN,
    GREY,
    LEFT,
    RIGHT,
    SMALL_TEXT,
    THIN,
    UP,
    Axis,
    Facts,
    Graph,
    figure,
    spaced,
)
from tutor.model.document import Figure
from tutor.model.kinds import FORCE, LENGTH, SPEED


def curve_figures(facts: Facts, *, with_sleeve: bool = False) -> Iterator[Figure]:
    """Nothing for the question, whose answers the curves would show. `with_sleeve` suits bell-crank governors."""
    force = force_graph(facts)
    speed = _speed_graph(facts) if with_sleeve else None
    if not (force or speed):
        return
    told = ["controlling force against radius, with rays of constant speed from the origin"] if force else []
    told += ["speed against the position of the sleeve"] if speed else []
    caption = f"{'; '.join(told)}.".capitalize()
    if facts.has("friction_force", "ball_friction"):
        caption += " Within the shaded band, friction holds the sleeve still."
    stability = facts.word("stability")
    yield figure(
        "controlling-force",
        force,
        speed,
        caption=caption,
        alt=caption + (f" The governor is {stability}." if stability else ""),
    )


def force_graph(facts: Facts, also_covering: Sequence[float] = ()) -> Graph | None:
    """F against r. `also_covering` holds forces that a topic will add to the graph, such as an intercept."""
    points = against_radius(facts, "controlling_force") if facts.solved else []
    if len(points) < 2:
        return None
    radii = spaced(points[0].real, points[-1].real, 16)
    reach, mass = 1.2 * radii[-1], facts.value("ball_mass")
    band = [complex(point.real, mass * point.imag**2 * point.real) for point in _band(facts, radii)] if mass else []
    most = max(*(point.imag / point.real * reach for point in points), *(point.imag for point in (*points, *band)))
    graph = Graph(
        Axis("Radius $r$", (0, reach), facts.unit(LENGTH, reach)),
        Axis("$F$", (0, most, *also_covering), facts.unit(FORCE, most)),
        "Controlling force",
        size=(48, 46),
    )
    if band:
        graph.shade(band, GREY)
        graph.line(*band, band[0], pen=THIN)
    graph.line(*(complex(radius, through(points, radius)) for radius in radii), pen=BOLD)
    positions = positions_with(facts, "radius", "controlling_force")
    ends = [position for position in positions if position != MID or len(positions) < 3]
    rays: list[float] = []
    for prefix, subscript, _ in ends:
        point = complex(facts.scene.values[prefix + "radius"], facts.scene.values[prefix + "controlling_force"])
        slope = point.imag / point.real
        if not any(math.isclose(slope, other, rel_tol=1e-6) for other in rays):
            rays.append(slope)
            graph.line(0, complex(reach, slope * reach), pen=THIN)
            steepest = slope >= max(other.imag / other.real for other in points)
            speed = facts.text(prefix + "speed", SPEED)
            graph.label(speed, complex(reach, slope * reach), RIGHT + (UP if steepest else DOWN) / 2, size=SMALL_TEXT)
        graph.drop(point)
        force = facts.label(f"F{subscript}", prefix + "controlling_force", FORCE)
        graph.dot(point, force, UP + LEFT)
    return graph


def _speeds(facts: Facts, name: str, radii: Sequence[float]) -> list[complex]:
    """Interpolates ω²r, which is in proportion to the force, and so nearly straight."""
    forces = [complex(point.real, point.imag**2 * point.real) for point in against_radius(facts, name)]
    if len(forces) < 2 or forces[0].real > radii[0] * 1.001 or forces[-1].real < radii[-1] * 0.999:
        return []
    return [complex(radius, math.sqrt(max(0, through(forces, radius)) / radius)) for radius in radii]


def _band(facts: Facts, radii: Sequence[float]) -> list[complex]:
    """Out along the rising speeds and back along the falling ones; nothing without friction."""
    rising, falling = _speeds(facts, "rising_speed", radii), _speeds(facts, "falling_speed", radii)
    return [*rising, *reversed(falling)] if rising and falling and facts.has("friction_force", "ball_friction") else []


def _speed_graph(facts: Facts) -> Graph | None:
    low, high, lift = map(facts.value, ("low.radius", "high.radius", "sleeve_lift"))
    if not (facts.solved and low and high and lift) or high <= low:
        return None
    radii = spaced(low, high, 16)
    middle, band = (
        [complex(lift * (point.real - low) / (high - low), point.imag) for point in curve]
        for curve in (_speeds(facts, "speed", radii), _band(facts, radii))
    )
    if not middle:
        return None
    speeds = [point.imag for point in (*middle, *band)]
    margin = max(0.18 * (max(speeds) - min(speeds)), 0.01 * max(speeds))
    graph = Graph(
        Axis("Lift of the sleeve", (0, lift), facts.unit(LENGTH, lift)),
        Axis("Speed", (min(speeds) - margin, max(speeds) + margin), facts.unit(SPEED, max(speeds))),
        "Speed and lift",
        size=(48, 46),
    )
    graph.line(*middle, pen=DASHED if band else BOLD)
    if band:
        rising, falling = band[: len(radii)], band[len(radii) :]
        graph.shade(band, GREY)
        graph.line(*rising, pen=BOLD, label="sleeve rising", toward=UP)
        graph.line(*falling, pen=BOLD, label="sleeve falling", toward=DOWN)
        graph.dot(falling[-1], facts.stated("N_1", "min_speed", SPEED), RIGHT + DOWN)
        graph.dot(rising[-1], facts.stated("N_2", "max_speed", SPEED), UP + LEFT)
    else:
        for point, (prefix, subscript, _), side in ((middle[0], LOW, RIGHT + DOWN), (middle[-1], HIGH, UP + LEFT)):
            graph.dot(point, facts.stated(f"N{subscript}", prefix + "speed", SPEED), side)
    return graph
