"""Says what would complete a problem whose givens do not fix its unknowns."""

from collections.abc import Sequence
from itertools import combinations

from tutor.errors import TutorError, listing
from tutor.model.blocks import When
from tutor.solver.freedom import Freedom
from tutor.solver.plan import Plan, analysed
from tutor.solver.setting import Setting, setting_for

_MOST_SETS = 5
_MOST_PAIRED = 40


def too_few_givens(setting: Setting, plan: Plan, names: Sequence[str], asked: Sequence[str] = ()) -> TutorError:
    """`names` are the quantities that are not fixed; `asked` is what the user knows them as, if that differs."""
    lead = f"The givens do not fix {listing(asked or names)}."
    if all(map(plan.freedom.fixes, names)):
        return TutorError("missing", f"{lead} With these values, the relations of the topic leave it open.")
    options = [name for name in _open_options(setting) if _would_help(setting, plan, names, name)]
    if options:
        return TutorError("missing", f"{lead} {setting.lack(options[0])}")
    sets = _completions(plan, names, setting.facts.asked)
    quantities = plan.model.quantities
    choices = [
        listing(f"{name} ({quantities[name].meaning})" if len(sets) < 3 else name for name in one) for one in sets
    ]
    advice = [f"Give also {'; or '.join(choices)}."] if sets else []
    advice += [setting.lack(name) for name in _open_options(setting)[:1] if not sets]
    return TutorError("missing", " ".join([lead, *(advice or ["Ask for fewer unknowns."])]))


def _open_options(setting: Setting) -> list[str]:
    """Options that choose relations, but have no word."""
    gates = {
        name for item, _ in setting.model.topic.declared if isinstance(item, When) for name in item.condition.options
    }
    return [name for name in setting.model.options if name in gates and name not in setting.facts.words]


def _would_help(setting: Setting, plan: Plan, names: Sequence[str], option: str) -> bool:
    signature = setting.signature
    for word in setting.model.options[option].words:
        try:
            model = setting_for(signature._replace(words=signature.words | {(option, word)})).model
        except TutorError:
            continue
        freedom = analysed(model)[1].knowing(
            name for name in (*plan.known, *model.defaults) if name in model.quantities
        )
        if all(name in model.quantities and freedom.fixes(name) for name in names):
            return True
    return False


def _completions(plan: Plan, names: Sequence[str], asked: frozenset[str]) -> list[tuple[str, ...]]:
    """The smallest sets of further givens, from the quantities that problems usually give if those will do."""
    free = [one for name, one in plan.model.quantities.items() if name not in asked and not plan.freedom.fixes(name)]
    free = [one for one in free if not one.internal and one.name not in names]

    def enough(freedom: Freedom, more: Sequence[str]) -> bool:
        return all(map(freedom.knowing(more).fixes, names))

    for candidates in ([one.name for one in free if one.usual], [one.name for one in free]):
        if not enough(plan.freedom, candidates):
            continue
        for size in (1, 2) if len(candidates) <= _MOST_PAIRED else ():
            if found := [one for one in combinations(candidates, size) if enough(plan.freedom, one)]:
                return found[:_MOST_SETS]
        trial = plan.freedom.knowing(())
        needed = [name for name in candidates if not all(map(trial.fixes, names)) and trial.learn(name)]
        for name in reversed(needed.copy()) if len(needed) <= _MOST_PAIRED else ():
            if enough(plan.freedom, [other for other in needed if other != name]):
                needed.remove(name)
        return [tuple(needed)]
    return []
