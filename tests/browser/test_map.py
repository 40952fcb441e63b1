"""The map of a readout, by pointer, keyboard and touch, and without a server."""

import csv
from itertools import pairwise
from xml.etree import ElementTree

from playwright.sync_api import expect

from tests.browser.driving import (
    PROJECTOR,
    at_frame,
    button,
    centre,
    click,
    downloaded,
    go,
    marks,
    shows,
    strings_are,
)
from tests.confusability.brute_maps import one_move_from

MINE, OPPOSITE = ("01010101", "10101010"), ("01100110", "10011001")
CUBE = f"/confusable?strings={','.join(MINE)}"
WATCH_FRAMES = """node => {
    window.passed = [node.dataset.frame];
    new MutationObserver(() => passed.push(node.dataset.frame))
        .observe(node, {attributeFilter: ["data-frame"]});
}"""


def node(page, mixture):
    return button(page, ", ".join(mixture))


def test_a_click_on_the_far_corner_walks_there_swap_by_swap(moving_page):
    go(moving_page, CUBE)
    moving_page.locator(".mcc").evaluate(WATCH_FRAMES)
    click(moving_page, node(moving_page, OPPOSITE))
    at_frame(moving_page, ".".join(OPPOSITE))
    passed = [tuple(key.split(".")) for key in moving_page.evaluate("passed")]
    assert len(passed) == 4
    assert all(after in one_move_from(before, "prefix") for before, after in pairwise(passed))
    strings_are(moving_page, ",".join(MINE))


def test_the_keyboard_reaches_a_node_and_both_mixtures_are_saved_as_one_figure(page):
    go(page, CUBE)
    page.get_by_role("figure").first.locator("[tabindex='0']").focus()
    for key in ("Tab", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    shows(page, "Mixture 2: ")
    button(page, "Compare with mine").click()
    shows(page, "(shown): confusable")
    page.get_by_text("Save figure").click()
    drawing = ElementTree.fromstring(downloaded(page, button(page, "SVG")))
    assert {"First", "Second"} <= set(drawing.itertext())


def test_a_node_takes_a_tap(phone):
    go(phone, CUBE)
    node(phone, OPPOSITE).scroll_into_view_if_needed()
    phone.touchscreen.tap(*centre(node(phone, OPPOSITE)))
    shows(phone, "3 moves from yours")


def test_the_list_and_the_map_can_be_taken_away(page, new_page, browser, tmp_path):
    go(page, "/confusable?strings=01101001,10010110,00111100&kind=full")
    button(page, "More").click()
    table = downloaded(page, page.get_by_role("button", name="The 96 mixtures")).decode()
    assert [row["distinct"] for row in csv.DictReader(table.splitlines())].count("yes") == 84
    page.keyboard.press("Escape")
    page.get_by_text("Save figure").click()
    (file := tmp_path / "map.html").write_bytes(downloaded(page, button(page, "Web page")))
    offline = new_page(browser.new_context(viewport=PROJECTOR, offline=True))
    go(offline, file.as_uri())
    click(offline, marks(offline, "rings").first)
    expect(offline.locator(".mcc")).to_contain_text("1 move from yours")
    click(offline, marks(offline, "groups").nth(16))
    expect(offline.locator(".mcc")).to_contain_text("Group 17")
