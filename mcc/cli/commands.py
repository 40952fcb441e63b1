"""What each command does. Each yields its lines of output, and imports only what it needs."""

import sys
from argparse import Namespace
from collections.abc import Iterator

import mcc
from mcc.cli.files import read_file, write_file
from mcc.cli.streams import is_terminal, note, write_bytes
from mcc.errors import MCCError, plural
from mcc.formats.messages import read_messages
from mcc.formats.numbers import read_fraction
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


def encode(options: Namespace) -> list[str]:
    code = mcc.Code(options.h, options.m, options.scheme)
    messages = read_messages(" ".join(options.messages), note=note)
    return [code.encode(message) for message in messages]


def readout(options: Namespace) -> list[str]:
    strings = mcc.read_strings(read_file(options.file), note=note)
    observed = mcc.readout(strings, "prefix" if options.prefix else "full")
    return mcc.write_readout(observed).splitlines()


def decode(options: Namespace) -> list[str]:
    code = mcc.Code(options.h, options.m, options.scheme)
    observed = mcc.read_readout(read_file(options.file), note=note)
    decoding = code.decode_stages(observed)
    if lost := decoding.readout.size - observed.size:
        note(f"Repaired {plural(lost, 'lost fragment')}.")
    return [str(message) for message in decoding.messages]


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


def spectrum(options: Namespace) -> tuple[str, ...]:
    from mcc.formats.peak_lists import read_spectrum
    from mcc.spectra.sequencing import sequence_spectrum

    precursor = None if options.precursor is None else float(read_fraction(options.precursor))
    file = read_spectrum(read_file(options.file), note=note)
    precursor, charge = file.precursor_to_use(precursor, options.charge, note)
    result = sequence_spectrum(file.peaks, options.polymer, precursor, charge)
    if result.inferred:
        note(
            "Precursor inferred from the spectrum: "
            f"m/z {result.chain.mz:.2f}, charge {result.chain.charge}."
        )
    if result.doubtful:
        note(f"Positions in doubt: {', '.join(map(str, result.doubtful))}.")
    if result.truncated:
        note(f"Only the best {len(result.candidates)} candidates are listed.")
    return result.candidates
