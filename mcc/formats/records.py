"""The spectra of MGF, MSP, MassBank and JCAMP-DX: lines of facts, then lines of peaks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice

from mcc.errors import LimitError, MCCError, plural, quoted
from mcc.formats import jcamp
from mcc.formats.cells import OPENING
from mcc.formats.jcamp import plain_label
from mcc.formats.points import Cells, check_one_spectrum, peak_list, read_points
from mcc.formats.precursors import stated_precursors
from mcc.formats.scans import MAX_SPECTRA, SURVEY_LEVELS, Scan, check_count
from mcc.formats.spectrum_formats import STARTS, RecordFormat, jcamp_label, lines_like
from mcc.formats.tables import Facts
from mcc.formats.text import Line, Note, filled_lines, located
from mcc.limits import MAX_LINES, at_most
from mcc.spectra.peaks import PeakList

MAX_FACTS = 200_000

_NAME = r"[^\W\d][^=:\n]{0,60}"
#: The line that ends a spectrum's peaks. In MSP that is the first fact of the next.
_ENDS: dict[RecordFormat, re.Pattern[str]] = {
    "MGF": lines_like("END IONS"),
    "MassBank": lines_like("//"),
    "JCAMP-DX": lines_like("##"),
    "MSP": lines_like(f"{_NAME}:"),
}
_END_OF_BLOCK = lines_like(jcamp_label("END", "TITLE", "PAGE"))
_FACT = re.compile(
    rf"\n(?:(?:MS\$FOCUSED_ION|AC\$MASS_SPECTROMETRY): (\S+) |[#.$_ \t]*+({_NAME})[=:])([^\n]*)"
)
_LEADING_FACTS = re.compile(rf"(?:\n\s*+(?:[#!;/$]|{_NAME}[=:])[^\n]*)*+")
_NUMBERS = re.compile(r"\n[ \t(]*+[0-9]")
_COMMENT_MARKS = ("#", "!", "$$")
_PEAK = re.compile(r"([^\s,;:()]+)(?:[ \t,:]+([^\s,;:()]+))?")
# Alone in its line, a peak may have a decimal comma.
_LONE_PEAK = re.compile(r' *+([0-9]++(?:[.,][0-9]++)?)[ \t]++([0-9.]++)(?:[ \t]++"[^"]*")?')
_ANNOTATION = re.compile(r'"[^"]*"|\$\$.*')
_SIZES = ("NUMPEAKS", "NPOINTS", "PK$NUMPEAK")
_TITLES = ("PAGE", "TITLE", "NAME", "RECORDTITLE", "COMPOUNDNAME")
_LEVELS = ("MSLEVEL", "SPECTRUMTYPE", "MSTYPE")


@dataclass(frozen=True)
class _Record:
    """Where a spectrum lies in the text."""

    start: re.Match[str]
    #: Its peaks lie between these places.
    begin: int
    end: int
    #: The line that ends them, if there is one.
    closing: str
    facts: Facts


def record_scans(text: str, form: RecordFormat) -> list[Scan]:
    at_most("The number of lines", text.count("\n"), MAX_LINES)
    text = "\n" + text
    starts = list(islice(STARTS[form].finditer(text), MAX_SPECTRA + 1))
    if len(starts) > MAX_SPECTRA:
        check_count(sum(1 for _ in STARTS[form].finditer(text)))
    if not starts:
        raise MCCError(f"This JCAMP-DX file has no ##PEAK TABLE. {jcamp.AS_PAIRS}")
    # MGF alone has facts for the whole file.
    (general,) = stated_precursors(
        [_facts(text[: starts[0].start()], form) if form == "MGF" else []]
    )
    scans, records = [], list(_records(text, form, starts))
    for record, own in zip(records, stated_precursors([x.facts for x in records]), strict=True):
        named = {plain_label(name): value for name, value in record.facts}
        title = next((named[name] for name in _TITLES if named.get(name)), "")
        is_survey = any(named.get(name, "").upper() in SURVEY_LEVELS for name in _LEVELS)
        scans.append(Scan(title, own.over(general), partial(_peaks, text, form, record), is_survey))
    return scans


def _records(text: str, form: RecordFormat, starts: list[re.Match[str]]) -> Iterator[_Record]:
    head, room, facts = 0, MAX_FACTS, Facts()
    for start, limit in zip(starts, [*(x.start() for x in starts[1:]), len(text)], strict=True):
        is_last, begin = limit == len(text), start.end()
        # Facts may follow the first line too, unless those are the next spectrum's.
        if form == "MGF" or (form == "MSP" and _NUMBERS.search(text, begin, limit)):
            leading = _LEADING_FACTS.match(text, begin, limit)
            begin = leading.end() if leading else begin
        closing = _ENDS[form].search(text, begin, limit)
        end = closing.start() if closing else limit
        if closing and (is_last or form == "MGF") and _NUMBERS.search(text, end, limit):
            raise MCCError(
                f"There are numbers after {quoted(closing[0].strip())}, which ends the peaks."
            )
        own = _facts(text[start.start() if form == "MGF" else head : begin], form)
        head = end
        if form == "JCAMP-DX":  # Labels may follow the table.
            following = _END_OF_BLOCK.search(text, end, limit)
            head = following.start() if following else limit if is_last else end
            own = jcamp.with_shared(own, facts) + _facts(text[end:head], form)
        facts, room = own, room - len(own)
        if room < 0:
            raise LimitError(f"The file's lines of facts are past the limit of {MAX_FACTS:,}.")
        yield _Record(start, begin, end, closing[0] if closing else "", facts)


def _facts(text: str, form: RecordFormat) -> Facts:
    if form == "JCAMP-DX":
        text = jcamp.RUNS_ON.sub(" ", text, count=MAX_FACTS)
    found = islice(_FACT.finditer(text), MAX_FACTS + 1)
    return [((fact[1] or fact[2]).strip(), fact[3].strip()) for fact in found]


def _peaks(text: str, form: RecordFormat, record: _Record, note: Note) -> PeakList:
    note(f"Read the peak table of this {form} file, and skipped the rest.")
    if form == "MGF" and not record.closing:
        note("The spectrum has no END IONS, so it may be cut short.")
    x = y = 1.0
    if form == "JCAMP-DX":
        x, y = jcamp.factors(record.start[0].strip()[:200], record.facts, note)
    lines = filled_lines(text[1:], record.begin - 1, record.end - 1)
    lines = (line for line in lines if not line.text.lstrip().startswith(_COMMENT_MARKS))
    points = read_points(_packed(lines) if form in ("MSP", "JCAMP-DX") else _single(lines), note)
    check_one_spectrum(points)
    _check_size(len(points.mz), record.facts, note)
    return peak_list(points.mz * x, points.intensity * y, note)


def _single(lines: Iterator[Line]) -> Iterator[Cells]:
    for line in lines:
        cells = line.text.split(None, 2)
        yield line, cells[0], cells[1] if cells[1:] else None


def _packed(lines: Iterator[Line]) -> Iterator[Cells]:
    """Yield each peak of each line. Words or a lone number after a line's first describe it."""
    for line in lines:
        text = line.text
        if lone := _LONE_PEAK.fullmatch(text):
            yield line, lone[1], lone[2]
            continue
        if '"' in text or "$" in text:
            text = _ANNOTATION.sub(" ", text, count=OPENING)
        is_single = ";" not in text and not re.search("[0-9], ?[0-9]", text[:40])
        for count, peak in enumerate(_PEAK.finditer(text)):
            position, height = peak.groups()
            if count == 1 and is_single and not (height and re.fullmatch(r"[0-9.eE+-]+", position)):
                break
            if not height:
                raise located(line, f"{quoted(position)} should have both an m/z and an intensity.")
            yield line, position, height


def _check_size(count: int, facts: Facts, note: Note) -> None:
    for name, value in facts:
        size = re.fullmatch(r"([0-9]{1,9}) *(?:\$\$.*)?", value)
        if size and plain_label(name) in _SIZES and int(size[1]) != count:
            mismatch = f"The file announces {plural(int(size[1]), 'peak')}, but has {count:,}."
            if count > int(size[1]):
                raise MCCError(f"{mismatch} Does it hold more spectra or more columns?")
            note(mismatch)
