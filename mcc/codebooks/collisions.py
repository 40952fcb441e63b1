"""All the collisions of a codebook.

A collision is two subsets of one size that are read alike and share no word. Two that do share a
word are a smaller collision with that word added to both sides, so they are not counted again.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from math import comb

from mcc.codebooks.checking import Collision, checked_input
from mcc.codebooks.signatures import (
    Property,
    Subset,
    combiner,
    fingerprints,
    read_subsets,
    signatures,
)

#: Two or more subsets of one size, all read alike.
Group = list[Subset]


def alike_groups(words: Sequence[str], h: int, kind: Property) -> list[Group]:
    """Return the groups of subsets of up to h words, those of the smallest subsets first."""
    rough, combine = fingerprints(words, kind), combiner(kind)
    suspects = [
        group for size in range(1, h + 1) for group in _repeated(read_subsets(rough, size, kind))
    ]
    exact = signatures(words, h, kind) if suspects else []
    groups = (
        group
        for subsets in suspects
        for group in _repeated((each, combine(map(exact.__getitem__, each))) for each in subsets)
    )
    # This order starts with the collision that `find_collision` gives.
    return sorted(groups, key=lambda group: (len(group[1]), group[1]))


def _repeated(read: Iterable[tuple[Subset, int]]) -> list[Group]:
    groups = defaultdict(list)
    for subset, signature in read:
        groups[signature].append(subset)
    return [group for group in groups.values() if len(group) > 1]


class Collisions:
    """How many there are, how many each word is in, and the collisions themselves on demand.

    >>> found = Collisions(["001", "100", "011", "110", "111"], h=1, kind="full")
    >>> found.count, found.per_word["011"], next(found.listed())
    (2, 1, Collision(first=('001',), second=('100',)))
    """

    def __init__(self, words: Iterable[str], h: int, kind: Property) -> None:
        self.words, self.h = checked_input(words, h, kind)
        self.kind = kind
        self._groups = alike_groups(self.words, self.h, kind)
        by_size = self._tally()
        self.count = sum(tally.total() // (2 * size) for size, tally in by_size.items())
        self.per_word = {
            word: sum(tally[index] for tally in by_size.values())
            for index, word in enumerate(self.words)
        }

    def _tally(self) -> dict[int, Counter[int]]:
        """Count each word's collisions of each size, without listing what may be millions."""
        tallies = {size: Counter[int]() for size in range(1, min(self.h, len(self.words) // 2) + 1)}
        # First count the alike pairs of subsets that have the word on one side only.
        for group in self._groups:
            if (tally := tallies.get(len(group[0]))) is not None:
                for index, inside in Counter(chain.from_iterable(group)).items():
                    tally[index] += inside * (len(group) - inside)
        # Then take off those that are a smaller collision with other words added to both sides.
        for size, tally in tallies.items():
            for smaller in range(1, size):
                paddings = comb(len(self.words) - 2 * smaller, size - smaller)
                tally.subtract({index: n * paddings for index, n in tallies[smaller].items()})
        return tallies

    def listed(self, holding: str | None = None) -> Iterator[Collision]:
        """Yield the collisions, or those that hold one word, the smallest first."""
        wanted = None if holding is None else self.words.index(holding)
        for group in self._groups:
            for one, other in _pairs(group, wanted):
                if set(one).isdisjoint(other):
                    yield Collision(self._named(one), self._named(other))

    def _named(self, subset: Subset) -> tuple[str, ...]:
        return tuple(self.words[index] for index in subset)


def _pairs(group: Group, wanted: int | None) -> Iterator[tuple[Subset, Subset]]:
    if wanted is None:
        return ((one, other) for at, other in enumerate(group) for one in group[:at])
    return ((one, other) for one in group if wanted in one for other in group)
