"""A readout as a set of strands that grow one bit a layer.

For a prefix readout a strand is a string. For a full readout it is one half of a string, read
from its end inwards. A half with p ones in a string with w ones explains two fragments: its own,
of weight p, and the rest of the string, of weight w − p. So halves grow independently, knowing
only (w, p), and are paired in the middle.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TypeVar

from mcc.errors import LimitError
from mcc.limits import Budget
from mcc.model.compositions import Composition, Readout, check_readout

#: (ones in the whole string, ones so far). The first is 0 for prefix readouts, where it is unknown.
Cell = tuple[int, int]
#: How many strands are in each cell, sorted by cell.
Layer = tuple[tuple[Cell, int], ...]

BASE_STEPS = 500_000
STEPS_PER_FRAGMENT = 12
MAX_STEPS = 1_500_000
#: The searches recurse once for each cell of a layer, or each strand of a weight.
MAX_BRANCHES = 300

_Key = TypeVar("_Key", bound=Hashable)


class Strands:
    """The layers that the strands of a readout can pass through."""

    def __init__(self, observed: Readout) -> None:
        check_readout(observed).string_count()
        self.n = observed.length
        self.paired = observed.kind == "full"
        self.depth = self.n // 2 if self.paired else self.n
        steps = min(MAX_STEPS, BASE_STEPS + STEPS_PER_FRAGMENT * len(observed.counts))
        self.budget = Budget("Reconstructing this readout", steps)
        self._levels = observed.levels()
        totals = sorted(self._levels[-1].items())
        count = sum(self._levels[-1].values())
        self._levels[0] = {0: count}
        self.start: Layer = (
            tuple(((total, 0), size) for total, size in totals)
            if self.paired
            else (((0, 0), count),)
        )

    def steps(self, depth: int, layer: Layer) -> Iterator[tuple[int, ...]]:
        """Yield each way to grow a layer: how many strands in each of its cells take a 1."""
        rising = _movers(self._levels[depth], self._levels[depth + 1], +1)
        if rising is None:
            return
        if not self.paired:
            yield tuple(rising[ones] for (_, ones), _ in layer)
            return
        rest = self.n - depth
        falling = _movers(self._levels[rest], self._levels[rest - 1], -1)
        if falling is not None:
            check_branches(len(layer))
            yield from self._tables(depth, layer, rising, falling)

    def _tables(
        self, depth: int, layer: Layer, rising: dict[int, int], falling: dict[int, int]
    ) -> Iterator[tuple[int, ...]]:
        """Share out the 1s so that both the short and the long fragments come out right."""
        short_room, long_room = self._levels[depth].copy(), self._levels[self.n - depth].copy()
        step, undecided = [0] * len(layer), []
        for index, ((total, short), size) in enumerate(layer):
            if size < short_room[short]:
                undecided.append(index)
                continue
            # No other cell has this short fragment, which leaves no choice.
            step[index] = rising[short]
            falling[total - short] -= rising[short]
            long_room[total - short] -= size
        if not all(0 <= falling[long] <= room for long, room in long_room.items()):
            return

        def fill(place: int) -> Iterator[tuple[int, ...]]:
            if place == len(undecided):
                yield tuple(step)
                return
            self.budget.spend()
            (total, short), size = layer[undecided[place]]
            long = total - short
            short_room[short] -= size
            long_room[long] -= size
            fewest = max(0, rising[short] - short_room[short], falling[long] - long_room[long])
            for ups in range(fewest, min(size, rising[short], falling[long]) + 1):
                step[undecided[place]] = ups
                rising[short] -= ups
                falling[long] -= ups
                yield from fill(place + 1)
                rising[short] += ups
                falling[long] += ups
            short_room[short] += size
            long_room[long] += size

        yield from fill(0)

    def can_join(self, one: Cell, other: Cell) -> bool:
        """Tell whether two finished halves, with the middle bit if n is odd, make a string."""
        return one[0] == other[0] and 0 <= one[0] - one[1] - other[1] <= self.n % 2


def first_break(observed: Readout) -> list[Composition]:
    """Return the shortest fragments that paths cannot reach as often as the readout has them.

    These are the ones that no shorter fragment leads to or, failing that, all of their length.
    """
    levels = observed.levels()
    for length, (before, after) in enumerate(pairwise(levels[1:]), 2):
        if _movers(before, after, +1) is None:
            stranded = [ones for ones in after if ones not in before and ones - 1 not in before]
            return [(length - ones, ones) for ones in sorted(stranded or after)]
    return []


def check_branches(count: int) -> None:
    if count > MAX_BRANCHES:
        raise LimitError(
            f"Reconstructing this readout would follow {count:,} branches at once, "
            f"past the limit of {MAX_BRANCHES}. Try fewer strings."
        )


def _movers(before: Mapping[int, int], after: Mapping[int, int], way: int) -> dict[int, int] | None:
    """Return how many fragments of each weight change it by `way`; the flow leaves no choice.

    Both lengths have equally many fragments, so none can be left unreached.
    """
    movers: dict[int, int] = {}
    for ones in sorted(before, reverse=way < 0):
        staying = after.get(ones, 0) - movers.get(ones - way, 0)
        moving = movers[ones] = before[ones] - staying
        if staying < 0 or moving < 0:
            return None
        if ones + way not in before and moving != after.get(ones + way, 0):
            return None
    return movers


def tally(items: Iterator[tuple[_Key, int]]) -> dict[_Key, int]:
    """Add up the amounts for each key, leaving out empty ones."""
    totals: dict[_Key, int] = {}
    for key, amount in items:
        if amount:
            totals[key] = totals.get(key, 0) + amount
    return totals


def shares(total: int, capacities: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """Yield every way to share `total` among places with these capacities.

    >>> list(shares(2, [1, 2]))
    [(1, 1), (0, 2)]
    """
    if not 0 <= total <= sum(capacities):
        return
    taken = [0] * len(capacities)
    place, left = -1, total
    while True:
        for index in range(place + 1, len(taken)):
            taken[index] = min(left, capacities[index])
            left -= taken[index]
        yield tuple(taken)
        # Find the last place that can pass one unit on to the places after it.
        room = 0
        for place in reversed(range(len(taken))):
            if taken[place] and room > left:
                break
            room += capacities[place]
            left += taken[place]
        else:
            return
        taken[place] -= 1
        left += 1
