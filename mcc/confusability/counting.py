"""How many mixtures have a readout, without listing them."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from math import prod

from mcc.confusability.strands import Cell, Strands, check_branches, shares, tally
from mcc.model.compositions import Readout

#: Strands with the same bits so far form a group. A state lists (cell, size) for every group,
#: which is all that the number of ways to finish depends on.
State = tuple[tuple[Cell, int], ...]


def count_reconstructions(readout: Readout, *, up_to_reversal: bool = False) -> int:
    """Return how many mixtures have this readout. A mixture may hold a string twice.

    Reversals count apart, unless `up_to_reversal` is set for a full readout.

    >>> import mcc
    >>> count_reconstructions(mcc.readout(["01" * 100, "10" * 100], kind="prefix")) == 2**99
    True
    """
    strands = Strands(readout)
    ways: dict[State, int] = {strands.start: 1}
    for depth in range(strands.depth):
        ways = tally(
            (following, count * more)
            for state, count in ways.items()
            for following, more in _successors(strands, depth, state)
        )
    if not strands.paired:
        return sum(ways.values())

    @cache
    def pairings(groups: State) -> int:
        if not groups:
            return 1
        check_branches(len(groups))
        (cell, size), others = groups[0], groups[1:]
        room = [amount if strands.can_join(cell, other) else 0 for other, amount in others]
        total = 0
        for palindromes in range(size // 2 + 1 if strands.can_join(cell, cell) else 1):
            for taken in shares(size - 2 * palindromes, room):
                strands.budget.spend(len(groups))
                left = ((c, n - used) for (c, n), used in zip(others, taken, strict=True))
                # c copies of a string and its reversal can be oriented in c + 1 ways.
                orientations = 1 if up_to_reversal else prod(used + 1 for used in taken)
                total += orientations * pairings(tuple(sorted(g for g in left if g[1])))
        return total

    return sum(
        count * prod(pairings(tuple(same)) for _, same in groupby(state, lambda g: g[0][0]))
        for state, count in ways.items()
    )


def _successors(strands: Strands, depth: int, state: State) -> Iterator[tuple[State, int]]:
    cells = [(cell, [size for _, size in same]) for cell, same in groupby(state, lambda g: g[0])]
    layer = tuple((cell, sum(sizes)) for cell, sizes in cells)
    for step in strands.steps(depth, layer):
        partial: list[tuple[State, int]] = [((), 1)]
        for (cell, sizes), ups in zip(cells, step, strict=True):
            splits = _splits(strands, cell, sizes, ups)
            strands.budget.spend(len(partial) * len(splits) * (1 + len(state) // 16))
            partial = [(a + b, m * n) for a, m in partial for b, n in splits.items()]
        for groups, count in partial:
            yield tuple(sorted(groups)), count


def _splits(strands: Strands, cell: Cell, sizes: list[int], ups: int) -> dict[State, int]:
    """Count the ways for `ups` strands of a cell's groups to take a 1, by the groups they leave."""
    risen = (cell[0], cell[1] + 1)
    partial: dict[tuple[int, State], int] = {(ups, ()): 1}
    room = sum(sizes)
    for size in sizes:
        room -= size
        following = Counter[tuple[int, State]]()
        for (left, groups), count in partial.items():
            for up in range(max(0, left - room), min(size, left) + 1):
                strands.budget.spend(1 + len(groups) // 16)
                parts = [group for group in ((cell, size - up), (risen, up)) if group[1]]
                following[left - up, tuple(sorted((*groups, *parts)))] += count
        partial = following
    return {groups: count for (_, groups), count in partial.items()}
