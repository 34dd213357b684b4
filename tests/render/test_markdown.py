import json
import re

import pytest

from tests.render.samples import FLYWHEEL, FORMULAS, MARKUP, SOLUTIONS, document
from tutor.render import render, save

READERS = pytest.mark.parametrize("reader", ["gfm", "markdown-smart"])


def read_by_pandoc(markdown, reader, writer):
    import pypandoc

    return pypandoc.convert_text(markdown, writer, reader, verify_format=False)


@READERS
@pytest.mark.usefixtures("documents_extra")
def test_markup_stays_text(reader):
    texts = [*MARKUP, "1. not a list", "- nor this", "# nor a heading", "(a) nor this", "---"]
    markdown = render(document(title="", statement="\n\n".join(texts)), "markdown")
    blocks = json.loads(read_by_pandoc(markdown, reader, "json"))["blocks"]
    assert {word["t"] for block in blocks for word in block["c"]} == {"Str", "Space"}
    assert ["".join(word.get("c", " ") for word in block["c"]) for block in blocks] == texts


@READERS
@pytest.mark.usefixtures("documents_extra")
def test_pandoc_finds_the_steps_the_table_and_the_mathematics(reader):
    html = read_by_pandoc(render(FLYWHEEL, "markdown"), reader, "html")
    assert (html.count("<ol"), html.count("<li>"), html.count("<table")) == (1, 4, 1)


@pytest.mark.parametrize("solution", [*SOLUTIONS.values(), document(FORMULAS)], ids=[*SOLUTIONS, "formulas"])
def test_mathematics_holds_nothing_that_github_would_read_as_markdown(solution):
    formulas = re.findall(r"\$([^$]+)\$", render(solution, "markdown"))
    assert formulas
    assert [one for one in formulas if re.search(r"\\[^A-Za-z ]|[*|<>]|[^\w ]_|^ | $", one)] == []


def test_images_go_beside_the_file(tmp_path):
    twice = FLYWHEEL._replace(parts=FLYWHEEL.parts * 2)
    save(twice, tmp_path / "wheel.md")
    names = re.findall(r"!\[.*\]\((.*)\)", (tmp_path / "wheel.md").read_text(encoding="utf-8"))
    assert names == ["wheel-turning-moment.png", "wheel-turning-moment-2.png"]
    assert all((tmp_path / name).read_bytes().startswith(b"\x89PNG") for name in names)
