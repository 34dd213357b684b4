"""All the variants of one problem, and the drawing of them."""

import re
from collections import Counter, deque
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from tutor.api import Problem, Solution, Source, load
from tutor.api.parts import SolvedPart, solve_parts
from tutor.errors import TutorError
from tutor.exams.variants.chance import Key, number, permutation, shuffled
from tutor.exams.variants.directions import direction_axes
from tutor.exams.variants.judge import Judge
from tutor.exams.variants.ladders import Axis
from tutor.exams.variants.nearby import Nearby
from tutor.exams.variants.requirements import read_requirements
from tutor.exams.variants.slots import Slot, blank_form, shown_slots, slots_of, with_texts
from tutor.exams.variants.swaps import Swap, possible_swaps
from tutor.exams.variants.table import read_table
from tutor.exams.variants.tuning import tuned
from tutor.model.digits import FIGURES, plain, rounded
from tutor.model.values import Measure

MOST_VARIANTS = 100_000
_PATIENCE = 5_000  # rejections in a row, after which the rest of a large space is taken to hold nothing


class Variant(NamedTuple):
    problem: Problem
    parts: tuple[SolvedPart, ...]

    def solution(self) -> Solution:
        """Writes the steps, without solving again."""
        return Solution(self.problem, self.parts)


