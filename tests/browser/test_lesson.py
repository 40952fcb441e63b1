"""The lesson in the app."""

import re

from playwright.sync_api import expect

from tests.browser.driving import Line, at_frame, go, settle, shows, type_into
from tests.browser.reading import cramped_frames, read_to_the_end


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


def test_the_readers_numbers_go_through_the_machine(page, lesson_scene):
    open_whole(page, lesson_scene, "?screen=yours")
    type_into(page, None, "9, 5")
    expect(page).to_have_url(re.compile("messages=9.*screen=yours"))
    shows(page, "9³ = ")
    page.get_by_role("button", name="Next").click()
    page.keyboard.type("n" * 7)
    shows(page, "Decoded: 5 and 9")


def test_an_old_address_opens_the_nearest_screen(page):
    go(page, "/lesson?screen=ingredients")
    at_frame(page, "summary")
