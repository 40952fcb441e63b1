"""Every set of up to h codewords, ranked by how likely it makes the peaks seen.

A set expects a peak in some slots. Each is missing with one probability, and each other slot is
falsely lit with another. Neither is known, so the likelihood is averaged over both.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from mcc.spectra.mixtures.mass_table import Flags, Indices
from mcc.spectra.peaks import Floats

_SETS_AT_ONCE = 2**14


@dataclass(frozen=True)
class Fit:
    """A set of messages, and how it differs from the spectrum."""

    messages: tuple[int, ...]
    #: The peaks that it expects and lacks, and those that it leaves unexplained.
    absent: int
    false: int
    log_likelihood: float

    @property
    def mismatches(self) -> int:
        return self.absent + self.false


@dataclass(frozen=True)
class Ranking:
    best: Fit
    runner_up: Fit
    #: The probability that any set but the best was sent, if all were as likely beforehand.
    doubt: float


def rank_mixtures(gives: Flags, lit: Flags, h: int) -> Ranking:
    """Score every set of 1 to h rows of `gives` against the slots that hold a peak."""
    likelihood = _log_likelihoods(int(lit.sum()), int((~lit).sum()))
    on_lit, on_dark = _packed(gives[:, lit]), _packed(gives[:, ~lit])
    leaders: list[Fit] = []
    total = -np.inf
    for heads, first in _heads(len(gives), h):
        false = lit.sum() - _covered(on_lit, heads, first)
        absent = _covered(on_dark, heads, first)
        scores = likelihood[absent, false]
        # Each set is counted once, with its greatest message last.
        scores[np.arange(first, len(gives)) <= heads.max(axis=1, initial=-1)[:, None]] = -np.inf
        top = scores.max()
        total = np.logaddexp(total, top + np.log(np.exp(scores[scores > top - 40] - top).sum()))
        for _ in range(2):
            at = row, column = np.unravel_index(scores.argmax(), scores.shape)
            messages = (*heads[row].tolist(), first + int(column))
            leaders.append(Fit(messages, int(absent[at]), int(false[at]), float(scores[at])))
            scores[at] = -np.inf
    best, runner_up = sorted(leaders, key=lambda fit: -fit.log_likelihood)[:2]
    return Ranking(best, runner_up, max(0.0, -float(np.expm1(best.log_likelihood - total))))


def _heads(words: int, h: int) -> Iterator[tuple[Indices, int]]:
    """Yield the sets that lack their greatest message, in batches, and the least it can be."""
    batch = _SETS_AT_ONCE // words
    for size in range(min(h, words)):
        descending = list(combinations(range(words - 2, -1, -1), size))
        heads = np.array(descending, dtype=np.intp)[:, ::-1]
        for start in range(0, len(heads), batch):
            rows = heads[start : start + batch]
            yield rows, int(rows[-1].max(initial=-1)) + 1


def _packed(flags: Flags) -> NDArray[np.uint64]:
    """Return the rows as bit sets. A matrix product would stall on its threads on a busy server."""
    padded = np.pad(flags, ((0, 0), (0, -flags.shape[1] % 64)))
    return np.ascontiguousarray(np.packbits(padded, axis=1)).view(np.uint64)


def _covered(packed: NDArray[np.uint64], heads: Indices, first: int) -> NDArray[np.uint16]:
    """Count the slots that each head gives together with each message from `first` on."""
    counts = np.zeros((len(heads), len(packed) - first), dtype=np.uint16)
    for bits in packed.T:
        given = np.bitwise_or.reduce(bits[heads], axis=1)
        counts += np.bitwise_count(given[:, None] | bits[first:])
    return counts


def _log_likelihoods(lit: int, dark: int) -> Floats:
    """Return the log-likelihood for each number of absent peaks and of false ones."""
    log_factorial: Floats = np.log(np.arange(lit + dark + 2).clip(1)).cumsum()

    def log_beta(wrong: Indices, right: Indices) -> Floats:
        return log_factorial[wrong] + log_factorial[right] - log_factorial[wrong + right + 1]

    absent, false = np.arange(dark + 1)[:, None], np.arange(lit + 1)[None, :]
    table = log_beta(absent, lit - false) + log_beta(false, dark - absent)
    # A set gains nothing by expecting peaks just where there are none.
    by_chance = log_beta(np.array([lit]), np.array([dark]))
    is_contrary = absent * false >= (lit - false) * (dark - absent)
    table[is_contrary] = table[is_contrary].clip(max=by_chance)
    return table
