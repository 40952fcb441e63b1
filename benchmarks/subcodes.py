"""The solver's proofs, its time limit, and its sharing: `python -m benchmarks.subcodes`."""

import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from random import Random
from threading import Thread
from time import perf_counter

import mcc
from benchmarks.report import Report, seconds
from mcc.codebooks.largest import SEARCH_KINDS
from mcc.codebooks.sharing import Lane, SharedSolver
from mcc.codebooks.signatures import Property
from mcc.codebooks.solver import load_solver
from mcc.model.strings import all_strings

#: HiGHS, another solver, finds codes of the same sizes.
PROOFS: list[tuple[str, Iterable[str], Property, int]] = [
    ("2-MC, n=6", all_strings(6), "full", 28),
    ("2-MC, n=7", all_strings(7), "full", 50),
    ("2-MC, n=8", all_strings(8), "full", 76),
    ("2-prefix, n=6", all_strings(6), "prefix", 34),
    ("2-MC, Dyck paths of 12", mcc.dyck_paths(12), "full", 19),
]


def proofs(report: Report) -> None:
    report.note("loading the solver, s", seconds(load_solver))
    slowest = max(seconds(partial(mcc.largest_code, 5, 2, kind)) for kind in SEARCH_KINDS)
    report.at_most("largest_code n=5, slowest kind, s", slowest, 3)
    for name, words, kind, size in PROOFS:
        start = perf_counter()
        best = mcc.largest_subcode(words, 2, kind, seconds=30)
        spent = perf_counter() - start
        if not best.proven or len(best.words) != size or mcc.find_collision(best.words, 2, kind):
            raise RuntimeError(f"{name}: no proof of {size}, but {best}")
        report.at_most(f"proving {size} for {name}, s", spent, 5)


def limits(report: Report) -> None:
    def refused() -> None:
        with suppress(mcc.LimitError):
            mcc.largest_subcode(all_strings(12))

    unprovable = partial(mcc.largest_subcode, all_strings(7), 2, "prefix", seconds=1)
    report.at_most("largest_subcode, given 1 s, s", seconds(unprovable), 1.2)
    report.at_most("refusing 4,096 words, s", seconds(refused), 0.1)


def sharing(report: Report) -> None:
    """Time visitors' new codebooks, alone and while somebody else's long search runs."""
    solver, rng = SharedSolver(), Random(0)
    solver.long = Lane(seconds=2, patience=0)
    codebooks = [tuple(rng.sample(all_strings(8), 64)) for _ in range(10)]

    def others(shared: SharedSolver) -> float:
        return sum(seconds(partial(shared.ask, words, 2, "full")) for words in codebooks)

    alone = others(SharedSolver())
    hard = tuple(all_strings(7)), 2, "prefix", True
    long_search = Thread(target=solver.ask, args=hard)
    long_search.start()
    beside = []
    while long_search.is_alive():
        fresh = SharedSolver()
        fresh.short, fresh.long = solver.short, solver.long
        beside.append(others(fresh))
    detail = f"{max(beside) * 1e3:.0f} ms against {alone * 1e3:.0f} ms"
    report.at_most("10 checks beside a long search, worst / alone", max(beside) / alone, 4, detail)


def main() -> int:
    report = Report()
    for part in (proofs, limits, sharing):
        part(report)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
