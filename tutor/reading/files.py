"""Text files in the encodings that editors and spreadsheets save them in."""

import codecs
import re
from pathlib import Path

from tutor.errors import TutorError, suggestion

# UTF-32's marks begin with UTF-16's, so they come first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Not Windows-1252: a whole word of accented letters is another alphabet, and Ã© is UTF-8 in a damaged file.
_MISREAD = re.compile(rb"[\xa1-\xff]{4}|[\xc0-\xff]{3}|[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
_DOCUMENTS = (b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0")


def read_text(path: Path, limit: int = 1_000_000) -> str:
    """The file's text, with "\\n" for every line end. `limit` is in bytes."""
    return text_of(read_bytes(path, limit), str(path))


def text_of(data: bytes, name: str) -> str:
    text = None if data.startswith(_DOCUMENTS) else _decoded(data)
    if text is None or "\0" in text:
        raise TutorError("input", f"{name} is not plain text in one known encoding. Save it as plain text in UTF-8.")
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.is_dir():
            raise TutorError("input", f"{path} is a folder. Name a file in it.")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise TutorError("input", f"There is no file {path}.{suggestion(path.name, _neighbours(path))}") from None
    except (OSError, ValueError) as error:
        raise TutorError("input", f"{path} cannot be read: {getattr(error, 'strerror', None) or error}.") from None
    if len(data) > limit:
        raise TutorError("input", f"{path} is larger than the limit of {limit / 1e6:g} MB.")
    return data


def _neighbours(path: Path) -> list[str]:
    try:
        return sorted(each.name for each in path.parent.iterdir() if each.is_file())
    except OSError:
        return []


def _decoded(data: bytes) -> str | None:
    for encoding in _encodings(data):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    return None


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Unmarked UTF-16 shows itself by the zero byte beside each Latin letter.
    if data.count(0) > len(data) / 4:
        return ("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be",)
    return ("utf-8",) if _MISREAD.search(data) else ("utf-8", "cp1252")
