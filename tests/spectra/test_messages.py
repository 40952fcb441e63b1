from collections import Counter
from itertools import combinations, pairwise
from math import exp, lgamma
from random import Random

import numpy as np
import pytest

import mcc
from benchmarks.mixture_spectra import INSTRUMENTS, MASSES
from mcc.spectra.mixtures import ranking
from mcc.spectra.mixtures.messages import decode_spectrum, spectrum_stages
from mcc.spectra.mixtures.simulation import Noise, ideal_peaks, simulate_peaks
from mcc.spectra.peaks import PeakList

CODE = mcc.Code(2, 8)
MIXED = CODE.mix([77, 67])


def mass(point, masses=MASSES):
    return point[0] * masses[0] + point[1] * masses[1]


def decoded(code, strings, instrument, trials):
    rng = Random(1)
    for seed in range(trials):
        sent = tuple(sorted(rng.sample(range(2**code.m), strings)))
        yield sent, spectrum_stages(instrument(code.mix(sent), seed), code, *MASSES)


def noisy(observed, seed):
    return simulate_peaks(observed, *MASSES, seed=seed).peaks


def test_fragments_of_one_mass_make_one_peak():
    peaks = ideal_peaks(mcc.readout(["00011"]), 100, 150)
    assert peaks.mz.tolist() == [100, 150, 200, 300, 400, 450, 500, 600]
    assert peaks.intensity.tolist() == [1, 1, 1, 2, 1, 1, 1, 2]


def test_the_simulator_does_the_damage_that_it_reports():
    spectrum = simulate_peaks(MIXED, *MASSES, Noise(floor=0, mass_error=0))
    assert len(spectrum.missing) == len(spectrum.false) == round(0.05 * len(MIXED.counts))
    shown = MIXED.counts.keys() - set(spectrum.missing) | set(spectrum.false)
    assert spectrum.peaks.mz == pytest.approx(sorted(map(mass, shown)))
    assert 8 < spectrum.peaks.tallest / spectrum.peaks.intensity.min() <= 10
    for z, o in spectrum.false:
        assert (z, o) not in MIXED.counts
        assert {(z + 1, o - 1), (z - 1, o + 1)} & MIXED.counts.keys()


def test_more_noise_only_adds_damage():
    spectra = [simulate_peaks(MIXED, *MASSES, Noise.at(k / 10), seed=3) for k in range(7)]
    for less, more in pairwise(spectra):
        assert set(less.missing) < set(more.missing)
        assert set(less.false) < set(more.false)


@pytest.mark.parametrize("seed", range(5))
def test_the_ranking_against_brute_force(seed, monkeypatch):
    monkeypatch.setattr(ranking, "_SETS_AT_ONCE", 50)
    rng = np.random.default_rng(seed)
    gives = rng.random((10, 40)) < 0.3
    lit = (gives[2] | gives[7]) ^ (rng.random(40) < 0.1)

    def beta(a, b):
        return exp(lgamma(a + 1) + lgamma(b + 1) - lgamma(a + b + 2))

    chances = {}
    for messages in (m for k in (1, 2, 3) for m in combinations(range(10), k)):
        n = Counter(zip(gives[list(messages)].any(axis=0), lit, strict=True))
        chances[messages] = beta(n[1, 0], n[1, 1]) * beta(n[0, 1], n[0, 0])
    second, first = sorted(chances.values())[-2:]
    found = ranking.rank_mixtures(gives, lit, 3)
    assert chances[found.best.messages] / first == pytest.approx(1)
    assert chances[found.runner_up.messages] / second == pytest.approx(1)
    assert found.doubt == pytest.approx(1 - first / sum(chances.values()), rel=1e-2)


@pytest.mark.parametrize("masses", [MASSES, (100, 150), (100, 100.01)])
@pytest.mark.parametrize("scheme", ["paper", "compact"])
@pytest.mark.parametrize(("h", "m"), [(1, 4), (2, 2), (2, 4), (3, 3)])
def test_an_ideal_spectrum_decodes_just_if_no_other_has_its_peaks(h, m, scheme, masses):
    code = mcc.Code(h, m, scheme)
    mixtures = [sent for k in range(1, h + 1) for sent in combinations(range(2**m), k)]
    seen = {s: frozenset(round(mass(p, masses)) for p in code.mix(s).counts) for s in mixtures}
    alike = Counter(seen.values())
    for sent in mixtures:
        result = spectrum_stages(ideal_peaks(code.mix(sent), *masses), code, *masses)
        assert result.messages == (sent if alike[seen[sent]] == 1 else ())


