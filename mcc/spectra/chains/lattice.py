"""The paths of one chain through the lattice, and which chains a spectrum supports."""

from collections.abc import Iterator
from heapq import heappop, heappush
from math import inf, log

from mcc.errors import MCCError
from mcc.model.compositions import Composition, prefix_compositions
from mcc.spectra.chains.evidence import CHAIN_TOLERANCE, Chain, Ion, ions_at, lattice_evidence
from mcc.spectra.chains.polymers import Polymer
from mcc.spectra.chains.precursor import chains_at, chains_seen
from mcc.spectra.peaks import PeakList

#: A rival stays a candidate unless the best path's peaks are, multiplied up, 6 times as strong.
MARGIN = log(6)
#: When chains compete, a peak counts by how far it stands above this multiple of the noise,
#: and each unit has a cost, or a longer chain would win by collecting noise.
CLEAR_PEAK = 3
UNIT_COST = log(2)
_STRONG_PEAKS = 10
_LEAST_EXPLAINED = 0.2


class Lattice:
    """The paths of one chain. Scores are shifted so that the best one's is the chain's merit."""

    def __init__(self, peaks: PeakList, polymer: Polymer, chain: Chain) -> None:
        self.chain = chain
        self.evidence = lattice_evidence(peaks, polymer, chain)
        self._onward = {chain.composition: 0.0}
        for point in sorted([(0, 0), *self.evidence], reverse=True)[1:]:
            self._onward[point] = max(gain + self._onward[to] for _, to, gain in self._steps(point))
        self._start = 0.0
        _, best = next(self.paths(-inf))
        points = prefix_compositions(best)
        self.ions = tuple(ion for point in points for ion in ions_at(peaks, polymer, chain, point))
        self.merit = chain_merit(peaks, chain, self.ions)
        self._start = self.merit - self._onward[0, 0]

    def _steps(self, point: Composition) -> Iterator[tuple[str, Composition, float]]:
        for bit, to in (("0", (point[0] + 1, point[1])), ("1", (point[0], point[1] + 1))):
            if to in self.evidence:
                yield bit, to, self.evidence[to]

    def paths(self, floor: float) -> Iterator[tuple[float, str]]:
        """Yield (−score, sequence) for the paths that score at least `floor`, best first."""
        queue = [(0.0, 0, "", (0, 0), self._start)]
        while queue:
            _, _, bits, point, score = heappop(queue)
            if point == self.chain.composition:
                yield -round(score, 9), bits
            for bit, to, gain in self._steps(point):
                promise = score + gain + self._onward[to]
                if promise >= floor:
                    # The longest wins a tie, or a gap in the ladder would flood the queue.
                    heappush(queue, (-round(promise, 9), -sum(to), bits + bit, to, score + gain))

    def possible_bits(self, floor: float) -> Iterator[tuple[int, str]]:
        """Yield each (position, bit) of any path that scores at least `floor`."""
        reached = {(0, 0): self._start}
        for point in sorted(self._onward):
            for bit, to, gain in self._steps(point):
                reached[to] = max(reached.get(to, -inf), reached[point] + gain)
                if reached[point] + gain + self._onward[to] >= floor:
                    yield sum(to), bit


def ranked_lattices(
    peaks: PeakList, polymer: Polymer, precursor: float | None, charge: int | None
) -> list[Lattice]:
    """Return a lattice for each chain that the spectrum could be of, best first."""
    if precursor is None:
        chains = chains_seen(peaks, polymer, charge)
    else:
        chains = chains_at(precursor, polymer, charge)
    lattices = sorted((Lattice(peaks, polymer, chain) for chain in chains), key=lambda x: -x.merit)
    best = lattices[0]
    if max(ion.intensity for ion in best.ions) < min(CLEAR_PEAK * peaks.noise, peaks.tallest):
        raise MCCError(
            f"No peak fits: none that stands above the noise is the {polymer.name} chain of m/z "
            f"{best.chain.mz:.2f} or a fragment of it. Check the polymer and the precursor, "
            "and that the columns are m/z and intensity."
        )
    if precursor is None and _explained_share(peaks, best.ions) < _LEAST_EXPLAINED:
        raise MCCError(
            f"No {polymer.name} chain explains the strongest peaks. "
            "Check the polymer, or give the precursor."
        )
    return lattices


def chain_merit(peaks: PeakList, chain: Chain, ions: tuple[Ion, ...]) -> float:
    """Add up the clear peaks among these ions, each once, less the cost of the units.

    A chain of twice the length and charge can claim the true chain's peaks over again.
    """
    total, last = 0.0, -inf
    for ion in sorted(ions, key=lambda ion: ion.mz):
        if ion.intensity > CLEAR_PEAK * peaks.noise and ion.mz - last > CHAIN_TOLERANCE:
            total += log(ion.intensity / (CLEAR_PEAK * peaks.noise))
            last = ion.mz
    return total - UNIT_COST * chain.units


def _explained_share(peaks: PeakList, ions: tuple[Ion, ...]) -> float:
    """Return how much of the strongest peaks' intensity belongs to these ions."""
    skyline = peaks.skyline(10)
    strongest = sorted(zip(skyline.intensity, skyline.mz, strict=True))[-_STRONG_PEAKS:]
    explained = sum(
        height
        for height, mz in strongest
        if any(abs(mz - ion.mz) <= CHAIN_TOLERANCE for ion in ions)
    )
    return float(explained / sum(height for height, _ in strongest))
