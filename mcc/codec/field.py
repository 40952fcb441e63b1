"""GF(2^m), with elements written as integers whose bits are polynomial coefficients."""

from functools import cache
from typing import Any

import flint

from mcc.codec.moduli import modulus

# python-flint's stubs do not type its field elements precisely enough to compute with.
Element = Any

_SCATTERED_BITS = 0x9E3779B97F4A7C15


class Field:
    """FLINT does the arithmetic, on elements and on polynomials over them."""

    def __init__(self, m: int) -> None:
        self.m = m
        self.modulus = modulus(m)
        polynomial = flint.fmpz_mod_poly_ctx(2)([*_coefficients(self.modulus)])
        self._elements: Any = flint.fq_default_ctx(modulus=polynomial, fq_type="FQ_NMOD")
        self.polynomial: Any = flint.fq_default_poly_ctx(self._elements)
        # The plain powers of x would be slow to tell small messages apart: most have trace 0.
        scale = self.element(_SCATTERED_BITS % 2**m)
        self.basis = [scale * self.element(1 << power) for power in range(m)]

    def element(self, value: int) -> Element:
        return self._elements(_coefficients(value))

    @staticmethod
    def integer(element: Element) -> int:
        return sum(1 << power for power, bit in enumerate(element.to_list()) if bit)


def _coefficients(value: int) -> list[int]:
    return [value >> power & 1 for power in range(value.bit_length())]


@cache
def field(m: int) -> Field:
    return Field(m)
