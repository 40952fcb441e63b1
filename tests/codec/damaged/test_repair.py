from collections import Counter
from itertools import combinations_with_replacement
from random import Random

import numpy as np
import pytest

import mcc
from mcc.codec.damaged.continuity import forced_visits
from mcc.codec.damaged.experiments import (
    decode_under_loss,
    random_losses,
    random_messages,
    random_moves,
    with_moves,
)
from tests.oracles import naive_counts, strings_of

SCHEMES = ["paper", "compact"]


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("messages", [(0,), (67, 77), (0, 1, 255)])
def test_any_single_loss_is_repaired_by_its_mirror_image(messages, scheme):
    code = mcc.Code(3, 8, scheme)
    whole = code.mix(messages)
    for fragment in whole.counts:
        damaged = whole.without([fragment])
        decoding = code.decode_stages(damaged)
        assert (decoding.messages, decoding.restored) == (messages, ((fragment, "mirror"),))


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(
    ("m", "loss", "trials", "least"),
    [(8, 0.1, 600, 0.99), (8, 0.25, 600, 0.95), (32, 0.1, 60, 0.99)],
)
def test_success_under_random_loss(m, loss, trials, least, scheme):
    outcome = decode_under_loss(mcc.Code(2, m, scheme), loss, trials)
    assert outcome.wrong == 0
    assert outcome.success >= least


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


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("messages", [(67, 77), (77,)])
@pytest.mark.parametrize("side", [1, -1])
def test_one_side_alone_is_enough(side, messages, scheme):
    code = mcc.Code(2, 8, scheme)
    whole = code.mix(messages)
    lost = [f for f in Counter(whole.counts).elements() if side * (f[0] - f[1]) >= 0]
    assert code.decode(whole.without([*lost, (0, 2), (2, 0)])) == messages


@pytest.mark.parametrize(
    ("m", "loss", "errors", "trials", "least"),
    [(8, 0, 1, 200, 0.99), (8, 0.1, 10, 200, 0.95), (32, 0, 1, 50, 0.98), (32, 0, 10, 10, 0.9)],
)
def test_success_with_false_fragments(m, loss, errors, trials, least):
    outcome = decode_under_loss(mcc.Code(2, m), loss, trials, errors=errors, moved=errors)
    assert outcome.wrong == 0
    assert outcome.success >= least


@pytest.mark.parametrize("m", [8, 32])
@pytest.mark.parametrize("kind", ["full", "prefix"])
def test_false_fragments_are_named(kind, m):
    code = mcc.Code(2, m)
    whole = code.mix([67, 77], kind)
    # A moved fragment, one that no codeword has, one too long, and a copy too many.
    damaged = with_moves(whole, [((0, 5), (1, 4))])
    added = Counter([(3, 3), (1, 500), (0, 1)])
    damaged = mcc.Readout.from_counts(Counter(damaged.counts) + added, kind)
    for result in code.repair(damaged, errors=4), code.decode_stages(damaged, errors=4):
        assert (result.messages, result.readout) == ((67, 77), whole)
        assert result.discarded == ((0, 1), (1, 4), (3, 3), (1, 500))
        assert [fragment for fragment, _ in result.restored] == [(0, 5)]
        assert result.certain
        assert "at most 4 fragments are false" in result.basis
    with pytest.raises(mcc.MCCError, match="errors=4"):
        code.decode(damaged, errors=3)


@pytest.mark.parametrize(("m", "moved", "loss"), [(8, 1, 0), (8, 3, 0.1), (32, 1, 0)])
def test_a_refusal_suggests_an_allowance_that_decodes(m, moved, loss):
    code, rng = mcc.Code(2, m), Random(0)
    for _ in range(10):
        left = code.mix([67, 77]).without(random_losses(code.mix([67, 77]), loss, rng))
        damaged = with_moves(left, random_moves(left, moved, rng))
        with pytest.raises(mcc.MCCError, match=r"errors=(\d) \(--errors \1\)") as refusal:
            code.decode(damaged)
        assert 1 <= refusal.value.suggested_errors <= moved
        assert code.decode(damaged, refusal.value.suggested_errors) == (67, 77)


def test_no_allowance_is_suggested_where_none_helps():
    code = mcc.Code(2, 8)
    whole = code.mix([67, 77])
    for hopeless in code.mix([1, 2, 3]), whole.without(random_losses(whole, 0.85, Random(0))):
        with pytest.raises(mcc.MCCError) as refusal:
            code.decode(hopeless)
        assert "errors" not in str(refusal.value)


def test_too_large_an_allowance_is_refused_with_a_smaller_one():
    code = mcc.Code(2, 8)
    with pytest.raises(mcc.UndeterminedError, match=r"more than one set.*errors=0"):
        code.decode(code.mix([67, 77]), errors=60)


def test_a_move_misreads_one_bit_and_more_moves_keep_the_first():
    whole = mcc.Code(2, 4).mix([3, 9])
    moves = random_moves(whole, 1000, Random(0))
    assert Counter(origin for origin, _ in moves) == whole.counts
    assert all(sum(a) == sum(b) and abs(a[0] - b[0]) == 1 and min(b) >= 0 for a, b in moves)
    assert random_moves(whole, 3, Random(0)) == moves[:3]
    assert with_moves(whole, moves).counts == Counter(target for _, target in moves)


@pytest.mark.parametrize(("h", "loss", "work"), [(2, 0.7, 10**30), (16, 0.1, None), (2, 0.2, 0)])
def test_work_is_limited(h, loss, work):
    code = mcc.Code(h, 64)
    whole = code.mix(random_messages(code, Random(0)))
    with pytest.raises(mcc.UndeterminedError, match=r"limit of [0-9,]+ trial decoding"):
        code.repair(whole.without(random_losses(whole, loss, Random(0))), work)


def test_light_damage_needs_no_work():
    for code in mcc.Code(2, 8), mcc.Code(2, 10), mcc.Code(3, 8), mcc.Code(16, 64):
        messages = random_messages(code, Random(0))
        assert code.repair(code.mix(messages).without([(0, 1)]), 0).messages == messages
