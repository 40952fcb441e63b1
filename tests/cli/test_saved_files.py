"""The collection of files as people save them, if it lies beside the repository."""

import csv
from pathlib import Path

import pytest

import mcc
from mcc.cli import main

FOLDER = Path(__file__).parents[3] / "shared" / "inputs"
INDEX = FOLDER / "index.tsv"
LINES = INDEX.read_text(encoding="utf-8").splitlines() if INDEX.exists() else []


@pytest.mark.parametrize(
    "case", list(csv.DictReader(LINES, delimiter="\t")), ids=lambda c: c["file"]
)
def test_a_file_is_read_rightly_or_refused(case, capsys):
    status = main([*case["command"].split(), str(FOLDER / case["file"])])
    out, err = capsys.readouterr()
    if case["must"] == "explain" or (status and case["must"] != "read"):
        assert (status, out) == (1, "")
        assert "header" not in err
    elif case["command"] == "readout":
        assert mcc.read_readout(out) == mcc.readout(case["means"].split())
    else:
        assert out.split() == case["means"].split()
