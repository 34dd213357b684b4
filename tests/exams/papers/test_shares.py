from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tutor.exams.papers.naming import file_names, roman
from tutor.exams.papers.shares import shared


@pytest.mark.parametrize(
    ("total", "weights", "expected"),
    [
        (15, [4, 6], [6, 9]),
        (10, [4, 6, 2], [3.5, 5, 1.5]),
        (10, [1, 1, 1], [3, 3.5, 3.5]),
        (2, [100, 1, 0], [1.5, 0.5, 0]),
        (1, [1, 1, 1], [0.25, 0.25, 0.5]),
        (2.2, [1, 1], [1, 1.2]),
    ],
)
def test_shares(total, weights, expected):
    assert shared(total, weights, each_gets_some=True) == expected


@given(st.integers(0, 200), st.lists(st.integers(0, 9), min_size=1, max_size=30), st.booleans())
def test_shares_add_up_exactly(halves, weights, each):
    shares = shared(halves / 2, weights, each_gets_some=each)
    assert sum(map(Fraction, shares)) == Fraction(halves, 2)
    if not each or halves >= len(weights):
        assert all(share >= 0 and share % 0.5 == 0 for share in shares)
    if each and halves:
        assert all(share > 0 for share, weight in zip(shares, weights, strict=True) if weight)


def test_file_names_are_safe_and_distinct():
    ids = ["../x", "x", "X", "ME/21/7", "nul", "学生", "..", "É1", "a" * 99, "a" * 100]
    names = file_names(ids, ["e1"])
    assert (names["X"], names["ME/21/7"]) == ("X", "ME-21-7")
    assert len({name.lower() for name in names.values()} - {"e1", "nul"}) == len(ids)
    assert all(name.isascii() and name.replace("-", "").isalnum() and len(name) < 80 for name in names.values())


def test_sets_are_in_roman_numerals():
    assert [roman(number) for number in (1, 4, 9, 14, 49, 994)] == ["I", "IV", "IX", "XIV", "XLIX", "CMXCIV"]
