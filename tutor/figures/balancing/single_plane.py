"""Masses seen along their shaft, and their force polygon."""

from collections.abc import Iterator

from tutor.figures.balancing import views
from tutor.figures.balancing.members import Member, are_known, members_of, text_of
from tutor.figures.kit import BOLD, CENTRE, DARK, RIGHT, SMALL_TEXT, WHITE, Facts, Panel, figure, lines, parts, polar
from tutor.model.document import Figure
from tutor.model.kinds import ANGLE, LENGTH, MASS

_REACH, _LEAST_REACH = 21, 9


def end_view(facts: Facts, members: list[Member]) -> Panel | None:
    """A mass that is sought is white. One whose angle may not be shown is left out."""
    shown = [one for one in members if one.angle is not None]
    if not shown:
        return None
    panel, widest = Panel("Seen along the shaft"), max(one.radius or 0 for one in shown)
    panel.line(0, (_REACH + 4) * RIGHT, pen=CENTRE)
    places = [
        polar(max(_LEAST_REACH, _REACH * (one.radius / widest if one.radius else 1)), one.angle or 0) for one in shown
    ]
    for place in places:
        panel.line(0, place, pen=BOLD)
    for one, place in zip(shown, places, strict=True):
        panel.dot(place, radius=2, fill=WHITE if one.unknowns else DARK)
        mass, radius = text_of(facts, one.label, "mass", MASS), text_of(facts, one.label, "radius", LENGTH)
        where = ", ".join(filter(None, [radius, facts.text(f"{one.label}.angle", ANGLE)]))
        text = lines(f"{one.name}: {mass}" if mass else one.name, where) if len(shown) <= 7 else one.name
        panel.label(text, place, place, clear=2, size=SMALL_TEXT)
    parts.pin(panel, 0)
    return panel


def figures(facts: Facts) -> Iterator[Figure]:
    members, closes = members_of(facts), facts.word("balance") == "static"
    if view := end_view(facts, members):
        is_drawn = facts.solved and are_known(members)
        polygon = is_drawn and views.forces(facts, views.closing_order(members), "Force polygon", closes=closes)
        dashed = "closes it" if closes else "is the resultant, if there is one"
        yield figure(
            "masses",
            view,
            polygon or None,
            caption=f"The masses, and their force polygon to scale. The dashed side {dashed}."
            if polygon
            else "The masses whose angles are known, measured anticlockwise.",
            alt="Masses stand out from a shaft, each at its own radius and angle.",
        )
