"""The lesson in the app."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import Line, at_frame, go, settle, shows, strings_are, type_into
from tests.browser.reading import cramped_frames, first_question, read_to_the_end


def open_whole(page, scene, query=""):
    go(page, f"/lesson{query}")
    shows(page, f"of {len(scene['steps'])}")
    settle(page)


def test_n_leads_to_the_end_without_the_server(page, lesson_scene):
    line = Line(page)
    open_whole(page, lesson_scene)
    sent = line.sent
    last = read_to_the_end(page, lesson_scene)[-1]
    expect(page).to_have_url(re.compile(f"screen={last}$"))
    assert line.sent == sent
    page.reload()
    at_frame(page, last)


def test_no_frame_overflows_on_a_projector(page, lesson_scene):
    open_whole(page, lesson_scene)
    assert cramped_frames(page, lesson_scene, "(key) => mccHost.player.act({ go: key })") == {}


def test_an_address_that_names_no_screen_is_reported(page, lesson_scene):
    go(page, "/lesson?screen=%25zz")
    expect(page.get_by_test_id("stAlert")).to_contain_text("'%zz'")
    at_frame(page, lesson_scene["steps"][0])


def test_other_messages_keep_the_screen(page, lesson_scene):
    _, answer = first_question(lesson_scene)
    open_whole(page, lesson_scene, f"?screen={answer}")
    type_into(page, None, "5, 9")
    expect(page).to_have_url(re.compile(f"messages=5.*screen={answer}"))
    settle(page)
    at_frame(page, answer)


@pytest.mark.parametrize("jumps", [False, True])
def test_the_whole_lesson_replaces_its_opening_under_the_reader(page, lesson_scene, jumps):
    steps, chapters = lesson_scene["steps"], lesson_scene["chapters"]
    line = Line(page, hold_after=1)
    page.goto("/lesson?messages=5,9")
    at_frame(page, steps[0])
    expect(page.locator(".mcc-count")).to_have_text("Screen 1")
    if jumps:
        page.get_by_role("button", name=f"Chapter {len(chapters)}").click()
        shows(page, "on its way")
    else:
        page.keyboard.type("nnn")
    place = page.locator(".mcc").get_attribute("data-frame")
    assert place == steps[chapters[-1]["step"]] if jumps else place != steps[0]
    line.release()
    shows(page, f"of {len(steps)}")
    at_frame(page, place)
    expect(page).to_have_url(re.compile(f"messages=5.*screen={place}"))
    strings_are(page, "5,9")
