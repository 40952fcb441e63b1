from dataclasses import replace

import streamlit as st

from mcc.confusability.examples import PAPER_PAIR
from mcc.errors import MCCError
from mcc.formats.messages import messages_from_characters
from mcc.formats.numbers import read_fraction
from mcc.formats.peak_lists import read_scans, write_peaks
from mcc.formats.scans import Scan, Spectrum, chosen_scan, worth_reading
from mcc.formats.text import Note
from mcc.scenes.spectra import chains as scenes
from mcc.scenes.spectra import journey
from mcc.spectra.chains.polymers import POLYMERS
from mcc.spectra.chains.precursor import MAX_UNITS
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.ui import inputs, settings, uploads, widgets
from mcc.ui.frame import show_page
from mcc.ui.output import download
from mcc.ui.settings import Examples, OneOf, Settings, Strings, Text, Whole, position
from mcc.ui.staging import Staged, remembered, stage
from mcc.ui.text import listed
from mcc.ui.view import View

NAMES = {name: name for name in POLYMERS}


class S(Settings):
    letters = Text("Two letters", "Hi", width=180)
    run = Whole("Measurement", 1, 0, 999_999)
    noise = OneOf(
        "Noise",
        str(journey.USUAL_NOISE),
        {str(n): f"{n}%" for n in journey.NOISE_LEVELS},
        follows=(letters,),
    )
    step = position(letters)
    strings = Strings("String", "01101001", longest=MAX_UNITS)
    which = settings.which_of(strings)
    polymer = OneOf("Polymer", "alkoxyamine-amide", NAMES, width=200)
    signal = Whole("Signal", 200, 1, 10_000)
    seed = settings.seed()
    spectrum = OneOf("Spectrum", "1", {"1": "1"}, width=250)
    sample = OneOf("Polymer", "polyurethane-c4", NAMES, width=190)
    chains = OneOf("Chains", "1", {"1": "One", "2": "Two"})
    precursor = Text("Precursor m/z", "", placeholder="auto", width=130)
    charge = OneOf("Charge", "", {"": "auto"}, width=110)
    candidate = position(
        strings, which, polymer, signal, seed, spectrum, sample, chains, precursor, charge
    )
    monomers = OneOf("Monomers", "polyurethane-c4", NAMES | {"own": "your own masses"}, width=190)
    zero = Text("Mass of a 0, Da", "100", width=130)
    one = Text("Mass of a 1, Da", "150", width=130)
    resolution = Text("Resolution, Da", "0.05", width=130)
    part = position()


MIXTURE = replace(
    S.strings, label="Strings", default=listed(PAPER_PAIR), longest=settings.MOST_BITS
)
SIMULATIONS: Examples = {
    "Clear ladders": {S.strings: "01101001", S.polymer: "alkoxyamine-amide", S.signal: 200},
    "Too faint to be sure": {S.strings: "01101001", S.polymer: "alkoxyamine-amide", S.signal: 3},
    "Prefixes only": {S.strings: "00110100", S.polymer: "polyurethane-c4", S.signal: 200},
}
MIXTURES: Examples = {
    "The paper's pair": {MIXTURE: MIXTURE.default, S.monomers: "polyurethane-c4"},
    "Two peaks merge": {MIXTURE: "0001011", S.monomers: "own", S.zero: "100", S.one: "150"},
}


def letters_to_letters(view: View) -> Staged:
    inputs.controls(view, S.letters, more=[S.run])
    messages = messages_from_characters(view[S.letters], journey.CODE.m)
    if len(set(messages)) != len(messages) or len(messages) > journey.CODE.h:
        raise MCCError("Type one letter, or two different ones: this code mixes two messages.")
    noise = int(view[S.noise])
    with_slider = view[S.letters] == S.letters.default or noise != journey.USUAL_NOISE
    scene = stage(view, journey.whole_journey, messages, view[S.run], with_slider)
    scene = scene.at_step(view, S.step)
    return scene.at(journey.noise_key(scene.start, noise))


