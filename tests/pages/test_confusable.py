"""Confusable sets: its tabs, its links, and what a click does to both."""

import pytest

from tests.oracles import naive_path, naive_readout

PAIR, PARTNER = ["0101101", "0110001"], ["0101001", "0110101"]
NINETEEN = "01101001, 10010110, 00111100"
ZIGZAGS = f"{'01' * 100} {'10' * 100}"


def test_a_ring_moves_the_paths_and_the_place_but_not_the_dots_or_the_typed_strings(visit):
    seen = visit("confusable")
    dots, axes, place = seen.places("readout"), seen.canvas()["y"], seen.places("here", 1)
    beads = {bead["ids"]: bead["y"] for bead in seen.marks("chain")}
    seen.tap("rings")
    assert (seen.strings(), seen.widget("strings").value) == (PARTNER, ", ".join(PAIR))
    assert (seen.places("readout"), seen.canvas()["y"]) == (dots, axes)
    assert seen.places("here", 1) == seen.places("groups", 1) - place
    crossed = [bead["x"] for bead in seen.marks("chain") if bead["y"] != beads[bead["ids"]]]
    assert sorted(crossed) == [4.5, 4.5, 5.5, 5.5, 6.5, 6.5]
    assert seen.reload().strings() == PARTNER


def test_a_place_on_the_map_is_compared_with_mine(visit):
    seen = visit("confusable", strings=NINETEEN, kind="full")
    assert "96 mixtures have these dots, in 19 groups up to reversal; 84 have" in seen.words
    there = seen.tap("groups", 1, label="17").strings()
    seen.choose("Compare with mine")
    assert (seen.strings(0), seen.strings(1)) == (NINETEEN.split(", "), there)


def test_a_neighbourhood_follows_the_visitor(visit):
    seen = visit("confusable", strings=ZIGZAGS)
    assert f" = {2**99:,} mixtures" in seen.words
    assert {"text": "99", "tag": "sup"} in seen.frame["words"][0]
    assert [node["label"] for node in seen.marks("groups", 1)] == ["+76"] + ["+98"] * 23
    assert seen.app.get("download_button")[0].label == "The first 5,000 mixtures as CSV"
    far = seen.tap("rings", x=198).strings()
    assert far == ["01" * 99 + "10", "10" * 99 + "01"]
    assert seen.reload().strings() == far
    assert seen.choose("Back to mine").strings() == ZIGZAGS.split()


def test_a_link_to_a_mixture_with_another_readout_is_damaged(visit):
    seen = visit("confusable", at="0101101.0110011")
    assert ("a mixture with this readout" in seen.warning, seen.strings()) == (True, PAIR)


def test_strings_too_tangled_to_count_still_get_their_neighbourhood(visit, monkeypatch):
    monkeypatch.setattr("mcc.confusability.counting.BASE_STEPS", 1)
    seen = visit("confusable", strings="010110, 101001")
    assert "would take too long" in seen.words
    assert len(seen.marks("groups", 1)) == 4


def test_a_random_pair_follows_its_seed_until_it_is_edited(visit):
    seen = visit("confusable", view="compare").set("example", "Random: reversal of a string")
    before = seen.strings()
    assert seen.set("seed", 2).strings() != before
    assert naive_readout(seen.strings(0)) == naive_readout(seen.strings(1))
    assert seen.widget("strings").value == ", ".join(seen.strings())
    kept = seen.strings(1)
    assert seen.set("strings", "01, 11").reload().strings() == ["01", "11"]
    assert seen.strings(1) == kept


