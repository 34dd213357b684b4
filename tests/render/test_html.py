from xml.etree import ElementTree

import pytest

from tests.render.samples import FIGURE, FLYWHEEL, HARTNELL, MARKUP, OVERSIZED, SOLUTIONS, document
from tutor.render import render

EVERY_SAMPLE = pytest.mark.parametrize("solution", [*SOLUTIONS.values(), OVERSIZED], ids=[*SOLUTIONS, "oversized"])


@EVERY_SAMPLE
def test_a_fragment_is_well_formed(solution):
    root = ElementTree.fromstring(render(solution, "html", fragment=True))
    assert list(root.iter("math"))


@EVERY_SAMPLE
def test_a_phone_needs_no_sideways_scrolling(solution, page):
    page.set_viewport_size({"width": 360, "height": 640})
    page.set_content(render(solution, "html"))
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_lines_fit_a_phone_and_fractions_are_stacked(page):
    page.set_viewport_size({"width": 360, "height": 640})
    page.set_content(render(HARTNELL, "html"))
    assert page.evaluate("[...document.querySelectorAll('.line')].every(line => line.scrollWidth <= line.clientWidth)")
    top, bottom = (page.locator("mfrac").first.locator("> *").nth(index).bounding_box() for index in (0, 1))
    assert top["y"] + top["height"] <= bottom["y"]


def test_markup_stays_text(page):
    page.set_content(render(document(title=MARKUP[1], statement="\n\n".join(MARKUP)), "html"))
    assert page.title() == MARKUP[1]
    assert page.locator(".statement p").all_inner_texts() == MARKUP


def test_a_figure_is_inside_the_file_with_its_description(page):
    page.set_content(render(FLYWHEEL, "html"))
    assert page.get_by_alt_text('A "zigzag" about the mean').evaluate("image => image.naturalWidth") > 0


def test_figures_that_are_left_out_are_never_drawn():
    part = FLYWHEEL.parts[0]._replace(figures=lambda: pytest.fail("drawn"))
    assert "<img" not in render(FLYWHEEL._replace(parts=(part,)), "html", figures=False)


def test_the_first_figure_comes_before_the_steps_and_the_rest_after():
    part = FLYWHEEL.parts[0]._replace(figures=lambda: (FIGURE, FIGURE._replace(caption="Afterwards")))
    html = render(FLYWHEEL._replace(parts=(part,)), "html")
    assert html.index("against crank angle") < html.index("Energy that") < html.index("Ans.") < html.index("Afterwards")
