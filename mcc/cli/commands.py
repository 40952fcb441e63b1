"""The commands beside the codes. Each yields its output, and imports only what it needs."""

import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence

import mcc
from mcc.cli.files import read_file, write_file
from mcc.cli.streams import is_terminal, note, write_bytes
from mcc.errors import MCCError
from mcc.formats.messages import read_messages
from mcc.location import APP_FOLDER
from mcc.model.compositions import Kind


def run_app(options: list[str]) -> int:
    from streamlit.web.cli import main as streamlit

    streamlit(["run", str(APP_FOLDER / "app.py"), *options], prog_name="streamlit")
    return 0


def lesson(options: Namespace) -> list[str]:
    if options.output is None and is_terminal(sys.stdout):
        raise MCCError("The lesson is an HTML file. Name one with -o lesson.html, or redirect it.")
    from mcc.lesson.chapters import DEFAULT_MESSAGES
    from mcc.lesson.export import lesson_file

    messages: tuple[int, ...] = DEFAULT_MESSAGES
    if options.messages:
        messages = read_messages(" ".join(options.messages), note=note)
    page = lesson_file(messages).encode("utf-8")
    if options.output in (None, "-"):
        write_bytes(page)
    else:
        write_file(options.output, page)
        note(f"Wrote {options.output} ({len(page) / 1e6:.1f} MB). Open it in a browser.")
    return []


def reconstruct(options: Namespace) -> Iterator[str]:
    if options.limit is not None and options.limit < 0:
        raise MCCError(f"--limit must be 0 or more, not {options.limit}.")
    kind: Kind = "prefix" if options.prefix else "full"
    observed = mcc.read_readout(read_file(options.file), kind, note=note)
    shown = 0
    for mixture in mcc.reconstruct(observed):
        if shown == options.limit:
            note(f"Stopped at --limit {shown}; there are more.")
            return
        shown += 1
        yield " ".join(mixture)
    if not shown:
        hint = "" if options.prefix else " If it has prefixes only, add --prefix."
        raise MCCError(f"No mixture has this readout.{hint}")


def spectrum(options: Namespace) -> Sequence[str]:
    from mcc.cli.spectra import read_chains

    return read_chains(options)
