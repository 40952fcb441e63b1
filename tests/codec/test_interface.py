"""What holds of all four schemes."""

from itertools import count

import pytest

import mcc
from mcc.codebooks.checking import find_collision
from mcc.schemes import CODE_SCHEMES, code_for
from tests.oracles import naive_readout

pytestmark = pytest.mark.parametrize("scheme", CODE_SCHEMES)


def test_a_mixture_is_the_readout_of_its_codewords_and_decodes(scheme):
    code = code_for(scheme, 2, 4)
    words = code.encode_all([3, 9])
    assert (code.scheme, code.h, code.m, code.rate) == (scheme, 2, 4, 4 / len(words[0]))
    assert frozenset(code.mix(iter([3, 9])).items()) == naive_readout(words)
    assert code.decode(code.mix([3, 9])) == (3, 9)


def test_the_registry_tells_the_truth(scheme):
    code, facts = code_for(scheme, 2, 4), CODE_SCHEMES[scheme]
    words = [code.encode_all([x])[0] for x in range(16)]
    assert facts.mixes_freely == (find_collision(words, 2) is None)
    try:
        repairs = code.decode(code.mix([3, 9]).without([(0, 1)])) == (3, 9)
    except mcc.MCCError:
        repairs = False
    assert facts.repairs == repairs


@pytest.mark.parametrize(
    ("messages", "cause"),
    [
        (5, r"must be a list such as \[77, 67\], not 5"),
        (None, "must be a list"),
        ("12", "must be a list"),
        ([], "no strings"),
        ([[1]], "a message must be a whole number"),
        ([1, True], "a message must be a whole number"),
        ([16], "from 0 to 15, not 16"),
        (count(), "number of messages is past the limit"),
    ],
)
def test_bad_messages_are_refused_alike(scheme, messages, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        code_for(scheme, 2, 4).mix(messages)
