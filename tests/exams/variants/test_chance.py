from collections import Counter
from itertools import islice

import pytest

from tutor.exams.variants.chance import permutation


@pytest.mark.parametrize("size", [0, 1, 2, 7, 64, 65, 1000])
def test_every_number_comes_once(size):
    assert sorted(permutation(size, ["key"])) == list(range(size))


def test_any_number_may_come_first():
    firsts = Counter(next(permutation(5, [seed])) for seed in range(1000))
    assert all(150 < firsts[number] < 250 for number in range(5))


def test_a_vast_space_costs_nothing():
    assert len(set(islice(permutation(10**300, ["key"]), 50))) == 50
