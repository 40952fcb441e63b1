"""The one way from a file to a table: tell its format, and find the table that is meant."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Generic, TypeVar

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.delimited import tabulate
from mcc.formats.pasted import unfold
from mcc.formats.spectrum_formats import spectrum_format
from mcc.formats.structures import literal_sheets
from mcc.formats.tables import Sheet, Subject, Table
from mcc.formats.text import (
    Line,
    Note,
    Source,
    check_source,
    clean_text,
    filled_lines,
    listing,
    on_success,
)
from mcc.formats.workbooks import is_zip, workbook_sheets
from mcc.formats.wrapped_cells import filled_rows

T = TypeVar("T")

_MAX_TABLES = 100
_FENCE = re.compile(r"```(?:[a-z]*(?=\s))?")


@dataclass(frozen=True)
class Reading(Generic[T]):
    """What one table of a file holds, and what was skipped or chosen in it."""

    name: str
    result: T
    notes: list[str]


def read(
    source: Source, subject: Subject, interpret: Callable[[Table, Note], T], note: Note | None
) -> T:
    """Interpret the one table in a file that reads. Several are never merged."""
    content = text_or_workbook(source)
    if isinstance(content, str) and spectrum_format(content):
        raise MCCError("This file holds a mass spectrum, which can be read only as peaks.")
    with on_success(note) as kept:
        first, *others = found = readings(content, subject, interpret, kept)
        if others:
            raise MCCError(
                f"The file holds {len(found)} tables that could be meant: "
                f"{listing([each.name for each in found])}. Save one in a file of its own."
            )
        for sentence in first.notes:
            kept(sentence)
        return first.result


def text_or_workbook(source: Source) -> str | bytes:
    check_source(source)
    if isinstance(source, bytes) and is_zip(source):
        return source
    return _FENCE.sub("", clean_text(source), count=2)


def readings(
    content: str | bytes, subject: Subject, interpret: Callable[[Table, Note], T], note: Note
) -> list[Reading[T]]:
    """Interpret each table that reads. If none does, refuse with the fault of the likeliest."""
    sheets = list(islice(_sheets(content, subject, note), _MAX_TABLES + 1))
    if len(sheets) > _MAX_TABLES:
        raise LimitError(f"The file's tables are past the limit of {_MAX_TABLES}. Keep just one.")
    found: list[Reading[T]] = []
    faults: list[tuple[int, str, MCCError]] = []
    for sheet in sheets or [Sheet("", lambda _: Table([], []))]:
        own: list[str] = []
        size = 0
        try:
            table = sheet.load(own.append)
            size = len(table.opening) + 1000 * bool(table.names)
            found.append(Reading(sheet.name, interpret(table, own.append), own))
        except MCCError as error:
            if len(sheets) < 2 or isinstance(error, LimitError):
                raise
            faults.append((size, sheet.name, error))
    if not found:
        _, name, fault = max(faults, key=lambda each: each[0])
        raise MCCError(f"In {quoted(name)}: {fault}")
    if faults and len(found) == 1:
        note(f"Read the table {quoted(found[0].name)}.")
    for _, name, fault in faults[:5]:
        note(f"Skipped {quoted(name)}, which does not read: {fault}")
    return found


def _sheets(content: str | bytes, subject: Subject, note: Note) -> Iterable[Sheet]:
    if isinstance(content, bytes):
        return workbook_sheets(content, subject, note)
    if (literals := literal_sheets(content, subject, note)) is not None:
        return literals
    return [Sheet("", partial(tabulate, _lines(content, subject, note), subject))]


def _lines(text: str, subject: Subject, note: Note) -> Iterable[Line]:
    if "\n" in text.strip():
        return filled_rows(text)
    unfolded = unfold(text, subject)
    if len(unfolded) > 2:
        note(f"Read the one line as {len(unfolded):,} lines, starting {listing(unfolded[:2])}.")
    return (Line(0, line.text) for line in filled_lines("\n".join(unfolded)))
