"""What each command does. Each yields its lines of output, and imports only what it needs."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

import mcc
from mcc.errors import MCCError, plural
from mcc.formats.messages import read_messages
from mcc.formats.numbers import read_fraction
from mcc.limits import MAX_FILE_BYTES
from mcc.location import APP_FOLDER


def _read(file: str) -> bytes:
    # One byte past the limit is enough for the reader to refuse the input.
    if file == "-":
        return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    try:
        with Path(file).open("rb") as stream:
            return stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise MCCError(f"Cannot read {file}: {error.strerror}.") from None


def _note(text: str) -> None:
    print(text, file=sys.stderr)


def run_app(options: list[str]) -> int:
    from streamlit.web.cli import main as streamlit

    streamlit(["run", str(APP_FOLDER / "app.py"), *options], prog_name="streamlit")
    return 0


def encode(options: Namespace) -> list[str]:
    code = mcc.Code(options.h, options.m, options.scheme)
    return [code.encode(message) for message in read_messages(" ".join(options.messages))]


def readout(options: Namespace) -> list[str]:
    strings = mcc.read_strings(_read(options.file))
    observed = mcc.readout(strings, "prefix" if options.prefix else "full")
    return mcc.write_readout(observed).splitlines()


def decode(options: Namespace) -> list[str]:
    code = mcc.Code(options.h, options.m, options.scheme)
    observed = mcc.read_readout(_read(options.file))
    decoding = code.decode_stages(observed)
    if lost := decoding.readout.size - observed.size:
        _note(f"Repaired {plural(lost, 'lost fragment')}.")
    return [str(message) for message in decoding.messages]


def reconstruct(options: Namespace) -> Iterator[str]:
    if options.limit is not None and options.limit < 0:
        raise MCCError(f"--limit must be 0 or more, not {options.limit}.")
    observed = mcc.read_readout(_read(options.file), "prefix" if options.prefix else "full")
    shown = 0
    for mixture in mcc.reconstruct(observed):
        if shown == options.limit:
            _note(f"Stopped at --limit {shown}; there are more.")
            return
        shown += 1
        yield " ".join(mixture)
    if not shown:
        hint = "" if options.prefix else " If it has prefixes only, add --prefix."
        raise MCCError(f"No mixture has this readout.{hint}")


def spectrum(options: Namespace) -> tuple[str, ...]:
    from mcc.formats.peak_lists import read_peaks
    from mcc.spectra.sequencing import sequence_spectrum

    precursor = None if options.precursor is None else float(read_fraction(options.precursor))
    peaks = read_peaks(_read(options.file))
    result = sequence_spectrum(peaks, options.polymer, precursor, options.charge)
    if result.inferred:
        _note(
            "Precursor inferred from the spectrum: "
            f"m/z {result.chain.mz:.2f}, charge {result.chain.charge}."
        )
    if result.doubtful:
        _note(f"Positions in doubt: {', '.join(map(str, result.doubtful))}.")
    if result.truncated:
        _note(f"Only the best {len(result.candidates)} candidates are listed.")
    return result.candidates
