"""Finding the header and the rows in lines of text: CSV, Markdown, and tables as printed."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise

from mcc.errors import MCCError, plural, quoted
from mcc.formats.cells import GLANCE, OPENING, cells, counts_up, separator_of, spaced_names
from mcc.formats.tables import Facts, Subject, Table
from mcc.formats.text import Line, Note, located, skipped_title

# Not a column called #, nor a cell like #N/A.
_COMMENT = re.compile(
    r" *(?!\"#\")\"?(?:#(?![,;\t]|#{3,}(?![ #])|N/A|[A-Z/0]+[!?])|%(?![,;\t])|//)"
)
# A Markdown rule, Excel's separator hint, and what pandas prints under a table.
_LAYOUT = re.compile(
    r" *(?:(?i:sep)=.?|(?=.*(?:--|==|:-|-:))[-=|:+ \t]{3,2000}"
    r"|(?:Name: .{0,99})?dtype: \w+|\[\d+ rows x \d+ columns\])$"
)
#: Both of those start with one of these, so other lines are spared the patterns.
_SKIPPED_STARTS = ' "#%/sS-=|:+\tNd['
# Such a cell shows a line to be a row, or a fact like "Precursor: 490.28".
_VALUE = re.compile(r"[0-9]{2,}|[0-9]+[.,-][0-9.,-]+|[^=\[{]*[={].*|.*:")
_TITLE_START = re.compile(r"\W*(?![OoIl]{3})[^\W\d_]{3}")
_LIST_START = re.compile(r'[^,;\t]{0,99}[=\[{](?!")')
_WORD = re.compile(r"[^\W\d_]")


def tabulate(lines: Iterable[Line], subject: Subject, note: Note) -> Table:
    """Set aside comments, titles and the header. No line that could be data is set aside."""
    comments: list[Line] = []
    content = _content(lines, comments)
    opening = list(islice(content, OPENING))
    if not opening:
        if comments and re.search("[0-9]", comments[-1].text[:GLANCE]):
            raise MCCError(f"There are only comments here, from {quoted(comments[0].text)}.")
        return Table([], [])
    titles, header, rows = _split(opening, subject)
    leading = [line for line in comments if not rows or line.number < rows[0].number]
    if not header:
        header = _commented_header(leading, rows[0], subject)
    facts = [("", line.text[:GLANCE]) for line in filter(None, [*titles, header])]
    table = Table(chain(rows, content), rows, facts=facts)
    if rows:
        table.separator = separator_of(rows[0].text, subject.decimal_commas)
    if header:
        _fit_header(table, header)
    report_titles(titles, note)
    table.lines = chain(table.lines, _report_comments(comments, header, facts, note))
    return table


def report_titles(titles: list[Line], note: Note) -> None:
    if len(titles) > 2:
        first, last = titles[0], titles[-1]
        note(f"Skipped lines {first.number} to {last.number} as titles, from {quoted(first.text)}.")
    else:
        for title in titles:
            note(skipped_title(title))


def _content(lines: Iterable[Line], comments: list[Line]) -> Iterator[Line]:
    for line in lines:
        text = line.text
        if text[0] not in _SKIPPED_STARTS or (text[0] == '"' and text[1:2].isdigit()):
            yield line
        elif _COMMENT.match(text):
            comments.append(line if len(comments) < OPENING else comments[0])
        elif not _LAYOUT.match(text):
            yield line


def _report_comments(
    comments: list[Line], header: Line | None, facts: Facts, note: Note
) -> Iterator[Line]:
    """Yield nothing. It runs after the last row, when all comments have been seen."""
    facts += [("", line.text[:GLANCE]) for line in comments[:OPENING]]
    if skipped := [line for line in comments if not header or line.number != header.number]:
        note(f"Skipped {plural(len(skipped), 'comment')}, from {quoted(skipped[0].text)}.")
    yield from ()


def _names(line: Line) -> list[str]:
    text = line.text[:GLANCE]
    separator = separator_of(text)
    return spaced_names(text, 0) if separator == " " else cells(text, separator)


def _split(lines: list[Line], subject: Subject) -> tuple[list[Line], Line | None, list[Line]]:
    """Return the titles, the header and the rows."""
    last = next((x.text[:GLANCE] for x in reversed(lines) if re.search("[0-9]", x.text)), "")
    is_data = [subject.is_data(line.text[:GLANCE], last) for line in lines]
    if len(lines) > 2 and _is_default_header(lines[0], lines[1]) and _is_indexed(lines[1:]):
        return [], lines[0], lines[1:]
    at = _named_header(lines, is_data, subject)
    if at is not None:
        for line, looks_so in zip(lines[:at], is_data, strict=False):
            if (
                looks_so
                and not _TITLE_START.match(line.text)
                and len(_names(line)) >= len(_names(lines[at]))
            ):
                problem = f"looks like data, but stands above the header {quoted(lines[at].text)}"
                raise located(line, f"{quoted(line.text)} {problem}.")
        return lines[:at], lines[at], lines[at + 1 :]
    first = is_data.index(True) if any(is_data) else 0
    if first and _is_header_of(lines[first - 1], lines[first], subject):
        return lines[: first - 1], lines[first - 1], lines[first:]
    return lines[:first], None, lines[first:]


def _named_header(lines: list[Line], is_data: list[bool], subject: Subject) -> int | None:
    """Return where the header is, if it names the subject's columns. A title may name them too."""
    found = None
    for at, line in enumerate(lines):
        if not _is_named(line, subject):
            if found is not None and is_data[at]:
                break
        else:
            is_sure = all(map(subject.knows, _names(line))) or separator_of(line.text) != " "
            if is_sure or (at + 1 < len(lines) and is_data[at + 1] and not is_data[at]):
                found = at
    return found


