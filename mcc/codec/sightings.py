"""A damaged readout laid on the lattice, where each fragment vouches for a point of some path."""

from collections import Counter
from collections.abc import Iterable

from mcc.codec.encoder import Encoder
from mcc.model.compositions import Composition, Readout
from mcc.model.strings import weights

#: For one length: {ones: (times seen as a prefix, times seen as the suffix that it leaves)}.
Level = dict[int, tuple[int, int]]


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
        #: The fragments that lie where no codeword goes.
        self.impossible: dict[Composition, int] = {}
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
                self.impossible[fragment] = count
                continue
            level = self.levels[sum(point)]
            as_prefixes, as_suffixes = level.get(ones, (0, 0))
            level[ones] = (as_prefixes + count - suffixes, as_suffixes + suffixes)

    @property
    def most_strings(self) -> int:
        """The most strings that any one length shows."""
        return max(sum(map(max, level.values())) for level in self.levels)

    def unexplained(self, messages: Iterable[int]) -> int:
        """Return how many fragments are false if these are the messages."""
        visits: Counter[tuple[int, int]] = Counter()
        for message in messages:
            visits.update(enumerate(weights(self.code.encode(message))))
        explained = 0
        for (length, ones), paths in visits.items():
            as_prefixes, as_suffixes = self.levels[length].get(ones, (0, 0))
            explained += min(as_prefixes, paths) + min(as_suffixes, paths)
        return self.size - explained

    def least_false_by_length(self, k: int) -> list[int]:
        """Return how many sightings at each length any k paths leave unexplained."""
        return [_least_false(level, k) for level in self.levels]

    def least_false(self, k: int) -> int:
        """Return a lower bound on what any k codewords leave unexplained."""
        return sum(self.impossible.values()) + sum(self.least_false_by_length(k))


def _least_false(level: Level, k: int) -> int:
    # A visit explains two sightings while both ends have one left, and after that one.
    twice, at_all = sum(map(min, level.values())), sum(map(max, level.values()))
    return max(twice - k, 0) + max(at_all - k, 0)
