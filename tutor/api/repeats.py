"""A later part quotes what an earlier part has worked out, and does not work it out again."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby

from tutor.model.document import Working
from tutor.model.expressions import Slot, Var
from tutor.model.steps import SIGNS, Line, Piece, Prose, Step


def without_repeats(workings: Mapping[str, Working]) -> dict[str, Working]:
    """The workings are keyed by their parts' letters, in order."""
    earlier: list[tuple[str, Step]] = []
    shortened = {}
    for letter, working in workings.items():
        steps: list[Step] = []
        for source, group in groupby(working.steps, partial(_source, earlier)):
            run = list(group)
            steps += [_quoted(source, run)] if source else run
        shortened[letter] = working._replace(steps=tuple(steps))
        earlier += [(letter, step) for step in working.steps]
    return shortened


def _source(earlier: list[tuple[str, Step]], step: Step) -> str:
    """The letter of the first part that has all this step's arithmetic. An answer is always worked in full."""
    is_answer = any(one.is_answer for one in (*step.lines, *step.body) if isinstance(one, Line | Prose))
    if is_answer or not earlier or not (arithmetic := _arithmetic(step)) or not any(_results(step)):
        return ""
    return next((letter for letter, old in earlier if old.finds == step.finds and arithmetic <= _arithmetic(old)), "")


def _arithmetic(step: Step) -> set[tuple[str, str]]:
    return {(one.keyed, one.shown) for line in step.lines for one in line.calculations}


def _quoted(letter: str, steps: list[Step]) -> Step:
    lines = tuple(line for step in steps for line in _results(step))
    finds = tuple(name for step in steps for name in step.finds)
    return Step(f"From part ({letter})", lines, finds, f"Nothing that this rests on has changed since part ({letter}).")


def _results(step: Step) -> Iterator[Line]:
    """`I = 2880 kg·m²` for each `I = m·k² = 8000 × 0.6² = 2880 kg·m²`."""
    chains: list[list[Piece]] = []
    for piece in (piece for line in step.body if isinstance(line, Line) for piece in line.pieces):
        if chains and piece.joiner in SIGNS:
            chains[-1].append(piece)
        else:
            chains.append([piece])
    for symbol, *rest in chains:
        if isinstance(symbol.pattern.expr, Var) and rest and _is_number(rest[-1]):
            yield Line((symbol._replace(joiner=""), *filter(_is_number, rest)))


def _is_number(piece: Piece) -> bool:
    return isinstance(piece.pattern.expr, Slot)
