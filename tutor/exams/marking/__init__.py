"""Marks a class's answers against exam.json."""

from tutor.exams.marking.marker import mark
from tutor.exams.marking.marking import Marking

__all__ = ["Marking", "mark"]
