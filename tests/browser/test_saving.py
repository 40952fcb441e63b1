"""Figures, views and readouts as files."""

import re
from io import BytesIO
from urllib.parse import quote
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops
from playwright.sync_api import expect
from pypdf import PdfReader

import mcc
from mcc.figures import style
from tests.browser.driving import PROJECTOR, at_frame, button, click, downloaded, go, marks

QUIZ = "/compositions?view=sum&strings=0110100,1011001&step=3"


def saved(page, kind):
    page.get_by_text("Save figure").click()
    with page.expect_download() as download:
        button(page, kind).click()
    return download.value


def bytes_of(page, kind):
    return saved(page, kind).path().read_bytes()


@pytest.fixture
def opened_offline(page, new_page, browser, tmp_path):
    def save_and_open():
        download = saved(page, "Web page")
        download.save_as(file := tmp_path / download.suggested_filename)
        assert file.read_bytes().isascii()
        offline = new_page(browser.new_context(viewport=PROJECTOR, offline=True))
        go(offline, file.as_uri())
        return offline

    return save_and_open


def test_a_figure_is_saved_dark_on_white_even_from_the_dark_theme(page):
    page.emulate_media(color_scheme="dark")
    go(page, "/compositions?strings=01101")
    svg = ElementTree.fromstring(bytes_of(page, "SVG"))
    assert svg.tag == "{http://www.w3.org/2000/svg}svg"
    alt = page.get_by_role("figure").get_attribute("aria-label")
    assert {alt, "length", "prefixes", "0¹1²"} <= set(svg.itertext())

    image = Image.open(BytesIO(bytes_of(page, "PNG"))).convert("RGB")
    assert image.width > 2 * page.get_by_role("figure").bounding_box()["width"]
    commonest = sorted(image.getcolors(image.width * image.height), reverse=True)[:12]
    colours = ["#{:02x}{:02x}{:02x}".format(*colour) for _, colour in commonest]
    assert colours[0] == "#ffffff"
    assert {style.PREFIX.lower(), style.SUFFIX.lower(), "#1b1e27"} <= set(colours)

    button(page, "More").click()
    for name in ("CSV", "LaTeX"):
        data = downloaded(page, page.get_by_role("button", name=name))
        assert mcc.read_readout(data) == mcc.readout(["01101"])


def test_a_quiz_is_saved_as_one_sheet_of_vectors_without_its_question_mark(page):
    go(page, QUIZ)
    expect(page.get_by_role("figure")).to_contain_text("?")
    svg = saved(page, "SVG")
    assert svg.suggested_filename == "mcc-compositions-sum-3.svg"
    drawing = ElementTree.parse(svg.path()).getroot()
    assert "?" not in set(drawing.itertext())

    page.evaluate("window.print = () => (window.printed = document.title); 0")
    page.get_by_text("Save figure").click()
    button(page, "PDF").click()
    assert page.evaluate("printed") == "mcc-compositions-sum-3"
    (sheet,) = PdfReader(BytesIO(page.pdf(prefer_css_page_size=True))).pages
    points = [0.75 * int(drawing.get(side)) for side in ("width", "height")]
    assert [sheet.mediabox.width, sheet.mediabox.height] == pytest.approx(points, abs=1.5)
    assert not sheet.images
    text = re.sub(r"\s", "", sheet.extract_text())
    assert ("0²1³" in text, "ones−zeros" in text, "Next" in text) == (True, True, False)
    expect(page).to_have_title(re.compile("^Compositions"))
    expect(page.locator(".mcc-printed")).to_have_count(0)


def test_a_figure_without_axes_is_cropped_to_its_ink(page):
    go(page, "/dyck?view=gallery&length=2")
    image = Image.open(BytesIO(bytes_of(page, "PNG"))).convert("RGB")
    left, top, right, bottom = ImageChops.invert(image).getbbox()
    assert max(left, top, image.width - right, image.height - bottom) < 3 * 16


def test_a_saved_view_plays_offline_from_its_step_and_keeps_typed_text_as_text(
    page, opened_offline
):
    text = "</b>é&!-"
    go(page, f"/codec?as=characters&h=8&step=8&messages={quote(text)}")
    offline = opened_offline()
    at_frame(offline, 8)
    expect(offline.locator("header b").first).to_have_text(text)
    offline.keyboard.press("n")
    expect(offline.locator("[data-moving]").first).to_be_attached()
    for character in text:
        expect(offline.locator(".mcc-words")).to_contain_text(f"'{character}'")
    offline.reload()
    at_frame(offline, 9)
    offline.keyboard.press("0")
    expect(offline.locator(".xtitle")).to_have_text("length")


def test_a_saved_view_has_no_control_that_needs_the_server(page, opened_offline):
    go(page, "/dyck?strings=111000")
    expect(button(page, "Flip bit 2")).to_be_attached()
    expect(page.locator(".mcc-words")).to_contain_text(re.compile("click", re.IGNORECASE))
    offline = opened_offline()
    expect(offline.locator(".mcc-figure [role=button], .mcc a")).to_have_count(0)
    expect(offline.locator(".mcc")).not_to_contain_text(re.compile("click", re.IGNORECASE))
    click(offline, marks(offline, "string").nth(1))
    offline.get_by_text("Save figure").click()
    expect(button(offline, "Web page")).to_be_hidden()


def test_a_page_that_cannot_be_saved_says_why(page):
    go(page, QUIZ)
    page.route("**/blank-page.html", lambda route: route.abort())
    page.get_by_text("Save figure").click()
    button(page, "Web page").click()
    expect(page.get_by_role("status")).to_contain_text("server did not answer")
