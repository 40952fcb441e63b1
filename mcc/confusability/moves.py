"""The moves that change a mixture and leave its readout as it was."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from mcc.errors import MCCError, plural
from mcc.model.compositions import Kind
from mcc.model.strings import Mixture, weights


@dataclass(frozen=True)
class TailSwap:
    """Two paths that meet after `at` bits trade the rest. Strings are indexed from 0.

    This keeps the prefix readout, and the full one too if the strings have equal weight.
    """

    first: int
    second: int
    at: int

    def apply(self, mixture: Mixture) -> Mixture:
        one, other, at = mixture[self.first], mixture[self.second], self.at
        if one.count("1", 0, at) != other.count("1", 0, at):
            raise MCCError(f"The paths of {one} and {other} do not meet after {at} bits.")
        swapped = list(mixture)
        swapped[self.first], swapped[self.second] = one[:at] + other[at:], other[:at] + one[at:]
        return tuple(swapped)

    def __str__(self) -> str:
        low, high = sorted((self.first + 1, self.second + 1))
        return f"Swap the tails of strings {low} and {high} after bit {self.at}"


@dataclass(frozen=True)
class Reversal:
    """A string is reversed, except for `keep` bits at each end. This keeps the full readout.

    With keep > 0 the path trades with its own reversal, which it must meet after `keep` bits.
    """

    index: int
    keep: int = 0

    def apply(self, mixture: Mixture) -> Mixture:
        string = mixture[self.index]
        end = len(string) - self.keep
        if string.count("1", 0, self.keep) != string.count("1", end):
            raise MCCError(f"{string} does not meet its own reversal after {self.keep} bits.")
        turned = string[: self.keep] + string[self.keep : end][::-1] + string[end:]
        return (*mixture[: self.index], turned, *mixture[self.index + 1 :])

    def __str__(self) -> str:
        ends = f", except {plural(self.keep, 'bit')} at each end" if self.keep else ""
        return f"Reverse string {self.index + 1}{ends}"


Move = TailSwap | Reversal


@dataclass(frozen=True)
class CrossSwap:
    """A tail swap with the second string read backwards, as its suffix path is drawn."""

    first: int
    second: int
    at: int

    def apply(self, mixture: Mixture) -> Mixture:
        turn = Reversal(self.second).apply
        return turn(TailSwap(self.first, self.second, self.at).apply(turn(mixture)))

    def __str__(self) -> str:
        return (
            f"Swap the tails of string {self.first + 1} and reversed string {self.second + 1} "
            f"after bit {self.at}"
        )


def with_reversals(mixture: Mixture) -> Mixture:
    """Return the strings and then their reversals, whose prefixes are the full readout."""
    return (*mixture, *(string[::-1] for string in mixture))


def _forks(one: str, other: str) -> Iterator[int]:
    """Yield the points where two paths part, having been apart before."""
    paths = zip(weights(one), weights(other), one, other, strict=False)
    parted = False
    for at, (weight, other_weight, bit, other_bit) in enumerate(paths):
        if weight == other_weight and bit != other_bit:
            if parted:
                yield at
            parted = True


def meeting_points(mixture: Mixture) -> list[TailSwap]:
    """Return the tail swaps that change the mixture, one for each time two paths meet and part.

    >>> meeting_points(("0101101", "0110001"))
    [TailSwap(first=0, second=1, at=4)]
    """
    return [
        TailSwap(first, second, at)
        for first, second in combinations(range(len(mixture)), 2)
        for at in _forks(mixture[first], mixture[second])
    ]


def available_moves(mixture: Mixture, kind: Kind) -> list[Move]:
    """Return the moves that change the mixture and keep its readout of this kind."""
    if kind == "prefix":
        return list(meeting_points(mixture))
    moves: list[Move] = [
        swap
        for swap in meeting_points(mixture)
        if mixture[swap.first].count("1") == mixture[swap.second].count("1")
    ]
    for index, string in enumerate(mixture):
        if string != string[::-1]:
            moves.append(Reversal(index))
        half = len(string) // 2
        moves += [Reversal(index, at) for at in _forks(string[:half], string[::-1][:half])]
    return moves


def cross_swaps(mixture: Mixture) -> list[CrossSwap]:
    """Return the swaps that reversing one string would allow. They keep the full readout."""
    return [
        CrossSwap(first, second, at)
        for (first, one), (second, other) in combinations(enumerate(mixture), 2)
        if one.count("1") == other.count("1")
        for at in _forks(one, other[::-1])
    ]
