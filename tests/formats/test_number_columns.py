"""A lone point or comma before three digits, which may separate thousands."""

import pytest

import mcc
from mcc.formats.peak_lists import read_peaks

WHOLE, POINTS, COMMAS = "246 375 490", "246.13 375.21 490.28", "246,13 375,21 490,28"


def read(mz, intensity, separator="\t", form="{}"):
    rows = map(separator.join, zip(mz.split(), intensity.split(), strict=True))
    notes = []
    return read_peaks(form.format("\n".join(rows)), note=notes.append).intensity.tolist(), notes


@pytest.mark.parametrize("separator", ["\t", ";", " "])
@pytest.mark.parametrize("mz", [WHOLE, POINTS])
def test_commas_that_may_separate_thousands_are_refused(mz, separator):
    with pytest.raises(mcc.MCCError, match="Line 1: '1,234' has two readings"):
        read(mz, "1,234 900 12,500", separator)


@pytest.mark.parametrize(
    ("mz", "intensity", "cause"),
    [
        (WHOLE, "900 1,234 2,000,000", "Line 2: '1,234' .* separates thousands elsewhere"),
        (COMMAS, "900 1.234 12.500", "Line 2: '1.234' .* both points and commas"),
        ("246,13 361,198 490,28", "900 950 1.234", "Line 3: '1.234'"),
        (WHOLE, "900 950 1,234.5.6", "Line 3: '1,234.5.6' is not a number"),
    ],
)
def test_other_refusals(mz, intensity, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        read(mz, intensity)


def test_they_are_refused_in_mgf_too():
    with pytest.raises(mcc.MCCError, match="'1,234' has two readings"):
        read(WHOLE, "1,234 900 12,500", form="BEGIN IONS\n{}\nEND IONS")


@pytest.mark.parametrize(
    ("mz", "intensity", "is_noted"),
    [
        (COMMAS, "1,234 900 12,500", True),
        (WHOLE, "1,234 900,000 12,500", True),
        (WHOLE, "1.234 900 12.500", True),
        (COMMAS, "1,234 900,000 12,500", False),
        (WHOLE, "1,234 900 12,5", False),
        (POINTS, "1.234 900 12.500", False),
    ],
)
def test_a_decimal_mark_is_noted_unless_the_file_settles_it(mz, intensity, is_noted):
    values, notes = read(mz, intensity)
    assert values == [1.234, 900, 12.5]
    assert ["as a decimal mark, not as thousands" in note for note in notes] == [True] * is_noted


def test_groups_that_have_one_reading():
    assert read(POINTS, "1,234.0 900 1,200,500") == ([1234, 900, 1_200_500], [])


def test_a_fault_far_down_is_named_by_its_line():
    rows = [f"{100 + n}\t5" for n in range(1200)]
    for cell, cause in ("1,234", "has two readings"), ("1e", "is not a number"):
        rows[1100] = f"1200\t{cell}"
        with pytest.raises(mcc.MCCError, match=f"Line 1101: '{cell}' {cause}"):
            read_peaks("\n".join(rows))
