"""Formulas that have no saved value. Programs that write workbooks do not compute them."""

import re
from typing import IO, NamedTuple
from xml.etree.ElementTree import iterparse

from mcc.errors import MCCError, plural
from mcc.formats.tables import Subject, Table
from mcc.formats.text import Note

_SHEET = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


class Place(NamedTuple):
    """A cell's row and column, counted from 1."""

    row: int
    column: int

    def __str__(self) -> str:
        from openpyxl.utils import get_column_letter

        return f"{get_column_letter(self.column)}{self.row}"


def asks_for_computing(workbook_xml: bytes) -> bool:
    return bool(re.search(rb"fullCalcOnLoad=[\"'](?:1|true)", workbook_xml))


def unsaved_formulas(sheet_xml: IO[bytes], may_be_stale: bool) -> list[Place]:
    """Return the formulas of a sheet that lack a value. openpyxl shows them as empty cells.

    XlsxWriter saves 0 for every formula, and asks the spreadsheet to compute them on opening.
    """
    from openpyxl.utils import coordinate_to_tuple

    values: dict[Place, str | None] = {}
    row = 0
    for _, element in iterparse(sheet_xml):
        if element.tag != f"{_SHEET}row":
            continue
        row, column = int(float(element.get("r", row + 1))), 0
        for cell in element:
            name = cell.get("r")
            column = coordinate_to_tuple(name)[1] if name else column + 1
            if cell.find(f"{_SHEET}f") is not None and cell.find(f"{_SHEET}is") is None:
                value = cell.findtext(f"{_SHEET}v")
                # Only a text can be empty, as the result of =IF(A1, "", ...) is.
                values[Place(row, column)] = value if cell.get("t") == "str" else value or None
        element.clear()
    if may_be_stale and set(values.values()) == {"0"}:
        return list(values)
    return [place for place, value in values.items() if value is None]


def check_formulas(
    unsaved: list[Place], table: Table, first_column: int, subject: Subject, note: Note
) -> None:
    """Refuse formulas without a value, unless the header shows that they are not needed."""
    needed = unsaved
    if subject.is_header(table.names):
        read = {at for role in subject.names for at in subject.candidates(role, table.names)}
        columns = {first_column + at for at in (read if "\t" in table.header.text else [0])}
        top = table.header.number
        needed = [x for x in unsaved if x.row == top or (x.row > top and x.column in columns)]
    if needed:
        more = f", like {plural(len(needed) - 1, 'other cell')}" if needed[1:] else ""
        raise MCCError(
            f"Cell {needed[0]} is a formula with no saved value{more}. "
            "Open the workbook in a spreadsheet, recalculate it and save it again."
        )
    if unsaved:
        note(f"Skipped {plural(len(unsaved), 'formula')} with no saved value, from {unsaved[0]}.")
