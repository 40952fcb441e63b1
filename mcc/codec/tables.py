"""The algebra written out to be looked at: a small field's table, and the parity-check matrix.

The lesson has both from the codec's arithmetic. The B_h lab has them from galois, apart from the
codec; that takes seconds to load, so it waits until needed.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from operator import xor
from threading import Lock
from typing import Any

from mcc.codec.bch import bh_string
from mcc.codec.field import field
from mcc.codec.moduli import modulus
from mcc.limits import whole_number

MAX_TABLE_M = 4

Table = tuple[tuple[int, ...], ...]

# Even uncompiled, galois's set-up of a field must not be entered by two threads.
_galois = Lock()


@dataclass(frozen=True)
class LongProduct:
    """A product in GF(2^m), as it is worked by hand."""

    m: int
    factors: tuple[int, int]
    #: The first factor, shifted to each 1 of the second.
    copies: tuple[int, ...]
    unreduced: int
    #: Each shifted modulus that is XORed in, with what it leaves.
    reductions: tuple[tuple[int, int], ...]

    @property
    def value(self) -> int:
        return self.reductions[-1][1] if self.reductions else self.unreduced


def long_product(a: int, b: int, m: int, by: int | None = None) -> LongProduct:
    """Multiply without carries, then shorten by the field's modulus, or `by` another.

    >>> worked = long_product(7, 5, 3)
    >>> bin(worked.unreduced), worked.value
    ('0b11011', 6)
    """
    copies = tuple(a << shift for shift in range(m) if b >> shift & 1)
    rest = unreduced = reduce(xor, copies, 0)
    reductions = []
    while (excess := rest.bit_length() - m) > 0:
        shifted = (by or modulus(m)) << (excess - 1)
        rest ^= shifted
        reductions.append((shifted, rest))
    return LongProduct(m, (a, b), copies, unreduced, tuple(reductions))


@cache
def codec_products(m: int) -> Table:
    """Return the products in GF(2^m), as the codec computes them."""
    gf = field(whole_number("m", m, 2, MAX_TABLE_M))
    elements = [gf.element(x) for x in range(2**m)]
    return tuple(tuple(gf.integer(x * y) for y in elements) for x in elements)


def codec_checks(h: int, m: int) -> Table:
    """Return the codec's B_h strings as the columns of a matrix."""
    columns = (map(int, bh_string(x, h, m)) for x in range(2**m))
    return tuple(zip(*columns, strict=True))


def _elements(m: int) -> Any:
    import galois

    m = whole_number("m", m, 2, MAX_TABLE_M)
    # These small moduli are primitive, so x, which is 2, generates the field.
    known = {"irreducible_poly": modulus(m), "primitive_element": 2, "verify": False}
    return galois.GF(2**m, compile="python-calculate", **known).elements  # type: ignore[call-overload]


@cache
def multiplication_table(m: int) -> Table:
    """Return the products in GF(2^m).

    >>> multiplication_table(2)[2]
    (0, 2, 3, 1)
    """
    with _galois:
        elements = _elements(m)
        return tuple(tuple((x * elements).tolist()) for x in elements)


@cache
def parity_check_matrix(h: int, m: int) -> Table:
    """Return the rows of bits whose column x holds x, x³, …, x^(2h−1): a BCH code's checks."""
    with _galois:
        elements = _elements(m)
        powers = (elements ** (2 * j + 1) for j in range(h))
        return tuple(tuple(row) for power in powers for row in power.vector().T.tolist())


def polynomial_values(coefficients: Sequence[int], points: Iterable[int], m: int) -> list[int]:
    """Evaluate a polynomial over GF(2^m), given with its highest coefficient first."""
    gf = field(m)
    polynomial = gf.polynomial([gf.element(value) for value in reversed(coefficients)])
    return [gf.integer(polynomial(gf.element(point))) for point in points]
