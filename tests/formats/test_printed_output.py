"""What a prompt, a loop of prints or a data frame leaves on the screen."""

import pytest

import mcc
from mcc.formats.peak_lists import read_peaks


@pytest.mark.parametrize(
    "text",
    [">> A = [0 1 1; 1 0 1]", ">>> a = ['011', '101']", "strings:\n  - '011'\n  - '101'"],
)
def test_strings(text):
    assert mcc.read_strings(text) == ("011", "101")


@pytest.mark.parametrize("between", [": ", " ", "\t", ", "])
def test_the_items_of_a_dictionary_line_by_line(between):
    observed = mcc.readout(["0110", "1011"])
    text = "\n".join(f"{fragment}{between}{count}" for fragment, count in observed.items())
    assert mcc.read_readout(text) == observed


@pytest.mark.parametrize("text", ["246.1:900 375.2:7e2", "246.1 900; 375.2 700;"])
def test_peaks_as_pairs_on_one_line(text):
    peaks = read_peaks(text)
    assert (peaks.mz.tolist(), peaks.intensity.tolist()) == ([246.1, 375.2], [900, 700])


@pytest.mark.parametrize(
    ("reader", "text", "cause"),
    [
        (mcc.read_strings, "0    0110...\n1    1011...\ndtype: object", "abbreviated"),
        (mcc.read_readout, "0,1,2\n1,0,2\n0,1,2\n1,1,4", "numbers of the columns"),
        (mcc.read_readout, "0,1,0,2\n1,0,1,2\n2,1,1,4", "4 numbers.*Add a header"),
        (mcc.read_readout, "(1, 0): 2\n" * 300 + "(0, 1): x", "Line 301"),
        (read_peaks, "900 246.1\n700 375.2\n800 490.3", "first column looks like intensity"),
    ],
    ids=lambda value: str(value)[:20] if isinstance(value, str) else None,
)
def test_refusals_name_the_cause(reader, text, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        reader(text)
