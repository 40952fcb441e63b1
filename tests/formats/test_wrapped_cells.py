import csv
from io import StringIO

import pytest

import mcc
from mcc.formats.peak_lists import read_peaks


def saved(rows, separator=","):
    csv.writer(file := StringIO(), delimiter=separator).writerows(rows)
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("remark", ["two\nlines", 'a "b"\n\n1111\nc, d', "\nafter", "before\n"])
def test_a_line_break_in_a_cell(remark, separator):
    rows = [["name", "string", "note"], [remark, "0011", remark], ["b", "0101", remark]]
    assert mcc.read_strings(saved(rows, separator)) == ("0011", "0101")


def test_a_wrapped_header_keeps_the_numbers_of_the_lines():
    rows = [["S/N", "m/z", "Intensity\n(counts)"], [4, 246.13, 900]]
    assert read_peaks(saved(rows)).intensity.tolist() == [900]
    with pytest.raises(mcc.MCCError, match="Line 4: 'x'"):
        read_peaks(saved([*rows, [4, 375.21, "x"]]))


@pytest.mark.parametrize(
    "text", ['"0011\n0101"', '"Run one\n0011\n0101', 'The 5" vial\n0011\n0101"']
)
def test_other_quotes_join_nothing(text):
    assert mcc.read_strings(text) == ("0011", "0101")