class Variation:
    """Making one costs some dozens of solutions, so keep it when drawing for many students."""

    def __init__(self, problem: Source, *, swap_unknown: bool = False) -> None:
        self.problem = problem = load(problem)
        parts = solve_parts(problem, FIGURES)
        try:
            self._prepare(problem, parts)
            self._swaps = self._find_swaps(parts) if swap_unknown else []
        except TutorError as error:
            raise self._placed(error) from None

    def _prepare(self, problem: Problem, parts: tuple[SolvedPart, ...]) -> None:
        self._slots = slots = slots_of(problem)
        shown = shown_slots(problem, slots)
        self._form = blank_form(problem, parts)
        table = read_table(problem, slots, shown)
        self._copies = table.copies
        self._judge = Judge(parts, read_requirements(problem, parts), alike=not table.axes)
        self._derived = [slot for slot in table.nearby if _is_surplus(slot, parts)]
        free = [slot for slot in table.nearby if slot not in self._derived]
        wording = " ".join([problem.statement, *(part.statement for part in problem.parts)])
        tacit = [slot for slot in slots if slot in table.copies or (slot not in shown and _is_tacit(slot, wording))]
        others = [*table.axes, *direction_axes(slots, free)]
        kept = [slot for slot in slots if slot not in self._derived and (slot in free or not table.axes)]
        self._space: Axis = tuned(
            Nearby(kept, free, tacit), others, lambda texts: not isinstance(self._tried(texts), str)
        )

    def _find_swaps(self, parts: tuple[SolvedPart, ...]) -> list[Swap | None]:
        """None stands for the question as it was written."""
        held = {*self._copies, *self._copies.values()}
        swaps = list(possible_swaps(self._form, parts, self._slots, held, self._judge.fault))
        if not swaps:
            raise TutorError(
                "impossible",
                "None of its givens can be found by hand, and with one value only, from its answers. "
                "Leave out --swap-unknown.",
            )
        return [None, *swaps]

    def _placed(self, error: TutorError) -> TutorError:
        return error.within(self.problem.source) if self.problem.source else error

    def variants(self, count: int, seed: int | str = 0) -> Iterator[Variant]:
        """Distinct ones. If there are too few, the refusal comes after the last of them."""
        if isinstance(count, bool) or not isinstance(count, int) or not 1 <= count <= MOST_VARIANTS:
            raise TutorError("input", f"The number of variants must be a whole number from 1 to {MOST_VARIANTS:,}.")
        return islice(self._drawn([str(seed)], count), count)

    def draws(self, *key: str | int) -> Iterator[Variant]:
        """Every variant, in an order that depends on the key alone. Take the first that nobody else has."""
        return self._drawn([str(one) for one in key], 1)

    def draw(self, *key: str | int) -> Variant:
        """One variant for a key such as (seed, student, question)."""
        return next(self.draws(*key))

    def _drawn(self, key: Key, wanted: int) -> Iterator[Variant]:
        faults: Counter[str] = Counter()
        examples: dict[str, str] = {}
        found = in_a_row = 0
        swaps, seen = deque(shuffled(self._swaps, ["unknowns", *key])), set[int]()
        for index in permutation(self._space.size, key):
            tried = self._tried(self._space.texts(index))
            if isinstance(tried, Variant):
                found, in_a_row = found + 1, 0
                yield self._swapped(tried, swaps, seen) if swaps else tried
                continue
            condition = tried if tried.startswith('"') else re.sub(r"[-−+]?\d[\d. ]*\S*", "", tried)
            faults[condition] += 1
            examples.setdefault(condition, tried)
            if (in_a_row := in_a_row + 1) >= _PATIENCE:
                break
        if found < wanted:
            raise self._placed(self._too_few(found, wanted, faults, examples))

    def _swapped(self, variant: Variant, swaps: deque[Swap | None], seen: set[int]) -> Variant:
        """The unknowns take turns. Two variants may round to the same question, so those asked are remembered."""
        while True:
            swaps.rotate()
            if swaps[0] is None:
                return variant
            if swapped := swaps[0].applied(variant.problem, variant.parts, self._judge.fault):
                problem = swapped[0]
                digest = number([problem.statement, *(part.statement for part in problem.parts)], 2**60)
                if digest not in seen:
                    seen.add(digest)
                    return Variant(*swapped)

    def _too_few(self, found: int, wanted: int, faults: Counter[str], examples: Mapping[str, str]) -> TutorError:
        tried = found + faults.total()
        amount = f"only {found:,} variant{'s' * (found != 1)}" if found else "no variant"
        if tried == self._space.size:
            message = f"The ranges allow {amount}, not {wanted:,}." if found else f"The ranges allow {amount}."
        else:
            message = f"The search found {amount} in {tried:,} tries, and gave up."
        for condition, count in faults.most_common(1):
            message += f" Of {tried:,} combinations, {count:,} fail on one condition: {examples[condition]}"
        advice = "Widen the ranges in [vary]" if self.problem.vary else "Add a [vary] table with wider ranges"
        return TutorError("impossible", f"{message} {advice}{', or ask for fewer' * bool(found)}.")

    def _tried(self, texts: Mapping[Slot, str] | None) -> Variant | str:
        """The variant with these givens, or why there is none."""
        if texts is None:
            return "the givens lose their order or their balance."
        texts = {**texts, **{copy: texts[source] for copy, source in self._copies.items() if source in texts}}
        try:
            problem = with_texts(self._form, {**texts, **self._following(texts)})
            parts = solve_parts(problem, FIGURES)
        except TutorError as error:
            return error.message.removeprefix(self.problem.source).lstrip(",: ")
        return self._judge.fault(parts) or Variant(problem, parts)

    def _following(self, texts: Mapping[Slot, str]) -> dict[Slot, str]:
        """The givens that follow from the others, worked out afresh."""
        if not self._derived:
            return {}
        parts = solve_parts(with_texts(self._form, {**texts, **dict.fromkeys(self._derived)}), FIGURES)
        found = {}
        for slot in self._derived:
            solved = parts[slot.users[0]].solved
            if solved and slot.name in solved.values and isinstance(slot.value, Measure):
                unit = slot.value.unit
                found[slot] = f"{plain(rounded(solved.values[slot.name] / unit.factor))} {unit.code}".strip()
        return found


def _is_surplus(slot: Slot, parts: tuple[SolvedPart, ...]) -> bool:
    users = (parts[index].solved for index in slot.users)
    return isinstance(slot.value, Measure) and all(solved and slot.name in solved.plan.surplus for solved in users)


def _is_tacit(slot: Slot, wording: str) -> bool:
    """Whether the question leaves a size unsaid, as "all four arms are {{ upper_arm }} long" does the lower arm."""
    if not isinstance(slot.value, Measure) or not slot.quantity.kind.si_code:
        return False
    return not re.search(r"\d", re.sub(r"\{\{.*?\}\}|[_^]\{?\d", "", wording))
