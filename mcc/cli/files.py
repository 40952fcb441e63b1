"""The files that a command reads and writes."""

import os
import shutil
import sys
from pathlib import Path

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


def write_file(file: str, data: bytes) -> None:
    """Write all of a file, or else leave what was there."""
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
