"""Columns of numbers, and what their points and commas mean: 1,234 may be a fraction or not."""

import re
from array import array
from collections.abc import Sequence

from mcc.errors import quoted
from mcc.formats.numbers import GROUPED, read_number
from mcc.formats.text import Line, Note, located

# Each is searched for in the cells, with a line break before and after every one.
_PLAIN = re.compile(r"[0-9.,eE+\n-]*")
_EITHER = r"[1-9][0-9]{0,2}[%s][0-9]{3}\n"
_UNCLEAR = {mark: re.compile(r"\n" + _EITHER % mark) for mark in ".,"}
_CLEAR = {mark: re.compile(rf"\n(?!{_EITHER % mark})[0-9+-]*+[{mark}]") for mark in ".,"}
_WHOLE = re.compile(r"\n[1-9][0-9]{0,2}\n")
_UNGROUPED = re.compile(r"\n[0-9]{4}")
_NAMES = {",": "comma", ".": "point"}


class NumberColumn:
    """Reads a lone mark as a decimal mark, and keeps the evidence on whether it is one."""

    def __init__(self) -> None:
        self.values = array("d")
        #: The marks that some cell shows to be decimal, as 0,5 does, or to group, as 1,000,000.
        self.decimal: set[str] = set()
        self.grouping: set[str] = set()
        #: For each mark, the first cell in which it could do either.
        self.unclear: dict[str, tuple[Line, str]] = {}
        #: Whether a number is bare and under 1000, and whether one is bare past it.
        self.has_whole = self.has_ungrouped = False

    def extend(self, cells: Sequence[str], lines: Sequence[Line]) -> None:
        text = "\n".join(["", *cells, ""])
        try:
            if not _PLAIN.fullmatch(text):
                raise ValueError
            values = list(map(float, text[1:-1].replace(",", ".").split("\n")))
        except ValueError:
            values = list(map(read_number, cells))
            text = "\n".join(["", *map(self._without_groups, cells), ""])
        self.values.extend(values)
        for mark in (mark for mark in ".," if mark in text):
            if mark not in self.decimal and _CLEAR[mark].search(text):
                self.decimal.add(mark)
            if mark not in self.unclear and (found := _UNCLEAR[mark].search(text)):
                self.unclear[mark] = lines[text.count("\n", 0, found.start())], found[0].strip()
        self.has_whole = self.has_whole or bool(_WHOLE.search(text))
        self.has_ungrouped = self.has_ungrouped or bool(_UNGROUPED.search(text))

    def _without_groups(self, cell: str) -> str:
        grouped = GROUPED.fullmatch(cell)
        if not grouped or (grouped[1] in ".," and sum(map(cell.count, ".,")) == 1):
            return cell
        self.grouping.add(grouped[1])
        return cell.replace(grouped[1], "")


def check_marks(columns: Sequence[NumberColumn], points_may_group: bool, note: Note) -> None:
    """Refuse a lone mark that is as likely to separate thousands, and note one that could."""
    decimal = {mark for column in columns for mark in column.decimal}
    grouping = {mark for column in columns for mark in column.grouping}
    used = decimal.union(*(column.unclear for column in columns))
    for mark in sorted(_NAMES, key=decimal.__contains__):  # the likelier culprit first
        name, unsure = _NAMES[mark], [column for column in columns if mark in column.unclear]
        if not unsure:
            continue
        line, cell = unsure[-1].unclear[mark]
        # These are left if no cell of their own settles it, as 0,5 or 1500 would.
        unsettled = [x for x in unsure if mark not in x.decimal and not x.has_ungrouped]
        # With three decimals throughout, 900 would have been written as 900,000.
        mixed = [column for column in unsettled if column.has_whole]
        is_open = mark not in decimal and unsettled == unsure
        if len(used) > 1:
            cause = "the file uses both points and commas"
        elif mark in grouping:
            cause = f"the {name} separates thousands elsewhere in the file"
        elif mark == "," and is_open and mixed == unsure:
            cause = "the comma may be a decimal mark or separate thousands"
        else:
            is_odd_point = points_may_group and is_open and mixed == unsure
            if is_odd_point or (mark == "," and (is_open or mixed)):
                note(f"Read the {name} in {quoted(cell)} as a decimal mark, not as thousands.")
            continue
        advice = "Save it with decimal points, and without thousands separators."
        raise located(line, f"{quoted(cell)} has two readings, as {cause}. {advice}")
