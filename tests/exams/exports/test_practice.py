import math
import re

import pytest

from tests.exams.variants.problems import DISC, FLYWHEEL, SHIP, THEORY, problem
from tutor.exams.exports.practice import practice_page
from tutor.exams.variants import Variation

PHONE = {"width": 320, "height": 640}


@pytest.fixture
def practise(page, tmp_path):
    def open_(text, *vary, count=3, choices=0, figures=False):
        path = tmp_path / "practice.html"
        practice_page("Practice", Variation(problem(text, *vary)).variants(count), choices).save(path, figures=figures)
        page.goto(f"{path.as_uri()}#1")
        return page

    return open_


def couple_on(page):
    found = re.search(r"of (\S+) kg.* at (\S+) r.p.m.* at (\S+) rad", page.inner_text("#question .statement"))
    inertia, speed, precession = map(float, found.groups())
    return inertia * speed * math.tau / 60 * precession


def verdict_on(page, typed):
    page.fill(".entry input", typed)
    page.click(".entry button")
    return page.inner_text(".verdict")


def test_a_student_errs_is_told_why_opens_the_steps_and_moves_on(practise):
    page = practise(DISC)
    first = couple_on(page)
    assert "as if it were in rad/s" in verdict_on(page, f"{first * 60 / math.tau:.4g}")
    assert "Open the steps" in verdict_on(page, f"{first * 1.37:.4g}")
    assert page.locator(".step:visible").count() == 0
    steps = page.locator(".step").count()
    for shown in range(1, steps + 1):
        page.click(".reveal")
        assert page.locator(".step:visible").count() == shown
    assert "Ans." in page.inner_text("#question")
    page.click("#next")
    assert couple_on(page) != first
    assert (page.input_value(".entry input"), page.locator(".step:visible").count()) == ("", 0)
    assert verdict_on(page, f"{couple_on(page):.3g}").endswith("is right.")
    assert page.inner_text("#score") == "1 of 2 right at the first try"
    page.click("#next")
    page.click("#next")
    assert couple_on(page) == first


def test_numbers_are_read_as_students_type_them(practise):
    page = practise(DISC, 'speed = ["2400 rpm"]', count=1)  # 2 × 80π × 3 = 1508 N·m
    rights = ["1508", " 1 508 ", "1,508", "1507,96", "1.508e3", "1.508 × 10³", "1.508x10^3", "+1500", "3016/2"]
    for typed in [*rights, "1508 N-m", "1508Nm", "1.508 kN·m", "1,51 kNm"]:
        assert verdict_on(page, typed).endswith("is right."), typed
    for typed in ["1480", "−1508", "1.508", "1508 kN m", "0"]:
        assert "is not right" in verdict_on(page, typed), typed
    for typed in ["", "abc", "1508 kg", "1508 1508", "1.5.08", "1/0", "1e999", "1508 constructor", "<b>1508</b>"]:
        assert verdict_on(page, typed).startswith("Type one number, in N·m"), typed


def test_the_keyboard_alone_does_everything(practise):
    page = practise(SHIP + THEORY, 'mass = ["3500 kg", "7000 kg"]', count=2)
    couple = 22.27 * (1 + ("7000 kg" in page.inner_text("#question")))

    def tab_to(selector):
        for _ in range(12):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab does not reach {selector}")

    tab_to("#answer-1-1")
    page.keyboard.type(f"{couple}\n")
    tab_to("[type=radio]")
    while "bow rises" not in page.evaluate("document.activeElement.parentElement.textContent"):
        page.keyboard.press("ArrowDown")
    page.keyboard.press("Space")
    page.keyboard.press("Enter")
    assert page.locator(".verdict.right").count() == 2
    tab_to(".reveal")
    for _ in range(10):
        page.keyboard.press("Enter")
    assert page.evaluate("document.activeElement.textContent") == "That is the whole solution"
    tab_to(".part:last-child .reveal")
    page.keyboard.press("Space")
    assert page.get_by_text("The spin axis keeps its direction.").is_visible()
    tab_to("#next")
    page.keyboard.press("Enter")
    assert page.evaluate("document.activeElement.textContent") == "Variant 2 of 2"


def test_a_phone_needs_no_sideways_scrolling_and_has_room_for_a_thumb(practise, page):
    page.set_viewport_size(PHONE)
    practise(FLYWHEEL, count=1, figures=True)
    verdict_on(page, "1")
    while page.locator(".stage[hidden]").count():
        page.click(".reveal")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert page.evaluate("[...document.images].map((image) => image.decode()).length") > 0
    assert all(one.bounding_box()["height"] >= 44 for one in page.locator("button, input").all())


def test_choices(practise):
    page = practise(DISC, choices=4)
    page.click(".gap button")
    assert page.inner_text(".verdict") == "Choose one of the answers first."
    assert page.locator(".choice").count() == 4
    for choice in page.locator(".choice").all():
        choice.click()
        page.click(".gap button")
        is_key = float(re.sub(r"\s|N·m", "", choice.inner_text())) == pytest.approx(couple_on(page), rel=1e-3)
        assert ("That is right." if is_key else "A likely cause") in page.inner_text(".verdict")


def test_a_statement_stays_text(practise):
    words = "</template><script>throw 1</script><img src=x>"
    assert words in practise(DISC.replace("Find the couple.", words)).inner_text("#question")
