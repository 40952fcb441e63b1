from collections import Counter
from itertools import combinations, combinations_with_replacement
from random import Random

import numpy as np
import pytest

import mcc
from mcc.codec.continuity import fewest_paths, forced_visits
from mcc.codec.experiments import decode_under_loss, random_losses, random_messages
from tests.oracles import naive_counts, strings_of

SCHEMES = ["paper", "compact"]


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("messages", [(0,), (67, 77), (0, 1, 255)])
def test_any_single_loss_is_repaired_by_its_mirror_image(messages, scheme):
    code = mcc.Code(3, 8, scheme)
    whole = code.mix(messages)
    for fragment in whole.counts:
        damaged = whole.without([fragment])
        assert code.decode(damaged) == messages
        assert code.repair(damaged).restored == ((fragment, "mirror"),)


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(
    ("m", "loss", "trials", "least"),
    [(8, 0.1, 600, 0.99), (8, 0.25, 600, 0.95), (32, 0.1, 60, 0.99)],
)
def test_success_under_random_loss(m, loss, trials, least, scheme):
    outcome = decode_under_loss(mcc.Code(2, m, scheme), loss, trials)
    assert outcome.wrong == 0
    assert outcome.success >= least


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(("h", "m"), [(2, 4), (3, 3)])
def test_answers_exactly_when_one_set_of_codewords_fits(h, m, scheme):
    code, rng = mcc.Code(h, m, scheme), Random(1)
    readouts = {
        subset: naive_counts([code.encode(x) for x in subset])
        for subset in combinations(range(2**m), h)
    }
    outcomes = Counter()
    for _ in range(150):
        whole = code.mix(random_messages(code, rng))
        # The first fragments stay, so that the number of strings is beyond doubt.
        lost = [f for f in random_losses(whole, rng.uniform(0.3, 0.9), rng) if sum(f) > 1]
        damaged = whole.without(lost)
        fitting = [s for s, counts in readouts.items() if Counter(damaged.counts) <= counts]
        outcomes[len(fitting) == 1] += 1
        if len(fitting) == 1:
            assert code.decode(damaged) == fitting[0]
        else:
            with pytest.raises(mcc.UndeterminedError, match="undetermined at length"):
                code.decode(damaged)
    assert min(outcomes[True], outcomes[False]) > 10


def test_continuity_agrees_with_trying_all_paths():
    paths = [naive_counts([s], "prefix") for s in strings_of(6) if s.count("1") == 3]
    rng = Random(2)
    for _ in range(60):
        truth = sum(rng.choices(paths, k=rng.randint(1, 3)), Counter())
        seen = Counter(point for point in truth.elements() if rng.random() < 0.5)
        visits = np.zeros((4, 4), dtype=np.int32)
        for point, count in seen.items():
            visits[point] = count
        for k in range(4):
            unions = (sum(some, Counter()) for some in combinations_with_replacement(paths, k))
            if covers := [union for union in unions if seen <= union]:
                break
        assert fewest_paths(visits) == k
        visits[0, 0] = visits[3, 3] = k
        forced = forced_visits(visits, k)
        for point in set(np.ndindex(4, 4)) - {(0, 0)}:
            assert forced[point] == min(cover[point] for cover in covers)


@pytest.mark.parametrize(
    ("lost", "method"),
    [
        # 77's codeword starts 11111111111 00000 1: a straight descent, then a valley.
        ([(2, 11), (24, 15)], "continuity"),
        ([(5, 11), (21, 15)], "algebra"),
    ],
)
def test_each_method_is_credited(lost, method):
    code = mcc.Code(2, 8)
    assert dict(code.repair(code.mix([77]).without(lost)).restored) == dict.fromkeys(lost, method)


@pytest.mark.parametrize("side", [1, -1])
def test_one_side_alone_is_enough(side):
    code = mcc.Code(2, 8)
    whole = code.mix([67, 77])
    lost = [f for f in Counter(whole.counts).elements() if side * (f[0] - f[1]) > 0]
    assert code.decode(whole.without([*lost, (26, 26), (26, 26)])) == (67, 77)


def test_a_stray_fragment_never_becomes_a_message():
    code = mcc.Code(2, 4)
    for stray in sorted(code.mix(range(16)).counts):
        with pytest.raises(mcc.MCCError):
            code.decode(mcc.Readout.from_counts(Counter(code.mix([5]).counts) + Counter([stray])))


def test_work_is_limited():
    code = mcc.Code(2, 64)
    whole = code.mix([1, 2**63 + 12345])
    with pytest.raises(mcc.UndeterminedError, match=r"limit of [0-9,]+ trial decodings"):
        code.decode(whole.without(random_losses(whole, 0.7, Random(0))))
