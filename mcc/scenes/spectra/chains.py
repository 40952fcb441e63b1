"""Reading chains from a measured spectrum, and a readout as masses."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from mcc.errors import MCCError, plural
from mcc.figures import spectra
from mcc.formats.notation import name_of
from mcc.model.compositions import composition, readout
from mcc.model.strings import Mixture
from mcc.player.markup import listing, literal
from mcc.player.scene import Choice, Frame, Scene, change, sequence, still, visit
from mcc.scenes.wording import named
from mcc.spectra.chains.pairs import PairSequencing, sequence_pair
from mcc.spectra.chains.polymers import polymer_named
from mcc.spectra.chains.sequencing import Sequencing, sequence_spectrum
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.masses import closest_pairs, spectrum_lines, unresolved
from mcc.spectra.peaks import PeakList

SOURCE = (
    "Real spectra of these three polymers, measured by Burel, Carapito, Lutz and Charles, are in "
    "the test resources of the public repository LSMBO/MS-Decoder."
)
_UPLOADED = "Beyond the paper. A link keeps these settings, but not the file."
_INFERRED = (
    "**The chain may be longer.** Its m/z was inferred from the peaks, and if no chain stayed "
    "unbroken, a fragment passes for the whole."
)
_LONGEST_FRAGMENT = 256


def _about(result: Sequencing | PairSequencing, has_rivals: bool) -> str:
    chain = result.chain
    return (
        "*m/z* is mass over charge. "
        + ("The labels and dots are those of the best reading. Its" if has_rivals else "The")
        + f" *precursor*, the unbroken chain, has {plural(chain.units, 'bead')} and m/z "
        f"{chain.mz:.2f} at charge {chain.charge}. A larger dot is a stronger peak. "
        "Drag across the spectrum to zoom."
    )


def _doubts(result: Sequencing) -> Iterator[str]:
    if result.second_ladder:
        yield (
            "**A second ladder is plainly there,** at "
            f"{listing(map(name_of, result.second_ladder))}. This may be two chains."
        )
    if result.doubtful:
        places = "position" if len(result.doubtful) == 1 else "positions"
        more = " There are more candidates than these." if result.truncated else ""
        yield f"**In doubt at {places} {listing(_runs(result.doubtful))}.**{more}"


def _runs(numbers: Sequence[int]) -> Iterator[str]:
    """Shorten rising numbers.

    >>> list(_runs([1, 2, 4, 5, 6]))
    ['1', '2', '4 to 6']
    """
    for _, group in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        run = [str(number) for _, number in group]
        yield from [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run


def _one_chain(
    peaks: PeakList, result: Sequencing, remarks: Sequence[str], choices: Sequence[Choice] = ()
) -> Scene:
    chart = spectra.peaks_chart(peaks, result.ions)
    label = "Candidate:" if result.doubtful else "**Sequence read:**"
    frames = [
        Frame(
            [chart, spectra.evidence_picture(result.evidence, [string], result.candidates)],
            [f"{label} {named([string])}", *_doubts(result), *remarks],
            choices=choices,
            note=_about(result, len(result.candidates) > 1),
        )
        for string in result.candidates
    ]
    return sequence(frames, "Candidate", "candidate")


def _two_chains(peaks: PeakList, result: PairSequencing, remarks: Sequence[str]) -> Scene:
    chart, frames = spectra.peaks_chart(peaks, result.ions), []
    opening = "**Pairs, best first.**" + (" There are more than these." if result.truncated else "")
    strings = {string for pair in result.pairs for string in pair}
    for group in result.groups:
        for pair in group.pairs:
            words, why = [f"{opening} {named(pair)}"], []
            if pair[0] == pair[1]:
                words.append("That stands for one chain alone.")
            if group.confusable:
                words.append(
                    f"{group.size} pairs have these very prefixes, so no spectrum can tell them "
                    "apart."
                )
                why = [
                    Choice(
                        "Why they are confusable",
                        visit("confusable", strings=", ".join(pair), kind="prefix"),
                    )
                ]
            frames.append(
                Frame(
                    [chart, spectra.evidence_picture(result.evidence, pair, strings)],
                    [*words, *remarks],
                    choices=why,
                    note=_about(result, len(result.groups) > 1),
                )
            )
    return sequence(frames, "Pair", "candidate")


def unread(peaks: PeakList, reason: str, origin: str = _UPLOADED) -> Scene:
    words = [f"**No sequence was read.** {literal(reason)}", origin]
    return still(Frame([spectra.peaks_chart(peaks)], words))


def uploaded(
    peaks: PeakList, polymer: str, precursor: float | None, charge: int | None, chains: int
) -> Scene:
    """Read one chain or two."""
    remarks = [_UPLOADED] if precursor else [_INFERRED, _UPLOADED]
    try:
        if chains == 2:
            return _two_chains(peaks, sequence_pair(peaks, polymer, precursor, charge), remarks)
        result = sequence_spectrum(peaks, polymer, precursor, charge)
    except MCCError as error:
        return unread(peaks, str(error))
    offer = [Choice("Read it as two chains", change(chains=2))] if result.second_ladder else []
    return _one_chain(peaks, result, remarks, offer)


def simulated(string: str, polymer: str, signal: int, seed: int) -> Scene:
    peaks = simulate_spectrum(string, polymer, signal, seed)
    origin = "Beyond the paper: **simulated**, with noise."
    try:
        result, given = sequence_spectrum(peaks, polymer), "The reader is given only the peaks."
    except MCCError:
        # An instrument knows the m/z that it selected.
        mz = polymer_named(polymer).chain_mz(composition(string), 1)[0]
        given = "The peaks alone were not enough, so the reader was told the precursor's m/z."
        try:
            result = sequence_spectrum(peaks, polymer, mz, 1)
        except MCCError:
            return unread(peaks, "No peak stands above the noise.", origin)
    if string not in result.candidates:
        verdict = "**The noise has misled the reader:** it does not list the string that went in."
    elif len(result.candidates) > 1:
        verdict = f"The string that went in is candidate {result.candidates.index(string) + 1}."
    else:
        verdict = "That is the string that went in."
    return _one_chain(peaks, result, [verdict, f"{origin} {given}"])


def awaiting_upload() -> Scene:
    words = [
        "Beyond the paper: a measured spectrum gives the sequence of one chain, or of two isomers."
    ]
    invitation = (
        "**Upload a spectrum:** a table of m/z and intensity, MGF, MSP, MassBank, JCAMP-DX or mzML."
    )
    return still(Frame([], words, invitation=invitation, note=SOURCE))


def as_masses(strings: Mixture, zero: float, one: float, tolerance: float) -> Scene:
    lines = spectrum_lines(readout(strings), zero, one)
    clashes, pairs = unresolved(lines, tolerance), closest_pairs(zero, one, _LONGEST_FRAGMENT)
    outcome = (
        f"Not here: **{listing(name_of(line.fragment) for line in clashes[0])}** merge"
        if clashes
        else "Here it does"
    )
    here = (
        f"The paper assumes that a mass gives away its composition. {outcome}, with a 0 of "
        f"{zero:.10g} Da and a 1 of {one:.10g} Da."
    )
    if first := next((pair for pair in pairs if pair.gap <= tolerance), None):
        gap = f"differ by {first.gap:.3g} Da" if first.gap else "weigh the same"
        limit = (
            f"With these beads it first fails at **{plural(first.length, 'bit')}**: "
            f"{name_of(first.first)} and {name_of(first.second)} {gap}."
        )
    else:
        limit = f"With these beads it holds for all fragments of up to {len(pairs)} bits."
    note = "End groups are left out, as in the paper."
    pictures = spectra.lines_chart(lines, clashes), spectra.gap_chart(pairs, tolerance)
    return sequence(
        [Frame([picture], [here, limit], note=note) for picture in pictures], param="part"
    )
