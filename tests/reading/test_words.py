import pytest

from tutor.errors import TutorError
from tutor.model.quantities import Option
from tutor.reading.words import read_word

WORDS = ["clockwise", "anticlockwise", "rear", "uniform-wear", "four-stroke", "disc", "yes", "no"]
OPTION = Option("choice", "choice", dict.fromkeys(WORDS, ""), synonyms={"stern": "rear"})


@pytest.mark.parametrize(
    ("word", "spellings"),
    [
        ("clockwise", ["Clockwise", " CW ", "c.w.", "clock wise"]),
        ("anticlockwise", ["anti-clockwise", "Counter Clockwise", "counterclockwise", "CCW", "acw"]),
        ("uniform-wear", ["uniform wear", "UNIFORM_WEAR", "uniform–wear"]),
        ("four-stroke", ["4-stroke", "4 stroke"]),
        ("disc", ["disk"]),
        ("yes", [True, "true"]),
        ("no", [False]),
    ],
)
def test_spellings(word, spellings):
    found = [read_word(each, OPTION) for each in spellings]
    assert {(one.word, one.text.replace(" ", "-")) for one in found} == {(word, word)}


def test_a_synonym_is_printed_as_chosen():
    found = read_word("STERN", OPTION)
    assert (found.word, found.text) == ("rear", "stern")


def test_the_nearest_word_is_suggested():
    with pytest.raises(TutorError, match=r'^choice = "clokwise": expected clockwise, .* Did you mean clockwise\?'):
        read_word("clokwise", OPTION)


@pytest.mark.parametrize("typed", ["", "sideways", 3, ["cw"], None])
def test_anything_else_is_refused(typed):
    with pytest.raises(TutorError, match=r"^choice"):
        read_word(typed, OPTION)


def test_words_typed_apart_are_printed_apart():
    assert [read_word(typed, OPTION).text for typed in ("Uniform wear", "uniform_wear")] == [
        "uniform wear",
        "uniform-wear",
    ]
