"""The Prony brake."""

from collections.abc import Iterator

from tutor.figures.friction.common import hanging_load, radius, turning, wheel
from tutor.figures.kit import GREY, LIGHT, THIN, WHITE, Facts, Panel, figure, rectangle
from tutor.model.document import Figure
from tutor.model.kinds import LENGTH

_PULLEY, _LEVER, _END = 13, 17j, 62


def figures(facts: Facts) -> Iterator[Figure]:
    panel = Panel()
    for side in (1, -1):
        panel.hatch(rectangle(side * 11.5j, 26, 9))
    wheel(panel, 0, _PULLEY)
    panel.shape(rectangle(_LEVER + (_END - 32) / 2, _END + 36, 2.4), GREY)
    panel.shape(rectangle(-_LEVER, 38, 2.4), GREY)
    for side in (1, -1):
        panel.shape(rectangle(side * 16, 1.2, 42), WHITE)
        for end in (19.2j, -19.2j):
            panel.shape(rectangle(side * 16 + end, 3.4, 2), LIGHT)
        panel.hatch(rectangle(44 + _LEVER + side * 4.2j, 5, 2.4))
    panel.shape(rectangle(_LEVER - 30, 7, 8), LIGHT)
    panel.label("counterweight", _LEVER - 30 - 4j, -1j)
    panel.label("stops", 44 + _LEVER - 5.4j, -1j)
    hanging_load(panel, facts, _END + _LEVER)
    panel.line(0, 22j, pen=THIN)
    panel.dimension(21j, _END + 21j, facts.label("L", "lever_length", LENGTH), 7)
    # The friction tries to lift the load.
    turning(panel, facts, 1, 9, 1 - 0.25j, 12)
    if facts.has("drum_radius"):
        radius(panel, _PULLEY, 195, "")
        panel.point_out(facts.radius("R", "drum_radius"), -12.6 - 3.4j, -7 - 2j)
    yield figure(
        "prony-brake",
        panel,
        caption="The Prony brake.",
        alt="Two blocks are bolted round a pulley. A lever on the upper block floats between stops and carries "
        "the load W.",
    )
