"""Which whole chains a spectrum could be of."""

from functools import cache
from math import isfinite

from mcc.errors import MCCError, quoted
from mcc.spectra.chains.evidence import CHAIN_TOLERANCE, Chain
from mcc.spectra.chains.polymers import Polymer
from mcc.spectra.peaks import PeakList

MAX_UNITS = 32
#: Precursors are quoted more roundly than fragments are measured.
PRECURSOR_TOLERANCE = 0.5
_SIGNAL_TO_NOISE = 4
#: In a fainter spectrum the whole chain could hide in the noise, and a fragment pass for it.
_FAINTEST_SPECTRUM = 25
_SHARE_OF_TALLEST = 0.01
#: Any prefix of two chains could pass for a whole one.
_MAX_CHAINS = 2 * MAX_UNITS


@cache
def _chains(polymer: Polymer, charge: int | None) -> list[list[Chain]]:
    """Return the isotopic forms of every chain at every charge allowed."""
    if charge is not None and charge not in polymer.charges:
        allowed = " or ".join(map(str, polymer.charges))
        raise MCCError(f"The charge of {polymer.name} must be {allowed}, not {quoted(charge)}.")
    wholes = [
        (units - ones, ones) for units in range(1, MAX_UNITS + 1) for ones in range(units + 1)
    ]
    return [
        [Chain(whole, z, mz) for mz in polymer.chain_mz(whole, z)]
        for z in (polymer.charges if charge is None else (charge,))
        for whole in wholes
    ]


def chains_at(precursor: float, polymer: Polymer, charge: int | None) -> list[Chain]:
    """Return the chains that have this m/z."""
    if not (isfinite(precursor) and precursor > 0):
        raise MCCError(f"The precursor's m/z must be a positive number, not {precursor}.")

    def miss(chain: Chain) -> float:
        return abs(chain.mz - precursor)

    nearest = sorted((min(forms, key=miss) for forms in _chains(polymer, charge)), key=miss)
    if miss(nearest[0]) > PRECURSOR_TOLERANCE:
        raise MCCError(
            f"No {polymer.name} chain of up to {MAX_UNITS} units has m/z {precursor:g}; "
            f"the nearest has {nearest[0].mz:.2f} at charge {nearest[0].charge}. "
            "Check the polymer, the precursor and the charge."
        )
    return [chain for chain in nearest if miss(chain) <= PRECURSOR_TOLERANCE]


def chains_seen(peaks: PeakList, polymer: Polymer, charge: int | None) -> list[Chain]:
    """Return the chains whose unbroken ion is a clear peak."""

    def height(chain: Chain) -> float:
        return peaks.height(chain.mz, CHAIN_TOLERANCE)

    if peaks.tallest < _FAINTEST_SPECTRUM * peaks.noise:
        raise MCCError("The spectrum is too faint to infer the precursor from. Please give it.")
    clear = max(_SIGNAL_TO_NOISE * peaks.noise, _SHARE_OF_TALLEST * peaks.tallest)
    reach = float(peaks.mz[-1]) + CHAIN_TOLERANCE
    forms = (max(each, key=height) for each in _chains(polymer, charge) if each[0].mz <= reach)
    seen = sorted((chain for chain in forms if height(chain) >= clear), key=height, reverse=True)
    if not seen:
        raise MCCError(
            f"No clear peak has the m/z of a whole {polymer.name} chain. "
            "Check the polymer, or give the precursor."
        )
    return seen[:_MAX_CHAINS]
