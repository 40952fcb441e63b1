"""Reading and writing readouts: as a table of zeros, ones and count, or in the paper's notation."""

import re
from collections import Counter
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import chain
from typing import Literal

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.cells import cell_at, counts_up
from mcc.formats.notation import format_composition, is_title, read_composition, read_parts
from mcc.formats.sources import read
from mcc.formats.tables import Subject, Table, is_label, plain_name
from mcc.formats.text import Line, Note, Source, listing, located
from mcc.limits import MAX_COUNT, MAX_FRAGMENTS, MAX_LENGTH, at_most, one_of
from mcc.model.compositions import KINDS, Composition, Kind, Readout, check_readout

Style = Literal["csv", "latex", "text"]

_LIMITS = {"zeros": MAX_LENGTH, "ones": MAX_LENGTH, "count": MAX_COUNT}
_NUMBER = re.compile(r"\+?[0-9]{1,40}(?:[.,][0-9]{0,40})?(?:[eE]\+?[0-9]{1,3})?")
_THOUSAND_OR_FRACTION = re.compile(r"[1-9][0-9]{0,2}[.,]000")
_BARE = re.compile(r"(?:0|[1-9][0-9]*)(?:\.[0-9]*(?:[eE]\+[0-9]+)?)?")
_COUNTED_PAIR = re.compile(r" *\(([0-9]+), ?([0-9]+)\)(?::|,|\s)\s*([0-9]+)")
_HOW_MANY = r"(?:(?:n|num|no|number|count)(?: of)? ?|# ?)"
_LIKELY_COUNT = re.compile(
    r"n|k|num|number|freq(?:uency)?|mult|times|occurrences?|reps|repeats|qty|quantity|amount"
    r"|abundance|value|size"
)
_INITIALS = re.compile(r"(?!.*[OIl])[^\W\d_]{1,2}(?:[,;\t] ?[^\W\d_]{1,2})+")
_NO_COUNT = re.compile(r"len(?:gth)?|level|weight|mass|m/?z|rds|height|position|string|notes?")

_READOUTS = Subject(
    names={
        "zeros": ("zeroe?s", rf"{_HOW_MANY}?(?:zero(?:e?s)?|0'?s)(?: count)?|{_HOW_MANY}0"),
        "ones": ("ones", rf"{_HOW_MANY}?(?:ones?|1'?s)(?: count)?|{_HOW_MANY}1"),
        "count": ("counts?|multiplicit(?:y|ies)", "cnt|copies|n"),
        "composition": ("compositions?", "fragments?|key"),
    },
    headers=[{"zeros", "ones"}, {"composition", "count"}],
    is_data=lambda text, _: not is_title(text) and not _INITIALS.fullmatch(text),
)


def read_readout(source: Source, kind: Kind = "full", *, note: Note | None = None) -> Readout:
    """Read a readout from a table, a literal, the paper's LaTeX, or superscripts.

    >>> read_readout("{0, 01, 0²1}", kind="prefix").items()
    [((1, 0), 1), ((1, 1), 1), ((2, 1), 1)]
    """
    one_of("kind", kind, KINDS)
    return read(source, _READOUTS, partial(_interpret, kind=kind), note)


def _interpret(table: Table, note: Note, kind: Kind) -> Readout:
    if not table.names and table.opening and all(map(_is_counted_pair, table.opening)):
        table = _as_three_columns(table)
    if not table.names and _is_numeric(table):
        table = _with_assumed_header(table, note)
    if columns := _columns(table, note):
        counts = _read_table(table, columns, note)
    else:
        parts = read_parts(chain([table.header] if table.header.text else [], table.lines), note)
        if names := [part.name for part in parts if part.name]:
            note(f"Read the compositions named {listing(names)} as the readout.")
        counts = sum((part.terms for part in parts), Counter[Composition]())
    if not counts.total():
        raise MCCError(
            "There is no readout here. Give a table with the header zeros,ones,count "
            "or a list such as {0, 01, 0²1}."
        )
    if (stated := dict(table.facts).get("kind", kind)) != kind:
        note(f"The file calls the readout {quoted(stated)}, but it was read as {quoted(kind)}.")
    # Each cell has been checked, and `Readout.from_counts` would take as long again over it.
    at_most("The number of fragments", counts.total(), MAX_FRAGMENTS)
    at_most("The count of one composition", max(counts.values()), MAX_COUNT)
    at_most("The length of a fragment", max(map(sum, counts)), MAX_LENGTH)
    return Readout(counts, kind)


def _is_counted_pair(line: Line) -> bool:
    return bool(_COUNTED_PAIR.fullmatch(line.text))


def _as_three_columns(table: Table) -> Table:
    """Rewrite lines such as (2, 1): 3, which come from printing a dictionary's items."""

    def row(line: Line) -> Line:
        found = _COUNTED_PAIR.fullmatch(line.text)
        return Line(line.number, "\t".join(found.groups())) if found else line

    return Table(map(row, table.lines), list(map(row, table.opening)), shape="matrix")


