"""One integer a word, such that adding those of a subset identifies what is read from it."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial, reduce
from itertools import combinations, count
from operator import xor
from random import Random
from typing import Literal

from mcc.model.compositions import fragments

Property = Literal["full", "prefix", "sum", "mod2"]
PROPERTIES: tuple[Property, ...] = ("full", "prefix", "sum", "mod2")
Subset = tuple[int, ...]
FINGERPRINT_BITS = 64


def features(word: str, kind: Property) -> Sequence[Hashable]:
    """Return what is read from a word: its fragments, or for sums the positions of its ones."""
    if kind == "sum" or kind == "mod2":
        return [position for position, bit in enumerate(word) if bit == "1"]
    return fragments(word, kind)


def signatures(words: Sequence[str], h: int, kind: Property) -> list[int]:
    """Give each feature a digit of its own, wide enough for h words not to carry.

    These are exact, and as long as the list of all features, so they are slow for long words.
    """
    width = (2 * h).bit_length()
    places: dict[Hashable, int] = defaultdict(count(0, width).__next__)
    return [sum(1 << places[feature] for feature in features(word, kind)) for word in words]


def fingerprints(words: Sequence[str], kind: Property, seed: int | None = None) -> list[int]:
    """Give each feature a random number. Subsets that are read alike agree; others seldom do.

    A match has to be confirmed, so results do not depend on the draw. Without a seed, no input
    can be made to match often.
    """
    values: dict[Hashable, int] = defaultdict(partial(Random(seed).getrandbits, FINGERPRINT_BITS))
    return [combiner(kind)(map(values.__getitem__, features(word, kind))) for word in words]


def combiner(kind: Property) -> Callable[[Iterable[int]], int]:
    """Return the function that turns the signatures of words into that of their subset."""
    return (lambda values: reduce(xor, values, 0)) if kind == "mod2" else sum


def read_subsets(values: Sequence[int], size: int, kind: Property) -> Iterator[tuple[Subset, int]]:
    """Yield each subset of a size, as indices, with its signature."""
    subsets = combinations(range(len(values)), size)
    return zip(subsets, map(combiner(kind), combinations(values, size)), strict=True)
