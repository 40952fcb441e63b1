"""A class on one server, over loopback: `python -m benchmarks.load`. Linux only.

The visitors are spread over all the pages. Each downloads what a new browser does, and then changes
an input about every five seconds.
"""

import argparse
import asyncio
import sys
from dataclasses import dataclass, field
from itertools import count
from random import Random
from statistics import median, quantiles
from time import monotonic
from urllib.parse import parse_qs, urlencode

from benchmarks.downloads import Downloads, fetch, record
from benchmarks.harness import Server, serve, streamlit_command
from benchmarks.inputs import typed
from benchmarks.report import Report
from benchmarks.visitor import visit
from mcc.model.strings import random_string
from mcc.ui.navigation import PAGES

#: A larger class is reported, with no target for its responses.
PROMISED_VISITORS = 100
PAUSE_SECONDS = 5
FIRST_PICTURE_SECONDS = 5


@dataclass
class Results:
    first_pictures: list[float] = field(default_factory=list)
    downloaded: int = 0
    responses: dict[str, list[float]] = field(default_factory=dict)
    heavy: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    crossed: int = 0


async def student(
    server: Server, number: int, downloads: dict[str, Downloads], until: float, results: Results
) -> None:
    rng, page = Random(number), list(PAGES)[number % len(PAGES)]
    await asyncio.sleep(rng.uniform(0, PAUSE_SECONDS))
    arrived = monotonic()
    size = await fetch(server, downloads[page].early)
    async with visit(server, page, results.errors) as visitor:
        await visitor.run()
        size += await fetch(server, downloads[page].late)
        results.first_pictures.append(monotonic() - arrived)
        results.downloaded += size
        while (pause := rng.uniform(0.8, 1.2) * PAUSE_SECONDS) < until - monotonic():
            await asyncio.sleep(pause)
            text = typed(page, rng)
            results.responses.setdefault(page, []).append(await visitor.run(text))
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
        ("codebooks", {"h": 3, "strings": strings(64, 128)}),
        ("compositions", {"strings": strings(8, 256)}),
    ]


async def hog(server: Server, until: float, results: Results) -> None:
    for round_number in count():
        for page, query in heavy_requests(round_number):
            if monotonic() > until:
                return
            async with visit(server, page, results.errors, urlencode(query)) as visitor:
                results.heavy.append(await visitor.run())


async def classroom(
    server: Server, visitors: int, downloads: dict[str, Downloads], duration: float, heavy: bool
) -> Results:
    results, until = Results(), monotonic() + PAUSE_SECONDS + duration
    people = [student(server, number, downloads, until, results) for number in range(visitors)]
    outcomes = await asyncio.gather(
        *people, *([hog(server, until, results)] if heavy else []), return_exceptions=True
    )
    results.errors += [repr(outcome) for outcome in outcomes if outcome is not None]
    return results


def measure(
    report: Report, visitors: int, downloads: dict[str, Downloads], duration: float, heavy: bool
) -> None:
    launched = monotonic()
    with serve(streamlit_command()) as server:
        report.note("the server listens after, s", monotonic() - launched)
        results = asyncio.run(classroom(server, visitors, downloads, duration, heavy))
        peak = server.megabytes("VmHWM")
    responses = [time for page in results.responses.values() for time in page]
    for what, times, target in (
        ("first pictures", results.first_pictures, FIRST_PICTURE_SECONDS),
        ("responses", responses, 1),
    ):
        title, slow = f"{visitors} visitors: 95% of {what} within, s", quantiles(times, n=20)[-1]
        detail = f"{len(times)} in all, median {median(times):.3f} s, slowest {max(times):.2f} s"
        if visitors <= PROMISED_VISITORS and not heavy:
            report.at_most(title, slow, target, detail)
        else:
            report.note(title, slow, detail)
    report.note("downloaded by each visitor, MB", results.downloaded / visitors / 1e6)
    report.at_most("errors", len(results.errors), 0, "; ".join(results.errors[:3]))
    report.at_most("responses with another visitor's state", results.crossed, 0)
    report.at_most("peak memory, MB", peak, 1000)
    medians = (f"{page} {median(own):.2f}" for page, own in sorted(results.responses.items()))
    print("medians, s:", ", ".join(medians))
    if results.heavy:
        report.note(f"slowest of {len(results.heavy)} heavy requests, s", max(results.heavy))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    sizes = [PROMISED_VISITORS, 2 * PROMISED_VISITORS]
    parser.add_argument("--visitors", type=int, nargs="+", default=sizes, help="a run for each")
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--heavy", action="store_true", help="add a visitor who asks for the most")
    options, report = parser.parse_args(), Report()
    downloads = record(PAGES)
    for visitors in options.visitors:
        measure(report, visitors, downloads, options.seconds, options.heavy)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
