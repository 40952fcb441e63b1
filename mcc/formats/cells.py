"""Cutting a line into cells."""

import csv
import re

from mcc.errors import LimitError

#: A string at the length limit, one bit a cell, fits with room to spare.
MAX_CELLS = 200_000
#: What a line is, a title, a header or data, shows in its first characters.
GLANCE = 2000
#: A header and the first row must come within this many lines.
OPENING = 200

_QUOTED = re.compile(r'"[^"]*"')
_SPACED_CELL = re.compile(r'(?:"[^"]*"|\S)+')
_SPACED_DECIMAL_COMMAS = re.compile(
    r"[0-9]+(?:,[0-9]+)?(?:[eE][+-]?[0-9]+)? +-?[0-9][0-9,eE+ -]*"
    r"|[0-9]+\.[0-9]+ +[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?"  # or commas between thousands
)
# In "Rel. Intensity (%)" the spaces do not separate columns.
_SPACED_NAME = re.compile(
    r"(?:(?:rel|abs|norm|obs|exp|relative|absolute|normali[sz]ed|observed|measured|peak|centroid"
    r"|bit|code|number of|no\. of)\.? )?(?:\"[^\"]*\"|\S)+"
    r"(?: (?:\([^()]*\)|\[[^\[\]]*\]|%|error\b|no\.))*",
    re.IGNORECASE,
)


def separator_of(text: str, decimal_commas: bool = False) -> str:
    """Return the separator of a table's row. A comma comes late, as it may be a decimal mark."""
    text = _QUOTED.sub('""', text[:GLANCE]).strip(" ")
    if text.startswith("|"):
        return "|"
    if decimal_commas and _SPACED_DECIMAL_COMMAS.fullmatch(text):
        return " "
    return next((mark for mark in "\t;,|" if mark in text), " ")


def cells(text: str, separator: str) -> list[str]:
    """Return the cells without their quotes, or the marks that keep them text in a spreadsheet."""
    if len(text) > MAX_CELLS:
        check_width(text, separator)
    if separator == "|":
        found = text.strip().removeprefix("|").removesuffix("|").split("|")
        return [cell.strip(" *`'\"") for cell in found]
    if '"' not in text:
        found = text.split(None if separator == " " else separator)
        return [cell.strip(" '") for cell in found] if " " in text or "'" in text else found
    if text[0] == text[-1] == '"':
        found = text[1:-1].split(f'"{separator}"')
        if text.count('"') == 2 * len(found) and not (" " in text or "=" in text or "'" in text):
            return found  # the usual quoted row, at a third of the cost
    if separator == " ":
        found = _SPACED_CELL.findall(text)
    else:
        try:
            found = next(csv.reader([text], delimiter=separator, skipinitialspace=True))
        except csv.Error:  # a cell past the csv module's own size limit
            found = text.split(separator)
    return [cell.strip(" ").removeprefix("=").strip(" \"'") for cell in found]


def cell_at(row: list[str], index: int) -> str:
    """Return a cell, which is empty if the row stops short of it."""
    return row[index] if index < len(row) else ""


def check_width(text: str, separator: str) -> None:
    if len(text.split(None if separator == " " else separator, MAX_CELLS)) > MAX_CELLS:
        raise LimitError(f"The number of cells in a line is past the limit of {MAX_CELLS:,}.")


def spaced_names(text: str, width: int) -> list[str]:
    """Cut a header whose names may hold spaces, to fit rows of this width if there is a way.

    >>> spaced_names("m/z Rel. Intensity (%) z", 3)
    ['m/z', 'Rel. Intensity (%)', 'z']
    """
    joined = [name.strip("\"'") for name in _SPACED_NAME.findall(text)]
    ways = (joined, re.split(" {2,}", text.strip()), cells(text, " "))
    return next((names for names in ways if len(names) == width), joined)


def counts_up(column: list[str]) -> bool:
    """Tell whether these cells number their rows, from 0 or 1."""
    return any(
        all(cell == str(number) for number, cell in enumerate(column, start)) for start in (0, 1)
    )
