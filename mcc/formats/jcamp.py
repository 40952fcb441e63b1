"""What JCAMP-DX says about a table: which block it is in, and how its numbers are scaled."""

import re

from mcc.errors import MCCError, quoted
from mcc.formats.numbers import is_number, read_number
from mcc.formats.tables import Facts
from mcc.formats.text import Note

AS_PAIRS = "Export it as a table of pairs, (XY..XY), or as two columns of text."
#: The end of a line whose value goes on in the next.
RUNS_ON = re.compile(r"(?<=[=,]) *+(?:\$\$[^\n]{0,200}+)?\n(?= *+[0-9A-Z.])")

_PAIRS = re.compile(r"\(?([A-Z])([A-Z])(?:\.+\1\2)?\)?(?:,.*)?")
_NO_MASS = re.compile(r"1/CM|(?:NANO|MICRO)METERS|SECONDS|MINUTES|HZ|PPM")
#: The labels of an NTUPLES block that hold for each of its pages.
_SHARED = {"TITLE", "SYMBOL", "FACTOR", "UNITS", "XFACTOR", "YFACTOR", "XUNITS"}


def plain_label(label: str) -> str:
    """Return a label as the standard compares them.

    >>> plain_label("x_factor"), plain_label("PEAK TABLE")
    ('XFACTOR', 'PEAKTABLE')
    """
    return re.sub("[ _/-]", "", label).upper()


def with_shared(own: Facts, earlier: Facts) -> Facts:
    """Return a table's labels. A title starts a block; without one, it is a further page."""
    labels = [plain_label(label) for label, _ in own]
    if "TITLE" in labels:
        return own[len(labels) - 1 - labels[::-1].index("TITLE") :]
    kept = {plain_label(label): value for label, value in earlier}
    return [(label, x) for label, x in kept.items() if label in _SHARED - set(labels)] + own


def factors(start: str, facts: Facts, note: Note) -> tuple[float, float]:
    """Return what to multiply m/z and intensity by, for the table that this line starts."""
    form = "".join(start.partition("=")[2].partition("$$")[0].upper().split())
    pair = _PAIRS.fullmatch(form or "XY")
    if not pair or pair[1] == "Y":
        raise MCCError(f"This JCAMP-DX file has {quoted(start)}, which is not read. {AS_PAIRS}")
    unit = _of_variable(facts, "UNITS", pair[1], "XUNITS")
    if _NO_MASS.fullmatch(unit.upper()):
        raise MCCError(f"This is no mass spectrum: its x is in {quoted(unit)}, not m/z.")
    found = []
    for name, symbol, label in (("m/z", pair[1], "XFACTOR"), ("intensity", pair[2], "YFACTOR")):
        text = _of_variable(facts, "FACTOR", symbol, label) or "1"
        if not is_number(text) or not 0 < read_number(text) < 1e30:
            raise MCCError(f"The file's factor for {name}, {quoted(text)}, is no positive number.")
        if (factor := read_number(text)) != 1:
            note(f"Multiplied {name} by the file's factor, {factor:g}.")
        found.append(factor)
    return found[0], found[1]


def _of_variable(facts: Facts, listed: str, symbol: str, single: str) -> str:
    """Return a variable's value, from its own label or from a list in the order of ##SYMBOL."""
    symbols = _list(next(iter(_values(facts, "SYMBOL")), "X, Y").upper())
    found = _values(facts, single)
    for text in _values(facts, listed):
        values = _list(text)
        if symbol in symbols[: len(values)] and len(values) <= len(symbols):
            found.append(values[symbols.index(symbol)])
        elif listed == "FACTOR":
            raise MCCError(
                f"##FACTOR is {quoted(text)}, but should have one number for each variable "
                f"that ##SYMBOL names, among them {quoted(symbol)}."
            )
    if len({read_number(x) if is_number(x) else x for x in found if x}) > 1 and listed == "FACTOR":
        raise MCCError(f"The file gives {symbol} more than one factor: {quoted(', '.join(found))}.")
    return next(filter(None, found), "")


def _values(facts: Facts, label: str) -> list[str]:
    return [value.partition("$$")[0].strip() for name, value in facts if plain_label(name) == label]


def _list(text: str) -> list[str]:
    return [value.strip() for value in text.removesuffix(",").split(",")]
