"""One integer a word, such that adding those of a subset identifies what is read from it."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import reduce
from itertools import combinations
from operator import xor
from typing import Literal

from mcc.model.compositions import fragments

Property = Literal["full", "prefix", "sum", "mod2"]
PROPERTIES: tuple[Property, ...] = ("full", "prefix", "sum", "mod2")
Subset = tuple[int, ...]


def signatures(words: Sequence[str], h: int, kind: Property) -> list[int]:
    """Give each fragment or position a digit of its own, wide enough for h words not to carry."""
    if kind == "mod2":
        return [int(word, 2) for word in words]
    width = (2 * h).bit_length()
    digits: dict[Hashable, int] = {}

    def features(word: str) -> Iterable[Hashable]:
        if kind == "sum":
            return [position for position, bit in enumerate(word) if bit == "1"]
        return fragments(word, kind)

    return [
        sum(1 << width * digits.setdefault(feature, len(digits)) for feature in features(word))
        for word in words
    ]


def combiner(kind: Property) -> Callable[[Iterable[int]], int]:
    """Return the function that turns the signatures of words into that of their subset."""
    return (lambda values: reduce(xor, values, 0)) if kind == "mod2" else sum


def read_subsets(values: Sequence[int], size: int, kind: Property) -> Iterator[tuple[Subset, int]]:
    """Yield each subset of a size, as indices, with its signature."""
    subsets = combinations(range(len(values)), size)
    return zip(subsets, map(combiner(kind), combinations(values, size)), strict=True)
