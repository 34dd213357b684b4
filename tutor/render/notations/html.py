"""HTML with MathML. A browser never breaks a <math> element, so a formula is given as several."""

import html
import re

from tutor.render.maths.mathml import mathml
from tutor.render.notations.typeset import Typeset, chunks, continues
from tutor.render.prose import with_vectors_tied

_SHORT = 36  # a formula of no more characters than this fits on a phone
_BEFORE_PUNCTUATION = re.compile(r"<math>(?:(?!</math>).)*+</math>[,.;:?)]+")


class Html(Typeset):
    ending, space, gap = ".html", " ", "\u2002 "

    def escape(self, text: str) -> str:
        return html.escape(with_vectors_tied(text, "\xa0"))

    def prose(self, text: str) -> str:
        # A browser would start a row with the comma that follows a formula.
        return _BEFORE_PUNCTUATION.sub(r'<span class="tied">\g<0></span>', super().prose(text))

    def inline(self, latex: str) -> str:
        return _elements(latex, displayed=False)

    def displayed(self, runs: list[str]) -> str:
        return "".join(f'<span class="run">{_elements(run, displayed=True)}</span>' for run in runs)


def _elements(latex: str, *, displayed: bool) -> str:
    parts = chunks(latex, _SHORT)
    return "<wbr/>".join(mathml(part, displayed=displayed, continues=continues(part)) for part in parts if part.strip())


NOTATION = Html()
