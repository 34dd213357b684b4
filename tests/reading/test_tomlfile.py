import json
import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.errors import TutorError
from tutor.reading.tomlfile import parse_table

SEEDED = settings(derandomize=True, max_examples=300, deadline=None, database=None)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("“8 t”", "8 t"),
        ("”8 t”  # a ship's “rotor", "8 t"),
        ('"8 t”', "8 t"),
        ("‘a ship’s rotor’", "a ship’s rotor"),
        ("“the “A” end”", "the “A” end"),
        ('"the “A”, then"', "the “A”, then"),
        ("[“a”,\u00a0„b“]", ["a", "b"]),
        ("{ “b” = “c” }", {"b": "c"}),
        ("“””\none “two”\n“””", "one “two”\n"),
        (
            r'"$\theta = \frac{\beta}{\rho} \times \nu \omega\,\upsilon$"',
            r"$\theta = \frac{\beta}{\rho} \times \nu \omega\,\upsilon$",
        ),
        (r'"""\theta \nu $\nleq$"""', r"\theta \nu $\nleq$"),
        (r'"$\\theta$"', r"$\theta$"),
        (r"'$\theta \\$'", r"$\theta \\$"),
        (r'"one\ntwo\t3 \"4\" \u00b0"', 'one\ntwo\t3 "4" °'),
        ('"""one \\\n  "two""""', 'one "two"'),
    ],
)
def test_strings_mean_what_was_typed(typed, value):
    assert parse_table(f"a = {typed}\n", "file") == {"a": value}


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("mass = 8 t", 'needs quotes: mass = "8 t"'),
        ("turn = left  # port", 'needs quotes: turn = "left"'),
        ("ratio = 0,3", 'ratio = "0,3"'),
        ('mass = "8 t', "quote is not closed"),
        ('statement = """open', "quote is not closed"),
        ('mass = "8" t', "one pair of quotes"),
        ("find = [couple]", "inside the brackets needs quotes"),
        ('find = ["a" "b"]', "comma is missing"),
        ('mass: "8 t"', "Put ="),
        ("mass =", "no value"),
        ('turn radius = "8 m"', "_ for a space"),
        ("[given", "heading"),
        ("some words", "comment begins"),
        ('title = "again"', "set already"),
        ("a = " + "[" * 100_000, "limit of 50"),
        ("a" + ".a" * 100_000 + " = 1", "limit of 50"),
    ],
    ids=lambda each: each[:20],
)
def test_a_broken_line_gets_its_number_and_a_likely_fix(line, advice):
    with pytest.raises(TutorError, match=r"^file, line 3: ") as refusal:
        parse_table(f'title = "x"\n\n{line}\nlast = 1\n', "file")
    assert advice in refusal.value.message


def test_a_markdown_fence_is_ignored():
    assert parse_table("```toml\na = 1\n```\n", "file") == {"a": 1}


def test_a_number_too_long_for_python():
    with pytest.raises(TutorError, match="too many digits"):
        parse_table("a = " + "9" * 5000, "file")


@SEEDED
@given(st.text(alphabet="ab \"'\\\n#[]{}.,=“”‘’é", max_size=12))
def test_strict_toml_keeps_its_meaning(value):
    text = f"a = {json.dumps(value, ensure_ascii=False)} # it's\nb = ['', \"\"]"
    assert parse_table(text, "file") == tomllib.loads(text)


@SEEDED
@given(st.text(max_size=30) | st.text(alphabet="ab1 \"'\\\n\r#[]{}.,=“”‘’$", max_size=20).map("a = ".__add__))
def test_any_text_gives_a_table_or_a_refusal(text):
    try:
        assert isinstance(parse_table(text, "file"), dict)
    except TutorError as refusal:
        assert refusal.message.startswith("file, line")
