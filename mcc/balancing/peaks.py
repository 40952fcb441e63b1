"""The peaks of all 2^n inputs, counted exactly.

An input's peak is the largest |height| of its balanced path. What happens to a block depends only
on the height before it, so the inputs within a given peak are counted block by block, with that
height as the state.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from math import comb
from typing import NamedTuple

from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Scheme
from mcc.limits import at_most
from mcc.model.paths import net_height

MAX_COUNTED_BITS = 2_048
MAX_COUNTED_BLOCK = 64


class Move(NamedTuple):
    """The blocks of one weight as they are written: `size` free bits from `start` to `end`."""

    flips: bool
    size: int
    start: int
    end: int


def block_size(scheme: Scheme, block: int) -> int:
    return min(scheme.block_bits, scheme.n - block * scheme.block_bits)


def moves(scheme: Scheme, block: int, height: int) -> Iterator[Move]:
    """Yield what the scheme does at this height to a block of each weight."""
    size, prefix = block_size(scheme, block), net_height(scheme.block_prefix)
    for free in range(-size, size + 1, 2):
        flips = scheme.rule_for(block, height, prefix + free).flips
        sign = -1 if flips else 1
        yield Move(flips, size, height + sign * prefix, height + sign * (prefix + free))


@lru_cache(maxsize=MAX_COUNTED_BLOCK)
def _binomials(size: int) -> tuple[int, ...]:
    return tuple(comb(size, ones) for ones in range(size + 1))


def _walks(move: Move, peak: int) -> int:
    """Count a move's paths that stay within ±peak, by reflecting in both walls."""
    _, size, start, end = move
    if abs(start) > peak or abs(end) > peak:
        return 0
    row, period = _binomials(size), 2 * (peak + 1)
    ones, mirrored = (size + end - start) // 2, (size + period - end - start) // 2
    return sum(row[ones % period :: period]) - sum(row[mirrored % period :: period])


def inputs_within(scheme: Scheme, peak: int) -> int:
    """Count the inputs whose balanced path stays within ±peak."""
    known: dict[tuple[bool, int, int], dict[int, int]] = {}

    def ways_on(block: int, height: int) -> dict[int, int]:
        # Only the first block has rules of its own, and only the last a size of its own.
        case = block == 0, block_size(scheme, block), height
        if case not in known:
            ways = known[case] = {}
            for move in moves(scheme, block, height):
                if walks := _walks(move, peak):
                    ways[move.end] = ways.get(move.end, 0) + walks
        return known[case]

    reaching = {scheme.start_height: 1} if scheme.start_height <= peak else {}
    for block in range(scheme.t):
        following: dict[int, int] = {}
        for height, inputs in reaching.items():
            for end, ways in ways_on(block, height).items():
                following[end] = following.get(end, 0) + inputs * ways
        reaching = following
    return sum(reaching.values())


def count_peaks(scheme: Scheme) -> dict[int, int]:
    """Count the inputs by their peak. No bound is assumed: it stops when all 2^n are found."""
    at_most("For an exact count, n", scheme.n, MAX_COUNTED_BITS)
    at_most("For an exact count, the block length", scheme.block_bits, MAX_COUNTED_BLOCK)
    counts, found = {}, 0
    for peak in count(1):
        if new := inputs_within(scheme, peak) - found:
            counts[peak] = new
            found += new
        if found == 2**scheme.n:
            break
    return counts


def peak_counts(n: int, block_bits: int | None = None) -> dict[int, int]:
    """Return how many of the 2^n inputs have each peak under the paper's balancing.

    The peak is the largest |RDS| of the balanced string. `block_bits` is even, and by default the
    smallest such number ≥ √n.

    >>> peak_counts(10)
    {1: 32, 2: 436, 3: 348, 4: 144, 5: 56, 6: 8}
    """
    return count_peaks(PaperScheme(n, block_bits))


def median_peak(scheme: Scheme) -> int:
    """Return the least peak that half of the inputs stay within."""
    peaks = range(scheme.path_band[1] + 1)
    return bisect_left(peaks, 2 ** (scheme.n - 1), key=lambda peak: inputs_within(scheme, peak))


def worst_peak(scheme: Scheme) -> int:
    """Return the largest peak of any input."""
    # The promised bound is only where the search starts.
    peak = min(scheme.path_band[1], scheme.start_height + scheme.n + scheme.t)
    while inputs_within(scheme, peak) < 2**scheme.n:
        peak += 1
    while inputs_within(scheme, peak - 1) == 2**scheme.n:
        peak -= 1
    return peak
