"""How many mixtures have a readout, without listing them."""

from collections import Counter
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import groupby, product, repeat
from math import prod
from typing import NamedTuple

from mcc.confusability.strands import BASE_STEPS, Cell, Strands, check_branches, shares
from mcc.limits import Budget
from mcc.model.compositions import Readout

#: Strands with the same bits so far form a group. A state lists (cell, size) for every group,
#: which is all that the number of ways to finish depends on.
State = tuple[tuple[Cell, int], ...]
#: The groups that those of one cell become, as (bit taken, size).
_Parts = tuple[tuple[int, int], ...]

_KEPT_SPLITS = 4_096
#: A count of this many bits takes the memory of a search step.
_BITS_PER_STEP = 2_048


class Counts(NamedTuple):
    mixtures: int
    #: Those in which no string is repeated, as the paper demands.
    distinct: int
    #: Up to reversal, for a full readout.
    groups: int


def count_reconstructions(readout: Readout, *, up_to_reversal: bool = False) -> int:
    """Return how many mixtures have this readout. A mixture may hold a string twice.

    Reversals count apart, unless `up_to_reversal` is set for a full readout.

    >>> import mcc
    >>> count_reconstructions(mcc.readout(["01" * 100, "10" * 100], kind="prefix")) == 2**99
    True
    """
    counts = count_mixtures(readout)
    return counts.groups if up_to_reversal else counts.mixtures


def count_mixtures(readout: Readout) -> Counts:
    """Count the mixtures with a readout in three ways at once.

    >>> import mcc
    >>> count_mixtures(mcc.readout(["01101001", "10010110", "00111100"]))
    Counts(mixtures=96, distinct=84, groups=19)
    """
    strands = Strands(readout)
    counter = _LayerCounter(strands)
    ways: dict[State, int] = {strands.start: 1}
    for depth in range(strands.depth):
        ways = counter.advance(depth, ways)
    if not strands.paired:
        distinct = sum(count for state, count in ways.items() if all(n == 1 for _, n in state))
        return Counts(sum(ways.values()), distinct, sum(ways.values()))

    @cache
    def pairings(groups: State) -> Counts:
        if not groups:
            return Counts(1, 1, 1)
        check_branches(len(groups))
        (cell, size), others = groups[0], groups[1:]
        room = [amount if strands.can_join(cell, other) else 0 for other, amount in others]
        mixtures = distinct = families = 0
        for palindromes in range(size // 2 + 1 if strands.can_join(cell, cell) else 1):
            for taken in shares(size - 2 * palindromes, room):
                counter.spend(len(groups))
                left = ((c, n - used) for (c, n), used in zip(others, taken, strict=True))
                rest = pairings(tuple(sorted(g for g in left if g[1])))
                # c copies of a string and its reversal can be oriented in c + 1 ways. One copy
                # has two ways without a repeat, two copies have one, and more have none.
                mixtures += prod(used + 1 for used in taken) * rest.mixtures
                if palindromes <= 1 and max(taken, default=0) <= 2:
                    distinct += 2 ** taken.count(1) * rest.distinct
                families += rest.groups
        return Counts(mixtures, distinct, families)

    totals = [0, 0, 0]
    for state, count in ways.items():
        by_weight = (pairings(tuple(same)) for _, same in groupby(state, lambda g: g[0][0]))
        for index, factors in enumerate(zip(*by_weight, strict=True)):
            totals[index] += count * prod(factors)
    return Counts(*totals)


class _LayerCounter:
    """Carries the number of ways to reach each state from one depth to the next."""

    def __init__(self, strands: Strands) -> None:
        self._strands = strands
        # What one depth builds is all in memory at once, so it has a limit of its own.
        self._depth_budget = Budget("Reconstructing this readout", BASE_STEPS)
        self._splits = lru_cache(_KEPT_SPLITS)(self._count_splits)

    def spend(self, steps: int) -> None:
        self._strands.budget.spend(steps)
        self._depth_budget.spend(steps)

    def advance(self, depth: int, ways: dict[State, int]) -> dict[State, int]:
        self._depth_budget.refill()
        following: dict[State, int] = {}
        for state, count in ways.items():
            for reached, more in self._successors(depth, state):
                self._depth_budget.spend(count.bit_length() // _BITS_PER_STEP)
                following[reached] = following.get(reached, 0) + count * more
        return following

    def _successors(self, depth: int, state: State) -> Iterator[tuple[State, int]]:
        sizes: dict[Cell, list[int]] = {}
        for cell, size in state:
            sizes.setdefault(cell, []).append(size)
        layer = tuple(zip(sizes, map(sum, sizes.values()), strict=True))
        for step in self._strands.steps(depth, layer):
            forced: list[tuple[Cell, int]] = []
            options = []
            for (cell, total), ups in zip(layer, step, strict=True):
                risen = (cell[0], cell[1] + 1)
                if 0 < ups < total:
                    splits = self._splits(tuple(sizes[cell]), ups)
                    options.append([(_placed(cell, risen, parts), n) for parts, n in splits])
                else:
                    forced.extend(zip(repeat(risen if ups else cell), sizes[cell]))
            self.spend(1 + len(state) + prod(map(len, options)) * (1 + len(state) // 16))
            for chosen in product(*options):
                groups, count = forced.copy(), 1
                for placed, ways in chosen:
                    groups += placed
                    count *= ways
                yield tuple(sorted(groups)), count

    def _count_splits(self, sizes: tuple[int, ...], ups: int) -> list[tuple[_Parts, int]]:
        """Count the ways for `ups` strands of a cell's groups to take a 1, by what they leave."""
        partial: dict[tuple[int, _Parts], int] = {(ups, ()): 1}
        room = sum(sizes)
        for size in sizes:
            room -= size
            following = Counter[tuple[int, _Parts]]()
            for (left, parts), count in partial.items():
                for up in range(max(0, left - room), min(size, left) + 1):
                    self.spend(1 + len(parts) // 16)
                    new = [part for part in ((0, size - up), (1, up)) if part[1]]
                    following[left - up, tuple(sorted((*parts, *new)))] += count
            partial = following
        return [(parts, count) for (_, parts), count in partial.items()]


def _placed(cell: Cell, risen: Cell, parts: _Parts) -> list[tuple[Cell, int]]:
    return [(risen if bit else cell, size) for bit, size in parts]
