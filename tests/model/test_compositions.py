import pickle

import pytest
from hypothesis import given

import mcc
from tests.oracles import kinds, mixtures, naive_counts, strings_of


def test_the_papers_first_multiset_with_its_last_entry_corrected():
    assert mcc.readout(["01101"]).counts == {
        (1, 0): 1, (0, 1): 1, (1, 1): 2, (1, 2): 2, (2, 2): 1, (1, 3): 1, (2, 3): 2,
    }  # fmt: skip


def test_the_papers_pairs_agree_on_prefixes_only():
    pair, partner = ["0101101", "0110001"], ["0101001", "0110101"]
    assert mcc.readout(pair, kind="prefix") == mcc.readout(partner, kind="prefix")
    assert mcc.explain(pair, partner, "full").difference.length == 4


@given(mixtures(), kinds)
def test_readout_matches_the_definition(strings, kind):
    observed = mcc.readout(strings, kind)
    assert observed.counts == naive_counts(strings, kind)
    assert observed.string_count() == len(strings)
    assert mcc.Readout.from_counts(observed.counts, kind) == observed


@given(mixtures())
def test_prefixes_give_the_real_sum(strings):
    expected = tuple(sum(map(int, column)) for column in zip(*strings, strict=True))
    assert mcc.sum_from_prefixes(mcc.readout(strings, "prefix")) == expected


def test_distinct_full_readouts_of_one_string():
    counts = [len({mcc.readout([s]) for s in strings_of(n)}) for n in range(1, 9)]
    assert counts == [2, 3, 6, 10, 20, 35, 70, 126]


def test_a_readout_is_an_immutable_value():
    observed = mcc.readout(["0110"])
    assert pickle.loads(pickle.dumps(observed)) == observed
    assert eval(repr(observed), {"Readout": mcc.Readout}) == observed
    with pytest.raises(TypeError):
        observed.counts[1, 0] = 5


@pytest.mark.parametrize(
    ("strings", "cause"),
    [
        (["01x1"], "'x' at position 3"),
        (["01", "011"], "lengths are 2, 3.*leading zeros"),
        (["1100", "101", "011"], "string 1, '1100', does not have 3 bits"),
        ([], "no strings"),
        ([""], "at least one bit"),
        ("0110", "list of strings"),
        ([110], "must be text"),
        (["0" * 100_001], "limit of 100,000"),
        (["0"] * 10_001, "limit of 10,000"),
        (["0" * 100_000] * 6, "limit of 500,000"),
    ],
)
def test_bad_mixtures_are_refused_with_the_cause(strings, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        mcc.readout(strings)


@pytest.mark.parametrize(
    "counts",
    [{(0, 0): 1}, {(-1, 2): 1}, {(1, 1): -1}, {(1, 1): 1.5}, {(1,): 1}, {(10**9, 0): 1}, 5],
)
def test_bad_counts_are_refused(counts):
    with pytest.raises(mcc.MCCError):
        mcc.Readout.from_counts(counts)


def test_the_sum_needs_a_whole_prefix_readout():
    with pytest.raises(mcc.MCCError, match="prefix readout only"):
        mcc.sum_from_prefixes(mcc.readout(["01"]))
    with pytest.raises(mcc.MCCError, match="0 of length 1"):
        mcc.sum_from_prefixes(mcc.readout(["01"], "prefix").without([(1, 0)]))


def test_strings_past_the_limit_are_not_read_to_the_end():
    strings = iter(["01" * 50_000] * 100)
    with pytest.raises(mcc.LimitError, match=r"total number of bits.*500,000"):
        mcc.readout(strings)
    assert len(list(strings)) == 94


def test_a_readout_made_without_checks_is_refused_before_it_is_laid_out():
    with pytest.raises(mcc.LimitError, match="length of a fragment"):
        mcc.Readout({(10**9, 0): 1}).levels()
    with pytest.raises(mcc.MCCError, match="Expected a Readout"):
        mcc.sum_from_prefixes(["01"])
