"""The peak tables inside MGF, MSP, MassBank and JCAMP-DX: lines of facts, then the peaks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from mcc.errors import MCCError, plural, quoted
from mcc.formats.cells import OPENING
from mcc.formats.tables import Table
from mcc.formats.text import Line, Note, filled_lines, located


@dataclass(frozen=True)
class _Format:
    name: str
    #: The line after which the peaks come, and the line that ends them.
    start: str
    end: str
    #: Whether a line may hold several peaks.
    is_packed: bool = False


_FORMATS = (
    _Format("MGF", r"BEGIN IONS", r"END IONS"),
    _Format("MassBank", r"PK\$PEAK:", r"//"),
    _Format("JCAMP-DX", r"##(?:PEAK ?TABLE|XYPOINTS|XYDATA|DATA ?TABLE) *=", "##", is_packed=True),
    _Format("MSP", r"Num ?Peaks *:", r"Name *:", is_packed=True),
)
_FACT = re.compile(r"(?:MS\$FOCUSED_ION: (\S+) +|[#.$ ]*([^\W\d][^=:]{0,60}?) *[=:] *)(.*)")
_PEAK = re.compile(r"([^\s,;:()]+)(?:[ \t,:]+([^\s,;:()]+))?")
# Alone in its line, a peak may have a decimal comma.
_LONE_PEAK = re.compile(r' *+([0-9]++(?:[.,][0-9]++)?)[ \t]++([0-9.]++)(?:[ \t]++"[^"]*")?')
_ANNOTATION = re.compile(r'"[^"]*"|\$\$.*')
_SIZES = ("num peaks", "numpeaks", "npoints", "pk$num_peak")
_MAX_FACTS = 10_000


def several_spectra(count: str) -> MCCError:
    return MCCError(f"The file holds {count} spectra. Save the one to read in a file of its own.")


def record_table(text: str, note: Note) -> Table | None:
    """Return the peaks of a file in one of these formats, or None if it is in none."""
    for form in _FORMATS:
        starts = _lines_like(form.start).finditer("\n" + text)
        if start := next(starts, None):
            if more := sum(1 for _ in starts):
                raise several_spectra(f"{more + 1:,}")
            return _table(text, form, start, note)
    return None


def _lines_like(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\n *+{pattern}[^\n]*", re.IGNORECASE)


def _table(text: str, form: _Format, start: re.Match[str], note: Note) -> Table:
    if form.name == "JCAMP-DX" and re.search(r"\+\+|XY[A-Z]", start[0][:200].partition("=")[2]):
        raise MCCError(
            f"This JCAMP-DX file has {quoted(start[0].strip())}, which is not read. "
            "Export it as a table of pairs, (XY..XY), or as two columns of text."
        )
    begin = start.end() - 1
    end = _lines_like(form.end).search(text, begin)
    if end and re.search(r"\n *[0-9]", text[end.end() :]):
        raise MCCError(f"There are numbers after {quoted(end[0].strip())}, which ends the peaks.")
    if not end and form.name == "MGF":
        note("The file has no END IONS, so it may be cut short.")
    above = list(islice(filled_lines(text, 0, begin), _MAX_FACTS))
    lines = filled_lines(text, begin, end.start() if end else None)
    lines = (line for line in lines if not line.text.lstrip().startswith(("#", "!", "$$")))
    first: list[Line] = []
    for line in lines:
        if not _FACT.match(line.text[:200]) or len(above) > _MAX_FACTS:
            first = [line]
            break
        above.append(line)
    facts = [(f[1] or f[2], f[3].strip()) for x in above if (f := _FACT.match(x.text[:200]))]
    note(f"Read the peak table of this {form.name} file, and skipped the rest.")
    rows = chain(first, lines)
    peaks = _counted(_unpacked(rows) if form.is_packed else map(_first_two, rows), facts, note)
    opening = list(islice(peaks, OPENING))
    return Table(chain(opening, peaks), opening, "\t", ["m/z", "intensity"], facts=facts)


def _first_two(line: Line) -> Line:
    return Line(line.number, "\t".join(line.text.split(None, 2)[:2]))


def _unpacked(lines: Iterator[Line]) -> Iterator[Line]:
    """Yield a line for each peak. Words or a lone number after a line's first peak describe it."""
    for line in lines:
        text = line.text
        if lone := _LONE_PEAK.fullmatch(text):
            yield Line(line.number, f"{lone[1]}\t{lone[2]}")
            continue
        if '"' in text or "$" in text:
            text = _ANNOTATION.sub(" ", text, count=OPENING)
        is_single = ";" not in text and not re.search("[0-9], ?[0-9]", text[:20])
        for count, peak in enumerate(_PEAK.finditer(text)):
            is_extra = not peak[2] or not re.fullmatch(r"[0-9.eE+-]+", peak[1])
            if count == 1 and is_extra and is_single:
                break
            if not peak[2]:
                raise located(line, f"{quoted(peak[1])} should have both an m/z and an intensity.")
            yield Line(line.number, f"{peak[1]}\t{peak[2]}")


def _counted(peaks: Iterator[Line], facts: list[tuple[str, str]], note: Note) -> Iterator[Line]:
    count = 0
    for peak in peaks:
        count += 1
        yield peak
    for name, value in facts:
        if name.lower() in _SIZES and re.fullmatch("[0-9]{1,9}", value) and int(value) != count:
            mismatch = f"The file announces {plural(int(value), 'peak')}, but has {count:,}."
            if count > int(value):
                raise MCCError(f"{mismatch} Does it hold more spectra or more columns?")
            note(mismatch)
