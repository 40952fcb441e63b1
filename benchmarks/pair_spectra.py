"""How well two chains are read at once: `python -m benchmarks.pair_spectra [FOLDER]`.

Each spectrum is the sum of two separate ones, of isomers. FOLDER is as for benchmarks.spectra.
"""

import csv
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from random import Random

import numpy as np

from mcc.errors import MCCError
from mcc.formats.peak_lists import read_peaks
from mcc.model.compositions import composition
from mcc.model.strings import random_string
from mcc.spectra.chains.pairs import sequence_pair
from mcc.spectra.chains.polymers import POLYMERS
from mcc.spectra.chains.sequencing import sequence_spectrum
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.peaks import PeakList

#: The row's name, the spectrum, the polymer, the true pair, the precursor and its charge.
Trial = tuple[str, PeakList, str, list[str], float, int]


def overlay(first: PeakList, second: PeakList, ratio: float = 1) -> PeakList:
    """Add two spectra, scaled so that the first has `ratio` times the total of the second."""
    scale = first.intensity.sum() / second.intensity.sum() / ratio
    mz, index = np.unique(np.concatenate([first.mz, second.mz]), return_inverse=True)
    heights = np.concatenate([first.intensity, scale * second.intensity])
    return PeakList(mz, np.bincount(index, heights).astype(float))


def real_trials(folder: Path) -> Iterator[Trial]:
    rng = np.random.default_rng(0)

    def thinned(peaks: PeakList) -> PeakList:
        return PeakList(peaks.mz, rng.binomial(peaks.intensity.astype(int), 0.1).astype(float))

    rows = list(csv.DictReader((folder / "index.tsv").read_text().splitlines(), delimiter="\t"))
    for pair in combinations(rows, 2):
        kinds = {(row["polymer"], row["charge"], composition(row["sequence"])) for row in pair}
        truth, row = sorted(row["sequence"] for row in pair), pair[0]
        if len(kinds) > 1 or truth[0] == truth[1]:
            continue
        first, second = (read_peaks((folder / row["file"]).read_bytes()) for row in pair)
        known = row["polymer"], truth, float(row["precursor"]), int(row["charge"])
        yield "real, equal totals", overlay(first, second), *known
        for ratio in (3, 10):
            yield f"real, 1 to {ratio}", overlay(first, second, ratio), *known
            yield f"real, 1 to {ratio}", overlay(second, first, ratio), *known
        for _ in range(10):
            yield "real, a tenth of the ions", overlay(thinned(first), thinned(second)), *known


def simulated_trials() -> Iterator[Trial]:
    rng = Random(0)
    for seed in range(200):
        polymer, first = rng.choice(list(POLYMERS)), "01" + random_string(rng.randint(1, 10), rng)
        first = second = "".join(rng.sample(first, len(first)))
        while second == first:
            second = "".join(rng.sample(first, len(first)))
        mz = POLYMERS[polymer].chain_mz(composition(first), 1)[0]
        for signal, ratio in ((2000, 1), (200, 1), (200, 5), (20, 1)):
            peaks = overlay(
                simulate_spectrum(first, polymer, signal, 2 * seed),
                simulate_spectrum(second, polymer, signal / ratio, 2 * seed + 1),
                ratio,
            )
            name = f"simulated, signal {signal}, 1 to {ratio}"
            yield name, peaks, polymer, sorted([first, second]), mz, 1


def outcomes(
    truth: list[str], peaks: PeakList, polymer: str, mz: float | None, charge: int | None
) -> dict[str, bool]:
    try:
        two = sequence_pair(peaks, polymer, mz, charge)
        one = sequence_spectrum(peaks, polymer, mz, charge)
    except MCCError:
        return {"refused": True}
    pairs = [list(pair) for pair in two.pairs]
    return {
        "first": pairs[0] == truth,
        "first group": tuple(truth) in two.groups[0].pairs,
        "first 12": truth in pairs[:12],
        "only": pairs == [truth],
        "SINGLE WRONG": len(pairs) == 1 and pairs != [truth],
        "ladder said": bool(one.second_ladder),
        "ONE CHAIN, NO DOUBT": len(one.candidates) == 1,
    }


def main() -> None:
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for trials in (*(real_trials(Path(folder)) for folder in sys.argv[1:]), simulated_trials()):
        for name, peaks, polymer, truth, mz, charge in trials:
            for how, known in (("given", (mz, charge)), ("inferred", (None, None))):
                tallies[f"{name}, {how}"].update(
                    {"of": 1, **outcomes(truth, peaks, polymer, *known)}
                )
    for name, tally in sorted(tallies.items()):
        print(f"{name:42} {dict(+tally)}")


if __name__ == "__main__":
    main()
