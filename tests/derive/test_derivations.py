"""Every derivation is sound, and its check notices a slip in any line."""

from dataclasses import replace

import pytest

from tutor.derive import derivations
from tutor.derive.checking import faults, line_fault
from tutor.model.derivations import Bound, Premise, Round, Solve

every_derivation = pytest.mark.parametrize("derivation", derivations(), ids=lambda one: one.id)
REVERSED = str.maketrans("<>", "><")


def corruptions(line):
    """The text with the last side of one of its statements enlarged or shifted, or its inequality reversed."""
    parts = line.text.split(";")
    for index, part in enumerate(parts):
        cut = max(map(part.rfind, "=<>")) + 1
        head, side = part[:cut], part[cut:].strip()
        wrong = [part.translate(REVERSED)] if set(part) & set("<>") else []
        if not (wrong and isinstance(line, Bound)):
            wrong += [f"{head} {side} + 0.37"] * (not isinstance(line, Round))
            wrong += [f"{head} 1.1*({side})"] * (side != "0")
        yield [";".join([*parts[:index], one, *parts[index + 1 :]]) for one in wrong]


def is_noticed(derivation, line, text):
    """A slip in a premise, or in a solution with a free constant, may show only in a later line."""
    wrong = replace(line, text=text)
    changed = replace(derivation, lines=[wrong if one is line else one for one in derivation.lines])
    onward = changed.statements[changed.statements.index(wrong) :]
    return any(line_fault(changed, one) for one in (onward if isinstance(line, Premise | Solve) else [wrong]))


@every_derivation
def test_every_line_follows(derivation):
    assert [str(fault) for fault in faults(derivation)] == []


@every_derivation
def test_a_slip_in_any_line_is_noticed(derivation):
    for line in derivation.statements:
        for texts in corruptions(line):
            # A constant factor or term in a premise may rightly drop out of all that follows.
            enough = any if isinstance(line, Premise | Solve) else all
            assert enough(is_noticed(derivation, line, text) for text in reversed(texts)), f"unnoticed: one of {texts}"


def test_ids_are_distinct_and_start_with_the_unit():
    ids = [one.id for one in derivations()]
    assert len(set(ids)) == len(ids)
    assert [one.id for one in derivations() if not one.id.startswith(one.topic.partition(".")[0] + "/")] == []
