"""Reading numbers: from a field, an option or a cell."""

import re
from fractions import Fraction

from mcc.errors import MCCError, quoted
from mcc.formats.text import clean_text

_RATIO = re.compile(r"([0-9]{1,40}) ?/ ?([0-9]{1,40})|\\frac\{([0-9]{1,40})\}\{([0-9]{1,40})\}")
_DECIMAL = re.compile(r"[0-9]{1,40}(?:[.,][0-9]{0,40})?|[.,][0-9]{1,40}")
_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
GROUPED = re.compile(r"-?[0-9]{1,3}(?:([., '])[0-9]{3})(?:\1[0-9]{3}){0,9}(?:(?!\1)[.,][0-9]+)?")


def read_fraction(text: str) -> Fraction:
    """Read a ratio, or a decimal with a point or a comma, exactly.

    >>> read_fraction("4/7"), read_fraction("0,75")
    (Fraction(4, 7), Fraction(3, 4))
    """
    text = clean_text(text).strip()
    if ratio := _RATIO.fullmatch(text):
        top, bottom = (int(part) for part in ratio.groups() if part)
        if bottom == 0:
            raise MCCError(f"{quoted(text)} divides by zero.")
        return Fraction(top, bottom)
    if _DECIMAL.fullmatch(text):
        return Fraction(text.replace(",", "."))
    raise MCCError(f"{quoted(text)} is not a positive number such as 0.75 or 3/4.")


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell) or GROUPED.fullmatch(cell))


def read_number(cell: str) -> float:
    """Read a cell in which a lone point or comma is the decimal mark.

    >>> read_number("1,5"), read_number("1,234.5"), read_number("1 234")
    (1.5, 1234.5, 1234.0)
    """
    if _NUMBER.fullmatch(cell):
        return float(cell.replace(",", "."))
    if grouped := GROUPED.fullmatch(cell):
        return float(cell.replace(grouped[1], "").replace(",", "."))
    raise MCCError(f"{quoted(cell)} is not a number.")
