"""One page on which a student practises a problem. All marking is done in the page, so it needs no server."""

import json
import re
from collections.abc import Iterable
from unicodedata import normalize

from tutor.exams.exports.gaps import Gap, gaps_of
from tutor.exams.exports.items import items
from tutor.exams.variants import Variant
from tutor.model.units import unit
from tutor.render import Page

_SYNONYMS = {"N*m": "J", "kN*m": "kJ", "MN*m": "MJ", "MPa": "N/mm^2", "N/mm": "kN/m", "rpm": "rev/min"}


def practice_page(title: str, variants: Iterable[Variant], choices: int = 0) -> Page:
    context = {"title": title, "items": list(items(variants, choices)), "gaps_of": gaps_of, "marking": _marking}
    return Page("practice", context)


def _marking(gap: Gap) -> str:
    """The ranges, and the other units in which the answer may be typed, spelt without their gaps and dots."""
    assert gap.unit and gap.quantity
    kind = gap.quantity.kind
    codes = [kind.si_code, *kind.metric, *kind.imperial]
    known = [*map(unit, codes + [_SYNONYMS[code] for code in codes if code in _SYNONYMS]), gap.unit]
    spellings = ((text, one) for one in known for text in (one.code, normalize("NFKC", one.text)))
    units = {re.sub(r"[ .·*^]", "", text): one.factor / gap.unit.factor for text, one in spellings if text}
    bands = {name: [band[:2] for band in some] for name, some in (("rights", gap.rights), ("wrongs", gap.wrongs))}
    return json.dumps({**bands, "units": units, "unit": gap.unit.text}, ensure_ascii=False, separators=(",", ":"))
