import subprocess
import sys

import pytest

from tests.render.samples import FIGURE, HARTNELL, SHIP
from tutor.errors import TutorError
from tutor.render import Page, render, save

ENDINGS = {"text": "txt", "latex": "tex", "html": "html", "markdown": "md", "pdf": "typ"}
SHEET = """{% import "macros.ENDING" as show %}
{{ show.heading(title) }}{{ show.labelled("Name", name | plain) }}
{{ show.problem(problem, "Q1") }}{{ show.new_page() }}{{ show.heading("Key", 2) }}
{{ show.step(step, 1, marks=2, why=true) }}
"""


def in_its_own_delimiters(template, format):
    for ours, latex in {"{%": "<%", "%}": "%>", "{{": "<<", "}}": ">>"}.items() if format == "latex" else ():
        template = template.replace(ours, latex)
    return template


@pytest.mark.parametrize("format", ENDINGS)
def test_a_new_kind_of_document_is_one_template_of_the_same_macros(format, tmp_path, request):
    ending = ENDINGS[format]
    (tmp_path / f"sheet.{ending}").write_text(in_its_own_delimiters(SHEET.replace("ENDING", ending), format))
    (tmp_path / f"letterhead.{ending}").write_text("Hill College\n")
    question = HARTNELL._replace(parts=tuple(part._replace(working=None, written_answer="") for part in HARTNELL.parts))
    step = SHIP.parts[0].working.steps[0]._replace(why="The mass acts at one radius.")
    page = Page("sheet", {"title": "Quiz", "footer": "Set II", "name": "Ana", "problem": question, "step": step})
    path = tmp_path / "out"
    if format == "pdf":
        request.getfixturevalue("documents_extra")
    page.save(path, format, templates=tmp_path)
    if format == "latex":
        path = request.getfixturevalue("compile_latex")(path.read_text(encoding="utf-8"))
    printed = request.getfixturevalue("pdf_text")(path) if format in ("latex", "pdf") else path.read_text("utf-8")
    wanted = ["Hill College", "Quiz", "Ana", "Q1", "What is hunting?", "6 marks", "2 marks", "one radius", "Set II"]
    assert [text for text in wanted if text not in printed] == []
    assert "Given" not in printed


def test_a_frame_can_wrap_ours(tmp_path):
    (tmp_path / "text").mkdir()
    (tmp_path / "text" / "frame.txt").write_text('Draft\n{% include "tutor/frame.txt" %}')
    assert render(SHIP, "text", templates=tmp_path) == "Draft\n" + render(SHIP, "text")


@pytest.mark.usefixtures("documents_extra")
def test_a_letterhead_may_use_an_image_from_its_folder(tmp_path):
    (tmp_path / "crest.png").write_bytes(FIGURE.image("png"))
    (tmp_path / "letterhead.typ").write_text('#image("crest.png")\n')
    save(SHIP, tmp_path / "ship.pdf", templates=tmp_path)
    assert b"/Image" in (tmp_path / "ship.pdf").read_bytes()


@pytest.mark.parametrize(
    ("template", "message"),
    [
        (b"\n{% if %}", r"letterhead\.html, line 2"),
        (b"{{ college }}", "line 1: 'college' is undefined"),
        (b'{% include "crest.html" %}', r"no template crest\.html"),
        (b"caf\xe9", "Save it as UTF-8"),
    ],
)
def test_a_fault_in_a_users_template_is_located(template, message, tmp_path):
    (tmp_path / "letterhead.html").write_bytes(template)
    with pytest.raises(TutorError, match=message):
        render(SHIP, "html", templates=tmp_path)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("a.doc", {}, "gives no format"),
        ("a.pdf", {"format": "latex"}, r"End it with \.tex"),
        ("a.tex", {"format": "latx"}, "Did you mean latex"),
    ],
)
def test_an_unclear_format_is_refused(name, options, message, tmp_path):
    with pytest.raises(TutorError, match=message):
        save(SHIP, tmp_path / name, **options)


def test_a_missing_folder_of_templates_is_refused(tmp_path):
    with pytest.raises(TutorError, match="no folder of templates"):
        render(SHIP, "text", templates=tmp_path / "absent")


def test_importing_it_loads_nothing_heavy():
    script = "import sys, tutor.render; print(*{'jinja2', 'latex2mathml', 'typst', 'matplotlib'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.strip() == b""
