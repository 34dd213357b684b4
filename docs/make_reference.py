"""Writes topics.md and the pages under topics/ from the models: python docs/make_reference.py"""

from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from tutor.api.reference import describe
from tutor.topics import topic_named
from tutor.topics.own import built_in

INTRODUCTION = """# Topic reference

Made from the models by `python docs/make_reference.py`. `tutor topics NAME` prints the same for one topic.
A quantity answers to its name in any letter case, and to its symbol in its exact case. Any unit of the right kind
will do; the one shown is typical. Which equations apply depends on the options.
"""


def plain(text: str) -> str:
    return text.replace("*", r"\*")


def table(heading: Sequence[str], rows: Iterable[Sequence[str]], code: Sequence[int]) -> str:
    """`code` lists the columns that are set as code."""
    cells = [[f"`{cell}`" if cell and index in code else plain(cell) for index, cell in enumerate(row)] for row in rows]
    lines = [heading, ["---"] * len(heading), *cells]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines) + "\n" if cells else ""


def section(name: str) -> str:
    topic = topic_named(name)
    sheet = describe(topic)
    return (
        f"## {name}\n\n{topic.title}. {plain(sheet.about)}".rstrip()
        + f"\n\n```sh\n{sheet.example}\n```\n\n"
        + table(("name", "symbol", "unit", "meaning"), sheet.quantities, (0, 1))
        + table(("option", "words"), sheet.options, (0,))
        + table(("relation", "equation"), sheet.equations, (1,))
    )


def link(name: str) -> str:
    unit, _, short = name.partition(".")
    return f"[{short}](topics/{unit}.md#{unit}{short})"


def pages() -> dict[str, str]:
    """The index, and a page for each unit, by their paths from this folder."""
    units = {unit: list(names) for unit, names in groupby(built_in(), lambda name: name.partition(".")[0])}
    index = table(("unit", "topics"), ((unit, ", ".join(map(link, names))) for unit, names in units.items()), ())
    texts = {"topics.md": f"{INTRODUCTION}\n{index}"} | {
        f"topics/{unit}.md": f"# {unit.capitalize()}\n\nPart of the [topic reference](../topics.md).\n\n"
        + "".join(map(section, names))
        for unit, names in units.items()
    }
    return {path: text.rstrip() + "\n" for path, text in texts.items()}


if __name__ == "__main__":
    (Path(__file__).parent / "topics").mkdir(exist_ok=True)
    for path, text in pages().items():
        (Path(__file__).parent / path).write_text(text, encoding="utf-8")
