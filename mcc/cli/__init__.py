"""The `mcc` command. Results go to standard output, and everything else to standard error."""

import os
import sys
from collections.abc import Sequence

from mcc.cli.commands import run_app
from mcc.cli.parser import build_parser
from mcc.errors import MCCError

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    # Streamlit's options are not ours to parse, so they go through untouched.
    if arguments[:1] == ["app"] and arguments[1:] not in (["-h"], ["--help"]):
        return run_app(arguments[1:])
    options = build_parser().parse_args(arguments)
    try:
        for line in options.command(options):
            print(line)
        sys.stdout.flush()
    except MCCError as error:
        print(f"mcc {options.name}: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader has what it wanted. Python flushes again on exit, which must find no pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return _INTERRUPTED
    return 0
