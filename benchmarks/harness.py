"""A real server and a real browser on this computer, for the benchmarks and the browser tests."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, Playwright

ROOT = Path(__file__).resolve().parents[1]
BARE_PAGE = ROOT / "benchmarks" / "bare_page.py"
_START_SECONDS = 60


class Server(NamedTuple):
    url: str
    pid: int

    def megabytes(self, measure: str) -> float:
        """Return the memory in use (VmRSS) or its peak (VmHWM). Linux only."""
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(status.partition(f"{measure}:")[2].split()[0]) / 1000


def streamlit_command(script: Path = ROOT / "app.py") -> list[str]:
    return [sys.executable, "-m", "streamlit", "run", str(script)]


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextmanager
def serve(
    command: Sequence[str], folder: Path = ROOT, environment: Mapping[str, str] | None = None
) -> Iterator[Server]:
    """Run a command that starts Streamlit, on a free loopback port. No page is requested."""
    port = free_port()
    process = subprocess.Popen(
        [*command, "--server.port", str(port), "--server.headless", "true"],
        cwd=folder,
        env={**os.environ, **(environment or {})},
        stdout=subprocess.DEVNULL,
    )
    try:
        deadline = time.monotonic() + _START_SECONDS
        while not _answers(port):
            if process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The server did not start: {' '.join(command)}")
            time.sleep(0.1)
        yield Server(f"http://localhost:{port}", process.pid)
    finally:
        process.kill()
        process.wait()


def _answers(port: int) -> bool:
    connection = HTTPConnection("localhost", port, timeout=_START_SECONDS)
    try:
        connection.request("GET", "/_stcore/health")
        connection.getresponse()
    except OSError:
        return False
    finally:
        connection.close()
    return True


def find_chromium(preferred: str = "chromium") -> str | None:
    """Return the browser named by the CHROMIUM variable, or one on the PATH."""
    others = ("chromium", "chromium-browser", "google-chrome", "chromium-headless-shell")
    names = (os.environ.get("CHROMIUM", preferred), *others)
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright: Playwright, executable: str | None = None) -> Browser:
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    return playwright.chromium.launch(executable_path=executable or find_chromium(), args=quiet)
