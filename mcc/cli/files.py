"""The files that a command reads and writes."""

import os
import shutil
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from mcc.cli.streams import note
from mcc.errors import LimitError, MCCError, quoted
from mcc.limits import MAX_FILE_BYTES

_Read = TypeVar("_Read")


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


def read_as(
    file: str, reader: Callable[..., _Read], is_other_kind: Callable[[bytes], object], hint: str
) -> _Read:
    """Read a file. If that fails and it is of another kind, add the hint to the refusal."""
    data = read_file(file)
    try:
        return reader(data, note=note)
    except LimitError:
        raise
    except MCCError as error:
        needs_hint = False
        with suppress(MCCError):
            needs_hint = bool(is_other_kind(data))
        raise MCCError(f"{error} {hint}") if needs_hint else error from None


def write_file(file: str, data: bytes) -> None:
    """Write all of a file, or else leave what was there."""
    if not file or file.endswith(("/", os.sep)):
        raise MCCError(f"Cannot write {quoted(file)}: it lacks the name of a file.")
    try:
        path = Path(file)
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or a pipe must not be replaced.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise MCCError(f"Cannot write {file}: {error.strerror}.") from None


def _replace(path: Path, data: bytes) -> None:
    if path.exists():
        path.open("ab").close()  # Renaming alone would overwrite a read-only file.
    draft = path.with_name(f".mcc-{os.urandom(8).hex()}")
    try:
        draft.write_bytes(data)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
