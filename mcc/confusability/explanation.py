"""Why two mixtures have one readout, or where their readouts first differ."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest
from typing import cast

from mcc.confusability.chains import Chain, End, ends_of, read_from
from mcc.confusability.moves import Move, TailSwap, with_reversals
from mcc.confusability.shortening import fewest_moves
from mcc.limits import at_most, one_of
from mcc.model.compositions import KINDS, Composition, Kind, Readout, prefix_compositions, readout
from mcc.model.strings import Mixture, check_mixture, weights

__all__ = ["Difference", "End", "Explanation", "MatchedPoint", "explain", "first_difference"]

MAX_EXPLAINED_BITS = 20_000


@dataclass(frozen=True)
class Difference:
    """The shortest fragments of which one mixture has more, once for each extra copy."""

    length: int
    only_first: tuple[Composition, ...]
    only_second: tuple[Composition, ...]


@dataclass(frozen=True)
class MatchedPoint:
    """One fragment, and who produces it in each mixture."""

    fragment: Composition
    first: End
    second: End


@dataclass(frozen=True)
class Explanation:
    """Either a difference, or a chain of moves, or, where no chain exists, matched points.

    `stages` holds the first mixture and the result of each move.
    """

    difference: Difference | None = None
    moves: tuple[Move, ...] | None = None
    stages: tuple[Mixture, ...] = ()
    matched: tuple[MatchedPoint, ...] = ()
    #: The paths of both mixtures, if they are confusable.
    _bundles: tuple[Mixture, Mixture] | None = field(default=None, repr=False, compare=False)

    @property
    def confusable(self) -> bool:
        return self.difference is None

    @cached_property
    def path_swaps(self) -> tuple[TailSwap, ...] | None:
        """Tail swaps that turn the first mixture's paths into the second's, in some order.

        The paths are the strings followed, for a full readout, by their reversals. Every
        confusable pair has such swaps, even where it has no chain of moves.

        >>> odd = explain(["000101", "001011", "010111"], ["000111", "001001", "011011"])
        >>> odd.moves, len(odd.path_swaps)
        (None, 4)
        """
        if self._bundles is None:
            return None
        swaps = fewest_moves(*self._bundles, "prefix", Chain(*self._bundles, "prefix").moves)
        return tuple(cast("list[TailSwap]", swaps))


def explain(first: Iterable[str], second: Iterable[str], kind: Kind = "full") -> Explanation:
    """Explain how two mixtures relate under a readout.

    Moves only ever mix strings of equal weight under the full readout. So a chain exists exactly
    when the strings of each weight have the same readout in both mixtures.

    >>> [str(move) for move in explain(["010", "101"], ["011", "100"], kind="prefix").moves]
    ['Swap the tails of strings 1 and 2 after bit 2']
    """
    start, goal = check_mixture(first), check_mixture(second)
    one_of("kind", kind, KINDS)
    if difference := _compare(_levels(start, kind), _levels(goal, kind)):
        return Explanation(difference=difference)
    at_most("The number of bits to explain", len(start) * len(start[0]), MAX_EXPLAINED_BITS)
    bundles = (with_reversals(start), with_reversals(goal)) if kind == "full" else (start, goal)
    if kind == "full" and _readouts_by_weight(start) != _readouts_by_weight(goal):
        return Explanation(matched=tuple(_match_points(start, goal)), _bundles=bundles)
    chain = Chain(start, goal, kind)
    return Explanation(moves=tuple(chain.moves), stages=tuple(chain.stages), _bundles=bundles)


def first_difference(first: Readout, second: Readout) -> Difference | None:
    return _compare(map(Counter, first.levels()[1:]), map(Counter, second.levels()[1:]))


def _levels(mixture: Mixture, kind: Kind) -> Iterator[Counter[int]]:
    """Yield the weights of the fragments of each length, without building a whole readout."""
    paths = (weights(read_from(mixture, end))[1:] for end in ends_of(range(len(mixture)), kind))
    return map(Counter, zip(*paths, strict=True))


def _compare(first: Iterable[Counter[int]], second: Iterable[Counter[int]]) -> Difference | None:
    for length, (one, other) in enumerate(zip_longest(first, second, fillvalue=Counter[int]()), 1):
        if one != other:
            only_first, only_second = (
                tuple((length - ones, ones) for ones in sorted(extra.elements()))
                for extra in (one - other, other - one)
            )
            return Difference(length, only_first, only_second)
    return None


def _readouts_by_weight(mixture: Mixture) -> dict[int, Readout]:
    classes = defaultdict(list)
    for string in mixture:
        classes[string.count("1")].append(string)
    return {weight: readout(strings) for weight, strings in classes.items()}


def _match_points(start: Mixture, goal: Mixture) -> Iterator[MatchedPoint]:
    def producers(mixture: Mixture) -> list[tuple[int, Composition, End]]:
        return sorted(
            (sum(fragment), fragment, end)
            for end in ends_of(range(len(mixture)), "full")
            for fragment in prefix_compositions(read_from(mixture, end))
        )

    for (_, fragment, one), (_, _, other) in zip(producers(start), producers(goal), strict=True):
        yield MatchedPoint(fragment, one, other)
