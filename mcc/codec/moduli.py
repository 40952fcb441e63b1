"""The modulus of each field. Codewords depend on these, so none may ever change."""

#: For each m, the exponents between m and 0. These are the irreducible polynomials with the
#: fewest terms, and among those the least.
_MIDDLE_TERMS = {
    2: (1,), 3: (1,), 4: (1,), 5: (2,), 6: (1,), 7: (1,), 8: (4, 3, 1),
    9: (1,), 10: (3,), 11: (2,), 12: (3,), 13: (4, 3, 1), 14: (5,), 15: (1,), 16: (5, 3, 1),
    17: (3,), 18: (3,), 19: (5, 2, 1), 20: (3,), 21: (2,), 22: (1,), 23: (5,), 24: (4, 3, 1),
    25: (3,), 26: (4, 3, 1), 27: (5, 2, 1), 28: (1,), 29: (2,), 30: (1,), 31: (3,), 32: (7, 3, 2),
    33: (10,), 34: (7,), 35: (2,), 36: (9,), 37: (6, 4, 1), 38: (6, 5, 1), 39: (4,), 40: (5, 4, 3),
    41: (3,), 42: (7,), 43: (6, 4, 3), 44: (5,), 45: (4, 3, 1), 46: (1,), 47: (5,), 48: (5, 3, 2),
    49: (9,), 50: (4, 3, 2), 51: (6, 3, 1), 52: (3,), 53: (6, 2, 1), 54: (9,), 55: (7,),
    56: (7, 4, 2), 57: (4,), 58: (19,), 59: (7, 4, 2), 60: (1,), 61: (5, 2, 1), 62: (29,),
    63: (1,), 64: (4, 3, 1),
}  # fmt: skip


def modulus(m: int) -> int:
    """Return the modulus of GF(2^m), with a bit for each coefficient.

    >>> bin(modulus(8))
    '0b100011011'
    """
    return sum(1 << exponent for exponent in (m, *_MIDDLE_TERMS[m], 0))
