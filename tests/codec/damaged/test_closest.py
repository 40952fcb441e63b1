"""errors="auto", and what it says about certainty, against trying every set of messages."""

from collections import Counter
from contextlib import suppress
from random import Random

import pytest

import mcc
from mcc.codec.damaged.experiments import random_losses, random_messages, random_moves, with_moves
from tests.codec.damaged.exhaustive import unexplained_by_every_set


def damaged(whole, loss, moved, rng):
    left = whole.without(random_losses(whole, loss, rng))
    return with_moves(left, random_moves(left, moved, rng))


@pytest.mark.parametrize("listed", [True, False], ids=["listing", "trellis"])
@pytest.mark.parametrize(
    ("code", "kind"),
    [
        (mcc.Code(1, 4), "full"),
        (mcc.Code(2, 4), "full"),
        (mcc.Code(2, 5, "compact"), "full"),
        (mcc.Code(3, 3), "prefix"),
        (mcc.Code(4, 2), "full"),
    ],
    ids=str,
)
def test_an_answer_is_the_best_set_and_as_certain_as_it_says(code, kind, listed, monkeypatch):
    if not listed:
        monkeypatch.setattr("mcc.codec.damaged.listing._MOST_MESSAGE_BITS", 0)
    rng, answered = Random(3), 0
    trials = 50 if listed else 8
    for _ in range(trials):
        sent = random_messages(code, rng)
        observed = damaged(code.mix(sent, kind), rng.uniform(0, 0.3), rng.randint(0, 3), rng)
        left = unexplained_by_every_set(code, observed)
        best, second = sorted(left.values())[:2]
        try:
            repair = code.repair(observed, errors="auto")
        except mcc.UndeterminedError:
            assert second - best < 3
            continue
        answered += 1
        assert (repair.messages, len(repair.discarded)) == (sent, best)
        assert repair.certain_up_to < second
        assert repair.certain_up_to >= (best + 2 if best else 1) or observed == repair.readout
        assert f"at most {repair.certain_up_to} " in repair.basis or "no fragment" in repair.basis
        if listed and code.h < 2**code.m:
            assert repair.certain_up_to == second - 1
    assert answered >= trials / 4


@pytest.mark.parametrize("scheme", ["paper", "compact"])
@pytest.mark.parametrize(("h", "m"), [(1, 2), (2, 4), (3, 3), (5, 2)])
@pytest.mark.parametrize("kind", ["full", "prefix"])
def test_every_whole_readout_decodes(h, m, scheme, kind):
    code = mcc.Code(h, m, scheme)
    for messages in unexplained_by_every_set(code, code.mix([0], kind)):
        assert code.decode(code.mix(messages, kind), "auto") == messages


@pytest.mark.parametrize("work", [0, None])
def test_a_whole_readout_of_a_large_code_needs_no_search(work):
    code = mcc.Code(8, 32)
    messages = random_messages(code, Random(0))
    decoding = code.decode_stages(code.mix(messages), work, "auto")
    assert (decoding.messages, decoding.discarded, decoding.certain) == (messages, (), True)


@pytest.mark.parametrize(("m", "trials", "least"), [(8, 200, 170), (32, 3, 3)])
def test_most_readouts_decode_and_none_wrongly(m, trials, least):
    code, rng, right = mcc.Code(2, m), Random(4), []
    for _ in range(trials):
        sent = random_messages(code, rng)
        with suppress(mcc.UndeterminedError):
            observed = damaged(code.mix(sent), 0.1, rng.randint(0, 10), rng)
            right.append(code.decode(observed, "auto") == sent)
    assert all(right)
    assert len(right) >= least


def test_with_nothing_false_it_agrees_with_errors_0_or_suggests_it():
    code, rng, outcomes = mcc.Code(2, 6), Random(0), Counter()
    for _ in range(80):
        observed = damaged(code.mix(rng.sample(range(64), rng.randint(1, 2))), 0.3, 0, rng)
        try:
            messages = code.decode(observed)
        except mcc.MCCError:
            continue
        try:
            outcomes[code.decode(observed, "auto") == messages] += 1
        except mcc.UndeterminedError as refusal:
            outcomes[f"errors={refusal.suggested_errors}"] += 1
    assert outcomes.keys() == {True, "errors=0"}


