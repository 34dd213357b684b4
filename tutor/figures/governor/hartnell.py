"""The Hartnell governor: its arrangement for the question; free bodies and curves for the solution."""

from collections.abc import Iterator

from tutor.figures.governor.bell_crank import (
    BALL_RADIUS,
    ROLLER_RADIUS,
    BellCrank,
    bell_crank,
    ends_or_known,
    free_body,
)
from tutor.figures.governor.curves import curve_figures
from tutor.figures.governor.positions import HIGH, LOW, Position
from tutor.figures.kit import CENTRE, DARK, LEFT, LIGHT, THIN, UP, Facts, Panel, Pen, figure, lines, parts, rectangle
from tutor.figures.kit.space import SIDE, Z, ring_arrow
from tutor.model.document import Figure
from tutor.model.kinds import FORCE, LENGTH, MASS, STIFFNESS


def figures(facts: Facts) -> Iterator[Figure]:
    positions = ends_or_known(facts) if facts.solved else []
    if positions:
        yield figure(
            "bell-crank",
            *(free_body(facts, position, _load(facts, position))[0] for position in positions),
            caption="The forces on one bell crank, whose moments about the fulcrum O balance.",
            alt="A right-angled lever on the fulcrum O. The ball on its upright arm is pulled outward by the "
            "centrifugal force and down by its weight; the roller on its level arm is pressed down by its share "
            "of the sleeve's load.",
        )
    else:
        yield figure(
            "hartnell-governor",
            _arrangement(facts),
            caption="The Hartnell governor, with its ball arms upright.",
            alt="Two bell cranks turn with a frame on the spindle. Each has a ball on its upright arm, and on its "
            "level arm a roller that lifts the sleeve against a central spring.",
        )
    yield from curve_figures(facts, with_sleeve=True)


def _load(facts: Facts, position: Position) -> str:
    """Friction opposes the sleeve: it is falling at the least speed and rising at the greatest."""
    spring = f"S{position.subscript}"
    total = "M g + " * facts.has("sleeve_mass") + spring
    if facts.has("friction_force"):
        total += {LOW: " - f", HIGH: " + f"}.get(position, " ± f")
    share = total if total == spring else f"({total})"
    count = round(facts.value("ball_count") or 2)
    return lines(f"${share}/{count}$", facts.stated(spring, position.prefix + "spring_force", FORCE))


def _arrangement(facts: Facts) -> Panel:
    panel, right = Panel(), bell_crank(facts)
    ball, roller, axis = right
    top, reach = abs(ball) + 13, -axis
    panel.shape(rectangle(complex(axis, (top - 17) / 2), 2, top + 17), LIGHT)
    panel.line(complex(axis, -21), complex(axis, top + 4), pen=CENTRE)
    for side in (1, -1):
        frame = (complex(0, top), complex(7, top), complex(reach - 9, 9), complex(reach, 0))
        panel.line(*(complex(axis + side * point.real, point.imag) for point in frame), pen=Pen(0.9, tone=DARK))
    collar = ROLLER_RADIUS + 0.9
    panel.hatch(rectangle(complex(axis, -2), 5.5, 10))
    panel.hatch(rectangle(complex(axis, collar), 19, 1.8))
    parts.spring(panel, complex(axis, collar + 0.9), complex(axis, top), coils=8, width=8)
    right.draw(panel)
    BellCrank(2 * axis - ball.conjugate(), 2 * axis - roller, axis).draw(panel, fulcrum=2 * axis)
    ring_arrow(panel, SIDE, complex(axis, -13), Z, "$omega$", radius=4.5)

    panel.dimension(ball + BALL_RADIUS, BALL_RADIUS, facts.label("a", "ball_arm", LENGTH), 4)
    panel.dimension(roller - 1.4j, -1.4j, facts.label("b", "sleeve_arm", LENGTH), -4)
    upright = facts.word("vertical_at")
    radius = f"{upright}.radius" if facts.gives(f"{upright}.radius") else "fulcrum_radius"
    panel.dimension(complex(axis, top + 1), complex(0, top + 1), facts.label("r_0", radius, LENGTH), 3)
    panel.line(ball + BALL_RADIUS * UP, complex(0, top + 2), pen=THIN)
    panel.label(lines("ball", facts.stated("m", "ball_mass", MASS)), 2 * axis + ball, LEFT, clear=BALL_RADIUS)
    panel.point_out(
        lines("spring", facts.stated("s", "stiffness", STIFFNESS)), complex(axis - 2.5, top - 5.3), -14 + 6j
    )
    panel.point_out(lines("sleeve", facts.stated("M", "sleeve_mass", MASS)), complex(axis - 2.7, -5), -10 - 4j)
    return panel
