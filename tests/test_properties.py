"""What must hold for every registered topic."""

import pytest

from tutor.checks import topic_faults
from tutor.topics import topic_named, topic_names


@pytest.mark.parametrize("name", topic_names())
def test_topic_is_sound_forwards_and_backwards(name):
    assert [fault.message for fault in topic_faults(topic_named(name))] == []


@pytest.mark.parametrize("name", topic_names())
def test_every_relation_is_named_and_explained(name):
    topic = topic_named(name)
    assert topic.name == name
    assert [relation.text for relation in topic.relations if not (relation.name and relation.why)] == []
