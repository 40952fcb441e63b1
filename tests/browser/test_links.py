"""Addresses, history, and the ways between pages."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    Line,
    at_frame,
    button,
    go,
    settle,
    shows,
    stop_the_clock,
    strings_are,
    type_into,
)

ADDRESS = "location.pathname + location.search"
FOLLOW_LINK = """(address) => {
    history.pushState(null, "", address);
    dispatchEvent(new PopStateEvent("popstate"));
}"""


def test_the_first_request_to_a_new_server_is_a_deep_link(page, new_server):
    with new_server("--server.baseUrlPath", "course/mcc") as cold:
        address = f"{cold.url}/course/mcc/dyck?strings=110010"
        go(page, address)
        shows(page, "touches zero before the end, at bit 4")
        expect(page.get_by_test_id("stTopNavLink").filter(has_text="Lesson").first).to_be_visible()
        expect(page).to_have_url(address)
        expect(page.get_by_test_id("stAppDeployButton")).to_have_count(0)
        # These come from the theme, frame.css and Plotly, so all were found from another folder.
        expect(page.locator("html")).to_have_css("font-size", "17px")
        expect(page.get_by_test_id("stMainBlockContainer")).to_have_css("max-width", "2200px")
        expect(page.locator(".xtitle")).to_have_text("length")

        go(page, f"{cold.url}/course/mcc")
        expect(page.locator(".xtitle")).to_have_text("length")
        go(page, f"{cold.url}/course/mcc/codebooks")
        page.get_by_role("button", name="See the collision").click()
        page.get_by_role("link", name="Compare them").click()
        shows(page, "(shown): confusable")
        expect(page).to_have_url(re.compile(r"/course/mcc/confusable\?.*view=compare"))


def test_home_answers_to_its_file_name_too(page, new_server):
    with new_server() as fresh:
        for _ in ("cold", "warm"):
            go(page, f"{fresh.url}/home?strings=010,101")
            strings_are(page, "010,101")
            expect(page.get_by_role("dialog")).to_have_count(0)


def test_back_and_forward_return_to_each_input_at_its_step(page):
    go(page, "/balancing")
    page.keyboard.type("nnn")
    expect(page).to_have_url(re.compile("step=4"))
    type_into(page, "String", "1" * 16)
    shows(page, "Step 1 of 3")
    page.keyboard.press("n")
    expect(page).to_have_url(re.compile("strings=1{16}&part=2"))
    for _ in range(2):
        page.go_back()
        shows(page, "Step 4 of 8")
        page.go_forward()
        shows(page, "Step 2 of 3")
        strings_are(page, "1" * 16)


def test_the_step_outlasts_another_tab_and_another_page(page):
    go(page, "/codec?messages=5,6")
    page.keyboard.type("nn")
    page.get_by_role("tab", name="Rate").click()
    expect(page.locator(".mcc-count")).not_to_contain_text("of 9")
    page.get_by_role("tab", name="Stage by stage").click()
    shows(page, "Stage 3 of 9")
    expect(page).to_have_url(re.compile("step=3"))
    page.keyboard.press("n")
    expect(page).to_have_url(re.compile("step=4"))
    page.get_by_role("link", name="Home").click()
    shows(page, "Try your own strings")
    page.go_back()
    shows(page, "Stage 4 of 9")
    strings_are(page, "5,6")


def test_strings_are_offered_on_the_next_page_and_back_undoes_taking_them(page):
    go(page, "/")
    type_into(page, "Try your own strings", "0011, 1100")
    expect(page).to_have_url(re.compile("strings=0011"))
    settle(page)
    page.get_by_role("button", name="Open a lab").click()
    page.get_by_role("link", name="What does the spectrometer see?").click()
    shows(page, "Cut after bit")
    strings_are(page, "0101101, 0110001")
    button(page, "Use 0011, 1100").click()
    strings_are(page, "0011, 1100")
    expect(page).to_have_url(re.compile("compositions.*0011"))
    page.go_back()
    strings_are(page, "0101101, 0110001")


def test_from_the_lesson_into_a_lab_and_back(page, lesson_scene):
    key, address = next(
        (key, choice["action"]["open"])
        for key, frame in lesson_scene["frames"].items()
        for choice in frame.get("choices", ())
        if "?" in choice["action"].get("open", "")
    )
    go(page, f"/lesson?screen={key}")
    at_frame(page, key)
    for _ in range(2):
        page.locator(f'.mcc a[href="{address}"]').click()
        expect(page).to_have_url(re.compile(re.escape(address.partition("=")[0])))
        expect(page.locator(".mcc")).to_have_attribute("data-layout", "lab")
        expect(page.get_by_test_id("stAlert")).to_have_count(0)
        page.go_back()
        at_frame(page, key)
        settle(page)


def test_a_step_that_follows_no_setting_stays_when_one_changes(page):
    go(page, "/codec?view=rate")
    page.keyboard.press("n")
    shows(page, "as chains, to scale")
    page.get_by_role("spinbutton", name="m, message bits").fill("4")
    page.keyboard.press("Enter")
    shows(page, "13 and 8 as chains")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("/balancing?step=4", "/balancing?strings=1111111111111111&step=2"),
        ("/balancing?step=4", "/balancing?step=2"),
        ("/codec", "/balancing"),
    ],
    ids=["another input", "another step", "another page"],
)
def test_a_scene_that_was_left_does_not_write_its_step_into_the_address(own_page, first, second):
    page, line = own_page, Line(own_page)
    go(page, first)
    step = page.locator(".mcc-count").inner_text()
    page.evaluate(FOLLOW_LINK, second)
    expect(page.locator(".mcc-count")).not_to_have_text(step)
    settle(page)
    stop_the_clock(page)
    with line.slow():
        page.keyboard.type("nn")  # The second of these waits for its turn to be written.
        page.go_back()
        page.clock.run_for(1000)
        assert page.evaluate(ADDRESS) == first
        page.keyboard.press("b")
        page.clock.run_for(1000)
        assert page.evaluate(ADDRESS) == first
        page.clock.resume()
    expect(page.locator(".mcc-count")).to_have_text(step)


def test_an_answer_that_comes_after_its_visitor_has_moved_on_leaves_the_address_alone(own_page):
    page, line = own_page, Line(own_page)
    go(page, "/balancing?step=4")
    later = "/balancing?strings=1111111111111111&step=2"
    page.evaluate(FOLLOW_LINK, later)
    shows(page, "Step 2 of 6")
    settle(page)
    page.clock.install()
    with line.slow():
        page.go_back()
        page.go_forward()
        line.pass_one()
        shows(page, "Step 4 of 8")
        page.clock.run_for(1000)
        assert page.evaluate(ADDRESS) == later
    shows(page, "Step 2 of 6")
    page.keyboard.press("n")
    expect(page).to_have_url(re.compile("step=3"))
