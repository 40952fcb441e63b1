"""The `mcc` command. Results go to standard output, and everything else to standard error."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import redirect_stdout
from io import StringIO

from mcc.cli.commands import run_app
from mcc.cli.parser import parse
from mcc.cli.streams import note, write_lines
from mcc.errors import MCCError

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    # Streamlit's options are not ours to parse, so they go through untouched.
    if arguments[:1] == ["app"] and arguments[1:] not in (["-h"], ["--help"]):
        return run_app(arguments[1:])
    name = "mcc"
    try:
        options = _parse(arguments)
        name = f"mcc {options.name}"
        write_lines(options.command(options))
    except MCCError as error:
        note(f"{name}: {error}")
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    return 0


def _parse(arguments: list[str]) -> Namespace:
    """argparse hides a failure to print the help or the version, so they are printed here."""
    printed = StringIO()
    try:
        with redirect_stdout(printed):
            return parse(arguments)
    finally:
        write_lines(printed.getvalue().splitlines())
