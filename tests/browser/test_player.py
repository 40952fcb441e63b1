"""The player's ways between frames, on a scene made for the purpose."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from mcc.player import marks
from mcc.player.markup import term
from mcc.player.packing import pack
from mcc.player.page import offline_page
from mcc.player.scene import Choice, Entry, Frame, Scene, Trip, change, visit, walk
from mcc.player.scene import go as to
from tests.browser.driving import PROJECTOR, at_frame, button, go, stop_the_clock

TRIP = Choice("Elsewhere", to("x"))
RING = {"p": ("q", "t"), "q": ("p", "r"), "r": ("q", "s"), "s": ("r", "t"), "t": ("s", "p")}
BITS = marks.dots(
    "bits",
    [0, 1, 2],
    [0] * 3,
    "red",
    tip=["Live", "Dead", "Instead"],
    action=[to("a"), change(bit=1), change(bit=2) | {"offline": to("b")}],
)
STEPS = [
    [Frame([], [f"A {term('dot', 'a composition, drawn')}."], key="a", choices=[TRIP])],
    [Frame([], key="b", trail=[("A", False), ("B", True)], trail_to={"A": "a"})],
    [Frame([], key="c", choices=[TRIP])],
    [
        Frame([], key=key, place=key.upper(), near=near, choices=[Choice("Walk", walk("S", "a"))])
        for key, near in RING.items()
    ],
    [
        Frame(
            [marks.sheet([BITS], (-1, 3), (-1, 1), "Three bits.")],
            ["Kept."],
            key="served",
            invitation="Click a bit.",
            ask="More?",
            entry=Entry("Number", "n", "7"),
            choices=[Choice("More", change(n=8)), Choice("Lab", visit("dyck"))],
        )
    ],
]
SCENE = Scene(STEPS, "Screen", "screen", {0: "One", 1: "Two"})
SCENE = replace(SCENE, trips=[Trip([[Frame([], key=key)] for key in "xy"], "c")], moved={"o": "y"})


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("player") / "scene.html"
    path.write_text(offline_page("A scene", pack(SCENE).json))
    return path


@pytest.fixture
def page(new_page, browser):
    return new_page(browser.new_context(viewport=PROJECTOR, offline=True))


def press(page, keys):
    """Return the frames that these keys lead through."""
    return "".join(
        page.keyboard.press(key) or page.locator(".mcc").get_attribute("data-frame") for key in keys
    )


def test_a_side_trip_is_off_the_route_and_ends_where_it_was_entered(page, file):
    go(page, f"{file.as_uri()}#o")
    expect(page.locator(".mcc-count")).to_have_text("Side trip: 2 of 2")
    assert press(page, "nbb") == "cba"
    trip = button(page, "Side trip: Elsewhere")
    trip.click()
    assert press(page, "nbb") == "yxa"
    trip.click()
    assert press(page, "nnnn") == "yabc"
    expect(page.locator(".mcc-count")).to_have_text("Screen 3 of 5")
    trip.click()
    button(page, "↩ Back to the lesson").click()
    assert press(page, "b") == "b"
    button(page, "A").click()
    at_frame(page, "a")

    one, two = (each.bounding_box()["width"] for each in page.locator("nav button").all())
    assert two == pytest.approx(4 * one, abs=2)
    page.get_by_text("dot", exact=True).hover()
    expect(page.get_by_role("tooltip")).to_have_text("a composition, drawn")
    assert press(page, "n") == "b"
    expect(page.get_by_role("tooltip")).to_be_hidden()


def test_a_walk_takes_the_shortest_way_and_a_key_ends_it(page, file):
    go(page, f"{file.as_uri()}#p")
    stop_the_clock(page)
    button(page, "Walk").click()
    at_frame(page, "t")
    page.clock.run_for(1000)
    at_frame(page, "s")
    assert press(page, "b") == "p"
    button(page, "Walk").click()
    assert press(page, "b") == "p"
    page.clock.run_for(2000)
    at_frame(page, "p")


def test_a_file_drops_what_needs_a_server(page, file):
    go(page, f"{file.as_uri()}#served")
    assert page.locator(".mcc-words").inner_text().strip() == "Kept."
    controls = page.locator(".mcc-figure [role]")
    assert [each.get_attribute("aria-label") for each in controls.all()] == ["Live", "Instead"]
    controls.last.click()
    at_frame(page, "b")


@pytest.mark.parametrize("policy", ["script-src 'none'", "sandbox"])
def test_where_scripts_are_forbidden_the_file_says_to_download_it(page, file, policy):
    headers = {"Content-Security-Policy": policy}
    page.route("**/*", lambda route: route.fulfill(path=file, headers=headers))
    page.goto("http://localhost:1/lesson.html")
    expect(page.get_by_text("Download the file")).to_be_visible()
