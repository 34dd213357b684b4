"""The output formats."""

from pathlib import Path
from typing import NamedTuple

from tutor.errors import TutorError, listing, quoted, suggestion
from tutor.render.job import ImageKind


class Format(NamedTuple):
    endings: tuple[str, ...]
    language: str  # its folder of templates
    image_kind: ImageKind | None = None
    images_beside: bool = False  # in files of their own, so only when the document is itself written to a file
    is_binary: bool = False


FORMATS = {
    "text": Format((".txt", ".text"), "text"),
    "latex": Format((".tex",), "latex", "pdf", images_beside=True),
    "html": Format((".html", ".htm"), "html", "svg"),
    "markdown": Format((".md", ".markdown"), "markdown", "png", images_beside=True),
    "json": Format((".json",), ""),
    "pdf": Format((".pdf",), "typst", "svg", is_binary=True),
    "docx": Format((".docx",), "markdown", "png", is_binary=True),
}


def format_named(name: str) -> Format:
    if name not in FORMATS:
        choices = listing(FORMATS, "or")
        raise TutorError("input", f"There is no format {quoted(name)}.{suggestion(name, FORMATS)} Use {choices}.")
    return FORMATS[name]


def format_for(path: Path, asked: str | None = None) -> str:
    """The format that a file's ending stands for. One that is asked for must not contradict it."""
    ending = path.suffix.lower()
    implied = next((name for name, format in FORMATS.items() if ending in format.endings), None)
    if asked is None:
        if implied is None:
            endings = listing((format.endings[0] for format in FORMATS.values()), "or")
            raise TutorError("input", f"The name {path} gives no format. End it with {endings}, or use --format.")
        return implied
    wanted = format_named(asked)
    if implied not in (asked, None) and (implied != "text" or wanted.is_binary):
        raise TutorError("input", f"{path} names a {implied} file, not {asked}. End it with {wanted.endings[0]}.")
    return asked
