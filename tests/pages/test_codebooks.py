"""Dyck paths, Balancing and Codebooks."""

import re
from itertools import combinations

import pytest

from tests.oracles import naive_path, naive_readout, strings_of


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
