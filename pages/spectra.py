import streamlit as st

import mcc
from mcc.confusability.examples import PAPER_PAIR
from mcc.figures.spectra import evidence_figure, gap_figure, lines_figure, peaks_figure
from mcc.formats.notation import format_composition
from mcc.formats.numbers import read_fraction
from mcc.formats.peak_lists import write_peaks
from mcc.spectra.masses import closest_pairs, spectrum_lines, unresolved
from mcc.spectra.peaks import PeakList
from mcc.spectra.polymers import POLYMERS
from mcc.spectra.precursor import MAX_UNITS
from mcc.spectra.sequencing import Sequencing, sequence_spectrum
from mcc.spectra.simulation import simulate_spectrum
from mcc.ui import computed, inputs, widgets
from mcc.ui.frame import show_page
from mcc.ui.output import beyond_the_paper, chart, download
from mcc.ui.text import code, listed, refusal
from mcc.ui.view import View

NAMES = {name: name for name in POLYMERS}
SIMULATIONS = {
    "Clear ladders": {"strings": "01101001", "polymer": "alkoxyamine-amide", "signal": 200},
    "Too faint to be sure": {"strings": "01101001", "polymer": "alkoxyamine-amide", "signal": 3},
    "Prefixes only": {"strings": "00110100", "polymer": "polyurethane-c4", "signal": 200},
}
MIXTURES = {
    "The paper's pair": {"strings": listed(PAPER_PAIR), "monomers": "polyurethane-c4"},
    "Two peaks merge": {"strings": "0001011", "monomers": "own", "zero": "100", "one": "150"},
}
SOURCE = (
    "Real spectra of these three polymers, measured by Burel, Carapito, Lutz and Charles, are in "
    "the test resources of the public repository LSMBO/MS-Decoder."
)


def show_reading(
    view: View,
    peaks: PeakList,
    polymer: str,
    precursor: float | None = None,
    charge: int | None = None,
) -> None:
    result: Sequencing | None = None
    try:
        result = sequence_spectrum(peaks, polymer, precursor, charge)
    except mcc.MCCError as error:
        refusal(error)
    if result and result.doubtful:
        st.markdown(
            f"**In doubt at positions {listed(map(str, result.doubtful))}.** Candidates, best "
            f"first: {code(listed(result.candidates))}{' and more' * result.truncated}"
        )
    elif result:
        st.markdown(f"**Sequence read:** {code(result.candidates[0])}")
    left, right = st.columns([2, 1])
    with left:
        chart(view, "spectrum", peaks_figure(peaks, result))
    if result:
        with right:
            chart(view, "evidence", evidence_figure(result))
        how = "inferred from the spectrum" if result.inferred else "as given"
        st.markdown(
            f"*m/z* is mass over charge. The *precursor*, the unbroken chain, is at "
            f"{result.chain.mz:.2f} with charge {result.chain.charge}, {how}. On the lattice, a "
            "larger dot is a stronger peak, and the sequence is the path through the strongest."
        )


def simulated(view: View) -> None:
    with widgets.row():
        text = inputs.strings_input(view, SIMULATIONS, label="String", longest=MAX_UNITS)
        polymer = widgets.select(view, "polymer", "Polymer", NAMES, "alkoxyamine-amide", width=200)
        signal = widgets.number(view, "signal", "Signal", 200, 1, 10_000)
        seed = widgets.seed(view)
    strings = inputs.parse_strings(text, longest=MAX_UNITS)
    peaks = simulate_spectrum(strings[inputs.pick_string(view, strings)], polymer, signal, seed)
    beyond_the_paper("**Simulated**, with noise. The reader is given only the peaks.")
    show_reading(view, peaks, polymer)
    download("This peak list", "simulated-peaks.csv", "text/csv", lambda: write_peaks(peaks))
    st.caption(SOURCE)


def uploaded(view: View) -> None:
    def keep() -> None:
        # The uploader forgets its file when its tab closes.
        file = st.session_state[view.key("file")]
        st.session_state["peak_file"] = file.getvalue() if file else None

    with widgets.row():
        label = "Peak list of one polymer: m/z and intensity"
        st.file_uploader(label, key=view.key("file"), on_change=keep, max_upload_size=4)
        polymer = widgets.select(view, "sample", "Polymer", NAMES, "polyurethane-c4", width=200)
        typed = widgets.text(view, "precursor", "Precursor m/z", placeholder="infer", width=130)
        charges = {"": "infer"} | {str(z): str(z) for z in POLYMERS[polymer].charges}
        charge = widgets.select(view, "charge", "Charge", charges, width=110)
    if (data := st.session_state.get("peak_file")) is None:
        beyond_the_paper(f"Upload a spectrum to read its sequence. {SOURCE}")
        return
    precursor = float(read_fraction(typed)) if typed.strip() else None
    show_reading(
        view, computed.peak_list(data), polymer, precursor, int(charge) if charge else None
    )
    beyond_the_paper("A measured spectrum. A link keeps these settings, but not the file.")


def as_masses(view: View) -> None:
    with widgets.row():
        text = inputs.strings_input(view, MIXTURES)
        options = NAMES | {"own": "your own masses"}
        name = widgets.select(view, "monomers", "Monomers", options, "polyurethane-c4", width=190)
        resolution = widgets.text(view, "resolution", "Resolution, Da", "0.05", width=120)
    if name == "own":
        with widgets.row():
            typed = [
                widgets.text(view, key, f"Mass of a {bit}, Da", default, width=150)
                for key, bit, default in (("zero", 0, "100"), ("one", 1, "150"))
            ]
        zero, one = (float(read_fraction(mass)) for mass in typed)
    else:
        zero, one = POLYMERS[name].zero, POLYMERS[name].one
    tolerance = float(read_fraction(resolution))
    lines = spectrum_lines(mcc.readout(inputs.parse_strings(text)), zero, one)
    clashes = unresolved(lines, tolerance)

    merged = [" and ".join(format_composition(line.fragment) for line in pair) for pair in clashes]
    outcome = f"Not here: **{merged[0]}** merge" if merged else "Here it does"
    beyond_the_paper(
        f"The paper assumes that a mass gives away its composition. {outcome}, "
        f"with a 0 of {zero:.2f} Da and a 1 of {one:.2f} Da (end groups left out)."
    )
    chart(view, "masses", lines_figure(lines, clashes))
    pairs = closest_pairs(zero, one, inputs.MOST_BITS)
    if first := next((pair for pair in pairs if pair.gap <= tolerance), None):
        st.markdown(
            f"With these monomers the assumption first fails at **{first.length} bits**: "
            f"{format_composition(first.first)} and {format_composition(first.second)} "
            f"differ by {first.gap:.3f} Da."
        )
    else:
        st.markdown(f"With these monomers it holds for all fragments of up to {len(pairs)} bits.")
    chart(view, "gaps", gap_figure(pairs, tolerance))


show_page(
    "spectra",
    {
        "simulated": ("A simulated spectrum", simulated),
        "upload": ("Your own spectrum", uploaded),
        "masses": ("A mixture as masses", as_masses),
    },
)
