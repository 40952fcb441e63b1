"""Files as people save them. The index gives what each means, or words that its refusal has."""

import csv
from pathlib import Path

import pytest

import mcc
from mcc.cli import main

OWN = Path(__file__).with_name("saved")
#: Cases may also lie beside the repository. That index describes a refusal in words of its own.
BESIDE = Path(__file__).parents[3] / "shared" / "inputs"


def cases(folder):
    lines = (folder / "index.tsv").read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(lines, delimiter="\t")
    return [pytest.param(folder, row, id=f"{folder.name}/{row['file']}") for row in rows]


@pytest.mark.parametrize(
    ("folder", "case"), cases(OWN) + (cases(BESIDE) if BESIDE.exists() else [])
)
def test_a_file_is_read_rightly_or_refused(folder, case, capsys):
    status = main([*case["command"].split(), str(folder / case["file"])])
    out, err = capsys.readouterr()
    if case["must"] == "explain" or (status and case["must"] != "read"):
        assert (status, out) == (1, "")
        assert case["means"] in err if folder == OWN else "header" not in err
    elif case["command"] == "readout":
        assert mcc.read_readout(out) == mcc.readout(case["means"].split())
    else:
        assert out.split() == case["means"].split()
