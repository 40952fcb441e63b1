"""How the visitors' runs, which are threads, share one interpreter.

Runs that overlap spend about as long on handing the interpreter over as on their work, so a crowd
never clears. They start in turn instead, and a long run holds up the next for a moment only.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Lock
from time import monotonic


class _Turn:
    def __init__(self) -> None:
        self.begun, self.ended = Event(), Event()
        self.due = 0.0


class Turns:
    """A queue in which each starts when the one before has ended, or has had `seconds`."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._last: _Turn | None = None
        self._joining = Lock()

    @contextmanager
    def take(self) -> Iterator[None]:
        turn = _Turn()
        with self._joining:
            before, self._last = self._last, turn
        try:
            if before:
                before.begun.wait()
                before.ended.wait(before.due - monotonic())
            turn.due = monotonic() + self._seconds
            turn.begun.set()
            yield
        finally:
            turn.begun.set()
            turn.ended.set()
