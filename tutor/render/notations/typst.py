"""Typst, from which PDF is made. All text goes in as strings, so none of it can be read as markup."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from tutor.render.maths.syntax import parse
from tutor.render.maths.typst import as_typst, quoted
from tutor.render.notations.typeset import Typeset, chunks, continues, with_breakable_words
from tutor.render.prose import readable

_SHORT = 64  # a formula of no more characters than this is sure to fit on a line


class Typst(Typeset):
    ending, space, gap = ".typ", " ", "#h(1em, weak: true);"

    def escape(self, text: str) -> str:
        breakable = with_breakable_words(text, "\u200b")
        return f"#{quoted(breakable)};" if text else ""

    def inline(self, latex: str) -> str:
        return _equations(latex, "{}")

    def displayed(self, runs: list[str]) -> str:
        return "".join(f"#run[{_equations(run, 'display({})')}];" for run in runs)

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {"string_literal": lambda prose: Markup(quoted(readable(prose)))}


@lru_cache(maxsize=4096)
def _equations(latex: str, style: str) -> str:
    text = ""
    for chunk in chunks(latex, _SHORT):
        equation = "$" + style.format('"" ' * continues(chunk) + as_typst(parse(chunk))) + "$"
        text += f"#fit[{equation}];" if len(chunk) > _SHORT else f"#box[{equation}];"
    return text


NOTATION = Typst()
