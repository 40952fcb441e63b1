"""Reading strings as people write them. They are never numbers, so leading zeros survive."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from mcc.errors import MCCError, quoted
from mcc.formats.bit_matrices import BIT, are_bits, joined, matrix_rows
from mcc.formats.cells import GLANCE, cell_at, counts_up
from mcc.formats.lists import Row, listed, without_labels
from mcc.formats.sources import read
from mcc.formats.tables import Subject, Table, is_label
from mcc.formats.text import Line, Note, Source, listing, located, skipped_title
from mcc.limits import MAX_LENGTH, MAX_STRINGS, MAX_TOTAL_BITS, at_most
from mcc.model.strings import Mixture, check_mixture, check_string

Item = tuple[Line, str]

_TOKEN = re.compile(r"[^\s,;|{}\[\]()\"'`$\\=:]+")
_BITS = re.compile(r"(?:0[bB])?[01]++(?:[·_][01]++)*+")
_LOOKALIKES = str.maketrans("OoIl", "0011")
_SCIENTIFIC = re.compile(r"(?:1,)?(?<![\w.])[01]+(?:\.[01]*)?E\+?(?!0+\b)[0-9]+\b", re.IGNORECASE)
_DATE = re.compile(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{2,4}|[0-9]{2}:[0-9]{2}(?::[0-9]{2})?")
_STRING_NAME = re.compile(r"(?:s|string|codeword)[ _]?[0-9]+", re.IGNORECASE)


def _is_data(text: str, last: str) -> bool:
    """A line is data if anything in it could be a string like the last, or a mistyped one."""
    length = max((len(x) for x in _TOKEN.findall(last) if _BITS.fullmatch(x)), default=0)
    tokens = _TOKEN.findall(_DATE.sub("date", text))
    if len(tokens) > 2 and tokens[0] == "0" and counts_up(tokens):
        return False  # the names that pandas gives to columns
    if tokens and not any(re.match(r"[^\W\d_]", token) for token in tokens):
        return True
    for token in tokens:
        bits = sum(map(token.translate(_LOOKALIKES).count, "01"))
        if _BITS.fullmatch(token):
            is_long = length > 3 and abs(len(token) - length) == 1
            # A lone bit ends many a title, such as "Table 1".
            stands_apart = token == tokens[0] or re.search(rf"[=:,;\t\[{{] *{token[:1]}\W*$", text)
            if is_long or (len(token) == length and (length > 1 or stands_apart)):
                return True
        elif bits == len(token) > 1 or (
            bits >= max(2, len(token) - 1 - len(token) // 4)
            and re.search("[01]", token)
            and (abs(len(token) - length) <= 1 or len(token) > 4)
        ):
            return True
    return False


_STRINGS = Subject(
    names={
        "string": (
            r"(?:bit|binary)? ?strings?|code ?words?",
            r"(?:bit |binary )?sequences?|seq|bits|words?",
        ),
        "count": (r"counts?|copies|multiplicity",),
    },
    headers=[{"string"}],
    is_data=_is_data,
)


def read_strings(source: Source, *, note: Note | None = None) -> Mixture:
    """Read strings of one length from a list, a column of a table, or the rows of a matrix.

    >>> read_strings("['0101', '0011']"), read_strings("[[0 1 1] [1 0 1]]")
    (('0101', '0011'), ('011', '101'))
    """
    return read(source, _STRINGS, _interpret, note)


def _interpret(table: Table, note: Note) -> Mixture:
    strings = []
    for line, token in islice(_find(table, note), MAX_STRINGS + 1):
        try:
            strings.append(_string(token, line))
        except MCCError as error:
            raise located(line, error) from None
    return check_mixture(strings)


def _string(token: str, line: Line) -> str:
    if "e" in token[:99].lower() and (number := _SCIENTIFIC.search(line.text[:GLANCE])):
        raise MCCError(
            f"{quoted(number[0])} is a string that a spreadsheet turned into a number, "
            "losing bits. Format the column as text, and enter the strings again."
        )
    if len(token) <= 2 * MAX_TOTAL_BITS and _BITS.fullmatch(token):
        token = re.sub("^0[bB]|[·_]", "", token)
    return check_string(token)


def _find(table: Table, note: Note) -> Iterator[Item]:
    rows = listed(table, "strings")
    if len(table.names) > 1 and (columns := _columns(table, rows)):
        return _from_columns(table, rows, columns, note)
    if table.names and not all(map(_STRINGS.knows, table.names)) and table.header.text:
        note(skipped_title(table.header))
    items = without_labels(rows, _is_list, note)
    if matrix := matrix_rows(table, items, note):
        return iter(matrix)
    return ((line, token) for line, tokens in items for token in tokens)


def _is_list(tokens: list[str]) -> bool:
    """Tell whether these are strings or bits as they stand, so that none is a row's number."""
    if all(map(BIT.fullmatch, set(tokens))):
        return len({token.endswith(".") for token in tokens}) < 2
    return len(set(map(len, tokens))) == 1 and all(map(_BITS.fullmatch, tokens))