def _is_numeric(table: Table) -> bool:
    rows = table.first_rows
    widths = set(map(len, rows))
    # Wider rows of only 0, 1 and 10 could be compositions.
    is_grid = widths <= {2, 3} or (widths == {4} and any("2" in row for row in rows))
    is_bare = is_grid and all(_BARE.fullmatch(cell) for row in rows for cell in row)
    if rows and table.shape == "matrix":
        return is_bare or any(re.fullmatch(r"-.*|[2-9].*", cell) for row in rows for cell in row)
    return table.shape == "text" and len(rows) > 1 and is_bare


def _with_assumed_header(table: Table, note: Note) -> Table:
    rows = table.first_rows
    if table.shape == "text" and (
        all(cell in "01" for row in rows for cell in row)
        or (len(rows[0]) == 3 and len(rows) > 2 and counts_up(table.sample(0)))
    ):
        raise located(
            table.opening[0],
            "These rows could be numbers or compositions, and have no header. For a table, add "
            "the header zeros,ones,count; for compositions, put braces around them.",
        )
    if len(rows[0]) not in (2, 3):
        raise MCCError(
            f"A row has {len(rows[0])} numbers, not zeros, ones and perhaps a count. "
            "Add a header that names these columns."
        )
    if rows[0] == ["0", "1", "2"] and any(row[:2] == ["0", "1"] for row in rows[1:]):
        raise located(
            table.opening[0],
            "0, 1, 2 could be a row, or the numbers of the columns as pandas writes them. "
            "Use the header zeros,ones,count.",
        )
    names = list(_LIMITS)[: len(rows[0])]
    note(f"There is no header, so each row was read as {', '.join(names)}.")
    return replace(table, names=names)


def _columns(table: Table, note: Note) -> dict[str, int]:
    """Return the column of each role, or {} if the header is no more than a title."""
    if len(table.names) < 2:
        return {}
    found = {role: table.column(_READOUTS, role) for role in ("zeros", "ones")}
    columns = {role: at for role, at in found.items() if at is not None}
    if len(columns) < 2 and table.may_be_title(_READOUTS):
        return {}
    if len(columns) < 2 and (whole := table.column(_READOUTS, "composition")) is not None:
        columns = {"composition": whole}
    elif len(columns) < 2:
        if not (columns or table.shape != "text" or _is_numeric(table)):
            return {}
        missing = listing([role for role in found if role not in columns], "or")
        raise located(table.header, f"The header has no column {missing}: {listing(table.names)}.")
    if (count := _count_column(table, columns)) is not None:
        columns["count"] = count
    table.report(columns, note)
    return columns


def _count_column(table: Table, columns: dict[str, int]) -> int | None:
    """Find the counts. To skip a column that could hold them would change the readout."""
    named = _READOUTS.candidates("count", table.names)
    if named and plain_name(table.names[named[0]]) != "n":
        return table.column(_READOUTS, "count")
    at_most("The number of columns", len(table.names), 1000)
    lengths = [
        str(sum(map(int, pair))) if all(re.fullmatch("[0-9]{1,9}", x) for x in pair) else ""
        for pair in zip(*map(table.sample, columns.values()), strict=True)
    ]
    possible = []
    for at, name in enumerate(map(plain_name, table.names)):
        cells = table.sample(at)
        if at in columns.values() or is_label(name) or _NO_COUNT.fullmatch(name):
            continue
        is_derived = len(cells) > 2 and (cells == lengths or counts_up(cells))
        is_whole = all(re.fullmatch(r"[0-9]+(?:[.,]0*)?", cell) for cell in cells)
        if not is_derived and (is_whole or _LIKELY_COUNT.fullmatch(name)):
            possible.append(at)
    likely = [at for at in possible if _LIKELY_COUNT.fullmatch(plain_name(table.names[at]))]
    if len(likely) == 1:
        return likely[0]
    if any(set(table.sample(at)) - {"1"} for at in possible):
        raise table.undecided("count", likely or possible)
    return None


def _read_table(table: Table, columns: dict[str, int], note: Note) -> Counter[Composition]:
    counts: Counter[Composition] = Counter()
    width = len(table.names)
    zeros, ones, count = map(columns.get, _LIMITS)
    for number, (line, cells) in enumerate(table.rows(), 1):
        try:
            if number > MAX_FRAGMENTS:
                at_most("The number of rows", number, MAX_FRAGMENTS)
            if cells == table.names:
                note("Skipped a repeat of the header, and added up the rows on both sides of it.")
                continue
            if any(cells[width:]):
                raise MCCError(f"there are {len(cells)} cells, but {width} in the header.")
            if zeros is None or ones is None:
                fragment = read_composition(cell_at(cells, columns["composition"]))
            else:
                fragment = _number("zeros", cells, zeros), _number("ones", cells, ones)
            if fragment == (0, 0):
                raise MCCError("zeros and ones are both 0, but a fragment has at least one bit.")
            if copies := 1 if count is None else _number("count", cells, count):
                counts[fragment] = counts.get(fragment, 0) + copies
        except MCCError as error:
            raise located(line, error) from None
    return counts


def _number(name: str, row: list[str], index: int) -> int:
    cell = cell_at(row, index)
    if len(cell) < 6 and cell.isascii() and cell.isdigit():  # the usual cell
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
