"""Closing polygons: a shaft is put in balance with complex numbers, and any of its values are then asked for."""

import cmath
import math
import random

import pytest

import tutor
from tutor.checks.solutions import arithmetic_faults

UNITS = {"mass": "kg", "radius": "m", "angle": "rad", "position": "m"}


def balanced_shaft(seed, labels="ABCDE"):
    """The second and the last mass balance the others."""
    chance = random.Random(seed)
    places = {label: 0.3 * place + chance.uniform(0, 0.1) for place, label in enumerate(labels)}
    near, far = labels[1], labels[-1]
    others = [label for label in labels if label not in (near, far)]
    vectors = {label: cmath.rect(chance.uniform(1, 4), chance.uniform(0, math.tau)) for label in others}
    vectors[far] = -sum(vectors[one] * (places[one] - places[near]) for one in others) / (places[far] - places[near])
    vectors[near] = -sum(vectors.values())
    values = {}
    for label, vector in vectors.items():
        radius = chance.uniform(0.1, 0.2)
        own = abs(vector) / radius, radius, cmath.phase(vector) % math.tau, places[label]
        values |= {f"{label}.{name}": value for name, value in zip(UNITS, own, strict=True)}
    return values


def solved(values, unknowns, figures=12):
    given = {name: f"{value:.{figures}g} {UNITS[name.partition('.')[2]]}" for name, value in values.items()}
    solution = tutor.solve("balancing.multi-plane", {name: given[name] for name in given.keys() - unknowns}, unknowns)
    assert list(arithmetic_faults(solution.document.parts[0].working)) == []
    return solution


def gaps(values):
    labels = {name.partition(".")[0] for name in values}
    own = [[values[f"{label}.{name}"] for name in UNITS] for label in labels]
    forces = [(cmath.rect(mass * radius, angle), place) for mass, radius, angle, place in own]
    return abs(sum(force for force, _ in forces)), abs(sum(force * place for force, place in forces))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("unknowns", "is_closed_form"),
    [
        ("A.mass A.angle C.mass C.angle", True),
        ("A.radius A.angle D.mass D.angle", True),
        ("C.mass C.angle A.position D.position", True),
        ("C.mass C.angle A.angle E.angle", True),
        ("C.mass C.angle A.mass D.mass", True),
        ("A.mass C.angle A.position D.position", True),
        ("A.angle C.angle B.position D.position", True),
        ("A.mass C.mass B.position D.position", True),
        ("A.mass A.angle A.position C.angle", True),
        ("A.mass A.angle C.angle C.position", True),
        ("A.mass D.mass D.angle D.position", True),
        ("A.angle D.mass D.angle D.position", True),
        ("A.angle C.angle D.angle", True),
        ("A.mass C.mass", True),
        ("D.position", True),
        ("A.mass B.mass C.mass D.mass", False),
        ("A.angle B.angle C.angle D.angle", False),
        ("A.angle B.angle C.mass D.position", False),
    ],
)
def test_any_unknowns_are_found_and_every_solution_balances(unknowns, is_closed_form, seed):
    values, names = balanced_shaft(seed), unknowns.split()
    solution = solved(values, names)
    answers = solution.to_dict()["answers"]
    roots = ([one["si"] for one in (answers[name], *answers[name].get("others", []))] for name in names)
    found = [values | dict(zip(names, one, strict=True)) for one in zip(*roots, strict=True)]
    assert pytest.approx(values, rel=1e-5, abs=1e-6) in found
    assert max(gap for one in found for gap in gaps(one)) < 1e-5
    assert all(0 <= one[name] < math.tau for one in found for name in names if name.endswith("angle"))
    assert ("numerically" not in solution.render("text")) == is_closed_form


def test_the_reference_plane_takes_out_two_unknowns():
    first = solved(balanced_shaft(0), ["C.mass", "C.angle", "A.angle", "E.angle"]).to_dict()["steps"][0]
    assert first["caption"] == "Couple polygon, about plane C"


def test_more_givens_than_are_needed_may_be_rounded_but_not_wrong():
    values = balanced_shaft(1)
    assert solved(values, ["A.mass", "A.angle"], figures=4)["A.mass"].si == pytest.approx(values["A.mass"], rel=0.01)
    with pytest.raises(tutor.TutorError, match="couple polygon open by") as refusal:
        solved(values | {"D.position": values["D.position"] + 0.3}, ["A.mass", "A.angle"])
    assert refusal.value.kind == "conflict"


def test_three_planes_cannot_be_found_from_one_couple_polygon():
    with pytest.raises(tutor.TutorError) as refusal:
        solved(balanced_shaft(2), ["A.position", "B.position", "C.position", "D.mass"])
    assert refusal.value.kind == "missing"


def test_the_most_members():
    values = balanced_shaft(3, [str(number) for number in range(1, 201)])
    solution = solved(values, ["2.mass", "2.angle", "200.mass", "200.angle"])
    assert solution["2.mass"].si == pytest.approx(values["2.mass"])


@pytest.mark.parametrize(
    ("given", "find", "kind", "words"),
    [
        ({"X.mass": "3 kg", "Y.mass": "4 kg"}, "X.angle Y.angle", "impossible", "no triangle"),
        ({"X.angle": "10 deg", "Y.angle": "200 deg"}, "X.mass Y.mass", "impossible", "must be positive"),
        ({"X.angle": "180 deg", "Y.angle": "180 deg"}, "X.mass Y.mass", "missing", "one line"),
        ({"X.angle": "90 deg", "Y.angle": "270 deg"}, "X.mass Y.mass", "impossible", "one line"),
        ({"X.angle": "90 deg", "Y.mass": "4 kg"}, "X.mass Y.angle", "impossible", "closes the force polygon"),
        ({"X.angle": "170 deg"}, "X.mass", "conflict", "open by"),
        ({"X.mass": "9 kg"}, "X.angle", "conflict", "open by 1 kg"),
    ],
)
def test_polygons_that_do_not_close_in_just_one_way(given, find, kind, words):
    with pytest.raises(tutor.TutorError, match=words) as refusal:
        tutor.solve(
            "balancing.single-plane", {"A.mass": "10 kg", "A.angle": "0 deg", "radius": "1 m"} | given, find.split()
        )
    assert refusal.value.kind == kind


def test_a_side_of_unknown_size_and_distance_still_gives_its_direction():
    values = balanced_shaft(0)
    solution = solved(values, ["E.mass", "A.mass", "A.angle", "A.position"])
    captions = [step["caption"] for step in solution.to_dict()["steps"]]
    assert captions[:2] == ["Couple polygon, about plane E", "Angle of A"]
    assert "negative. Try that" in " ".join(solution.render("text").split())
    assert solution["A.angle"].si == pytest.approx(values["A.angle"])


def test_one_wrong_mass_does_not_hide_among_many():
    values = balanced_shaft(3, [str(number) for number in range(1, 101)])
    with pytest.raises(tutor.TutorError, match="open by"):
        solved(values | {"2.mass": values["2.mass"] + 0.6 / values["2.radius"]}, ["1.position"])


def test_the_planes_are_tabled_in_their_order_along_the_shaft():
    text = solved(balanced_shaft(0, "CAEBD"), ["A.mass", "A.angle", "D.mass", "D.angle"], 4).render("text")
    labels = [words[0] for line in text.splitlines() if len(words := line.split()) == 7 and words[0] in "ABCDE"]
    assert labels[:5] == list("CAEBD")
