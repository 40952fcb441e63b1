"""The sets of codewords that fit, found by going through a small codebook."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from math import comb

from mcc.codec.damaged.sightings import Point, Sightings, path_of
from mcc.codec.damaged.work import Work
from mcc.codec.encoder import Encoder

_MOST_MESSAGE_BITS = 10
_MOST_SETS = 2**22


def is_listable(code: Encoder, k: int) -> bool:
    return code.m <= _MOST_MESSAGE_BITS and comb(2**code.m, k) <= _MOST_SETS


def listed_fits(seen: Sightings, k: int, errors: int, work: Work) -> Iterator[tuple[int, ...]]:
    """Yield every set of k messages that leaves at most `errors` fragments unexplained."""
    places, words = _codebook(seen.code)

    def extend(
        chosen: tuple[int, ...], pool: list[int], layers: list[int], needed: int
    ) -> Iterator[tuple[int, ...]]:
        """Add messages from `pool`, one for each layer, that explain `needed` more fragments."""
        work.spend(len(pool))
        waiting, missing = layers[0], len(layers)
        if missing == 1:
            work.trials += len(pool)
            for last in [x for x in pool if (words[x] & waiting).bit_count() >= needed]:
                yield tuple(sorted((*chosen, last)))
            return
        work.spend(len(pool) + 20)
        gain = {x: (words[x] & waiting).bit_count() for x in pool}
        pool = sorted(pool, key=gain.__getitem__, reverse=True)
        for index, message in enumerate(pool[: len(pool) - missing + 1]):
            # A word explains no more after others than before them, so each needs this gain.
            least = needed - sum(gain[x] for x in pool[index : index + missing - 1])
            end = bisect_right(pool, -least, key=lambda x: -gain[x])
            if end < index + missing:
                return
            word = words[message]
            rest = [layers[i] & ~word | layers[i + 1] & word for i in range(missing - 1)]
            yield from extend(
                (*chosen, message), pool[index + 1 : end], rest, needed - gain[message]
            )

    # Layer i has a bit for each fragment that was seen more than i times.
    layers = [0] * k
    for length, level in enumerate(seen.levels):
        for ones, counts in level.items():
            if (place := places.get((length, ones))) is not None:
                for end, count in enumerate(counts):
                    for layer in range(min(count, k)):
                        layers[layer] |= 1 << (place + end)
    return extend((), list(range(len(words))), layers, seen.size - errors)


@lru_cache(maxsize=16)
def _codebook(code: Encoder) -> tuple[dict[Point, int], list[int]]:
    """Give each point two bits, one for each end, and each codeword the bits it visits."""
    places: dict[Point, int] = {}
    words = []
    for message in range(2**code.m):
        path = path_of(code, message)
        words.append(sum(0b11 << places.setdefault(point, 2 * len(places)) for point in path))
    return places, words
