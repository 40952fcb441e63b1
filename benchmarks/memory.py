"""The codec's memory, with each call in a new thread as in the app: `python -m benchmarks.memory`.

It reads the resident size from /proc, so it needs Linux.
"""

import mmap
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from random import Random

import mcc
from benchmarks.report import Report
from mcc.codec.damaged.experiments import random_losses, random_messages

CALLS = 10_000


def resident_megabytes() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * mmap.PAGESIZE / 2**20


def in_new_threads(action: Callable[[], object], calls: int) -> None:
    for _ in range(calls):
        with ThreadPoolExecutor(1) as thread:
            thread.submit(action).result()


def main() -> int:
    report, rng = Report(), Random(0)
    for m in (8, 64):
        code = mcc.Code(2, m)
        messages = random_messages(code, rng)
        whole = code.mix(messages)
        actions: dict[str, Callable[[], object]] = {
            "encode": partial(code.encode, messages[0]),
            "decode": partial(code.decode, whole),
            "repair": partial(code.decode, whole.without(random_losses(whole, 0.05, rng))),
        }
        for name, action in actions.items():
            in_new_threads(action, 100)
            before = resident_megabytes()
            in_new_threads(action, CALLS)
            growth = resident_megabytes() - before
            report.at_most(f"{name} m={m}, growth in {CALLS:,} threads, MB", growth, 1)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
