"""Parsing literals of Python, JSON, NumPy and MATLAB. Nothing is evaluated.

One small grammar covers them all. `ast` and `json` would refuse NumPy's and MATLAB's spaces, and
would read 011 as a number or as an error.
"""

import re
from dataclasses import dataclass, field
from typing import TypeAlias

from mcc.errors import LimitError, MCCError, quoted

#: Values, brackets and other marks, apart from commas.
MAX_PARTS = 1_500_000
_MAX_DEPTH = 20


class Quoted(str):
    """A value that stood in quotes."""

    __slots__ = ()


@dataclass(slots=True)
class Group:
    """What stood in a pair of brackets. An item has a key if it came after : or =."""

    bracket: str
    items: list["Value"] = field(default_factory=list)
    keys: dict[int, "Value"] | None = None


Value: TypeAlias = str | Group

_CLOSER = {"[": "]", "{": "}", "": ""}
#: Calls that only hold their argument.
CALL = (
    r"(?:\w{1,20}\.){0,3}(?:(?:as)?array|matrix|tensor|Counter|(?:Ordered)?[dD]ict|dict_items|list"
    r"|tuple|(?:frozen)?set|mappingproxy|from_counts|Readout|DataFrame|Series|GF2?|c|logical"
    r"|u?int\d{0,2}|float\d{0,2}|str_)\(|defaultdict\(<class 'int'>"
)
_TOKEN = re.compile(
    r"[ \t,]*+(?:(?P<bare>[-+]?[0-9][\w.+-]*+(?![\^\\/]))"
    rf"|(?P<open>[\[({{]|{CALL})|(?P<close>[\])}}])|(?P<key>[:=])|(?P<row>;)|(?P<end>\n\s*+)"
    r"|[bru]?(?P<quoted>\"(?:[^\"\\\n]++|\\.)*+\"|'[^'\n]*+')|(?P<comment>[#%][^\n]*+)"
    r"|(?P<word>[\w.+…-]++)|(?P<other>.)|$)"
)


def parse(text: str, start: int = 0) -> Group:
    """Return the values and assignments of a text as one group."""
    stack, rows, lines = [Group("")], [list[int]()], list[int]()
    group = stack[0]
    for count, token in enumerate(_TOKEN.finditer(text, start)):
        if count > MAX_PARTS:
            raise LimitError(f"The literal is past the limit of {MAX_PARTS:,} parts.")
        kind = token.lastgroup
        if kind == "bare" or kind == "word":
            group.items.append(token[kind])
        elif kind == "quoted":
            group.items.append(Quoted(token[kind][1:-1]))
        elif kind == "open":
            if len(stack) > _MAX_DEPTH:
                raise LimitError(f"Brackets are nested past the limit of {_MAX_DEPTH}.")
            stack.append(group := Group(token[kind]))
            rows.append([])
            lines = []
        elif kind == "close" and token[kind] == _CLOSER.get(group.bracket, ")"):
            stack.pop()
            # Only MATLAB ends a row at a line end, and it does not nest.
            value = _closed(group, rows.pop(), lines if len(stack) == 1 else [])
            group, lines = stack[-1], []
            group.items.append(value)
        elif kind == "key" and group.items and len(group.items) not in (group.keys or ()):
            key = group.items.pop()
            group.keys = group.keys or {}
            group.keys[len(group.items)] = key
        elif kind == "row":
            rows[-1].append(len(group.items))
        elif kind == "end":
            if "," not in token[0] and len(stack) == 2:
                lines.append(len(group.items))
        elif kind not in (None, "comment"):
            number = text.count("\n", 0, token.end()) + 1
            raise MCCError(f"Line {number}: {quoted(token[kind or 0])} is out of place in a list.")
    if len(stack) > 1:
        raise MCCError(f"A {quoted(group.bracket)} is never closed. Is the text cut short?")
    return group


def _closed(group: Group, rows: list[int], lines: list[int]) -> Value:
    """Return the value of a finished group: the argument of a call, or the rows of a matrix."""
    items, keys = group.items, group.keys or {}
    if len(group.bracket) > 1 and items and 0 not in keys:
        options = {at: key for at, key in keys.items() if key in ("columns", "kind") and items[at:]}
        if options:
            named: dict[int, Value] = dict(enumerate(["data", *options.values()]))
            return Group("{", [items[0], *(items[at] for at in options)], named)
        if isinstance(items[0], Group) or len(items) == 1:
            return items[0]
    if keys or not (rows or lines) or any(isinstance(item, Group) for item in items):
        return group
    ends = sorted({*rows, *lines, len(items)} - {0})
    cut = [items[a:b] for a, b in zip([0, *ends], ends, strict=False)]
    # NumPy wraps a long vector over lines too, but then the last one is shorter.
    is_matrix = bool(rows) or (len(set(map(len, cut))) == 1 and len(cut[0]) > 1)
    if len(cut) > 1 and is_matrix and len(cut) < len(items):
        return Group(group.bracket, [Group("[", row) for row in cut])
    return group
