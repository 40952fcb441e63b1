"""How Balancing opens, and what its clicks and links do. tests/scenes checks what it says."""

import pytest

from tests.balancing import naive

TYPED = "1101001110111101011100001011111011101"


def drawn(seen):
    return seen.layer("path0")["y"]


def balanced(source, b):
    return naive.walk(naive.paper(source, b)[1])


def test_the_teaching_string_opens_as_a_game_and_any_other_on_its_verdict(visit):
    seen = visit("balancing")
    assert "Keep it, or flip it?" in seen.words
    assert seen.choose("Skip to the result").words.startswith("Peak ")
    assert drawn(seen.set("strings", TYPED)) == balanced(TYPED, 8)
    seen.set("example", "Touches the bound")
    assert seen.words.startswith("Peak 6 after bit 6; Lemma 5 allows 6")
    assert "Keep it, or flip it?" in seen.set("example", "Drifts upwards").words


def test_keep_or_flip_is_one_click_away_and_stays_in_the_link(visit):
    seen = visit("balancing", strings="1" * 16).choose("Keep or flip, block by block").reload()
    axes = seen.canvas()["y"]
    assert seen.layer("flags")["label"] == ["0"]
    assert (seen.choose("Keep").right, seen.link["step"]) == (False, "2")
    assert (drawn(seen), seen.canvas()["y"]) == ([0, 1, 2, 3, 4, 3, 2, 1, 0], axes)
    assert (seen.choose("Flip").right, "A tie" in seen.reply) == (True, True)
    assert seen.choose("Keep").right
    assert seen.layer("flags")["label"] == list("0110")
    assert "16 bits become 52" in seen.next().words


def test_a_click_flips_a_bit_of_the_string_in_view_and_keeps_its_place(visit):
    other, flipped = "0" * len(TYPED), TYPED[:33] + "0" + TYPED[34:]
    seen = visit("balancing", strings=f"{other},{TYPED}", which=2, block=4)
    seen.go("bits13").tap("turns", 1, tip="Later bits").tap("bits", 1, tip="Bit 34 is 1")
    assert seen.widget("strings").value == f"{other}, {flipped}"
    assert "flip" not in seen.link
    for each in (seen, seen.reload()):
        assert drawn(each) == balanced(flipped, 4)
        assert each.layer("bits", 1)["label"] == list(flipped[24:])
    assert drawn(seen.tap("bits", 1, tip="Bit 34 is 0")) == balanced(TYPED, 4)


def test_flipping_the_teaching_string_and_back_stays_on_the_verdict(visit):
    seen = visit("balancing").choose("Skip to the result")
    verdict = seen.words
    for _ in range(2):
        seen.tap("bits", 1)
    assert seen.words.partition("\n")[0] == verdict.partition("\n")[0]


def test_there_is_one_block_length(visit):
    """N = n + 4t + 9b/2 + 2, rounded up to even."""
    seen = visit("balancing", block=2, step=20)
    assert "blocks of 2 bits, 36 bits become 120" in seen.words
    seen.tap("lengths", x=8)
    assert seen.widget("block").value == "8"
    assert "blocks of 8 bits, 36 bits become 94" in seen.words
    assert "block" not in seen.tap("lengths", x=6).link
    assert seen.go("1").reload().words.startswith("Peak ")


def test_every_string_is_of_the_visitors_length_and_offers_any_peak(visit):
    seen = visit("balancing", view="many", strings=TYPED, block=4)
    assert (seen.widget("n").value, "Your string reaches" in seen.words) == (37, True)
    assert "No input of 21 bits" in seen.set("n", 21).words
    assert "No input of 37 bits" in seen.choose("Mark my string of 37 bits").words
    seen = seen.go("peak5").reload().choose("Check an input with peak 5")
    assert (naive.peak(drawn(seen)), len(drawn(seen)), seen.link["block"]) == (5, 38, "4")


@pytest.mark.parametrize(
    ("query", "complaint", "shown"),
    [
        ({"n": 10**9, "block": 2}, "from 1 to 1024", "No input of 1,024 bits"),
        ({"n": 16, "peak": 7}, "a peak that occurs", "The worst peak, 6"),
    ],
)
def test_what_cannot_be_shown_is_named(visit, query, complaint, shown):
    seen = visit("balancing", view="many", **query)
    assert (complaint in seen.warning, shown in seen.words) == (True, True)


def test_a_released_link_to_balanced_samples_keeps_their_length(visit):
    seen = visit("balancing", view="many", stage=2)
    assert ("No input of 256 bits" in seen.words, seen.warning) == (True, "")


def test_where_knuths_is_cheap_a_click_shows_where_it_is_not(visit):
    seen = visit("balancing", view="schemes", strings="1" * 16)
    assert "still cheap" in seen.words
    assert "can dip to −128" in seen.choose("See it stray, on 256 ones").words
    assert seen.widget("example").value == "Too far for Knuth"
