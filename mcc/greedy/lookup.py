"""Which words of a table make up a readout."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from mcc.model.compositions import Composition, Readout, fragments

Fragments = Counter[Composition]


def selections(words: tuple[str, ...], observed: Readout) -> Iterator[tuple[int, ...]]:
    """Yield, as ascending indices, each choice of words with this readout, repeats allowed.

    >>> import mcc
    >>> list(selections(("001", "010", "011"), mcc.readout(["100", "011"])))
    [(0, 2)]
    """
    table = _fragments_of(words)

    def extend(left: Fragments, candidates: Sequence[int]) -> Iterator[tuple[int, ...]]:
        if not left:
            yield ()
        fitting = [index for index in candidates if _within(table[index], left)]
        for place, index in enumerate(fitting):
            for later in extend(left - table[index], fitting[place:]):
                yield (index, *later)

    return extend(Counter(observed.counts), range(len(words)))


@cache
def _fragments_of(words: tuple[str, ...]) -> list[Fragments]:
    return [Counter(fragments(word, "full")) for word in words]


def _within(part: Fragments, whole: Fragments) -> bool:
    return part.keys() <= whole.keys() and all(n <= whole[key] for key, n in part.items())
