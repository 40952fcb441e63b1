"""The masses that a code's fragments can have, and which codeword gives which."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from mcc.codec.code import Code
from mcc.errors import LimitError, MCCError
from mcc.model.compositions import Composition
from mcc.spectra.peaks import Floats, PeakList

Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

#: The largest m for each h. Every set of up to h codewords is scored: at most 8.4 million.
LARGEST_M = {1: 12, 2: 12, 3: 8, 4: 6}
LEAST_TOLERANCE, MOST_TOLERANCE = 0.05, 0.5
#: For normal errors, 3.5 times their upper quartile is four standard deviations.
_TOLERANCE_IN_QUARTILES = 3.5


@dataclass(frozen=True)
class MassTable:
    """Slots by ascending mass. A slot holds the compositions that are too close to tell apart.

    A prefix and the suffix that it leaves add up to the whole codeword, which is the last slot.
    So the others mirror each other: the first and the last of them, and so on inwards.
    """

    slots: tuple[tuple[Composition, ...], ...]
    #: The least and the greatest mass of each slot.
    low: Floats
    high: Floats
    #: A row for each message and a column for each slot.
    gives: Flags
    tolerance: float

    def tallest_peaks(self, peaks: PeakList) -> Indices:
        """Return the index of the tallest peak in each slot, or −1."""
        return _tallest_between(peaks, self.low - self.tolerance, self.high + self.tolerance)

    def slots_of(self, mz: Floats) -> Indices:
        """Return the slot that each m/z falls in, or −1."""
        slot = np.searchsorted(self.low - self.tolerance, mz, side="right") - 1
        return np.where(mz < self.high[slot] + self.tolerance, slot, -1)


def mass_table(code: Code, zero: float, one: float, tolerance: float) -> MassTable:
    points, gives = _fragments(code)
    masses = (points @ (zero, one)).astype(np.float64)
    order = np.argsort(masses, kind="stable")
    masses = masses[order]
    apart = np.diff(masses, prepend=0) > 2 * tolerance
    if not apart[0]:
        raise MCCError(
            f"A monomer of {masses[0]:g} Da is too light for a tolerance of {tolerance:g} Da."
        )
    # Rounding must not split a slot and leave its mirror image whole.
    starts = np.flatnonzero(apart & apart[::-1])
    edges = np.append(starts, len(masses))
    ordered = [(z, o) for z, o in points[order].tolist()]
    return MassTable(
        slots=tuple(tuple(ordered[start:end]) for start, end in pairwise(edges.tolist())),
        low=masses[starts],
        high=masses[edges[1:] - 1],
        gives=np.logical_or.reduceat(gives[:, order], starts, axis=1),
        tolerance=tolerance,
    )


def measured_tolerance(peaks: PeakList, code: Code, zero: float, one: float) -> float:
    """Return a tolerance that suits the mass errors of the fragments that all codewords share."""
    points, gives = _fragments(code)
    shared = points[gives.all(axis=0)] @ (zero, one)
    found = _tallest_between(peaks, shared - MOST_TOLERANCE, shared + MOST_TOLERANCE)
    # The tallest peak nearby may be another fragment's, so errors are from the nearest of all.
    errors = np.abs(peaks.mz[found[found >= 0], None] - points @ (zero, one)).min(axis=1)
    spread = float(np.quantile(errors, 0.75)) if errors.size else 0.0
    return min(max(_TOLERANCE_IN_QUARTILES * spread, LEAST_TOLERANCE), MOST_TOLERANCE)


def check_size(code: Code) -> None:
    """Refuse a code with too many mixtures to score."""
    if code.m > LARGEST_M.get(code.h, 0):
        covered = ", ".join(f"m ≤ {m} at h = {h}" for h, m in LARGEST_M.items())
        raise LimitError(
            f"Decoding a spectrum scores every mixture, so it covers {covered}. "
            f"h = {code.h} with m = {code.m} is past that limit."
        )


@lru_cache(maxsize=8)
def _fragments(code: Code) -> tuple[Indices, Flags]:
    """Return the compositions that any codeword gives, and a row of flags for each message."""
    words = "".join(code.encode(message) for message in range(2**code.m))
    bits = np.frombuffer(words.encode(), np.uint8).reshape(-1, code.N) == ord("1")
    if np.ptp(bits.sum(axis=1)):
        raise MCCError("Decoding a spectrum needs codewords of one weight, such as Dyck paths.")
    ones = np.hstack([bits.cumsum(axis=1), bits[:, ::-1].cumsum(axis=1)])
    zeros = np.tile(np.arange(1, code.N + 1), 2) - ones
    keys, column = np.unique((zeros * (code.N + 1) + ones).ravel(), return_inverse=True)
    gives = np.zeros((len(bits), len(keys)), dtype=bool)
    np.put_along_axis(gives, column.reshape(ones.shape), True, axis=1)
    return np.column_stack(np.divmod(keys, code.N + 1)), gives


def _tallest_between(peaks: PeakList, low: Floats, high: Floats) -> Indices:
    starts, ends = np.searchsorted(peaks.mz, (low, high))
    tallest = np.where(starts < ends, starts, -1)
    for crowded in np.flatnonzero(ends - starts > 1):
        tallest[crowded] += peaks.intensity[starts[crowded] : ends[crowded]].argmax()
    return tallest
