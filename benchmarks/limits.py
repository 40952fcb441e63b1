"""The costliest inputs found at the library's limits: `python -m benchmarks.limits [WORD …]`.

Each case runs in a process of its own. It must answer or be refused within the time and memory.
"""

import resource
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from functools import partial
from itertools import islice
from multiprocessing import get_context
from random import Random
from time import process_time

import mcc
from benchmarks.report import Report
from mcc.model.compositions import KINDS, Kind
from mcc.model.strings import all_strings, random_string

SECONDS = 6
MEGABYTES = 500

Action = Callable[[], object]
Shape = Callable[[int, int], list[str]]


def scattered(count: int, n: int) -> list[str]:
    rng = Random(0)
    return [random_string(n, rng) for _ in range(count)]


def braided(count: int, n: int) -> list[str]:
    """Return paths that all meet after every second bit."""
    pairs = str.maketrans({"0": "01", "1": "10"})
    return [string.translate(pairs) for string in scattered(count, n // 2)]


def checking(count: int, n: int, h: int) -> Action:
    return partial(mcc.check_codebook, scattered(count, n), h)


def explaining(shape: Shape, count: int, n: int, kind: Kind) -> Action:
    strings = shape(count, n)
    other = next(mcc.reconstruct(mcc.readout(strings, "prefix")))
    return partial(mcc.explain, strings, other, kind)


def counting(shape: Shape, count: int, n: int, kind: Kind) -> Action:
    return partial(mcc.count_reconstructions, mcc.readout(shape(count, n), kind))


def listing(shape: Shape, count: int, n: int, kind: Kind) -> Action:
    observed = mcc.readout(shape(count, n), kind)
    return lambda: next(mcc.reconstruct(observed))


def listing_most_prefixes() -> Action:
    """Counts can state a prefix readout of twice the bits that a mixture may have."""
    counts = mcc.readout(scattered(5, 100_000)).counts
    observed = mcc.Readout.from_counts(counts, "prefix")
    return lambda: next(mcc.reconstruct(observed))


def on_largest_readout(method: Callable[[mcc.Readout], object]) -> Action:
    return partial(method, mcc.readout(scattered(5, 100_000)))


def ready(function: Callable[..., object], *arguments: object) -> Callable[[], Action]:
    return lambda: partial(function, *arguments)


def cases() -> dict[str, Callable[[], Action]]:
    """Return, by name, what prepares each action. Preparing counts towards memory only."""
    found: dict[str, Callable[[], Action]] = {}
    for count, n, h in ((18, 2777, 16), (58, 862, 4), (144, 347, 3), (999, 50, 2)):
        found[f"check_codebook {count}×{n}, h={h}"] = partial(checking, count, n, h)
    for kind in KINDS:
        for count, n in ((2, 10_000), (200, 100), (1000, 20), (1400, 14)):
            found[f"explain {count}×{n}, {kind}"] = partial(explaining, braided, count, n, kind)
        for shape in (scattered, braided):
            for count, n in ((5, 100_000), (50, 10_000), (10_000, 50)):
                name = f"{count}×{n}, {shape.__name__}, {kind}"
                found[f"count {name}"] = partial(counting, shape, count, n, kind)
                found[f"reconstruct {name}"] = partial(listing, shape, count, n, kind)
    methods: dict[str, Callable[[mcc.Readout], object]] = {
        "from_counts": lambda observed: mcc.Readout.from_counts(observed.counts),
        "without": lambda observed: observed.without(observed.counts.keys()),
        "repr": repr,
        "hash": hash,
        "levels": mcc.Readout.levels,
    }
    for name, method in methods.items():
        found[f"Readout {name}"] = partial(on_largest_readout, method)
    for h in (2, 3, 16):
        found[f"largest_code n=12, h={h}"] = ready(mcc.largest_code, 12, h)
    for count, n, h in ((547, 10, 2), (96, 7, 3), (17, 5, 16)):
        words = Random(0).sample(all_strings(n), count)
        found[f"largest_subcode {count}×{n}, h={h}"] = ready(
            mcc.largest_subcode, words, h, "sum", 2
        )
    for h, m in ((2, 8), (2, 10), (3, 8)):
        found[f"GreedyCode h={h}, m={m}"] = ready(mcc.GreedyCode, h, m)
    found["LaneCode h=16, m=64"] = ready(lambda: mcc.LaneCode(16, 64).encode_all(range(16)))
    longest = scattered(10, 100_000)
    return found | {
        "reconstruct 10×100000, prefix": listing_most_prefixes,
        "explain 5×100000, late difference": ready(
            mcc.explain, ["0" * 100_000] * 5, ["0" * 99_999 + "1"] * 5, "prefix"
        ),
        "explain 5×100000, alike": ready(mcc.explain, longest[:5], longest[:5]),
        "explain 10000×2, reversed": ready(mcc.explain, ["01"] * 10_000, ["10"] * 10_000),
        "find_collision 4096×12, h=1": ready(mcc.find_collision, all_strings(12), 1, "prefix"),
        "readout 5×100000": ready(mcc.readout, longest[:5]),
        "readout 10000×100000": ready(mcc.readout, longest * 1000),
        "wrap 100000": ready(mcc.wrap, longest[0]),
        "dyck_paths 100000, first 1000": ready(lambda: list(islice(mcc.dyck_paths(10**5), 1000))),
        "bound_recursion, longest start": lambda: partial(
            mcc.bound_recursion, 1000, Fraction(3**129_000, 5**129_000)
        ),
        "rate_bounds, every h": ready(lambda: [mcc.rate_bounds(h) for h in range(1, 17)]),
    }


def measure(name: str) -> tuple[float, float, str]:
    """Return the seconds of CPU time, the peak megabytes and the outcome."""
    action, outcome = cases()[name](), "answered"
    start = process_time()
    try:
        action()
    except mcc.LimitError:
        outcome = "refused"
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return process_time() - start, peak * (1 if sys.platform == "darwin" else 1024) / 1e6, outcome


def main(words: list[str]) -> None:
    report = Report()
    targets = {"GreedyCode h=2, m=8": 1, "LaneCode h=16, m=64": 0.5, "rate_bounds, every h": 0.2}
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        for name in cases():
            if not words or any(word in name for word in words):
                spent, megabytes, outcome = pool.submit(measure, name).result()
                report.at_most(f"{name}, s", spent, targets.get(name, SECONDS), outcome)
                report.at_most("  MB", megabytes, MEGABYTES)
    sys.exit(report.missed)


if __name__ == "__main__":
    main(sys.argv[1:])
