"""Reading a single number from a field, a link or an option."""

import re
from fractions import Fraction

from mcc.errors import MCCError, quoted
from mcc.formats.text import clean_text

_RATIO = re.compile(r"([0-9]{1,40}) ?/ ?([0-9]{1,40})|\\frac\{([0-9]{1,40})\}\{([0-9]{1,40})\}")
_DECIMAL = re.compile(r"[0-9]{1,40}(?:[.,][0-9]{0,40})?|[.,][0-9]{1,40}")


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
