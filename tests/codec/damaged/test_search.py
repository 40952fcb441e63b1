"""The search for codewords, against trying every set of them."""

from collections import Counter
from itertools import permutations
from random import Random

import pytest

import mcc
from mcc.codec.damaged.experiments import random_losses, random_moves, with_moves
from mcc.codec.damaged.listing import listed_fits
from mcc.codec.damaged.sightings import Sightings
from mcc.codec.damaged.trellis import decoded_fits
from mcc.codec.damaged.work import DEFAULT_WORK, Work
from tests.codec.damaged.exhaustive import unexplained_by_every_set
from tests.oracles import naive_counts

SIZES = pytest.mark.parametrize(
    ("code", "kind"),
    [
        (mcc.Code(2, 4), "full"),
        (mcc.Code(2, 4, "compact"), "full"),
        (mcc.Code(3, 3), "prefix"),
        (mcc.Code(3, 3, "compact"), "full"),
    ],
    ids=str,
)


def damaged_readouts(code, kind, count):
    """Yield the messages, their damaged readout, t, and what every set leaves unexplained."""
    rng = Random(1)
    for _ in range(count):
        sent = tuple(sorted(rng.sample(range(2**code.m), rng.randint(1, code.h))))
        whole, errors = code.mix(sent, kind), rng.randint(0, 3)
        left = whole.without(random_losses(whole, rng.uniform(0, 0.7), rng))
        damaged = with_moves(left, random_moves(left, rng.randint(0, errors), rng))
        yield sent, damaged, errors, unexplained_by_every_set(code, damaged)


@SIZES
def test_both_searches_find_exactly_the_sets_that_fit(code, kind):
    several = 0
    for sent, damaged, errors, unexplained in damaged_readouts(code, kind, 40):
        seen = Sightings(code, damaged)
        for k in range(1, len(sent) + 1):
            left = {s: count for s, count in unexplained.items() if len(s) == k}
            assert seen.least_false(k) <= min(left.values())
            fitting = [s for s, count in left.items() if count <= errors]
            several += len(fitting) > 1
            for fits in listed_fits, decoded_fits:
                assert sorted(fits(seen, k, errors, Work(code, k, DEFAULT_WORK))) == fitting
    assert several > 0


@SIZES
def test_it_answers_when_one_set_fits_well_and_never_when_two_do(code, kind):
    outcomes = Counter()
    for sent, damaged, errors, unexplained in damaged_readouts(code, kind, 200):
        fitting = [s for s, count in unexplained.items() if count <= errors]
        fewest = [s for s in fitting if len(s) == len(fitting[0])]
        try:
            answer = code.decode(damaged, errors)
        except mcc.MCCError:
            outcomes["refused"] += 1
            seen_share = (damaged.size - 2 * errors) / code.mix(sent, kind).size
            assert fewest != [sent] or seen_share < 0.7
        else:
            outcomes["answered"] += 1
            assert fewest == [answer] == [sent]
    assert min(outcomes["answered"], outcomes["refused"]) > 20


def test_a_second_copy_is_noticed_exactly_when_it_explains_more():
    code, rng, noticed = mcc.Code(3, 3), Random(0), 0
    words = [naive_counts([code.encode(x)]) for x in range(8)]
    for _ in range(200):
        first, second, third = messages = rng.sample(range(8), 3)
        whole = code.mix([first, second, rng.choice([first, third])])
        damaged = whole.without(random_losses(whole, 0.5, rng))

        def unexplained(some, damaged=damaged):
            return (Counter(damaged.counts) - sum((words[x] for x in some), Counter())).total()

        better = [
            twice
            for twice, once in permutations(messages, 2)
            if unexplained([twice, twice, once]) < unexplained(messages)
        ]
        assert Sightings(code, damaged).repeated(messages) == next(iter(better), None)
        noticed += bool(better)
    assert 20 < noticed < 180
