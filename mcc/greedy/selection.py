"""The greedy rule: go through the strings in order, and keep each that leaves an h-MC code."""

from collections.abc import Iterable, Iterator
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from mcc.codebooks.signatures import fingerprints, signatures
from mcc.model.strings import all_strings

_Sums = NDArray[np.uint64]
_SIEVE_BITS = 24


def greedy_words(length: int, h: int) -> Iterator[str]:
    """Yield the words of the greedy h-MC code of a length, ascending.

    >>> list(greedy_words(3, h=2))
    ['000', '001', '010', '011', '101', '111']
    """
    # A string is read like its reversal, so the later of the two is never kept.
    words = [word for word in all_strings(length) if word <= word[::-1]]
    hashed = np.array([value % 2**64 for value in fingerprints(words, "full")], dtype=np.uint64)
    code = _SubsetSums(h)
    for word, fingerprint, exact in zip(words, hashed, signatures(words, h, "full"), strict=True):
        if not code.collides(fingerprint, exact):
            yield word
            code.add(fingerprint, exact)


class _SubsetSums:
    """A code, with the sorted fingerprints of its subsets of each size up to h."""

    def __init__(self, h: int) -> None:
        self._signatures: list[int] = []
        self._fingerprints = np.zeros(0, dtype=np.uint64)
        self._sums = [np.zeros(0 if size else 1, dtype=np.uint64) for size in range(h + 1)]
        # Marks the leading bits of every sum, which spares most binary searches.
        self._sieve = np.zeros(2**_SIEVE_BITS, dtype=np.bool_)
        self._sieve[0] = True

    def add(self, fingerprint: np.uint64, signature: int) -> None:
        self._signatures.append(signature)
        self._fingerprints = np.append(self._fingerprints, fingerprint)
        for size in reversed(range(1, len(self._sums))):
            added = self._sums[size - 1] + fingerprint
            self._sieve[_leading_bits(added)] = True
            merged = np.concatenate((self._sums[size], added))
            # These are three sorted runs at most, which a stable sort merges in linear time.
            merged.sort(kind="stable")
            self._sums[size] = merged

    def collides(self, fingerprint: np.uint64, signature: int) -> bool:
        """Tell whether a new word and some of the code are read like as many of the code."""
        for size in range(1, len(self._sums)):
            others = self._sums[size - 1]
            totals = others + fingerprint
            for match in self._found(totals, size):
                # Fingerprints only propose a collision; exact signatures decide it.
                with_word = {signature + rest for rest in self._exact(others[match], size - 1)}
                if not with_word.isdisjoint(self._exact(totals[match], size)):
                    return True
        return False

    def _exact(self, total: np.uint64, size: int) -> Iterator[int]:
        """Yield signatures of subsets of a size, among them all that have this fingerprint."""
        members = self._found(total - self._fingerprints, size - 1) if size else []
        return map(sum, combinations([self._signatures[index] for index in members], size))

    def _found(self, totals: _Sums, size: int) -> Iterable[np.intp]:
        """Return the indices of the totals that some subset of this size has."""
        sums = self._sums[size]
        if not len(sums):
            return []
        likely = self._sieve.take(_leading_bits(totals)).nonzero()[0]
        wanted = totals[likely]
        found: NDArray[np.intp] = likely[
            sums.take(sums.searchsorted(wanted), mode="clip") == wanted
        ]
        return found


def _leading_bits(sums: _Sums) -> NDArray[np.int64]:
    return (sums >> np.uint64(64 - _SIEVE_BITS)).view(np.int64)
