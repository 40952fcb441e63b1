import csv
from itertools import combinations
from pathlib import Path

import pytest

import mcc
from mcc.formats.peak_lists import read_peaks
from mcc.spectra.chains.polymers import POLYMERS
from mcc.spectra.chains.sequencing import sequence_spectrum
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.masses import closest_pairs, spectrum_lines, unresolved
from mcc.spectra.peaks import PeakList

REAL = Path(__file__).parents[3] / "shared" / "spectra"


@pytest.fixture(scope="module")
def real_spectra():
    if not REAL.is_dir():
        pytest.skip("the MS-DECODER spectra are not in ../shared/spectra")
    with (REAL / "index.tsv").open() as index:
        rows = list(csv.DictReader(index, delimiter="\t"))
    return [(row, read_peaks((REAL / row["file"]).read_bytes())) for row in rows]


@pytest.mark.parametrize("given", [True, False], ids=["precursor given", "precursor inferred"])
def test_real_spectra(real_spectra, given):
    certain = []
    for row, peaks in real_spectra:
        known = (float(row["precursor"]), int(row["charge"])) if given else ()
        result = sequence_spectrum(peaks, row["polymer"], *known)
        assert row["sequence"] in result.candidates, row["file"]
        assert result.chain.mz == pytest.approx(float(row["precursor"]), abs=0.5)
        if row["quality"] == "good":
            assert result.candidates[0] == row["sequence"], row["file"]
            certain.append(len(result.candidates) == 1)
    assert sum(certain) >= 0.85 * len(certain) > 0


def polyurethane_ladder(string):
    return [131.0714 + 115.0633 * string[:k].count("0") + 129.0790 * string[:k].count("1")
            for k in range(1, len(string) + 1)]  # fmt: skip


def test_a_bare_list_of_peaks():
    peaks = PeakList(polyurethane_ladder("01101"), [100] * 5)
    result = sequence_spectrum(peaks, "polyurethane-c4")
    assert (result.candidates, result.doubtful, result.inferred) == (("01101",), (), True)


def test_a_gap_in_the_ladder_leaves_two_positions_in_doubt():
    ladder = polyurethane_ladder("01101")
    peaks = PeakList(ladder[:2] + ladder[3:], [100] * 4)
    result = sequence_spectrum(peaks, "polyurethane-c4", ladder[-1])
    assert (sorted(result.candidates), result.doubtful) == (["01011", "01101"], (3, 4))


def test_no_evidence_means_all_in_doubt():
    chain = polyurethane_ladder("01" * 15)[-1]
    result = sequence_spectrum(PeakList([chain], [100]), "polyurethane-c4", chain)
    assert result.truncated
    assert result.doubtful == tuple(range(1, 31))


@pytest.mark.parametrize("polymer", POLYMERS)
def test_simulated_spectra_are_read_or_doubted(polymer):
    for seed in range(10):
        strong = simulate_spectrum("01101001", polymer, 300, seed)
        assert sequence_spectrum(strong, polymer).candidates == ("01101001",)
    faint = sequence_spectrum(simulate_spectrum("01101001", polymer, 1), polymer)
    assert len(faint.candidates) > 1


def test_a_longer_chain_of_twice_the_charge_does_not_take_the_peaks():
    """01101001101001 starts and ends with 01101001, so it has all of that chain's fragments."""
    true = simulate_spectrum("01101001", "alkoxyamine-amide")
    impostor = (130.0504 + 226.1681 * 13 + 14.01565 * 7 + 78.9183) / 2 + 1.00728
    peaks = PeakList([*true.mz, impostor], [*true.intensity, 10])
    assert sequence_spectrum(peaks, "alkoxyamine-amide").candidates == ("01101001",)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("nylon",), "polyurethane-c3"),
        (("polyurethane-c4", 500.0), "the nearest has"),
        (("polyurethane-c4", float("nan")), "positive number"),
        (("polyurethane-c4", None, 2), "must be 1, not 2"),
        (("alkoxyamine-amide",), "Check the polymer"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        sequence_spectrum(PeakList(polyurethane_ladder("011"), [100] * 3), *arguments)


@pytest.mark.parametrize("precursor", [490.28, 476.26], ids=["three paths", "one path"])
@pytest.mark.parametrize("faint", [[], [246.13]], ids=["bare", "noise on a fragment"])
def test_a_spectrum_in_which_no_peak_fits_has_no_candidates(precursor, faint):
    peaks = PeakList([100.5, 222.2, 333.3, *faint], [900, 700, 800, *(2 for _ in faint)])
    with pytest.raises(mcc.MCCError, match="No peak fits"):
        sequence_spectrum(peaks, "polyurethane-c4", precursor)


@pytest.mark.parametrize("height", [1e-29, 1e29])
def test_the_scale_of_intensities_does_not_matter(height):
    peaks = PeakList([*polyurethane_ladder("01101"), *range(9)], [height] * 5 + [5e-324] * 9)
    assert sequence_spectrum(peaks, "polyurethane-c4").candidates == ("01101",)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: PeakList([100], [1e308]), "at most 1e"),
        (lambda: PeakList([1e308], [100]), "at most 1e"),
        (lambda: PeakList([100], [5e-324]), "at least 1e"),
        (lambda: spectrum_lines(mcc.readout(["01"]), 1e308, 1), "monomer's mass"),
        (lambda: closest_pairs(0, 1, 5), "monomer's mass"),
        (lambda: closest_pairs(1, 2, 10**9), "past the limit"),
        (lambda: simulate_spectrum("01", "polyurethane-c4", 1e300), "signal"),
        (lambda: simulate_spectrum("01", "polyurethane-c4", seed=-1), "seed"),
    ],
)
def test_extreme_numbers_are_refused(call, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        call()


@pytest.mark.parametrize("masses", [(115.0633, 129.079), (150, 100), (10, 97), (50, 50)])
def test_closest_pairs_against_brute_force(masses):
    for pair in closest_pairs(*masses, 14):
        points = [(z, k - z) for k in range(1, pair.length + 1) for z in range(k + 1)]
        mass = {point: point[0] * masses[0] + point[1] * masses[1] for point in points}
        least = min(abs(mass[a] - mass[b]) for a, b in combinations(points, 2))
        assert pair.gap == pytest.approx(least, abs=1e-9)
        assert abs(mass[pair.first] - mass[pair.second]) == pytest.approx(least, abs=1e-9)


def test_three_light_monomers_weigh_as_much_as_two_heavy_ones():
    lines = spectrum_lines(mcc.readout(["00011"]), 100, 150)
    assert [{a.fragment, b.fragment} for a, b in unresolved(lines, 0.05)] == [{(3, 0), (0, 2)}]
