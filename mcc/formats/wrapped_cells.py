"""Rows that span lines, because a cell in quotes has a line break in it."""

import re
from collections import deque
from collections.abc import Iterator
from itertools import islice

from mcc.formats.cells import GLANCE
from mcc.formats.text import FILLED, Line, filled_lines
from mcc.limits import at_most

_MOST_LINES = 20
_MOST_OPEN = 100_000
_OPENING = r'"(?<![^,;\t\n]")'
_ANY = re.compile(rf'{_OPENING}(?:[^"\n]++|"")*+\n')
_CELL = re.compile(rf'{_OPENING}(?:[^"]++|"")*+"(?![^,;\t])')


def filled_rows(text: str) -> Iterator[Line]:
    """Yield the filled lines, with those of one row joined under the number of its first."""
    if not _ANY.search(text):
        return filled_lines(text)
    rows = _joined(filled_lines(text, filled=re.compile(r"\S")))
    return (row for row in rows if FILLED.search(row.text))


def _joined(lines: Iterator[Line]) -> Iterator[Line]:
    """Quotes around whole lines do not join them: such lines were copied out of one cell."""
    ahead: deque[Line] = deque()
    open_quotes = 0
    while line := ahead.popleft() if ahead else next(lines, None):
        if line.text.count('"') % 2 and len(line.text) < GLANCE:
            open_quotes += 1
            at_most("The number of lines that leave a quote open", open_quotes, _MOST_OPEN)
            ahead.extend(islice(lines, _MOST_LINES - len(ahead)))
            last = next((at for at, each in enumerate(ahead, 1) if each.text.count('"') % 2), 0)
            row = " ".join([line.text, *(each.text for each in islice(ahead, last))])
            if last and '"' not in (others := _CELL.sub("", row)) and others:
                line = Line(line.number, row)
                for _ in range(last):
                    ahead.popleft()
        yield line
