"""A problem as it is set before a class, in a handout or on a paper."""

from tutor.api import Problem
from tutor.api.parts import solve_parts
from tutor.exams.variants import Variant
from tutor.exams.variants.slots import blank_form
from tutor.model.digits import FIGURES


def as_written(problem: Problem) -> Variant:
    """With its own numbers, but in the form of a variant: every given is text, and every unknown is named."""
    parts = solve_parts(problem, FIGURES)
    blank = blank_form(problem, parts)
    return Variant(blank, tuple(one._replace(part=part) for one, part in zip(parts, blank.parts, strict=True)))
