"""Which columns hold the id and the name, by what registries and course sites call them."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

_NUMBER = "(?:id|no|nr|num|number|code)"
# Best first. A plain "No." is left out: it is usually the place in the list.
_IDS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"students?{_NUMBER}{{1,2}}|sisuserid",
        r"ids?|id(?:no|nr|num|number)|identifier",
        rf"(?:university|univ|exam|class|student)?roll{_NUMBER}?",
        rf"(?:reg|regd|regn|register|registration|enroll?(?:ment)?|matric|matriculation){_NUMBER}?",
        rf"(?:candidate|admission|index|seat|exam|entry|hallticket|ht|university|user|orgdefined){_NUMBER}",
        r"sid|uid|usn|prn|nim|matrikel(?:nr|nummer)?|matricul[ae]|matricola|numeroetudiant|学号|学籍番号|학번",
    )
)
_STAND_INS = tuple(map(re.compile, ("username|login|netid", "student|candidate", "email(?:address)?")))
_WHOLE = re.compile(
    r"(?:students?|candidates?|full|studentfull)?names?|nameof(?:the)?(?:student|candidate)|student|candidate"
    r"|nom|nombre|nome|naam|nama|имя|фио|姓名|氏名|이름"
)
_GIVEN = re.compile(r"(?:student)?(?:first|given|fore)(?:names?)?|vorname|prenom")
_MIDDLE = re.compile(r"middle(?:names?|initial)?")
_FAMILY = re.compile(r"(?:student)?(?:last|family|sur)(?:names?)?|nachname|apellidos?|cognome|фамилия")
_BARE_NAME = ("name", "nom", "nombre", "nome", "имя")


class Columns(NamedTuple):
    id: int
    names: tuple[int, ...] = ()  # to be joined in this order
    other_ids: tuple[int, ...] = ()
    details: tuple[int, ...] = ()  # every column that only says who the student is


def folded(heading: str) -> str:
    """Its letters and digits alone, in lower case and without accents."""
    letters = unicodedata.normalize("NFKD", heading[:200].replace("#", "no").casefold())
    return unicodedata.normalize("NFC", "".join(char for char in letters if char.isalnum()))


def student_columns(texts: Mapping[int, str]) -> Columns | None:
    """The columns that say who a row is about, if these texts are a row of headings."""
    words = {column: folded(text) for column, text in texts.items()}

    def headed(*patterns: re.Pattern[str]) -> list[int]:
        return [column for pattern in patterns for column, word in words.items() if pattern.fullmatch(word)]

    ids, stand_ins = headed(*_IDS), headed(*_STAND_INS)
    if not ids and not stand_ins:
        return None
    chosen = (ids or stand_ins)[0]
    whole = [column for column in headed(_WHOLE) if column != chosen]
    whole.sort(key=lambda column: column in stand_ins)
    given, middle, family = headed(_GIVEN)[:1], headed(_MIDDLE)[:1], headed(_FAMILY)[:1]
    if given and family:
        names = given + middle + family
    elif whole and words[whole[0]] in _BARE_NAME:  # "Name" beside "Surname" is the other half
        names = (given or whole[:1]) + middle + (whole[:1] if given else family) if given or family else whole[:1]
    else:
        names = whole[:1] or given + middle + family
    return Columns(chosen, tuple(names), tuple(ids[1:]), (*ids, *stand_ins, *whole, *given, *middle, *family))
