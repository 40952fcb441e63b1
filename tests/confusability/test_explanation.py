from collections import Counter
from itertools import combinations, islice
from random import Random

import pytest
from hypothesis import given

import mcc
from mcc.confusability import chains
from mcc.confusability.examples import CAUSES, KNOWN_CASES, find_partner, generate_confusable
from mcc.confusability.explanation import first_difference
from mcc.confusability.moves import Reversal, TailSwap, available_moves
from mcc.model.strings import up_to_reversal
from tests.oracles import (
    kinds,
    mixtures,
    mixtures_by_readout,
    naive_counts,
    naive_readout,
    strings_of,
)


def check_chain(first, second, kind):
    mixture = tuple(first)
    for move in mcc.explain(first, second, kind).moves:
        mixture = move.apply(mixture)
        assert naive_readout(mixture, kind) == naive_readout(first, kind)
    assert sorted(mixture) == sorted(second)


@pytest.mark.parametrize("kind", ["full", "prefix"])
@pytest.mark.parametrize(("k", "n"), [(1, 8), (2, 5), (2, 6), (3, 4), (3, 5), (4, 3)])
def test_every_small_confusion_has_a_chain_that_checks(k, n, kind):
    for first, *others in mixtures_by_readout(k, n, kind):
        for second in others:
            check_chain(first, second, kind)


@given(mixtures(max_strings=2, max_length=40), kinds)
def test_chains_between_long_pairs(strings, kind):
    for other in islice(mcc.reconstruct(mcc.readout(strings, kind)), 0, 30, 7):
        check_chain(strings, other, kind)


