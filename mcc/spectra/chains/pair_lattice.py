"""Pairs of paths through the lattice, scored by the points that they visit between them.

Paths that meet may trade tails unseen, so the search follows a lower path and an upper one.
Each route that it finds stands for all the confusable pairs that visit the same points.
"""

from collections.abc import Iterator
from functools import cache
from heapq import heappop, heappush
from itertools import groupby, pairwise, product
from math import inf, log, log1p

import numpy as np

from mcc.model.compositions import Composition
from mcc.spectra.chains.evidence import FRAGMENT_TOLERANCE, Ion, ions_at
from mcc.spectra.chains.lattice import Lattice, chain_merit
from mcc.spectra.chains.polymers import Polymer
from mcc.spectra.peaks import PeakList

#: The prefixes of one length on the two paths, the one with fewer ones first.
Rung = tuple[Composition, Composition]
Route = tuple[Rung, ...]
Pair = tuple[str, str]

#: A point pays its way at about six times the background, or the second path would collect noise.
POINT_COST = 2.0
#: By how much two paths must beat one for the second ladder to be plainly there.
PLAIN = log(3)
#: Stray peaks grow with the strongest peak of the same length, by this share of it.
_IMPURITY = 1 / 2000
#: Whole masses around an ion, clear of its isotopes and of the next composition, 14 Da away.
_DECOY_SHIFTS = (-9, -8, -7, -6, -5, -4, -3, 6, 7, 8, 9, 10, 11)
_START: Rung = ((0, 0), (0, 0))


class PairLattice:
    """The routes of two isomers of one chain. The points and ions are the best route's."""

    def __init__(self, peaks: PeakList, polymer: Polymer, single: Lattice) -> None:
        self.chain = single.chain
        ions = {p: tuple(ions_at(peaks, polymer, self.chain, p)) for p in single.evidence}
        self.evidence = _evidence_over_background(peaks, ions)
        _, self.best = next(self.routes(0))
        self.points = list(dict.fromkeys(point for rung in self.best[1:] for point in rung))
        self.ions = tuple(ion for point in self.points for ion in ions[point])
        self.merit = chain_merit(peaks, self.chain, self.ions)

    def routes(self, margin: float, faintest: float = 0.0) -> Iterator[tuple[float, Route]]:
        """Yield (shortfall, route) within `margin`, best first, on points of `faintest` or more."""
        gains = {point: e - POINT_COST for point, e in self.evidence.items() if e >= faintest}
        end = (self.chain.composition, self.chain.composition)

        @cache
        def onward(rung: Rung) -> float:
            totals = (gain + onward(to) for to, gain in _steps(rung, gains))
            return 0.0 if rung == end else max(totals, default=-inf)

        queue: list[tuple[float, int, Route]] = [(0.0, 0, (_START,))]
        while queue:
            shortfall, _, route = heappop(queue)
            if route[-1] == end:
                yield shortfall, route
            for to, gain in _steps(route[-1], gains):
                behind = shortfall + round(onward(route[-1]) - (gain + onward(to)), 9)
                if behind <= margin:
                    # The longest wins a tie, or a gap in the ladders would flood the queue.
                    heappush(queue, (behind, -len(route), (*route, to)))

    def confusable(self, route: Route) -> Iterator[Pair]:
        """Yield the pairs that visit these points.

        They fit equally. First is the one that gives one chain the stronger side of every stretch,
        as unequal shares would.
        """
        apart = sorted(stretches(route), key=lambda lengths: -abs(self._contrast(route, lengths)))
        sides = [int(self._contrast(route, lengths) > 0) for lengths in apart]
        # Trading on every stretch would only exchange the two chains, so the first never trades.
        for trades in product((0, 1), repeat=max(len(apart) - 1, 0)):
            side = {
                k: s ^ t for ks, s, t in zip(apart, sides, (0, *trades), strict=False) for k in ks
            }
            first, second = sorted(
                _bits([rung[side.get(k, 0) ^ chain] for k, rung in enumerate(route)])
                for chain in (0, 1)
            )
            yield first, second

    def _contrast(self, route: Route, lengths: list[int]) -> float:
        return sum(self.evidence[route[k][1]] - self.evidence[route[k][0]] for k in lengths)

    def second_ladder(self) -> tuple[Composition, ...]:
        """Return the weaker point of each rung where the best two paths part, if they are plain."""
        weaker = [
            min(rung, key=self.evidence.__getitem__) for rung in self.best if len({*rung}) > 1
        ]
        gain = sum(self.evidence[point] - POINT_COST for point in weaker)
        return tuple(weaker) if gain >= PLAIN else ()


def stretches(route: Route) -> list[list[int]]:
    """Return the lengths at which the two paths are apart, in runs."""
    runs = groupby(range(len(route)), key=lambda length: len({*route[length]}) > 1)
    return [list(lengths) for is_apart, lengths in runs if is_apart]


def _steps(rung: Rung, gains: dict[Composition, float]) -> Iterator[tuple[Rung, float]]:
    ahead = [[point for point in ((z + 1, o), (z, o + 1)) if point in gains] for z, o in rung]
    for lower, upper in product(*ahead):
        if lower[1] <= upper[1]:
            yield (lower, upper), sum(gains[point] for point in {lower, upper})


def _bits(path: list[Composition]) -> str:
    return "".join(str(after[1] - before[1]) for before, after in pairwise(path))


def _evidence_over_background(
    peaks: PeakList, ions: dict[Composition, tuple[Ion, ...]]
) -> dict[Composition, float]:
    """Return log(1 + signal/background), where the background is measured beside each point.

    One path need only take the stronger point. Whether a second point is there at all
    depends on how much the spectrum shows where nothing is.
    """
    signal = {point: sum(ion.intensity for ion in found) for point, found in ions.items()}
    strongest = {sum(point): signal[point] for point in sorted(signal, key=signal.__getitem__)}
    evidence = {}
    for point, found in ions.items():
        decoys = [
            sum(peaks.height(ion.mz + shift / ion.charge, FRAGMENT_TOLERANCE) for ion in found)
            for shift in _DECOY_SHIFTS
        ]
        background = max(peaks.noise, float(np.median(decoys)), _IMPURITY * strongest[sum(point)])
        evidence[point] = log1p(signal[point] / background)
    return evidence
