"""The names of sets, and of the files that hold papers."""

import re
import unicodedata
from collections.abc import Iterable
from hashlib import sha256

_LONGEST = 60
_DEVICES = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])", re.IGNORECASE)  # Windows has no such files
_NUMERALS = {"M": 1000, "CM": 900, "D": 500, "CD": 400, "C": 100, "XC": 90, "L": 50, "XL": 40, "X": 10, "IX": 9}
_NUMERALS |= {"V": 5, "IV": 4, "I": 1}


def roman(number: int) -> str:
    text = ""
    for numeral, worth in _NUMERALS.items():
        count, number = divmod(number, worth)
        text += numeral * count
    return text


def file_names(ids: Iterable[str], in_use: Iterable[str]) -> dict[str, str]:
    """Each as like its id as any file system allows, and no two alike even in lower case."""
    taken = {name.lower() for name in in_use}
    return {id: _free(id, taken) for id in sorted(ids, key=lambda id: (_plain(id) != id, id))}


def _plain(id: str) -> str:
    unaccented = "".join(char for char in unicodedata.normalize("NFKD", id) if not unicodedata.combining(char))
    return re.sub(r"[^A-Za-z0-9_-]+", "-", unaccented).strip("-")[:_LONGEST]


def _free(id: str, taken: set[str]) -> str:
    name = _plain(id)
    base, salt = name or "id", id
    while not name or name.lower() in taken or _DEVICES.fullmatch(name):
        salt = sha256(salt.encode("utf-8", "replace")).hexdigest()
        name = f"{base}-{salt[:8]}"
    taken.add(name.lower())
    return name
