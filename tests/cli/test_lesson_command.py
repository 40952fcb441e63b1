import io
import os
import subprocess
import sys

import pytest

from mcc.cli import main
from mcc.lesson.export import lesson_file

posix = pytest.mark.skipif(os.name == "nt", reason="needs POSIX files")


@pytest.fixture
def short_lesson(monkeypatch):
    monkeypatch.setattr("mcc.lesson.export.lesson_file", lambda messages: f"0²1\n{messages}")
    return "0²1\n(77, 200)".encode()


def test_the_file_is_the_lesson_on_the_chosen_messages(run, tmp_path):
    file = tmp_path / "lesson.html"
    status, out, err = run(f"lesson -o {file} --messages 72 0x69")
    assert (status, out) == (0, "")
    assert str(file) in err
    assert file.read_bytes() == lesson_file((72, 105)).encode()
    assert file.stat().st_size < 8_000_000


@pytest.mark.parametrize("command", ["lesson", "lesson -o -"])
def test_standard_output_is_utf8_in_any_locale(short_lesson, monkeypatch, command):
    monkeypatch.setattr("sys.stdout", io.TextIOWrapper(io.BytesIO(), "cp1252", newline="\r\n"))
    assert main(command.split()) == 0
    assert sys.stdout.buffer.getvalue() == short_lesson


def test_a_terminal_is_spared(run, monkeypatch):
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    status, out, err = run("lesson")
    assert (status, out) == (1, "")
    assert "-o lesson.html" in err


@pytest.mark.parametrize(
    ("messages", "cause"),
    [("7 7", "must differ"), ("7 256", "0 to 255"), ("7 x", "'x'"), ("7", "2 arguments")],
)
def test_bad_messages_leave_the_file_whole(run, tmp_path, messages, cause):
    (file := tmp_path / "lesson.html").write_text("old")
    status, _, err = run(f"lesson -o {file} --messages {messages}")
    assert status != 0
    assert cause in err
    assert file.read_text() == "old"


def test_a_place_that_cannot_be_written(run, short_lesson, tmp_path):
    for place in (tmp_path, tmp_path / "missing" / "lesson.html"):
        status, _, err = run(f"lesson -o {place}")
        assert status == 1
        assert f"Cannot write {place}: " in err
    assert "lacks the name of a file" in run(f"lesson -o {tmp_path}/folder/")[2]
    assert not list(tmp_path.iterdir())


@posix
def test_a_write_that_fails_halfway_leaves_the_file_whole(tmp_path):
    (file := tmp_path / "lesson.html").write_text("old")
    script = (
        "import resource; from mcc.cli.files import write_file;"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100));"
        f"write_file({str(file)!r}, bytes(1000))"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert f"Cannot write {file}: File too large." in result.stderr
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


@posix
def test_links_and_permissions_survive(run, short_lesson, tmp_path):
    (file := tmp_path / "lesson.html").touch(0o640)
    (link := tmp_path / "index.html").symlink_to(file)
    assert run(f"lesson -o {link}")[0] == 0
    assert link.is_symlink()
    assert (file.read_bytes(), file.stat().st_mode & 0o777) == (short_lesson, 0o640)


@posix
def test_a_named_pipe_is_written_to_and_not_replaced(run, short_lesson, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        assert run(f"lesson -o {pipe}")[0] == 0
        assert reader.read() == short_lesson
    assert pipe.is_fifo()
