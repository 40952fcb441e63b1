"""The table of pair sums, in which a B₂ set has no two entries alike."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations

Pair = tuple[int, int]


def digit_sum(strings: Sequence[str], *, mod2: bool = False) -> str:
    """Add at most nine strings digit by digit, with no carries.

    >>> digit_sum(["011", "110"]), digit_sum(["011", "110"], mod2=True)
    ('121', '101')
    """
    totals = (column.count("1") for column in zip(*strings, strict=True))
    return "".join(str(total % 2 if mod2 else total) for total in totals)


def pair_sums(strings: Sequence[str], *, mod2: bool = False) -> dict[Pair, str]:
    """Return the sum of each two strings, by their indices."""
    pairs = combinations(range(len(strings)), 2)
    return {(i, j): digit_sum([strings[i], strings[j]], mod2=mod2) for i, j in pairs}


def shared_sums(sums: dict[Pair, str]) -> list[str]:
    """Return the sums that more than one pair has."""
    return [total for total, pairs in Counter(sums.values()).items() if pairs > 1]
