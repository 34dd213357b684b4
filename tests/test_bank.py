from collections import Counter

import pytest

import tutor
from tutor.checks import expect_faults
from tutor.checks.solutions import arithmetic_faults
from tutor.reading.bank import bank_ids
from tutor.topics import topic_names


@pytest.mark.parametrize("problem_id", bank_ids())
def test_problem_gives_its_expected_answers_with_true_arithmetic(problem_id):
    problem = tutor.load(problem_id)
    assert problem.title
    assert all(part.expect for part in problem.parts if part.topic)
    assert expect_faults(problem) == []
    workings = [part.working for part in problem.solve().document.parts if part.working]
    assert [fault for working in workings for fault in arithmetic_faults(working)] == []


@pytest.fixture(scope="module")
def problems_by_topic():
    return Counter(topic for one in bank_ids() for topic in {part.topic for part in tutor.load(one).parts})


@pytest.mark.parametrize("topic", topic_names())
def test_topic_has_at_least_two_problems(topic, problems_by_topic):
    assert problems_by_topic[topic] >= 2
