"""The largest code of a length: proven for short words, the best found for longer ones."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from math import comb
from random import Random
from time import monotonic

from mcc.codebooks.checking import MAX_H
from mcc.codebooks.signatures import Property, read_subsets, signatures
from mcc.errors import MCCError, quoted
from mcc.limits import one_of, whole_number
from mcc.model.strings import Mixture, all_strings

SEARCH_KINDS: tuple[Property, ...] = ("full", "prefix", "sum")
MAX_N = 12
MAX_SECONDS = 3_600
#: The local search keeps every subset of its code in memory, so it stops growing at this many.
_MAX_STORED_SUBSETS = 300_000


@dataclass(frozen=True)
class SearchResult:
    words: Mixture
    proven: bool


def largest_code(n: int, h: int = 2, kind: Property = "full", seconds: float = 2.0) -> Mixture:
    """Return a largest code of length n, or past `is_provable` the best found in `seconds`.

    `kind` is "full" (h-MC), "prefix" (h-prefix) or "sum" (B_h over the reals).

    >>> len(largest_code(n=4, h=2, kind="full"))
    10
    """
    return search_code(n, h, kind, seconds).words


def is_provable(n: int, h: int) -> bool:
    """Tell whether the exact search is used, which it is where it takes a few seconds at most."""
    return h == 1 or n <= 3 or (n == 4 and h <= 4) or (n == 5 and h == 2)


def search_code(
    n: int, h: int = 2, kind: Property = "full", seconds: float = 2.0, seed: int = 0
) -> SearchResult:
    """Like `largest_code`, but also tell whether the result is proven optimal."""
    n, h = whole_number("n", n, 1, MAX_N), whole_number("h", h, 1, MAX_H)
    one_of("kind", kind, SEARCH_KINDS)
    if not isinstance(seconds, int | float) or not 0 < seconds <= MAX_SECONDS:
        raise MCCError(f"seconds must be above 0 and at most {MAX_SECONDS}, not {quoted(seconds)}.")
    everything = all_strings(n)
    # Words that are read alike alone are interchangeable, so one of each will do.
    words: dict[int, str] = {}
    for value, word in zip(signatures(everything, h, kind), everything, strict=True):
        words.setdefault(value, word)
    values = list(words)
    proven = is_provable(n, h)
    if h == 1:
        chosen = values
    else:
        chosen = _exact(values, h) if proven else _local_search(values, h, seconds, Random(seed))
    return SearchResult(tuple(sorted(words[value] for value in chosen)), proven)


def _forbidden_sets(values: Sequence[int], h: int) -> set[tuple[int, ...]]:
    """Return, as sorted indices, the unions of two disjoint subsets that are read alike."""
    forbidden = set()
    for size in range(2, h + 1):
        alike = defaultdict(list)
        for subset, signature in read_subsets(values, size, "sum"):
            alike[signature].append(subset)
        for subsets in alike.values():
            unions = ({*one, *other} for one, other in combinations(subsets, 2))
            forbidden |= {tuple(sorted(union)) for union in unions if len(union) == 2 * size}
    return forbidden


def _exact(values: Sequence[int], h: int) -> list[int]:
    """Russian-doll search: the optimum among the last words bounds the search among more."""
    # Words join in order. Once all but the last word of a forbidden set are in, that one is barred.
    bars: list[dict[int, int]] = [defaultdict(int) for _ in values]
    for *others, trigger, last in _forbidden_sets(values, h):
        bars[trigger][sum(1 << index for index in others)] |= 1 << last
    rules = [list(bar.items()) for bar in bars]
    best_from = [0] * (len(values) + 1)

    def extend(chosen: int, allowed: int, needed: int) -> int:
        if not needed:
            return chosen
        while allowed.bit_count() >= needed:
            word = allowed & -allowed
            index = word.bit_length() - 1
            if best_from[index] < needed:
                break
            allowed ^= word
            left = allowed
            for others, barred in rules[index]:
                if others & chosen == others:
                    left &= ~barred
            if left.bit_count() >= needed - 1 and (
                found := extend(chosen | word, left, needed - 1)
            ):
                return found
        return 0

    best = 0
    for first in reversed(range(len(values))):
        later = (1 << len(values)) - (2 << first)
        best = extend(1 << first, later, best_from[first + 1]) or best
        best_from[first] = best.bit_count()
    return [value for index, value in enumerate(values) if best >> index & 1]


def _local_search(values: Sequence[int], h: int, seconds: float, rng: Random) -> list[int]:
    """Add random words. Where one word stands in the way, and now and then two, replace it."""
    deadline = monotonic() + seconds
    code = _GrowingCode(h)
    best: list[int] = []
    while not best or monotonic() < deadline:
        word = rng.choice(values)
        if word in code.words:
            if len(code.words) == len(values):
                break
            continue
        clashes = code.clashes(word)
        if clashes:
            if in_all := set.intersection(*clashes):
                code.remove(rng.choice(sorted(in_all)))
            elif rng.random() < 0.05 / len(values):
                while clashes := code.clashes(word):
                    code.remove(rng.choice(sorted(clashes[0])))
            else:
                continue
        code.add(word)
        if len(code.words) > len(best):
            best = list(code.words)
            if sum(comb(len(best), size) for size in range(h + 1)) > _MAX_STORED_SUBSETS:
                break
    return best


class _GrowingCode:
    """A code, with the signature of each of its subsets, by size."""

    def __init__(self, h: int) -> None:
        self.words: set[int] = set()
        self._read: list[dict[int, tuple[int, ...]]] = [{0: ()}, *({} for _ in range(h))]
        self._steps = list(zip(self._read, self._read[1:], strict=False))

    def clashes(self, word: int) -> list[set[int]]:
        """Return, for each collision that `word` would cause, the words whose removal ends it."""
        return [
            {*subset} ^ {*larger[signature + word]}
            for smaller, larger in self._steps
            for signature, subset in smaller.items()
            if signature + word in larger
        ]

    def add(self, word: int) -> None:
        self.words.add(word)
        for smaller, larger in reversed(self._steps):
            larger.update({total + word: (*subset, word) for total, subset in smaller.items()})

    def remove(self, word: int) -> None:
        self.words.remove(word)
        for smaller, larger in self._steps:
            for total in smaller:
                del larger[total + word]
