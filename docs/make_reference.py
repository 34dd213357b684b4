"""Writes topics.md, beside this file, from the models: python docs/make_reference.py"""

from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from tutor.api.reference import describe
from tutor.topics import topic_named, topic_names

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
    return f"[{name.partition('.')[2]}](#{name.replace('.', '')})"


def reference() -> str:
    units = groupby(topic_names(), lambda name: name.partition(".")[0])
    contents = "".join(f"- **{unit}**: {', '.join(map(link, names))}\n" for unit, names in units)
    return f"{INTRODUCTION}\n{contents}\n{''.join(map(section, topic_names()))}".rstrip() + "\n"


if __name__ == "__main__":
    Path(__file__).with_name("topics.md").write_text(reference(), encoding="utf-8")
