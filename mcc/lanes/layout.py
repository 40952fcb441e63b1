"""Where the lanes lie, and how the paths in one are counted and numbered."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import count


@cache
def _ways_down(room: int | None, steps: int) -> tuple[int, ...]:
    """Count the walks of so many steps to level 0 that stay from 0 to `room`, by starting level.

    The count for level y is at index y + 1, after a 0 for the level below the floor.
    """
    if steps == 0:
        return 0, 1
    later = (*_ways_down(room, steps - 1), 0, 0)
    top = steps if room is None else min(room, steps)
    return 0, *(later[level] + later[level + 2] for level in range(top + 1))


@dataclass(frozen=True)
class Lane:
    """The paths of length N that climb straight to a floor, keep above it, and drop to 0.

    All but the top lane have a ceiling too.
    """

    N: int
    floor: int
    ceiling: int | None = None

    @property
    def size(self) -> int:
        """The number of paths."""
        return _ways_down(self._room, self._free_steps)[1] if self._free_steps >= 0 else 0

    def lowest(self, length: int) -> int:
        """Return the least height that a path can have after so many bits."""
        return min(length, self.N - length, self.floor + (length - self.floor) % 2)

    def highest(self, length: int) -> int:
        """Return the greatest height that a path can have after so many bits."""
        ceiling = self.N if self.ceiling is None else self.ceiling
        return min(length, self.N - length, ceiling - (length - ceiling) % 2)

    def path(self, number: int) -> str:
        """Return the path with this number, counting from 0 in lexicographic order.

        >>> [Lane(8, floor=1, ceiling=3).path(number) for number in range(4)]
        ['11010100', '11011000', '11100100', '11101000']
        """
        bits, level = [], 0
        for ways in self._ways_after_step:
            if goes_up := number >= ways[level]:
                number -= ways[level]
            bits.append("01"[goes_up])
            level += 1 if goes_up else -1
        return "1" * self.floor + "".join(bits) + "0" * self.floor

    def number(self, heights: Sequence[int]) -> int:
        """Return the number of a path of this lane, given its heights after 0 to N bits."""
        floor = self.floor
        steps = zip(heights[floor:], heights[floor + 1 :], self._ways_after_step, strict=False)
        # Going up passes over all the paths that go down there.
        return sum(ways[before - floor] for before, after, ways in steps if after > before)

    @property
    def _room(self) -> int | None:
        return None if self.ceiling is None else self.ceiling - self.floor

    @property
    def _free_steps(self) -> int:
        return self.N - 2 * self.floor

    @cached_property
    def _ways_after_step(self) -> list[tuple[int, ...]]:
        """For each free step, by level before it: the paths that go on with a step down."""
        return [_ways_down(self._room, left) for left in reversed(range(self._free_steps))]


@cache
def lanes_for(h: int, m: int) -> tuple[Lane, ...]:
    """Return h lanes of at least 2^m paths each, the lowest first, at the least even length."""
    attempts = (_lanes_of_length(N, h, 2**m) for N in count(m + m % 2, 2))
    return next(filter(None, attempts))


def _lanes_of_length(N: int, h: int, needed: int) -> tuple[Lane, ...] | None:
    lanes: list[Lane] = []
    floor = 1
    while Lane(N, floor).size >= needed:
        if len(lanes) == h - 1:
            return *lanes, Lane(N, floor)
        # Heights at one length share a parity, so under this ceiling no path passes the next.
        next_floor = next(a for a in count(floor) if Lane(N, floor, a + 1).size >= needed)
        lanes.append(Lane(N, floor, next_floor + 1))
        floor = next_floor
    return None
