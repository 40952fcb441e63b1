"""The sheets of an .xlsx workbook, as lines of cells. openpyxl is loaded only for these."""

import re
import warnings
from collections.abc import Iterable, Iterator
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from mcc.errors import MCCError, quoted
from mcc.formats.text import Line, Note, clean_text
from mcc.limits import MAX_FILE_BYTES, at_most

#: XML elements, which set the time. A number takes two, and a row one more.
MAX_ELEMENTS = 400_000
#: openpyxl builds a rich object for each element outside the cells, at many times the cost.
_STYLE_COST = 8
_MAX_PARTS = 1000
_MAX_SHEETS = 50
#: Empty cells count too, up to the last filled one of each row.
_MAX_CELLS = 2_000_000
#: A spreadsheet keeps this many digits of a number, and turns the rest into zeros.
_EXACT_DIGITS = 15
_BREAKS = re.compile(r"[\t\n]")


def is_zip(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def workbook_sheets(data: bytes, note: Note) -> dict[str, list[Line]]:
    """Return the lines of each visible sheet that has any, with tabs between the cells."""
    try:
        _check_size(data)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            return _read(data, note)
    except MCCError:
        raise
    except Exception:  # zipfile and openpyxl raise nearly anything on a damaged file
        raise MCCError(
            "This is not a text file, nor an .xlsx workbook that can be opened. "
            "Unpack it, or save it as .xlsx or CSV."
        ) from None


def _check_size(data: bytes) -> None:
    """Refuse a workbook by what it unpacks to, before any of it is parsed."""
    with ZipFile(BytesIO(data)) as archive:
        parts = archive.infolist()
        at_most("The number of parts in the workbook", len(parts), _MAX_PARTS)
        size = sum(part.file_size for part in parts)
        at_most("The workbook's unpacked size in bytes", size, MAX_FILE_BYTES)
        elements = 0
        for part in parts:
            with archive.open(part) as stream:
                content = stream.read(part.file_size)
            if b"<!ENTITY" in content:
                raise MCCError("The workbook defines XML entities, which no spreadsheet does.")
            if not re.search(r"media/|calcChain|\.bin$", part.filename):
                cost = 1 if re.search("worksheets/|sharedStrings", part.filename) else _STYLE_COST
                elements += cost * (content.count(b"<") - content.count(b"</"))
            if part.filename.endswith("workbook.xml"):
                sheets = len(re.findall(rb"[<:]sheet\s", content))
                at_most("The number of sheets", sheets, min(_MAX_SHEETS, len(parts)))
        at_most("The workbook's size in XML elements", elements, MAX_ELEMENTS)


def _read(data: bytes, note: Note) -> dict[str, list[Line]]:
    from openpyxl import load_workbook

    book: Any = load_workbook(BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets: dict[str, list[Line]] = {}
    cells = characters = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            note(f"Skipped the hidden sheet {quoted(sheet.title)}.")
            continue
        sheet.reset_dimensions()
        for number, row in enumerate(sheet.iter_rows(), 1):
            cells += len(row) or 1
            at_most("The number of cells in the workbook", cells, _MAX_CELLS)
            texts = list(_texts(row))
            # Many cells can share one long text, which the unpacked size does not show.
            characters += sum(map(len, texts))
            at_most("The number of characters in the workbook", characters, MAX_FILE_BYTES)
            if any(texts):
                sheets.setdefault(sheet.title, []).append(Line(number, "\t".join(texts)))
    return {name: _squared(lines) for name, lines in sheets.items()}


def _texts(row: Iterable[Any]) -> Iterator[str]:
    for cell in row:
        value = cell.value
        if value is None:
            yield ""
        elif isinstance(value, bool) or not isinstance(value, int | float):
            yield _BREAKS.sub(" ", clean_text(str(value))).strip()
        elif abs(value) >= 10**_EXACT_DIGITS:
            yield f"{float(value):.14E}"
        elif value % 1:
            # A last zero keeps 1.234 from looking like a thousand and more.
            yield re.sub(r"(\.[0-9]{3})$", r"\g<1>0", repr(value))
        else:
            # The format 0000 shows leading zeros.
            shown = cell.number_format or ""
            yield str(int(value)).zfill(0 if shown.strip("0") else len(shown))


def _squared(lines: list[Line]) -> list[Line]:
    """Drop the empty columns on both sides of the table."""
    margin = min(len(text) - len(text.lstrip("\t")) for _, text in lines)
    return [Line(number, text[margin:].rstrip("\t")) for number, text in lines]
