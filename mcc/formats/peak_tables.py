"""The spectra in a table of peaks: one, or as many as a column of scans or precursors names."""

import re
from array import array
from collections.abc import Iterator
from functools import partial
from itertools import chain
from operator import itemgetter

import numpy as np

from mcc.errors import quoted
from mcc.formats.cells import cell_at
from mcc.formats.numbers import is_number
from mcc.formats.peak_columns import peak_columns, spectrum_columns, upright
from mcc.formats.points import Cells, Points, check_one_spectrum, peak_list, read_points
from mcc.formats.precursors import stated_precursor
from mcc.formats.scans import SURVEY_LEVELS, Scan, check_count
from mcc.formats.tables import Table
from mcc.formats.text import Line, Note
from mcc.spectra.peaks import PeakList

Row = tuple[Line, list[str]]

_SURVEY = re.compile(r"\bFull ms \[|^ms[ _]?level\W+1$", re.IGNORECASE)
_STATING = ("precursor", "precursor charge")


class _Groups:
    """Sorts rows by their cells in some columns. An empty cell repeats the one above."""

    def __init__(self, columns: list[int]) -> None:
        self._columns = columns
        self.numbers: dict[tuple[str, ...], int] = {}
        self.first_lines: dict[int, int] = {}
        self.of_row = array("q")

    def watch(self, rows: Iterator[Row]) -> Iterator[Row]:
        seen, key, number = None, ("",) * len(self._columns), 0
        pick = itemgetter(*(slice(at, at + 1) for at in self._columns))
        for row in rows:
            if (cells := pick(row[1])) != seen:
                places = zip(self._columns, key, strict=True)
                seen, key = cells, tuple(cell_at(row[1], at) or above for at, above in places)
                number = self.numbers.setdefault(key, len(self.numbers))
                self.first_lines.setdefault(number, row[0].number)
                check_count(len(self.numbers))
            self.of_row.append(number)
            yield row


def table_scans(table: Table, note: Note) -> list[Scan]:
    table = upright(table, note)
    x, y = peak_columns(table, note)
    columns = {role: at for role, at in spectrum_columns(table).items() if at not in (x, y)}
    groups, rows = _Groups(list(columns.values())), _without_units(table.rows(), note)
    cells = _cells(groups.watch(rows) if columns else rows, x, y)
    points = read_points(cells, note, points_may_group=table.shape == "text")
    general = stated_precursor(table.facts)
    if not groups.numbers:
        check_one_spectrum(points)
        peaks = peak_list(points.mz, points.intensity, note)
        is_survey = any(_SURVEY.search(f"{key} {text}"[:200].strip()) for key, text in table.facts)
        return [Scan("", general, lambda _: peaks, is_survey and not general.mz)]
    scans = []
    for key, number in groups.numbers.items():
        named = dict(zip(columns, key, strict=True))
        own = stated_precursor((role, _plain(named[role])) for role in _STATING if role in named)
        load = partial(_peaks_of, points, groups.of_row, number)
        is_survey = named.get("ms level", "").upper() in SURVEY_LEVELS
        title = named.get("scan", "")
        if "precursor" in named and not (title or own.mz or is_survey):
            title = f"line {groups.first_lines[number]}: precursor {named['precursor'] or 'empty'}"
        scans.append(Scan(title, own.over(general), load, is_survey))
    return scans


def _plain(cell: str) -> str:
    """In a cell of its own, 1 093,63 cannot be two numbers."""
    return cell.replace(" ", "") if is_number(cell) else cell


def _without_units(rows: Iterator[Row], note: Note) -> Iterator[Row]:
    first = next(rows, None)
    if first and not re.search("[0-9]", first[0].text):
        note(f"Skipped {quoted(first[0].text)} under the header, as units.")
        return rows
    return chain(filter(None, [first]), rows)


def _cells(rows: Iterator[Row], x: int, y: int) -> Iterator[Cells]:
    last = max(x, y)
    for line, cells in rows:
        yield (line, cells[x], cells[y]) if len(cells) > last else (line, cell_at(cells, x), None)


def _peaks_of(points: Points, groups: "array[int]", number: int, note: Note) -> PeakList:
    own = points.among(np.flatnonzero(np.array(groups) == number))
    check_one_spectrum(own)
    return peak_list(own.mz, own.intensity, note)
