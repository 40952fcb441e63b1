"""The server's memory over many reruns: `python -m benchmarks.page_memory [RERUNS]`. Linux only.

One visitor types new 64-bit messages into Mix and decode, 10,000 times by default. Growth is
measured after a first tenth as many, in which the caches fill.
"""

import asyncio
import sys
from random import Random

from benchmarks.harness import Server, serve, streamlit_command
from benchmarks.report import Report
from benchmarks.visitor import visit

PARTS = 10


async def sizes(server: Server, reruns: int, errors: list[str]) -> list[float]:
    rng, found = Random(0), []
    async with visit(server, "codec", errors, "m=64") as visitor:
        await visitor.run()
        for _ in range(1 + PARTS):
            for _ in range(reruns // PARTS):
                await visitor.run(f"{rng.getrandbits(64)}, {rng.getrandbits(64)}")
            found.append(server.megabytes("VmRSS"))
    return found


def main() -> int:
    report, reruns = Report(), int(sys.argv[1]) if sys.argv[1:] else 10_000
    errors: list[str] = []
    with serve(streamlit_command()) as server:
        found = asyncio.run(sizes(server, reruns, errors))
    course = " ".join(f"{size:.0f}" for size in found)
    report.at_most(f"growth in {reruns:,} reruns, MB", found[-1] - found[0], 20, course)
    report.at_most("errors", len(errors), 0, "; ".join(errors[:3]))
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
