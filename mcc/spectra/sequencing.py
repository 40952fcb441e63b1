"""The sequence of one polymer from its spectrum: the best paths through the lattice."""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush, merge
from itertools import islice
from math import inf, log

from mcc.errors import MCCError
from mcc.model.compositions import Composition, composition, prefix_compositions
from mcc.spectra.evidence import CHAIN_TOLERANCE, Chain, Ion, ions_at, lattice_evidence
from mcc.spectra.peaks import PeakList
from mcc.spectra.polymers import Polymer, polymer_named
from mcc.spectra.precursor import chains_at, chains_seen

#: A rival stays a candidate unless the best path's peaks are, multiplied up, 6 times as strong.
MARGIN = log(6)
#: Each unit must earn its place, or a longer chain would win by collecting noise.
UNIT_COST = log(5)
MAX_CANDIDATES = 50
_STRONG_PEAKS = 10
_LEAST_EXPLAINED = 0.2


@dataclass(frozen=True)
class Sequencing:
    """The candidates, best first, and what the best one rests on."""

    candidates: tuple[str, ...]
    #: Whether more than MAX_CANDIDATES were within the margin.
    truncated: bool
    #: The positions, counted from 1, at which the candidates disagree, listed or not.
    doubtful: tuple[int, ...]
    chain: Chain
    inferred: bool
    evidence: dict[Composition, float]
    ions: tuple[Ion, ...]


class _Lattice:
    """The evidence for one chain, with the best score from each point to the end."""

    def __init__(self, peaks: PeakList, polymer: Polymer, chain: Chain) -> None:
        self.chain = chain
        self.evidence = lattice_evidence(peaks, polymer, chain)
        self._onward = {chain.composition: 0.0}
        for point in sorted([(0, 0), *self.evidence], reverse=True)[1:]:
            self._onward[point] = max(gain + self._onward[to] for _, to, gain in self._steps(point))
        self.best = self._onward[0, 0]

    def _steps(self, point: Composition) -> Iterator[tuple[str, Composition, float]]:
        for bit, to in (("0", (point[0] + 1, point[1])), ("1", (point[0], point[1] + 1))):
            if to in self.evidence:
                yield bit, to, self.evidence[to] - UNIT_COST

    def paths(self, floor: float) -> Iterator[tuple[float, str]]:
        """Yield (−score, sequence) for the paths that score at least `floor`, best first."""
        queue = [(0.0, 0, "", (0, 0), 0.0)] if self.best >= floor else []
        while queue:
            _, _, bits, point, score = heappop(queue)
            if point == self.chain.composition:
                yield -score, bits
            for bit, to, gain in self._steps(point):
                promise = score + gain + self._onward[to]
                if promise >= floor:
                    # The longest wins a tie, or a gap in the ladder would flood the queue.
                    heappush(queue, (-round(promise, 9), -sum(to), bits + bit, to, score + gain))

    def possible_bits(self, floor: float) -> Iterator[tuple[int, str]]:
        """Yield each (position, bit) of any path that scores at least `floor`."""
        reached = {(0, 0): 0.0}
        for point in sorted(self._onward):
            for bit, to, gain in self._steps(point):
                reached[to] = max(reached.get(to, -inf), reached[point] + gain)
                if reached[point] + gain + self._onward[to] >= floor:
                    yield sum(to), bit


def sequence_spectrum(
    peaks: PeakList, polymer: str, precursor: float | None = None, charge: int | None = None
) -> Sequencing:
    """Read the sequence of one polymer. Without `precursor`, infer it from the spectrum."""
    masses = polymer_named(polymer)
    inferred = precursor is None
    if precursor is None:
        chains = chains_seen(peaks, masses, charge)
    else:
        chains = chains_at(precursor, masses, charge)
    lattices = sorted((_Lattice(peaks, masses, chain) for chain in chains), key=lambda x: -x.best)
    floor = lattices[0].best - MARGIN
    rivals = [lattice for lattice in lattices if lattice.best >= floor]

    ranked = merge(*(lattice.paths(floor) for lattice in rivals))
    found = [bits for _, bits in islice(ranked, MAX_CANDIDATES + 1)]
    possible = {choice for lattice in rivals for choice in lattice.possible_bits(floor)}
    lengths = [lattice.chain.units for lattice in rivals]
    doubtful = tuple(
        position
        for position in range(1, max(lengths) + 1)
        if position > min(lengths) or {(position, "0"), (position, "1")} <= possible
    )
    best = next(x for x in rivals if x.chain.composition == composition(found[0]))
    ions = tuple(
        ion
        for point in prefix_compositions(found[0])
        for ion in ions_at(peaks, masses, best.chain, point)
    )
    if inferred and _explained_share(peaks, ions) < _LEAST_EXPLAINED:
        raise MCCError(
            f"No {polymer} chain explains the strongest peaks. "
            "Check the polymer, or give the precursor."
        )
    return Sequencing(
        candidates=tuple(dict.fromkeys(found[:MAX_CANDIDATES])),
        truncated=len(found) > MAX_CANDIDATES,
        doubtful=doubtful,
        chain=best.chain,
        inferred=inferred,
        evidence=best.evidence,
        ions=ions,
    )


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
