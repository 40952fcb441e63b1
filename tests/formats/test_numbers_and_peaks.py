import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mcc
from mcc.formats.messages import messages_from_characters, read_messages
from mcc.formats.numbers import read_fraction
from mcc.formats.peak_lists import read_peaks, write_peaks
from mcc.spectra.chains.simulation import simulate_spectrum


@pytest.mark.parametrize(
    "text",
    [
        "100.25\t5\r\n1234.5\t1.5e+003\r\n",
        "m/z,intensity\n100.25,5\n1234.5,1500",
        "2026-01-05 run\nMasse;Intensität\n100,25;5,0\n\n1234,5;1500",
        "100,25\t5\n1234,5\t1,5E3",
        "100,25 5,0\n1234,5 1500",
        '"100,25","5"\n"1234,5","1500"',
        "note,m/z,intensity,remark\nfirst,100.25,5,looks good\nsecond,1234.5,1500,",
        "100.25, 5\n1234.5, 1500",
        "100.25, 5;1234.5, 1500;",
        "100.25,5; 1234.5,1500",
        "100.25: 5, 1234.5: 1500",
        "100.25 5, 1234.5 1500",
        "no,Intensity,m/z\n1,1500,1234.5\n2,5,100.25\n3,0,7",
        "100.25\t5\n1,234.50\t1,500.0",
        "100,25;5\n1.234,50;1\u00a0500",
    ],
)
def test_ways_to_write_a_peak_list(text):
    peaks = read_peaks(text)
    assert (peaks.mz.tolist(), peaks.intensity.tolist()) == ([100.25, 1234.5], [5, 1500])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("100.1\t5\n100.2\tnan", "Line 2: 'nan' is not a number"),
        ("100.1\t5\n100.2", "Line 2.*both"),
        ("m/z,intensity\n100.1,5\n,7", "Line 3: The cell for the m/z is empty"),
        ("100.1\t5\n100.2\t7\0", "line 2 has a NUL"),
        ("100,25,5,0", "commas could be"),
        ("100.25\t5\n200.5\t1,500", "Line 2: '1,500' has two readings"),
        ("100\t0", "above zero"),
        ("just words", "no peak list"),
    ],
)
def test_faults_in_a_peak_list(text, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        read_peaks(text)


def test_writing_then_reading_peaks():
    peaks = simulate_spectrum("0110", "polyurethane-c4")
    again = read_peaks(write_peaks(peaks))
    assert (again.mz == peaks.mz).all()
    assert (again.intensity == peaks.intensity).all()


def test_messages():
    assert read_messages("[007, 0b11; 0xff 18446744073709551615]") == (7, 3, 255, 2**64 - 1)
    assert messages_from_characters("MC", 8) == (77, 67)
    with pytest.raises(mcc.MCCError, match="'-3' is not a message"):
        read_messages("1, -3")
    with pytest.raises(mcc.MCCError, match="needs m ≥ 14"):
        messages_from_characters("€", 8)


PIECES = [*"0011229,,;.\t \n\n\r\"'^{}[]()\\=:|#²¹e-/x٣", "zeros", "ones", "count", "string", "m/z"]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=40).map("".join)
HEADERS = st.sampled_from(["", "", "zeros,ones\n", "id;string\n", "a,b\n", "m/z\tintensity\n"])


@settings(max_examples=1500)
@given(st.tuples(HEADERS, TEXTS).map("".join) | st.text() | st.binary())
def test_readers_return_or_raise_mcc_error(source):
    for reader in (mcc.read_strings, mcc.read_readout, read_peaks, read_messages, read_fraction):
        with contextlib.suppress(mcc.MCCError):
            assert reader(source) is not None
