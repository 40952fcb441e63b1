"""A large code by trial and error, with no proof. Words are their signatures here."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, pairwise, repeat
from operator import add
from random import Random
from time import monotonic

#: The search keeps every subset of its code in memory, so it stops growing at this many.
_MAX_STORED_SUBSETS = 300_000

Join = Callable[[int, int], int]


def local_search(
    values: Sequence[int],
    h: int,
    deadline: float,
    rng: Random,
    start: Iterable[int] = (),
    join: Join = add,
) -> list[int]:
    """Add the words of `start` that fit, and then random words.

    Where one word stands in the way of a random one, and now and then two, replace it.
    """
    code = _GrowingCode(h, join)
    for word in start:
        if code.is_full or monotonic() > deadline:
            break
        if not any(code.clashes(word)):
            code.add(word)
    best = list(code.words)
    while not best or (monotonic() < deadline and not code.is_full):
        word = rng.choice(values)
        if word in code.words:
            if len(code.words) == len(values):
                break
            continue
        in_all = _common(code.clashes(word))
        if in_all:
            code.remove(rng.choice(sorted(in_all)))
        elif in_all is not None:
            if rng.random() >= 0.05 / len(values):
                continue
            while clash := next(code.clashes(word), None):
                code.remove(rng.choice(sorted(clash)))
        code.add(word)
        if len(code.words) > len(best):
            best = list(code.words)
    return best


def _common(clashes: Iterator[set[int]]) -> set[int] | None:
    """Return the words that are in every clash, or None if there is no clash."""
    common = next(clashes, None)
    while common and (clash := next(clashes, None)):
        common &= clash
    return common


class _GrowingCode:
    """A code, with the signature of each of its subsets, by size."""

    def __init__(self, h: int, join: Join) -> None:
        self.words: set[int] = set()
        self._join = join
        read: list[dict[int, tuple[int, ...]]] = [{0: ()}, *({} for _ in range(h))]
        self._steps = list(pairwise(read))

    @property
    def is_full(self) -> bool:
        return sum(len(larger) for _, larger in self._steps) >= _MAX_STORED_SUBSETS

    def _joined(self, totals: Iterable[int], word: int) -> Iterator[int]:
        return map(self._join, totals, repeat(word))

    def clashes(self, word: int) -> Iterator[set[int]]:
        """Yield, for each collision that `word` would cause, the words whose removal ends it."""
        for smaller, larger in self._steps:
            for total in compress(smaller, map(larger.__contains__, self._joined(smaller, word))):
                yield {*smaller[total]} ^ {*larger[self._join(total, word)]}

    def add(self, word: int) -> None:
        self.words.add(word)
        for smaller, larger in reversed(self._steps):
            grown = map(add, smaller.values(), repeat((word,)))
            larger.update(zip(self._joined(smaller, word), grown, strict=True))

    def remove(self, word: int) -> None:
        self.words.remove(word)
        for smaller, larger in self._steps:
            for total in self._joined(smaller, word):
                del larger[total]
