"""A measured spectrum: intensities at values of m/z."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from mcc.errors import LimitError, MCCError
from mcc.limits import MAX_PEAKS, at_most, whole_number

Floats = NDArray[np.float64]

#: A list of bare peaks has no noise to measure, so its tallest is taken to stand this far above it.
_LEAST_SIGNAL_TO_NOISE = 100
#: The tails of a computed profile come arbitrarily close to zero, and are no measure of noise.
_MOST_SIGNAL_TO_NOISE = 1e9
#: Within this and its inverse, sums and ratios of values stay finite.
MAX_VALUE = 1e30


class PeakList:
    """Profile points or centroided peaks, sorted by m/z, without those of zero intensity."""

    def __init__(self, mz: Sequence[float] | Floats, intensity: Sequence[float] | Floats) -> None:
        at_most("The number of points", len(mz), MAX_PEAKS)
        if len(mz) != len(intensity):
            raise MCCError(f"There are {len(mz)} values of m/z but {len(intensity)} intensities.")
        points = np.array([mz, intensity], dtype=np.float64)
        if not (np.isfinite(points).all() and (points >= 0).all()):
            raise MCCError("Values of m/z and intensities must be finite and not negative.")
        points = points[:, points[1] > 0]
        if not points.size:
            raise MCCError("The peak list has no point with an intensity above zero.")
        if points.max() > MAX_VALUE or points[1].max() < 1 / MAX_VALUE:
            raise LimitError(
                f"Values of m/z and intensities must be at most {MAX_VALUE:g}, "
                f"and the tallest peak at least {1 / MAX_VALUE:g}."
            )
        points = points[:, np.argsort(points[0], kind="stable")]
        self.mz: Floats = points[0]
        self.intensity: Floats = points[1]

    def __len__(self) -> int:
        return len(self.mz)

    @cached_property
    def tallest(self) -> float:
        return float(self.intensity.max())

    @cached_property
    def noise(self) -> float:
        """The median, as most points of a profile are noise, and never less than one ion."""
        noise = min(float(np.median(self.intensity)), self.tallest / _LEAST_SIGNAL_TO_NOISE)
        noise = max(noise, self.tallest / _MOST_SIGNAL_TO_NOISE)
        are_ion_counts = bool((self.intensity % 1 == 0).all())
        return max(noise, 1.0) if are_ion_counts else noise

    def height(self, mz: float, tolerance: float) -> float:
        """Return the highest intensity within `tolerance` of `mz`, or 0."""
        low, high = np.searchsorted(self.mz, (mz - tolerance, mz + tolerance))
        return float(self.intensity[low:high].max(initial=0.0))

    def skyline(self, width: float) -> "PeakList":
        """Return only the highest point in each stretch of m/z of this width."""
        stretch = np.floor(self.mz / width)
        order = np.lexsort((self.intensity, stretch))
        highest = order[np.append(np.diff(stretch[order]) != 0, True)]
        return PeakList(self.mz[highest], self.intensity[highest])


def seeded(seed: int) -> np.random.Generator:
    """Return the source of a simulated spectrum's noise."""
    return np.random.default_rng(whole_number("The seed", seed, 0, 2**64 - 1))
