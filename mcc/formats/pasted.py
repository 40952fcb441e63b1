"""Getting back the rows of a table whose line breaks a one-line field turned into spaces."""

import re
from itertools import takewhile

from mcc.formats.cells import counts_up, separator_of
from mcc.formats.tables import Subject

#: No field holds more, so a longer line is taken as it stands.
_MAX_CHARACTERS = 1_000_000
_MAX_COLUMNS = 100
_WORD = re.compile(r"[^\W\d_]")
# Lists and formulas, whose spaces never stand for line breaks.
_NO_TABLE = re.compile(r"[{\[^:²³¹⁰-⁹]|=(?!\")")
# Libraries of spectra put all peaks on a line, as "246.1:900 375.2:700" or "246.1 900; 375.2 700".
_NUMBER = r"[0-9]++(?:\.[0-9]++)?+(?:[eE][+-]?[0-9]++)?+"
_PAIR = rf"({_NUMBER})[:, \t]++({_NUMBER})"
_PAIRS = re.compile(
    rf"(?:{_NUMBER}: ?{_NUMBER}(?:[,;]? +|[,;]|$))++|(?:{_NUMBER}[ \t]{_NUMBER}(?: ?; *|$))++"
    # With no point and no space, 246,13;900,5 is one peak with decimal commas.
    rf"|(?=.*(?:\.|, ))(?:{_NUMBER}, *{_NUMBER}(?: ?; *|$))++"
    rf"|(?=.*(?:\.|, ))(?:{_NUMBER} {_NUMBER}(?:, *|$)){{2,}}+"
)


def unfold(text: str, subject: Subject) -> list[str]:
    """Return the lines that this one was made from, or just itself."""
    text = text.strip(" \n")
    if len(text) > _MAX_CHARACTERS:
        return [text]
    if subject.decimal_commas and _PAIRS.fullmatch(text):
        return [" ".join(pair) for pair in re.findall(_PAIR, text)]
    if " " not in text:
        return [text]
    if text.startswith("|") and re.search(r"\| ?:?-+:? ?\|", text):
        return re.split(r"(?<=\|) (?=\|)", text)
    if _NO_TABLE.search(text):
        return [text]
    separator = separator_of(text)
    if separator == " ":
        return _under_words(text.split(), subject)
    return _between_separators(text, separator, subject) or [text]


def _between_separators(text: str, separator: str, subject: Subject) -> list[str] | None:
    """In a table of k columns, every (k − 1)th field ends one row and starts the next."""
    fields = text.split(separator)
    is_loose = all(field.startswith(" ") for field in fields[1:])
    if is_loose:
        fields = [field[1:] if at else field for at, field in enumerate(fields)]
    for step in range(1, min(len(fields) // 2, _MAX_COLUMNS) + 1):
        breaks = range(step, len(fields) - 1, step)
        if (len(fields) - 1) % step or not breaks or not all(" " in fields[at] for at in breaks):
            continue
        for at in breaks:
            fields[at] = "\n".join(fields[at].rsplit(" ", 1))
        header, *rows = separator.join(fields).split("\n")
        has_header = bool(_WORD.search(header)) and not subject.is_data(header, rows[-1])
        # Without a header, 100,25 5,0 may be two numbers with decimal commas.
        is_clear = not (subject.decimal_commas and separator == "," and "." not in text)
        is_bare = is_clear and not is_loose and not any(" " in row for row in (header, *rows))
        return [header, *rows] if has_header or is_bare else None
    return None


def _under_words(tokens: list[str], subject: Subject) -> list[str]:
    """Leading words are a title, then as many names of columns as the subject knows."""

    def is_word(token: str) -> bool:
        return subject.knows(token) or not subject.is_data(token, tokens[-1])

    words = list(takewhile(is_word, tokens[: min(_MAX_COLUMNS, len(tokens) - 1)]))
    values = tokens[len(words) :]
    if not any(map(_WORD.search, words)):
        return [" ".join(tokens)]
    names = list(takewhile(subject.knows, reversed(words)))[::-1]
    if not subject.is_header(names):
        # Names that are not known may still head columns, of which the first numbers the rows.
        names = words if len(words) > 1 and _is_numbered(values, len(words)) else []
    if not names:
        return [" ".join(words), " ".join(values)]
    title = " ".join(words[: -len(names)])
    width = len(names)
    if values[0] == "0" and _is_numbered(values, width + 1):
        width += 1
    rows = [" ".join(values[at : at + width]) for at in range(0, len(values), width)]
    return [*filter(None, [title]), " ".join(names), *rows]


def _is_numbered(values: list[str], width: int) -> bool:
    """Single digits throughout could count up by chance."""
    fits = len(values) % width == 0 and len(values) > width
    is_chance = len(values) < 3 * width and all(len(value) == 1 for value in values)
    return fits and not is_chance and counts_up(values[::width])
