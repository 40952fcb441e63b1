"""Three peaks, as instruments and libraries of spectra write them."""

import json
import zlib

import numpy as np
import pytest

import mcc
from mcc.formats.peak_lists import read_peaks, read_spectrum
from tests.formats.spectrum_samples import (
    HEIGHTS,
    JCAMP,
    MASSBANK,
    MGF,
    MSP,
    MZ,
    PEAKS,
    SELECTED_ION,
    mzml,
    table,
    term,
)

WINDOW = f"<precursor><isolationWindow>{term(1000827, 490.28)}</isolationWindow></precursor>"
FILTER = "FTMS - p ESI Full ms2 490.28@hcd30.00 [100.00-600.00]"
ZLIB = [(1000574, "zlib compression")]


@pytest.mark.parametrize(
    "text",
    [
        table('#"-ESI (rt: 0.2 min)"\n#Point,X(Thomsons),Y(Counts)', "{n},{x},{y}"),
        table("#\tm/z\tRes.\tS/N\tI\tI %\t", "{n}\t{x}\t28784\t45.0\t{y}\t{rel}\t"),
        table("# m/z Res. I I %", "{n} {x} 28784 {y} {rel}"),
        table("m/z,int,r.int,s/n,z", "{x},{y},{rel},45,-1"),
        table("m/z,z,Abund %,Abund,Max Abund", "{x},1,{rel},{y},950"),
        table("Index,Centroid Mass,Relative Intensity,Height,Area", "{n},{x},{rel},{y},5"),
        table("Theo. Mass,mass error,Observed m/z,Intensity (counts)", "1.5,0.01,{x},{y}"),
        table("precursor m/z,fragment m/z,intensity", "490.28,{x},{y}"),
        table("SPECTRUM - MS\nScan #: 1\nData points: 3\nMass\tIntensity", "{x}\t{y}"),
        table("m/z,intensity\nDa,counts", "{x},{y}"),
        table("m/z charge intensity", "{x} 1 {y}"),
        table("Mass (Da) S/N Rel. Intensity (%)", "{x} 4 {y}"),
        table("        mz  intensity", "{n}  {x:7} {y:10}"),
        table("| m/z | I |\n|---|---|", "| {x} | {y} |"),
        table("My mass"),
        table("Retention time"),
        table("245.9 -2.5"),
        table("", "{n} {x} {y}"),
        table("", "{x} {y} {rel} b{n}"),
        table("m/z,intensity", "{x},{y}").replace("\n", " "),
        json.dumps(PEAKS),
        json.dumps(dict(PEAKS)),
        json.dumps([{"intensity": y, "mz": x} for x, y in PEAKS]),
        json.dumps({"m/z array": MZ, "intensity array": HEIGHTS}),
        str(np.array(PEAKS)),
        repr(np.array(PEAKS).T),
        MGF,
        MSP,
        table("NAME: a\nNum peaks: 3", "{x} {y};", between=" "),
        MASSBANK,
        JCAMP,
        mzml(),
        mzml("", "f", zlib.compress, ZLIB),
    ],
)
def test_layouts(text):
    peaks = read_peaks(text)
    assert (peaks.mz.tolist(), peaks.intensity.tolist()) == (MZ, HEIGHTS)


@pytest.mark.parametrize(
    ("text", "precursor", "charge"),
    [
        (MGF, 490.28, 1),
        (MGF.replace("CHARGE=1-", "CHARGE=2+ and 3+"), 490.28, None),
        (MGF.replace("490.28", "4.9028e+02"), 490.28, 1),
        ("CHARGE=2-\n" + MGF, 490.28, 1),
        ("CHARGE=2-\n" + MGF.replace("5000\nCHARGE=1-", "5000 1-"), 490.28, 1),
        ("CHARGE=2-\n" + MGF.replace("CHARGE=1-", ""), 490.28, 2),
        (MSP, 490.28, 1),
        (MASSBANK, 490.28, None),
        (mzml(), 490.28, 1),
        (mzml(WINDOW), 490.28, None),
        (mzml(WINDOW.replace("490.28", "490") + SELECTED_ION), 490.28, 1),
        (mzml(f"<scan>{term(1000512, FILTER)}</scan>"), 490.28, None),
        (table(f"SPECTRUM - MS\n{FILTER}\nMass,Intensity", "{x},{y}"), 490.28, None),
        (table("", end="# precursor 490.28"), 490.28, None),
        (table("precursor m/z,m/z,intensity", "490.28,{x},{y}"), 490.28, None),
        (table("Precursor: 490,28"), 490.28, None),
        (json.dumps({"metadata": {"precursor_mz": 490.28}, "peaks": PEAKS}), 490.28, None),
        (JCAMP, None, None),
    ],
)
def test_the_files_precursor(text, precursor, charge):
    notes = []
    spectrum = read_spectrum(text, note=notes.append)
    assert (spectrum.precursor, spectrum.charge) == (precursor, charge)
    assert any("precursor's m/z 490.28" in note for note in notes) == bool(precursor)


