"""A problem as it is set before a class, in a handout or on a paper."""

from tutor.api import Problem
from tutor.api.parts import solve_parts
from tutor.exams.variants import Variant
from tutor.exams.variants.family import would_print_an_answer
from tutor.exams.variants.slots import blank_form
from tutor.exams.variants.wording import reworded
from tutor.model.digits import FIGURES


def as_written(problem: Problem) -> Variant:
    """With its own numbers, and in words that give no earlier part's answer away."""
    parts = solve_parts(problem, FIGURES)
    blank = blank_form(problem, parts)
    variant = Variant(blank, tuple(one._replace(part=part) for one, part in zip(parts, blank.parts, strict=True)))
    return reworded(variant) if would_print_an_answer(problem) else variant
