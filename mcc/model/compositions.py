"""Compositions, and the readout: the multiset of them that the spectrometer reports."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, starmap
from operator import add, sub
from types import MappingProxyType
from typing import Literal, Self

from mcc.errors import MCCError, plural, quoted
from mcc.limits import MAX_COUNT, MAX_FRAGMENTS, MAX_LENGTH, at_most, one_of, whole_number
from mcc.model.strings import check_mixture, check_string, weights

Composition = tuple[int, int]
Kind = Literal["full", "prefix"]
KINDS: tuple[Kind, ...] = ("full", "prefix")


def composition(string: str) -> Composition:
    """Return (zeros, ones).

    >>> composition("01101")
    (2, 3)
    """
    ones = check_string(string).count("1")
    return len(string) - ones, ones


def prefix_compositions(string: str) -> list[Composition]:
    """Return the compositions of the non-empty prefixes, shortest first."""
    ones = weights(string)[1:]
    return list(zip(map(sub, range(1, len(string) + 1), ones), ones, strict=True))


def fragments(string: str, kind: Kind) -> list[Composition]:
    """Return what one string adds to a readout: its prefixes, then any suffixes."""
    suffixes = prefix_compositions(string[::-1]) if kind == "full" else []
    return prefix_compositions(string) + suffixes


def fragments_per_length(kind: Kind) -> int:
    """Return how many fragments of each length one string gives."""
    return 2 if kind == "full" else 1


@dataclass(frozen=True)
class Readout:
    """A multiset of compositions. Make one with `readout` or `Readout.from_counts`."""

    counts: Mapping[Composition, int]
    kind: Kind = "full"

    def __post_init__(self) -> None:
        object.__setattr__(self, "counts", MappingProxyType(dict(self.counts)))

    @classmethod
    def from_counts(cls, counts: Mapping[Composition, int], kind: Kind = "full") -> Self:
        """Return the readout with these {(zeros, ones): multiplicity}. It may lack fragments."""
        one_of("kind", kind, KINDS)
        if not isinstance(counts, Mapping):
            raise MCCError(f"counts must map (zeros, ones) to a number, not be {quoted(counts)}.")
        at_most("The number of compositions", len(counts), MAX_FRAGMENTS)
        checked = {
            _check_composition(key): whole_number("A count", count, 0, MAX_COUNT)
            for key, count in counts.items()
        }
        at_most("The number of fragments", sum(checked.values()), MAX_FRAGMENTS)
        return cls({key: count for key, count in checked.items() if count}, kind)

    def __hash__(self) -> int:
        return hash((self.kind, frozenset(self.counts.items())))

    def __repr__(self) -> str:
        return f"Readout.from_counts({dict(self.items())}, kind={self.kind!r})"

    def __reduce__(self) -> tuple[type[Self], tuple[dict[Composition, int], Kind]]:
        return type(self), (dict(self.counts), self.kind)

    @property
    def size(self) -> int:
        """The number of fragments, repeats included."""
        return sum(self.counts.values())

    @cached_property
    def length(self) -> int:
        """The length of the longest fragment."""
        longest: int = max(starmap(add, self.counts), default=0)
        at_most("The length of a fragment", longest, MAX_LENGTH)
        return longest

    def items(self) -> list[tuple[Composition, int]]:
        """Return the compositions with their counts, by length and then by weight."""
        return sorted(self.counts.items(), key=lambda item: (sum(item[0]), item[0][1]))

    def levels(self) -> list[dict[int, int]]:
        """Return {ones: count} for each length from 0 up."""
        levels: list[dict[int, int]] = [{} for _ in range(self.length + 1)]
        for (zeros, ones), count in self.counts.items():
            levels[zeros + ones][ones] = count
        return levels

    def without(self, lost: Iterable[Composition]) -> Self:
        """Return the readout with one copy of each listed fragment removed."""
        return type(self)(Counter(self.counts) - Counter(lost), self.kind)

    @cached_property
    def _sizes(self) -> list[int]:
        sizes = [0] * self.length
        for (zeros, ones), count in self.counts.items():
            sizes[zeros + ones - 1] += count
        return sizes

    @property
    def is_even(self) -> bool:
        """Whether every length up to the longest has equally many fragments."""
        return len(set(self._sizes)) == 1

    def string_count(self) -> int:
        """Return the number of strings, if every length has the fragments that they give."""
        sizes = self._sizes
        if not sizes:
            raise MCCError("The readout is empty.")
        most = max(sizes)
        if min(sizes) < most:
            short = sizes.index(min(sizes))
            raise MCCError(
                f"The readout lacks fragments: it has {sizes[short]} of length {short + 1} "
                f"but {most} of length {sizes.index(most) + 1}."
            )
        strings, odd = divmod(most, fragments_per_length(self.kind))
        if odd:
            raise MCCError(
                f"The readout has {plural(most, 'fragment')} of each length, but a full "
                "readout has two for each string. Is it a prefix readout?"
            )
        return strings


def _check_composition(key: object) -> Composition:
    if not isinstance(key, tuple) or len(key) != 2:
        raise MCCError(f"A composition is a pair (zeros, ones), not {quoted(key)}.")
    zeros = whole_number("The number of zeros", key[0], 0, MAX_LENGTH)
    ones = whole_number("The number of ones", key[1], 0, MAX_LENGTH)
    if zeros + ones == 0:
        raise MCCError("A fragment has at least one bit, so (0, 0) is not a composition.")
    at_most("The length of a fragment", zeros + ones, MAX_LENGTH)
    return zeros, ones


def readout(strings: Iterable[str], kind: Kind = "full") -> Readout:
    """Return the compositions of all prefixes and, for kind "full", all suffixes.

    >>> readout(["011"], kind="prefix").items()
    [((1, 0), 1), ((1, 1), 1), ((1, 2), 1)]
    """
    one_of("kind", kind, KINDS)
    counts: Counter[Composition] = Counter()
    for string in check_mixture(strings):
        counts.update(fragments(string, kind))
    return Readout(counts, kind)


def total_weights(observed: Readout) -> list[int]:
    """Return the ones in all fragments of each length from 0 up, the paper's c_i."""
    totals = [0] * (observed.length + 1)
    for (zeros, ones), count in observed.counts.items():
        totals[zeros + ones] += ones * count
    return totals


def sum_from_prefixes(prefixes: Readout) -> tuple[int, ...]:
    """Return the real sum of the strings behind a prefix readout: t_i = c_i − c_(i−1).

    >>> sum_from_prefixes(readout(["011", "110"], kind="prefix"))
    (1, 2, 1)
    """
    if check_readout(prefixes).kind != "prefix":
        raise MCCError("The sum can be read from a prefix readout only, not from a full one.")
    prefixes.string_count()
    return tuple(after - before for before, after in pairwise(total_weights(prefixes)))


def check_readout(value: object) -> Readout:
    """Return `value` if it is a Readout."""
    if not isinstance(value, Readout):
        raise MCCError(f"Expected a Readout, as made by mcc.readout, not {quoted(value)}.")
    return value
