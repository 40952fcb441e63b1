"""The algebra written out to be looked at: a small field's table, and the parity-check matrix.

galois computes both, apart from the codec. It takes seconds to load, so it waits until needed.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from threading import Lock
from typing import Any

from mcc.codec.field import field
from mcc.codec.moduli import modulus
from mcc.limits import whole_number

MAX_TABLE_M = 4

Table = tuple[tuple[int, ...], ...]

# Even uncompiled, galois's set-up of a field must not be entered by two threads.
_galois = Lock()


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
