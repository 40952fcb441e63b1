"""Proved bounds on the best rate of h-MC codes. docs/paper.md has the proofs."""

from fractions import Fraction
from math import ceil, comb, floor
from typing import NamedTuple

from mcc.bounds.certificates import certificate
from mcc.bounds.walks import MAX_PATHS
from mcc.limits import whole_number

MAX_H = MAX_PATHS
#: Cohen, Litsyn and Zémor's upper bound on the rate of binary B₂ sets, as the paper cites it.
B2_UPPER_BOUND = 0.5753

_DECIMALS = 5
_SQUARINGS = 32
_MANTISSA_BITS = 64


class RateBounds(NamedTuple):
    """The best rate lies between these, ends included."""

    lower: Fraction
    upper: Fraction


def rate_bounds(h: int) -> RateBounds:
    """Return proved bounds on the best rate of h-MC codes, as their length grows.

    The lower one is computed exactly from a certificate, and rounded down to five decimals.

    >>> lower, upper = rate_bounds(2)
    >>> float(lower), upper
    (0.63083, Fraction(2, 3))
    """
    h = whole_number("h", h, 1, MAX_H)
    lower = min(rate_after_deletion(k, certificate(k).growth) for k in range(1, h + 1))
    even = h - h % 2
    return RateBounds(lower, Fraction(even + 2, 2 * even + 2))


def random_b_h_rate(h: int) -> Fraction:
    """Return the rate that random binary B_h sets reach, rounded down to five decimals.

    From h = 3 it passes the 1/h of BCH columns, which the paper claims to be the most.

    >>> float(random_b_h_rate(3))
    0.33561
    """
    sizes = range(1, whole_number("h", h, 1, MAX_H) + 1)
    return min(rate_after_deletion(k, Fraction(comb(2 * k, k))) for k in sizes)


def rate_after_deletion(k: int, growth: Fraction) -> Fraction:
    """Return (2k − log₂ growth)/(2k − 1), rounded down, for a growth of at least 1.

    Up to this rate, random words outnumber their collisions of k words with k others.
    """
    rate = (2 * k - _log2_rounded_up(growth)) / (2 * k - 1)
    return Fraction(floor(rate * 10**_DECIMALS), 10**_DECIMALS)


def _log2_rounded_up(value: Fraction) -> Fraction:
    """Square repeatedly, keeping mantissa · 2^exponent at or above the power, then count bits."""
    mantissa, exponent = ceil(value * 2**_MANTISSA_BITS), -_MANTISSA_BITS
    for _ in range(_SQUARINGS):
        square = mantissa**2
        dropped = square.bit_length() - _MANTISSA_BITS
        mantissa, exponent = -(-square >> dropped), 2 * exponent + dropped
    return Fraction((mantissa - 1).bit_length() + exponent, 2**_SQUARINGS)
