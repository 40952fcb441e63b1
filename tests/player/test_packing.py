from dataclasses import replace

import pytest

from mcc.figures import style
from mcc.player import marks
from mcc.player.packing import pack
from mcc.player.scene import Choice, Frame, Scene, Trip, change, go, sequence, still, visit
from tests.scene_checks import as_sent, check_scene, layers_of

DOTS = marks.dots("dots", [0, 1, 2], [5, 6, 7], style.BLUE)
SHEET = marks.sheet([], (0, 2), (0, 9), "Some dots.")


def test_what_frames_share_is_sent_once():
    sent = as_sent(sequence([Frame([SHEET.plus(marks.first(DOTS, n))]) for n in (1, 2, 3)]))
    assert len(sent["pool"]) == 2
    assert layers_of(sent, sent["frames"]["2"]["pictures"][0])[0]["y"] == [5, 6]


def test_a_link_names_the_step_or_with_chapters_the_frame():
    steps = [[Frame([], key="a"), Frame([], key="b", link={"cut": "2"})], [Frame([], key="c")]]
    lab, lesson = (as_sent(Scene(steps, chapters=chapters)) for chapters in ({}, {0: "One"}))
    assert [frame["link"] for frame in lab["frames"].values()] == [{}, {"cut": "2"}, {"step": "2"}]
    assert [frame["link"].get("step") for frame in lesson["frames"].values()] == [None, "b", "c"]


def test_a_scene_is_known_by_its_content():
    one, same, other = (pack(still(Frame([], [words]))).id for words in "aab")
    assert one == same != other


def test_large_numbers_reach_the_player_as_text():
    assert change(messages=2**64 - 1) == {"set": {"messages": "18446744073709551615"}}


def test_two_frames_cannot_share_a_key():
    with pytest.raises(ValueError, match="Two frames are called 1"):
        pack(Scene([[Frame([]), Frame([])]]))


@pytest.mark.parametrize(
    "fault",
    [
        {"next": "nowhere"},
        {"choices": [Choice("Go", go("nowhere"))]},
        {"choices": [Choice("Set", change(undeclared=1))]},
        {"choices": [Choice("Open", visit("nowhere"))]},
        {"words": ["**unclosed"]},
        {"pictures": [SHEET.plus(DOTS, DOTS)]},
        {"pictures": [SHEET.plus(DOTS | {"tip": ["too few"]})]},
        {"pictures": [SHEET.described("")]},
        {"pictures": [SHEET.with_axis("x", {"range": [1, 1]})]},
        {"pictures": [SHEET.with_axis("x", {"unknown": 1})]},
    ],
)
def test_the_integrity_check_finds_each_fault(fault):
    sound = Frame([SHEET.plus(DOTS)], ["**Sound**"], choices=[Choice("Set", change(cut=1))])
    check_scene(as_sent(still(sound)), ["cut"])
    with pytest.raises((AssertionError, ValueError)):
        check_scene(as_sent(still(replace(sound, **fault))), ["cut"])


def test_a_side_trip_is_no_step_but_has_an_address():
    route = [[Frame([], key="a")], [Frame([], key="b")]]
    trip = Trip([[Frame([], key="x"), Frame([], key="x-answer")], [Frame([], key="y")]], home="b")
    scene = Scene(route, chapters={0: "One"}, trips=[trip], moved={"old": "y"})
    sent = as_sent(scene)
    assert (sent["steps"], sent["trips"]) == (["a", "b"], [{"steps": ["x", "y"], "home": "b"}])
    assert sent["frames"]["y"]["link"] == {"step": "y"}
    assert [sent["frames"][key]["aside"]["step"] for key in ("x", "x-answer", "y")] == [0, 0, 1]
    assert pack(scene).keys == {"a", "b", "x", "x-answer", "y", "old"}
