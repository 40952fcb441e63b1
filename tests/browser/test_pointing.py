"""Hovering, clicking, dragging and tapping."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import at_frame, centre, click, go, marks, shows, strings_are


def lit(page):
    return set(
        page.locator(".mcc-lit").evaluate_all("all => all.map(n => n.dataset.mark ?? n.innerText)")
    )


def test_a_bead_a_dot_and_a_composition_light_each_other(page):
    go(page, "/compositions?strings=00111&cut=3&kind=prefix")
    bead, dot = marks(page, "string").nth(1), marks(page, "prefix dots").nth(1)
    composition = page.locator(".mcc-note").get_by_text("0²", exact=True)
    fragment = {"string/0", "string/1", "prefix dots/1", "readout/2.0", "0²"}
    for source in (bead, dot, composition):
        page.mouse.move(*centre(source))
        assert lit(page) == fragment
        page.mouse.move(0, 0)
        assert lit(page) == set()
    for source in (bead, dot):
        source.focus()
        assert lit(page) == fragment
    expect(page.locator(".mcc-figure .mcc-tip")).to_have_text("The prefix 00 is 0²")


def test_a_claim_lights_its_tightest_place_and_a_bit_moves_the_verdict(page):
    go(page, "/balancing?strings=1111101101010101")
    page.get_by_text("Claim 4").hover()
    assert lit(page) & {"ends/0", "anywhere/0"} == {"ends/0"}
    # The second block then has RDS 0 and starts with two zeros, which the tie turns upwards.
    click(page, marks(page, "bits").nth(4))
    shows(page, "Peak 6 after bit 6; Lemma 5 allows 6")
    strings_are(page, "1111001101010101")


def test_clicking_a_meeting_point_swaps_the_tails_and_back(page):
    go(page, "/confusable")
    for strings in ("0101001 and 0110101", "0101101 and 0110001", "0101001 and 0110101"):
        click(page, marks(page, "rings"))
        shows(page, strings)
    strings_are(page, "0101101, 0110001")


@pytest.mark.parametrize(
    ("path", "layer", "index", "outcome"),
    [
        ("/dyck?strings=1100", "string", 1, "Not a Dyck path"),
        ("/dyck?view=gallery&length=6", "tiles", 1, "A Dyck path: it stays"),
        ("/codec?view=loss&loss=0", "readout", 5, "1 of 208 fragments lost. Decoded: 77 and 200"),
        (
            "/codebooks?view=build&n=3",
            "strings",
            1,
            "You have 1 string, and could add any one of 6",
        ),
    ],
)
def test_a_click_on_a_mark_reaches_the_server(page, path, layer, index, outcome):
    go(page, path)
    click(page, marks(page, layer).nth(index))
    shows(page, outcome)


def test_one_tap_is_enough_even_beside_the_mark(phone):
    go(phone, "/confusable")
    ring = marks(phone, "rings").bounding_box()
    phone.touchscreen.tap(ring["x"] + ring["width"] / 2, ring["y"] - 6)
    shows(phone, "0101001 and 0110101")


def drag_by_mouse(page, way):
    page.mouse.move(*way[0])
    page.mouse.down()
    for point in way[1:]:
        page.mouse.move(*point)
    page.mouse.up()


def drag_by_touch(page, way):
    send = page.context.new_cdp_session(page).send
    for index, (x, y) in enumerate(way):
        kind = "touchMove" if index else "touchStart"
        send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


@pytest.mark.parametrize(("kind", "drag"), [("page", drag_by_mouse), ("phone", drag_by_touch)])
@pytest.mark.parametrize(
    ("path", "caption"),
    [("/compositions", "Cut after bit: 7"), ("/bounds?view=recursion", "α: 1")],
)
def test_a_handle_is_dragged_and_the_link_keeps_its_place(request, kind, drag, path, caption):
    page = request.getfixturevalue(kind)
    go(page, path)
    x, y = centre(marks(page, "handle"))
    figure = page.get_by_role("figure").first.bounding_box()
    end = figure["x"] + figure["width"] - 8
    drag(page, [(x + (end - x) * part / 5, y) for part in range(6)])
    expect(page.locator(".mcc-slider")).to_have_text(caption)
    expect(page).to_have_url(re.compile(r"(cut=7|alpha=1)$"))
    assert centre(marks(page, "handle"))[0] > (x + end) / 2
    page.reload()
    expect(page.locator(".mcc-slider")).to_have_text(caption)


def test_the_slider_moves_the_cut_by_key(page):
    go(page, "/compositions?cut=2")
    page.get_by_role("slider").press("ArrowRight")
    at_frame(page, "cut3")
