"""Telling fragments from noise by symmetry.

A break gives a prefix and a suffix, so true peaks come in mirrored pairs. Noise does not.
Every array here has an entry for each slot of a MassTable.
"""

from math import comb, exp

import numpy as np

from mcc.spectra.mixtures.mass_table import Flags
from mcc.spectra.peaks import Floats

#: The log-likelihood ratio from which peaks count as paired, and not as a chance of the floor.
_PAIRED = 7.0


def noise_threshold(heights: Floats) -> float:
    """Return the height that a peak must exceed to count, which is 0 if there is no floor.

    The cut goes where a slot and its mirror image agree best on whether they hold a peak.
    It is lowered for as long as the peaks under it still come in pairs.
    """
    pairs = len(heights[:-1]) // 2
    weaker, stronger = np.sort([heights[:pairs], heights[-2::-1][:pairs]], axis=0)
    threshold = 0.0
    while (cut := _best_cut(weaker, stronger)) is not None:
        threshold, under = cut, stronger <= cut
        weaker, stronger = weaker[under], stronger[under]
    return threshold


def _best_cut(weaker: Floats, stronger: Floats) -> float | None:
    levels = np.unique([weaker, stronger])
    if len(levels) < 2:
        return None
    cuts, pairs = levels[:-1], len(weaker)
    neither = np.searchsorted(np.sort(stronger), cuts, side="right")
    both = pairs - np.searchsorted(np.sort(weaker), cuts, side="right")
    seen = np.array([both, pairs - both - neither, neither])
    share = (2 * both + seen[1]) / (2 * pairs)
    by_chance = pairs * np.array([share**2, 2 * share * (1 - share), (1 - share) ** 2])
    agreement = (seen * np.log(np.maximum(seen, 1) / by_chance)).sum(axis=0) * (both > by_chance[0])
    best = int(agreement.argmax())
    if agreement[best] < _PAIRED:
        return None
    return float(np.sqrt(levels[best]) * np.sqrt(levels[best + 1]))


def chance_of_pairing(lit: Flags, expected: Flags) -> float:
    """Return the chance that noise leaves so many of the mismatches in mirrored pairs.

    A string that the answer lacks, or has wrong, leaves all of its mismatches in pairs.
    """
    lit, expected = lit[:-1], expected[:-1]
    wrong = lit != expected
    pairs = int((wrong & wrong[::-1]).sum()) // 2
    mean = sum(
        comb(int(wrong[kind].sum()), 2) / max(int(kind.sum()) - 1, 1)
        for kind in (expected, ~expected)
    )
    term, fewer = exp(-mean), 0.0
    for count in range(1, pairs + 1):
        fewer, term = fewer + term, term * mean / count
    return 1 - fewer
