"""The tables in a literal: vectors, matrices, records, and named columns."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice, pairwise

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.cells import GLANCE, OPENING
from mcc.formats.delimited import report_titles
from mcc.formats.literals import CALL, Group, Quoted, Value, parse
from mcc.formats.tables import Facts, Shape, Sheet, Subject, Table
from mcc.formats.text import Line, Note, filled_lines, listing

_PROMPT = r"(?:(?:Out\[\d+\]:|>>>?) *)?"
_NAME = r"(?P<name>(?:[^\W\d][\w.]{0,40} *(?:=|<-)\s*)?)"
_START = re.compile(rf" *{_PROMPT}{_NAME}(?P<value>[\[({{]|{CALL})")
# Text that starts so is a literal or a mistake. A flat list could be the paper's notation.
_NESTED = re.compile(rf"{CALL}|[\[({{]\s*[\[({{]|\{{\s*[\"'][^\n\"']*[\"'] *:")
_BRACKETED_WORDS = re.compile(r" *[\[(](?!True|False)[A-Za-z ]+[\])]")
_NOTATION = re.compile(r"[0-9] ?[\^²³¹⁰-⁹]")
_NUMERIC = re.compile(r"[(\[]?[0-9]")


def literal_sheets(text: str, subject: Subject, note: Note) -> Iterator[Sheet] | None:
    """Return the tables of a text, or None if it is not a literal."""
    opening = [Line(n, line[:GLANCE]) for n, line in islice(filled_lines(text), OPENING)]
    at = next((i for i, line in enumerate(opening) if _starts_literal(line.text)), None)
    if at is None:
        return None
    at -= at > 0 and opening[at - 1].text.endswith("=")
    titles = opening[:at]
    if any(subject.is_data(x.text, "") and x.text[0] not in "#%" for x in titles):
        return None
    start = _START.match(text, _offset(text, opening[at].number))
    if start is None:
        return None
    is_nested = bool(_NESTED.match(text, start.start("value")))
    if _NOTATION.search(text) and not re.search("[\"']", text):
        return None
    try:
        top = parse(text, start.start("name" if "=" in start[0] else "value"))
    except MCCError as error:
        if is_nested or (isinstance(error, LimitError) and start["value"] != "{"):
            raise
        return None
    loose = [x for i, x in enumerate(top.items) if isinstance(x, str) and i not in (top.keys or ())]
    if loose and is_nested:
        raise MCCError(f"{quoted(loose[0])} stands outside the brackets.")
    groups = [item for item in top.items if isinstance(item, Group)]
    if loose or all(x.bracket == "{" and _is_flat(x) for x in groups):
        return None
    report_titles(titles, note)
    if top.keys and len(top.keys) < len(top.items):
        top.keys = None
    facts = [("", title.text) for title in titles]
    return _sheets(top.items[0] if len(top.items) == 1 else top, "", facts, subject)


def _starts_literal(text: str) -> bool:
    return bool(_START.match(text)) and not _BRACKETED_WORDS.match(text)


def _offset(text: str, line_number: int) -> int:
    return len(text) - len(text.split("\n", line_number - 1)[-1])


def _is_flat(value: Value) -> bool:
    return (
        isinstance(value, Group) and not value.keys and all(isinstance(x, str) for x in value.items)
    )


def _leaves(value: Value) -> list[str]:
    if isinstance(value, str):
        return [value]
    return [
        leaf
        for item in value.items
        for leaf in ([item] if isinstance(item, str) else _leaves(item))
    ]


def _cell(value: Value) -> str:
    return value if isinstance(value, str) else " ".join(_leaves(value))


def _fields(group: Group) -> dict[str, Value]:
    keys = group.keys or {}
    if list(keys) != list(range(len(group.items))):
        raise MCCError("In a mapping, every value needs a key and every key a value.")
    fields = {_cell(keys[at]): item for at, item in enumerate(group.items)}
    if len(fields) < len(keys):
        names = sorted(map(_cell, keys.values()))
        twice = next(name for name, after in pairwise(names) if name == after)
        raise MCCError(f"The name {quoted(twice)} is given twice.")
    return fields


def _sheets(value: Value, name: str, facts: Facts, subject: Subject) -> Iterator[Sheet]:
    def sheet(names: list[str], rows: Iterator[list[str]], shape: Shape = "matrix") -> Sheet:
        return Sheet(name, partial(_table, names, rows, shape, facts))

    if isinstance(value, str) or _is_flat(value):
        leaves = _leaves(value)
        is_quoted = any(isinstance(leaf, Quoted) for leaf in leaves)
        yield sheet([], iter([leaves]), "list" if is_quoted else "vector")
    elif value.keys and _is_keyed_by_data(value):
        pairs = zip(value.keys.values(), _fields(value).values(), strict=True)
        names = ["key", "value"] if isinstance(value.keys[0], str) else []
        yield sheet(names, (_leaves(key) + _leaves(item) for key, item in pairs))
    elif value.keys:
        yield from _named_sheets(_fields(value), name, facts, subject)
    elif any(map(_is_document, value.items)):
        for number, item in enumerate(value.items, 1):
            yield from _sheets(item, f"{name} {number}".strip(), facts, subject)
    elif all(isinstance(item, Group) and item.keys for item in value.items):
        names = list(_fields(value.items[0])) if isinstance(value.items[0], Group) else []
        yield sheet(names, (_record(item, names) for item in value.items))
    else:
        rows = map(_leaves, value.items)
        has_header = subject.is_header(_leaves(value.items[0])[:GLANCE])
        yield sheet(next(rows) if has_header else [], rows)


def _is_keyed_by_data(group: Group) -> bool:
    keys = (group.keys or {}).values()
    return all(_NUMERIC.match(_cell(key)) for key in keys) and not any(
        isinstance(item, Group) and not _is_flat(item) for item in group.items
    )


def _is_document(value: Value) -> bool:
    """Tell whether an item holds a table of its own, and so is more than a row."""
    if isinstance(value, str):
        return False
    inner = [item for item in value.items if isinstance(item, Group)]
    return len(inner) > 1 or (len(inner) == len(value.items) == 1) or not all(map(_is_flat, inner))


def _record(value: Value, names: list[str]) -> list[str]:
    fields = _fields(value) if isinstance(value, Group) else {}
    if odd := fields.keys() ^ set(names):
        raise MCCError(f"Only some of the records have {listing(sorted(odd))}.")
    return [_cell(fields[name]) for name in names]


def _named_sheets(
    fields: dict[str, Value], name: str, facts: Facts, subject: Subject
) -> Iterator[Sheet]:
    """Yield the tables in a mapping from names. Its single values are facts about them."""
    groups = {key: item for key, item in fields.items() if isinstance(item, Group)}
    singles = [(key, item) for key, item in fields.items() if isinstance(item, str)]
    if not groups:
        row = [item for _, item in singles]
        yield Sheet(name, partial(_table, list(fields), iter([row]), "matrix", facts))
        return
    facts = facts + singles
    if {"columns", "data"} <= groups.keys() and not groups["data"].keys:
        rows = map(_leaves, groups["data"].items)
        yield Sheet(name, partial(_table, _leaves(groups["columns"]), rows, "matrix", facts))
        return
    lists = {k: x for k, x in groups.items() if _is_flat(x) or (x.keys and _is_keyed_by_data(x))}
    named = {key: len(x.items) for key, x in lists.items() if subject.knows(key)}
    if subject.is_header(list(named)) and (len(lists) > 1 or any(x.keys for x in lists.values())):
        if len(set(named.values())) > 1:
            raise MCCError(f"The lists {listing(list(named))} differ in length.")
        columns = {key: x for key, x in lists.items() if len(x.items) in named.values()}
        facts += [(key, _cell(x)) for key, x in groups.items() if key not in columns]
        across = zip(*(x.items for x in columns.values()), strict=True)
        cells = (list(map(_cell, row)) for row in across)
        yield Sheet(name, partial(_table, list(columns), cells, "matrix", facts))
    elif len(groups) > 1 and not name and _are_rows(list(groups.values())):
        yield Sheet(name, partial(_stacked, groups, facts))
    else:
        details = {k: x for k, x in groups.items() if x.keys and not _is_keyed_by_data(x)}
        details = {k: x for k, x in details.items() if all(isinstance(i, str) for i in x.items)}
        if len(details) == len(groups) or any(subject.is_header([key]) for key in details):
            details = {}
        facts += [(k, _cell(v)) for x in details.values() for k, v in _fields(x).items()]
        for key in [key for key in groups if key not in details]:
            yield from _sheets(groups[key], f"{name} {key}".strip(), facts, subject)


def _are_rows(groups: list[Group]) -> bool:
    """Lists of data under names of their own, such as s1 and s2, belong together."""
    return all(_is_flat(x) and x.items and _NUMERIC.match(_cell(x.items[0])) for x in groups)


def _stacked(lists: dict[str, Group], facts: Facts, note: Note) -> Table:
    note(f"Read {listing(list(lists))} together, each as a row.")
    return _table([], map(_leaves, lists.values()), "matrix", facts, note)


def _table(
    names: list[str], rows: Iterator[list[str]], shape: Shape, facts: Facts, note: Note
) -> Table:
    # A flat list keeps its commas, which tell the paper's notation where a fragment ends.
    separator = "\t" if shape == "matrix" else ","
    lines = [Line(0, text) for row in rows if (text := separator.join(row))]
    if unused := [key for key, _ in facts if key not in ("", "kind")]:
        note(f"Left {listing(unused)} out of the table.")
    return Table(lines, lines[:OPENING], separator, names, shape=shape, facts=facts)
