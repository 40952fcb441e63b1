"""Strings that are written with one bit in each cell."""

import re
from collections.abc import Iterable

from mcc.errors import MCCError, plural, quoted
from mcc.formats.lists import Row
from mcc.formats.tables import Table
from mcc.formats.text import Line, Note, located

BIT = re.compile(r"[01](?:\.0*(?:[eE][+-]?0+)?)?|(?i:true|false)")
#: Up to this many lone bits in a line are a short list. More look like a matrix without its rows.
_FEW_BITS = 4


def are_bits(rows: list[Row]) -> bool:
    return all(map(BIT.fullmatch, {cell for _, cells in rows for cell in cells}))


def joined(cells: Iterable[str]) -> str:
    return "".join("1" if cell[0] in "1tT" else "0" for cell in cells)


def matrix_rows(table: Table, rows: list[Row], note: Note) -> list[tuple[Line, str]]:
    """Return a string for each row, or [] if the cells are not bits but strings of their own."""
    width = max((len(cells) for _, cells in rows), default=0)
    if width < 2 or table.shape == "list" or not are_bits(rows):
        return []
    is_lone_row = len(rows) == 1 and table.shape != "matrix" and len(table.names) < 2
    if is_lone_row and (table.shape == "text" or width == 2):
        text = rows[0][0].text
        if width > _FEW_BITS and table.separator in " \t":
            raise MCCError(
                f"{quoted(text)} has several readings: {width:,} strings of one bit, one string, "
                "or the rows of a matrix. Write each string without spaces, or use commas."
            )
        if width > 2 and "{" not in text:
            note(f"Read {width:,} strings of one bit. For one string, remove the separators.")
        return []
    for line, cells in rows:
        if len(cells) < width:
            raise located(
                line, f"A row has {plural(len(cells), 'bit')}, but another has {width:,}."
            )
    note(f"Read {'each' if rows[1:] else 'the'} row as one string, with one bit in each cell.")
    return [(line, joined(cells)) for line, cells in rows]
