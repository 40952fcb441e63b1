"""Choosing one of a file's spectra."""

import json

import pytest

import mcc
from mcc.formats.peak_lists import read_peaks, read_spectrum
from mcc.formats.scans import MAX_SPECTRA
from tests.formats.spectrum_samples import (
    HEIGHTS,
    JCAMP,
    MASSBANK,
    MGF,
    MSP,
    MZ,
    PEAKS,
    SELECTED_ION,
    mzml_of,
    mzml_spectrum,
    table,
    term,
)
from tests.formats.test_workbooks import xlsx

OTHER_MZ = [111.5, *MZ[1:]]
OTHER_PEAKS = list(zip(OTHER_MZ, HEIGHTS, strict=True))


def other(text):
    """Return the same spectrum with another first peak and another precursor."""
    return text.replace("246.125", "111.5").replace("490.28", "605.4")


def rows(start, peaks):
    return "".join(f"{start},{x},{y}\n" for x, y in peaks)


STATING = [
    MGF + other(MGF),
    MSP + other(MSP),
    MASSBANK + other(MASSBANK),
    mzml_of(mzml_spectrum(), mzml_spectrum(other(SELECTED_ION), mz=OTHER_MZ)),
    "precursor,mz,intensity\n" + rows(490.28, PEAKS) + rows(605.4, OTHER_PEAKS),
    json.dumps([{"pepmass": 490.28, "peaks": PEAKS}, {"pepmass": 605.4, "peaks": OTHER_PEAKS}]),
    xlsx(a=[["Precursor", 490.28], *PEAKS], b=[["Precursor", 605.4], *OTHER_PEAKS]),
]
SILENT = [
    JCAMP + other(JCAMP),
    "scan,mz,intensity\n" + rows(7, PEAKS) + rows(9, OTHER_PEAKS),
    json.dumps([PEAKS, OTHER_PEAKS]),
    json.dumps([{"mz": mz, "intensity": HEIGHTS} for mz in (MZ, OTHER_MZ)]),
]


@pytest.mark.parametrize("source", STATING + SILENT, ids=range(len(STATING + SILENT)))
def test_one_is_chosen_by_its_number_and_none_by_default(source):
    notes = []
    assert read_peaks(source, number=1).mz.tolist() == MZ
    assert read_peaks(source, number=2, note=notes.append).mz.tolist() == OTHER_MZ
    assert any(note.startswith("Read spectrum 2 of 2") for note in notes)
    with pytest.raises(mcc.MCCError, match=r"holds 2 spectra. Choose one with --spectrum N: 1 "):
        read_peaks(source)
    for number in (0, 3):
        with pytest.raises(mcc.MCCError, match=f"no spectrum {number}: .* spectra 1 to 2"):
            read_peaks(source, number=number)


@pytest.mark.parametrize("source", STATING, ids=range(len(STATING)))
def test_each_has_its_own_precursor_and_can_be_chosen_by_it(source):
    assert [read_spectrum(source, number=n).precursor for n in (1, 2)] == [490.28, 605.4]
    assert read_spectrum(source, precursor=605.3).peaks.mz.tolist() == OTHER_MZ
    with pytest.raises(mcc.MCCError, match=r"1 \(m/z 490.28.*\), 2 \(m/z 605.40"):
        read_spectrum(source, precursor=720.4)


SURVEY = mzml_spectrum(term(1000511, 1), mz=OTHER_MZ)
LEVELLED = "ms_level,precursor_mz,precursor_charge,mz,intensity\n"


@pytest.mark.parametrize(
    "source",
    [
        mzml_of(SURVEY, mzml_spectrum(), SURVEY),
        mzml_of(
            mzml_spectrum('<referenceableParamGroupRef ref="g"/>', mz=OTHER_MZ),
            mzml_spectrum(),
            shared=f'<referenceableParamGroup id="g">{term(1000579)}</referenceableParamGroup>',
        ),
        other(MGF).replace("TITLE=a", "MSLEVEL=1") + MGF,
        other(MSP).replace("Charge: -1", "Spectrum_type: MS1") + MSP,
        LEVELLED + rows("1,,", OTHER_PEAKS) + rows("2,490.28,1", PEAKS),
        LEVELLED + rows("1,NA,NA", OTHER_PEAKS) + rows("2,490.28,1", PEAKS),
    ],
    ids=range(6),
)
def test_the_one_fragment_spectrum_among_survey_scans(source):
    notes = []
    found = read_spectrum(source, note=notes.append)
    assert (found.peaks.mz.tolist(), found.precursor, found.charge) == (MZ, 490.28, 1)
    assert any("The rest are survey scans" in note for note in notes)
    assert read_spectrum(source, number=1, note=notes.append).peaks.mz.tolist() == OTHER_MZ
    assert "shows no fragments" in notes[-1]


def test_a_fault_in_one_spectrum_leaves_the_others():
    text = MGF + MGF.replace("375.25", "37S.25")
    assert read_peaks(text, number=1).mz.tolist() == MZ
    with pytest.raises(mcc.MCCError, match=r"Line 14: '37S.25' is not a number"):
        read_peaks(text, number=2)


@pytest.mark.parametrize(
    "text", [table("") * 2, table("m/z intensity") * 2, table("Scan 1") + table("Scan 2")]
)
def test_tables_that_merely_follow_each_other_are_not_merged(text):
    with pytest.raises(mcc.MCCError, match="file of its own"):
        read_peaks(text)


def test_a_column_of_precursors():
    head = "precursor,mz,intensity\n"
    assert read_spectrum(head + rows('"1 093,63"', PEAKS)).precursor == 1093.63
    with pytest.raises(mcc.MCCError, match=r"2 \('line 5: precursor n/a'\)"):
        read_spectrum(head + rows(490.28, PEAKS) + rows("n/a", PEAKS[:1]))


def test_too_many():
    with pytest.raises(mcc.LimitError, match="number of spectra"):
        read_peaks("BEGIN IONS\n1 1\nEND IONS\n" * (MAX_SPECTRA + 1))
    with pytest.raises(mcc.LimitError, match="characters that describe"):
        read_peaks(f"Comment: {'x' * 300}\n" * 7000 + MSP)
