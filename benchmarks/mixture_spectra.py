"""How well messages are decoded from spectra: `python -m benchmarks.mixture_spectra [TRIALS]`.

TRIALS is the number of mixtures in a row, 1,000 by default, and a tenth of that for larger codes.
"""

import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random
from time import process_time

import numpy as np

from mcc import Code, Readout
from mcc.spectra.mixtures.messages import spectrum_stages
from mcc.spectra.mixtures.simulation import Noise, ideal_peaks, simulate_peaks
from mcc.spectra.peaks import PeakList

MASSES = (115.0633, 129.079)

Instrument = Callable[[Readout, int], PeakList]


def simulator(noise: Noise, masses: tuple[float, float] = MASSES) -> Instrument:
    return lambda observed, seed: simulate_peaks(observed, *masses, noise, seed).peaks


def ideal(observed: Readout, seed: int) -> PeakList:
    return ideal_peaks(observed, *MASSES)


@dataclass(frozen=True)
class OtherSimulator:
    """Shares no code with the library's: peaks are lost one by one, and false ones are copies."""

    #: Draws the heights of true peaks from their multiplicities.
    heights: Callable[[Random, int], float] = lambda rng, _: rng.uniform(1, 10)
    floor: Callable[[Random], float] = lambda rng: rng.expovariate(8)
    floor_peaks: int = 300
    #: The share of all compositions that have a floor peak exactly at their mass.
    on_lattice: float = 0.0
    ppm: float = 2.0

    def __call__(self, observed: Readout, seed: int) -> PeakList:
        rng, side = Random(seed), range(observed.length // 2 + 1)
        points = []
        for (zeros, ones), count in observed.items():
            if rng.random() >= 0.05:
                points.append((zeros, ones, self.heights(rng, count)))
            step = rng.choice((-1, 1))
            if rng.random() < 0.05 and min(zeros + step, ones - step) >= 0:
                points.append((zeros + step, ones - step, self.heights(rng, 1)))
        points += [
            (z, o, self.floor(rng)) for z in side for o in side if rng.random() < self.on_lattice
        ]
        mz = [(z * MASSES[0] + o * MASSES[1]) * rng.gauss(1, self.ppm / 1e6) for z, o, _ in points]
        floor = [self.floor(rng) for _ in range(self.floor_peaks)]
        mz += [rng.uniform(0, side[-1] * sum(MASSES)) for _ in floor]
        return PeakList(mz, [height for *_, height in points] + floor)


def pure_noise(observed: Readout, seed: int) -> PeakList:
    return OtherSimulator(lambda *_: 0, on_lattice=Random(seed).random())(observed, seed)


OTHER = OtherSimulator()
INSTRUMENTS: dict[str, Instrument] = {
    "other simulator": OTHER,
    "no floor": replace(OTHER, floor_peaks=0),
    "20,000 floor peaks": replace(OTHER, floor_peaks=20_000),
    "floor on every composition": replace(OTHER, on_lattice=1),
    "floor on half of them": replace(OTHER, on_lattice=0.5),
    "floor up to the weakest peak": replace(OTHER, on_lattice=1, floor=Random.random),
    "log-normal heights near 1e6": replace(OTHER, heights=lambda r, _: r.lognormvariate(14, 1)),
    "heights are counts": replace(OTHER, heights=lambda _, count: count),
    "mass errors of 20 ppm": replace(OTHER, ppm=20),
    "10% noise": simulator(Noise.at(0.1)),
    "20% noise": simulator(Noise.at(0.2)),
    "30% noise": simulator(Noise.at(0.3)),
    "masses exchanged": simulator(Noise(), MASSES[::-1]),
    "wrong masses": simulator(Noise(), (101.0477, 129.079)),
    "pure noise": pure_noise,
}


def measure(name: str, code: Code, strings: int, instrument: Instrument, trials: int) -> None:
    rng, tally, times = Random(name), Counter[str](), []
    for seed in range(trials):
        sent = set(rng.sample(range(2**code.m), strings))
        peaks = instrument(code.mix(sent), seed)
        start = process_time()
        result = spectrum_stages(peaks, code, *MASSES)
        times.append(process_time() - start)
        if result.refusal:
            tally[result.refusal.cause] += 1
        elif set(result.messages) == sent:
            tally["right"] += 1
        else:
            is_said = sent <= {*result.messages, *result.hidden}
            kind = "part" if set(result.messages) < sent else "WRONG"
            tally[f"{kind}, rest named as hidden" if is_said else "WRONG"] += 1
    label = f"{code.scheme} h={code.h} m={code.m}, {strings} sent, {name}"
    print(f"{label:56} {1000 * np.median(times):6.1f} ms  {dict(tally.most_common())}", flush=True)


def main() -> None:
    trials = int(sys.argv[1]) if sys.argv[1:] else 1000
    for scheme in ("paper", "compact"):
        code = Code(2, 8, scheme)
        for strings in (1, 2, 3):
            measure("ideal", code, strings, ideal, trials)
            measure("5% noise", code, strings, simulator(Noise()), trials)
        for name, instrument in INSTRUMENTS.items():
            measure(name, code, 2, instrument, trials)
        for h, m in ((1, 8), (2, 4), (2, 12), (3, 8), (4, 6)):
            for name, instrument in (("ideal", ideal), ("5% noise", simulator(Noise()))):
                measure(name, Code(h, m, scheme), h, instrument, trials // 10)


if __name__ == "__main__":
    main()
