"""The sheets of an .xlsx workbook, as lines of cells. openpyxl is loaded only for these."""

import re
import warnings
from collections.abc import Iterable, Iterator
from functools import partial
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from mcc.errors import MCCError, quoted
from mcc.formats.delimited import tabulate
from mcc.formats.formulas import Place, asks_for_computing, check_formulas, unsaved_formulas
from mcc.formats.tables import Sheet, Subject, Table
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
_FORMULA = re.compile(rb"[<:]f[\s/>]")
_READING_MODULES = r"openpyxl\.(?:reader|packaging|styles|worksheet\.(?:_reader|header_footer))"
#: Other files that are zip archives, by a part that only they have.
_OTHER_ARCHIVES = {
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "Index/Document.iwa": "a Numbers or Pages file",
    "word/document.xml": "a Word document",
}


def is_zip(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def workbook_sheets(data: bytes, subject: Subject, note: Note) -> list[Sheet]:
    """Return each visible sheet that is not empty."""
    # openpyxl warns of styles and extensions that it drops. This filter stays, because
    # `catch_warnings` would swap the filters of every thread, and may put back the wrong ones.
    warnings.filterwarnings("ignore", category=UserWarning, module=_READING_MODULES)
    try:
        with ZipFile(BytesIO(data)) as archive:
            _check_kind(archive)
            _check_size(archive)
            books = [name for name in archive.namelist() if name.endswith("workbook.xml")]
            may_be_stale = any(asks_for_computing(archive.read(name)) for name in books)
        return list(_sheets(data, may_be_stale, subject, note))
    except MCCError:
        raise
    except Exception:  # zipfile and openpyxl raise nearly anything on a damaged file
        raise MCCError(
            "This is not a text file, nor an .xlsx workbook that can be opened. "
            "Unpack it, or save it as .xlsx or CSV."
        ) from None


def _check_kind(archive: ZipFile) -> None:
    names = set(archive.namelist())
    kind = next((kind for part, kind in _OTHER_ARCHIVES.items() if part in names), None)
    if "mimetype" in names:
        with archive.open("mimetype") as stream:
            if b"opendocument.spreadsheet" in stream.read(100):
                kind = "an OpenDocument spreadsheet (.ods)"
    if kind:
        raise MCCError(f"This is {kind}, which is not read. Save the table as .xlsx or CSV.")


def _check_size(archive: ZipFile) -> None:
    """Refuse a workbook by what it unpacks to, before any of it is parsed."""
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


def _sheets(data: bytes, may_be_stale: bool, subject: Subject, note: Note) -> Iterator[Sheet]:
    from openpyxl import load_workbook

    book: Any = load_workbook(BytesIO(data), read_only=True, data_only=True, keep_links=False)
    cells = characters = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            note(f"Skipped the hidden sheet {quoted(sheet.title)}.")
            continue
        # The public way to the formulas is to load the workbook again, and translate each one.
        with sheet._get_source() as stream:
            xml = stream.read()
        unsaved = unsaved_formulas(BytesIO(xml), may_be_stale) if _FORMULA.search(xml) else []
        lines, blank = [], set(unsaved)
        sheet.reset_dimensions()
        for number, row in enumerate(sheet.iter_rows(), 1):
            cells += len(row) or 1
            at_most("The number of cells in the workbook", cells, _MAX_CELLS)
            texts = list(_texts(row))
            if blank:
                texts = ["" if (number, at) in blank else x for at, x in enumerate(texts, 1)]
            # Many cells can share one long text, which the unpacked size does not show.
            characters += sum(map(len, texts))
            at_most("The number of characters in the workbook", characters, MAX_FILE_BYTES)
            if any(texts):
                lines.append(Line(number, "\t".join(texts)))
        if lines or unsaved:
            yield Sheet(sheet.title, partial(_table, lines, unsaved, subject))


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


def _table(lines: list[Line], unsaved: list[Place], subject: Subject, note: Note) -> Table:
    """Return a sheet's table, without the empty columns on both sides of it."""
    margin = min((len(text) - len(text.lstrip("\t")) for _, text in lines), default=0)
    table = tabulate((Line(n, text[margin:].rstrip("\t")) for n, text in lines), subject, note)
    check_formulas(unsaved, table, margin + 1, subject, note)
    return table
