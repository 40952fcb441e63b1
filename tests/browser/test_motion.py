"""A figure stays on screen, and moves to its new state."""

import re
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path

import pytest

from tests.browser.driving import (
    at_frame,
    button,
    click,
    go,
    marks,
    settle,
    shows,
    type_into,
)

FILMING = Path(__file__).with_name("filming.js").read_text()


@contextmanager
def filmed(page):
    """Give the frames drawn meanwhile, in each of which the same figure must show something."""
    frames = []
    page.evaluate(FILMING)
    yield frames
    settle(page)
    frames += page.evaluate("new Promise(done => requestAnimationFrame(() => done(film)))")
    assert all(frame["isShown"] and frame["ink"] >= 1 for frame in frames)


def places(frames, mark):
    """Return the different places of a mark, in their order, each as its points."""
    seen = dict.fromkeys(frame["marks"][mark] for frame in frames if frame["marks"].get(mark))
    pairs = (re.findall(r"(-?[\d.]+) (-?[\d.]+)", place) for place in seen)
    return [[(float(x), float(y)) for x, y in points] for points in pairs]


def axes_held_still(frames):
    return frames[0]["axes"] and len({frame["axes"] for frame in frames}) == 1


def swap_tails(page):
    go(page, "/confusable")
    with filmed(page) as frames:
        click(page, marks(page, "rings"))
        shows(page, "0101001 and 0110101")
        page.wait_for_function("film.at(-1).marks.path0 !== film[0].marks.path0")
    return frames


def test_tails_slide_while_the_dots_stay_still(moving_page):
    frames = swap_tails(moving_page)
    first, second = places(frames, "path0"), places(frames, "path1")
    assert min(len(first), len(second)) > 8
    assert len({tuple(path[:5]) for path in first}) == 1
    # The two paths are drawn a few pixels apart, so that neither hides the other.
    for own, other in ((first, second), (second, first)):
        assert [y for _, y in own[-1][5:]] == pytest.approx([y for _, y in other[0][5:]], abs=6)
    dots = [mark for mark in frames[0]["marks"] if mark.startswith("readout/")]
    assert {len(places(frames, dot)) for dot in dots} == {1}
    assert axes_held_still(frames)


def test_reduced_motion_goes_straight_to_the_new_state(page):
    assert len(places(swap_tails(page), "path0")) == 2


def test_a_block_mirrors_as_it_flips(moving_page):
    go(moving_page, "/balancing?step=1&strings=" + "1" * 16)
    with filmed(moving_page) as frames:
        button(moving_page, "Flip").click()
        at_frame(moving_page, 2)
    block = places(frames, "in turn")
    rises = [path[4][1] - path[8][1] for path in block]
    assert len(block) > 8
    assert rises == sorted(rises, reverse=True)
    steps = ([abs(b[1] - a[1]) for a, b in pairwise(path)] for path in block)
    assert max(map(max, steps)) < rises[0] / 4 + 1, "the path is torn on the way"
    assert rises[-1] == pytest.approx(-rises[0], abs=0.5)
    assert axes_held_still(frames)


def test_suffixes_peel_away_from_prefixes(moving_page):
    go(moving_page, "/codec?step=2")
    with filmed(moving_page) as frames:
        moving_page.keyboard.press("n")
        at_frame(moving_page, 3)
    ways = [places(frames, mark) for mark in frames[-1]["marks"] if not mark.startswith("heading")]
    assert sum(len(way) > 8 for way in ways) > 20
    assert sum(len(way) == 1 for way in ways) > 20


def test_a_new_input_moves_the_same_figure(moving_page):
    go(moving_page, "/dyck?strings=11101000")
    with filmed(moving_page) as frames:
        type_into(moving_page, "Strings", "11001100")
        shows(moving_page, "touches zero")
    assert len(places(frames, "prefix path")) > 8
    assert axes_held_still(frames)


def test_hurried_steps_never_blank_the_figure_and_leave_nothing_behind(moving_page):
    go(moving_page, "/codec")
    with filmed(moving_page) as frames:
        for key in "nnnnnnnnbbbbbbbb":
            moving_page.keyboard.press(key)
    assert frames[-1]["marks"] == frames[0]["marks"]
