"""From cells of m/z and intensity to numbers, and from numbers to a peak list."""

from array import array
from collections.abc import Iterable
from itertools import islice
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mcc.errors import MCCError, plural, quoted
from mcc.formats.cells import GLANCE
from mcc.formats.number_columns import NumberColumn, check_marks
from mcc.formats.numbers import read_number
from mcc.formats.peak_columns import PEAKS
from mcc.formats.text import Line, Note, located
from mcc.limits import MAX_PEAKS, at_most
from mcc.spectra.peaks import Floats, PeakList

#: A line, and the cells of one m/z and one intensity in it. None if the line stops short.
Cells = tuple[Line, str, str | None]

#: Rows are converted this many at a time, which takes half as long as one by one.
_BATCH = 500
_ONE_SPECTRUM = "Save each in a file of its own."


class Points(NamedTuple):
    mz: Floats
    intensity: Floats
    #: The number of each point's line.
    lines: NDArray[np.int64]

    def among(self, rows: NDArray[np.int64]) -> "Points":
        return Points(self.mz[rows], self.intensity[rows], self.lines[rows])


def read_points(rows: Iterable[Cells], note: Note, points_may_group: bool = False) -> Points:
    """Convert the rows. Unless a format's rules forbid it, 1.234 could stand for 1234."""
    mz, intensity, numbers = NumberColumn(), NumberColumn(), array("q")
    rows = iter(rows)
    while batch := list(islice(rows, _BATCH)):
        lines, positions, heights = zip(*batch, strict=True)
        try:
            mz.extend(positions, lines)
            intensity.extend([height or "" for height in heights], lines)
        except MCCError:
            _refuse_first_fault(batch, is_start=not numbers)
            raise
        if min(mz.values[len(numbers) :]) < 0:
            _refuse_first_fault(batch, is_start=not numbers)
        numbers.extend(map(attrgetter("number"), lines))
        if len(numbers) > MAX_PEAKS:
            at_most("The number of points, as far as read,", len(numbers), MAX_PEAKS)
    check_marks([mz, intensity], points_may_group, note)
    return Points(np.array(mz.values), np.array(intensity.values), np.array(numbers, np.int64))


def _refuse_first_fault(rows: list[Cells], is_start: bool) -> None:
    for at, (line, position, height) in enumerate(rows):
        try:
            if height is None:
                raise MCCError(f"{quoted(line.text)} should have both an m/z and an intensity.")
            if not (position and height):
                raise MCCError(f"The cell for the {'intensity' if position else 'm/z'} is empty.")
            if read_number(position) < 0:
                raise MCCError(f"The m/z {quoted(position)} is negative.")
            read_number(height)
        except MCCError as error:
            is_title = position[:1].isalpha() and not PEAKS.is_data(line.text[:GLANCE], "")
            if is_title and (at or not is_start):
                problem = f"{quoted(line.text)} is not a peak. Does a second spectrum start here?"
                raise located(line, f"{problem} {_ONE_SPECTRUM}") from None
            raise located(line, error) from None


def check_one_spectrum(points: Points) -> None:
    """Refuse m/z that has been rising, and starts again after an empty line or a comment."""
    mz, steps = points.mz, np.diff(points.mz)
    for last in np.flatnonzero((steps < 0) & (np.diff(points.lines) > 1)).tolist():
        if mz[0] < mz[last] and min(steps[max(last - 2, 0) : last].tolist()) > 0:
            line = Line(int(points.lines[last + 1]), "")
            raise located(line, f"m/z starts again, as in a second spectrum. {_ONE_SPECTRUM}")


def peak_list(mz: Floats, intensity: Floats, note: Note) -> PeakList:
    if not len(mz):
        raise MCCError("There is no peak list here, only a header.")
    falls = int((np.diff(mz) < 0).sum())
    if 0 < falls < len(mz) / 3:
        note(
            f"The values of m/z start again {plural(falls, 'time')}; all are read as one spectrum."
        )
    if negative := int((intensity < 0).sum()):
        note(f"Skipped {plural(negative, 'point')} of negative intensity.")
    return PeakList(mz, np.maximum(intensity, 0))
