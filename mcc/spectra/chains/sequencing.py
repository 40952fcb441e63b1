"""The sequence of one polymer from its spectrum: the best paths through the lattice."""

from dataclasses import dataclass
from heapq import merge
from itertools import islice

from mcc.model.compositions import Composition
from mcc.spectra.chains.evidence import Chain, Ion
from mcc.spectra.chains.lattice import CLEAR_PEAK, MARGIN, ranked_lattices
from mcc.spectra.chains.pair_lattice import PairLattice
from mcc.spectra.chains.polymers import polymer_named
from mcc.spectra.peaks import PeakList

__all__ = ["CLEAR_PEAK", "MARGIN", "MAX_CANDIDATES", "Sequencing", "sequence_spectrum"]

MAX_CANDIDATES = 50


@dataclass(frozen=True)
class Sequencing:
    """The candidates, best first, and what the best one rests on."""

    candidates: tuple[str, ...]
    #: Whether there were more than MAX_CANDIDATES.
    truncated: bool
    #: The positions, counted from 1, at which the candidates disagree, listed or not.
    doubtful: tuple[int, ...]
    chain: Chain
    inferred: bool
    evidence: dict[Composition, float]
    ions: tuple[Ion, ...]
    #: The prefixes of a second chain, if one is plainly there. Both chains are then candidates.
    second_ladder: tuple[Composition, ...] = ()


def sequence_spectrum(
    peaks: PeakList, polymer: str, precursor: float | None = None, charge: int | None = None
) -> Sequencing:
    """Read the sequence of one polymer. Without `precursor`, infer it from the spectrum."""
    masses = polymer_named(polymer)
    lattices = ranked_lattices(peaks, masses, precursor, charge)
    best = lattices[0]
    # Whole counts can put a rival exactly on the margin, where rounding must not decide.
    floor = best.merit - MARGIN - 1e-9
    rivals = [lattice for lattice in lattices if lattice.merit >= floor]
    ranked = merge(*(lattice.paths(floor) for lattice in rivals))
    found = [bits for _, bits in islice(ranked, MAX_CANDIDATES + 1)]
    possible = {choice for lattice in rivals for choice in lattice.possible_bits(floor)}

    pairs = PairLattice(peaks, masses, best)
    second_ladder = pairs.second_ladder()
    if second_ladder:
        both = list(islice(pairs.confusable(pairs.best), MAX_CANDIDATES))
        found += [bits for pair in both for bits in pair]
        possible |= {choice for bits in both[0] for choice in enumerate(bits, 1)}
    candidates = tuple(dict.fromkeys(found))
    lengths = [lattice.chain.units for lattice in rivals]
    return Sequencing(
        candidates=candidates[:MAX_CANDIDATES],
        truncated=len(candidates) > MAX_CANDIDATES,
        doubtful=tuple(
            position
            for position in range(1, max(lengths) + 1)
            if position > min(lengths) or {(position, "0"), (position, "1")} <= possible
        ),
        chain=best.chain,
        inferred=precursor is None,
        evidence=best.evidence,
        ions=best.ions,
        second_ladder=second_ladder,
    )
