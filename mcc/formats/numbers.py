"""Reading numbers: one from a field or an option, or the many of a table."""

import re
from fractions import Fraction

from mcc.errors import MCCError, quoted
from mcc.formats.text import Line, clean_text, located

_RATIO = re.compile(r"([0-9]{1,40}) ?/ ?([0-9]{1,40})|\\frac\{([0-9]{1,40})\}\{([0-9]{1,40})\}")
_DECIMAL = re.compile(r"[0-9]{1,40}(?:[.,][0-9]{0,40})?|[.,][0-9]{1,40}")
_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"-?[0-9]{1,3}(?:([., '])[0-9]{3})(?:\1[0-9]{3}){0,9}(?:(?!\1)[.,][0-9]+)?")
_MAYBE_GROUPED = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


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
    return bool(_NUMBER.fullmatch(cell) or _GROUPED.fullmatch(cell))


class Decimals:
    """Reads numbers, and notes the marks in them, since 1,234 may be a fraction or a thousand."""

    def __init__(self) -> None:
        self._marks: set[str] = set()
        self._unclear: dict[str, tuple[Line, str]] = {}

    def read(self, cell: str, line: Line) -> float:
        if cell.isdecimal() and cell.isascii():
            return float(cell)
        if _NUMBER.fullmatch(cell):
            mark = "." if "." in cell else "," if "," in cell else ""
            self._marks.add(mark)
            if cell[-4:-3] == mark and mark not in self._unclear and _MAYBE_GROUPED.fullmatch(cell):
                self._unclear[mark] = (line, cell)
            return float(cell.replace(",", "."))
        if grouped := _GROUPED.fullmatch(cell):
            return float(cell.replace(grouped[1], "").replace(",", "."))
        raise MCCError(f"{quoted(cell)} is not a number." if cell else "A cell is empty.")

    def check_one_mark(self) -> None:
        if {".", ","} <= self._marks and self._unclear:
            line, cell = self._unclear.get(",") or self._unclear["."]
            raise located(
                line,
                f"{quoted(cell)} has two readings, as the file uses both points and commas. "
                "Save it without thousands separators.",
            )


def read_number(cell: str) -> float:
    """Read a cell in which a lone point or comma is the decimal mark.

    >>> read_number("1,5"), read_number("1,234.5"), read_number("1 234")
    (1.5, 1234.5, 1234.0)
    """
    if _NUMBER.fullmatch(cell):
        return float(cell.replace(",", "."))
    if grouped := _GROUPED.fullmatch(cell):
        return float(cell.replace(grouped[1], "").replace(",", "."))
    raise MCCError(f"{quoted(cell)} is not a number." if cell else "A cell is empty.")
