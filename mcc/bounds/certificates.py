"""The numbers a_j behind the lower bound, and their check in exact arithmetic."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from mcc.bounds.walks import MAX_PATHS, worst_grouping
from mcc.limits import whole_number

#: The first k // 2 of the a_j, from search.py. Any positive numbers would give a true bound.
FIRST_HALVES = {
    1: "",
    2: "1.7321",
    3: "2.2361",
    4: "2.9186 1.3135",
    5: "3.4025 1.6791",
    6: "3.4892 1.9015 1.1828",
    7: "4.0027 2.1034 1.4661",
    8: "4.4691 2.4082 1.6080 1.2405",
    9: "4.5407 2.6432 1.8301 1.3467",
    10: "4.5610 2.6102 1.8699 1.4213 1.1543",
    11: "4.8450 2.8625 2.0726 1.5938 1.2634",
    12: "5.0839 3.0549 2.1594 1.6861 1.4098 1.0717",
    13: "5.3335 3.1885 2.2877 1.8167 1.4827 1.1785",
    14: "5.5499 3.2706 2.4266 1.9343 1.6118 1.2618 1.0601",
    15: "5.7353 3.3875 2.5290 1.9824 1.6548 1.3526 1.1702",
    16: "5.7997 3.5170 2.5605 2.0837 1.7528 1.4247 1.2202 1.1006",
}


@dataclass(frozen=True)
class Certificate:
    """At most growth^N tuples of k Dyck paths of length N and k more have one readout."""

    a: tuple[Fraction, ...]
    growth: Fraction


def certificate(k: int) -> Certificate:
    """Return a₁ … a_k, whose product is 1, with the c_k that follows from them.

    >>> round(float(certificate(3).growth), 4)
    10.4721
    """
    return _checked(whole_number("k", k, 1, MAX_PATHS))


@cache
def _checked(k: int) -> Certificate:
    half = [Fraction(number) for number in FIRST_HALVES[k].split()]
    a = (*half, *[Fraction(1)] * (k % 2), *(1 / number for number in reversed(half)))
    return Certificate(a, worst_grouping(a)[0])
