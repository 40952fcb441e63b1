"""The precursor's m/z and charge, as titles and facts state them."""

import pytest

from mcc.formats.precursors import Precursor, stated_precursor


def stated(*lines):
    return stated_precursor(("", line) for line in lines)


@pytest.mark.parametrize(
    "line",
    [
        "Precursor: 4.9028e+02",
        "Precursor: 4902.8E-1",
        "Precursor 490,28",
        "precursor_mz=490.28",
        "Precursor ion (m/z),490.28",
        "Prec. m/z\t490.28",
        "Selected ion: 490.28",
        "Parent mass 490.28 Da",
        "Set mass: 490.28",
        "Isolation m/z: 490.28",
        "Precursor: m/z 490.28 [M-H]-",
        "Precursor: 490.28 20 eV",
        "Sample 7; precursor (m/z): 490.28; CE: 20",
        "PEPMASS: 490.28 5000",
        "FTMS - p ESI Full ms2 490.28@hcd30.00 [100.00-600.00]",
        "FTMS - p ESI d Full ms2 490,2800@cid35,00@hcd20,00 [100,00-600,00]",
        "ITMS - c ESI Full ms2 490.28@35.00 [100.00-600.00]",
        "- c ESI Full ms2 490.28 [100.00-600.00]",
        "-ESI Product Ion (rt: 0.2 min) Frag=175.0V CID@20.0 (490.2800[z=1] -> **) a.d",
        "-MS2(490.2800), 20.0eV, 0.1min #5",
        "-TOF Product (490.28): 1 MCA",
        "TOF MSMS 490.28ES-",
        "Daughters of 490.28ES-",
        "MS/MS of m/z 490.28",
    ],
)
def test_ways_to_state_it(line):
    found = stated("Run 7, 2026-01-05", line, "Precursor intensity: 5000")
    assert (found.mz, found.unread) == (490.28, "")


@pytest.mark.parametrize(
    "lines",
    [
        ["Precursor: 49O.28"],
        ["Precursor: ~490.28"],
        ["Precursor: [M-H]- 490.28"],
        ["Precursor: 490.28/605.4"],
        ["Precursor: 489.8-490.8"],
        ["Precursor: 1,156"],
        ["Precursor: 1'156"],
        ["Precursor: see notebook"],
        ["Precursor: 490.28", "Precursor: 605.4"],
        ["Isolation window: 489.3 - 491.3"],
        ["ITMS - c ESI Full ms3 605.40@cid35.00 490.28@cid35.00 [100.00-600.00]"],
        ["MSMS_490.28.txt"],
        ["MS/MS of 490"],
        ["CID of 490.28"],
        ["Q1: 490.28"],
        ["Target mass: 490.28"],
    ],
)
def test_what_only_seems_to_state_one_is_kept_for_the_message(lines):
    found = stated(*lines)
    assert found.mz is None
    assert lines[-1][-5:] in found.unread or "490.28@" in found.unread


@pytest.mark.parametrize(
    "line",
    [
        "Precursor: n/a",
        "Precursor:",
        "PEPMASS: 0",
        "Precursor type: [M-H]-",
        "Precursor scan: 1234",
        "Isolation width: 2",
        "precursor m/z,fragment m/z,intensity",
        "FTMS - p ESI Full ms [100.00-600.00]",
        "MS/MS of 2 chains",
        "MS/MS of 2024 batch",
        "lab 490@example.org",
    ],
)
def test_what_states_none(line):
    assert stated(line) == Precursor()


def test_the_surest_statement_wins():
    window, neutral, title = "Isolation m/z: 490", "Parent mass: 491.29", "ms2 490.3@hcd30"
    assert stated(title, window, neutral, "PrecursorMZ: 490.28").mz == 490.28


@pytest.mark.parametrize("number", ["1,156.67", "1.156,67", "1'156.67"])
def test_thousands(number):
    assert stated(f"Precursor: {number}").mz == 1156.67


@pytest.mark.parametrize(
    ("lines", "charge", "unread"),
    [
        (["Charge: 2+"], 2, ""),
        (["Precursor_charge = -2"], 2, ""),
        (["Precursor 490.28, z=2"], 2, ""),
        (["CHARGE: 1-", "PEPMASS: 490.28 800 2-"], 2, ""),
        (["Charge: 0"], None, ""),
        (["m/z = 490.28"], None, ""),
        (["CHARGE: 2+ and 3+"], None, "2+ and 3+"),
    ],
)
def test_the_charge(lines, charge, unread):
    found = stated(*lines)
    assert (found.charge, found.unread_charge) == (charge, unread)
