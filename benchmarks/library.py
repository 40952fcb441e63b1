"""The library's speed: `python -m benchmarks.library`."""

import subprocess
import sys
from collections.abc import Callable
from functools import partial
from itertools import islice
from random import Random
from statistics import median

import galois

import mcc
from benchmarks.report import Report, median_seconds, seconds
from mcc.codec.damaged.experiments import random_messages
from mcc.figures.layout import lay_out
from mcc.formats.peak_lists import read_peaks
from mcc.model.compositions import KINDS, Kind
from mcc.model.strings import random_string
from mcc.player.packing import pack
from mcc.scenes.confusable import census
from mcc.scenes.confusable.explorer import explore

FIRST_DECODE = "import mcc; c = mcc.Code(); assert c.decode(c.mix([77, 67])) == (67, 77)"
FIRST_BCH_DECODE = (
    "import galois; c = galois.BCH(255, d=5); w = c.encode(c.field.Zeros(c.k)); "
    "w[3] ^= 1; w[9] ^= 1; c.decode(w)"
)


def decoding(report: Report) -> None:
    bch = galois.BCH(255, d=5)
    word = bch.encode(bch.field.Random(bch.k, seed=1))
    word[[3, 9]] ^= 1
    bch.decode(word)
    rng = Random(0)
    for code, target in ((mcc.Code(2, 8), 0.5), (mcc.Code(8, 32), 10), (mcc.LaneCode(8, 32), 1)):
        ours, theirs = [], []
        # Turn by turn, so that both meet the same load; and a new readout each time.
        for _ in range(100):
            readouts = [code.mix(random_messages(code, rng)) for _ in range(5)]
            ours += [seconds(partial(code.decode, readout)) for readout in readouts]
            theirs += [seconds(lambda: bch.decode(word)) for _ in readouts]
        detail = f"{median(ours) * 1e3:.2f} ms against {median(theirs) * 1e3:.2f} ms"
        what = f"decode {code.scheme} h={code.h} m={code.m} / galois.BCH"
        report.at_most(what, median(ours) / median(theirs), target, detail)

    first, first_bch = (
        median_seconds(partial(subprocess.run, [sys.executable, "-c", script], check=True), 3)
        for script in (FIRST_DECODE, FIRST_BCH_DECODE)
    )
    detail = f"{first:.2f} s against {first_bch:.1f} s"
    report.at_most("first decode / galois.BCH's", first / first_bch, 1 / 20, detail)


def searching(report: Report) -> None:
    def first_twenty(observed: mcc.Readout) -> object:
        return list(islice(mcc.reconstruct(observed), 20))

    rng = Random(0)
    for kind in KINDS:
        triples = ([random_string(200, rng) for _ in range(3)] for _ in range(50))
        slowest = max(seconds(partial(first_twenty, mcc.readout(t, kind))) for t in triples)
        report.at_most(f"20 reconstructions, {kind}, worst of 50, s", slowest, 1)
    zigzags = mcc.readout(["01" * 100, "10" * 100], "prefix")
    report.at_most("counting 2^99, s", seconds(lambda: mcc.count_reconstructions(zigzags)), 0.1)


def mapping(report: Report) -> None:
    """From typed strings to the scene that the page sends: counts, map, layout and frames."""

    def scene(strings: tuple[str, ...], kind: Kind) -> None:
        lay_out.cache_clear()
        pack(explore(census.of_strings(strings, kind)))

    rng, balanced = Random(0), "01" * 6
    triples = [tuple(random_string(12, rng) for _ in range(3)) for _ in range(50)]
    # Strings of one weight meet most often, and so have the largest maps.
    triples += [tuple("".join(rng.sample(balanced, 12)) for _ in range(3)) for _ in range(50)]
    for kind in KINDS:
        times = [median_seconds(partial(scene, triple, kind), 3) for triple in triples]
        detail = f"median {median(times):.3f} s"
        report.at_most(f"map of 3×12 bits, {kind}, worst of 100, s", max(times), 0.5, detail)


def _readings(n: int) -> dict[str, Callable[[], object]]:
    strings = [random_string(n, Random(seed)) for seed in range(4)]
    observed = mcc.readout(strings)
    return {
        "read strings": partial(mcc.read_strings, "\n".join(strings)),
        "compute a readout": partial(mcc.readout, strings),
        "read a table": partial(mcc.read_readout, mcc.write_readout(observed)),
        "read LaTeX": partial(mcc.read_readout, mcc.write_readout(observed, "latex")),
    }


def _seconds_keeping(action: Callable[[], object], times: int) -> float:
    return seconds(lambda: [action() for _ in range(times)])


def reading(report: Report) -> None:
    small, large = _readings(5_000), _readings(50_000)
    for name in small:
        # One small result would reuse the memory of the last, while a large one waits for the
        # system to hand over new pages. Ten small ones, all kept, need as many.
        rounds = [(_seconds_keeping(small[name], 10), seconds(large[name])) for _ in range(3)]
        ten_small, one_large = map(median, zip(*rounds, strict=True))
        growth = 10 * one_large / ten_small
        report.at_most(f"{name}, 10× / 1×", growth, 20, f"{one_large:.3f} s at 10×")
    peaks = "".join(f"{100 + i / 30:.4f}\t{1 + i % 7}.0000\r\n" for i in range(55_000)).encode()
    report.at_most("read 55,000 points, s", median_seconds(lambda: read_peaks(peaks), 3), 1)


def main() -> int:
    report = Report()
    for part in (decoding, searching, mapping, reading):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part(report)
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
