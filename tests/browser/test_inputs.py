"""What is typed or uploaded is kept, and shown as it was given."""

import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

import mcc
from mcc.formats.messages import read_messages
from tests.browser.driving import (
    Line,
    button,
    centre,
    downloaded,
    go,
    marks,
    settle,
    shows,
    strings_are,
    type_into,
)


@pytest.mark.parametrize(
    "text", ["**b**_i_`c`", "<img/src=x>$x$", ":smile::red-badge", "www.a.example"]
)
def test_typed_markup_stays_text(page, text):
    page.goto(f"/codec?scheme={quote(text + ' [a](b)')}&messages={quote(text)}")
    with pytest.raises(mcc.MCCError, match="is not a message") as refusal:
        read_messages(text)
    alerts = page.get_by_test_id("stAlert")
    expect(alerts).to_contain_text([f"'{text} [a](b)'", str(refusal.value)])
    expect(alerts.locator("a, img, strong, em, .katex")).to_have_count(0)
    strings_are(page, text)


def test_typed_characters_stay_text_in_the_player(page):
    go(page, f"/codec?as=characters&h=6&step=9&messages={quote('<b>*`&')}")
    for character in "<b>*`&":
        expect(page.locator(".mcc-words")).to_contain_text(character)
    expect(page.locator(".mcc b")).to_have_count(0)


def test_64_bit_messages_stay_exact(page):
    messages = 2**53 + 1, 2**64 - 1
    go(page, "/codec?m=64&messages={},{}".format(*messages))
    for message in messages:
        expect(page.get_by_role("figure")).to_contain_text(str(message))
    page.keyboard.type("n" * 8)
    for message in messages:
        expect(page.locator(".mcc-words")).to_contain_text(str(message))


def test_a_typo_keeps_the_last_good_picture_dimmed_beside_the_message(page):
    go(page, "/")
    player, picture = page.locator(".mcc"), page.locator(".mcc-figure > svg")
    drawn = picture.inner_html()
    type_into(page, "Try your own strings", "01x1")
    expect(page.get_by_test_id("stAlert")).to_contain_text("'x'")
    expect(page.get_by_test_id("stAlert")).to_be_in_viewport()
    expect(player).to_have_css("opacity", "0.35")
    assert picture.inner_html() == drawn
    expect(page.get_by_role("link", name="Start the lesson")).to_be_visible()
    type_into(page, "Try your own strings", "0101")
    expect(player).to_have_css("opacity", "1")
    expect(page.get_by_test_id("stAlert")).to_have_count(0)


def test_h_and_m_survive_a_slow_first_load(own_page):
    page, held = own_page, []
    page.route(re.compile(r"/NumberInput\.[^/]*js"), lambda route: held.append(route))
    go(page, "/codec?h=3&m=10")
    assert held
    for route in held:
        route.continue_()
    expect(page.get_by_role("spinbutton")).to_have_count(2)
    type_into(page, "Messages", "1, 2, 1000")
    shows(page, mcc.Code(3, 10).encode(1000))
    assert [each.input_value() for each in page.get_by_role("spinbutton").all()] == ["3", "10"]


def test_a_spectrum_is_uploaded_and_removed(page, tmp_path):
    go(page, "/spectra?strings=10110&polymer=polyurethane-c4")
    peaks = tmp_path / "peaks.csv"
    button(page, "More").click()
    peaks.write_bytes(downloaded(page, page.get_by_role("button", name="This peak list")))
    page.keyboard.press("Escape")
    page.get_by_role("tab", name="Your own spectrum").click()
    shows(page, "Peak list of m/z")
    settle(page)
    words = page.locator(".mcc-words")
    expect(words).not_to_contain_text("10110")
    page.get_by_role("tabpanel").locator("input[type=file]").set_input_files(peaks)
    expect(words).to_contain_text("10110")
    expect(page.locator(".mcc-stage")).to_be_in_viewport(ratio=1)
    page.get_by_role("button", name=re.compile("Remove.*peaks.csv")).click()
    expect(words).not_to_contain_text("10110")
    shows(page, "Peak list of m/z")


def test_an_exercise_and_its_worksheet(page):
    go(page, "/exercises?view=recursion&seed=3")
    type_into(page, "Your answer, then Enter", "1/100")
    shows(page, "too low")
    assert b"worksheet, set 3" in downloaded(page, page.get_by_role("button", name="Worksheet"))


@pytest.mark.parametrize("answer", [None, {"status": 502}, {"body": "// cut short"}])
def test_a_failed_download_of_plotly_is_told_and_tried_again(page, answer):
    script = re.compile("/plotly-")
    page.route(script, lambda route: route.fulfill(**answer) if answer else route.abort())
    page.goto("/dyck")
    expect(page.locator(".mcc-warning")).to_contain_text("could not be downloaded")
    expect(page.locator("[data-mark='prefix path']")).to_be_visible()
    page.unroute(script)
    expect(page.locator(".xtitle")).to_have_text("length")
    expect(page.locator(".mcc-warning")).to_be_hidden()


def test_no_click_is_lost_while_the_server_is_still_answering(page):
    line = Line(page)
    go(page, "/balancing?strings=00000000")
    places = [centre(marks(page, "bits").nth(bit)) for bit in (0, 2, 3, 7)]
    with line.slow():
        for place in places:
            page.mouse.click(*place)
    strings_are(page, "10110001")
