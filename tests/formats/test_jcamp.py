"""JCAMP-DX: labels in any spelling, factors, blocks and pages."""

import pytest

import mcc
from mcc.formats.peak_lists import read_peaks, read_spectrum

SCALED = "24613,90 37521,70"
TABLE = "##PEAK TABLE=(XY..XY)"
NTUPLES = "##NTUPLES=MASS SPECTRUM\n##VAR_NAME=MASS, INTENSITY, TIME\n"
PAGE = "##PAGE=T=1\n##DATA TABLE=(XY..XY), PEAKS"


def block(*lines):
    return "\n".join(["##TITLE=a", "##JCAMP-DX=5.01", *lines, "##END=\n"])


def points(text, **choice):
    peaks = read_peaks(text, **choice)
    return [*peaks.mz.round(6), *peaks.intensity.round(6)]


@pytest.mark.parametrize(
    "text",
    [
        block("##XFACTOR=0.01", "##YFACTOR=10", TABLE, SCALED),
        block("##X_FACTOR=0.01", "##Y FACTOR= 10 $$ counts", "##PEAK_TABLE=(XY..XY)", SCALED),
        block("##x-factor = 1E-2", "##y/factor=1e1", "##Peak-Table = (XY...XY)", SCALED),
        block("##XFACTOR=0,01", "##YFACTOR=10", "##XY_POINTS=(XY..XY)", "24613, 90; 37521, 70"),
        block("##XFACTOR=0.01", "##YFACTOR=10", "##XY DATA=(XY..XY)", "24613 90", "37521 70"),
        block("##XFACTOR= $$ below", "0.01", "##YFACTOR=", "10", TABLE, SCALED),
        block(TABLE, SCALED, "##XFACTOR=0.01", "##YFACTOR=10"),
        block(NTUPLES + "##SYMBOL=X, Y, T", "##FACTOR=0.01, 10, 60", PAGE, SCALED),
        block(NTUPLES + "##SYMBOL=T, Y, X", "##FACTOR=60, 10, 0.01,", PAGE, SCALED),
        block("##SYMBOL=M, I", "##FACTOR=0.01, 10", "##DATA_TABLE=(MI..MI), PEAKS", SCALED),
        block("##SYMBOL=X, Y, T", "##FACTOR=0.01,", "  10, 60", PAGE, SCALED),
    ],
)
def test_factors_scale_the_table(text):
    notes = []
    assert points(text, note=notes.append) == [246.13, 375.21, 900, 700]
    assert "Multiplied m/z by the file's factor, 0.01." in notes


def test_pages_share_their_factors_and_blocks_do_not():
    pages = block("##SYMBOL=X, Y, T", "##FACTOR=0.01, 10, 1", PAGE, "10000,1", PAGE, SCALED)
    assert points(pages, number=1) == [100, 10]
    assert points(pages, number=2) == [246.13, 375.21, 900, 700]
    blocks = block("##XFACTOR=0.01", TABLE, SCALED) + block(TABLE, "246,9")
    assert points(blocks, number=2) == [246, 9]


def test_two_peaks_in_a_line_stay_two():
    assert points(block("##PEAK_TABLE=(XY..XY)", "246,900 375,700")) == [246, 375, 900, 700]


@pytest.mark.parametrize("label", ["##.PRECURSOR M/Z", "##$PRECURSOR_MZ", "##$ Parent-Ion"])
def test_the_precursor(label):
    assert read_spectrum(block(f"{label}=490.28", TABLE, "246,900")).precursor == 490.28


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["##XFACTOR=ten", TABLE], "'ten', is no positive number"),
        (["##YFACTOR=0", TABLE], "intensity, '0'"),
        (["##XFACTOR=0.1", "##X FACTOR=0.01", TABLE], "more than one factor"),
        (["##SYMBOL=X, Y", "##FACTOR=0.01", PAGE], "one number for each variable"),
        (["##SYMBOL=X, Y", "##FACTOR=0,01, 10", PAGE], "one number for each variable"),
        (["##XFACTOR=0.01"], "no ##PEAK TABLE"),
        (["##XY_DATA=(X++(Y..Y))"], "table of pairs"),
        (["##PEAK TABLE=(XYW..XYW)"], "table of pairs"),
        (["##X_UNITS=1/CM", TABLE], "no mass spectrum"),
        (["##N_POINTS=1", TABLE], "announces 1 peak, but has 2"),
    ],
)
def test_refusals(lines, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        read_peaks(block(*lines, SCALED))
