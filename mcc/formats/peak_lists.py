"""Reading and writing peak lists: m/z and intensity, one point a line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from mcc.errors import MCCError, quoted
from mcc.formats.text import (
    Line,
    Note,
    Source,
    cells,
    clean_text,
    content_lines,
    located,
    separator_of,
)
from mcc.limits import MAX_PEAKS, at_most
from mcc.spectra.peaks import PeakList

_NUMBER = re.compile(r"\+?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"[0-9]{1,3}(?:([., '])[0-9]{3})(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_MAYBE_GROUPED = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_SPACED_DECIMAL_COMMAS = re.compile(r"[0-9]+(?:,[0-9]+)?(?:[eE][+-]?[0-9]+)? +[0-9][0-9,eE+ -]*")
_LETTER = re.compile(r"[^\W\d_eE]")
_COLUMNS = (re.compile(r"m ?/? ?z|mass", re.I), re.compile(r"intens|abund|height|count", re.I))
_MAX_HEADINGS = 100


@dataclass(frozen=True)
class Spectrum:
    """A peak list, with the precursor's m/z and the size of its charge if the file states them."""

    peaks: PeakList
    precursor: float | None = None
    charge: int | None = None


def read_spectrum(source: Source, *, note: Note | None = None) -> Spectrum:
    return Spectrum(read_peaks(source, note=note))


def read_peaks(source: Source, *, note: Note | None = None) -> PeakList:
    """Read m/z and intensity from two columns, with decimal points or decimal commas."""
    lines = content_lines(clean_text(source))
    header, first = _skip_headings(lines)
    separator = " " if _SPACED_DECIMAL_COMMAS.fullmatch(first.text) else separator_of(first.text)
    columns = _columns(header, separator)
    if columns is None:
        found = cells(first.text, separator)
        if separator == "," and sum(map(bool, found)) > 2:
            raise MCCError(
                f"Line {first.number}: the commas could be decimal marks or separate more "
                "columns. Add a header naming m/z and intensity, or separate with semicolons."
            )
        start = next((index for index, cell in enumerate(found) if cell), 0)
        columns = (start, start + 1)

    numbers = _Numbers()
    mz: list[float] = []
    intensity: list[float] = []
    for line in chain([first], lines):
        try:
            found = cells(line.text, separator)
            if len(found) <= max(columns):
                raise MCCError(f"{quoted(line.text)} should have both an m/z and an intensity.")
            mz.append(numbers.read(found[columns[0]], line))
            intensity.append(numbers.read(found[columns[1]], line))
            at_most("The number of points", len(mz), MAX_PEAKS)
        except MCCError as error:
            raise located(line, error) from None
    numbers.check_one_decimal_mark()
    return PeakList(mz, intensity)


def _skip_headings(lines: Iterator[Line]) -> tuple[Line | None, Line]:
    header = None
    for count, line in enumerate(lines):
        text = line.text.lstrip("\"'= \t,;")
        # A line that starts with a number and has few letters is data, if perhaps mistyped.
        is_numeric = text[:1].isdigit() and len(_LETTER.findall(text[:200])) < 3
        if (is_numeric and text[4:5] != "-") or _is_row_under(header, line):
            return header, line
        if count == _MAX_HEADINGS:
            break
        header = line
    raise MCCError("There is no peak list here. Give two columns of numbers: m/z and intensity.")


def _is_row_under(header: Line | None, line: Line) -> bool:
    separator = separator_of(line.text)
    columns, found = _columns(header, separator), cells(line.text, separator)
    return columns is not None and any(
        _NUMBER.fullmatch(found[index]) for index in columns if index < len(found)
    )


def _columns(header: Line | None, separator: str) -> tuple[int, int] | None:
    names = cells(header.text, separator) if header else []
    mz, intensity = (
        next((index for index, name in enumerate(names) if pattern.search(name)), None)
        for pattern in _COLUMNS
    )
    if mz is None or intensity is None or mz == intensity:
        return None
    # Names separated by spaces may contain spaces too, so only their order can be trusted.
    return (int(mz > intensity), int(mz < intensity)) if separator == " " else (mz, intensity)


class _Numbers:
    """Reads numbers, and notes the marks in them, since 1,234 may be a fraction or a thousand."""

    def __init__(self) -> None:
        self._marks: set[str] = set()
        self._unclear: dict[str, tuple[Line, str]] = {}

    def read(self, cell: str, line: Line) -> float:
        if _NUMBER.fullmatch(cell):
            mark = "," if "," in cell else "." if "." in cell else ""
            self._marks.add(mark)
            if mark not in self._unclear and _MAYBE_GROUPED.fullmatch(cell):
                self._unclear[mark] = (line, cell)
            return float(cell.replace(",", "."))
        if grouped := _GROUPED.fullmatch(cell):
            return float(cell.replace(grouped[1], "").replace(",", "."))
        problem = f"{quoted(cell)} is not a number of 0 or more." if cell else "a cell is empty."
        raise MCCError(problem)

    def check_one_decimal_mark(self) -> None:
        if {".", ","} <= self._marks and self._unclear:
            line, cell = self._unclear.get(",") or self._unclear["."]
            raise MCCError(
                f"Line {line.number}: {quoted(cell)} has two readings, as the file uses both "
                "points and commas. Save it without thousands separators."
            )


def write_peaks(peaks: PeakList) -> str:
    points = zip(peaks.mz.tolist(), peaks.intensity.tolist(), strict=True)
    return "m/z,intensity\n" + "".join(f"{mz!r},{height!r}\n" for mz, height in points)
