"""Figures and readouts as files."""

from io import BytesIO
from xml.etree import ElementTree

from PIL import Image

import mcc
from mcc.figures import style
from tests.browser.driving import button, downloaded, go


def saved(page, kind):
    page.get_by_text("Save figure").click()
    return downloaded(page, button(page, kind))


def test_a_figure_is_saved_dark_on_white_even_from_the_dark_theme(page):
    page.emulate_media(color_scheme="dark")
    go(page, "/compositions?strings=01101")
    svg = ElementTree.fromstring(saved(page, "SVG"))
    assert svg.tag == "{http://www.w3.org/2000/svg}svg"
    alt = page.get_by_role("figure").get_attribute("aria-label")
    assert {alt, "length", "prefixes", "0¹1²"} <= set(svg.itertext())

    image = Image.open(BytesIO(saved(page, "PNG"))).convert("RGB")
    assert image.width > 2 * page.get_by_role("figure").bounding_box()["width"]
    commonest = sorted(image.getcolors(image.width * image.height), reverse=True)[:12]
    colours = ["#{:02x}{:02x}{:02x}".format(*colour) for _, colour in commonest]
    assert colours[0] == "#ffffff"
    assert {style.PREFIX.lower(), style.SUFFIX.lower(), "#1b1e27"} <= set(colours)


def test_a_readout_is_saved(page):
    go(page, "/compositions?strings=01101")
    button(page, "More").click()
    for name in ("CSV", "LaTeX"):
        data = downloaded(page, page.get_by_role("button", name=name))
        assert mcc.read_readout(data) == mcc.readout(["01101"])
