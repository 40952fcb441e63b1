"""Home, Compositions and Confusable sets."""

import pytest

from tests.oracles import mixtures_by_readout, naive_path, naive_readout

PAIR, PARTNER = ["0101101", "0110001"], ["0101001", "0110101"]


def test_a_move_changes_the_strings_but_not_the_dots(visit):
    seen = visit("confusable")
    dots, axes = seen.places("readout"), seen.canvas()["y"]
    beads = {bead["ids"]: bead["y"] for bead in seen.marks("chain")}
    seen.tap("rings")
    assert seen.link["strings"] == ", ".join(PARTNER)
    assert (seen.places("readout"), seen.canvas()["y"]) == (dots, axes)
    crossed = [bead["x"] for bead in seen.marks("chain") if bead["y"] != beads[bead["ids"]]]
    assert sorted(crossed) == [4.5, 4.5, 5.5, 5.5, 6.5, 6.5]


@pytest.mark.parametrize("strings", ["0101101 0110001", "010101 101010 011001"])
def test_no_ring_hides_another_and_every_move_keeps_the_readout(visit, strings):
    seen = visit("confusable", strings=strings, kind="full")
    assert len(seen.places("rings")) == len(seen.marks("rings"))
    actions = [*seen.choices.values(), *(ring["action"] for ring in seen.marks("rings"))]
    for action in actions:
        assert naive_readout(action["set"]["strings"].split(", ")) == naive_readout(strings.split())
    assert "Reverse string 1" in seen.choices
    assert "moves." not in seen.words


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
    assert "16 mixtures, in 4 groups" in seen.choose("List them all").words


def test_the_pages_list_every_mixture_once(visit):
    strings = ["010101", "101010", "011001"]
    seen, listed = visit("confusable", view="all", strings=" ".join(strings)), []
    while True:
        listed += [tuple(sorted(seen.go(key).strings())) for key in seen.scene["steps"]]
        if "Next page" not in seen.choices:
            break
        seen.choose("Next page")
    groups = mixtures_by_readout(3, 6, "prefix")
    assert sorted(listed) == next(group for group in groups if tuple(sorted(strings)) in group)


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"view": "all", "strings": f"{'01' * 100} {'10' * 100}", "page": 3}, f"{2**99:,}"),
        ({"strings": "010 101", "kind": "full"}, "No move applies"),
        ({"strings": "10101 11010"}, "MS-DECODER"),
        ({"view": "compare"}, "Swap the tails of strings 1 and 2 after bit 4"),
        ({"view": "compare", "strings": "01", "other": "011"}, "3: only the second has 0¹1²."),
        ({"view": "compare", "strings": "01 10", "other": "10 01"}, "the same mixture"),
        ({"view": "readout", "readout": "0, 1, 01, 01"}, "two readings"),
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
    found = {frozenset(seen.go(key).strings()) for key in seen.scene["steps"]}
    assert found == {frozenset({"010", "101"}), frozenset({"011", "100"})}
    assert "Show the solution" in seen.set("readout", "0, 01").choices


def test_turning_pages_in_one_tab_does_not_solve_the_puzzle_in_another(visit):
    seen = visit("confusable", view="all", strings=f"{'01' * 6} {'10' * 6}").choose("Next page")
    assert "Show the solution" in seen.tab("readout").choices
