"""Chooses how widely a problem's numbers vary, by trying some."""

from collections.abc import Callable, Mapping, Sequence
from itertools import islice

from tutor.exams.variants.chance import permutation
from tutor.exams.variants.ladders import Axis, crossed
from tutor.exams.variants.nearby import Group, Nearby
from tutor.exams.variants.slots import Slot
from tutor.model.kinds import ANGLE

Works = Callable[[Mapping[Slot, str] | None], bool]

_SPREADS = (0.4, 0.2, 0.1, 0.04)
_RUNGS = (5, 10, 20, 50)
_PLENTY = 20_000  # combinations; rounder numbers are worth more than further ones
_TRIES, _ENOUGH = 30, 5


def tuned(nearby: Nearby, others: Sequence[Axis], works: Works) -> Axis:
    """The widest spread at which a fair share of the combinations works."""
    if all(group.fixed for group in nearby.groups):
        return crossed(others)
    if _is_fruitful(space := _space(nearby, others, _SPREADS[0]), works):
        return space
    _fix_the_immovable(nearby, works)
    for spread in _SPREADS:
        if _is_fruitful(space := _space(nearby, others, spread), works):
            return space
    return _space(nearby, others, _SPREADS[1])


def _space(nearby: Nearby, others: Sequence[Axis], spread: float) -> Axis:
    for rungs in _RUNGS:
        numbers = nearby.axis(spread, rungs)
        if numbers.size * crossed(others).size >= _PLENTY:
            break
    return crossed([numbers, *others])


def _is_fruitful(space: Axis, works: Works) -> bool:
    drawn = map(space.texts, islice(permutation(space.size, ["tuning"]), 20 * _TRIES))
    worked = filter(works, islice((texts for texts in drawn if texts is not None), _TRIES))
    return len(list(islice(worked, _ENOUGH))) >= min(_ENOUGH, space.size / 6)


def _fix_the_immovable(nearby: Nearby, works: Works) -> None:
    """Such as the cranks of a balanced engine. Its cylinders cannot move singly either, but can move together."""

    def moves(group: Group) -> bool:
        own = group.lead.size - (group.above.lead.size if group.above else 0)
        sizes = sorted(
            (size for size in group.sizes(_SPREADS[1], _RUNGS[0]) if size != own), key=lambda one: abs(one - own)
        )
        return any(works(nearby.texts({group: size})) for size in sizes[:4])

    stuck = [group for group in nearby.groups if not (group.fixed or group.closes or moves(group))]
    for group in stuck:
        group.fixed = True
    for kind in dict.fromkeys(group.lead.slot.quantity.kind for group in stuck):
        alike = [group for group in stuck if group.lead.slot.quantity.kind is kind]
        if len(alike) > 1 and kind is not ANGLE:
            joined = nearby.join(alike)
            joined.fixed = not moves(joined)
