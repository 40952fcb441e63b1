import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import mcc
from mcc.cli import main

ROOT = Path(__file__).parents[1]


def read(*patterns):
    files = (file for pattern in patterns for file in ROOT.glob(pattern))
    return "\n".join(file.read_text(encoding="utf-8") for file in files)


EXAMPLES = re.findall(r"^\$ (.*)\n((?:[^$`].*\n)*)", read("docs/library.md"), re.MULTILINE)


@pytest.mark.skipif(os.name == "nt", reason="the examples are for a POSIX shell")
@pytest.mark.parametrize(("command", "output"), EXAMPLES)
def test_command_line_examples(command, output):
    script = f'mcc() {{ "{sys.executable}" -m mcc "$@"; }}; {command}'
    assert subprocess.check_output(script, shell=True, text=True, cwd=ROOT) == output


def test_the_manual_shows_every_public_name_and_option(capsys):
    for command in ("lesson", "encode", "readout", "decode", "reconstruct", "spectrum"):
        with pytest.raises(SystemExit):
            main([command, "--help"])
    options = set(re.findall(r"\[(--?\w+)", capsys.readouterr().out)) - {"-h"}
    assert "--masses" in options
    assert {*mcc.__all__, *options} <= set(re.findall(r"-*\w+", read("docs/library.md")))


def test_the_guide_to_the_paper_names_real_functions_and_tests():
    rows = [row.split("|") for row in read("docs/paper.md").splitlines() if row.count("|") == 6]
    names = {name for row in rows for name in re.findall(r"`(\w+)`", row[3] + row[5])}
    assert len(names) > 30
    assert names <= set(re.findall(r"def (\w+)", read("mcc/**/*.py", "tests/**/*.py")))