def simulated(view: View) -> Staged:
    more = inputs.controls(view, S.strings, SIMULATIONS, S.polymer, S.signal, more=[S.seed])
    strings, shown = inputs.one_of_strings(view, S.strings, S.which)
    recipe = strings[shown], view[S.polymer], view[S.signal], view[S.seed]
    with more:
        if len(strings) > 1:
            widgets.widget(view, S.which.within(1, len(strings)))
            view.notes.append(
                f"This is string {shown + 1} of {len(strings)}; choose another under More."
            )
        download(
            "This peak list",
            "simulated-peaks.csv",
            "text/csv",
            lambda: write_peaks(simulate_spectrum(*recipe)),
        )
    return stage(view, scenes.simulated, *recipe).at_step(view, S.candidate)


def read_upload(source: bytes, *, note: Note) -> Spectrum | list[Scan]:
    """Return the spectrum or, if the visitor has to choose one, all of the file's scans."""
    scans = read_scans(source, note=note)
    if len(worth_reading(scans)) > 1:
        return scans
    return chosen_scan(scans, None, None, note).spectrum(note)


def with_notes(scan: Scan) -> tuple[Spectrum, list[str]]:
    notes: list[str] = []
    return scan.spectrum(notes.append), notes


def choice_among(scans: list[Scan]) -> OneOf[str]:
    return S.spectrum.among({str(n): f"{n}: {x.label}" for n, x in worth_reading(scans).items()})


def uploaded(view: View) -> Staged:
    charges = S.charge.among(
        {"": "auto"} | {str(z): str(z) for z in POLYMERS[view[S.sample]].charges}
    )
    with st.container(horizontal=True, vertical_alignment="bottom", key="controls"):
        upload = uploads.kept_file(view, "Peak list of m/z and intensity", read_upload)
        scans = upload.content if upload else None
        choice = [choice_among(scans)] if isinstance(scans, list) else []
        for setting in (*choice, S.sample, S.chains, S.precursor, charges):
            widgets.widget(view, setting)
    if upload is None:
        return stage(view, scenes.awaiting_upload)
    file, typed = upload.value(view), view[S.precursor].strip()
    if isinstance(file, list):
        number = int(view[choice[0]])
        view.notes.append(f"This is spectrum {number} of the file's {len(file):,}.")
        file, notes = remembered(view, "spectrum", with_notes, file[number - 1])
        view.notes += notes
    given = float(read_fraction(typed)) if typed else None
    try:
        precursor, charge = file.precursor_to_use(
            given,
            int(view[charges]) if view[charges] else None,
            view.notes.append,
            how=f"Type it under {S.precursor.label}.",
        )
    except MCCError as error:
        return stage(view, scenes.unread, file.peaks, str(error), private=True)
    recipe = file.peaks, view[S.sample], precursor, charge, int(view[S.chains])
    return stage(view, scenes.uploaded, *recipe, private=True).at_step(view, S.candidate)


def as_masses(view: View) -> Staged:
    own = (S.zero, S.one) if view[S.monomers] == "own" else ()
    inputs.controls(view, MIXTURE, MIXTURES, S.monomers, *own, more=[S.resolution])
    if own:
        zero, one = (float(read_fraction(view[mass])) for mass in own)
    else:
        zero, one = POLYMERS[view[S.monomers]].zero, POLYMERS[view[S.monomers]].one
    tolerance = float(read_fraction(view[S.resolution]))
    scene = stage(view, scenes.as_masses, inputs.strings(view, MIXTURE), zero, one, tolerance)
    return scene.at_step(view, S.part)


show_page(
    "spectra",
    S,
    {
        "journey": ("From letters to letters", letters_to_letters),
        "simulated": ("One chain, simulated", simulated),
        "upload": ("Your own spectrum", uploaded),
        "masses": ("A mixture as masses", as_masses),
    },
    # A link that names no tab but sets up a simulation means that one.
    implied={"simulated": (S.strings, S.polymer, S.signal, S.seed)},
)
