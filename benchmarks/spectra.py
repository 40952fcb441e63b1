"""How well spectra are read: `python -m benchmarks.spectra [FOLDER]`.

FOLDER holds real peak lists and an index.tsv with the columns file, polymer, precursor, charge,
sequence and quality. Without it, only simulated spectra are read.
"""

import csv
import sys
from collections import Counter, defaultdict
from pathlib import Path
from random import Random

import numpy as np

from mcc.errors import MCCError
from mcc.formats.peak_lists import read_peaks
from mcc.model.strings import random_string
from mcc.spectra.chains.polymers import POLYMERS
from mcc.spectra.chains.sequencing import sequence_spectrum
from mcc.spectra.chains.simulation import simulate_spectrum
from mcc.spectra.peaks import PeakList


def outcome(
    truth: str, peaks: PeakList, polymer: str, mz: float | None = None, charge: int | None = None
) -> str:
    try:
        found = sequence_spectrum(peaks, polymer, mz, charge).candidates
    except MCCError:
        return "refused"
    if len(found) == 1:
        return "only" if found[0] == truth else "SINGLE WRONG"
    return "first" if found[0] == truth else "listed" if truth in found else "not listed"


def main() -> None:
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    rng, thinning = Random(0), np.random.default_rng(0)
    for seed in range(300):
        for signal in (200, 10):
            truth, polymer = random_string(rng.randint(2, 12), rng), rng.choice(list(POLYMERS))
            peaks = simulate_spectrum(truth, polymer, signal, seed)
            tallies[f"simulated, signal {signal}, inferred"][outcome(truth, peaks, polymer)] += 1
    for folder in map(Path, sys.argv[1:]):
        for row in csv.DictReader((folder / "index.tsv").read_text().splitlines(), delimiter="\t"):
            peaks = read_peaks((folder / row["file"]).read_bytes())
            versions = [(row["quality"], peaks)]
            for _ in range(5):
                fewer = thinning.binomial(peaks.intensity.astype(int), 0.1).astype(float)
                versions.append(("a tenth of the ions", PeakList(peaks.mz, fewer)))
            for name, version in versions:
                known = row["sequence"], version, row["polymer"]
                given = outcome(*known, float(row["precursor"]), int(row["charge"]))
                tallies[f"real, {name}, given"][given] += 1
                tallies[f"real, {name}, inferred"][outcome(*known)] += 1
    for name, tally in sorted(tallies.items()):
        print(f"{name:40} {dict(tally.most_common())}")


if __name__ == "__main__":
    main()
