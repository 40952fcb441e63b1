"""The paper's inequalities on a wrapping, against seeded samples."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from random import Random

from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import scheme_for
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.model.paths import heights
from mcc.model.strings import random_string


@dataclass(frozen=True)
class Inequality:
    """A promised range beside the range observed."""

    claim: str
    promised: tuple[int, int]
    observed: tuple[int, int]

    @property
    def holds(self) -> bool:
        return self.promised[0] <= self.observed[0] and self.observed[1] <= self.promised[1]


def wrap_random(scheme: str, n: int, count: int, seed: int) -> list[Wrapped]:
    rng = Random(seed)
    return [scheme_for(scheme, n).wrap(random_string(n, rng)) for _ in range(count)]


def check_inequalities(scheme: Scheme, samples: Sequence[Wrapped]) -> list[Inequality]:
    """Compare each bound on a wrapping with the extremes that the samples reach."""
    sizes = list(accumulate(len(step.written) for step in samples[0].steps))
    opening = scheme.lead + scheme.t + scheme.n
    ends, inside, opened, closed, final = (set[int]() for _ in range(5))
    for sample in samples:
        balanced, path = heights(sample.balanced), heights(sample.codeword)
        ends.update(balanced[size] + scheme.start_height for size in sizes)
        inside.update((min(balanced) + scheme.start_height, max(balanced) + scheme.start_height))
        opened.update(path[1 : opening + 1])
        closed.update(path[1:-1])
        final.add(path[-1])
    rows = [
        ("Balanced path at the end of each block", scheme.block_end_band, ends),
        ("Balanced path anywhere", scheme.path_band, inside),
    ]
    if isinstance(scheme, PaperScheme):
        ceiling = scheme.lead + scheme.t + scheme.path_band[1]
        rows.append(("Lead, flags and payload anywhere", (1, ceiling), opened))
    rows.append(("Codeword before its end", (1, scheme.N // 2), closed))
    rows.append(("Codeword at its end", (0, 0), final))
    return [Inequality(claim, band, (min(seen), max(seen))) for claim, band, seen in rows]
