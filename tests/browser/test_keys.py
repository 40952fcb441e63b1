"""Stepping, by key, by button and by itself."""

import re

import pytest
from playwright.sync_api import expect

import mcc
from tests.browser.driving import (
    Line,
    at_frame,
    button,
    choose,
    field,
    go,
    settle,
    shows,
    strings_are,
    type_into,
)


def test_stepping_and_playing_need_no_server_and_add_no_history(page):
    line = Line(page)
    go(page, "/bounds?view=recursion")
    page.wait_for_load_state("networkidle")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    before = line.sent, page.evaluate("history.length")
    keys = ("n", 2), ("PageDown", 3), ("ArrowRight", 4), ("PageUp", 3), ("b", 2), ("0", 1)
    for key, step in keys:
        page.keyboard.press(key)
        at_frame(page, step)
    page.keyboard.press("p")
    expect(page.locator(".mcc-count")).to_have_text(re.compile("[3-8] of 8"))
    expect(page.locator(".mcc-play")).to_have_text("Pause")
    page.keyboard.press("0")
    expect(page.locator(".mcc-play")).to_have_text("Play")
    for name in ("Next", "Next", "Next", "Back"):
        button(page, name).click()
    expect(page).to_have_url(re.compile(r"view=recursion&step=3$"))
    assert (line.sent, page.evaluate("history.length")) == before
    assert requests == []


def test_from_typing_messages_to_reading_them_back(page):
    go(page, "/codec")
    type_into(page, "Messages", "201, 13")
    shows(page, mcc.Code().encode(201))
    expect(page.locator(".mcc-words")).not_to_contain_text("Decoded")
    for stage in range(2, 10):
        page.keyboard.press("n")
        shows(page, f"Stage {stage} of 9")
    expect(page.locator(".mcc-words")).to_contain_text("13 and 201")
    strings_are(page, "201, 13")


def test_keys_pressed_before_the_server_answers_count_for_the_new_input(page):
    line = Line(page)
    go(page, "/balancing?step=5")
    for typo in (False, True):
        if typo:
            type_into(page, "String", "12")
            expect(page.locator(".mcc")).to_have_attribute("inert", "")
            expect(field(page)).to_be_focused()
        text = "1" * 16 if typo else "0" * 16
        with line.slow():
            type_into(page, "String", text)
            page.keyboard.type("nn")
        shows(page, "Step 3 of 3")
        expect(page).to_have_url(re.compile(f"strings={text}&part=3"))
        strings_are(page, text)


def test_keys_work_after_choosing_an_example_and_both_survive_a_reload(page):
    go(page, "/balancing")
    choose(page, "Example", "All ones")
    shows(page, "Step 1 of 3")
    for key, step in (("n", 2), ("PageDown", 3), ("PageUp", 2)):
        page.keyboard.press(key)
        at_frame(page, step)
    expect(page).to_have_url(re.compile("strings=1{16}&part=2"))
    page.reload()
    shows(page, "Step 2 of 3")
    strings_are(page, "1" * 16)


def test_a_field_keeps_its_letters_but_not_the_page_keys(page):
    go(page, "/codec")
    field(page).fill("")
    page.keyboard.type("nb0p")
    page.keyboard.press("PageDown")
    at_frame(page, 2)
    strings_are(page, "nb0p")


def test_a_figure_can_be_worked_by_keyboard_alone(page):
    go(page, "/dyck?strings=1100")
    button(page, "More").focus()
    page.keyboard.press("Tab")
    expect(button(page, "Flip bit 1")).to_be_focused()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    shows(page, "Not a Dyck path")
    strings_are(page, "1000")
    expect(button(page, "Flip bit 2")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.locator(".mcc-words")).to_be_focused()


def test_the_focus_moves_on_when_its_mark_has_gone(page):
    go(page, "/lesson?screen=join")
    page.locator(".mcc-figure [role=button][tabindex='0']").focus()
    seen = {"join"}
    for _ in range(3):
        page.keyboard.press("Enter")
        seen.add(page.locator(".mcc").get_attribute("data-frame"))
        expect(page.locator(".mcc-figure [role=button]:focus")).to_have_count(1)
    assert len(seen) == 4


@pytest.mark.parametrize(
    ("path", "label", "still", "stepping"),
    [
        ("/confusable?view=compare", "Second mixture", "0000000, 1111111", "0101001, 0110101"),
        ("/codec", "h, most strings", "1", "3"),
    ],
)
def test_enter_hands_over_the_keys_after_a_scene_without_steps(page, path, label, still, stepping):
    go(page, path)
    own = page.get_by_label(label, exact=True)
    for text in (still, stepping):
        own.fill(text)
        own.press("Enter")
        expect(page).to_have_url(re.compile(f"={text[:7]}"))
        settle(page)
    page.keyboard.press("n")
    expect(page.locator(".mcc-count")).to_contain_text("2 of")
    expect(own).to_have_value(stepping)
