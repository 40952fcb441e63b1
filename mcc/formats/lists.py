"""Rows that are lists of values, perhaps numbered or named, as strings and messages come."""

import re
from collections.abc import Callable
from itertools import islice

from mcc.errors import LimitError
from mcc.formats.cells import counts_up
from mcc.formats.tables import Table
from mcc.formats.text import Line, Note, listing
from mcc.limits import MAX_STRINGS, MAX_TOTAL_BITS, at_most

Row = tuple[Line, list[str]]

#: Enough for one bit a cell, with a label and a few more cells in each row.
_MAX_VALUES = MAX_TOTAL_BITS + 10 * MAX_STRINGS
_MAX_CHARACTERS = 16_000_000
_TOO_MANY = f"The number of cells is past the limit of {_MAX_VALUES:,}."

_TOKEN = re.compile(r"(?:[^\s,;|{}\[\]()\"'`$\\=]|=(?![\"\s]))+")
# A name before = or :, with any LaTeX subscript, and the word that joins two such items.
_NAME = re.compile(
    r"(?<![\w\\])(\\?[^\W\d]\w{0,40}+'?(?:_?\{\w{1,9}\}| [0-9]{1,5})?) {0,9}(?::?=(?!\"[01])|:)"
)
_DRESSING = re.compile(r"(?<!\S)and(?!\S)|^ *(?:[*•] |\[[0-9]+\] (?=\"))|=(?=\")|(?<=[^\s.]{2})\.$")
_NUMBERING = re.compile(r"([0-9]{1,6})[.:]")
_WORD = re.compile(r"(?![OoIl01]+$)[^\W\d_]{1,40}[ _-]?[0-9]{0,5}")


def listed(table: Table, what: str) -> list[Row]:
    """Return all rows, within limits."""
    rows: list[Row] = []
    size = characters = 0
    for line, cells in table.rows():
        rows.append((line, cells))
        size += len(cells)
        characters += len(line.text)
        if len(rows) > MAX_STRINGS:
            raise LimitError(f"The number of {what} is past the limit of {MAX_STRINGS:,}.")
        if size > _MAX_VALUES:
            raise LimitError(_TOO_MANY)
        at_most(f"The number of characters in a file of {what}", characters, _MAX_CHARACTERS)
    return rows


def without_labels(rows: list[Row], is_list: Callable[[list[str]], bool], note: Note) -> list[Row]:
    """Return each row's values, however separated, without the names or numbers before them.

    `is_list` tells whether tokens are all values as they stand.
    """
    names: list[str] = []
    items: list[Row] = []
    most = _MAX_VALUES
    for line, _ in rows:
        text = line.text.lstrip(" ").removeprefix("- ") if rows[1:] else line.text
        if ":" in text or "=" in text:
            names += [name[1] for name in islice(_NAME.finditer(text), most)]
            text = _NAME.sub(" ", text, count=most + 1)
        # A bracket after a number is how some lists are numbered.
        text = re.sub(r"(?<![^\s,;])\(?([0-9]{1,6})\)(?= +\S)", r"\1.", text, count=most + 1)
        found = _TOKEN.finditer(_DRESSING.sub(" ", text, count=most + 1))
        if tokens := [token[0] for token in islice(found, most + 1)]:
            items.append((line, tokens))
        most -= len(tokens)
        if most < 0:
            raise LimitError(_TOO_MANY)
    if names:
        note(f"Skipped the {'names' if names[1:] else 'name'} {listing(names)}.")
    is_plain = is_list([token for _, tokens in items for token in tokens])
    return items if is_plain else _unnumbered(items, note)


def _unnumbered(items: list[Row], note: Note) -> list[Row]:
    if len(items) == 1:
        line, tokens = items[0]
        if len(tokens) % 2 == 0 and (len(tokens) > 4 or _NUMBERING.fullmatch(tokens[0])):
            pairs = [(line, tokens[at : at + 2]) for at in range(0, len(tokens), 2)]
        else:
            return items
    else:
        pairs = items
    if not pairs or any(len(tokens) < 2 for _, tokens in pairs):
        return items
    labels = [tokens[0] for _, tokens in pairs]
    if counts_up([label.rstrip(".:") for label in labels]):
        note("Skipped the numbers of the rows.")
    elif len(items) > 1 and all(map(_WORD.fullmatch, labels)):
        note(f"Skipped the labels {listing(labels)}.")
    else:
        return items
    return [(line, tokens[1:]) for line, tokens in pairs]
