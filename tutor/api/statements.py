"""A problem's wording: the givens put into its statement, or a statement written from them."""

import re
from collections.abc import Sequence

from tutor.api.parts import SolvedPart, in_part, known_name
from tutor.errors import TutorError, listing, quoted, sentence_case, suggestion
from tutor.model.document import Working
from tutor.model.problem import Problem
from tutor.model.values import Word
from tutor.solver.solve import Solved

_PLACEHOLDER = re.compile(r"\{\{\s*([^{}]{1,80}?)\s*\}\}")
_MATHS_OR_PLACEHOLDER = re.compile(rf"(?<![_^}}])(?<!\\frac)(?<!\\sqrt){_PLACEHOLDER.pattern}")


def placeholders(statement: str) -> list[str]:
    return _MATHS_OR_PLACEHOLDER.findall(statement)


def filled(statement: str, problem: Problem, parts: Sequence[SolvedPart], own: str | None = None) -> str:
    """Each `{{ name }}` becomes that given. `own` is the letter of the part whose statement this is."""

    def given(match: re.Match[str]) -> str:
        letter, typed = in_part(problem, match[1])
        looked_in = [one for one in parts if one.solved and letter in ("", one.part.letter)]
        # A part's own value comes first for its own statement, and last for the shared one.
        looked_in.sort(key=lambda one: one.part.letter != own if own else _overrides(one, typed))
        for _, solved in looked_in:
            assert solved is not None
            topic, values = solved.request.topic, solved.request.given
            name = known_name(topic, typed)
            for candidate in (name, *([topic.weight_of(name)] if name not in topic.options else [])) if name else ():
                if candidate in values and (candidate == name or getattr(values[candidate], "is_weight", False)):
                    text = values[candidate].text
                    return text.removesuffix(".") if statement.startswith(".", match.end()) else text
        names = [name for one in looked_in if one.solved for name in one.solved.request.given]
        message = f"The statement has {quoted(match[0])}, but there is no such given.{suggestion(typed, names)}"
        raise TutorError("input", f"{problem.source}: {message}" if problem.source else message)

    return _MATHS_OR_PLACEHOLDER.sub(given, statement)


def _overrides(one: SolvedPart, typed: str) -> bool:
    assert one.solved is not None
    topic = one.solved.request.topic
    return any(known_name(topic, name) == known_name(topic, typed) for name in one.part.given)


def written(solved: Solved, working: Working) -> str:
    """Names each given in words, so that the symbols of the solution are all explained."""
    model, topic = solved.plan.model, solved.request.topic
    clauses = [
        f"the {(model.quantities.get(name) or topic.quantity(name)).meaning} is {value.text}"
        for name, value in solved.request.given.items()
        if not isinstance(value, Word)
    ]
    sentences = [listing(clauses[start : start + 3]) for start in range(0, len(clauses), 3)]
    sentences += [working.given_words] if working.given_words else []
    return " ".join(f"{sentence_case(text).removesuffix('.')}." for text in [*sentences, f"find {working.find}"])
