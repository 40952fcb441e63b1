"""No message is named without evidence, and an answer says what it rests on."""

from collections import Counter
from contextlib import suppress
from random import Random

import pytest

import mcc
from mcc.codec.damaged.experiments import random_losses
from tests.oracles import naive_counts

SCHEMES = ["paper", "compact"]


def with_strays(observed, strays):
    return mcc.Readout.from_counts(Counter(observed.counts) + Counter(strays))


@pytest.mark.parametrize("h", [1, 2])
def test_one_fragment_names_no_message(h):
    code = mcc.Code(h, 8)
    for fragment in [(1, 20), *code.mix([243]).counts]:
        with pytest.raises(mcc.MCCError):
            code.decode(mcc.Readout.from_counts({fragment: 1}))


def test_a_refusal_says_what_is_lacking():
    # 55% of the 2 × 51 proper prefixes and suffixes, rounded up.
    with pytest.raises(
        mcc.UndeterminedError, match=r"needs 57 of the 102 .* has 2\. .*more strings"
    ):
        mcc.Code(2, 8).decode(mcc.Readout.from_counts({(1, 20): 1, (5, 0): 1}))


def test_the_remains_of_two_strings_are_not_taken_for_a_third():
    code = mcc.Code(2, 8)
    whole = code.mix([67, 77])
    remains = whole.without(random_losses(whole, 0.9, Random(21)))
    assert Counter(remains.counts) <= naive_counts([code.encode(44)])
    with pytest.raises(mcc.UndeterminedError, match="remains of more strings"):
        code.decode(remains)


def test_three_strays_are_no_message():
    code, strays = mcc.Code(2, 4), [(7, 11), (2, 9), (3, 9)]
    observed = with_strays(code.mix([5]), strays)
    with pytest.raises(mcc.UndeterminedError, match=r"rest on 3 fragments.*14 of its 70.*errors=3"):
        code.decode(observed)
    repair = code.repair(observed, errors=3)
    assert (repair.messages, sorted(repair.discarded)) == ((5,), sorted(strays))


@pytest.mark.parametrize("scheme", SCHEMES)
def test_strays_from_another_codeword_never_become_a_message(scheme):
    code, rng = mcc.Code(2, 4, scheme), Random(0)
    for _ in range(200):
        sent, other = rng.sample(range(16), 2)
        strays = rng.sample(sorted(code.mix([other]).counts), rng.randint(1, 6))
        with pytest.raises(mcc.MCCError):
            code.decode(with_strays(code.mix([sent]), strays))


def test_one_stray_does_not_decide_a_thin_readout():
    code = mcc.Code(2, 4)
    sent, rival = (naive_counts([code.encode(x) for x in pair]) for pair in [(5, 6), (5, 9)])
    shared = mcc.Readout.from_counts(sent & rival)
    thin = shared.without(random_losses(shared, 0.45, Random(0)))
    assert 0.5 < thin.size / sent.total() < 0.62
    for stray in rival - sent:
        with pytest.raises(mcc.UndeterminedError, match=r"one stray|more than one set"):
            code.decode(with_strays(thin, [stray]))


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("m", [3, 4, 8])
def test_heavy_loss_gives_the_messages_or_nothing(m, scheme):
    code, rng = mcc.Code(2, m, scheme), Random(m)
    for _ in range(250):
        sent = tuple(sorted(rng.sample(range(2**m), 2)))
        whole = code.mix(sent)
        try:
            answer = code.decode(whole.without(random_losses(whole, rng.uniform(0.6, 0.99), rng)))
        except mcc.MCCError:
            continue
        assert answer == sent


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(("loss", "least"), [(0.1, 255), (0.25, 252)])
def test_one_string_decodes_under_loss(loss, least, scheme):
    code, rng, decoded = mcc.Code(2, 8, scheme), Random(0), 0
    for message in range(256):
        whole = code.mix([message])
        with suppress(mcc.UndeterminedError):
            decoded += code.decode(whole.without(random_losses(whole, loss, rng))) == (message,)
    assert decoded >= least


@pytest.mark.parametrize(
    ("h", "m", "messages", "lost", "certain", "basis"),
    [
        (2, 8, [67, 77], [], True, "is whole"),
        (2, 8, [77], [], True, "is whole"),
        (2, 8, [67, 77], [(0, 5)], True, "certain if no fragment is false"),
        (2, 8, [77], [(0, 5)], False, "assumes the fewest strings that fit, 1"),
        (5, 2, [0, 1, 2, 3], [(0, 5)], True, "certain if"),
    ],
)
def test_an_answer_says_what_it_rests_on(h, m, messages, lost, certain, basis):
    code = mcc.Code(h, m)
    observed = code.mix(messages).without(lost)
    for result in code.repair(observed), code.decode_stages(observed):
        assert result.certain is certain
        assert basis in result.basis


def test_a_share_is_what_only_that_message_explains():
    code = mcc.Code(3, 8)
    whole = code.mix([3, 67, 77])
    assert code.decode_stages(whole).shares == code.repair(whole).shares == (1, 1, 1)
    observed = whole.without(random_losses(whole, 0.2, Random(0)))
    proper = Counter({f: count for f, count in observed.counts.items() if sum(f) < code.N})
    others = [naive_counts([code.encode(x) for x in pair]) for pair in [(67, 77), (3, 77), (3, 67)]]
    expected = tuple((proper - each).total() / (2 * code.N - 2) for each in others)
    assert code.decode_stages(observed).shares == expected


@pytest.mark.parametrize("errors", range(1, 12))
def test_a_repeated_message_is_not_taken_for_its_neighbour(errors):
    code = mcc.Code(2, 8)
    with pytest.raises(mcc.RepeatedMessageError, match="Message 7 is repeated"):
        code.decode(code.mix([7, 7]), errors)
    with pytest.raises(mcc.MCCError) as refusal:
        code.decode(code.mix([7, 7]).without([(0, 5)]), errors)
    assert refusal.value.suggested_errors is None


def test_the_remains_of_another_string_are_not_discarded_as_false():
    code = mcc.Code(3, 4, "compact")
    two = code.mix([3, 9])
    left = two.without(random_losses(two, 0.3, Random(1)))
    assert code.decode(left) == (3, 9)
    remains = sorted(code.mix([12]).counts.keys() - two.counts.keys())[:6]
    with pytest.raises(mcc.UndeterminedError, match="remains of more strings"):
        code.decode(with_strays(left, remains), errors=6)
