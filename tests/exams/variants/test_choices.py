import math
from collections import Counter
from itertools import combinations

import pytest

import tutor
from tests.exams.variants.problems import DISC, FLYWHEEL, SHIP, number, problem
from tutor.exams.variants import Variation
from tutor.exams.variants.choices import choices_for


def choices_of(solution, name, count):
    return choices_for(solution.solved_parts[0].solved, name, solution.document.parts[0].working.answers[name], count)


@pytest.mark.parametrize(("text", "name", "count"), [(FLYWHEEL, "mass", 4), (DISC, "couple", 5)])
def test_the_key_has_any_rank_and_the_others_are_mistakes_well_apart(text, name, count):
    ranks = Counter()
    for variant in Variation(problem(text)).variants(50 * count):
        choices = choices_of(variant.solution(), name, count)
        (key,) = (choice for choice in choices if choice.correct)
        assert key.text == variant.solution()[name].text
        assert len(choices) == count
        assert all(choice.mistake and choice.feedback for choice in choices if choice is not key)
        assert all(
            max(one.value / other.value, other.value / one.value) > 1.1 for one, other in combinations(choices, 2)
        )
        ranks[sum(choice.value < key.value for choice in choices)] += 1
    assert all(30 < ranks[rank] < 70 for rank in range(count))


def test_an_option_is_what_its_mistake_yields():
    factors = {"rpm-as-rad-s": 60 / math.tau, "rpm-as-rev-s": 1 / math.tau}
    seen = set()
    for one in tutor.variants(problem(DISC), 10):
        inertia, speed, precession = map(number, one.given.values())
        for choice in choices_of(one.solve(), "couple", 4):
            if choice.mistake in factors:
                seen.add(choice.mistake)
                right = inertia * speed * math.tau / 60 * precession
                assert choice.value == pytest.approx(right * factors[choice.mistake])
    assert seen == set(factors)


def test_words_include_the_mistaken_one():
    choices = {choice.value: choice for choice in choices_of(problem(SHIP).solve(), "effect", 2)}
    assert choices["bow-rises"].correct
    assert choices["bow-dips"].mistake == "active-for-reactive"


def test_a_count_has_whole_options():
    solution = tutor.solve("flywheel.areas", {"areas": "5, -3, 2, -4 mm^2"}, ["max_speed_point"])
    values = [choice.value for choice in choices_of(solution, "max_speed_point", 4)]
    assert len(set(values)) == 4
    assert all(value == round(value) >= 0 for value in values)


def test_no_option_is_absurdly_far_from_the_key():
    for variant in tutor.variants("friction/pivot-how-many-collars", 20):
        solution = variant.solve()
        key = solution["collar_count"].si
        wrong = [one.value for one in choices_of(solution, "collar_count", 4) if not one.correct]
        assert len(wrong) == 3
        assert all(1e-4 < value / key < 1e4 and value != math.ceil(key) for value in wrong)
