"""Writes a solved problem out as steps."""

from tutor.solver.writing.working import write

__all__ = ["write"]
