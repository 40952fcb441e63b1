"""Seeded experiments on the code: the paper's inequalities, and decoding under damage."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from random import Random

from mcc.codec.code import Code
from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import scheme_for
from mcc.codec.search import Search
from mcc.codec.work import check_work
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.errors import MCCError
from mcc.model.compositions import Composition, Readout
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


def random_losses(observed: Readout, probability: float, rng: Random) -> list[Composition]:
    """Pick each fragment with a probability. With one seed, a higher one only adds losses."""
    return [
        fragment
        for fragment, count in observed.items()
        for _ in range(count)
        if rng.random() < probability
    ]


def random_moves(
    observed: Readout, count: int, rng: Random
) -> list[tuple[Composition, Composition]]:
    """Pick `count` fragments, or all if there are fewer, and misread one bit of each.

    Each pair is a fragment and its neighbour of the same length. With one seed and one readout,
    a higher count only adds moves.
    """
    left = [fragment for fragment, copies in observed.items() for _ in range(copies)]
    moves = []
    for _ in range(min(count, len(left))):
        zeros, ones = left.pop(rng.randrange(len(left)))
        neighbours = [(zeros + 1, ones - 1), (zeros - 1, ones + 1)]
        moves.append(((zeros, ones), rng.choice([each for each in neighbours if min(each) >= 0])))
    return moves


def with_moves(observed: Readout, moves: Sequence[tuple[Composition, Composition]]) -> Readout:
    """Return the readout with the first fragment of each pair replaced by the second."""
    kept = observed.without(origin for origin, _ in moves)
    return Readout(Counter(kept.counts) + Counter(target for _, target in moves), observed.kind)


def random_messages(code: Code, rng: Random) -> tuple[int, ...]:
    """Return h distinct messages, or all of them if there are fewer."""
    messages: set[int] = set()
    while len(messages) < min(code.h, 2**code.m):
        messages.add(rng.getrandbits(code.m))
    return tuple(sorted(messages))


@dataclass(frozen=True)
class LossOutcome:
    probability: float
    decoded: int
    refused: int
    wrong: int

    @property
    def trials(self) -> int:
        return self.decoded + self.refused + self.wrong

    @property
    def success(self) -> float:
        return self.decoded / self.trials


def decode_under_loss(
    code: Code,
    probability: float,
    trials: int,
    seed: int = 0,
    work: int | None = None,
    errors: int = 0,
) -> LossOutcome:
    """Mix h random messages, lose fragments at random, and count how the decoder fares.

    After the loss `errors` fragments are moved, and the decoder allows for as many.
    """
    rng, units = Random(seed), check_work(work)
    outcomes: Counter[str] = Counter()
    for _ in range(trials):
        messages = random_messages(code, rng)
        whole = code.mix(messages)
        left = whole.without(random_losses(whole, probability, rng))
        damaged = with_moves(left, random_moves(left, errors, rng))
        try:
            found = Search(code, damaged).find(errors, units)
        except MCCError:
            outcomes["refused"] += 1
        else:
            outcomes["decoded" if found.messages == messages else "wrong"] += 1
    return LossOutcome(probability, outcomes["decoded"], outcomes["refused"], outcomes["wrong"])
