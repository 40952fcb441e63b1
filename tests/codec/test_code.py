from itertools import combinations
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from mcc.codec.damaged.experiments import random_messages
from mcc.confusability.moves import meeting_points
from mcc.model.strings import flip_bit

SCHEMES = ["paper", "compact"]


def test_known_codewords():
    code = mcc.Code(h=2, m=8)
    assert code.encode(77) == "1111111111100000100110101001010111111110000000000000"
    assert code.encode(67) == "1111111111100000100001111010001111111110000000000000"
    assert code.rate == 8 / 52


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(("h", "m"), [(2, 6), (3, 4), (16, 2)])
def test_every_subset_decodes(h, m, scheme):
    code = mcc.Code(h, m, scheme)
    for size in range(1, h + 1):
        for messages in combinations(range(2**m), size):
            assert code.decode(code.mix(messages)) == messages


@pytest.mark.parametrize("h", range(1, 17))
def test_every_h_and_m_decodes(h):
    rng = Random(h)
    for m in range(2, 65):
        code = mcc.Code(h, m, SCHEMES[(h + m) % 2])
        messages = random_messages(code, rng)[: h if m % 8 == 0 else 3]
        assert code.decode(code.mix(messages)) == messages


@given(st.integers(1, 6), st.integers(2, 64), st.sampled_from(SCHEMES), st.data())
def test_decoding_inverts_mixing(h, m, scheme, data):
    messages = data.draw(st.sets(st.integers(0, 2**m - 1), min_size=1, max_size=h))
    code = mcc.Code(h, m, scheme)
    for kind in ("full", "prefix"):
        assert code.decode(code.mix(messages, kind)) == tuple(sorted(messages))


def test_the_rate_climbs_towards_one_over_h():
    rates = [mcc.Code(16, m).rate for m in (4, 16, 64)]
    assert rates == [4 / 134, 16 / 394, 64 / 1298]
    assert rates[0] < rates[1] < rates[2] < 1 / 16


@pytest.mark.parametrize(
    ("h", "messages", "repeated"),
    [(2, [7, 7], 7), (2, [0, 0], 0), (3, [5, 9, 9], 9), (3, [0, 4, 4], 4), (4, [6, 6, 6, 6], 6)],
)
def test_a_repeated_message_is_named(h, messages, repeated):
    code = mcc.Code(h, 8)
    with pytest.raises(mcc.RepeatedMessageError, match=f"Message {repeated} is repeated"):
        code.decode(code.mix(messages))


def test_too_many_strings():
    code = mcc.Code(2, 8)
    with pytest.raises(mcc.MCCError, match=r"3 strings.*h = 2"):
        code.decode(code.mix([1, 2, 3]))


@pytest.mark.parametrize(("m", "length"), [(4, 36), (12, 70)])
def test_wrong_length(m, length):
    with pytest.raises(mcc.MCCError, match=f"length {length}.*N = 52"):
        mcc.Code(2, 8).decode(mcc.Code(2, m).mix([1, 2]))


def test_strings_that_are_no_codewords_are_refused():
    code = mcc.Code(2, 8)
    word, other = code.encode(77), code.encode(67)
    for position in range(1, 53):
        with pytest.raises(mcc.MCCError, match=r"No codewords|Too many"):
            code.decode(mcc.readout([flip_bit(word, position), other]))


def test_a_dyck_path_with_the_right_sum_but_a_wrong_tail_is_refused():
    code = mcc.Code(2, 8)
    altered = code.encode(77)[:38] + "01" + code.encode(77)[40:]
    assert mcc.is_dyck(altered)
    with pytest.raises(mcc.MCCError, match="different readout"):
        code.decode(mcc.readout([altered]))


def test_swapping_tails_does_not_change_what_is_decoded():
    code = mcc.Code(2, 8)
    pair = (code.encode(77), code.encode(67))
    assert {code.decode(mcc.readout(s.apply(pair))) for s in meeting_points(pair)} == {(67, 77)}


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: mcc.Code(h=0), "h must be.*1 to 16, not 0"),
        (lambda: mcc.Code(m=65), "m must be.*2 to 64, not 65"),
        (lambda: mcc.Code(scheme="short"), "paper, compact"),
        (lambda: mcc.Code().encode(256), "0 to 255, not 256"),
        (lambda: mcc.Code().encode(1.0), "whole number"),
        (lambda: mcc.Code().encode(10**5000), "0 to 255"),
        (lambda: mcc.Code().decode("0101"), "Expected a Readout"),
        (lambda: mcc.Code().decode(mcc.Readout.from_counts({})), "empty"),
        (lambda: mcc.Code().decode(mcc.Code().mix([1]), errors=-1), "errors must be.*not -1"),
        (lambda: mcc.Code().decode(mcc.Code().mix([1]), errors=True), "errors must be"),
        (lambda: mcc.Code().decode(mcc.Code().mix([1]), "Auto"), "or 'auto', not 'Auto'"),
        (lambda: mcc.Code().repair(mcc.Code().mix([1]), "much"), "work must be.*'much'"),
        (lambda: mcc.Code().repair(mcc.Code().mix([1]), float("nan")), "work must be"),
        (lambda: mcc.Code().mix(77), "messages must be a list"),
        (lambda: mcc.Code(16, 64).mix(range(2**64)), "past the limit of 385"),
    ],
)
def test_bad_arguments(call, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        call()
