"""What the checker says of a derivation that is badly formed, or that has drifted from the solver."""

import re
from dataclasses import replace
from pathlib import Path
from runpy import run_path

import pytest

from tutor.derive import derivation_named
from tutor.derive.checking import faults
from tutor.model.derivations import Derivation, Note, Premise, Rearrange
from tutor.topics import topic_named

START = Premise("C = I*omega*omega_p", "", "start")


def messages(*lines):
    derivation = Derivation("gyroscope/trial", "", topic="gyroscope.disc", question="", setting="", lines=lines)
    return " ".join(fault.message for fault in faults(derivation))


@pytest.mark.parametrize(
    ("line", "says"),
    [
        (Rearrange("I = C/(omega*omega_p)", "By [stat]"), "no earlier line is labelled stat"),
        (Rearrange("I = C/(omega*omega_p)", "", of="stat"), "no earlier line is labelled stat"),
        (Rearrange("I = C/(omega*omega_p)", "", "start"), "used twice"),
        (Rearrange("I = C/(omega omega_p)", ""), "cannot read"),
        (Rearrange("I*omega", ""), "neither an equation nor an inequality"),
        (Premise("Z = I", ""), "must give the meaning of Z"),
        (Premise("C = Sum(m*r)", ""), "needs each="),
        (Premise("vec(C) = vec(r)*vec(F)", ""), "dot or cross"),
        (Rearrange("C > 0", ""), "is a Bound"),
        (Rearrange("I = C/(omega*omega_p)", "", provided="C > 1; C < 0.5"), "no values were found"),
        (Rearrange("I = C/(omega*omega_p)", "", proves="gyroscopic cuple"), "Did you mean gyroscopic couple"),
        (Rearrange("I = C/(omega*omega_p)", "", proves="gyroscopic couple"), "does not give the solver's"),
        (Premise("m = k", "", proves="gyroscopic couple", where="C = n*I*omega*omega_p"), "does not give the solver's"),
    ],
    ids=lambda one: getattr(one, "text", None),
)
def test_the_fault_is_named(line, says):
    assert says in messages(START, line)


def test_it_must_start_from_a_premise():
    assert "start from a Premise" in messages(Note("Well."), START)


def test_a_line_may_use_only_what_it_cites():
    inertia, reason = Premise("I = m*k^2", ""), "By [start]"
    assert messages(START, inertia, Rearrange("C = m*k^2*omega*omega_p", reason)) == ""
    assert "does not follow" in messages(START, inertia, Rearrange("C = m*k^2*omega*omega_p", ""))


def test_a_change_in_the_solvers_relation_is_noticed(monkeypatch):
    relation = next(one for one in topic_named("flywheel.energy").relations if one.name == "hoop stress")
    monkeypatch.setitem(vars(relation), "text", "sigma = rho*v^2/2")
    assert [fault.line.text for fault in faults(derivation_named("flywheel/hoop-stress"))] == ["sigma = rho*v^2"]


def test_a_result_that_a_procedure_does_not_give_is_noticed():
    derivation = derivation_named("flywheel/three-cylinders")
    lines = [replace(one, where="T_p = 91") if getattr(one, "proves", "") else one for one in derivation.lines]
    assert "does not hold for the numbers" in faults(replace(derivation, lines=lines))[0].message


def test_the_example_in_the_manual_is_sound(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "derivations.md").read_text(encoding="utf-8")
    (tmp_path / "example.py").write_text(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], encoding="utf-8")
    assert faults(run_path(tmp_path / "example.py")["DERIVATIONS"][0]) == []
