"""A chain of moves from one mixture to another with the same readout."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from mcc.confusability.moves import Move, Reversal, TailSwap
from mcc.limits import at_most
from mcc.model.compositions import Kind
from mcc.model.strings import Mixture, up_to_reversal

#: A chain keeps the whole mixture after each move.
MAX_STAGE_STRINGS = 20_000_000


class End(NamedTuple):
    """One end of a string: where its prefixes start or, if `backwards`, its suffixes."""

    string: int
    backwards: bool


def read_from(mixture: Mixture, end: End) -> str:
    return mixture[end.string][::-1] if end.backwards else mixture[end.string]


def ends_of(indices: Iterable[int], kind: Kind) -> list[End]:
    directions = (False, True) if kind == "full" else (False,)
    return [End(index, backwards) for index in indices for backwards in directions]


class Chain:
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
            wanted = up_to_reversal(string for string in goal if string.count("1") == weight)
            self._match_ends(*self._unsettled(members, wanted), (self._n + 1) // 2)
            self._pair_ends(members, wanted)
        self._turn_strings(goal)

    def _do(self, move: Move) -> None:
        listed = len(self.stages) * len(self.stages[0])
        at_most("The number of moves times the number of strings", listed, MAX_STAGE_STRINGS)
        self.moves.append(move)
        self.stages.append(move.apply(self.stages[-1]))

    def _unsettled(self, indices: Iterable[int], goal: Mixture) -> tuple[list[int], Mixture]:
        """Set aside the strings that are already right, up to reversal where that is free."""
        full = self._kind == "full"
        wanted = Counter(goal)
        moving = []
        for index in indices:
            string = self.stages[-1][index]
            string = min(string, string[::-1]) if full else string
            if wanted[string]:
                wanted[string] -= 1
            else:
                moving.append(index)
        return moving, tuple(wanted.elements())

    def _heads(self, indices: Iterable[int], length: int) -> dict[End, str]:
        return {
            end: read_from(self.stages[-1], end)[:length] for end in ends_of(indices, self._kind)
        }

    def _match_ends(self, indices: list[int], goal: Mixture, depth: int) -> None:
        goal_ends = [read_from(goal, end) for end in ends_of(range(len(goal)), self._kind)]
        for at in range(depth):
            heads = self._heads(indices, at + 1)
            surplus = Counter(heads.values())
            surplus.subtract(bits[: at + 1] for bits in goal_ends)
            # The flow through a point is fixed, so a wrong 0 there is offset by a wrong 1.
            while zero := next(
                (end for end, head in heads.items() if surplus[head] > 0 and head[at] == "0"), None
            ):
                weight = heads[zero].count("1") + 1
                one = next(
                    end
                    for end, head in heads.items()
                    if surplus[head] > 0 and head[at] == "1" and head.count("1") == weight
                )
                self._trade(zero, one, at)
                for end, head in self._heads({zero.string, one.string}, at + 1).items():
                    surplus[heads[end]] -= 1
                    surplus[head] += 1
                    heads[end] = head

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
        indices, wanted = self._unsettled(members, goal)
        heads = self._heads(indices, half)
        while wanted:
            front_head, back_head = wanted[0][:half], wanted[0][::-1][:half]
            front = next(end for end, head in heads.items() if head == front_head)
            back = next(
                end
                for end, head in heads.items()
                if head == back_head and end.string != front.string
            )
            self._trade(front, End(back.string, not back.backwards), half)
            traded = sorted((front.string, back.string))
            unsettled, wanted = self._unsettled(traded, wanted)
            heads |= self._heads(unsettled, half)
            for end in ends_of(set(traded) - set(unsettled), "full"):
                del heads[end]

    def _turn_strings(self, goal: Mixture) -> None:
        wanted = Counter(goal)
        for index, string in enumerate(self.stages[-1]):
            if wanted[string]:
                wanted[string] -= 1
            else:
                self._do(Reversal(index))
