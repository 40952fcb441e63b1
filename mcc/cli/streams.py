"""The command's input and its two outputs, any of which may be closed or fail."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from mcc.errors import MCCError
from mcc.limits import MAX_FILE_BYTES


def read_file(file: str) -> bytes:
    """Return a file, or standard input for "-". One byte past the limit is enough to refuse it."""
    try:
        if file != "-":
            with Path(file).open("rb") as stream:
                return stream.read(MAX_FILE_BYTES + 1)
        if sys.stdin is None:
            raise MCCError("Cannot read standard input: it is closed.")
        return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        name = "standard input" if file == "-" else file
        raise MCCError(f"Cannot read {name}: {error.strerror}.") from None


def note(text: str) -> None:
    """Print on standard error. If that fails, there is nowhere left to say so."""
    if sys.stderr is not None:
        try:
            print(text, file=sys.stderr, flush=True)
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