def _columns(table: Table, rows: list[Row]) -> list[int]:
    """Return the columns that hold strings or their bits, or [] if the rows are plain lists."""
    names = table.names
    cells = [cell for _, row in rows for cell in row if cell]
    if table.may_be_title(_STRINGS):
        is_ragged = any(len(row) != len(names) for _, row in rows)
        if is_ragged or (_is_list(cells) and not is_label(names[0])):
            return []
    if (named := table.column(_STRINGS, "string")) is not None:
        return [named]
    if any(any(row[len(names) :]) for _, row in rows):
        return []
    content: dict[int, list[str]] = defaultdict(list)
    for _, row in rows:
        for at, cell in enumerate(row):
            if cell:
                content[at].append(cell)
    others = {*_STRINGS.candidates("count", names), *(at for at in content if is_label(names[at]))}
    if _is_list(cells) and any(len(cell) > 2 for cell in cells[:1]):
        others = set()
    filled = sorted(content.keys() - others or content)
    if _is_list([cell for at in filled for cell in content[at]]):
        return filled
    binary = [at for at in filled if all(map(_BITS.fullmatch, content[at]))]
    # A column with a mistyped string is still the column, and the mistake is then named.
    found = binary or [at for at in filled if re.search("[01OIl]{2}", content[at][0])]
    if sum(len(content[at][0]) == 1 for at in binary) > 1 and len(binary) == len(filled) - 1:
        odd = next(at for at in filled if at not in binary)
        if all(len(content[at][0]) == 1 for at in binary):
            return binary if odd == filled[0] and counts_up(content[odd]) else filled
    if len(found) > 1:
        raise table.undecided("string", found)
    if not found:
        raise located(table.header, f"None of the columns {listing(names)} holds strings.")
    return found


def _from_columns(table: Table, rows: list[Row], columns: list[int], note: Note) -> Iterator[Item]:
    count = table.column(_STRINGS, "count")
    chosen = {"string": columns[0]} if len(columns) == 1 else {}
    table.report(chosen if count is None else chosen | {"count": count}, note, also=columns)
    at_most("The number of cells", len(rows) * len(columns), 2 * MAX_TOTAL_BITS)
    picked = [(line, [cell_at(row, at) for at in columns]) for line, row in rows]
    if len(columns) > 1:
        names = [table.names[at] for at in columns]
        if all(map(_STRING_NAME.fullmatch, names)) and are_bits(picked):
            note("Read each column as one string, with one bit in each cell.")
            across = zip(*(cells for _, cells in picked), strict=True)
            yield from ((table.header, joined(cells)) for cells in across)
            return
        if matrix := matrix_rows(table, picked, note):
            picked = [(line, [string]) for line, string in matrix]
        else:
            note(f"Read the strings in all of {listing(names)}.")
            picked = [(line, list(filter(None, cells))) for line, cells in picked]
    for (line, cells), (_, row) in zip(picked, rows, strict=True):
        if table.separator != " " and any(row[len(table.names) :]):
            note("Skipped the cells past the header's last column.")
        for _ in range(1 if count is None else _copies(line, cell_at(row, count))):
            for cell in cells:
                is_spaced = re.fullmatch(r"\[?[01](?:,? [01])++\]?", cell[: 4 * MAX_LENGTH])
                yield line, "".join(re.findall("[01]", cell)) if is_spaced else cell


def _copies(line: Line, cell: str) -> int:
    if not re.fullmatch("[0-9]{1,9}", cell):
        raise located(line, f"The count {quoted(cell)} is not a whole number of 0 or more.")
    return int(cell)
