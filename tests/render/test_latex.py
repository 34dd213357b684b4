import pytest

from tests.render.samples import FLYWHEEL, HARTNELL, MARKUP, OVERSIZED, SOLUTIONS, document
from tutor.render import notices, render, save


@pytest.mark.parametrize("solution", [*SOLUTIONS.values(), OVERSIZED], ids=[*SOLUTIONS, "oversized"])
def test_it_compiles_with_nothing_overfull(solution, compile_latex, pdf_text):
    assert "Ans." in pdf_text(compile_latex(render(solution, "latex")))


def test_two_fragments_compile_in_a_plain_article(compile_latex, pdf_text):
    body = render(HARTNELL, "latex", fragment=True) + render(FLYWHEEL, "latex", fragment=True)
    source = (
        rf"\documentclass{{article}}\usepackage{{amsmath,amssymb,graphicx}}\begin{{document}}{body}\end{{document}}"
    )
    assert "182.5 kg" in pdf_text(compile_latex(source))


def test_markup_stays_text(compile_latex, pdf_text):
    printed = pdf_text(compile_latex(render(document(title=MARKUP[0], statement="\n\n".join(MARKUP)), "latex")))
    for text in MARKUP:
        assert text.replace(" ", "") in printed.replace(" ", "").replace("“", '"').replace("”", '"')


def test_every_latin_character_compiles(compile_latex):
    letters = " ".join(
        map(chr, [*range(0xA0, 0x250), *range(0x370, 0x400), *range(0x1E00, 0x1F00), *range(0x2000, 0x2200)])
    )
    assert compile_latex(render(document(statement=letters), "latex")).stat().st_size


def test_characters_that_pdflatex_lacks_are_reported(compile_latex):
    solution = document(title="Dvořák, 李 and Ж")
    assert "李 Ж." in notices(solution, "latex")[0]
    assert notices(solution, "html") == notices(HARTNELL, "latex") == []
    compile_latex(render(solution, "latex"))


def test_figures_come_only_with_a_file(tmp_path, compile_latex, pdf_text):
    assert "against crank angle" not in render(FLYWHEEL, "latex")
    save(FLYWHEEL, tmp_path / "my fly%wheel.tex")
    assert (tmp_path / "my-fly-wheel-turning-moment.pdf").exists()
    source = (tmp_path / "my fly%wheel.tex").read_text(encoding="utf-8")
    assert "against crank angle" in pdf_text(compile_latex(source))
