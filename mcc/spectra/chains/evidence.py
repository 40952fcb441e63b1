"""What a spectrum says for each point of the lattice, once a whole chain is assumed."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import log1p
from typing import Literal

from mcc.model.compositions import Composition
from mcc.spectra.chains.polymers import Polymer
from mcc.spectra.peaks import PeakList

#: How far from its calculated m/z a fragment's peak may lie; MS-DECODER's default.
FRAGMENT_TOLERANCE = 0.05
#: Calibration drifts with m/z, so the unbroken chain, which has few rivals, gets more room.
CHAIN_TOLERANCE = 0.15


@dataclass(frozen=True)
class Chain:
    """A whole polymer as the instrument selected it."""

    composition: Composition
    charge: int
    mz: float

    @property
    def units(self) -> int:
        return sum(self.composition)


@dataclass(frozen=True)
class Ion:
    """A fragment looked for in a spectrum, and the intensity found."""

    series: Literal["prefix", "suffix", "whole"]
    fragment: Composition
    charge: int
    mz: float
    intensity: float


def ions_at(peaks: PeakList, polymer: Polymer, chain: Chain, point: Composition) -> Iterator[Ion]:
    """Yield the ions that a break at `point` gives: the prefix, and the suffix that it leaves."""
    if point == chain.composition:
        yield Ion("whole", point, chain.charge, chain.mz, peaks.height(chain.mz, CHAIN_TOLERANCE))
        return
    rest = (chain.composition[0] - point[0], chain.composition[1] - point[1])
    for charge in range(1, chain.charge + 1):
        for mz in polymer.prefix_mz(point, charge):
            yield Ion("prefix", point, charge, mz, peaks.height(mz, FRAGMENT_TOLERANCE))
        for mz in polymer.suffix_mz(rest, charge):
            yield Ion("suffix", rest, charge, mz, peaks.height(mz, FRAGMENT_TOLERANCE))


def lattice_evidence(peaks: PeakList, polymer: Polymer, chain: Chain) -> dict[Composition, float]:
    """Return log(1 + signal/noise) for each non-empty prefix that the chain could have."""
    zeros, ones = chain.composition
    return {
        point: log1p(
            sum(ion.intensity for ion in ions_at(peaks, polymer, chain, point)) / peaks.noise
        )
        for point in product(range(zeros + 1), range(ones + 1))
        if point != (0, 0)
    }
