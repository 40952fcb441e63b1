"""The codewords for m-bit messages: the first 2^m greedy words of the least length with so many."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from threading import RLock

from mcc.model.strings import Mixture

#: The most message bits for each h. Building keeps a number for each subset of up to h codewords.
LARGEST_M = {1: 10, 2: 10, 3: 8, 4: 6}
_REPORTS_PER_LENGTH = 16

_built: dict[tuple[int, int], Mixture] = {}
_locks: dict[tuple[int, int], RLock] = {}


@dataclass(frozen=True)
class Progress:
    """How far the search is at one length. If that falls short, it starts again one bit longer."""

    length: int
    kept: int
    needed: int

    @property
    def share(self) -> float:
        return self.kept / self.needed

    def __str__(self) -> str:
        return f"Length {self.length}: {self.kept:,} of {self.needed:,} codewords"


ProgressCallback = Callable[[Progress], object]


def codewords(h: int, m: int, progress: ProgressCallback | None) -> Mixture:
    """Build a code once. A thread waits only for another that is building the same one."""
    with _locks.setdefault((h, m), RLock()):
        if (h, m) not in _built:
            _built[h, m] = _build(h, m, progress)
        return _built[h, m]


def _build(h: int, m: int, progress: ProgressCallback | None) -> Mixture:
    # Only building needs NumPy; commands that merely read or write start without it.
    from mcc.greedy.selection import greedy_words

    needed, length = 2**m, m
    while True:
        words = []
        for word in islice(greedy_words(length, h), needed):
            words.append(word)
            if progress and len(words) % max(1, needed // _REPORTS_PER_LENGTH) == 0:
                progress(Progress(length, len(words), needed))
        if len(words) == needed:
            return tuple(words)
        length += 1
