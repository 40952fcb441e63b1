"""Dyck paths, Balancing and Codebooks."""

import re

from tests.oracles import is_strict_dyck


def test_balancing_asks_keep_or_flip(visit):
    seen = visit("balancing", strings="1" * 16)
    axes = seen.canvas()["y"]
    assert seen.layer("flags")["label"] == ["0"]
    assert (seen.choose("Keep").right, seen.link["step"]) == (False, "2")
    assert seen.layer("path0")["y"] == [0, 1, 2, 3, 4, 3, 2, 1, 0]
    assert seen.choose("Flip").right, "a tie"
    assert seen.choose("Keep").right
    assert (seen.layer("flags")["label"], seen.canvas()["y"]) == (list("0110"), axes)
    assert "16 bits become 52" in seen.next().words
    assert is_strict_dyck(re.search("Codeword: ([01]{52})$", seen.words)[1])
    seen.set("example", "Touches the bound")
    assert (seen.key, max(seen.next().layer("path0")["y"])) == ("1", 6)


def test_the_block_length_is_a_what_if(visit):
    """N = n + 4t + 9b/2 + 2, rounded up to even."""
    seen = visit("balancing", strings="1" * 16, block=8, step=3)
    assert "16 bits become 62" in seen.words
    assert "The codes keep their own" in seen.words
    assert "blocks of 4 bits, 16 bits become 52" in seen.next().words
    assert "blocks of 2 bits, 16 bits become 60" in seen.go("4-2").words


def test_many_inputs_stay_in_the_band(visit):
    seen = visit("balancing", view="many", n=1024)
    assert "✓" not in seen.words
    assert max(seen.layer("high")["y"]) > seen.layer("high limit")["y"][0] == 48
    assert seen.choose("None").right
    assert (seen.words.count("✓"), max(seen.layer("high")["y"]) <= 48) == (5, True)


def test_two_schemes_share_their_axes(visit):
    seen = visit("balancing", view="schemes", strings="1" * 16)
    assert "Paper: 16 bits become 52. Compact: 16 bits become 32." in seen.words
    assert [seen.canvas(0)[axis] for axis in "xy"] == [seen.canvas(1)[axis] for axis in "xy"]
    assert "1 bit becomes" in seen.set("strings", "1").words
