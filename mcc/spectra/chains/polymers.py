"""Masses of digital polymers and of their fragments, in Da.

The constants come from the monomers' formulas, fitted to the spectra published with MS-DECODER
(Burel, Carapito, Lutz and Charles, doi 10.1021/acs.macromol.7b01737).
"""

from dataclasses import dataclass

from mcc.limits import one_of
from mcc.model.compositions import Composition

PROTON = 1.00728
_BROMINE_ISOTOPE = 1.99795


@dataclass(frozen=True)
class Polymer:
    """Two monomer masses, and what the chain's ends add to a prefix, a suffix and the whole."""

    name: str
    zero: float
    one: float
    prefix_end: float
    #: None if the instrument shows no suffixes.
    suffix_end: float | None = None
    charges: tuple[int, ...] = (1,)
    #: Added for each charge. It is 0 where `prefix_end` already gives the ion.
    adduct: float = 0.0
    #: How much heavier than listed the suffix end may be.
    isotopes: tuple[float, ...] = (0.0,)

    def _mz(self, fragment: Composition, ends: float, charge: int) -> float:
        return (self.zero * fragment[0] + self.one * fragment[1] + ends) / charge + self.adduct

    def prefix_mz(self, fragment: Composition, charge: int) -> list[float]:
        return [self._mz(fragment, self.prefix_end, charge)]

    def suffix_mz(self, fragment: Composition, charge: int) -> list[float]:
        if self.suffix_end is None:
            return []
        return [self._mz(fragment, self.suffix_end + extra, charge) for extra in self.isotopes]

    def chain_mz(self, chain: Composition, charge: int) -> list[float]:
        ends = self.prefix_end + (self.suffix_end or 0.0)
        return [self._mz(chain, ends + extra, charge) for extra in self.isotopes]


POLYMERS = {
    polymer.name: polymer
    for polymer in (
        Polymer("polyurethane-c3", zero=101.0477, one=129.0790, prefix_end=131.0714),
        Polymer("polyurethane-c4", zero=115.0633, one=129.0790, prefix_end=131.0714),
        Polymer(
            "alkoxyamine-amide",
            zero=226.1681,
            one=226.1681 + 14.01565,
            prefix_end=130.0504 - 226.1681,
            suffix_end=78.9183,
            charges=(1, 2),
            adduct=PROTON,
            isotopes=(0.0, _BROMINE_ISOTOPE),
        ),
    )
}


def polymer_named(name: str) -> Polymer:
    one_of("The polymer", name, POLYMERS)
    return POLYMERS[name]
