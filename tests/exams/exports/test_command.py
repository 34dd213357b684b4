import json
import weakref
import zipfile

import pytest
from click.testing import CliRunner

from tests.exams.exports.readers import read_moodle, read_qti
from tests.exams.variants.problems import DISC, SHIP, THEORY, problem
from tutor.cli import tutor
from tutor.exams.exports import Style
from tutor.exams.exports.listing import Listing
from tutor.exams.variants import Variation


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    few = DISC + '[vary]\nspeed = ["500 rpm", "700 rpm"]'
    for name, text in (("ship", SHIP + THEORY), ("disc", DISC), ("few", few)):
        (tmp_path / f"{name}.toml").write_text(text, encoding="utf-8")
    return lambda line: CliRunner().invoke(tutor, ["variants", *line.split()], catch_exceptions=False)


def test_json_is_one_variant_a_line_with_its_choices(run):
    lines = [json.loads(line) for line in run("ship.toml -n 3 --choices 4 --format json").stdout.splitlines()]
    assert len({line["statement"] for line in lines}) == 3
    answer = lines[0]["parts"][0]["answers"]["couple"]
    assert [choice["si"] for choice in answer["choices"] if choice["correct"]] == [answer["si"]]
    assert sum(bool(choice["mistake"] and choice["text"]) for choice in answer["choices"]) == 3


def test_solutions_inline_at_the_end_or_left_out(run):
    inline, end, none = (run(f"disc.toml -n 25 --solutions {where}").stdout for where in ("inline", "end", "none"))
    assert inline.index("Ans.") < inline.index("Variant 2\n")
    assert end.startswith(none)
    assert (inline.count("Ans."), end.count("Ans."), none.count("Ans."), none.count("Variant")) == (25, 25, 0, 25)


def test_with_no_count_a_small_problem_gives_all_that_it_has(run):
    assert run("few.toml").stdout.count("Variant") == 2


@pytest.mark.parametrize(
    ("setting", "name", "values"),
    [("N=650rpm", "speed", {"650 r.p.m."}), ("N=? C=300Nm", "inertia", {"1 kg·m²", "3 kg·m²"})],
)
def test_a_given_that_is_set_or_asked_for_leaves_the_table(run, tmp_path, setting, name, values):
    with (tmp_path / "few.toml").open("a", encoding="utf-8") as file:
        file.write('\ninertia = ["1 kg*m^2", "3 kg*m^2"]')
    lines = run(f"few.toml {setting} --format json").stdout.splitlines()
    assert {json.loads(line)["parts"][0]["given"][name] for line in lines} == values


def test_latex_compiles_with_its_figures(run, tmp_path, compile_latex, pdf_text):
    run("ship.toml -n 2 --choices 3 --solutions end -o ships.tex")
    text = pdf_text(compile_latex(tmp_path / "ships.tex"))
    assert (text.count("Variant 2"), text.count("Key for the gyroscopic couple")) == (2, 2)
    assert list(tmp_path.glob("ships-*.pdf"))


def test_pdf_and_word(run, tmp_path, documents_extra, pdf_text):
    for ending in ("pdf", "docx"):
        assert run(f"ship.toml -n 2 --choices 3 --swap-unknown -o ships.{ending}").exit_code == 0
    assert "Variant 2" in pdf_text(tmp_path / "ships.pdf")
    assert b"Variant 2" in zipfile.ZipFile(tmp_path / "ships.docx").read("word/document.xml")


def test_a_long_document_has_one_frame_and_a_fragment_none(run):
    whole = run("disc.toml -n 45 --format html --no-figures").stdout
    assert (whole.count("<html"), whole.count("<h1>"), whole.count("<h2>"), whole.count("</html>")) == (1, 1, 45, 1)
    assert "documentclass" not in run("disc.toml --format latex --fragment").stdout
    assert run("disc.toml --format markdown").stdout.count("\n## Variant") == 10


def test_the_ending_chooses_a_quiz_format(run, tmp_path):
    for name, read in (("q.xml", read_moodle), ("q.zip", read_qti)):
        run(f"disc.toml -n 4 --no-figures -o {name}")
        assert len(read((tmp_path / name).read_bytes())) == 4
    assert "<script>" in run("disc.toml -n 1 --practice").stdout


def test_a_departments_letterhead_heads_the_document(run, tmp_path):
    (tmp_path / "letterhead.txt").write_text("Mechanical Engineering\n", encoding="utf-8")
    assert run("disc.toml -n 30 --templates .").stdout.count("Mechanical Engineering") == 1


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("few.toml -n 3", "only 2 variants, not 3"),
        ("few.toml -n 3 -o out.tex", "only 2 variants, not 3"),
        ("disc.toml -n 0", "from 1 to 100,000"),
        ("disc.toml -n 100001", "from 1 to 100,000"),
        ("disc.toml --choices 1", "from 2 to 8"),
        ("disc.toml --format qti", "add -o NAME.zip"),
        ("disc.toml --format pdf", "add -o NAME.pdf"),
        ("disc.toml --format moodle -o out.pdf", "End it with .xml"),
        ("disc.toml --practice -o out.pdf", "writes an HTML page"),
        ("disc.toml --practice -n 501", "at most 500"),
        ("disc.toml --format moodle --solutions none", "Leave out --solutions"),
        ("disc.toml --format text -o disc.toml", "is the file being read"),
        ("disc.toml -o nowhere/out.txt", "no folder"),
        ("gyroscope.ship", "do not fix"),
    ],
)
def test_a_refusal_prints_and_writes_nothing(run, tmp_path, line, message):
    result = run(line)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert len(list(tmp_path.iterdir())) == 3


def test_no_variant_is_kept_once_it_is_printed():
    alive = weakref.WeakSet()

    def watched():
        for variant in Variation(problem(DISC)).variants(200):
            alive.add(variant.parts[0].solved)
            yield variant

    counts = [len(alive) for _ in Listing("Disc", watched, Style()).chunks("latex")]
    assert 0 < max(counts) < 50
