"""Markdown that GitHub and pandoc read alike."""

import re

from tutor.render.maths.alphabet import WIDE_SIGNS
from tutor.render.maths.printer import BREAK
from tutor.render.notations.typeset import Typeset, chunks, continues

_SHORT = 120
_MARKUP = re.compile(r"[\\`*_{}\[\]<>#|$~^&@]|^[-+=:%]|(?<=-)-")
_LIST_LABEL = re.compile(r"^(\(?(?:\d+|[A-Za-z]|[ivxlc]+|[IVXLC]+))([.)])(?= |$)")

# GitHub reads Markdown's own escapes and emphasis inside mathematics too, so those signs are spelt another way.
_IN_MATHS = {r"\,": " ", r"\:": "\\ ", r"\;": "\\ ", r"\!": "", "<": r"\lt ", ">": r"\gt ", "|": r"\vert "}
_IN_MATHS |= {f"\\{sign}": rf"\text{{{wide}}}" for sign, wide in WIDE_SIGNS.items()}
_RESPELT = re.compile("|".join(map(re.escape, _IN_MATHS)))
_GAP_THAT_MATTERS = re.compile(r"(?<=\d)(?<!\^\d)\\,|\\,(?=\\mathrm|\\text)|\\mathrm\{[^{}]*\}")
_MAY_OPEN_EMPHASIS = re.compile(r"(?<![A-Za-z0-9])_")


class Markdown(Typeset):
    ending, space, gap = ".md", " ", "\u2002 "

    def escape(self, text: str) -> str:
        return _LIST_LABEL.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", text))

    def inline(self, latex: str) -> str:
        return _between_dollars(latex.replace(BREAK, ""))

    def displayed(self, runs: list[str]) -> str:
        parts = [part.replace(r"\frac", r"\dfrac") for run in runs for part in chunks(run, _SHORT)]
        return " ".join(_between_dollars(part) for part in _gathered(parts))


def _gathered(parts: list[str]) -> list[str]:
    """Parts joined into formulas that are short enough to fit on a line, since GitHub breaks none."""
    formulas: list[str] = []
    for part in parts:
        if formulas and len(formulas[-1] + part) <= _SHORT and not formulas[-1].endswith(r"\%"):
            formulas[-1] += f" {part.lstrip()}"
        else:
            formulas.append("{}" * continues(part) + part)
    return formulas


def _between_dollars(latex: str) -> str:
    ending = re.search(r"(?<=\d)\\,\\%(,?)$", latex)
    if ending:
        return f"{_between_dollars(latex[: ending.start()])}\xa0%{ending[1]}"
    latex = _GAP_THAT_MATTERS.sub(lambda found: found[0].replace(r"\,", "\\ "), latex)
    latex = _MAY_OPEN_EMPHASIS.sub(" _ ", _RESPELT.sub(lambda sign: _IN_MATHS[sign[0]], latex)).strip(" ")
    return f"${latex} {{}}$" if latex.endswith("\\") or not latex else f"${latex}$"


NOTATION = Markdown()
