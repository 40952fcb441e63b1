"""Sixty visitors on one server, over loopback: `python -m benchmarks.load [--heavy]`. Linux only.

Each visitor speaks Streamlit's websocket protocol as a browser does. Set NUMBA_THREADING_LAYER to
repeat the run with another numba backend.
"""

import argparse
import asyncio
import re
import sys
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from random import Random
from statistics import median, quantiles
from time import monotonic
from urllib.parse import parse_qs, urlencode

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.harness import serve, streamlit_command
from benchmarks.inputs import typed
from benchmarks.report import Report
from mcc.model.strings import random_string
from mcc.ui.navigation import PAGES

VISITORS = 60
PAUSE_SECONDS = 5
RESPONSE_TIMEOUT = 60


@dataclass
class Results:
    openings: list[float] = field(default_factory=list)
    responses: list[float] = field(default_factory=list)
    heavy: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    crossed: int = 0


class Visitor:
    def __init__(
        self, socket: ClientConnection, page: str, results: Results, query: str = ""
    ) -> None:
        self._socket, self._page, self._results = socket, page, results
        self.query = query
        self.field_id = self._page_hash = ""

    async def run(self, text: str | None = None) -> float:
        """Open the page or type into its first field, and wait until the script has finished."""
        request = BackMsg()
        state = request.rerun_script
        state.page_name = "" if self._page == "home" else self._page
        state.page_script_hash, state.query_string = self._page_hash, self.query
        if text is not None:
            state.widget_states.widgets.add(id=self.field_id, string_value=text)
        start = monotonic()
        await self._socket.send(request.SerializeToString())
        async with asyncio.timeout(RESPONSE_TIMEOUT):
            while not self._is_last(ForwardMsg.FromString(await self._socket.recv(decode=False))):
                pass
        return monotonic() - start

    def _is_last(self, message: ForwardMsg) -> bool:
        element = message.delta.new_element
        if message.HasField("navigation"):
            self._page_hash = message.navigation.page_script_hash
        elif message.HasField("page_info_changed"):
            self.query = message.page_info_changed.query_string
        elif element.HasField("exception"):
            self._results.errors.append(element.exception.message)
        elif element.HasField("text_input") and not self.field_id:
            self.field_id = element.text_input.id
        elif element.alert.format == element.alert.ERROR and self._page != "exercises":
            # On the exercises page an alert marks a wrong answer, and a stated limit is no fault.
            self._results.errors += [element.alert.body] * ("limit of" not in element.alert.body)
        finished = message.HasField("script_finished")
        return finished and message.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY


async def student(url: str, number: int, until: float, results: Results) -> None:
    rng, page = Random(number), list(PAGES)[number % len(PAGES)]
    await asyncio.sleep(rng.uniform(0, PAUSE_SECONDS))
    async with connect(url, max_size=None, proxy=None) as socket:
        visitor = Visitor(socket, page, results)
        results.openings.append(await visitor.run())
        while (pause := rng.uniform(0.8, 1.2) * PAUSE_SECONDS) < until - monotonic():
            await asyncio.sleep(pause)
            text = typed(page, rng)
            results.responses.append(await visitor.run(text))
            # The server writes the link from its own state, which must hold this text alone.
            results.crossed += list(parse_qs(visitor.query).values()) != [[text]]


def heavy_requests(round_number: int) -> list[tuple[str, dict[str, object]]]:
    """Return the costliest views that the pages allow, varied so that no cache has them."""
    rng = Random(round_number)

    def strings(number: int, length: int) -> str:
        return " ".join(random_string(length, rng) for _ in range(number))

    balanced = " ".join("".join(rng.choice(["01", "10"]) for _ in range(128)) for _ in range(8))
    messages = " ".join(str(rng.getrandbits(48)) for _ in range(16))
    return [
        ("codec", {"view": "loss", "h": 16, "m": 64 - round_number % 16, "messages": messages}),
        ("balancing", {"view": "many", "n": 1024, "seed": round_number}),
        ("confusable", {"view": "all", "kind": "full", "strings": balanced, "page": 50}),
        ("codebooks", {"h": 3, "strings": strings(48, 128)}),
        ("compositions", {"strings": strings(8, 256)}),
    ]


async def hog(url: str, until: float, results: Results) -> None:
    for round_number in count():
        for page, query in heavy_requests(round_number):
            if monotonic() > until:
                return
            async with connect(url, max_size=None, proxy=None) as socket:
                results.heavy.append(await Visitor(socket, page, results, urlencode(query)).run())


async def classroom(url: str, duration: float, heavy: bool) -> Results:
    results, until = Results(), monotonic() + PAUSE_SECONDS + duration
    people = [student(url, number, until, results) for number in range(VISITORS)]
    outcomes = await asyncio.gather(
        *people, *([hog(url, until, results)] if heavy else []), return_exceptions=True
    )
    results.errors += [repr(outcome) for outcome in outcomes if outcome is not None]
    return results


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument("--heavy", action="store_true", help="add a visitor who asks for the most")
    options = parser.parse_args()
    with serve(streamlit_command()) as server:
        url = server.url.replace("http", "ws") + "/_stcore/stream"
        results = asyncio.run(classroom(url, options.seconds, options.heavy))
        status = Path(f"/proc/{server.pid}/status").read_text()
    report, times = Report(), results.responses
    detail = f"{len(times)} responses, median {median(times):.3f} s, slowest {max(times):.2f} s"
    report.at_most("95th percentile of responses, s", quantiles(times, n=20)[-1], 1, detail)
    report.at_most("errors", len(results.errors), 0, "; ".join(results.errors[:3]))
    report.at_most("responses with another visitor's state", results.crossed, 0)
    report.at_most("peak memory, MB", int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1000, 1000)
    print(f"opening a page on the cold server: slowest {max(results.openings):.1f} s")
    if results.heavy:
        print(f"{len(results.heavy)} heavy requests: slowest {max(results.heavy):.1f} s")
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
