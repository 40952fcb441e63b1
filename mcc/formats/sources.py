"""The one way from a file to a table: tell its format, and find the table that is meant."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from itertools import islice
from typing import TypeVar

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.delimited import tabulate
from mcc.formats.mzml import xml_table
from mcc.formats.pasted import unfold
from mcc.formats.records import record_table
from mcc.formats.structures import literal_sheets
from mcc.formats.tables import Sheet, Subject, Table
from mcc.formats.text import Line, Note, Source, check_source, clean_text, filled_lines, listing
from mcc.formats.workbooks import is_zip, workbook_sheets

T = TypeVar("T")

_MAX_TABLES = 100
_FENCE = re.compile(r"```(?:[a-z]*(?=\s))?")


def read(
    source: Source, subject: Subject, interpret: Callable[[Table, Note], T], note: Note | None
) -> T:
    """Interpret the table in a file. Notes are passed on only if the reading succeeds."""
    notes: list[str] = []
    sheets = list(islice(_sheets(source, subject, notes.append), _MAX_TABLES + 1))
    if len(sheets) > _MAX_TABLES:
        raise LimitError(f"The file's tables are past the limit of {_MAX_TABLES}. Keep just one.")
    if len(sheets) > 1:
        result = _only_readable(sheets, interpret, notes)
    else:
        table = sheets[0].load(notes.append) if sheets else Table([], [])
        result = interpret(table, notes.append)
    if note:
        for sentence in dict.fromkeys(notes):
            note(sentence)
    return result


def _sheets(source: Source, subject: Subject, note: Note) -> Iterable[Sheet]:
    check_source(source)
    if isinstance(source, bytes) and is_zip(source):
        return workbook_sheets(source, subject, note)
    text = _FENCE.sub("", clean_text(source), count=2)
    if table := xml_table(text, note) or record_table(text, note):
        if not subject.is_header(table.names):
            raise MCCError("This file holds a mass spectrum, which can be read only as peaks.")
        return [Sheet("", lambda _: table)]
    if (literals := literal_sheets(text, subject, note)) is not None:
        return literals
    return [Sheet("", partial(tabulate, _lines(text, subject, note), subject))]


def _lines(text: str, subject: Subject, note: Note) -> Iterable[Line]:
    if "\n" in text.strip():
        return filled_lines(text)
    unfolded = unfold(text, subject)
    if len(unfolded) > 2:
        note(f"Read the one line as {len(unfolded):,} lines, starting {listing(unfolded[:2])}.")
    return (Line(0, line.text) for line in filled_lines("\n".join(unfolded)))


def _only_readable(
    sheets: list[Sheet], interpret: Callable[[Table, Note], T], notes: list[str]
) -> T:
    """Return the reading of the one table that has any. Several are never merged."""
    readings: list[tuple[str, T, list[str]]] = []
    faults: list[tuple[int, str, MCCError]] = []
    for sheet in sheets:
        own: list[str] = []
        size = 0
        try:
            table = sheet.load(own.append)
            size = len(table.opening) + 1000 * bool(table.names)
            readings.append((sheet.name, interpret(table, own.append), own))
        except LimitError:
            raise
        except MCCError as error:
            faults.append((size, sheet.name, error))
    if len(readings) > 1:
        raise MCCError(
            f"The file holds {len(readings)} tables that could be meant: "
            f"{listing([name for name, _, _ in readings])}. Save one in a file of its own."
        )
    if not readings:
        _, name, fault = max(faults, key=lambda each: each[0])
        raise MCCError(f"In {quoted(name)}: {fault}")
    name, result, own = readings[0]
    notes.append(f"Read the table {quoted(name)}.")
    notes += [
        f"Skipped {quoted(other)}, which does not read: {why}" for _, other, why in faults[:5]
    ]
    notes += own
    return result
