"""Words a problem afresh, once its own statement no longer fits what it gives and asks."""

from dataclasses import replace

from tutor.api.parts import SolvedPart
from tutor.api.statements import written
from tutor.exams.variants.family import Variant
from tutor.solver.writing import write


def reworded(variant: Variant) -> Variant:
    problem, parts = variant
    workings = {part.letter: write(solved) for part, solved in parts if solved}
    shared, statements = written(replace(problem, statement=""), parts, workings, assumptions=True)
    title = next(solved.request.topic.title for _, solved in parts if solved)
    own_words = tuple(
        replace(part, statement=statements.get(part.letter, "")) if part.topic else part for part in problem.parts
    )
    solved_parts = tuple(SolvedPart(part, old.solved) for part, old in zip(own_words, parts, strict=True))
    return Variant(replace(problem, title=title, statement=shared, parts=own_words), solved_parts)
