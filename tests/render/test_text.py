import pytest

from tests.render.samples import FLYWHEEL, HARTNELL, MARKUP, OVERSIZED, SHIP, document
from tutor.render import render


def test_the_ship_reads_as_at_the_board():
    assert render(SHIP._replace(title="", statement=""), "text", width=80).splitlines()[:11] == [
        "Given   m = 8 t = 8000 kg;  k = 0.6 m;  R = 75 m",
        "        N = 1800 r.p.m.,  or  ω = 2π × 1800/60 = 188.5 rad/s",
        "        v = 100 km/h = 100 × 1000/3600 = 27.78 m/s",
        "Find    the gyroscopic couple C, and its effect on the ship",
        "",
        "1. Mass moment of inertia of the rotor",
        "       I = m·k² = 8000 × (0.6)² = 2880 kg·m²",
        "2. Angular velocity of precession",
        "       ω_p = v/R = 27.78/75 = 0.3704 rad/s",
        "3. Gyroscopic couple",
        "       C = I·ω·ω_p = 2880 × 188.5 × 0.3704 = 201 100 N·m = 201.1 kN·m       Ans.",
    ]


def test_a_table_keeps_its_columns():
    rows = render(FLYWHEEL, "text").splitlines()
    assert "       B   E + 52                      greatest" in rows
    assert "       E   E + 20 − 140    = E − 120   least" in rows


def test_a_long_line_breaks_under_its_first_equals_sign():
    assert "       r₁ = r − x·a/b = 0.125 − 0.012 × 0.14/0.09\n          = 0.1063 m\n" in render(
        HARTNELL, "text", width=50
    )


@pytest.mark.parametrize("width", [60, 80, 100])
def test_no_row_is_wider_than_asked(width):
    assert max(map(len, render(OVERSIZED, "text", width=width).splitlines())) <= width


@pytest.mark.parametrize("text", MARKUP)
def test_markup_stays_text(text):
    assert text in render(document(statement=text), "text")


def test_the_reason_for_a_step_is_left_out():
    step = SHIP.parts[0].working.steps[0]._replace(why="Because of the rim.")
    assert "Because" not in render(document(step), "text")
