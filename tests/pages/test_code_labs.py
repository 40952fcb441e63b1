"""Dyck paths, Balancing and Codebooks."""

import re
from itertools import combinations

import pytest

from tests.oracles import is_strict_dyck, naive_path, naive_readout, strings_of


def test_dyck(visit):
    seen = visit("dyck", strings="110010")
    assert "touches zero before the end, at bit 4" in seen.words
    assert seen.places("violation") == {(4, 0)}
    assert seen.layer("suffix path")["y"] == [0, -1, 0, -1, -2, -1, 0]
    assert "A Dyck path" in seen.set("notion", "ordinary").words
    assert "never cross, but they touch zero" in seen.words
    seen.tap("string", tip="Flip bit 4").tap("string", tip="Flip bit 5")
    assert seen.link["strings"] == "110100"
    assert "Height splits them" in seen.words
    assert not seen.marks("doubt")
    assert "Height" not in seen.set("strings", "1").words


def test_the_turned_prefix_path_is_the_suffix_path(visit):
    seen = visit("dyck", strings="1101011").choose("Turn the prefix path")
    turned, suffixes = seen.layer("turning"), seen.layer("suffix path")
    (x, y), points = turned["pivot"], zip(turned["x"], turned["y"], strict=True)
    assert turned["turn"] == 180
    assert {(2 * x - a, 2 * y - b) for a, b in points} == set(enumerate(suffixes["y"]))


def test_a_flip_changes_only_the_string_in_view(visit):
    seen = visit("dyck", strings="1100, 1010").choose("String 2").tap("string", tip="Flip bit 2")
    assert seen.link == {"strings": "1100, 1110", "which": "2"}


def test_the_gallery_has_every_dyck_path_and_opens_one(visit):
    seen = visit("dyck", view="gallery", length=10)
    assert sorted(seen.layer("tiles")["tip"]) == list(filter(is_strict_dyck, strings_of(10)))
    assert "Listed: 14. The Catalan number C4 is 14." in seen.words
    assert "Listed: 42" in seen.set("notion", "ordinary").words
    assert seen.tap("tiles", tip="1010101010").widget("strings").value == "1010101010"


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


def test_codebook_examples_are_what_their_names_say(visit):
    seen = visit("codebooks")
    for name, marks in {
        "A prefix code, but no 2-MC code": "✗✓✗✗",
        "A 2-MC code, but no B₂ set": "✓✓✗✗",
        "B₂ over the reals, but not mod 2": ".✓✓✗",
        "Dyck paths that collide": "✗✗✗✗",
        "All four hold": "✓✓✓✓",
    }.items():
        assert re.fullmatch(marks, "".join(re.findall("[✓✗]", seen.set("example", name).words)))


def test_the_shortest_dyck_collision_leads_to_its_explanation(visit):
    seen = visit("codebooks")
    sides = {frozenset(seen.strings()), frozenset(seen.choose("Show the other").strings())}
    assert sides == {frozenset({"11010100", "11101000"}), frozenset({"11011000", "11100100"})}
    assert "Confusable" in seen.choose("Compare them, move by move").words
    assert seen.page == "confusable"


def test_a_failure_mod_2_shows_the_shared_sum(visit):
    seen = visit("codebooks", strings="000, 011, 101, 110", failure="mod2")
    for _ in range(2):
        one, other = (int(string, 2) for string in seen.strings())
        assert "".join(seen.layer("sum")["label"]) == f"{one ^ other:03b}"
        seen.go("2")


def test_build_your_own_shows_why_a_string_is_struck(visit):
    seen = visit("codebooks", view="build", n=3).tap("strings", label="001")
    assert "1 string, and 6 could be added. The optimum is 6" in seen.words
    assert [m["label"] for m in seen.marks("strings") if "collide" in m["tip"]] == ["100"]
    seen.tap("strings", label="100")
    assert {*seen.strings(1), *seen.choose("Show the other").strings(1)} == {"001", "100"}
    assert "0 strings" in seen.choose("Start again").words


def test_exactly_the_colliding_strings_are_struck(visit):
    def is_code(words):
        mixtures = [*combinations(words, 1), *combinations(words, 2)]
        return len(set(map(naive_readout, mixtures))) == len(mixtures)

    code = ["0011", "0101", "0110", "1011"]
    seen = visit("codebooks", view="build", code=" ".join(code))
    struck = [mark["label"] for mark in seen.marks("strings") if "collide" in mark["tip"]]
    assert struck == [s for s in strings_of(4) if s not in code and not is_code([*code, s])]


def test_sizes(visit):
    seen = visit("codebooks", view="sizes")
    assert (
        "1 | 2 | 2 | 2\n2 | 3 | 4 | 3\n3 | 6 | 7 | 5\n4 | 10 | 12 | 7\n5 | 18 | 21 | 12"
        in seen.words
    )
    assert "does not say which fragments are the suffixes" in seen.next().words
    # Of the 28 pairs of length 3, only {010, 101} and {011, 100} share their prefixes.
    assert seen.canvas()["data"][0]["y"][2] == pytest.approx(100 * 2 / 28)


def test_each_ingredient_is_needed(visit):
    seen = visit("codebooks", view="ingredients")
    assert "by a tail swap" in seen.words
    one, other = seen.strings(), seen.next().strings()
    assert set(one) != set(other)
    assert naive_readout(one) == naive_readout(other)
    assert seen.layer("path0")["y"][1:] == naive_path(other[0])
    assert "No collision" in seen.set("bh", True).words
    assert "A collision" in seen.set("dyck", False).words