def _is_named(line: Line, subject: Subject) -> bool:
    if not _WORD.search(line.text[:GLANCE]):
        return False
    names = _names(line)
    return subject.is_header(names) and not any(map(_VALUE.fullmatch, names))


def _is_default_header(line: Line, row: Line) -> bool:
    """pandas calls columns 0, 1, 2 and so on, and puts an index before them."""
    names, found = _names(line), _names(row)
    numbers = names[1:] if names[:1] == [""] else names
    has_index = len(found) == len(numbers) + 1 and found[0] == "0"
    return has_index and numbers[:1] == ["0"] and counts_up(numbers)


def _is_indexed(rows: list[Line]) -> bool:
    return counts_up(["".join(_names(row)[:1]) for row in rows])


def _is_header_of(line: Line, row: Line, subject: Subject) -> bool:
    if _LIST_START.match(row.text):
        return False
    separator = separator_of(row.text, subject.decimal_commas)
    width = len(cells(row.text[:GLANCE], separator))
    if separator_of(line.text) != separator or any(map(_VALUE.fullmatch, _names(line))):
        return False
    if separator == " ":
        return 1 < len(spaced_names(line.text[:GLANCE], width)) == width
    names = cells(line.text[:GLANCE], separator)
    filled = sum(map(bool, cells(row.text[:GLANCE], separator)))
    is_long = len(line.text) > GLANCE
    return (len(names) == width or is_long) and sum(map(bool, names)) >= max(filled - 1, 2)


def _commented_header(comments: list[Line], row: Line, subject: Subject) -> Line | None:
    """NumPy and several instruments write the header as a comment."""
    for comment in reversed(comments):
        bare = Line(comment.number, comment.text.lstrip('#%/" ').rstrip('"'))
        width = len(cells(row.text[:GLANCE], separator_of(row.text, subject.decimal_commas)))
        # The mark may be part of a name, or itself name a column of row numbers.
        is_numbered = len(_names(comment)) == width > len(_names(bare)) and _is_indexed([row])
        line = bare if _is_named(bare, subject) and not is_numbered else comment
        if _is_named(line, subject) and (
            all(map(subject.knows, _names(line))) or _is_header_of(line, row, subject)
        ):
            return line
    return None


def _fit_header(table: Table, header: Line) -> None:
    """Name the columns, allowing for an index column that the header leaves out."""
    table.header = header
    own = separator_of(header.text)
    if own != " ":
        # A header may be typed with commas above rows that are set apart otherwise.
        if not table.opening or own in table.opening[0].text or table.separator == " ":
            table.separator = own
        table.names = cells(header.text, own)
        if table.separator == own and table.opening and own not in table.opening[0].text:
            table.separator = " " if " " in table.opening[0].text.strip() else own
    width = len(cells(table.opening[0].text[:GLANCE], table.separator)) if table.opening else 0
    if own == " ":
        table.names = spaced_names(header.text[:GLANCE], width)
        shorter = spaced_names(header.text[:GLANCE], width - 1)
        if len(table.names) != width and len(shorter) == width - 1:
            table.names = shorter
    if len(table.names) == width - 1 and _has_index(table, header):
        table.names = ["", *table.names]


def _has_index(table: Table, header: Line) -> bool:
    column = table.sample(0)
    if not all(re.fullmatch("0|[1-9][0-9]{0,8}", cell) for cell in column):
        return False
    first = table.opening[0].text
    is_indented = header.text.startswith(" ") and not first.startswith(" ")
    if is_indented and len(header.text) == len(first):
        return True
    rises = all(int(a) < int(b) for a, b in pairwise(column))
    is_marked = is_indented or first.startswith('"')
    return rises and (is_marked or (len(column) > 1 and column[0] == "0" and counts_up(column)))
