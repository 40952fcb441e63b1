import csv
from itertools import combinations_with_replacement
from math import log1p
from pathlib import Path
from random import Random

import pytest

import mcc
from benchmarks.pair_spectra import overlay, real_trials
from mcc.formats.peak_lists import read_peaks
from mcc.model.strings import all_strings
from mcc.spectra.chains.pair_lattice import POINT_COST
from mcc.spectra.chains.pairs import MAX_PAIRS, PAIR_MARGIN, sequence_pair
from mcc.spectra.chains.polymers import POLYMERS
from mcc.spectra.chains.sequencing import sequence_spectrum
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.peaks import PeakList

REAL = Path(__file__).parents[3] / "shared" / "spectra"
C4 = "polyurethane-c4"
needs_real = pytest.mark.skipif(not REAL.is_dir(), reason="the MS-DECODER spectra are not here")


def points(*strings):
    return {(s[:k].count("0"), s[:k].count("1")) for s in strings for k in range(1, len(s) + 1)}


def ladders(heights):
    """Return polyurethane peaks of these {point: height}, over a noise of 1."""
    mz = [131.0714 + 115.0633 * zeros + 129.0790 * ones for zeros, ones in heights]
    return PeakList([*mz, *range(100)], [*heights.values(), *[1] * 100])


def clean(*strings):
    return ladders(dict.fromkeys(points(*strings), 1000))


def test_two_clean_ladders_have_one_answer():
    result = sequence_pair(clean("0010", "1000"), C4)
    assert (result.pairs, result.groups[0].confusable) == ((("0010", "1000"),), False)


def test_confusable_pairs_are_one_group():
    (group,) = sequence_pair(clean("10101", "11010"), C4).groups
    assert (sorted(group.pairs), group.size) == ([("10101", "11010"), ("10110", "11001")], 2)
    assert group.confusable


def test_unequal_shares_order_a_group():
    heights = dict.fromkeys(points("10110"), 500) | dict.fromkeys(points("11001"), 2000)
    assert sequence_pair(ladders(heights), C4).pairs == (("10110", "11001"), ("10101", "11010"))


@pytest.mark.parametrize("seed", range(10))
def test_the_list_against_brute_force(seed):
    isomers = [string for string in all_strings(6) if string.count("1") == 3]
    rng = Random(seed)
    heights = {point: rng.choice([1, 2, 30, 45]) for point in sorted(points(*isomers))}
    scores = {
        pair: sum(log1p(heights[point]) - POINT_COST for point in points(*pair))
        for pair in combinations_with_replacement(isomers, 2)
    }
    result = sequence_pair(ladders(heights), C4, 863.5)
    close = {pair for pair in scores if scores[pair] >= max(scores.values()) - PAIR_MARGIN}
    assert sorted(result.pairs) == sorted(close)
    listed = [round(scores[pair], 6) for pair in result.pairs]
    assert listed == sorted(listed, reverse=True)
    for group in result.groups:
        assert sorted(group.pairs) == sorted(mcc.reconstruct(mcc.readout(group.pairs[0], "prefix")))


def test_a_huge_group_is_cut_short_and_counted():
    result = sequence_pair(clean("01" * 16, "10" * 16), C4)
    assert (len(result.pairs), result.truncated, result.groups[0].size) == (MAX_PAIRS, True, 2**15)


def test_one_chain_is_never_a_certain_pair():
    result = sequence_pair(clean("01101"), C4)
    assert (result.pairs[0], result.second_ladder) == (("01101", "01101"), ())
    assert len(result.pairs) > 1


def test_no_peak_fits():
    with pytest.raises(mcc.MCCError, match="No peak fits"):
        sequence_pair(PeakList([100.5, 222.2], [900, 700]), C4, 490.28)


def test_a_second_ladder_puts_one_chain_in_doubt():
    heights = dict.fromkeys(points("1000"), 100) | dict.fromkeys(points("0010"), 2000)
    result = sequence_spectrum(ladders(heights), C4)
    assert (result.candidates, result.doubtful) == (("0010", "1000"), (1, 3))
    assert result.second_ladder == ((0, 1), (1, 1))


@pytest.mark.parametrize("polymer", POLYMERS)
def test_simulated_pairs(polymer):
    pair = ("00101101", "11010010")
    for seed in range(5):
        first, second = (simulate_spectrum(s, polymer, 300, 2 * seed + int(s[0])) for s in pair)
        assert pair in sequence_pair(overlay(first, second), polymer).groups[0].pairs
        assert sequence_spectrum(overlay(first, second), polymer).second_ladder
        assert not sequence_spectrum(first, polymer).second_ladder


@needs_real
def test_sums_of_real_spectra():
    sums = [trial for trial in real_trials(REAL) if trial[0] == "real, equal totals"]
    assert sums
    for _, peaks, polymer, truth, *known in sums:
        for given in (known, ()):
            pairs = sequence_pair(peaks, polymer, *given).pairs
            assert tuple(truth) in pairs[:12]
            if "10110" not in truth:  # a weak spectrum
                assert pairs[0] == tuple(truth)
                assert sequence_spectrum(peaks, polymer, *given).second_ladder


@needs_real
def test_no_real_single_chain_has_a_second_ladder():
    for row in csv.DictReader((REAL / "index.tsv").read_text().splitlines(), delimiter="\t"):
        peaks = read_peaks((REAL / row["file"]).read_bytes())
        result = sequence_spectrum(peaks, row["polymer"], float(row["precursor"]))
        assert not result.second_ladder, row["file"]
