"""Angles that go past a whole turn, the smallest of several roots, and searches through long chains."""

from math import pi, radians

import pytest

from tests.solver.test_solve import number, roots, text, topic, worked
from tutor.model import FULL_TURN, Quantity, Range, Relation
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
