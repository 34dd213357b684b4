from itertools import product

import pytest

import tutor
from tests.exams.variants.problems import DISC, FLYWHEEL, SHIP, number, problem
from tutor.exams.variants import Variation


def every(text, *vary):
    return [variant.problem for variant in Variation(problem(text, *vary)).draws(0)]


def test_a_table_gives_each_combination_once_and_leaves_the_rest():
    found = every(DISC, 'inertia = "1 to 2 kg*m^2 step 0.5"', 'speed = ["500 rpm", "700 rpm", "700 r.p.m."]')
    expected = product(["1 kg*m^2", "1.5 kg*m^2", "2 kg*m^2"], ["500 rpm", "700 rpm"], ["3 rad/s"])
    assert sorted(tuple(one.given.values()) for one in found) == sorted(expected)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ('radius = "0.1 m to 0.3 m step 0.1 m"', ["0.1 m", "0.2 m", "0.3 m"]),
        ('radius = "400 mm to 0.55 m step 0.1 m"', ["400 mm", "500 mm"]),
        ('radius = "from 0.4 to 0.6 m in steps of 0.2 m"', ["0.4 m", "0.6 m"]),
        ('speed = "100 rpm to 1000 rpm"', [f"{hundreds}00 rpm" for hundreds in range(1, 11)]),
        ('speed_fluctuation = "±1 % to ±2 % step 0.5 %"', ["±1 %", "±1.5 %", "±2 %"]),
        ('speed_fluctuation = "0.02 to 0.04 step 0.01"', ["0.02", "0.03", "0.04"]),
        ('torque_scale = "1 mm = 500 N*m to 1 mm = 600 N*m step 100 N*m/mm"', ["1 mm = 500 N·m", "1 mm = 600 N·m"]),
        ('areas = ["+5, -5 cm^2", ["4 cm^2", "-4 cm^2"]]', ["+5, -5 cm^2", "4, −4 cm²"]),
    ],
)
def test_ranges_and_lists(line, expected):
    assert {one.given[line.split()[0]] for one in every(FLYWHEEL, line)} == set(expected)


def test_a_given_of_one_part():
    found = every(SHIP, 'b.velocity = ["18 km/h", "72 km/h"]')
    speeds = {(one.parts[0].given["velocity"], one.parts[1].given["velocity"]) for one in found}
    assert speeds == {("36 km/h", "18 km/h"), ("36 km/h", "72 km/h")}


def test_fixed_leaves_the_others_to_vary_and_nearby_varies_one():
    for lines, moving in [(['speed = "fixed"'], {"inertia", "precession_speed"}), (['speed = "nearby"'], {"speed"})]:
        drawn = list(tutor.variants(problem(DISC, *lines), 20))
        assert {name for name in drawn[0].given if len({one.given[name] for one in drawn}) > 1} == moving


def test_same_as_keeps_two_givens_equal():
    found = every(DISC.replace("600 rpm", "3 rad/s"), 'speed = ["4 rad/s", "5 rad/s"]', 'omega_p = "same as speed"')
    assert {(one.given["speed"], one.given["precession_speed"]) for one in found} == {
        ("4 rad/s",) * 2,
        ("5 rad/s",) * 2,
    }


# The couple is 2 × 3 × 2πN/60 = 0.6283 N newton metres.
@pytest.mark.parametrize(
    ("condition", "speeds"),
    [
        ("couple < 200 N*m", [100, 200, 300]),
        ("0.1 kN*m < C <= 0.2 kN*m", [200, 300]),
        ("speed >= 400 rpm and speed != 500 rpm", [400]),
        ("speed > 10*precession_speed", [300, 400, 500]),
        ("speed/precession_speed < 5", [100]),
        ("abs(speed - 300 rpm) > 150 rpm", [100, 500]),
        ("couple - 100 N*m > 0", [200, 300, 400, 500]),
    ],
)
def test_require(condition, speeds):
    found = every(DISC, 'speed = "100 rpm to 500 rpm step 100 rpm"', f'require = ["{condition}"]')
    assert sorted(number(one.given["speed"]) for one in found) == speeds


def test_require_a_word():
    found = every(SHIP, 'spin = ["cw", "ccw"]', 'a.turn = ["left", "right"]', 'require = "a.effect = bow-rises"')
    assert {(one.given["spin"], one.parts[0].given["turn"]) for one in found} == {("cw", "left"), ("ccw", "right")}


def test_too_few_says_how_many_and_what_rejects_most():
    conditions = 'require = ["speed > 100 rpm", "couple < 200 N*m"]'
    with pytest.raises(tutor.TutorError) as refusal:
        list(tutor.variants(problem(DISC, 'speed = "100 rpm to 900 rpm step 100 rpm"', conditions), 5))
    assert refusal.value.kind == "impossible"
    assert 'only 2 variants, not 5. Of 9 combinations, 6 fail for one reason: "couple < 200 N*m"' in str(refusal.value)


def test_a_hopeless_search_ends():
    hopeless = problem(DISC, 'speed = "1 rpm to 1e9 rpm step 1 rpm"', 'require = ["couple < 0"]')
    with pytest.raises(tutor.TutorError, match="gave up, having found no variant"):
        next(tutor.variants(hopeless, 1))


def test_a_new_warning_rejects_a_variant():
    found = every(FLYWHEEL, 'areas = ["+5, -5 cm^2", "+5, -4 cm^2"]')
    assert [one.given["areas"] for one in found] == ["+5, -5 cm^2"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('masss = "1 t to 2 t"', "Did you mean mass"),
        ('a.mass = "1 t to 2 t"', "It is shared, so write mass"),
        ('velocity = "1 m/s to 2 m/s"', "as in a.velocity"),
        ('b.couple = "1 kN*m to 2 kN*m"', "part b has no such given"),
        ('mass = "2 t to 1 t"', "runs backwards"),
        ('mass = "1 t to 2 m"', "mass"),
        ('mass = "10 kN to 20 kN"', "must be a mass"),
        ('mass = "1 t to 2 t step 0 t"', "more than zero"),
        ('mass = "1 t to 2 t step 100 lb"', "round values"),
        ('mass = "1 t"', "expected a range"),
        ("mass = []", "expected a range"),
        ("mass = 3", "expected a range"),
        ('spin = "clockwise to anticlockwise"', "only a single number has a range"),
        ('spin = ["sideways"]', "sideways"),
        ('mass = "same as speed"', "has its value"),
        ("require = 3", "list of conditions"),
        ('require = ["a.couple"]', "must compare"),
        ('require = ["a.couple < 80"]', "measure different things"),
        ('require = ["a.copule < 80 kN*m"]', "Did you mean couple"),
        ('require = ["period < 80 s"]', "do not fix period"),
        ('require = ["a.effect < 3"]', "is a word"),
        ("require = [\"__import__('os') > 0\"]", "not a quantity"),
        (f'require = ["{"(" * 50}1 > 0"]', "200 characters"),
    ],
)
def test_a_bad_table_is_refused(line, message):
    with pytest.raises(tutor.TutorError, match=message) as refusal:
        Variation(problem(SHIP, line))
    assert refusal.value.kind == "input"
    assert str(refusal.value).startswith("test.toml: ")


def test_a_given_that_the_statement_spells_out_cannot_be_varied():
    with pytest.raises(tutor.TutorError, match=r"Add \{\{ speed \}\}"):
        Variation(problem(DISC.replace("{{ speed }}", "600 r.p.m."), 'speed = ["500 rpm"]'))
