"""The peak list of a mixture: ideal, or with simulated noise. No end groups, as in the paper."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from mcc.errors import MCCError
from mcc.limits import MAX_PEAKS, at_most, whole_number
from mcc.model.compositions import Composition, Readout, check_readout
from mcc.spectra.masses import check_masses, check_range
from mcc.spectra.peaks import PeakList, seeded

MAX_NOISY_COMPOSITIONS = 50_000
_DECIMALS = 6
_WEAKEST, _STRONGEST = 100.0, 1000.0


def ideal_peaks(observed: Readout, zero: float, one: float) -> PeakList:
    """Return a peak at each fragment's mass, as tall as the number of fragments of that mass.

    >>> from mcc import readout
    >>> peaks = ideal_peaks(readout(["01"]), 100, 150)
    >>> peaks.mz.tolist(), peaks.intensity.tolist()
    ([100.0, 150.0, 250.0], [1.0, 1.0, 2.0])
    """
    _check(observed, zero, one, MAX_PEAKS)
    masses = np.round(np.array(list(observed.counts)) @ (zero, one), _DECIMALS)
    distinct, index = np.unique(masses.astype(float), return_inverse=True)
    return PeakList(distinct, np.bincount(index, list(observed.counts.values())).astype(float))


@dataclass(frozen=True)
class Noise:
    """What a simulated instrument gets wrong. The defaults are `Noise.at(0.05)`."""

    #: The share of the true peaks that is missing.
    missing: float = 0.05
    #: False peaks, as a share of the true ones: as tall as they are, and one bit away.
    false: float = 0.05
    #: The top of the noise floor, where the weakest that a true peak can be is 1.
    floor: float = 0.5
    #: The standard deviation of a peak's mass, in Da.
    mass_error: float = 0.01
    floor_peaks: int = 500

    def __post_init__(self) -> None:
        check_range("The share of missing peaks", self.missing, 0, 1)
        check_range("The share of false peaks", self.false, 0, 1)
        check_range("The height of the noise floor", self.floor, 0, 100)
        check_range("The mass error in Da", self.mass_error, 0, 100)
        whole_number("The number of floor peaks", self.floor_peaks, 0, MAX_PEAKS // 2)

    @classmethod
    def at(cls, level: float) -> Self:
        """Return every kind of noise in proportion to one level, from 0 (none) to 1."""
        check_range("The noise level", level, 0, 1)
        return cls(missing=level, false=level, floor=level * 10, mass_error=level / 5)


@dataclass(frozen=True)
class NoisySpectrum:
    """A simulated peak list, and the damage that was done to it."""

    peaks: PeakList
    missing: tuple[Composition, ...]
    false: tuple[Composition, ...]


def simulate_peaks(
    observed: Readout, zero: float, one: float, noise: Noise | None = None, seed: int = 0
) -> NoisySpectrum:
    """Return a noisy spectrum whose heights vary tenfold and say nothing of multiplicity.

    No random draw depends on the amount of noise, so with one seed more noise only adds damage.
    """
    _check(observed, zero, one, MAX_NOISY_COMPOSITIONS)
    noise = noise or Noise()
    rng = seeded(seed)
    true, near = sorted(observed.counts), _neighbours(observed)
    points = true + near
    heights = _WEAKEST * (_STRONGEST / _WEAKEST) ** rng.random(len(points))
    exact = np.array(points) @ (zero, one)
    masses = exact + noise.mass_error * rng.standard_normal(len(points))
    lost, kept = np.split(rng.permutation(len(true)), [round(noise.missing * len(true))])
    added = len(true) + rng.permutation(len(near))[: round(noise.false * len(true))]
    floor = rng.random((noise.floor_peaks, 2)) * (exact.max(), noise.floor * _WEAKEST)

    shown = np.concatenate([kept, added])
    peaks = PeakList(
        np.round(np.abs(np.concatenate([masses[shown], floor[:, 0]])), _DECIMALS),
        np.round(np.concatenate([heights[shown], floor[:, 1]]), 2),
    )
    return NoisySpectrum(
        peaks, tuple(points[i] for i in sorted(lost)), tuple(points[i] for i in sorted(added))
    )


def _neighbours(observed: Readout) -> list[Composition]:
    """Return the compositions not in the readout that one changed bit would give."""
    changed = {(z + step, o - step) for z, o in observed.counts for step in (-1, 1)}
    return sorted(point for point in changed - observed.counts.keys() if min(point) >= 0)


def _check(observed: Readout, zero: float, one: float, most: int) -> None:
    check_masses(zero, one)
    if not check_readout(observed).counts:
        raise MCCError("The readout is empty.")
    at_most("The number of compositions", len(observed.counts), most)
