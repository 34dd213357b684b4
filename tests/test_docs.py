"""The manual's commands and examples run as they are shown."""

import doctest
import re
import runpy
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

import tutor
from tutor.cli import tutor as command_line

ROOT = Path(__file__).parents[1]
PAGES = {
    str(path.relative_to(ROOT).as_posix()): path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
}
# These pages build on files of their own, and the tests of their subjects run them.
RUN_ELSEWHERE = {"docs/writing-a-topic.md", "docs/marking.md", "docs/lecturers.md", "docs/exams.md"}
RUN_HERE = sorted(PAGES.keys() - RUN_ELSEWHERE)


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", PAGES[page].read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    return [text for language, text in found if language in languages]


def commands(page):
    """Each with the output that the page shows for it, if any."""
    for block in blocks(page, "", "sh", "console"):
        if block.startswith("$ "):
            command, _, output = block[2:].partition("\n")
            yield pytest.param(command, output, id=command[:70])
        else:
            yield from (pytest.param(row, None, id=row[:70]) for row in block.splitlines() if row.startswith("tutor "))


def run(command, **settings):
    return CliRunner().invoke(command_line, shlex.split(command, comments=True)[1:], catch_exceptions=False, **settings)


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(("command", "output"), [one for page in RUN_HERE for one in commands(page)])
def test_command_runs(command, output, request):
    if ".pdf" in command:
        request.getfixturevalue("documents_extra")
    result = run(command)
    assert result.exit_code == ("--answer" in command), result.output
    if written := re.search(r" -o (\S+)", command):
        assert Path(written[1]).stat().st_size > 1000
    else:
        assert result.stdout.strip() and output in (None, result.stdout)


def test_the_students_working_gets_the_verdict_shown():
    working, verdict = blocks("docs/students.md", "text")
    assert verdict in run("tutor explain flywheel/multicylinder-areas --working -", input=working).stdout


@pytest.mark.parametrize("page", ["README.md", "docs/students.md", "docs/variants.md"])
def test_python_example_runs(page, capsys):
    Path("example.py").write_text("\n".join(blocks(page, "python")), encoding="utf-8")
    runpy.run_path("example.py")
    assert "kN" in capsys.readouterr().out


def test_python_transcript_is_true():
    transcript = doctest.DocTestParser().get_doctest("".join(blocks("docs/derivations.md", "pycon")), {}, "", None, 0)
    failed, tried = doctest.DocTestRunner().run(transcript)
    assert tried and not failed


def test_problem_files_solve():
    simple, in_parts = blocks("docs/files.md", "toml")
    Path("simple.toml").write_text(simple, encoding="utf-8")
    Path("parts.toml").write_text(in_parts, encoding="utf-8")
    assert tutor.solve("simple.toml")["couple"].text == "201.1 kN·m"
    assert tutor.solve("parts.toml")["b.turn_radius"].si == pytest.approx(100 * 54 / 36, rel=1e-5)


def test_the_vary_table_keeps_to_its_ranges():
    Path("ship.toml").write_text(
        run("tutor bank gyroscope/ship-steering-and-pitching").stdout.partition("[vary]")[0]
        + blocks("docs/variants.md", "toml")[0],
        encoding="utf-8",
    )
    variants = list(tutor.variants("ship.toml", 10))
    assert len(variants) == 10 and all(one.solve()["a.couple"].si < 80e3 for one in variants)


def test_topic_reference_is_current():
    made = runpy.run_path(str(ROOT / "docs/make_reference.py"))["pages"]()
    stale = [path for path, text in made.items() if PAGES[f"docs/{path}"].read_text(encoding="utf-8") != text]
    assert stale == [], "Run python docs/make_reference.py"


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", PAGES[page].read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r'(?:\]\(|src=")(?!https:|#)([^)"#]+)', prose)
    assert [target for target in targets if not (PAGES[page].parent / target).exists()] == []
