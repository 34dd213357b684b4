"""What an explanation is made of. Each kind of note is set by one macro of the templates."""

from typing import Literal, NamedTuple

from tutor.model.document import Part
from tutor.model.steps import Content, Step


class Note(NamedTuple):
    kind: Literal["heading", "paragraph", "labelled", "content", "step", "working"]
    body: str | Content | Step | Part
    label: str = ""


def heading(text: str) -> Note:
    return Note("heading", text)


def paragraph(text: str, label: str = "") -> Note:
    return Note("paragraph", text, label)


def content(body: Content) -> Note:
    return Note("content", body)


def verbatim(text: str) -> str:
    """A student's own text as prose, in which a dollar sign would otherwise start mathematics."""
    return text.replace("$", "\\$")


def counted(count: int) -> str:
    words = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
    return words[count] if count < len(words) else str(count)