@pytest.mark.parametrize(
    ("code", "strings", "trials", "least"),
    [
        (CODE, 2, 100, 90),
        (CODE, 1, 50, 43),
        (mcc.Code(2, 8, "compact"), 2, 100, 80),
        (mcc.Code(3, 8), 3, 4, 4),
    ],
)
def test_noisy_spectra_decode_and_never_wrongly(code, strings, trials, least):
    answers = [(s, r.messages) for s, r in decoded(code, strings, noisy, trials) if r.messages]
    assert len(answers) >= least
    assert all(sent == found for sent, found in answers)


@pytest.mark.parametrize("name", INSTRUMENTS)
def test_other_instruments(name):
    answers = [(s, r.messages) for s, r in decoded(CODE, 2, INSTRUMENTS[name], 15) if r.messages]
    assert all(sent == found for sent, found in answers)
    if name in ("masses exchanged", "wrong masses", "pure noise"):
        assert not answers
    elif "% noise" not in name:
        assert len(answers) >= 12


def test_more_than_h_strings_are_refused_or_the_rest_named():
    for sent, result in decoded(CODE, 3, noisy, 50):
        assert result.refusal or {*result.messages} < {*sent} <= {*result.messages, *result.hidden}


def test_a_string_one_swap_from_a_codeword_is_not_taken_for_it():
    word = CODE.encode(77)
    foreign = word[:20] + word[20:].replace("01", "10", 1)
    result = spectrum_stages(ideal_peaks(mcc.readout([foreign]), *MASSES), CODE, *MASSES)
    assert result.refusal.cause == "other strings"


def test_a_much_weaker_string_is_not_taken_for_the_floor():
    heights = dict.fromkeys(MIXED.counts, 10) | dict.fromkeys(CODE.mix([77]).counts, 1000)
    peaks = PeakList([*map(mass, heights), 50], [*heights.values(), 1])
    assert decode_spectrum(peaks, CODE, *MASSES).messages == (67, 77)


def test_the_stages_show_the_damage():
    lost, stray = (0, 5), (3, 3)
    heights = {point: 0.5 for point in np.ndindex(27, 27) if any(point)}
    heights |= dict.fromkeys([*MIXED.counts.keys() - {lost}, stray], 8)
    result = decode_spectrum(PeakList([*map(mass, heights)], [*heights.values()]), CODE, *MASSES)
    assert 0.5 < result.threshold < 8
    assert [slot.compositions for slot in result.having("absent")] == [(lost,)]
    assert (result.strays, result.having("false")) == (1, ())
    assert {slot.compositions[0] for slot in result.slots} == MIXED.counts.keys()

    lit = MIXED.counts.keys() - {lost}
    assert result.lead == len(lit ^ CODE.mix(result.runner_up.messages).counts.keys()) - 1


def test_a_false_peak_is_discarded():
    false = min(CODE.mix([1]).counts.keys() - MIXED.counts.keys())
    peaks = PeakList([*map(mass, MIXED.counts), mass(false)], [1] * (len(MIXED.counts) + 1))
    (slot,) = decode_spectrum(peaks, CODE, *MASSES).having("false")
    assert (slot.compositions, slot.mz) == ((false,), mass(false))


def test_a_peak_at_every_composition_is_no_mixture():
    peaks = PeakList([mass(point) for point in np.ndindex(12, 12)], [1] * 144)
    assert spectrum_stages(peaks, mcc.Code(2, 2, "compact"), *MASSES).refusal


def test_a_lead_of_one_mirrored_pair_is_not_enough():
    lost = {(0, 4), (10, 20), (12, 0), (16, 6), (17, 8), (26, 20)}
    false = {(5, 14), (7, 12), (8, 19), (18, 9), (25, 19)}
    shown = CODE.mix([70, 137]).counts.keys() - lost | false
    result = spectrum_stages(PeakList([*map(mass, shown)], [1] * len(shown)), CODE, *MASSES)
    assert (result.best.messages, result.lead, result.messages) == ((70, 145), 2, ())


def test_close_masses_are_doubt():
    masses = (100, 100.001)
    peaks = ideal_peaks(MIXED, *masses)
    assert any(slot.in_doubt for slot in spectrum_stages(peaks, CODE, *masses).slots)
    with pytest.raises(mcc.UndeterminedError, match="too close in mass"):
        decode_spectrum(peaks, CODE, *masses)


@pytest.mark.parametrize(
    ("code", "arguments", "cause"),
    [
        (mcc.Code(3, 9), MASSES, "m ≤ 8 at h = 3"),
        (mcc.Code(16, 64), MASSES, "past that limit"),
        (CODE, (float("nan"), 1), "monomer's mass"),
        (CODE, (0.01, 0.02), "too light"),
        (CODE, (*MASSES, -1), "tolerance"),
        (CODE, (1e6, 1e5), "No mixture of codewords fits"),
        (mcc.Code(2, 8, "compact"), MASSES, "scheme"),
    ],
)
def test_refusals(code, arguments, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        decode_spectrum(ideal_peaks(MIXED, *MASSES), code, *arguments)
