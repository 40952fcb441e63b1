"""Addresses of screens that have gone, each with the nearest one now."""

from fractions import Fraction

_SHARES = [*(Fraction(twentieths, 20) for twentieths in range(21)), Fraction(1, 3)]

MOVED = {
    "counting": "line",
    "counting-answer": "parabola",
    "cubes-answer": "cubes",
    **{f"roots-{x}": "roots" for x in range(1, 7)},
    "roots-7": "roots-answer",
    "ingredients": "summary",
    **{f"alpha-{share.numerator}-{share.denominator}": "alpha" for share in _SHARES},
    "alpha-1-3": "alpha-at-7",
    **{f"repeat-{number}": "repeat-answer" for number in (2, 3, 4)},
    "chance-swapped": "chance",
}
