"""The sequences of two isomers from one spectrum of both."""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import merge
from itertools import islice
from math import log

from mcc.model.compositions import Composition
from mcc.spectra.chains.evidence import Chain, Ion
from mcc.spectra.chains.lattice import MARGIN, ranked_lattices
from mcc.spectra.chains.pair_lattice import Pair, PairLattice, stretches
from mcc.spectra.chains.polymers import polymer_named
from mcc.spectra.peaks import PeakList

#: More than the cost of a point, so that a pair stays listed when one of its peaks is absent.
PAIR_MARGIN = log(40)
MAX_PAIRS = 128
_MOST_CHAINS = 5
#: How much fainter than all the peaks of the best pair a real peak is taken to get.
_FAINTEST = log(50)


@dataclass(frozen=True)
class PairGroup:
    """Pairs with one prefix readout, which no spectrum can tell apart."""

    pairs: tuple[Pair, ...]
    #: How many such pairs there are, listed or not.
    size: int
    #: How much less evidence they have than the best.
    shortfall: float

    @property
    def confusable(self) -> bool:
        return self.size > 1


@dataclass(frozen=True)
class PairSequencing:
    """The groups of pairs, best first, and what the best one rests on."""

    groups: tuple[PairGroup, ...]
    #: Whether there were more than MAX_PAIRS.
    truncated: bool
    chain: Chain
    inferred: bool
    evidence: dict[Composition, float]
    ions: tuple[Ion, ...]
    #: The prefixes of the weaker chain. Empty if one chain may explain the spectrum.
    second_ladder: tuple[Composition, ...]

    @property
    def pairs(self) -> tuple[Pair, ...]:
        """Every pair listed, best first. A sequence paired with itself stands for one chain."""
        return tuple(pair for group in self.groups for pair in group.pairs)


def sequence_pair(
    peaks: PeakList, polymer: str, precursor: float | None = None, charge: int | None = None
) -> PairSequencing:
    """Read two chains of one composition. Without `precursor`, infer it from the spectrum."""
    masses = polymer_named(polymer)
    singles = ranked_lattices(peaks, masses, precursor, charge)[:_MOST_CHAINS]
    # Chains compete again with both ladders, as one of twice the length can claim parts of each.
    lattices = sorted((PairLattice(peaks, masses, x) for x in singles), key=lambda x: -x.merit)
    best = lattices[0]
    ranked = merge(
        *(_groups(x, best.merit - x.merit) for x in lattices if x.merit >= best.merit - MARGIN),
        key=lambda group: group.shortfall,
    )
    groups, room = [], MAX_PAIRS
    for group in ranked:
        if room > 0:
            groups.append(PairGroup(group.pairs[:room], group.size, group.shortfall))
        if (room := room - group.size) < 0:
            break
    return PairSequencing(
        groups=tuple(groups),
        truncated=room < 0,
        chain=best.chain,
        inferred=precursor is None,
        evidence=best.evidence,
        ions=best.ions,
        second_ladder=best.second_ladder(),
    )


def _groups(lattice: PairLattice, handicap: float) -> Iterator[PairGroup]:
    faintest = 0.0
    if lattice.second_ladder():
        faintest = min(lattice.evidence[point] for point in lattice.points) - _FAINTEST
    for shortfall, route in lattice.routes(PAIR_MARGIN - handicap, faintest):
        pairs = tuple(islice(lattice.confusable(route), MAX_PAIRS))
        yield PairGroup(pairs, 2 ** max(len(stretches(route)) - 1, 0), shortfall + handicap)
