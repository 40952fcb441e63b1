"""Reading and writing readouts: as a table of zeros, ones and count, or in the paper's notation."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from itertools import chain, islice
from typing import Literal

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.notation import format_composition, read_parts
from mcc.formats.text import (
    Line,
    Note,
    Source,
    cells,
    clean_text,
    content_lines,
    located,
    on_line,
    separator_of,
)
from mcc.limits import MAX_COUNT, MAX_FRAGMENTS, MAX_LENGTH, at_most, one_of
from mcc.model.compositions import Composition, Kind, Readout, check_readout

Style = Literal["csv", "latex", "text"]

_LIMITS = {"zeros": MAX_LENGTH, "ones": MAX_LENGTH, "count": MAX_COUNT}
_ALIASES = {"zeroes": "zeros", "counts": "count", "multiplicity": "count"}
_NUMBER = re.compile(r"\+?[0-9]+(?:[.,][0-9]*)?(?:[eE]\+?[0-9]{1,3})?")
_THOUSAND_OR_FRACTION = re.compile(r"[1-9][0-9]{0,2}[.,]000")
_BARE_ROW = re.compile(r"(?:0|[1-9][0-9]*)(?:[ ,;\t]+(?:0|[1-9][0-9]*)){1,2}")
_MAX_TITLE_LINES = 50


def read_readout(source: Source, kind: Kind = "full", *, note: Note | None = None) -> Readout:
    """Read a readout from a table, from the paper's LaTeX, or from superscripts.

    >>> read_readout("{0, 01, 0²1}", kind="prefix").items()
    [((1, 0), 1), ((1, 1), 1), ((2, 1), 1)]
    """
    lines = content_lines(clean_text(source))
    opening = list(islice(lines, _MAX_TITLE_LINES))
    header = _find_header(opening)
    if header is not None:
        counts = _read_table(opening[header], chain(opening[header + 1 :], lines))
    elif len(opening) > 1 and all(_BARE_ROW.fullmatch(line.text) for line in opening):
        raise MCCError(
            f"Line {opening[0].number}: these rows could be numbers or compositions. For a table, "
            "add the header zeros,ones,count; for compositions, put braces around them."
        )
    else:
        counts = sum(
            (part.terms for part in read_parts(chain(opening, lines), note or (lambda _: None))),
            Counter(),
        )
    if not counts.total():
        raise MCCError(
            "There is no readout here. Give a table with the header zeros,ones,count "
            "or a list such as {0, 01, 0²1}."
        )
    return Readout.from_counts(counts, kind)


def _column_names(line: Line) -> list[str]:
    names = (name.lower() for name in cells(line.text[:2000], separator_of(line.text)))
    return [_ALIASES.get(name, name) for name in names]


def _find_header(lines: list[Line]) -> int | None:
    """Return the index of the line that names both columns; a title just above may do so too."""
    found = [{"zeros", "ones"} & set(_column_names(line)) for line in lines]
    whole = [index for index, names in enumerate(found) if len(names) == 2]
    if whole:
        return next(index for index in whole if index + 1 not in whole)
    for line, names in zip(lines, found, strict=True):
        if names and separator_of(line.text) != " ":
            missing = ({"zeros", "ones"} - names).pop()
            raise MCCError(f"Line {line.number}: the header has no column '{missing}'.")
    return None


def _read_table(header: Line, rows: Iterable[Line]) -> Counter[Composition]:
    separator, names = separator_of(header.text), _column_names(header)
    with on_line(header):
        for name in _LIMITS:
            if names.count(name) > 1:
                raise MCCError(f"the header has the column '{name}' twice.")
    columns = [(name, names.index(name)) for name in _LIMITS if name in names]
    counts: Counter[Composition] = Counter()
    for number, row in enumerate(rows, 1):
        try:
            at_most("The number of rows", number, MAX_FRAGMENTS)
            if row.text == header.text:
                continue
            found = cells(row.text, separator)
            if any(found[len(names) :]):
                raise MCCError(f"there are {len(found)} cells, but {len(names)} in the header.")
            zeros, ones, *count = (_number(name, found, index) for name, index in columns)
            if zeros + ones == 0:
                raise MCCError("zeros and ones are both 0, but a fragment has at least one bit.")
        except MCCError as error:
            raise located(row, error) from None
        counts[zeros, ones] += count[0] if count else 1
    return counts


def _number(name: str, row: list[str], index: int) -> int:
    cell = row[index] if index < len(row) else ""
    if len(cell) < 5 and cell.isascii() and cell.isdigit():  # the usual cell, under every limit
        return int(cell)
    value = Decimal(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None
    if value is None or value != value.to_integral_value():
        problem = f"is {quoted(cell)}, not a whole number of 0 or more" if cell else "is missing"
        raise MCCError(f"'{name}' {problem}.")
    if _THOUSAND_OR_FRACTION.fullmatch(cell):
        raise MCCError(
            f"{quoted(cell)} has two readings, {cell[:-4]} or {cell[:-4]}000. Write one."
        )
    if value > _LIMITS[name]:
        raise LimitError(f"'{name}' is {quoted(cell)}, past the limit of {_LIMITS[name]:,}.")
    return int(value)


def write_readout(readout: Readout, style: Style = "csv") -> str:
    """Write a readout as "csv", "latex" or "text". `read_readout` reads each of them back.

    >>> import mcc
    >>> write_readout(mcc.readout(["001"], kind="prefix"), "text")
    '{0, 0², 0²1}'
    """
    one_of("style", style, ("csv", "latex", "text"))
    items = check_readout(readout).items()
    if style == "csv":
        return "zeros,ones,count\n" + "".join(f"{z},{o},{count}\n" for (z, o), count in items)
    latex = style == "latex"
    terms = (format_composition(fragment, latex) for fragment, count in items for _ in range(count))
    return (r"\Big\{ %s \Big\}" if latex else "{%s}") % ", ".join(terms)
