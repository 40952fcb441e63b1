"""From the spectrum of a mixture of codewords to its messages, using no multiplicities."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from mcc.codec.code import Code
from mcc.errors import UndeterminedError, plural
from mcc.model.compositions import Composition
from mcc.spectra.masses import check_masses, check_range
from mcc.spectra.mixtures.mass_table import (
    Flags,
    MassTable,
    check_size,
    mass_table,
    measured_tolerance,
)
from mcc.spectra.mixtures.mirror import chance_of_pairing, noise_threshold
from mcc.spectra.mixtures.ranking import Fit, Ranking, rank_mixtures
from mcc.spectra.peaks import PeakList

#: An answer needs all other mixtures together to be less probable than this.
MOST_DOUBT = 1 / 2000
#: It also needs to lead by this many peaks, as noise can fake one mirrored pair.
LEAST_LEAD = 3
#: Of the peaks that only some codewords give, an answer must have this share of its own.
LEAST_PRESENT = 0.6
_LEAST_CHANCE_OF_PAIRING = 1 / 100

Cause = Literal["no fit", "other strings", "too close"]


@dataclass(frozen=True)
class Slot:
    """A mass at which a peak was seen above the threshold, or expected, or both."""

    #: More than one if they are too close in mass to tell apart.
    compositions: tuple[Composition, ...]
    #: Those of the tallest peak there. For an absent peak: the calculated mass, and 0.
    mz: float
    intensity: float
    #: Judged by the best mixture, even if that was refused.
    verdict: Literal["explained", "false", "absent"]

    @property
    def in_doubt(self) -> bool:
        return len(self.compositions) > 1


@dataclass(frozen=True)
class Refusal:
    cause: Cause
    text: str


@dataclass(frozen=True)
class SpectrumDecoding:
    """Every stage of a decoding, whether it ended in messages or in a refusal."""

    tolerance: float
    threshold: float
    slots: tuple[Slot, ...]
    #: The points above the threshold that have the mass of no fragment of any codeword.
    strays: int
    best: Fit
    runner_up: Fit
    doubt: float
    #: Other messages that would fit as well if added to the best, so that they cannot be seen.
    hidden: tuple[int, ...]
    refusal: Refusal | None

    @property
    def messages(self) -> tuple[int, ...]:
        """The messages, ascending, or none after a refusal."""
        return () if self.refusal else self.best.messages

    @property
    def lead(self) -> int:
        """How many more peaks the runner-up gets wrong than the best."""
        return self.runner_up.mismatches - self.best.mismatches

    def having(self, verdict: Literal["explained", "false", "absent"]) -> tuple[Slot, ...]:
        return tuple(slot for slot in self.slots if slot.verdict == verdict)


def decode_spectrum(
    peaks: PeakList, code: Code, zero: float, one: float, tolerance: float | None = None
) -> SpectrumDecoding:
    """Like `spectrum_stages`, but raise UndeterminedError if there is no answer.

    >>> from mcc.spectra.mixtures.simulation import simulate_peaks
    >>> code, masses = Code(h=2, m=8), (115.0633, 129.079)
    >>> decode_spectrum(simulate_peaks(code.mix([77, 67]), *masses).peaks, code, *masses).messages
    (67, 77)
    """
    stages = spectrum_stages(peaks, code, zero, one, tolerance)
    if stages.refusal:
        raise UndeterminedError(stages.refusal.text)
    return stages


def spectrum_stages(
    peaks: PeakList, code: Code, zero: float, one: float, tolerance: float | None = None
) -> SpectrumDecoding:
    """Decode prefixes and suffixes without end groups. The tolerance is measured if not given."""
    check_size(code)
    check_masses(zero, one)
    if tolerance is None:
        tolerance = measured_tolerance(peaks, code, zero, one)
    check_range("The tolerance in Da", tolerance, 1e-6, 100)
    table = mass_table(code, zero, one, tolerance)
    tallest = table.tallest_peaks(peaks)
    heights = np.where(tallest >= 0, peaks.intensity[tallest], 0.0)
    off_table = table.slots_of(peaks.mz) < 0
    is_ideal = not off_table.any() and np.array_equal(heights[:-1], heights[-2::-1])
    threshold = 0.0 if is_ideal else noise_threshold(heights)

    lit = heights > threshold
    ranking = rank_mixtures(table.gives, lit, code.h)
    expected = np.logical_or.reduce(table.gives[list(ranking.best.messages)])
    # For each message, the peaks that adding it would explain, less those that it would lack.
    gains = (table.gives & ~expected) @ np.where(lit, 1, -1)
    strays = int((peaks.intensity[off_table] > threshold).sum())
    masses = np.where(lit, peaks.mz[tallest], (table.low + table.high) / 2)
    return SpectrumDecoding(
        tolerance=tolerance,
        threshold=threshold,
        slots=tuple(
            Slot(
                table.slots[slot],
                float(masses[slot]),
                float(heights[slot] * lit[slot]),
                "absent" if not lit[slot] else "explained" if expected[slot] else "false",
            )
            for slot in np.flatnonzero(lit | expected)
        ),
        strays=strays,
        best=ranking.best,
        runner_up=ranking.runner_up,
        doubt=ranking.doubt,
        hidden=tuple(
            x for x in np.flatnonzero(gains >= 0).tolist() if x not in ranking.best.messages
        ),
        refusal=_misfit(code, table, ranking.best, lit, expected, int(gains.max()))
        or _too_close(table, ranking, lit, strays),
    )


def _misfit(
    code: Code, table: MassTable, best: Fit, lit: Flags, expected: Flags, gain: int
) -> Refusal | None:
    telling = expected & ~table.gives.all(axis=0)
    for needed in (expected, telling):
        if (present := lit[needed].sum()) < LEAST_PRESENT * needed.sum():
            return Refusal(
                "no fit",
                f"No mixture of codewords fits: the best finds only {present} of "
                f"{plural(int(needed.sum()), 'peak')} that it needs. Check the two masses and "
                "their order, h, m and the scheme. The peaks must be of both prefixes and "
                "suffixes, without end groups.",
            )
    # One more string would explain more than a single mirrored pair.
    has_more = len(best.messages) == code.h and gain > 2
    if has_more or chance_of_pairing(lit, expected) < _LEAST_CHANCE_OF_PAIRING:
        return Refusal(
            "other strings",
            f"The best mixture leaves {plural(best.false, 'peak')} unexplained and lacks "
            f"{best.absent}, in a pattern that looks like other strings and not like noise. "
            f"There may be more than h = {code.h} strings, or some that are not codewords of "
            "this code. Check h, m, the scheme and the masses.",
        )
    return None


def _too_close(table: MassTable, ranking: Ranking, lit: Flags, strays: int) -> Refusal | None:
    best, rival = ranking.best, ranking.runner_up
    # Noise that fills every slot is an exact fit to a mixture that does, in the smallest codes.
    is_flooded = strays > 0 and lit.all()
    stands_out = ranking.doubt <= MOST_DOUBT and rival.mismatches - best.mismatches >= LEAST_LEAD
    if stands_out or (best.mismatches == 0 < rival.mismatches and not is_flooded):
        return None
    text = (
        f"The spectrum does not single out one mixture: the best two get {best.mismatches} "
        f"and {rival.mismatches} peaks wrong."
    )
    if merged := sum(len(table.slots[slot]) > 1 for slot in np.flatnonzero(lit)):
        text += f" Compositions are too close in mass to tell apart at {plural(merged, 'peak')}."
    return Refusal("too close", text)
