"""Codes drawn at random: their collisions, and how four strings stay on course for one."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations, product
from random import Random

from mcc.codebooks.checking import Collision
from mcc.model.compositions import readout
from mcc.model.strings import to_bits

#: The heights at which a pair's two paths end.
Ends = tuple[int, int]
TOGETHER, APART = (0, 0), (1, -1)
#: The next bead for each string of a pair.
BEADS = ("11", "10", "01", "00")


def draw(count: int, n: int, seed: int) -> list[str]:
    """Return different strings of n bits, drawn at random."""
    return [to_bits(value, n) for value in Random(seed).sample(range(2**n), count)]


def prefix_collisions(strings: Sequence[str]) -> list[Collision]:
    """Return every two pairs of these strings that have one prefix readout."""
    alike = defaultdict(list)
    for pair in combinations(strings, 2):
        alike[readout(pair, "prefix")].append(pair)
    return [Collision(*two) for pairs in alike.values() for two in combinations(pairs, 2)]


def after(ends: Ends, beads: str) -> Ends:
    """Return the heights, the greater first, once each path has one more bead."""
    low, high = sorted(end + 2 * int(bead) - 1 for end, bead in zip(ends, beads, strict=True))
    return high, low


def on_course(ends: Ends) -> dict[tuple[int, int], Ends]:
    """Return the ways for two pairs that end alike to do so again, as indices into `BEADS`.

    >>> len(on_course(TOGETHER)), len(on_course(APART))
    (6, 4)
    """
    reached = [after(ends, beads) for beads in BEADS]
    ways = product(range(len(BEADS)), repeat=2)
    return {(one, other): reached[one] for one, other in ways if reached[one] == reached[other]}
