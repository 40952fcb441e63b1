import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import mcc
from mcc.formats.peak_lists import write_peaks
from mcc.spectra.chains.simulation import simulate_spectrum

MCC = [sys.executable, "-m", "mcc"]


def test_the_pipeline_in_real_processes():
    data = b""
    for command in (["encode", "77", "67"], ["readout"], ["decode"]):
        data = subprocess.run([*MCC, *command], input=data, capture_output=True, check=True).stdout
    assert data.split() == [b"67", b"77"]


def test_options_and_a_lost_fragment(run):
    options = "--h 3 --m 64 --scheme compact"
    codewords = run(f"encode {options} {2**64 - 1} 0 5")[1]
    header, _, *rows = run("readout", codewords)[1].splitlines()
    assert run(f"decode {options}", "\n".join([header, *rows])) == (
        0,
        f"0\n5\n{2**64 - 1}\n",
        "Repaired 3 lost fragments.\n"
        "This is certain if no fragment is false: no other set of messages fits.\n",
    )


def test_reconstruct(run, tmp_path):
    table = run("readout --prefix -", "010 101")[1]
    assert table.startswith("zeros,ones,count\n1,0,1\n0,1,1\n1,1,2\n")
    (file := tmp_path / "readout.csv").write_text(table, encoding="utf-16")
    assert sorted(run(f"reconstruct --prefix {file}")[1].splitlines()) == ["010 101", "011 100"]
    assert len(run(f"reconstruct --prefix --limit 1 {file}")[1].splitlines()) == 1


def test_spectrum(run):
    peaks = write_peaks(simulate_spectrum("0010", "polyurethane-c4"))
    status, out, err = run("spectrum --polymer polyurethane-c4", peaks)
    assert (status, out) == (0, "0010\n")
    assert "inferred" in err
    assert run("spectrum --polymer polyurethane-c4 --precursor 605,4", peaks) == (0, "0010\n", "")


@pytest.mark.parametrize(
    ("command", "given", "cause"),
    [
        ("encode 256", "", "0 to 255"),
        ("encode x", "", "'x' is not a message"),
        ("encode --h 99 1", "", "1 to 16"),
        ("readout", "01\n0x", "Line 2"),
        ("readout missing.txt", "", "Cannot read missing.txt"),
        ("decode", "", "no readout"),
        ("reconstruct", "{0, 0, 01, 01}", "No mixture"),
        ("reconstruct --limit -1", "", "0 or more"),
        ("spectrum --polymer nylon", "", "invalid choice"),
        ("", "", "required"),
    ],
)
def test_a_mistake_gives_a_message_and_no_output(run, command, given, cause):
    status, out, err = run(command, given)
    assert status != 0
    assert out == ""
    assert cause in err


def test_help_and_version(run):
    assert run("--version")[1] == f"mcc {mcc.__version__}\n"
    for command in ("", "app", "lesson", "encode", "readout", "decode", "reconstruct", "spectrum"):
        assert "example" in run(f"{command} --help")[1]


def test_a_closed_pipe_is_quiet():
    endless = mcc.write_readout(mcc.readout(["01" * 50, "10" * 50], "prefix")).encode()
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*MCC, "reconstruct", "--prefix"], **pipes) as process:
        process.stdin.write(endless)
        process.stdin.close()
        assert len(process.stdout.readline().split()) == 2
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 0


@pytest.mark.parametrize(
    ("code", "loaded"),
    [
        ("import mcc", []),
        ("from mcc.cli import main; main(['readout'])", []),
        ("from mcc.cli import main; main(['encode', '1'])", []),
        ("from mcc.cli import main; main(['decode', '--masses', '1,2'])", ["numpy"]),
        ("import mcc.figures", ["plotly"]),
    ],
)
def test_heavy_libraries_load_only_when_needed(code, loaded):
    heavy = ("galois", "numpy", "plotly", "streamlit")
    report = f"import sys; print([m for m in {heavy} if m in sys.modules])"
    command = [sys.executable, "-c", f"{code}; {report}"]
    output = subprocess.run(command, input="01", capture_output=True, text=True, check=True).stdout
    assert output.splitlines()[-1] == str(loaded)


def test_notes_go_to_standard_error(run):
    clean = run("readout", "011\n101")
    assert clean[2] == ""
    assert run("readout", "id,string\n1,011\n2,101") == (0, clean[1], "Skipped column 'id'.\n")


def test_the_files_precursor_is_used_unless_one_is_given(run):
    file = "BEGIN IONS\nPEPMASS=490.28\nCHARGE=1-\n246.13 900\n375.21 700\n490.28 800\nEND IONS"
    command = "spectrum --polymer polyurethane-c4"
    status, out, err = run(command, file)
    assert (status, out) == (0, "010\n")
    assert "m/z 490.28 and charge 1" in err
    assert "inferred" not in err
    wrong = file.replace("=490.28", "=245.1").replace("1-", "2-")
    assert run(command, wrong)[0] == 1
    assert run(f"{command} --precursor 490.28", wrong)[:2] == (0, "010\n")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("encode 1 >/dev/full", "No space left"),
        ("--help >/dev/full", "No space left"),
        ("--version >/dev/full", "No space left"),
        ("encode 1 >&-", "standard output is closed"),
        ("--help >&-", "standard output is closed"),
        ("readout <&-", "standard input: it is closed"),
    ],
)
def test_a_failed_stream_gives_one_line(command, cause):
    script = f"{shlex.join(MCC)} {command}"
    result = subprocess.run(script, shell=True, capture_output=True, text=True)
    (message,) = result.stderr.splitlines()
    assert result.returncode == 1
    assert cause in message
