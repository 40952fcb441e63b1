"""Upper bound and Spectra."""

from itertools import combinations

import pytest

from tests.oracles import naive_readout


@pytest.mark.parametrize(
    ("h", "strings", "closing"),
    [(2, "0100, 0111, 1000", "1011"), (3, "001000, 001001, 010001, 010010, 100010", "100000")],
)
def test_a_closing_codeword_shows_its_collision(visit, h, strings, closing):
    seen = visit("bounds", strings=strings, h=h)
    assert "only this first round is valid" in seen.words
    marks = (mark for layer in seen.layers() for mark in seen.marks(layer["id"]))
    seen.act(next(m["action"] for m in marks if m.get("action") == {"set": {"add": closing}}))
    assert f"A {2 * h}-cycle" in seen.words
    one, other = seen.strings(1), seen.choose("Swap the tails").strings(1)
    assert {*one, *other} == {*strings.split(", "), closing}
    assert naive_readout(one, "prefix") == naive_readout(other, "prefix")
    assert "add" not in seen.choose("Take it out again").link


def test_only_the_first_round_is_shown_as_proved(visit):
    seen = visit("bounds", view="recursion")
    assert "claims 2/3: ✓ proved" in seen.words
    assert "claims 4/7: ✗ false" in seen.next().words
    assert seen.layer("bounds", 1)["y"] == [2 / 3, 4 / 7]
    assert seen.layer("bound name")["label"] == ["claimed: 4/7"]
    assert "claims 9/14: ✗ claimed, not proved" in seen.set("start", "0.9").words


def test_a_dragged_split_stays_in_the_link(visit):
    seen = visit("bounds", view="recursion").go("1-1-4")
    assert "Your α = 1/4 would give 3/4" in seen.words
    assert seen.reload().words == seen.words


def test_the_gap_is_asked_before_it_is_shown(visit):
    seen = visit("bounds", view="gap")
    while seen.key != "vote":
        assert "2110.02352" not in seen.words
        seen.next()
    assert "can be confused" not in seen.words
    assert "holds" in seen.go("vote-cycle").words
    assert "Joined codewords can be confused" in seen.next().words
    assert "2110.02352" in str(seen.scene["frames"])


def test_what_is_true(visit):
    seen = visit("bounds", view="truth")
    assert seen.layer("one over h")["y"] == [1 / h for h in range(2, 17)]
    assert all(dot["y"] > 1 / dot["x"] for dot in seen.marks("lower"))
    assert seen.next().layer("band ends")["label"] == ["0.6308", "2/3"]
    assert seen.layer("half")["x"] == [0.5, 0.5]
    assert seen.layer("claim names")["label"] == ["4/7", "8/15", "16/31"]
    assert "false, not just unproved" in seen.words


@pytest.mark.parametrize(("n", "size"), [(3, 7), (4, 12), (5, 21)])
def test_the_examples_are_codes_of_the_largest_sizes(visit, n, size):
    seen = visit("bounds").set("example", f"A largest 2-prefix code, n = {n}")
    code = set(seen.widget("strings").value.split(", "))
    readouts = {naive_readout(pair, "prefix") for pair in combinations(code, 2)}
    assert (len(code), len(readouts)) == (size, size * (size - 1) // 2)
