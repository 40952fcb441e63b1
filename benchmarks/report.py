"""Timing, and the verdict on a target."""

from collections.abc import Callable, Sequence
from statistics import median
from time import perf_counter


def seconds(action: Callable[[], object]) -> float:
    start = perf_counter()
    action()
    return perf_counter() - start


def median_seconds(action: Callable[[], object], repeats: int) -> float:
    return median(seconds(action) for _ in range(repeats))


class Report:
    """Prints each figure beside its target, and remembers whether all were met."""

    def __init__(self) -> None:
        self.missed = False

    def at_most(self, what: str, value: float, target: float, detail: str = "") -> None:
        self.missed |= value > target
        verdict = "ok" if value <= target else "MISSED"
        print(f"{what:52} {value:8.2f}  target ≤ {target:<6.4g} {verdict:6} {detail}", flush=True)

    def note(self, what: str, value: float, detail: str = "") -> None:
        """Print a figure that has no target."""
        print(f"{what:52} {value:8.2f}  {detail}", flush=True)

    def ratio(self, what: str, pairs: Sequence[tuple[float, float]], target: float) -> None:
        """Compare the medians of times taken in turn, after two rounds of warming up."""
        ours, theirs = (median(times) for times in zip(*pairs[2:], strict=True))
        detail = f"{ours * 1e3:.0f} ms against {theirs * 1e3:.0f} ms"
        self.at_most(what, ours / theirs, target, detail)
