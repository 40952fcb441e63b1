"""Seeded damage to readouts, and how the decoder fares under it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from mcc.codec.code import Code
from mcc.codec.damaged.closest import find
from mcc.codec.damaged.search import Errors, Search
from mcc.codec.damaged.work import check_work
from mcc.codec.interface import MixtureCode
from mcc.errors import MCCError
from mcc.model.compositions import Composition, Readout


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


def random_messages(code: MixtureCode, rng: Random) -> tuple[int, ...]:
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
    errors: Errors = 0,
    moved: int = 0,
) -> LossOutcome:
    """Mix h random messages, lose fragments at random, and count how the decoder fares.

    After the loss `moved` fragments are misread, and the decoder allows for `errors`.
    """
    rng, units = Random(seed), check_work(work)
    outcomes: Counter[str] = Counter()
    for _ in range(trials):
        messages = random_messages(code, rng)
        whole = code.mix(messages)
        left = whole.without(random_losses(whole, probability, rng))
        damaged = with_moves(left, random_moves(left, moved, rng))
        try:
            found = find(Search(code, damaged), errors, units)
        except MCCError:
            outcomes["refused"] += 1
        else:
            outcomes["decoded" if found.messages == messages else "wrong"] += 1
    return LossOutcome(probability, outcomes["decoded"], outcomes["refused"], outcomes["wrong"])
