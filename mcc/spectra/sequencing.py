"""The sequence of one polymer from its spectrum: the best paths through the lattice."""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush, merge
from itertools import islice
from math import inf, log

from mcc.errors import MCCError
from mcc.model.compositions import Composition, prefix_compositions
from mcc.spectra.evidence import CHAIN_TOLERANCE, Chain, Ion, ions_at, lattice_evidence
from mcc.spectra.peaks import PeakList
from mcc.spectra.polymers import Polymer, polymer_named
from mcc.spectra.precursor import chains_at, chains_seen

#: A rival stays a candidate unless the best path's peaks are, multiplied up, 6 times as strong.
MARGIN = log(6)
#: When chains compete, a peak counts by how far it stands above this multiple of the noise,
#: and each unit has a cost, or a longer chain would win by collecting noise.
CLEAR_PEAK = 3
UNIT_COST = log(2)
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
        self.merit = _explained_evidence(peaks, self.ions) - UNIT_COST * chain.units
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
    lattices = [_Lattice(peaks, masses, chain) for chain in chains]
    best = max(lattices, key=lambda lattice: lattice.merit)
    if max(ion.intensity for ion in best.ions) < min(CLEAR_PEAK * peaks.noise, peaks.tallest):
        raise MCCError(
            f"No peak fits: none that stands above the noise is the {polymer} chain of m/z "
            f"{best.chain.mz:.2f} or a fragment of it. Check the polymer and the precursor, "
            "and that the columns are m/z and intensity."
        )
    floor = best.merit - MARGIN
    rivals = [best, *(x for x in lattices if x is not best and x.merit >= floor)]

    ranked = merge(*(lattice.paths(floor) for lattice in rivals))
    found = [bits for _, bits in islice(ranked, MAX_CANDIDATES + 1)]
    possible = {choice for lattice in rivals for choice in lattice.possible_bits(floor)}
    lengths = [lattice.chain.units for lattice in rivals]
    doubtful = tuple(
        position
        for position in range(1, max(lengths) + 1)
        if position > min(lengths) or {(position, "0"), (position, "1")} <= possible
    )
    if inferred and _explained_share(peaks, best.ions) < _LEAST_EXPLAINED:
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
        ions=best.ions,
    )


def _explained_evidence(peaks: PeakList, ions: tuple[Ion, ...]) -> float:
    """Add up the clear peaks among these ions, each once.

    A chain of twice the length and charge can claim the true chain's peaks over again.
    """
    total, last = 0.0, -inf
    for ion in sorted(ions, key=lambda ion: ion.mz):
        if ion.intensity > CLEAR_PEAK * peaks.noise and ion.mz - last > CHAIN_TOLERANCE:
            total += log(ion.intensity / (CLEAR_PEAK * peaks.noise))
            last = ion.mz
    return total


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
