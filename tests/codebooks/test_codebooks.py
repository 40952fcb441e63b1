from itertools import combinations
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from mcc.codebooks import signatures
from mcc.codebooks.census import pair_census
from mcc.codebooks.checking import remaining_candidates
from mcc.codebooks.ingredients import codebook_with
from mcc.codebooks.largest import search_code
from tests.codebooks.brute_force import is_code, read
from tests.oracles import naive_readout, strings_of

LARGEST = {
    "sum": [2, 3, 5, 7, 12],
    "prefix": [2, 4, 7, 12, 21],
    "full": [2, 3, 6, 10, 18, 28, 50],
}


@given(st.sets(st.sampled_from(strings_of(4)), min_size=1, max_size=9), st.integers(1, 4))
def test_verdicts_and_witnesses(words, h):
    for kind, witness in mcc.check_codebook(sorted(words), h).items():
        assert (witness is None) == is_code(words, h, kind)
        if witness:
            assert set(witness.first) != set(witness.second)
            assert {*witness.first, *witness.second} <= words
            assert read(witness.first, kind) == read(witness.second, kind)


@given(st.sets(st.sampled_from(strings_of(4)), min_size=1, max_size=9), st.integers(1, 3))
def test_poor_fingerprints_change_no_verdict_or_witness(words, h):
    with patch.object(signatures, "FINGERPRINT_BITS", 2):
        poorly = mcc.check_codebook(sorted(words), h)
    assert poorly == mcc.check_codebook(sorted(words), h)


def test_long_words_are_checked_to_their_last_bits():
    start = "0110" * 600
    words = [start + end for end in ("000", "010", "101", "011", "100")]
    collision = mcc.find_collision(words, h=16, kind="prefix")
    assert (collision.first, collision.second) == (tuple(words[1:3]), tuple(words[3:]))
    assert mcc.find_collision(words[:4], h=16, kind="prefix") is None


@pytest.mark.parametrize("kind", LARGEST)
def test_largest_codes_are_the_known_sizes(kind):
    results = [search_code(n, 2, kind, 600) for n in range(1, len(LARGEST[kind]) + 1)]
    assert [len(result.words) for result in results] == LARGEST[kind]
    assert all(result.proven and is_code(result.words, 2, kind) for result in results)


@pytest.mark.parametrize("kind", LARGEST)
def test_length_five_is_optimal_however_short_the_time(kind):
    assert len(mcc.largest_code(5, 2, kind, seconds=1e-6)) == LARGEST[kind][4]


@pytest.mark.parametrize("kind", LARGEST)
@pytest.mark.parametrize("h", [1, 3, 4])
def test_largest_codes_for_other_h_against_brute_force(h, kind):
    subsets = (s for size in range(8, 0, -1) for s in combinations(strings_of(3), size))
    assert len(mcc.largest_code(3, h, kind)) == len(next(s for s in subsets if is_code(s, h, kind)))


@pytest.mark.parametrize("kind", LARGEST)
@pytest.mark.parametrize(("n", "h"), [(7, 2), (6, 3)])
def test_a_short_search_is_valid_but_not_called_proven(n, h, kind):
    result = search_code(n, h, kind, seconds=0.1)
    assert not result.proven
    assert 0 < len(result.words) < result.at_most
    assert is_code(result.words, h, kind)


@pytest.mark.parametrize("kind", ["full", "prefix", "sum", "mod2"])
@pytest.mark.parametrize("h", [2, 3])
def test_remaining_candidates(h, kind):
    code, words = [], strings_of(4)
    while remaining := remaining_candidates(code, words, h, kind):
        assert remaining == [w for w in words if w not in code and is_code([*code, w], h, kind)]
        code.append(remaining[len(remaining) // 2])
    assert not any(is_code([*code, word], h, kind) for word in words if word not in code)


@pytest.mark.parametrize(
    ("kind", "readouts"),
    [
        ("prefix", [1, 6, 27, 110, 430, 1652, 6307, 24054]),
        ("full", [1, 4, 17, 50, 196, 595, 2331, 7447]),
    ],
)
def test_census_of_pairs(kind, readouts):
    assert [pair_census(n, kind).readouts for n in range(1, 9)] == readouts
    seen = [read(pair, kind) for pair in combinations(strings_of(4), 2)]
    assert pair_census(4, kind).confusable == sum(seen.count(each) > 1 for each in seen)


def test_each_ingredient_is_needed():
    assert set(mcc.check_codebook(codebook_with(4, dyck=True, b_h=True)).values()) == {None}
    for dyck, b_h in ((True, False), (False, True), (False, False)):
        collision = mcc.find_collision(codebook_with(4, dyck=dyck, b_h=b_h))
        assert naive_readout(collision.first) == naive_readout(collision.second)


def test_a_real_b2_set_need_not_be_one_mod_2():
    verdicts = mcc.check_codebook(["000", "011", "101", "110"])
    assert verdicts["sum"] is None
    assert verdicts["mod2"] is not None


def test_refusals():
    with pytest.raises(mcc.MCCError, match="'01' is listed 2 times"):
        mcc.find_collision(["01", "01"])
    with pytest.raises(mcc.LimitError, match=r"subsets.*500,000"):
        mcc.find_collision(strings_of(8), h=4)
    with pytest.raises(mcc.MCCError, match="1 to 12"):
        mcc.largest_code(40)
