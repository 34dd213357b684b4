"""The text of a CSV file, which Excel saves in the code page of the user's country without saying which."""

import codecs
import re
import unicodedata
from itertools import pairwise

from tutor.errors import TutorError, quoted
from tutor.reading.files import text_of

_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1254": "Turkish",
    "cp1257": "Baltic",
    "mac_roman": "Macintosh",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "gbk": "Simplified Chinese",
    "cp949": "Korean",
    "cp950": "Traditional Chinese",
}
_FIELD = re.compile(rb'[^,;\t\r\n"]+')
_SIGNS = "’‘“”–—°·±×²³µ½\xa0"


def decoded(data: bytes, name: str) -> tuple[str, tuple[str, ...]]:
    """The text, and a warning if its code page had to be guessed."""
    if data.startswith(_MARKS) or b"\0" in data or _read_as(data, "utf-8") is not None:
        return text_of(data, name), ()
    _refuse_mixture(data, name)
    foreign = (match[0] for match in _FIELD.finditer(data) if not match[0].isascii())
    sample = b"\n".join(field for _, field in zip(range(300), foreign, strict=False) if len(field) < 300)
    for page in _likeliest(sample):
        if (text := _read_as(data, page)) is not None:
            example = quoted(sample.decode(page, "replace").partition("\n")[0].strip())
            warning = (
                f"{name} does not say how its letters are encoded, and was read as {_CODE_PAGES[page]}. "
                f"If {example} is misspelt, save it as xlsx or as CSV UTF-8."
            )
            return text_of(text.encode(), name), (warning,)
    raise TutorError("input", f"{name} is not text in any known encoding. Save it as xlsx or as CSV UTF-8.")


def _refuse_mixture(data: bytes, name: str) -> None:
    """UTF-8 with a few stray bytes must not be read as a code page, which would spoil every sound name in it."""
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - stray
    if sound >= 2 * stray:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        message = f"{name} is UTF-8, but line {line} has a letter in another encoding. Type that line again."
        raise TutorError("input", message)


def _read_as(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _likeliest(sample: bytes) -> list[str]:
    """Names are too short for letter statistics alone, so those only rank the readings that are spelt like words."""
    oddities = {page: _oddities(text) for page in _CODE_PAGES if (text := _read_as(sample, page)) is not None}
    fewest = min(oddities.values(), default=0)
    best = [page for page, count in oddities.items() if count == fewest]
    if len(best) > 1 and best[0] not in ("cp1252", "cp1250"):
        from charset_normalizer import from_bytes

        match = from_bytes(sample + b"\n", cp_isolation=best).best()
        if match and match.encoding in best:
            best.insert(0, match.encoding)
    return best


def _oddities(text: str) -> int:
    """How often the text does what no name does, such as mixing alphabets or putting a sign inside a word."""
    count = 0
    for word in text.split():
        count += sum(_is_odd_pair(first, second) for first, second in pairwise(word))
        count += sum(not char.isascii() and _script(char) in ("", "HALFWIDTH") and char not in _SIGNS for char in word)
        accented = "".join("x" if _script(char) == "LATIN" and not char.isascii() else " " for char in word)
        count += accented.count("xxxx") + (len(word) > 1 and " " not in accented)
        count += sum(
            middle in _SIGNS and middle not in "’·–" and before.isalpha() and after.islower()
            for before, middle, after in zip(word, word[1:], word[2:], strict=False)
        )
    return count


def _is_odd_pair(first: str, second: str) -> bool:
    if (first + second).isascii() or not (_script(first) and _script(second)):
        return False
    return _script(first) != _script(second) or (first.islower() and second.isupper())


def _script(char: str) -> str:
    if unicodedata.category(char)[0] not in "LM" or char in "µºª":
        return ""
    script = unicodedata.name(char, "").partition(" ")[0]
    return "CJK" if script.startswith(("HIRAGANA", "KATAKANA")) else script
