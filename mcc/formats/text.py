"""From bytes in any ordinary encoding to clean, numbered lines."""

import codecs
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
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as .xlsx or CSV",
    b"%PDF-": "a PDF. Copy the data out of it",
    b"\x1f\x8b": "a gzip archive. Unpack it first",
    b"\x93NUMPY": "a NumPy .npy file. Write the array with numpy.savetxt",
    b"MATLAB 5.0 MAT": "a MATLAB .mat file. Write the matrix with writematrix",
    b"\x89HDF": "an HDF5 file. Export the table as CSV",
    b"\x01\xa1F\0i\0n\0n": "a Thermo .raw file. Export one spectrum as text or MGF",
    b"{\\rtf": "rich text. Save it as plain text",
}
_PLAIN = {
    **dict.fromkeys([0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000], " "),
    **dict.fromkeys([0xFEFF, *range(0x200B, 0x2010), 0x2060, 0xAD, 0x1A], ""),
    **dict.fromkeys(map(ord, "\r\u2028\u2029\x85\x0b\x0c"), "\n"),
    **dict(zip(map(ord, "“”„‘’−"), '"""\'\'-', strict=True)),
    **{wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)},
}
_NOT_PLAIN = re.compile(f"[{''.join(map(chr, _PLAIN))}]")
FILLED = re.compile(r"[^\s,;\"]")
#: Text is cut into lines this many characters at a time, as a reader may stop early.
_STRETCH = 20_000


class Line(NamedTuple):
    #: Counted from 1. It is 0 for a line that has no place to name, such as the only one.
    number: int
    text: str


def check_source(source: Source) -> None:
    if not isinstance(source, str | bytes):
        raise MCCError(f"Expected text or the bytes of a file, not {quoted(source)}.")
    at_most("The size of the input in bytes", len(source), MAX_FILE_BYTES)


def clean_text(source: Source) -> str:
    """Return the text with plain spaces, quotes and line ends."""
    check_source(source)
    text = source if isinstance(source, str) else _decode(source)
    if (at := text.find("\0")) >= 0:
        number = text.count("\n", 0, at) + 1
        raise MCCError(
            f"This is not a text file: line {number} has a NUL character. "
            "Export the data as CSV first."
        )
    text = text.replace("\r\n", "\n")
    return text.translate(_PLAIN) if _NOT_PLAIN.search(text) else text


def _decode(data: bytes) -> str:
    for mark, advice in _OTHER_FORMATS.items():
        if data.startswith(mark):
            raise MCCError(f"This is not a text file, but {advice}.")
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


def filled_lines(
    text: str, start: int = 0, end: int | None = None, filled: re.Pattern[str] = FILLED
) -> Iterator[Line]:
    """Yield the lines of a stretch of text that hold more than separators."""
    at_most("The number of lines", text.count("\n"), MAX_LINES)
    number = text.count("\n", 0, start) + 1
    end = len(text) if end is None else end
    while start < end:
        stop = text.find("\n", min(start + _STRETCH, end), end)
        rows = text[start : end if stop < 0 else stop].split("\n")
        for at, row in enumerate(rows, number):
            if row[:1].isdigit() or filled.search(row):
                yield Line(at, row.rstrip(" "))
        start, number = end if stop < 0 else stop + 1, number + len(rows)


@contextmanager
def on_success(note: Note | None) -> Iterator[Note]:
    """Collect notes, and pass each on once if the reading succeeds."""
    notes: list[str] = []
    yield notes.append
    if note:
        for sentence in dict.fromkeys(notes):
            note(sentence)


def located(line: Line, error: MCCError | str) -> MCCError:
    """Return a refusal with its line named."""
    kind = MCCError if isinstance(error, str) else type(error)
    return kind(f"Line {line.number}: {error}" if line.number else str(error))


def skipped_title(line: Line) -> str:
    text = quoted(line.text.strip(" \t,;"))
    return f"Skipped {f'line {line.number}, {text},' if line.number else text} as a title."


def listing(names: list[str], last: str = "and") -> str:
    """Return a few names for a sentence.

    >>> listing(["a", "b", "c"], "or")
    "'a', 'b' or 'c'"
    """
    shown = [quoted(name) for name in names[:6]]
    if len(names) > 6:
        shown.append(f"{len(names) - 6:,} more")
    return f" {last} ".join(filter(None, (", ".join(shown[:-1]), shown[-1])))