def test_the_papers_example(visit):
    seen = visit("confusable", view="paper")
    assert [seen.choose("Yes").right for _ in range(4)] == [True, True, True, False]
    assert "A fork at bit 5" in seen.words
    assert seen.next().strings() == PARTNER
    assert seen.choose("No").right
    assert "length 4: only the first has 0³1¹ and 0¹1³" in seen.words
    assert (seen.places("only here", 0), seen.places("only here", 1)) == (
        {(4, -2), (4, 2)},
        {(4, 0)},
    )
    assert seen.canvas(0)["y"] == seen.canvas(1)["y"]
    assert "16 mixtures share this readout, 4 if" in seen.next().words
    assert seen.strings(0)[1] == seen.strings(1)[1] == "0110001", "it stays, and keeps its colour"
    assert "16 mixtures have these dots, in 4 groups" in seen.choose("Map them all").words


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"strings": "010 101", "kind": "full"}, "only this mixture"),
        ({"strings": "10101 11010"}, "MS-DECODER"),
        ({"view": "compare"}, "Swap the tails of strings 1 and 2 after bit 4"),
        ({"view": "compare", "strings": "01", "other": "011"}, "3: only the second has 0¹1²."),
        ({"view": "compare", "strings": "01 10", "other": "10 01"}, "the same mixture"),
        ({"view": "readout", "readout": "0, 1, 01, 01"}, "the prefixes and suffixes of 1 string"),
        ({"view": "generate", "cause": "self-swap"}, "at each end"),
    ],
)
def test_confusable(visit, query, shown):
    assert shown in visit("confusable", **query).text


def test_compare_moves_from_the_first_mixture_to_the_second(visit):
    seen = visit("confusable", view="compare")
    assert seen.layer("path0")["y"][1:] == naive_path(PAIR[0])
    assert seen.tap("rings").layer("path0")["y"][1:] == naive_path(PARTNER[0])


def test_a_pasted_readout_keeps_its_solution_behind_a_button(visit):
    seen = visit("confusable", view="readout", readout="0, 1, 01, 01, 0²1, 01²")
    assert not seen.marks("chain")
    seen.choose("Show the solution")
    found = {frozenset(seen.go(key).strings()) for key in seen.scene["frames"]}
    assert found == {frozenset({"010", "101"}), frozenset({"011", "100"})}
    assert "Show the solution" in seen.set("readout", "0, 01").choices


def test_neither_a_place_nor_a_download_gives_a_puzzle_away(visit):
    seen = visit("confusable").tap("rings").set("given", "readout")
    assert "Show the solution" in seen.choices
    assert not seen.app.get("download_button")
    assert not seen.open("confusable", given="readout", at=".".join(PAIR)).marks("chain")


def test_a_readout_starts_as_that_of_the_typed_strings(visit):
    seen = visit("confusable", strings="0011, 1111").set("given", "readout")
    assert "0011" not in seen.text
    assert seen.choose("Show the solution").strings() == ["0011", "1111"]


def test_a_readout_that_no_mixture_has_is_ringed_where_it_breaks(visit):
    seen = visit("confusable", given="readout", readout="1,0,01,01,1^3,0^21,0^21^2,0^21^2")
    assert "No mixture has this prefix readout" in seen.words
    assert ("suffixes of" in seen.text, seen.places("only here")) == (False, {(3, 3)})


def test_a_middle_is_ringed_at_both_its_ends(visit):
    seen = visit("confusable", strings="01001101", kind="full")
    assert (seen.places("rings"), "swap tails" in seen.words) == ({(2, 0), (6, 0)}, False)
    assert seen.tap("rings", x=6).strings() == ["01110001"]
    assert seen.reply == "Your move: Reverse string 1, except 2 bits at each end."
    assert seen.places("new bits") == {(at + 0.5, 0) for at in range(2, 6)}


@pytest.mark.parametrize(
    ("other", "reason"), [("1100", "2 strings against 1"), ("110, 011", "4 bits against 3")]
)
def test_mixtures_of_unlike_sizes_are_told_so_on_one_scale(visit, other, reason):
    seen = visit("confusable", view="compare", strings="1100, 1010", other=other, kind="full")
    assert reason in seen.words
    assert all(seen.canvas(0)[part] == seen.canvas(1)[part] for part in ("x", "y", "rows"))
