"""The topics. `gyroscope.four-wheeler` is the TOPIC of `gyroscope/four_wheeler.py`; shared blocks begin with `_`."""

from functools import cache
from importlib import import_module
from pathlib import Path

from tutor.errors import TutorError, quoted, suggestion
from tutor.model.topic import Topic


@cache
def _modules() -> dict[str, str]:
    files = Path(__file__).parent.glob("[!_]*/[!_]*.py")
    return {name.replace("_", "-"): name for name in sorted(f"{file.parent.name}.{file.stem}" for file in files)}


def topic_names() -> list[str]:
    return list(_modules())


def topic_named(typed: str) -> Topic:
    """Loads that topic alone."""
    name = typed.strip().lower().replace("_", "-")
    if name not in _modules():
        advice = suggestion(name, topic_names()) or " `tutor topics` lists them."
        raise TutorError("input", f"There is no topic {quoted(typed)}.{advice}")
    topic: Topic = import_module(f"{__name__}.{_modules()[name]}").TOPIC
    return topic
