"""Angles that go past a whole turn, the smallest of several roots, and searches through long chains."""

from math import exp, pi, radians

import pytest

import tutor
from tests.solver.test_solve import number, roots, text, topic, worked
from tutor.model import FULL_TURN, Classify, Default, Option, Quantity, Range, Relation, When, chosen
from tutor.model.kinds import ANGLE


def angle(name, span=FULL_TURN, **settings):
    return Quantity(name, name, ANGLE, f"angle {name}", range=span, **settings)


def test_an_angle_between_two_directions_is_taken_across_zero():
    turned = topic(angle("a"), angle("b"), angle("c", Range(0, pi)), Relation("b = a + c"))
    assert roots(turned, "c", a="350 deg", b="20 deg") == pytest.approx([radians(30)])
    assert "360°" in text(worked(turned, "c", a="350 deg", b="20 deg"))


def test_a_direction_is_not_taken_for_its_opposite():
    turned = topic(angle("b"), "b = x + x^3", number("x", range=Range(0, 1.6)))
    assert roots(turned, "x", b="2 rad") == pytest.approx([1])


def test_a_later_root_is_said_to_be_left_out_for_its_size():
    wave = topic(angle("t", first_root=True), Relation("y = cos(t)"), signed="y")
    assert "300°, is left out: the smallest value that fits" in text(worked(wave, "t", y="0.5"))


def test_the_smallest_root_is_the_smallest_that_fits_all_the_givens():
    wave = topic(angle("t", first_root=True), "y = cos(t)", "v = w*sin(t)", signed="yv", positive="w")
    assert roots(wave, "t", y="0.5", v="1") == pytest.approx([radians(60)])
    assert roots(wave, "t", y="0.5", v="-1") == pytest.approx([radians(300)])


def test_a_long_chain_is_not_written_out_twice():
    chain = [Relation(f"x_{index + 1} = x_{index} + log(x_0)") for index in range(12)]
    long = topic(*(number(f"x_{index}") for index in range(13)), *chain)
    assert text(worked(long, "x_0", x_12="10")).count("x₅ = x₄ + ln x₀") == 1


def test_a_search_is_written_out_when_its_inner_results_rest_on_a_size_that_cancels():
    relations = Relation("p = w*(x + log(x))"), Relation("q = w*x"), Relation("y = p/q")
    scaled = topic(number("w", usual=("2", "5")), *map(number, "xpqy"), *relations)
    assert "x = 2" in text(worked(scaled, "x", y="1.34657359"))


def test_a_pair_of_unknowns_may_both_be_negative():
    pair = topic("a = x*exp(y) + y^3", "b = x^3 + y*exp(x)", signed="abxy")
    x, y = -2, -3
    given = {"a": repr(x * exp(y) + y**3), "b": repr(x**3 + y * exp(x))}
    assert pytest.approx(x) in roots(pair, "x", **given)


@pytest.mark.parametrize("angle", ["90 deg", "1.5707963268 rad"])
def test_a_mass_is_not_invented_when_a_nil_force_would_be_nil_with_any(angle):
    engine = {"crank_radius": "50 mm", "rod_length": "175 mm", "spacing": "100 mm", "speed": "120 rpm"}
    engine |= {"1.angle": "216 deg", "3.angle": "0 deg", "4.angle": "72 deg", "5.angle": "144 deg"}
    engine |= {"max_secondary_force": "0 N", "primary_couple_angle": angle}
    with pytest.raises(tutor.TutorError, match=r"do not fix reciprocating_mass|sought numerically"):
        tutor.solve("balancing.inline", engine, ["reciprocating_mass", "2.angle"])


def test_two_equations_that_say_the_same_for_these_values_fix_nothing():
    pair = topic("a = x*exp(y) + y*exp(x)", "b = x*exp(y) + k*y*exp(x) + x*y*(k - 1)", positive="abkxy")
    with pytest.raises(tutor.TutorError, match="do not fix"):
        roots(pair, "x", a="7", b="7", k="1")


def test_arms_of_endless_length_do_not_hide_the_real_ones():
    # With equal arms from the axis, ω² = (m + M)g/(m·h), and h is 200 mm and 150 mm.
    low, high = (f"{(30 / 5 * 9.81 / height) ** 0.5:.9f} rad/s" for height in (0.2, 0.15))
    porter = {"lower_arm": "250 mm", "sleeve_mass": "25 kg", "low.radius": "150 mm", "high.radius": "200 mm"}
    found = tutor.solve("governor.porter", porter | {"min_speed": low, "max_speed": high}, ["upper_arm", "ball_mass"])
    assert (found["upper_arm"].si, found["ball_mass"].si) == pytest.approx((0.25, 5))


def test_a_root_that_belies_the_assumed_word_is_not_an_answer():
    piecewise = topic(
        Option("size", "size", {"small": "It is small.", "large": "It is large."}, assume=Default("large")),
        Classify("size", {"small": ("x < 1", "It is small."), "large": ("x >= 1", "It is large.")}),
        When(chosen("size", "large"), Relation("y = (x - 2)^2")),
        When(chosen("size", "small"), Relation("y = x")),
        positive="xy",
    )
    assert roots(piecewise, "x", y="2.25") == pytest.approx([3.5])


def test_a_polygon_that_closes_flat_still_fixes_a_plane():
    # About plane 2: 10 × 0.75 + 250 × z = 400 × 1.05, and the forces give 400 + 10 − 250 = 160.
    engine = {"crank_radius": "300 mm", "balance": "primary", "1.angle": "0 deg"}
    engine |= {f"{label}.position": f"{z} mm" for label, z in zip("123", (-750, 0, 1050), strict=True)}
    engine |= {f"{label}.reciprocating_mass": f"{m} kg" for label, m in zip("1234", (10, 160, 400, 250), strict=True)}
    found = tutor.solve("balancing.inline", engine, ["4.position"])["4.position"]
    assert pytest.approx(1.65, rel=1e-4) in [one.si for one in (found, *found.others)]


def test_a_rotor_of_endless_inertia_at_the_node_is_not_an_answer():
    shaft = {"diameter": "65 mm", "length": "2.3 m", "shear_modulus": "84 GPa"}
    shaft |= {"A.inertia": "4 kg*m^2", "C.inertia": "2.5 kg*m^2"}
    shaft |= {"node_position": "1.0915934133 m", "C.mode_ratio": -0.5828962883}
    found = tutor.solve("vibration.torsional", shaft, ["B.inertia", "B.position"])["B.inertia"]
    assert [one.si for one in (found, *found.others)] == pytest.approx([9])
