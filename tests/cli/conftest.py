import io

import pytest

from mcc.cli import main


@pytest.fixture
def run(capsys, monkeypatch):
    def run(command, given=""):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(given.encode())))
        try:
            status = main(command.split())
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