@pytest.mark.parametrize(
    ("given", "used", "set_aside"),
    [
        ((None, None), (490.28, 1), []),
        ((490.28, 1), (490.28, 1), []),
        ((490.3, None), (490.3, 1), ["precursor given, m/z 490.3"]),
        ((None, 2), (490.28, 2), ["charge given, 2"]),
        ((245.6, None), (245.6, None), ["precursor given", "another ion"]),
        ((245.6, 2), (245.6, 2), ["precursor given", "charge given"]),
    ],
)
def test_what_is_given_overrides_the_file(given, used, set_aside):
    notes = []
    assert read_spectrum(MGF).precursor_to_use(*given, notes.append) == used
    assert all(words in note for words, note in zip(set_aside, notes, strict=True))
    assert read_spectrum(JCAMP).precursor_to_use(*given, pytest.fail) == given


@pytest.mark.parametrize(
    "text",
    [
        MGF.replace("490.28 5000", "49O.28"),
        MSP.replace("490.28", "490.28/605.4"),
        mzml(WINDOW + WINDOW.replace("490.28", "605.4")),
        table("Precursor: about 490"),
    ],
)
def test_a_precursor_that_cannot_be_read_must_be_given(text):
    spectrum = read_spectrum(text)
    with pytest.raises(mcc.MCCError, match=r"seems to state a precursor, '.*49.*--precursor"):
        spectrum.precursor_to_use(None, None, pytest.fail)
    assert spectrum.precursor_to_use(490.28, 1, pytest.fail) == (490.28, 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (table("m/z,intensity 1,intensity 2", "{x},{y},5"), "'intensity 1' or 'intensity 2'"),
        (table("m/z,Res.", "{x},28784"), "'Res.' is named for the intensity"),
        (table("a,b,c", "1.5,{x},{y}"), "'a', 'b' or 'c'"),
        (table("", "{x} 28784 {y}"), "no header"),
        (table("Z46.1 900"), "Line 1: 'Z46.1' is not a number"),
        (table("n/a 900"), "Line 1: 'n/a'"),
        (table("about 246.1;900", "{x};{y}"), "Line 1: 'about 246.1"),
        ("m/z,intensity\n246,13,900", "commas could be"),
        (JCAMP.replace("XY..XY", "X++(Y..Y)"), "Export it as a table of pairs"),
        (MSP.replace("Peaks: 3", "Peaks: 2"), "announces 2 peaks, but has 3"),
        (mzml(terms=[(1002312, "MS-Numpress linear prediction compression")]), "msconvert"),
        (mzml()[:-20], "cut short"),
        ('<?xml version="1.0"?><mzXML></mzXML>', "mzXML.*msconvert"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        read_peaks(text)


def test_limits():
    for text in ("246.13 900 " * 200_000, mzml("", "f", zlib.compress, ZLIB, mz=[1] * 1_000_001)):
        with pytest.raises(mcc.LimitError):
            read_peaks(text)


def test_notes():
    notes = []
    read_peaks(table("m/z,intensity", "{x},{y}"), note=notes.append)
    read_peaks(table(""), note=notes.append)
    assert notes == []
    read_peaks(table("m/z,S/N,I\n100.5,0,-1", "{x},4,{y}"), note=notes.append)
    assert notes == [
        "Read column 'I' as intensity.",
        "Skipped column 'S/N'.",
        "Skipped 1 point of negative intensity.",
    ]
