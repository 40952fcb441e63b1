"""A lower bound of 0.6308 by random coding. It is this project's; docs/paper.md has the proof."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product
from math import ceil, log2, sqrt

from mcc.limits import whole_number
from mcc.model.compositions import readout
from mcc.model.strings import all_strings

GROWTH = 2 + 4 / sqrt(3)
RANDOM_CODING_RATE = (4 - log2(GROWTH)) / 3
#: Cohen, Litsyn and Zémor's upper bound on the rate of binary B₂ sets, as the paper cites it.
B2_UPPER_BOUND = 0.5753
MAX_N = 2_000
MAX_BRUTE_FORCE_N = 7


def _quadruple_counts() -> Iterator[int]:
    """Follow the gap between two paths. Each time they part, (t₁, t₂) may take either side."""
    by_gap = [1]
    while True:
        following = [2 * count for count in by_gap] + [0]
        following[1] += 4 * by_gap[0]
        for gap in range(1, len(by_gap)):
            following[gap - 1] += by_gap[gap]
            following[gap + 1] += by_gap[gap]
        by_gap = following
        yield sum(by_gap)


def quadruple_counts(n: int) -> list[int]:
    """Return Q_1, …, Q_n: the ordered (s₁, s₂, t₁, t₂) with M_p(s₁, s₂) = M_p(t₁, t₂).

    >>> quadruple_counts(4)
    [6, 28, 128, 576]
    """
    return list(islice(_quadruple_counts(), whole_number("n", n, 1, MAX_N)))


def quadruples_by_brute_force(n: int) -> int:
    strings = all_strings(whole_number("n", n, 1, MAX_BRUTE_FORCE_N))
    alike = Counter(readout(pair, "prefix") for pair in product(strings, repeat=2))
    return sum(count**2 for count in alike.values())


@dataclass(frozen=True)
class Guarantee:
    """Some 2-prefix code of length n has at least `size` words."""

    n: int
    size: int

    @property
    def rate(self) -> float:
        return log2(self.size) / self.n


def guarantees(n: int) -> list[Guarantee]:
    """Return, for each length up to n, what is left of M random strings after deletions."""
    found = []
    for length, quadruples in enumerate(quadruple_counts(n), 1):
        # Any M gives a valid bound. This one is near the best, where 4·M³·Q = 16^n.
        exponent = (4 * length - log2(quadruples) - 2) / 3
        shift = max(0, int(exponent) - 50)
        drawn = round(2 ** (exponent - shift)) << shift
        collisions = Fraction(drawn**4 * quadruples, 16**length)
        repeats = Fraction(drawn * (drawn - 1) // 2, 2**length)
        found.append(Guarantee(length, max(1, ceil(drawn - collisions - repeats))))
    return found
