from collections import Counter

import pytest

from mcc.balancing.knuth import deepest_input, knuth_balance
from tests.balancing import naive
from tests.oracles import is_strict_dyck, strings_of


def test_the_enumerated_peaks_at_16_bits():
    # An input and its complement have mirrored paths, so half of them tell all.
    halves = (knuth_balance("0" + rest).balanced for rest in strings_of(15))
    counts = Counter(naive.peak(naive.walk(balanced)) for balanced in halves)
    known = [766, 17654, 24994, 14612, 5730, 1518, 244, 18]
    assert [2 * counts[peak] for peak in range(1, 9)] == known


@pytest.mark.parametrize("n", range(1, 10))
def test_every_input_is_balanced_and_lifted_into_a_dyck_path_of_one_length(n):
    results = {source: knuth_balance(source) for source in strings_of(n)}
    for source, result in results.items():
        assert (result.flipped, result.balanced) == naive.knuth(source)
        assert int(result.index or "0", 2) == result.flipped
        assert is_strict_dyck(result.codeword)
        assert len(result.parts) == len(result.codeword)
    codewords = {result.codeword for result in results.values()}
    assert (len(codewords), len(set(map(len, codewords)))) == (2**n, 1)
    assert min(min(naive.walk(r.balanced)) for r in results.values()) == -result.deepest_dip
    assert min(naive.walk(naive.knuth(deepest_input(n))[1])) == -result.deepest_dip


def test_the_number_cannot_be_undone_on_a_sum():
    def xor(one, other):
        return "".join("01"[a != b] for a, b in zip(one, other, strict=True))

    sources = "11111111", "11111100"
    one, other = map(knuth_balance, sources)
    total, k = xor(one.balanced, other.balanced), int(xor(one.index, other.index), 2)
    assert naive.flipped(total[:k]) + total[k:] != xor(*sources)
