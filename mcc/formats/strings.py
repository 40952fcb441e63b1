"""Reading strings as people write them. They are never numbers, so leading zeros survive."""

import re
from collections.abc import Iterator
from itertools import islice

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.text import (
    Line,
    Note,
    Source,
    cells,
    clean_text,
    content_lines,
    on_line,
    separator_of,
)
from mcc.limits import MAX_STRINGS
from mcc.model.strings import Mixture, check_mixture, check_string

_TOKEN = re.compile(r"[^\s,;|{}\[\]()\"'`]+")
_DRESSING = re.compile(r"\\(?=[{}])|\$|=(?=\")|(?<=[01])·(?=[01])")
_ASSIGNMENT = re.compile(r"^[^\W\d]\w{0,40} *= *")
_WORD = re.compile(r"[^\W\d_]")
_COLUMN_NAME = re.compile(r"(bit ?)?strings?|code ?words?|sequences?|bits|words?", re.IGNORECASE)
_MAX_HEADINGS = 50


def read_strings(source: Source, *, note: Note | None = None) -> Mixture:
    """Read strings of one length from a list in any usual form, or from a spreadsheet column.

    >>> read_strings("['0101', '0011']")
    ('0101', '0011')
    """
    text = clean_text(source)
    raw = list(islice(content_lines(text), MAX_STRINGS + _MAX_HEADINGS + 3))
    lines = [Line(n, _DRESSING.sub("", _ASSIGNMENT.sub("", line))) for n, line in raw]
    headings, rows = _split_headings(lines)
    if note:
        for title in headings[:-1]:
            note(f"Skipped line {title.number} as a title: {quoted(title.text)}.")
    strings: list[str] = []
    has_lines = "\n" in text.strip()
    for line, token in _table_column(headings, rows) or _tokens(rows):
        with on_line(line, name_it=has_lines):
            strings.append(check_string(token))
        if len(strings) > MAX_STRINGS:
            break
    if len(strings) > MAX_STRINGS or len(raw) > MAX_STRINGS + _MAX_HEADINGS + 2:
        raise LimitError(f"The number of strings is past the limit of {MAX_STRINGS:,}.")
    return check_mixture(strings)


def _tokens(lines: list[Line]) -> Iterator[tuple[Line, str]]:
    return ((line, token.group()) for line in lines for token in _TOKEN.finditer(line.text))


def _first_tokens(line: Line) -> list[str]:
    return [token for _, token in islice(_tokens([line]), 100)]


def _is_binary(token: str) -> bool:
    return bool(token) and not token.strip("01")


def _split_headings(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """Set aside a title and a header. A line that could be a mistyped string is neither."""
    for count, line in enumerate(lines[: _MAX_HEADINGS + 1]):
        tokens = _first_tokens(line)
        binary = [token for token in tokens if _is_binary(token)]
        if binary and (not _WORD.search(line.text) or (count and _heads(lines[count - 1], line))):
            length = max(map(len, binary))
            if all(_is_heading(heading, length) for heading in lines[:count]):
                return lines[:count], lines[count:]
            break
    is_bare_header = len(lines) == 1 and _COLUMN_NAME.fullmatch(lines[0].text)
    return [], [] if is_bare_header else lines


def _heads(header: Line, row: Line) -> bool:
    """Tell whether `row` is a row of a table under `header`, and so may hold words too."""
    separator = separator_of(header.text)
    names, found = (cells(line.text[:2000], separator) for line in (header, row))
    return separator != " " and len(names) == len(found) and any(map(_is_binary, found))


def _is_heading(line: Line, length: int) -> bool:
    for token in _first_tokens(line):
        bits = token.count("0") + token.count("1")
        if bits >= max(2, len(token) - 1) and abs(len(token) - length) <= 1:
            return False
    return bool(_WORD.search(line.text)) or not _TOKEN.search(line.text)


def _table_column(headings: list[Line], rows: list[Line]) -> list[tuple[Line, str]]:
    """Return the strings of a table with a header and several columns, or [] if it is none."""
    separator = separator_of(headings[-1].text) if headings else " "
    if separator == " ":
        return []
    names = cells(headings[-1].text, separator)
    table = [cells(row.text, separator) for row in rows]
    columns = [index for index, name in enumerate(names) if _COLUMN_NAME.fullmatch(name)]
    if not columns:
        if len(table[0]) != len(names):
            return []
        columns = [index for index, cell in enumerate(table[0]) if _is_binary(cell)]
        filled = [index for index, cell in enumerate(table[0]) if cell]
        if columns == filled and len({len(table[0][index]) for index in columns}) == 1:
            return []
        columns = [i for i in columns if all(_is_binary("".join(row[i : i + 1])) for row in table)]
    if len(columns) > 1:
        raise MCCError(
            f"Line {headings[-1].number}: the strings could be in column "
            f"{quoted(names[columns[0]])} or {quoted(names[columns[1]])}. "
            "Name one column 'string', or remove the other."
        )
    return [
        (row, "".join(found[column : column + 1]))
        for column in columns
        for row, found in zip(rows, table, strict=True)
    ]
