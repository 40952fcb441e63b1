"""Building a code, with a report on standard error if that takes long."""

import sys

from mcc.cli.streams import is_terminal, note
from mcc.codec.interface import MixtureCode
from mcc.greedy.building import Progress
from mcc.schemes import code_for

#: A greedy build visits about 2^(h·m) mixtures. Fewer than 2^20 take no time worth a report.
_LONG_BUILD = 20


def build_code(scheme: str, h: int, m: int) -> MixtureCode:
    report = _Report()
    try:
        return code_for(scheme, h, m, report.show if h * m >= _LONG_BUILD else None)
    finally:
        report.clear()


class _Report:
    """One line that is rewritten on a terminal, and a line for each length tried in a log."""

    def __init__(self) -> None:
        self._length = 0
        self._width = 0

    def show(self, progress: Progress) -> None:
        text = f"Building the greedy code. {progress}"
        if is_terminal(sys.stderr):
            self._width = max(self._width, len(text))
            note(text.ljust(self._width), end="\r")
        elif progress.length != self._length:
            note(f"Building the greedy code: trying length {progress.length}.")
        self._length = progress.length

    def clear(self) -> None:
        if self._width:
            note(" " * self._width, end="\r")
