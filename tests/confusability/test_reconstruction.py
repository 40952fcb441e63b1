from itertools import islice
from random import Random

import pytest
from hypothesis import given

import mcc
from mcc.confusability import counting, listing
from mcc.confusability.counting import count_mixtures
from mcc.confusability.listing import reconstruct_up_to_reversal
from mcc.model.strings import random_string, up_to_reversal
from tests.oracles import kinds, mixtures, mixtures_by_readout, naive_readout

PAPER_PAIR = ("0101101", "0110001")
SIZES = [
    (k, n) for k, longest in ((1, 9), (2, 6), (3, 5), (4, 4), (5, 3)) for n in range(1, longest + 1)
]


@pytest.mark.parametrize("kind", ["full", "prefix"])
@pytest.mark.parametrize(("k", "n"), SIZES)
def test_all_mixtures_against_brute_force(k, n, kind):
    for alike in mixtures_by_readout(k, n, kind):
        observed = mcc.readout(alike[0], kind)
        assert sorted(mcc.reconstruct(observed)) == alike
        families = sorted({up_to_reversal(m) for m in alike}) if kind == "full" else alike
        distinct = sum(len(set(mixture)) == k for mixture in alike)
        assert count_mixtures(observed) == (len(alike), distinct, len(families))
        if kind == "full":
            assert sorted(reconstruct_up_to_reversal(observed)) == families


def test_the_papers_pair():
    partner = ("0101001", "0110101")
    assert set(mcc.reconstruct(mcc.readout(PAPER_PAIR, "prefix"))) == {PAPER_PAIR, partner}
    full = mcc.readout(PAPER_PAIR)
    found = set(mcc.reconstruct(full))
    assert len(found) == mcc.count_reconstructions(full) == 16
    assert mcc.count_reconstructions(full, up_to_reversal=True) == 4
    assert ("0100101", "0111001") in found
    assert partner not in found


def test_the_shortest_single_strings_confusable_beyond_reversal():
    found = [s for (s,) in mcc.reconstruct(mcc.readout(["010101"]))]
    assert sorted(found) == ["010101", "011001", "100110", "101010"]


def test_a_huge_count_needs_no_listing():
    observed = mcc.readout(["01" * 100, "10" * 100], "prefix")
    assert mcc.count_reconstructions(observed) == 2**99
    assert len(set(islice(mcc.reconstruct(observed), 50))) == 50


@pytest.mark.parametrize("kind", ["full", "prefix"])
@pytest.mark.parametrize(("k", "n"), [(3, 200), (8, 101), (2, 3000)])
def test_long_random_strings(k, n, kind):
    rng = Random(n)
    strings = [random_string(n, rng) for _ in range(k)]
    found = set(islice(mcc.reconstruct(mcc.readout(strings, kind)), 20))
    assert len(found) == 20
    assert all(mcc.readout(mixture, kind) == mcc.readout(strings, kind) for mixture in found)


@given(mixtures(max_strings=3, max_length=10), kinds)
def test_listing_and_counting_agree(strings, kind):
    observed = mcc.readout(strings, kind)
    found = list(mcc.reconstruct(observed))
    assert len(found) == len(set(found)) == mcc.count_reconstructions(observed)
    assert tuple(sorted(strings)) in found
    assert naive_readout(found[-1], kind) == naive_readout(strings, kind)


@pytest.mark.parametrize(
    ("counts", "kind"),
    [
        ({(1, 0): 1, (0, 2): 1}, "prefix"),
        ({(1, 0): 2, (1, 1): 2}, "full"),
        ({(1, 0): 1, (0, 1): 1}, "full"),
    ],
)
def test_an_impossible_readout_has_no_reconstruction(counts, kind):
    observed = mcc.Readout.from_counts(counts, kind)
    assert list(mcc.reconstruct(observed)) == []
    assert mcc.count_reconstructions(observed) == 0


def test_an_incomplete_readout_is_refused_at_once():
    with pytest.raises(mcc.MCCError, match="lacks fragments"):
        mcc.reconstruct(mcc.readout(["0110"]).without([(1, 0)]))


@pytest.mark.parametrize("kind", ["full", "prefix"])
def test_too_much_work_is_refused_with_the_limit(kind, monkeypatch):
    monkeypatch.setattr(counting, "BASE_STEPS", 20_000)
    rng = Random(0)
    observed = mcc.readout([random_string(40, rng) for _ in range(200)], kind)
    with pytest.raises(mcc.LimitError, match="limit of 20,000 search steps"):
        mcc.count_reconstructions(observed)


@pytest.mark.parametrize("kind", ["full", "prefix"])
def test_choices_far_from_the_end_are_all_revisited(kind):
    strings = [start + "0" * 300 for start in ("010101", "101010", "001110")]
    observed = mcc.readout(strings, kind)
    found = list(mcc.reconstruct(observed))
    assert len(found) == len(set(found)) == mcc.count_reconstructions(observed) > 4


def test_forgetting_dead_ends_changes_no_listing(monkeypatch):
    rng = Random(2)
    observed = mcc.readout([random_string(12, rng) for _ in range(5)])
    remembering = list(reconstruct_up_to_reversal(observed))
    monkeypatch.setattr(listing, "_KEPT_DEAD_CELLS", 0)
    assert list(reconstruct_up_to_reversal(observed)) == remembering
    assert len(remembering) == mcc.count_reconstructions(observed, up_to_reversal=True) > 1
