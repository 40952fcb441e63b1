from unittest.mock import patch

import pytest

import mcc
from mcc.codebooks import signatures
from mcc.codebooks.collisions import Collisions
from tests.codebooks.brute_force import collisions, random_case
from tests.oracles import strings_of


def as_sets(listed):
    return [frozenset((frozenset(each.first), frozenset(each.second))) for each in listed]


@pytest.mark.parametrize("fingerprint_bits", [64, 2])
def test_counts_and_lists_against_brute_force(fingerprint_bits):
    for words, h, kind in map(random_case, range(40)):
        with patch.object(signatures, "FINGERPRINT_BITS", fingerprint_bits):
            found = Collisions(words, h, kind)
        expected = collisions(words, h, kind)
        assert found.count == len(expected) == len(list(found.listed()))
        assert set(as_sets(found.listed())) == expected
        assert next(found.listed(), None) == mcc.find_collision(words, h, kind)
        for word in words:
            own = {(one, other) for one, other in expected if word in one | other}
            assert found.per_word[word] == len(own) == len(list(found.listed(word)))
            assert set(as_sets(found.listed(word))) == set(map(frozenset, own))


def test_a_quarter_of_a_million_collisions_are_counted():
    # Each of the 127 sums other than 0 is that of 64 pairs, and no two of those share a word.
    assert Collisions(strings_of(7), 2, "mod2").count == 127 * (64 * 63 // 2)


def test_long_words_collide_in_their_last_bits():
    words = ["0110" * 300 + end for end in ("000", "010", "101", "011", "100")]
    assert list(Collisions(words, 2, "prefix").per_word.values()) == [0, 1, 1, 1, 1]
