"""A program written for a release goes on working, and a file stored with it goes on opening."""

from pathlib import Path

import pytest

import tutor
from tests.promises.public_names import public_names, released_names

PROBLEM = Path(__file__).with_name("format-1-problem.toml")


def test_no_released_name_is_gone():
    now, released = public_names(), released_names()
    assert "--find" in released["tutor solve"]
    assert [(owner, name) for owner, names in released.items() for name in names - now.get(owner, set())] == []


def test_a_problem_file_of_format_1_opens_whole():
    problem = tutor.load(PROBLEM)
    solution = problem.solve()
    assert (problem.title, problem.marks, problem.tags) == ("Rotor of a ship", 16, ("CO1", "ships"))
    assert [part.marks for part in problem.parts] == [6, 4, 4, 2]
    assert solution["a.couple"].value == pytest.approx(2000 * 150 * 10 / 100)
    assert solution["a.effect"].word == problem.parts[0].expect["effect"] == "bow-rises"
    assert solution["b.precession_speed"].si == pytest.approx(30_000 / (2000 * 50))
    assert "δH" in solution.render() and "The spin axis keeps its direction." in solution.render()
    couples = [variant.solve()["a.couple"].si for variant in tutor.variants(problem, 10)]
    assert len(set(couples)) > 1 and max(couples) < 45_000
