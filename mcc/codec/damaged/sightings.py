"""A damaged readout laid on the lattice, where each fragment vouches for a point of some path."""

from collections import Counter
from collections.abc import Iterable
from itertools import chain

from mcc.codec.encoder import Encoder
from mcc.model.compositions import Composition, Readout
from mcc.model.strings import weights

#: A length and a number of ones.
Point = tuple[int, int]
#: For one length: {ones: (times seen as a prefix, times seen as the suffix that it leaves)}.
Level = dict[int, tuple[int, int]]


def path_of(code: Encoder, message: int) -> list[Point]:
    return list(enumerate(weights(code.encode(message))))


def as_prefix(fragment: Composition, half: int) -> Composition:
    """A suffix says as much as the prefix that it leaves, since a codeword has N/2 of each bit."""
    zeros, ones = fragment
    return fragment if ones >= zeros else (half - zeros, half - ones)


class Sightings:
    """How often each point was seen, from either end.

    A lost fragment is a visit that was not seen, and costs nothing. A false one is a sighting
    that no visit explains, and costs 1. The decoder looks for codewords of low cost.
    """

    def __init__(self, code: Encoder, observed: Readout) -> None:
        self.code, self.size = code, observed.size
        self.levels: list[Level] = [{} for _ in range(code.N + 1)]
        #: How many fragments lie where no codeword goes, and one of them.
        self.impossible, self.impossible_example = 0, (0, 0)
        half, lead, has_suffixes = code.N // 2, code.wrapping.lead, observed.kind == "full"
        for fragment, count in observed.counts.items():
            zeros, ones = point = as_prefix(fragment, half)
            is_suffix = fragment[0] > fragment[1]
            if fragment == (half, half):
                suffixes = count // 2 if has_suffixes else 0
            elif (
                0 <= zeros < ones <= half
                and (zeros == 0 or ones >= lead)
                and (has_suffixes or not is_suffix)
            ):
                suffixes = count if is_suffix else 0
            else:
                self.impossible += count
                self.impossible_example = fragment
                continue
            level = self.levels[sum(point)]
            as_prefixes, as_suffixes = level.get(ones, (0, 0))
            level[ones] = (as_prefixes + count - suffixes, as_suffixes + suffixes)
        #: At each length, how many visits were seen from both ends, and from either.
        self._from_both = [sum(map(min, level.values())) for level in self.levels]
        self._from_either = [sum(map(max, level.values())) for level in self.levels]

    @property
    def most_strings(self) -> int:
        """The most strings that any one length shows."""
        return max(self._from_either)

    def total(self, length: int) -> int:
        """Return the number of sightings at one length."""
        return self._from_both[length] + self._from_either[length]

    def unexplained(self, messages: Iterable[int]) -> int:
        """Return how many fragments are false if these are the messages."""
        visits = Counter(chain.from_iterable(path_of(self.code, x) for x in messages))
        explained = 0
        for (length, ones), paths in visits.items():
            as_prefixes, as_suffixes = self.levels[length].get(ones, (0, 0))
            explained += min(as_prefixes, paths) + min(as_suffixes, paths)
        return self.size - explained

    def repeated(self, messages: Iterable[int]) -> int | None:
        """Return a message of which a second copy would explain more than another message does."""
        paths = {message: path_of(self.code, message) for message in messages}
        visits = Counter(chain.from_iterable(paths.values()))
        for message, path in paths.items():
            # What one more visit to each of its points would explain; mostly nothing.
            spare = [(p[0], gain) for p in path if (gain := self._beyond(p, visits[p]))]
            for other in paths.values() if spare else ():
                gained = sum(gain for length, gain in spare if other[length] != path[length])
                lost = sum(self._beyond(p, visits[p] - 1) for p in set(other) - set(path))
                if gained > lost:
                    return message
        return None

    def _beyond(self, point: Point, visits: int) -> int:
        """Return from how many ends a point was seen more often than `visits`."""
        length, ones = point
        as_prefixes, as_suffixes = self.levels[length].get(ones, (0, 0))
        return (as_prefixes > visits) + (as_suffixes > visits)

    def least_false_by_length(self, k: int) -> list[int]:
        """Return how many sightings at each length any k paths leave unexplained."""
        pairs = zip(self._from_both, self._from_either, strict=True)
        return [either - k + max(both - k, 0) if either > k else 0 for both, either in pairs]

    def least_false(self, k: int) -> int:
        """Return a lower bound on what any k codewords leave unexplained."""
        return self.impossible + sum(self.least_false_by_length(k))
