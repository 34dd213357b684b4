"""Real solutions, as their readers get them."""

import pytest

import tutor
from tutor.reading.bank import bank_ids

HEADLINES = {
    "gyroscope/ship-steering": "201.1",
    "flywheel/multicylinder-areas": "182.5",
    "governor/hartnell-friction": "38.47",
}


@pytest.mark.parametrize(("problem", "answer"), HEADLINES.items())
def test_html_fits_a_phone_and_needs_no_network(problem, answer, page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.set_viewport_size({"width": 360, "height": 700})
    page.set_content(tutor.solve(problem).render("html"))
    assert answer in page.inner_text("body")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert [url for url in requests if not url.startswith("data:")] == []


@pytest.mark.parametrize(("problem", "answer"), HEADLINES.items())
def test_latex_compiles_with_its_figures(problem, answer, tmp_path, compile_latex, pdf_text):
    tutor.solve(problem).save(tmp_path / "solution.tex")
    assert answer in pdf_text(compile_latex(tmp_path / "solution.tex"))


def test_every_solution_in_the_bank_compiles_with_no_overfull_line(compile_latex, pdf_text):
    solutions = [tutor.solve(one) for one in bank_ids()]
    start = solutions[0].render("latex").partition(r"\begin{document}")[0]
    bodies = "\n".join(solution.render("latex", fragment=True) for solution in solutions)
    text = pdf_text(compile_latex(rf"{start}\begin{{document}}{bodies}\end{{document}}"))
    assert text.count("Ans.") >= sum(bool(solution.answers) for solution in solutions)


def test_words_stand_clear_of_the_sign_before_them(page):
    page.set_content(tutor.derivation("flywheel/energy").render("html", figures=False))
    words = page.locator("mtext", has_text="coefficient of fluctuation of speed").first
    gap = words.evaluate("e => e.getBoundingClientRect().left - e.previousSibling.getBoundingClientRect().right")
    assert gap > 2
