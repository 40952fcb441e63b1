"""Why two mixtures have one readout, or where their readouts first differ."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mcc.confusability.moves import Move, Reversal, TailSwap
from mcc.limits import at_most
from mcc.model.compositions import Composition, Kind, Readout, prefix_compositions, readout
from mcc.model.strings import Mixture, check_mixture, up_to_reversal

MAX_EXPLAINED_BITS = 20_000


class End(NamedTuple):
    """One end of a string: where its prefixes start or, if `backwards`, its suffixes."""

    string: int
    backwards: bool


@dataclass(frozen=True)
class Difference:
    """The shortest fragments that one mixture has and the other lacks."""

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

    @property
    def confusable(self) -> bool:
        return self.difference is None


def explain(first: Iterable[str], second: Iterable[str], kind: Kind = "full") -> Explanation:
    """Explain how two mixtures relate under a readout.

    Moves only ever mix strings of equal weight under the full readout. So a chain exists exactly
    when the strings of each weight have the same readout in both mixtures.

    >>> [str(move) for move in explain(["010", "101"], ["011", "100"], kind="prefix").moves]
    ['Swap the tails of strings 1 and 2 after bit 2']
    """
    start, goal = check_mixture(first), check_mixture(second)
    if difference := first_difference(readout(start, kind), readout(goal, kind)):
        return Explanation(difference=difference)
    at_most("The number of bits to explain", len(start) * len(start[0]), MAX_EXPLAINED_BITS)
    if kind == "full" and _readouts_by_weight(start) != _readouts_by_weight(goal):
        return Explanation(matched=tuple(_match_points(start, goal)))
    chain = _Chain(start, goal, kind)
    return Explanation(moves=tuple(chain.moves), stages=tuple(chain.stages))


def first_difference(first: Readout, second: Readout) -> Difference | None:
    one, other = Counter(first.counts), Counter(second.counts)
    extras = (one - other, other - one)
    length = min((sum(fragment) for extra in extras for fragment in extra), default=None)
    if length is None:
        return None
    only_first, only_second = (
        tuple(sorted((f for f in extra.elements() if sum(f) == length), reverse=True))
        for extra in extras
    )
    return Difference(length, only_first, only_second)


def _readouts_by_weight(mixture: Mixture) -> dict[int, Readout]:
    classes = defaultdict(list)
    for string in mixture:
        classes[string.count("1")].append(string)
    return {weight: readout(strings) for weight, strings in classes.items()}


def _read(mixture: Mixture, end: End) -> str:
    return mixture[end.string][::-1] if end.backwards else mixture[end.string]


def _ends(indices: Iterable[int], kind: Kind) -> list[End]:
    directions = (False, True) if kind == "full" else (False,)
    return [End(index, backwards) for index in indices for backwards in directions]


def _match_points(start: Mixture, goal: Mixture) -> Iterator[MatchedPoint]:
    def producers(mixture: Mixture) -> list[tuple[int, Composition, End]]:
        return sorted(
            (sum(fragment), fragment, end)
            for end in _ends(range(len(mixture)), "full")
            for fragment in prefix_compositions(_read(mixture, end))
        )

    for (_, fragment, one), (_, _, other) in zip(producers(start), producers(goal), strict=True):
        yield MatchedPoint(fragment, one, other)


class _Chain:
    """Builds the moves: make the ends agree bit by bit, then pair them up, then turn strings."""

    def __init__(self, start: Mixture, goal: Mixture, kind: Kind) -> None:
        self.moves: list[Move] = []
        self.stages = [start]
        self._kind, self._n = kind, len(start[0])
        if kind == "prefix":
            self._match_ends(*self._unsettled(range(len(start)), goal), self._n)
            return
        for weight in sorted({string.count("1") for string in start}):
            members = [i for i, string in enumerate(start) if string.count("1") == weight]
            wanted = tuple(string for string in goal if string.count("1") == weight)
            self._match_ends(*self._unsettled(members, wanted), (self._n + 1) // 2)
            self._pair_ends(members, wanted)
        self._turn_strings(goal)

    def _do(self, move: Move) -> None:
        self.moves.append(move)
        self.stages.append(move.apply(self.stages[-1]))

    def _unsettled(self, indices: Iterable[int], goal: Mixture) -> tuple[list[int], Mixture]:
        """Set aside the strings that are already right, up to reversal where that is free."""
        full = self._kind == "full"
        wanted = Counter(up_to_reversal(goal) if full else goal)
        moving = []
        for index in indices:
            string = self.stages[-1][index]
            string = min(string, string[::-1]) if full else string
            if wanted[string]:
                wanted[string] -= 1
            else:
                moving.append(index)
        return moving, tuple(wanted.elements())

    def _match_ends(self, indices: list[int], goal: Mixture, depth: int) -> None:
        goal_ends = [_read(goal, end) for end in _ends(range(len(goal)), self._kind)]
        for at in range(depth):
            wanted = Counter(bits[: at + 1] for bits in goal_ends)
            while True:
                heads = {e: _read(self.stages[-1], e)[: at + 1] for e in _ends(indices, self._kind)}
                surplus = Counter(heads.values()) - wanted
                if not surplus:
                    break
                # The flow through a point is fixed, so a wrong 0 there is offset by a wrong 1.
                zero = next(e for e, head in heads.items() if surplus[head] and head[at] == "0")
                one = next(
                    end
                    for end, head in heads.items()
                    if surplus[head]
                    and head[at] == "1"
                    and head.count("1", 0, at) == heads[zero].count("1")
                )
                self._trade(zero, one, at)

    def _trade(self, one: End, other: End, at: int) -> None:
        """Let two ends trade everything past their first `at` bits."""
        if one.string == other.string:
            self._do(Reversal(one.string, at))
            return
        if one.backwards != other.backwards:
            self._do(Reversal(other.string))
        first, second = sorted((one.string, other.string))
        self._do(TailSwap(first, second, self._n - at if one.backwards else at))

    def _pair_ends(self, members: list[int], goal: Mixture) -> None:
        half = (self._n + 1) // 2
        while True:
            indices, wanted = self._unsettled(members, goal)
            if not wanted:
                return
            heads = {end: _read(self.stages[-1], end)[:half] for end in _ends(indices, "full")}
            front = next(end for end, head in heads.items() if head == wanted[0][:half])
            back = next(
                end
                for end, head in heads.items()
                if head == wanted[0][::-1][:half] and end.string != front.string
            )
            self._trade(front, End(back.string, not back.backwards), half)

    def _turn_strings(self, goal: Mixture) -> None:
        wanted = Counter(goal)
        for index, string in enumerate(self.stages[-1]):
            if wanted[string]:
                wanted[string] -= 1
            else:
                self._do(Reversal(index))
