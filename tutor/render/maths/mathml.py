"""MathML from LaTeX, mended where browsers and latex2mathml do not meet."""

import html
import re
from functools import lru_cache
from itertools import pairwise
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element

from tutor.render.maths.alphabet import FUNCTION_NAMES, GREEK

_FUNCTION = rf"\\(?:{'|'.join(FUNCTION_NAMES)})(?![a-z])"
_FUNCTION_AFTER_FACTOR = re.compile(rf"(\\[A-Za-z]+|[\w)}}]) *(?={_FUNCTION})")
_FUNCTION_BEFORE_FACTOR = re.compile(rf"({_FUNCTION}(?:\^\{{[^{{}}]*\}}|\^\w)?+) *+(?!\(|\\left|[_^}}]|$)")
_ROMAN = re.compile(r"\\mathrm(\{[^{}]*\})")
_ALREADY_RAISED = ("′", "″", "‴", "∘")
_UPRIGHT = frozenset(letter for letter in GREEK.values() if letter.isupper())


@lru_cache(maxsize=4096)
def mathml(latex: str, *, displayed: bool = False, continues: bool = False) -> str:
    """One <math> element. When it `continues` a formula, its first sign is spaced as one between two terms."""
    latex = _with_function_spacing(latex).replace(r"\operatorname", r"\text")
    root = convert_to_element(_ROMAN.sub(_as_text, latex))
    root.attrib = {"displaystyle": "true"} if displayed else {}
    for element in root.iter():
        # latex2mathml leaves character references in its text, and does not escape the text around them.
        element.text = html.unescape(element.text or "")
    for element in reversed(list(root.iter())):
        _mend(element)
    if continues and len(root[0]) and root[0][0].tag == "mo":
        root[0][0].set("form", "infix")
        if all(one.tag in ("mtext", "mspace") for one in root[0][1:]):
            root[0].append(Element("mi"))  # or a browser takes the sign and the words for one operator
    return tostring(root, encoding="unicode", short_empty_elements=False)


def _with_function_spacing(latex: str) -> str:
    """TeX parts a function's name from its neighbours by itself; MathML has to be told."""
    latex = _FUNCTION_AFTER_FACTOR.sub(_spaced_if_factor, latex)
    return _FUNCTION_BEFORE_FACTOR.sub(r"\1\\,", latex)


def _spaced_if_factor(match: re.Match[str]) -> str:
    is_factor = not match[1].startswith("\\") or match[1][1:] in GREEK
    return match[1] + r"\," if is_factor else match[0]


def _as_text(roman: re.Match[str]) -> str:
    """latex2mathml would leave a unit of one letter in italics, and space out the stops of r.p.m."""
    return re.sub(r"(?<![\\A-Za-z^_])[A-Za-z][A-Za-z.]*", r"\\text{\g<0>}", roman[1])


def _mend(element: Element) -> None:
    text = element.text or ""
    if element.tag == "mi" and text in _UPRIGHT:
        element.set("mathvariant", "normal")
    elif element.tag == "mo" and (text in FUNCTION_NAMES or text == "/"):
        element.attrib |= {"lspace": "0", "rspace": "0"}
    elif element.tag in ("msup", "msubsup") and "".join(element[-1].itertext()) in _ALREADY_RAISED:
        _lower_last(element)
    elif element.tag == "msup" and element[0].tag == "mrow" and [child.tag for child in element[0]] == ["msub"]:
        element.tag, element[:] = "msubsup", [*element[0][0], element[1]]
    for before, sign in pairwise(element):
        follows_operator = before.tag == "mo" and before.text not in (")", "]", "}", "|")
        if element.tag == "mrow" and sign.text in ("−", "+", "±") and follows_operator:
            sign.set("form", "prefix")


def _lower_last(scripted: Element) -> None:
    """A prime or degree sign is drawn high in the font itself, so as a superscript it would float away."""
    base, *subscript, raised = scripted
    marked, sign = Element("mrow"), Element("mtext")
    sign.text = "".join(raised.itertext()).replace("∘", "°")
    marked[:] = [base, sign]
    scripted.tag = "msub" if subscript else "mrow"
    scripted[:] = [marked, *subscript]
