"""What the commands do with a peak list. This needs NumPy, so it is imported on demand."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from functools import partial

from mcc.cli.files import read_as, read_file
from mcc.cli.streams import note
from mcc.codec.code import Code
from mcc.errors import plural
from mcc.formats.numbers import read_fraction
from mcc.formats.peak_lists import read_peaks, read_spectrum
from mcc.formats.readouts import read_readout
from mcc.spectra.chains.pairs import PairSequencing, sequence_pair
from mcc.spectra.chains.sequencing import Sequencing, sequence_spectrum
from mcc.spectra.masses import check_masses
from mcc.spectra.mixtures.mass_table import check_size
from mcc.spectra.mixtures.messages import SpectrumDecoding, decode_spectrum

_USUAL_TOLERANCE = 0.05
_MOST_NAMED = 10


def decode_peaks(
    code: Code, file: str, zero: float, one: float, spectrum: int | None = None
) -> tuple[int, ...]:
    check_size(code)
    check_masses(zero, one)
    reader = partial(read_peaks, number=spectrum)
    peaks = read_as(file, reader, read_readout, "If it is a readout, leave out --masses.")
    result = decode_spectrum(peaks, code, zero, one)
    for text in _decoding_notes(result, code.h):
        note(text)
    return result.messages


def _decoding_notes(result: SpectrumDecoding, h: int) -> Iterator[str]:
    if result.threshold > 0:
        yield f"Peaks of intensity {result.threshold:.4g} or less were taken as noise."
    if result.tolerance > _USUAL_TOLERANCE:
        yield f"The masses scatter, so peaks were matched within {result.tolerance:.2f} Da."
    if result.strays:
        yield f"Discarded {plural(result.strays, 'point')} at masses that no codeword gives."
    if result.best.false:
        yield f"Discarded {plural(result.best.false, 'false peak')}."
    if result.best.absent:
        yield f"The spectrum lacks {plural(result.best.absent, 'expected peak')}."
    if result.best.mismatches:
        yield f"The next best mixture gets {plural(result.lead, 'more peak')} wrong."
    if unclear := sum(slot.in_doubt for slot in result.slots):
        yield f"At {plural(unclear, 'peak')}, compositions are too close in mass to tell apart."
    if hidden := result.hidden:
        named = " or ".join(map(str, hidden[:_MOST_NAMED]))
        if len(hidden) > _MOST_NAMED:
            named += f" or any of {len(hidden) - _MOST_NAMED:,} more"
        yield (
            f"The spectrum would fit as well with message {named} added, "
            f"so this answer assumes at most h = {plural(h, 'string')}."
        )


def read_chains(options: Namespace) -> Sequence[str]:
    given = None if options.precursor is None else float(read_fraction(options.precursor))
    file = read_spectrum(
        read_file(options.file), number=options.spectrum, precursor=given, note=note
    )
    precursor, charge = file.precursor_to_use(given, options.charge, note)
    read = sequence_spectrum if options.chains == 1 else sequence_pair
    result = read(file.peaks, options.polymer, precursor, charge)
    if result.inferred:
        note(
            "Precursor inferred from the spectrum: "
            f"m/z {result.chain.mz:.2f}, charge {result.chain.charge}. "
            "The chain may be longer: if none of it stayed unbroken, a fragment passes for it. "
            "Give --precursor to be sure."
        )
    return _sequences(result) if isinstance(result, Sequencing) else _pairs(result)


def _sequences(result: Sequencing) -> Sequence[str]:
    if result.second_ladder:
        note("A second ladder is plainly there, so this may be two chains. Try --chains 2.")
    if result.doubtful:
        note(f"Positions in doubt: {', '.join(map(str, result.doubtful))}.")
    if result.truncated:
        note(f"Only the best {len(result.candidates)} candidates are listed.")
    return result.candidates


def _pairs(result: PairSequencing) -> Sequence[str]:
    if not result.second_ladder:
        note(
            "No second ladder is plain, so this may be one chain. "
            "A sequence paired with itself stands for that."
        )
    if spans := list(_confusable_lines(result)):
        rest = spans[_MOST_NAMED:]
        more = f", and {plural(len(rest), 'later group')}" if rest else ""
        note(
            "Confusable pairs have the same prefix readout, so they fit equally: "
            f"lines {', '.join(spans[:_MOST_NAMED])}{more}."
        )
    if result.truncated:
        note(f"Only the best {len(result.pairs)} pairs are listed.")
    return [" ".join(pair) for pair in result.pairs]


def _confusable_lines(result: PairSequencing) -> Iterator[str]:
    last = 0
    for group in result.groups:
        first, last = last + 1, last + len(group.pairs)
        if first < last:
            yield f"{first} to {last}"
