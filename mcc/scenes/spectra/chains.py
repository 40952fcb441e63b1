"""Reading chains from a measured spectrum, and a readout as masses."""

from mcc.errors import MCCError, plural
from mcc.figures import spectra
from mcc.formats.notation import name_of
from mcc.model.compositions import readout
from mcc.model.strings import Mixture
from mcc.player.markup import listing, literal
from mcc.player.scene import Choice, Frame, Scene, change, sequence, still, visit
from mcc.scenes.wording import named
from mcc.spectra.chains.pairs import PairSequencing, sequence_pair
from mcc.spectra.chains.sequencing import Sequencing, sequence_spectrum
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.masses import closest_pairs, spectrum_lines, unresolved
from mcc.spectra.peaks import PeakList

SOURCE = (
    "Real spectra of these three polymers, measured by Burel, Carapito, Lutz and Charles, are in "
    "the test resources of the public repository LSMBO/MS-Decoder."
)
_LONGEST_FRAGMENT = 256


def _about(result: Sequencing | PairSequencing) -> str:
    how = "inferred from the spectrum" if result.inferred else "as given"
    return (
        "*m/z* is mass over charge. The *precursor*, the unbroken chain, is at "
        f"{result.chain.mz:.2f} with charge {result.chain.charge}, {how}. A larger dot is a "
        "stronger peak. Drag across the spectrum to zoom."
    )


def _one_chain(peaks: PeakList, result: Sequencing, origin: str, can_pair: bool) -> Scene:
    chart, words = spectra.peaks_chart(peaks, result.ions), [origin]
    if result.second_ladder:
        words.append(
            "**A second ladder is plainly there,** at "
            f"{listing(map(name_of, result.second_ladder))}. This may be two chains."
        )
    if result.doubtful:
        places = "position" if len(result.doubtful) == 1 else "positions"
        more = " There are more candidates than these." if result.truncated else ""
        words.append(f"**In doubt at {places} {listing(result.doubtful)}.**{more}")
    offers_pair = can_pair and result.second_ladder
    choices = [Choice("Read it as two chains", change(chains=2))] if offers_pair else []
    label = "Candidate:" if result.doubtful else "**Sequence read:**"
    frames = [
        Frame(
            [chart, spectra.evidence_picture(result.evidence, [string])],
            [*words, f"{label} {named([string])}"],
            choices=choices,
            note=_about(result),
        )
        for string in result.candidates
    ]
    return sequence(frames, "Candidate", "candidate")


def _two_chains(peaks: PeakList, result: PairSequencing, origin: str) -> Scene:
    chart, frames = spectra.peaks_chart(peaks, result.ions), []
    opening = "**Pairs, best first.**" + (" There are more than these." if result.truncated else "")
    for group in result.groups:
        for pair in group.pairs:
            words, why = [origin, f"{opening} {named(pair)}"], []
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
                    [chart, spectra.evidence_picture(result.evidence, pair)],
                    words,
                    choices=why,
                    note=_about(result),
                )
            )
    return sequence(frames, "Pair", "candidate")


def reading(
    peaks: PeakList,
    polymer: str,
    precursor: float | None,
    charge: int | None,
    chains: int | None,
    origin: str,
) -> Scene:
    """Read one chain or two. Without `chains` it is one, and two are not offered."""
    try:
        if chains == 2:
            return _two_chains(peaks, sequence_pair(peaks, polymer, precursor, charge), origin)
        return _one_chain(
            peaks, sequence_spectrum(peaks, polymer, precursor, charge), origin, chains == 1
        )
    except MCCError as error:
        return still(
            Frame(
                [spectra.peaks_chart(peaks)],
                [origin, f"**No sequence was read.** {literal(error)}"],
            )
        )


def simulated(string: str, polymer: str, signal: int, seed: int) -> Scene:
    origin = "Beyond the paper: **simulated**, with noise. The reader is given only the peaks."
    return reading(
        simulate_spectrum(string, polymer, signal, seed), polymer, None, None, None, origin
    )


def awaiting_upload() -> Scene:
    return still(
        Frame(
            [],
            [
                "Beyond the paper. **Upload a spectrum** to read the sequence of one chain, or "
                "of two isomers.",
                SOURCE,
            ],
        )
    )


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
        f"{zero:.2f} Da and a 1 of {one:.2f} Da."
    )
    if first := next((pair for pair in pairs if pair.gap <= tolerance), None):
        limit = (
            f"With these beads it first fails at **{plural(first.length, 'bit')}**: "
            f"{name_of(first.first)} and {name_of(first.second)} differ by {first.gap:.3f} Da."
        )
    else:
        limit = f"With these beads it holds for all fragments of up to {len(pairs)} bits."
    note = "End groups are left out, as in the paper."
    pictures = spectra.lines_chart(lines, clashes), spectra.gap_chart(pairs, tolerance)
    return sequence(
        [Frame([picture], [here, limit], note=note) for picture in pictures], param="part"
    )
