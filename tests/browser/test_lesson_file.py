"""The lesson as one file, opened from disk with no network."""

import json
import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from mcc.exercises.worksheet import EXERCISES
from mcc.lesson.export import lesson_file
from tests.browser.driving import (
    PHONE,
    PROJECTOR,
    at_frame,
    button,
    click,
    go,
    settle,
    stop_the_clock,
)
from tests.browser.reading import cramped_frames, cut_off_labels, first_question, read_to_the_end

OPENER = """(key) => {
    history.replaceState(null, "", `#${key}`);
    dispatchEvent(new Event("hashchange"));
}"""


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    """MCC_LESSON_FILE points the tests at a file that an installed copy wrote."""
    if given := os.environ.get("MCC_LESSON_FILE"):
        return Path(given).as_uri()
    path = tmp_path_factory.mktemp("course") / "lesson.html"
    path.write_text(lesson_file(), encoding="utf-8")
    return path.as_uri()


@pytest.fixture
def page(new_page, browser, address):
    page = new_page(browser.new_context(viewport=PROJECTOR, offline=True, reduced_motion="reduce"))
    go(page, address)
    return page


@pytest.fixture
def scene(page):
    return json.loads(page.locator("#scene").text_content())


def test_n_leads_to_the_end_and_adds_no_history(page, scene, address):
    expect(page.get_by_role("figure").first).to_be_visible()
    entries = page.evaluate("history.length")
    last = read_to_the_end(page, scene)[-1]
    expect(page).to_have_url(f"{address}#{last}")
    assert page.evaluate("history.length") == entries
    page.reload()
    at_frame(page, last)


def test_every_frame_opens_at_its_address_and_none_overflows(page, scene):
    assert cramped_frames(page, scene, OPENER) == {}


def test_on_a_phone_no_label_is_cut_off(page, scene):
    page.set_viewport_size(PHONE)
    assert cut_off_labels(page, scene, OPENER) == {}


def test_an_address_that_names_no_screen_is_reported(page, scene, address):
    for damaged in ("%", "no-such-screen", "constructor"):
        page.goto(f"{address}#{scene['steps'][2]}")
        at_frame(page, scene["steps"][2])
        page.goto(f"{address}#{damaged}")
        at_frame(page, scene["steps"][0])
        expect(page.get_by_role("status")).to_contain_text("names no screen")


def test_back_leads_from_an_answer_to_its_question(page, scene, address):
    question, answer = first_question(scene)
    page.goto(f"{address}#{answer}")
    at_frame(page, answer)
    for key in (question, scene["steps"][scene["frames"][question]["step"] - 1]):
        button(page, "Back").click()
        at_frame(page, key)


def test_on_a_phone_next_is_in_reach_and_nothing_scrolls_sideways(page, scene):
    page.set_viewport_size(PHONE)
    for chapter in page.get_by_role("button", name=re.compile("^Chapter")).all():
        chapter.click()
        settle(page)
        expect(button(page, "Next")).to_be_in_viewport(ratio=0.99)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_on_a_phone_a_button_leads_to_what_the_bar_covers(page, scene, address):
    page.set_viewport_size(PHONE)
    page.goto(f"{address}#lanes-catch")
    at_frame(page, "lanes-catch")
    more, last = button(page, "Read on ↓"), page.locator(".mcc-text p").last
    more.click()
    expect(more).to_be_hidden()
    expect(last).to_be_in_viewport(ratio=0.99)
    assert last.bounding_box()["y"] < button(page, "Next").bounding_box()["y"]
    page.mouse.wheel(0, -PHONE["height"])
    expect(more).to_be_visible()
    page.goto(f"{address}#{scene['steps'][0]}")
    expect(more).to_be_hidden()


def test_a_held_key_changes_the_address_no_faster_than_browsers_allow(page, scene, address):
    stop_the_clock(page)
    page.keyboard.type("n" * 5)
    reached = page.locator(".mcc").get_attribute("data-frame")
    assert page.evaluate("location.hash") == f"#{scene['steps'][1]}" != f"#{reached}"
    page.clock.run_for(1000)
    expect(page).to_have_url(f"{address}#{reached}")


def test_a_key_after_a_click_on_a_choice_hints_at_no_answer(page, address):
    page.goto(f"{address}#gap-collision")
    button(page, "Swap the tails").click()
    page.keyboard.press("n")
    expect(button(page, "Compare pairs")).to_be_visible()
    expect(page.locator(".mcc-words:focus-within")).to_have_count(0)


def test_a_key_after_a_click_on_a_mark_lights_nothing_on_the_next_screen(page, address):
    page.goto(f"{address}#edit")
    at_frame(page, "edit")
    click(page, page.locator(".mcc-stage [role=button]").last)
    page.mouse.move(0, 0)
    while page.locator(".mcc").get_attribute("data-frame").startswith("edit"):
        page.keyboard.press("n")
    settle(page)
    expect(page.locator(".mcc-lit, .mcc-tip:visible")).to_have_count(0)


def test_the_end_leads_through_the_exercises_and_back(page, address):
    page.goto(f"{address}#end")
    button(page, "Test yourself with the exercises").click()
    for slug in EXERCISES:
        for key in (f"exercise-{slug}", f"exercise-{slug}-answer"):
            at_frame(page, key)
            page.keyboard.press("n")
    at_frame(page, "end")
    expect(page.locator(".mcc a")).to_have_count(0)
