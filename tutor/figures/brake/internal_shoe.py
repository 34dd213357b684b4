"""Shoes inside their drum, and the pressure along a lining."""

import math
from collections.abc import Callable, Iterator

from tutor.figures.friction.common import band, rotation
from tutor.figures.kit import (
    DARK,
    DASHED,
    DOWN,
    GREY,
    LIGHT,
    RIGHT,
    THIN,
    WHITE,
    Axis,
    Facts,
    Graph,
    Panel,
    arc,
    figure,
    lines,
    parts,
    polar,
    spaced,
)
from tutor.model.document import Figure
from tutor.model.kinds import ANGLE, FORCE, LENGTH, PRESSURE

_DRUM, _WEB, _PIVOT_LINE, _TIP = 27, 21.5, math.radians(-78), math.radians(152)
_PIVOT, _TOE = polar(_WEB, _PIVOT_LINE), polar(_WEB, _PIVOT_LINE + _TIP)


def figures(facts: Facts) -> Iterator[Figure]:
    start, end = facts.value("start_angle"), facts.value("end_angle")
    lining = (start, end) if start is not None and end is not None else (math.radians(20), math.radians(130))
    yield figure(
        "internal-shoe-brake",
        _brake(facts, *lining),
        _pressure(facts, *lining),
        caption="The brake with the forces on an element of lining, and the pressure along it.",
        alt="An effort P swings each shoe about its pivot against the drum. The pressure follows the sine of the "
        "angle from the pivot.",
    )


def _shoe(panel: Panel, place: Callable[[complex], complex], start: float, end: float) -> None:
    heel, toe = (_PIVOT_LINE + min(angle, _TIP + 0.1) for angle in (start, end))
    panel.shape([*map(place, band(0, _WEB - 3, _WEB + 3, _PIVOT_LINE - 0.13, _PIVOT_LINE + _TIP + 0.1))], LIGHT)
    panel.shape([*map(place, band(0, _WEB + 3, _DRUM, heel, toe))], DARK)
    parts.pin(panel, place(_PIVOT))
    panel.force(place(_TOE), place(RIGHT), length=7)


def _brake(facts: Facts, start: float, end: float) -> Panel:
    panel, arrangement = Panel(), facts.scene.words.get("arrangement", "leading-trailing")
    # The shoe on the right leads when the drum turns clockwise, from its toe to its heel.
    sense = 1 if arrangement == "trailing" else -1
    panel.shape(arc(0, _DRUM + 2.5), GREY)
    panel.shape(arc(0, _DRUM), WHITE)
    _shoe(panel, lambda point: point, start, end)
    if arrangement == "leading-trailing":
        _shoe(panel, lambda point: -point.conjugate(), start, end)
        panel.label("trailing", -_WEB + 3, RIGHT)
    elif arrangement == "two-leading":
        _shoe(panel, complex.__neg__, start, end)
    panel.point_out(facts.label("P", "force", FORCE), _TOE + 4, 4 + 11j)
    rotation(panel, facts, sense, _DRUM + 5.5, -1 + 1.4j)
    angle = _PIVOT_LINE + min(_TIP, (start + end) / 2 + 0.2 * (end - start))
    element = polar(_DRUM, angle)
    panel.line(_PIVOT, 0, element, pen=THIN)
    panel.angle(0, _PIVOT_LINE, angle, "$theta$", 6)
    panel.force(element, -element, "$d N$", length=9, push=True)
    panel.force(element, sense * 1j * element, "$mu d N$", length=15)
    panel.dot(0)
    panel.line(_TOE, complex(-_DRUM - 6, _TOE.imag), pen=DASHED)
    panel.line(_PIVOT, complex(-_DRUM - 6, _PIVOT.imag), pen=DASHED)
    panel.dimension(complex(-_DRUM - 5, _PIVOT.imag), complex(-_DRUM - 5, _TOE.imag), "$l$")
    panel.label("$a$", _PIVOT / 2, -1)
    sizes = (
        facts.radius("r", "drum_radius"),
        facts.stated("a", "pivot_distance", LENGTH),
        facts.stated("l", "lever_length", LENGTH),
    )
    panel.label(lines(*(size for size in sizes if "=" in size)), (_DRUM + 3) * DOWN, DOWN)
    return panel


def _pressure(facts: Facts, start: float, end: float) -> Panel:
    ticks = {0.0: "0", math.pi / 2: "90°", math.pi: "180°"}
    graph = Graph(Axis("$theta$", (0, math.pi), ticks=ticks), Axis("pressure", (0, 1.15)), size=(42, 28))
    graph.shade([start, *(complex(angle, math.sin(angle)) for angle in spaced(start, end)), end])
    graph.curve(math.sin, 0, math.pi, DASHED)
    graph.curve(math.sin, start, end)
    peak = min(max(math.pi / 2, start), end)
    graph.dot(complex(peak, math.sin(peak)), facts.label("p_max", "max_pressure", PRESSURE))
    graph.label(facts.label("theta_1", "start_angle", ANGLE), complex(start, 0.15), RIGHT)
    graph.label(facts.label("theta_2", "end_angle", ANGLE), complex(end, math.sin(end)), 1 + 0.3j)
    return graph
