"""The lesson's pictures against its words."""

from fractions import Fraction
from itertools import combinations, pairwise

import pytest

from mcc.lesson.chapters import lesson
from mcc.scenes.bounds.tossing import coins
from tests.oracles import best_cut, cube, is_strict_dyck, naive_readout, times


def labels(frame):
    return {layer.get("id"): layer.get("label") for layer in frame.pictures[0].layers}


def frame(key, messages=(77, 200)):
    return next(each for screen in lesson(messages).steps for each in screen if each.key == key)


def test_with_squares_the_upper_half_of_a_box_fixes_the_lower():
    shown = labels(frame("squares-answer"))
    assert shown["own1"] == [f"{times(x, x):03b}" for x in range(8)]
    boxes = list(zip(shown["totals0"], shown["totals1"], strict=True))
    assert len(set(boxes)) == len(set(shown["totals0"]))
    assert all(boxes.count(box) > 1 for box in boxes)


@pytest.mark.parametrize(("a", "b"), [(0, 9), (1, 255), (100, 101)])
def test_the_readers_own_numbers_are_solved_line_by_line(a, b):
    total, cubes, both = a ^ b, cube(a, 0x11B) ^ cube(b, 0x11B), times(a, b, 0x11B)
    shown = labels(frame("machine-solve", (a, b)))
    assert shown["half names"] == [f"a ⊕ b = {total}", f"a³ ⊕ b³ = {cubes}"]
    assert shown["found"] == [
        f"ab × {total} = {cube(total, 0x11B)} ⊕ {cubes} = {times(both, total, 0x11B)}",
        f"ab = {times(both, total, 0x11B)} ÷ {total} = {both}",
    ]
    assert labels(frame("machine-decoded", (a, b)))["roots"] == [f"x = {a}", f"x = {b}"]


def test_the_red_rows_of_the_draw_collide_and_what_is_left_is_a_code():
    def seen(pair):
        return naive_readout(pair, "prefix")

    drawn = coins()[-1].pictures[0].layers[0]
    strings = drawn["label"]
    left = [s for s, opacity in zip(strings, drawn["opacity"], strict=True) if opacity == 1]
    assert all(seen(strings[at : at + 2]) == seen(strings[at + 2 : at + 4]) for at in (0, 4, 8))
    assert len(set(map(seen, combinations(left, 2)))) == 29 * 28 // 2


def test_lifted_tosses_are_dyck_paths_of_one_length():
    layers = {layer["id"]: layer for layer in frame("wander-lifted").pictures[0].layers}
    words = []
    for row in (name.removeprefix("tossed") for name in layers if name.startswith("tossed")):
        corners = [
            point
            for name in ("lead", f"tossed{row}", f"closing{row}")
            for point in zip(layers[name]["x"], layers[name]["y"], strict=True)
        ]
        runs = [(x - x0, y - y0) for (x0, y0), (x, y) in pairwise(corners)]
        assert all(length == abs(rise) for length, rise in runs)
        words.append("".join("01"[rise > 0] * length for length, rise in runs))
    assert list(map(len, words)) == [400 + 120] * 9
    assert all(map(is_strict_dyck, words))


def test_fewer_heads_make_the_drawn_cut_the_best_one():
    asking, answered = labels(frame("repeat")), labels(frame("repeat-answer"))
    assert asking["count names"] == ["2¹² tails", "2⁹ heads", "2¹⁸ pairs of heads"]
    assert answered["count names"] == ["2¹² tails", "2⁶ heads", "2¹² pairs of heads"]
    assert answered["working"] == ["9 × 2/3 = 6 bits"]
    assert answered["limit name"] == [f"limit: {best_cut(21, Fraction(2, 3))}"]
