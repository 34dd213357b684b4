"""Worked solutions for Dynamics of Machinery, for whichever quantity is unknown."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from tutor.errors import TutorError

if TYPE_CHECKING:
    from tutor.api import Problem, Solution, load, solve

__version__ = "0.1.0"
__all__ = ["Problem", "Solution", "TutorError", "__version__", "load", "solve"]

# Each name is imported when it is first used, so that `tutor --help` starts at once.
_HOMES = {
    "Problem": "tutor.api",
    "Solution": "tutor.api",
    "load": "tutor.api",
    "solve": "tutor.api",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'tutor' has no attribute {name!r}")
    globals()[name] = value = getattr(import_module(_HOMES[name]), name)
    return value
