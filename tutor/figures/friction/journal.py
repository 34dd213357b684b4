"""The journal in its bearing: the friction circle, or the oil film."""

import math
from collections.abc import Iterator

from tutor.figures.friction.common import radius, rotation, weight, wheel
from tutor.figures.kit import (
    BOLD,
    DASHED,
    DOWN,
    GREY,
    LIGHT,
    THIN,
    UP,
    WHITE,
    Facts,
    Panel,
    arc,
    figure,
    parts,
    rectangle,
    spaced,
)
from tutor.model.document import Figure
from tutor.model.kinds import LENGTH

_JOURNAL, _BORE, _CIRCLE = 17, 20, 5.5


def figures(facts: Facts) -> Iterator[Figure]:
    if facts.has("radial_clearance", "viscosity"):
        yield figure(
            "film",
            _bearing(facts, 0),
            _film(facts),
            caption="The centred journal, and its oil film much enlarged.",
            alt="A journal turns in the middle of its bearing. Across the film, the oil's velocity falls in a "
            "straight line.",
        )
        return
    # The journal turns anticlockwise, so it rolls up the left side of the bearing.
    contact = complex(-_CIRCLE, -math.sqrt(_JOURNAL**2 - _CIRCLE**2))
    panel = _bearing(facts, -contact / _JOURNAL * (_BORE - _JOURNAL))
    panel.line(*arc(0, _CIRCLE), pen=DASHED)
    panel.line(contact, -_CIRCLE + 4j, pen=THIN)
    panel.force(contact, UP, "$R$ = $W$", length=13, push=True)
    panel.line(0, contact, pen=THIN)
    panel.angle(contact, math.pi / 2, math.atan2(-contact.imag, -contact.real), "$phi$", 9)
    panel.point_out(facts.label("r_f", "friction_circle_radius", LENGTH), _CIRCLE, 24 - 4j)
    yield figure(
        "journal",
        panel,
        caption="The journal and its friction circle.",
        alt="The journal climbs its bearing. The reaction is parallel to the load and touches a small circle "
        "round the centre.",
    )


def _bearing(facts: Facts, bore_centre: complex) -> Panel:
    panel = Panel()
    panel.shape(arc(bore_centre, _BORE + 3), GREY)
    panel.shape(arc(bore_centre, _BORE), WHITE)
    wheel(panel, 0, _JOURNAL)
    if facts.has("load"):
        panel.force(0, DOWN, weight(facts), length=29, push=True)
    radius(panel, _JOURNAL, -40, "")
    panel.point_out(facts.radius("r", "radius"), _JOURNAL * complex(0.766, -0.643), 9 - 7.5j)
    rotation(panel, facts, 1, 28, -1 + 1j)
    return panel


def _film(facts: Facts) -> Panel:
    panel, gap = Panel(), 18
    parts.ground(panel, 0, 36)
    panel.shape(rectangle(complex(18, gap + 3), 36, 6), LIGHT)
    panel.label("journal", complex(18, gap + 3), 0)
    panel.line(8, complex(8, gap), pen=THIN)
    panel.line(8, complex(28, gap), pen=BOLD)
    for share in spaced(0, 1, 5)[1:-1]:
        panel.arrow(complex(8, gap * share), complex(8 + 20 * share, gap * share), pen=THIN)
    panel.arrow(complex(8, gap + 9), complex(28, gap + 9), label="$omega r$")
    panel.dimension(36, complex(36, gap), facts.label("c", "radial_clearance", LENGTH), -3)
    return panel
