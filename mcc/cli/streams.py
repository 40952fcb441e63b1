"""The command's two outputs, either of which may be closed or fail."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from mcc.errors import MCCError


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def note(text: str, end: str = "\n") -> None:
    """Print on standard error. If that fails, there is nowhere left to say so."""
    if sys.stderr is not None:
        try:
            print(text, end=end, file=sys.stderr, flush=True)
        except OSError:
            _discard(sys.stderr)


def write_lines(lines: Iterable[str]) -> None:
    """Print results. A reader that has left the pipe has what it wanted, which is no failure."""
    with suppress(BrokenPipeError):
        for line in lines:
            with _writing() as output:
                print(line, file=output)
        if sys.stdout is not None:
            with _writing() as output:
                output.flush()


def write_bytes(data: bytes) -> None:
    """Print a file's bytes as they are, whatever the locale's encoding and line ends."""
    with suppress(BrokenPipeError), _writing() as output:
        rest = memoryview(data)
        while rest:  # An unbuffered stream may take only a part.
            rest = rest[output.buffer.write(rest) :]
        output.flush()


@contextmanager
def _writing() -> Iterator[TextIO]:
    if sys.stdout is None:
        raise MCCError("Cannot write the output: standard output is closed.")
    try:
        yield sys.stdout
    except OSError as error:
        _discard(sys.stdout)
        if isinstance(error, BrokenPipeError):
            raise
        raise MCCError(f"Cannot write the output: {error.strerror}.") from None


def _discard(stream: TextIO) -> None:
    """Python flushes again on exit, which must not fail a second time."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
