"""From bytes in any ordinary encoding to clean, numbered lines and their cells."""

import codecs
import csv
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from mcc.errors import MCCError, quoted
from mcc.limits import MAX_FILE_BYTES, MAX_LINES, at_most

Source = str | bytes
#: Is told, in one sentence each, what a reader skipped or chose.
Note = Callable[[str], None]

# UTF-32 goes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u2060\u00ad\x1a]")
_LINE_END = re.compile("\r\n?|[\u2028\u2029\x85\x0b\x0c]")
_WIDE_FORMS = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_CURLY_QUOTES = str.maketrans("“”„‘’", '"""\'\'')
_FILLED_LINE = re.compile(r"[^\s,;\"][^\n]*")
# A comment, a Markdown fence or Excel's separator hint; not a column called # or a cell like #N/A.
_NO_CONTENT = re.compile(r"\"?#(?![,;\t\"]|#{3}|N/A|[A-Z/0]+[!?])|```\w*$|(?i:sep)=.?$")


class Line(NamedTuple):
    number: int
    text: str


def clean_text(source: Source) -> str:
    """Return the text with plain spaces, quotes and line ends."""
    if not isinstance(source, str | bytes):
        raise MCCError(f"Expected text or the bytes of a file, not {quoted(source)}.")
    at_most("The size of the input in bytes", len(source), MAX_FILE_BYTES)
    text = source if isinstance(source, str) else _decode(source)
    if "\0" in text:
        raise MCCError("This is not a text file. Save a spreadsheet as CSV first.")
    if not text.isascii():
        text = _ODD_SPACES.sub(" ", text).translate(_WIDE_FORMS | _CURLY_QUOTES)
    return _LINE_END.sub("\n", _INVISIBLE.sub("", text))


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:200]
    if encoding is None and start.count(0) > len(start) // 3:
        little_endian = start[1::2].count(0) > start[::2].count(0)
        encoding = "utf-16-le" if little_endian else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding is None:
            return data.decode("cp1252", errors="replace")
        raise MCCError(f"The file starts as {encoding.upper()} text, but is damaged.") from None


def content_lines(text: str) -> Iterator[Line]:
    """Yield the lines that hold more than separators or a comment."""
    at_most("The number of lines", text.count("\n"), MAX_LINES)
    number, start = 1, 0
    for filled in _FILLED_LINE.finditer(text):
        number += text.count("\n", start, filled.start())
        start = text.rfind("\n", 0, filled.start()) + 1
        line = text[start : filled.end()].strip(" ")
        if not _NO_CONTENT.match(line):
            yield Line(number, line)


def separator_of(line: str) -> str:
    """Return the separator of a table's row. A comma comes late, as it may be a decimal mark."""
    return next((mark for mark in "\t;,|" if mark in line), " ")


def cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        found = line.split()
    elif '"' in line:
        try:
            found = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:  # a cell past the csv module's own size limit
            found = line.split(separator)
    else:
        return [cell.strip(" '") for cell in line.split(separator)]
    return [cell.strip(" ").removeprefix("=").strip(" \"'") for cell in found]


def located(line: Line, error: MCCError) -> MCCError:
    """Return the same refusal with its line named."""
    return type(error)(f"Line {line.number}: {error}")


@contextmanager
def on_line(line: Line, name_it: bool = True) -> Iterator[None]:
    try:
        yield
    except MCCError as error:
        raise (located(line, error) if name_it else error) from None