@pytest.mark.parametrize("m", [8, 32])
def test_strays_beside_one_string_are_discarded_and_nothing_is_called_certain(m):
    code = mcc.Code(2, m)
    strays = sorted(code.mix([200]).counts.keys() - code.mix([77]).counts.keys())[:4]
    strays += [(3, 3)] * 60
    observed = mcc.Readout.from_counts(Counter(code.mix([77]).counts) + Counter(strays))
    repair = code.repair(observed, errors="auto")
    assert (repair.messages, Counter(repair.discarded)) == ((77,), Counter(strays))
    assert (repair.certain, repair.certain_up_to) == (False, None)


def test_a_close_second_is_named_and_a_number_decides():
    code = mcc.Code(2, 4)
    sent, rival = (Counter(code.mix(pair).counts) for pair in [(5, 6), (5, 9)])
    own = sorted(sent - rival)
    observed = mcc.Readout.from_counts((sent & rival) + Counter([*own[:2], (3, 3), (3, 3)]))
    assert sorted(unexplained_by_every_set(code, observed).values())[:2] == [2, 3]
    with pytest.raises(mcc.UndeterminedError, match=r"\{5, 6\} leaves 2 .* only 1 more") as refusal:
        code.decode(observed, "auto")
    assert code.decode(observed, refusal.value.suggested_errors) == (5, 6)


@pytest.mark.parametrize(
    ("observed", "cause"),
    [
        (mcc.Code().mix([1, 2, 3]).without([(0, 5)]), "Too many strings"),
        (mcc.Code(2, 4).mix([1, 2]), "Wrong length"),
        (mcc.Code(2, 12).mix([1, 2]).without([(0, 5)]), "Wrong length"),
        (mcc.Readout.from_counts({(1, 20): 1}), "needs 29 of the 51"),
    ],
    ids=range(4),
)
def test_a_refusal_names_its_cause(observed, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        mcc.Code().decode(observed, "auto")


def test_its_work_is_bounded():
    code, rng = mcc.Code(2, 32), Random(0)
    observed = damaged(code.mix(random_messages(code, rng)), 0.3, 10, rng)
    with pytest.raises(mcc.UndeterminedError, match="limit of 83 trial decodings"):
        code.repair(observed, 2**16, "auto")  # 2^16 / (400 + 2 × 32 × 6)


def test_out_of_work_it_names_the_number_that_needs_less():
    code = mcc.Code(4, 8)
    observed = damaged(code.mix(b"Dyck"), 0.2, 0, Random(1))
    with pytest.raises(mcc.UndeterminedError, match="limit of") as refusal:
        code.repair(observed, 2**19, "auto")
    assert refusal.value.suggested_errors == 0
    assert bytes(code.repair(observed, 2**19, 0).messages) == b"Dcky"


@pytest.mark.parametrize("errors", [0, 2, "auto"])
@pytest.mark.parametrize(
    ("h", "m", "messages"),
    [(2, 8, [77, 77]), (2, 8, [0, 0]), (2, 32, [77, 77]), (3, 8, [9, 9, 0]), (4, 6, [6] * 4)],
)
def test_a_repeat_is_named_after_a_loss(h, m, messages, errors):
    code = mcc.Code(h, m)
    whole = code.mix(messages)
    with pytest.raises(mcc.RepeatedMessageError, match=f"Message {messages[0]} is repeated"):
        code.decode(damaged(whole.without([(0, 5)]), 0.02, errors != 0, Random(0)), errors)


def test_one_extra_copy_of_a_fragment_is_no_repeat():
    code = mcc.Code(2, 8)
    for fragment in code.mix([77]).counts:
        observed = mcc.Readout.from_counts(Counter(code.mix([77]).counts) + Counter([fragment]))
        assert code.decode(observed, "auto") == (77,)
