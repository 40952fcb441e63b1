"""Collisions of k strings with k others, counted as walks. docs/paper.md has the argument.

A state is the sorted weights of k paths. Paths that share a point form a group, and a step lets
the last u of each group go up, which keeps the order.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby, product
from math import comb, prod
from typing import TypeVar

from mcc.limits import Budget, whole_number

MAX_PATHS = 16
MAX_WALK_LENGTH = 200
MAX_WALK_STEPS = 300_000

State = tuple[int, ...]
_Number = TypeVar("_Number", Fraction, float)


def colliding_tuples(k: int, n: int) -> list[int]:
    """Count the ordered (s₁ … s_k, t₁ … t_k) with one prefix readout, for each length up to n.

    >>> colliding_tuples(2, 4)
    [6, 28, 128, 576]
    """
    ways = {(0,) * whole_number("k", k, 1, MAX_PATHS): 1}
    budget = Budget("Counting these walks", MAX_WALK_STEPS)
    totals = []
    for _ in range(whole_number("n", n, 1, MAX_WALK_LENGTH)):
        following = Counter[State]()
        for state, count in ways.items():
            for after, choices in _steps(state):
                budget.spend()
                following[tuple(weight - after[0] for weight in after)] += count * choices
        ways = following
        totals.append(following.total())
    return totals


def _steps(state: State) -> Iterator[tuple[State, int]]:
    groups = [(weight, len(list(same))) for weight, same in groupby(state)]
    moves = [
        [((weight,) * (c - u) + (weight + 1,) * u, comb(c, u) ** 2) for u in range(c + 1)]
        for weight, c in groups
    ]
    for step in product(*moves):
        yield sum((weights for weights, _ in step), ()), prod(choices for _, choices in step)


def group_terms(a: Sequence[_Number]) -> list[_Number]:
    """Return, for u = 0 … c, what a group with these a_j gains when its last u paths go up."""
    terms, gain = [], type(a[0])(1)
    for u in range(len(a) + 1):
        gain *= a[-u] if u else 1
        terms.append(comb(len(a), u) ** 2 * gain)
    return terms


def worst_grouping(a: Sequence[_Number]) -> tuple[_Number, list[slice]]:
    """Return c_k, the most that a step multiplies the total value by, and the groups that do it.

    >>> worst_grouping([Fraction(2), Fraction(1, 2)])
    (Fraction(9, 2), [slice(0, 1, None), slice(1, 2, None)])
    """
    growths = [type(a[0])(1)]
    groupings: list[list[slice]] = [[]]
    for end in range(1, len(a) + 1):
        by_last_group = [growths[i] * sum(group_terms(a[i:end])) for i in range(end)]
        growths.append(max(by_last_group))
        start: int = by_last_group.index(growths[-1])
        groupings.append([*groupings[start], slice(start, end)])
    return growths[-1], groupings[-1]
