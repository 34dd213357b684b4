"""Typst, from which PDF is made. All text goes in as strings, so none of it can be read as markup."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from tutor.render.maths.printer import BREAK
from tutor.render.maths.syntax import parse
from tutor.render.maths.typst import as_typst, quoted
from tutor.render.notations.typeset import SHORT, SHORT_INLINE, Typeset, chunks, continues, with_line_breaks
from tutor.render.prose import readable

_UNIT_WITH_A_SLASH = re.compile(r"(?<=\d[ \xa0])([A-Za-z·]{1,6}/[A-Za-z/]{1,5}[²³]?)(?!\w)")


class Typst(Typeset):
    ending, space, gap = ".typ", " ", "#h(1em, weak: true);"

    def escape(self, text: str) -> str:
        return "#box();".join(_strings(part) for part in with_line_breaks(text, BREAK).split(BREAK) if part)

    def inline(self, latex: str) -> str:
        return _equations(latex, "{}", SHORT_INLINE)

    def displayed(self, runs: list[str]) -> str:
        return "".join(f"#run[{_equations(run, 'display({})', SHORT)}];" for run in runs)

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {"string_literal": lambda prose: Markup(quoted(readable(prose)))}


def _strings(text: str) -> str:
    """A unit such as km/h goes in a box, since Typst would end a row at its slash."""
    parts = enumerate(_UNIT_WITH_A_SLASH.split(text))
    return "".join(f"#box({quoted(part)});" if index % 2 else f"#{quoted(part)};" for index, part in parts if part)


@lru_cache(maxsize=4096)
def _equations(latex: str, style: str, longest: int) -> str:
    text = ""
    for chunk in chunks(latex, longest):
        equation = "$" + style.format('"" ' * continues(chunk) + as_typst(parse(chunk))) + "$"
        text += f"#fit[{equation}];" if len(chunk) > longest else f"#box[{equation}];"
    return text


NOTATION = Typst()
