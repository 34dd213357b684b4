"""A topic's own mistakes, as they stand in one model: the wrong links, or the misread values."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from tutor.errors import TopicError
from tutor.explain.records import Misreading
from tutor.model.digits import exact
from tutor.model.evaluation import compiled
from tutor.model.expressions import ZERO, Expr, Num, Var, names_in, substitute
from tutor.model.folding import folded
from tutor.model.notation import equation, expression
from tutor.model.quantities import Mistake, Quantity
from tutor.model.relations import Procedure, Relation
from tutor.solver.isolation import isolations
from tutor.solver.links import Equation, Link, Output
from tutor.solver.scopes import IdleError, Placed, Scope, applying
from tutor.solver.setting import Setting

Sides = tuple[Expr, Expr]


class Site(NamedTuple):
    """One place at which a mistake can be made."""

    mistake: Mistake
    links: Mapping[Link, Link]
    values: Mapping[str, Misreading]


@lru_cache(maxsize=1024)
def sites_in(setting: Setting) -> list[Site]:
    return list(_Reader(setting).sites())


class _Reader:
    def __init__(self, setting: Setting) -> None:
        self.model = model = setting.model
        self.placed = list(applying(model.topic.items, setting.facts, {}))
        self.scope = Scope(model.topic, self.placed, {*model.quantities, *model.aliases, *model.constants})
        self.numbers: dict[str, Expr] = {name: Num(exact(value)) for name, value in model.constants.items()}
        self.replacements = self.numbers | {alias: Var(name) for alias, name in model.aliases.items()}
        self.equations = {(link.left, link.right): link for link in model.links if isinstance(link, Equation)}
        self._stands: dict[int, tuple[Sides, Equation | None]] = {}  # each relation as written, and as it stands

    def sites(self) -> Iterator[Site]:
        for order, one in enumerate(self.placed):
            if isinstance(one.statement, Relation | Procedure | Quantity):
                for mistake in one.statement.mistakes:
                    # A shared block's mistake may name what this problem, or even this topic, does not have.
                    with suppress(IdleError, TopicError):
                        site = self._site(one, order, mistake)
                        if site.links or site.values:
                            yield site

    def _site(self, one: Placed, order: int, mistake: Mistake) -> Site:
        if callable(mistake.wrong):
            outputs = [link for link in self.model.links if isinstance(link, Output) and link.order == order]
            if not outputs:
                return Site(mistake, {}, {})
            right = outputs[0].invocation
            invocation = replace(right, source=replace(right.source, compute=mistake.wrong), _last=None)
            return Site(mistake, {link: replace(link, invocation=invocation) for link in outputs}, {})
        if isinstance(one.statement, Quantity):
            name = self.scope.name(one.statement.name, one.roles)
            return self._of_quantity(name, self.scope.resolved(expression(mistake.wrong), one.roles), mistake)
        assert isinstance(one.statement, Relation)
        if order not in self._stands:
            written = self._resolved(one.statement.text, one)
            self._stands[order] = written, self.equations.get(self._current(written))
        (written, link), wrong = self._stands[order], self._resolved(mistake.wrong, one)
        if link:
            return Site(mistake, self._changed({link: wrong}), {})
        return self._of_merged(_replaced(written, self.numbers), written, wrong, mistake)

    def _of_quantity(self, name: str, wrong: Expr, mistake: Mistake) -> Site:
        if name in self.model.constants:
            links = self._with({name: wrong})
            if isinstance(value := self._current((wrong, wrong))[0], Num):
                constants = {**self.model.constants, name: float(value.digits)}
                outputs = (link for link in self.model.links if isinstance(link, Output))
                links |= {link: replace(link, invocation=replace(link.invocation, constants=constants, _last=None))
                          for link in outputs if name in link.invocation.inputs}  # fmt: skip
            return Site(mistake, links, {})
        return Site(mistake, {}, {self.model.aliases.get(name, name): compiled(self._current((wrong, wrong))[0])})

    def _of_merged(self, short: Sides, written: Sides, wrong: Sides, mistake: Mistake) -> Site:
        """`a = b` made two names one. The mistake parts them again, in every formula that was written with either."""
        left, right = short
        if isinstance(left, Var) and isinstance(right, Var):
            far = self._joined(left.name, short)
            name = right.name if self.model.aliases.get(left.name, left.name) in far else left.name
            far = self._joined(name, short)
            numbers = self.numbers
        elif short == (ZERO, ZERO) and isinstance(written[0], Var):
            name, far = written[0].name, {written[0].name}
            numbers = {other: number for other, number in self.numbers.items() if other != name}
        else:
            return Site(mistake, {}, {})
        wrong = _replaced(wrong, numbers)
        ranges = {one: self.model.topic.quantity(one).range for one in names_in(*wrong)}
        formulas = isolations(*wrong, name, ranges)
        return Site(mistake, self._with(dict.fromkeys(far, formulas[0])) if formulas else {}, {})

    def _joined(self, name: str, cut: Sides) -> set[str]:
        """The names that stay one with this one when that relation is cut."""
        group = {name}
        ties = [set(names_in(*sides)) for sides in self._merges if sides != cut]
        while more := [tie for tie in ties if tie & group and not tie <= group]:
            group.update(*more)
        return group

    @cached_property
    def _merges(self) -> list[Sides]:
        short = (_replaced(sides, self.numbers) for _, sides in self._relations)
        return [
            sides
            for sides in short
            if all(isinstance(side, Var) for side in sides) and len({*self._current(sides)}) == 1
        ]

    @cached_property
    def _relations(self) -> list[tuple[Placed, Sides]]:
        found = []
        for one in self.placed:
            if isinstance(one.statement, Relation):
                with suppress(IdleError):
                    found.append((one, self._resolved(one.statement.text, one)))
        return found

    @cached_property
    def _written(self) -> dict[Equation, Sides]:
        """Each equation before any name in it was merged or replaced by a number."""
        found = {self.equations.get(self._current(sides)): sides for _, sides in reversed(self._relations)}
        for alias, name in self.model.aliases.items():
            twin = Var(self.model.topic.twin(alias))
            for (left, right), link in self.equations.items():
                if left == twin and link not in found:
                    found[link] = left, substitute(right, {name: Var(alias)})
        return {link: sides for link, sides in found.items() if link}

    def _with(self, wrong: Mapping[str, Expr]) -> dict[Link, Link]:
        naming = {link: sides for link, sides in self._written.items() if wrong.keys() & names_in(*sides)}
        return self._changed({link: _replaced(sides, wrong) for link, sides in naming.items()})

    def _changed(self, wrong: Mapping[Equation, Sides]) -> dict[Link, Link]:
        current = {link: self._current(sides) for link, sides in wrong.items()}
        return {
            link: replace(link, left=left, right=right)
            for link, (left, right) in current.items()
            if (left, right) != (link.left, link.right)
        }

    def _resolved(self, text: str, one: Placed) -> Sides:
        left, right = equation(text)
        return self.scope.resolved(left, one.roles), self.scope.resolved(right, one.roles)

    def _current(self, sides: Sides) -> Sides:
        return _replaced(sides, self.replacements)


def _replaced(sides: Sides, replacements: Mapping[str, Expr]) -> Sides:
    return folded(substitute(sides[0], replacements)), folded(substitute(sides[1], replacements))
