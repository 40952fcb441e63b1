"""Codewords that people have stored must decode for ever."""

import csv
import subprocess
import sys
from pathlib import Path

import galois
import pytest

import mcc
from mcc.codec.field import field


def test_moduli_agree_with_galois():
    for m in range(2, 65):
        assert field(m).modulus == int(galois.irreducible_poly(2, m, terms="min"))


@pytest.mark.parametrize("scheme", ["paper", "compact"])
def test_codewords_are_those_of_the_first_release(scheme):
    """Commit 102fbf3 wrote the table, with messages and codewords in hexadecimal."""
    lines = Path(__file__).with_name("codewords.csv").read_text().splitlines()
    rows = [row for row in csv.DictReader(lines) if row["scheme"] == scheme]
    assert [int(row["m"]) for row in rows] == list(range(2, 65))
    for row in rows:
        code, message = mcc.Code(int(row["h"]), int(row["m"]), scheme), int(row["message"], 16)
        codeword = f"{int(row['codeword'], 16):b}"
        assert code.encode(message) == codeword
        assert code.decode(mcc.readout([codeword])) == (message,)


def test_the_codec_runs_without_galois():
    script = (
        "import sys; sys.modules['galois'] = None; import mcc; code = mcc.Code(); "
        "assert code.decode(code.mix([77, 67]).without([(0, 5)])) == (67, 77)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
