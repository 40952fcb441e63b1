"""Messages from a spectrum, and two chains from one."""

import re

import pytest

import mcc
from mcc.formats.peak_lists import write_peaks
from mcc.spectra.mixtures.simulation import Noise, simulate_peaks

ZERO, ONE = 115.0633, 129.079
MASSES = f"--masses {ZERO},{ONE}"
C4 = "spectrum --polymer polyurethane-c4"


def ladders(*strings):
    """Return the prefixes of polyurethanes as peaks, over a noise of 1."""
    prefixes = mcc.readout(strings, "prefix").counts
    peaks = sorted(f"{131.0714 + ZERO * z + ONE * o:.3f} 1000" for z, o in prefixes)
    return "\n".join([*(f"{mz}.5 1" for mz in range(100)), *peaks])


def test_a_readout_as_masses(run):
    head = "m/z,intensity\n"
    assert run("readout --masses 100,150", "01")[1] == f"{head}100.0,1.0\n150.0,1.0\n250.0,2.0\n"
    assert run("readout --prefix --masses 100,150", "01")[1] == f"{head}100.0,1.0\n250.0,1.0\n"


@pytest.mark.parametrize(
    ("options", "messages"), [("", "67 77"), ("--h 3 --scheme compact", "1 9 200")]
)
def test_from_messages_to_masses_and_back(run, options, messages):
    peaks = run(f"readout {MASSES}", run(f"encode {options} {messages}")[1])[1]
    status, out, _ = run(f"decode {options} {MASSES}", peaks)
    assert (status, out.split()) == (0, messages.split())


def test_messages_from_one_of_several_spectra(run):
    text = "scan,m/z,intensity\n"
    for scan, messages in enumerate(["1 2", "5 6"]):
        peaks = run(f"readout {MASSES}", run(f"encode --m 3 {messages}")[1])[1]
        text += "".join(f"{scan},{row}\n" for row in peaks.splitlines()[1:])
    assert run(f"decode --m 3 {MASSES} --spectrum 2", text)[:2] == (0, "5\n6\n")
    assert "Choose one with --spectrum N" in run(f"decode --m 3 {MASSES}", text)[2]


def test_the_damage_to_a_spectrum_is_reported(run):
    noisy = simulate_peaks(mcc.Code().mix([77, 67]), ZERO, ONE, Noise(floor_peaks=0), seed=1)
    status, out, err = run(f"decode {MASSES}", write_peaks(noisy.peaks))
    assert (status, out) == (0, "67\n77\n")
    assert sum(map(int, re.findall(r"Discarded (\d+)", err))) == len(noisy.false)
    floor = float(re.search(r"intensity (\S+) or less", err)[1])
    absent = len(noisy.missing) + (noisy.peaks.intensity.round(1) <= floor).sum()
    assert f"lacks {absent} expected peaks." in err


def test_a_message_that_could_hide_is_named(run):
    code = mcc.Code()
    seen = code.mix([62, 78]).counts.keys()
    hidden = [x for x in range(256) if x not in (62, 78) and code.mix([x]).counts.keys() <= seen]
    peaks = run(f"readout {MASSES}", run("encode 62 78")[1])[1]
    _, out, err = run(f"decode {MASSES}", peaks)
    assert out == "62\n78\n"
    assert hidden
    assert f"with message {' or '.join(map(str, hidden))} added" in err


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("readout --masses 115", "not two masses"),
        ("readout --masses 115,06,129,08", "decimal points"),
        ("readout --masses 115,nan", "'nan' is not a positive number"),
        ("readout --masses 0,129", "monomer's mass"),
        (f"decode --m 16 {MASSES}", "past that limit"),
        (f"{C4} --chains 3", "--chains: invalid choice"),
    ],
)
def test_refusals(run, command, cause):
    status, out, err = run(command, "01")
    assert status != 0
    assert out == ""
    assert cause in err


def test_a_file_of_the_other_kind_is_named(run):
    peaks, table = run(f"readout {MASSES}", "01")[1], run("readout", "01")[1]
    assert "If it is a peak list, add --masses" in run("decode", peaks)[2]
    assert "If it is a readout, leave out --masses" in run(f"decode {MASSES}", table)[2]
    assert "--masses" not in run("decode", "zeros,ones\n1,-1\n2,1")[2]


def mgf(*strings):
    whole = (131.0714 + ZERO * x.count("0") + ONE * x.count("1") for x in strings)
    records = zip(whole, map(ladders, strings), strict=True)
    return "".join(f"BEGIN IONS\nPEPMASS={mz}\n{peaks}\nEND IONS\n" for mz, peaks in records)


def test_one_of_several_spectra(run):
    both = mgf("0010", "110")
    assert run(f"{C4} --spectrum 1", both)[:2] == (0, "0010\n")
    assert run(f"{C4} --spectrum 2", both)[:2] == (0, "110\n")
    assert run(f"{C4} --precursor 504.3", both)[:2] == (0, "110\n")
    status, out, err = run(C4, both)
    assert (status, out) == (1, "")
    assert "--spectrum N: 1 (m/z 605.34), 2 (m/z 504.29)" in err


def test_a_chain_whose_own_peak_is_absent(run):
    fragments = ladders("01")
    _, out, err = run(C4, fragments)
    assert (out, "The chain may be longer" in err) == ("01\n", True)
    _, out, err = run(C4, f"Full ms2 490.28@hcd30.00\n{fragments}")
    assert (out, "may be longer" in err) == ("010\n", False)
    unclear = f"Precursor: about 490\n{fragments}"
    status, out, err = run(C4, unclear)
    assert (status, out, "Give it with --precursor" in err) == (1, "", True)
    assert run(f"{C4} --precursor 490.28", unclear)[1] == "010\n"


def test_two_chains(run):
    peaks = ladders("0010", "1000")
    assert run(f"{C4} --precursor 605.4 --chains 2", peaks) == (0, "0010 1000\n", "")
    _, out, err = run(f"{C4} --precursor 605.4", peaks)
    assert {"0010", "1000"} <= set(out.split())
    assert "Try --chains 2" in err


def test_confusable_pairs_are_all_listed(run):
    _, out, err = run(f"{C4} --chains 2", ladders("0101", "1010"))
    assert sorted(out.splitlines()) == ["0101 1010", "0110 1001"]
    assert "fit equally: lines 1 to 2." in err


def test_one_chain_read_as_two(run):
    _, out, err = run(f"{C4} --chains 2", ladders("0010"))
    assert out.splitlines()[0] == "0010 0010"
    assert "may be one chain" in err