def reachable(start):
    """Try every reversal, inner reversal and tail swap, keeping those that keep the readout."""
    seen, pending = {tuple(sorted(start))}, [start]
    while pending:
        mixture = list(pending.pop())
        n, results = len(mixture[0]), []
        for i, s in enumerate(mixture):
            for keep in range(n // 2):
                turned = s[:keep] + s[keep : n - keep][::-1] + s[n - keep :]
                results.append([*mixture[:i], turned, *mixture[i + 1 :]])
        for i, j in combinations(range(len(mixture)), 2):
            rest = [s for index, s in enumerate(mixture) if index not in (i, j)]
            s, t = mixture[i], mixture[j]
            results += [[s[:at] + t[at:], t[:at] + s[at:], *rest] for at in range(n)]
        for result in map(tuple, map(sorted, results)):
            if result not in seen and naive_readout(result) == naive_readout(start):
                seen.add(result)
                pending.append(result)
    return seen


def test_no_chain_is_reported_exactly_where_a_search_finds_none():
    case = KNOWN_CASES["No chain of moves"]
    linked = reachable(case.first)
    assert case.second not in linked
    for other in mcc.reconstruct(mcc.readout(case.first)):
        assert (mcc.explain(case.first, other).moves is not None) == (other in linked)

    matched = mcc.explain(case.first, case.second).matched
    assert Counter(point.fragment for point in matched) == naive_counts(case.first)
    for point in matched:
        for mixture, end in ((case.first, point.first), (case.second, point.second)):
            piece = mixture[end.string][:: -1 if end.backwards else 1][: sum(point.fragment)]
            assert mcc.composition(piece) == point.fragment


def check_path_swaps(first, second, kind):
    def bundle(mixture):
        return (*mixture, *(s[::-1] for s in mixture if kind == "full"))

    paths, swaps = bundle(first), mcc.explain(first, second, kind).path_swaps
    for swap in swaps:
        paths = swap.apply(paths)
        assert naive_readout(paths, "prefix") == naive_readout(first, kind)
    assert sorted(paths) == sorted(bundle(second))
    return swaps


def test_four_path_swaps_link_the_mixtures_that_no_chain_does():
    case = KNOWN_CASES["No chain of moves"]
    assert len(check_path_swaps(case.first, case.second, "full")) == 4
    assert mcc.explain(case.first, case.second, "prefix").path_swaps is None


@given(mixtures(max_strings=3, max_length=12), kinds)
def test_every_confusable_pair_has_path_swaps(strings, kind):
    for other in islice(mcc.reconstruct(mcc.readout(strings, kind)), 0, 20, 9):
        check_path_swaps(strings, other, kind)


def test_path_swaps_past_the_search_for_the_fewest():
    assert check_path_swaps(["01" * 100, "10" * 100], ["0110" * 50, "1001" * 50], "full")


def test_equal_sums_are_not_enough():
    difference = mcc.explain(["011", "000"], ["001", "010"]).difference
    assert (difference.length, difference.only_first) == (2, ((2, 0), (0, 2)))


def test_the_known_cases_are_what_their_names_say():
    for name, case in KNOWN_CASES.items():
        alike = naive_readout(case.first, case.kind) == naive_readout(case.second, case.kind)
        assert alike == ("not confusable" not in name)


def test_the_shortest_cases_are_shortest():
    def confusable(k, n, kind, key=tuple):
        groups = mixtures_by_readout(k, n, kind)
        return any(len({key(m) for m in alike if len(set(m)) == k}) > 1 for alike in groups)

    assert [confusable(2, n, "prefix") for n in (2, 3)] == [False, True]
    assert [confusable(2, n, "full", up_to_reversal) for n in (3, 4)] == [False, True]
    assert [confusable(1, n, "full", up_to_reversal) for n in (5, 6)] == [False, True]
    assert [mcc.find_collision(mcc.dyck_paths(n)) is None for n in (6, 8)] == [True, False]


@given(mixtures(), kinds)
def test_available_moves_change_the_mixture_but_not_the_readout(strings, kind):
    for move in available_moves(tuple(strings), kind):
        moved = move.apply(tuple(strings))
        assert sorted(moved) != sorted(strings)
        assert naive_readout(moved, kind) == naive_readout(strings, kind)


@given(mixtures(max_strings=3, max_length=8), kinds)
def test_a_partner_is_found_whenever_there_is_one(strings, kind):
    partner = find_partner(tuple(strings), kind)
    assert (partner is None) == (mcc.count_reconstructions(mcc.readout(strings, kind)) == 1)


@pytest.mark.parametrize("move", [TailSwap(0, 1, 1), Reversal(0, 1)])
def test_a_move_needs_a_meeting_point(move):
    with pytest.raises(mcc.MCCError, match="not meet"):
        move.apply(("0011", "1100"))


@pytest.mark.parametrize("cause", CAUSES)
def test_generated_pairs(cause):
    shortest = CAUSES[cause].shortest
    for n in (shortest, shortest + 1, 20, 256):
        case = generate_confusable(n, cause, seed=n)
        assert case == generate_confusable(n, cause, seed=n)
        assert sorted(case.first) != sorted(case.second)
        assert naive_readout(case.first, case.kind) == naive_readout(case.second, case.kind)
        if case.kind == "full":
            is_reversal = up_to_reversal(case.first) == up_to_reversal(case.second)
            assert is_reversal == (cause == "reversal")
    with pytest.raises(mcc.MCCError, match=f"from {shortest}"):
        generate_confusable(shortest - 1, cause)


@pytest.mark.parametrize("kind", ["full", "prefix"])
@pytest.mark.parametrize("n", [8, 9])
def test_chains_among_many_strings_of_one_weight(n, kind):
    strings = Random(n).choices([s for s in strings_of(n) if s.count("1") == 4], k=40)
    other = next(mcc.reconstruct(mcc.readout(strings, "prefix")))
    assert sorted(other) != sorted(strings)
    check_chain(strings, other, kind)


@given(mixtures(max_length=4), mixtures(max_length=4), kinds)
def test_the_first_difference_is_the_shortest(first, second, kind):
    one, other = naive_counts(first, kind), naive_counts(second, kind)
    difference = mcc.explain(first, second, kind).difference
    assert difference == first_difference(mcc.readout(first, kind), mcc.readout(second, kind))
    assert (difference is None) == (one == other)
    if difference:
        assert difference.length == min(map(sum, (one - other) + (other - one)))
        for only, extra in (
            (difference.only_first, one - other),
            (difference.only_second, other - one),
        ):
            assert Counter(only) == {f: n for f, n in extra.items() if sum(f) == difference.length}


def test_a_chain_too_large_to_keep_is_refused(monkeypatch):
    monkeypatch.setattr(chains, "MAX_STAGE_STRINGS", 100)
    assert len(mcc.explain(["01"] * 10, ["10"] * 10).moves) == 10
    with pytest.raises(mcc.LimitError, match="moves times the number of strings"):
        mcc.explain(["01"] * 11, ["10"] * 11)
