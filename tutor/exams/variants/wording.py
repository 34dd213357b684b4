"""Words a problem afresh, once its own statement no longer fits what it gives and asks."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from tutor.api.parts import SolvedPart, givens_of, known_name, reference
from tutor.errors import listing, sentence_case
from tutor.exams.variants.family import Variant
from tutor.exams.variants.slots import quantity_in
from tutor.solver.solve import Solved
from tutor.solver.writing import write


def reworded(variant: Variant) -> Variant:
    """It names every given and assumption, and never prints a result that an earlier part asks for."""
    problem, parts = variant
    numeric = [(part, solved) for part, solved in parts if solved]
    clauses = {part.letter: _clauses(givens_of(problem, part), solved) for part, solved in numeric}
    first, *rest = clauses.values()
    common = [one for one in first if all(one in own for own in rest)] if problem.parts[0].letter else []
    statements = {}
    for part, solved in numeric:
        working = write(solved)
        own = _sentences([clause for clause in clauses[part.letter] if clause not in common])
        statements[part.letter] = _prose([*own, working.given_words, *working.assumptions, f"find {working.find}"])
    title = numeric[0][1].request.topic.title
    shared = statements.pop("", _prose(_sentences(common)))
    own_words = tuple(replace(part, statement=statements.get(part.letter, part.statement)) for part in problem.parts)
    solved_parts = tuple(SolvedPart(part, old.solved) for part, old in zip(own_words, parts, strict=True))
    return Variant(replace(problem, title=title, statement=shared, parts=own_words), solved_parts)


def _clauses(given: dict[str, object], solved: Solved) -> list[str]:
    topic, clauses = solved.request.topic, []
    for typed, text in given.items():
        name, taken = known_name(topic, typed), reference(text)
        if name not in topic.options:
            name = name if name in solved.request.given else topic.twin(name)
            value = f"as found in part ({taken[0]})" if taken else solved.request.given[name].text
            clauses.append(f"the {quantity_in(solved, name).meaning} is {value}")
    return clauses


def _sentences(clauses: Sequence[str]) -> list[str]:
    return [listing(clauses[start : start + 3]) for start in range(0, len(clauses), 3)]


def _prose(sentences: Iterable[str]) -> str:
    return " ".join(f"{sentence_case(text).removesuffix('.')}." for text in sentences if text)
