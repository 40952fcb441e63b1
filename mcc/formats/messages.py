"""Reading messages, as numbers or as characters."""

import re
from itertools import islice

from mcc.errors import MCCError, quoted
from mcc.formats.text import Note, Source, clean_text
from mcc.limits import MAX_STRINGS, at_most

_TOKEN = re.compile(r"[^\s,;{}\[\]()\"']+")
_NUMBER = re.compile(r"[0-9]{1,80}|0[xX][0-9a-fA-F]{1,80}|0[bB][01]{1,80}")


def read_messages(source: Source, *, note: Note | None = None) -> tuple[int, ...]:
    """Read whole numbers in decimal, or with 0x or 0b in front.

    >>> read_messages("77, 0x43")
    (77, 67)
    """
    tokens = [m.group() for m in islice(_TOKEN.finditer(clean_text(source)), MAX_STRINGS + 1)]
    at_most("The number of messages", len(tokens), MAX_STRINGS)
    if not tokens:
        raise MCCError("There are no messages. Give at least one, such as 77.")
    for token in tokens:
        if not _NUMBER.fullmatch(token):
            raise MCCError(f"{quoted(token)} is not a message: that is a whole number, 0 or more.")
    return tuple(int(token, 10 if token.isdigit() else 0) for token in tokens)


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
