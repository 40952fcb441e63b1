"""A made-up spectrum of one polymer, with noise, for when no real one is at hand."""

import numpy as np

from mcc.limits import at_most
from mcc.model.compositions import composition, prefix_compositions
from mcc.model.strings import check_string
from mcc.spectra.chains.polymers import polymer_named
from mcc.spectra.chains.precursor import MAX_UNITS
from mcc.spectra.masses import check_range
from mcc.spectra.peaks import PeakList, seeded

MAX_SIGNAL = 10**9
_PEAK_WIDTH = 0.015
_NOISE_POINTS_PER_MZ = 2


def simulate_spectrum(sequence: str, polymer: str, signal: float = 200, seed: int = 0) -> PeakList:
    """Return ion counts at charge 1. Fragment peaks scatter widely around the height `signal`."""
    masses = polymer_named(polymer)
    at_most("The number of units", len(check_string(sequence)), MAX_UNITS)
    check_range("The signal", signal, 0, MAX_SIGNAL)
    rng = seeded(seed)
    chain = masses.chain_mz(composition(sequence), 1)[0]
    centres = [chain]
    centres += [masses.prefix_mz(part, 1)[0] for part in prefix_compositions(sequence)[:-1]]
    for part in prefix_compositions(sequence[::-1])[:-1]:
        centres += masses.suffix_mz(part, 1)[:1]

    heights = signal * rng.lognormal(0, 0.8, len(centres))
    heights[0] = max(2 * signal, 40)  # the selected ion always survives in part
    offsets = np.linspace(-2, 2, 9)
    peak_mz = np.add.outer(centres + rng.normal(0, 0.008, len(centres)), offsets * _PEAK_WIDTH)
    peak_counts = rng.poisson(np.outer(heights, np.exp(-(offsets**2) / 2)))
    noise_mz = rng.uniform(50, chain + 100, int(chain * _NOISE_POINTS_PER_MZ))
    return PeakList(
        np.round(np.concatenate([peak_mz.ravel(), noise_mz]), 4),
        np.concatenate([peak_counts.ravel(), rng.geometric(0.7, len(noise_mz))]).astype(float),
    )
