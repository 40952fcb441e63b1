"""Reading messages, as numbers or as characters."""

import re

from mcc.errors import MCCError, quoted
from mcc.formats.cells import GLANCE, cell_at
from mcc.formats.lists import Row, listed, without_labels
from mcc.formats.sources import read
from mcc.formats.tables import Subject, Table, is_label
from mcc.formats.text import Note, Source, located, skipped_title
from mcc.limits import MAX_STRINGS, at_most

_NUMBER = re.compile(r"[0-9]{1,80}|0[xX][0-9a-fA-F]{1,80}|0[bB][01]{1,80}")
_GROUPED = re.compile(r"(?<!\w)(?<!\w,)[1-9][0-9]{0,2}(?:(?:,[0-9]{3}){1,9}|(?: 000){1,9})(?!,?\w)")

_MESSAGES = Subject(
    names={"message": (r"messages?|msgs?", r"values?|numbers?")},
    headers=[{"message"}],
    # Only a header may be skipped: any other word could be a message that was meant as text.
    is_data=lambda text, _: bool(re.search("[0-9]", text)) or not re.search(r"\w[ ,;\t]+\w", text),
)


def read_messages(source: Source, *, note: Note | None = None) -> tuple[int, ...]:
    """Read whole numbers in decimal, or with 0x or 0b in front.

    >>> read_messages("77, 0x43")
    (77, 67)
    """
    return read(source, _MESSAGES, _interpret, note)


def _interpret(table: Table, note: Note) -> tuple[int, ...]:
    rows = listed(table, "messages")
    if len(table.names) > 1 and not table.may_be_title(_MESSAGES):
        rows = _column(table, rows, note)
    else:
        if not all(map(_MESSAGES.knows, table.names)):
            note(skipped_title(table.header))
        if table.shape == "text":
            _check_thousands(rows, note)
        rows = without_labels(rows, lambda tokens: all(map(_NUMBER.fullmatch, tokens)), note)
    at_most("The number of messages", sum(len(tokens) for _, tokens in rows), MAX_STRINGS)
    if not rows:
        raise MCCError("There are no messages. Give at least one, such as 77.")
    for line, tokens in rows:
        for token in tokens:
            if not _NUMBER.fullmatch(token):
                problem = "is not a message: that is a whole number, 0 or more."
                raise located(line, f"{quoted(token)} {problem}")
    return tuple(int(x, 10 if x.isdigit() else 0) for _, tokens in rows for x in tokens)


def _column(table: Table, rows: list[Row], note: Note) -> list[Row]:
    column = table.column(_MESSAGES, "message")
    if column is None:
        rest = [at for at, name in enumerate(table.names) if not is_label(name)]
        if len(rest) != 1:
            raise table.undecided("message", rest or range(len(table.names)))
        column = rest[0]
    for line, cells in rows:
        if any(cells[len(table.names) :]):
            raise located(line, f"There are {len(cells)} cells, but {len(table.names)} names.")
    table.report({"message": column}, note)
    return [(line, [cell_at(cells, column)]) for line, cells in rows]


def _check_thousands(rows: list[Row], note: Note) -> None:
    """77,100 is a usual list. 1,000 is not, as nobody writes the message 0 as 000."""
    example = None
    for line, _ in rows:
        for group in _GROUPED.finditer(line.text):
            whole, apart = re.sub("[, ]", "", group[0]), re.split("[, ]", group[0])
            if any(part.startswith("0") for part in apart) or f'"{group[0]}"' in line.text[:GLANCE]:
                several = ", ".join(str(int(part)) for part in apart)
                raise located(
                    line, f"{quoted(group[0])} has two readings. Write {whole}, or {several}."
                )
            example = (
                example or f"Read {quoted(group[0])} as {len(apart)} messages, not as {whole}."
            )
    if example:
        note(example)


def messages_from_characters(text: str, m: int) -> tuple[int, ...]:
    """Return each character's Unicode number as one message."""
    if not text:
        raise MCCError("There are no messages. Type at least one character.")
    for character in text:
        if ord(character) >= 2**m:
            raise MCCError(
                f"{quoted(character)} is number {ord(character)}, which needs "
                f"m ≥ {ord(character).bit_length()}, but m is {m}."
            )
    return tuple(map(ord, text))


def as_character(message: int) -> str | None:
    """Return the printable character with this number, if there is one."""
    return chr(message) if message <= 0x10FFFF and chr(message).isprintable() else None
