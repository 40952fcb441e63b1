"""The commands from messages to a readout and back: encode, readout and decode."""

from argparse import Namespace

import mcc
from mcc.cli.files import read_as, read_file
from mcc.cli.progress import build_code
from mcc.cli.streams import note
from mcc.codec.damaged.search import Errors
from mcc.errors import plural
from mcc.formats.messages import read_messages

_MOST_NAMED = 20


def encode(options: Namespace) -> list[str]:
    code = build_code(options.scheme, options.h, options.m)
    return code.encode_all(read_messages(" ".join(options.messages), note=note))


def readout(options: Namespace) -> list[str]:
    strings = mcc.read_strings(read_file(options.file), note=note)
    observed = mcc.readout(strings, "prefix" if options.prefix else "full")
    if options.masses is None:
        return mcc.write_readout(observed).splitlines()
    from mcc.formats.peak_lists import write_peaks
    from mcc.spectra.mixtures.simulation import ideal_peaks

    return write_peaks(ideal_peaks(observed, *options.masses)).splitlines()


def decode(options: Namespace) -> list[str]:
    code = build_code(options.scheme, options.h, options.m)
    if not isinstance(code, mcc.Code):
        messages = code.decode(mcc.read_readout(read_file(options.file), note=note))
    elif options.masses is None:
        messages = _decode_readout(code, options.file, options.errors or 0)
    else:
        from mcc.cli.spectra import decode_peaks

        zero, one = options.masses
        messages = decode_peaks(code, options.file, zero, one, options.spectrum)
    return [str(message) for message in messages]


def _decode_readout(code: mcc.Code, file: str, errors: Errors) -> tuple[int, ...]:
    hint = "If it is a peak list, add --masses ZERO,ONE."
    observed = read_as(file, mcc.read_readout, _is_peak_list, hint)
    decoding = code.decode_stages(observed, errors=errors)
    if decoding.restored:
        note(f"Repaired {plural(len(decoding.restored), 'lost fragment')}.")
    if false := decoding.discarded:
        named = ", ".join(map(str, false[:_MOST_NAMED]))
        rest = f", and {len(false) - _MOST_NAMED:,} more" if len(false) > _MOST_NAMED else ""
        note(f"Discarded {plural(len(false), 'false fragment')}, as (zeros, ones): {named}{rest}.")
    if decoding.restored or false or errors == "auto":
        note(decoding.basis)
    return decoding.messages


def _is_peak_list(data: bytes) -> bool:
    """Any two columns read as peaks, but only masses have fractions."""
    from mcc.formats.peak_lists import read_peaks

    return bool((read_peaks(data).mz % 1).any())
