import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from mcc.codec.compact import CompactScheme
from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import scheme_for
from tests.oracles import is_strict_dyck, strings_of

schemes = st.sampled_from(["paper", "compact"])


def bits(n):
    """One draw for a whole string, which is much cheaper than one for each bit."""
    size = -(-n // 8)
    return st.binary(min_size=size, max_size=size).map(
        lambda drawn: format(int.from_bytes(drawn), f"0{8 * size}b")[:n]
    )


def test_codeword_lengths():
    lengths = {6: 34, 8: 36, 16: 52, 24: 70, 36: 90, 64: 134, 256: 394, 1024: 1298}
    assert {n: PaperScheme(n).N for n in lengths} == lengths


def paths_of(strings):
    """Return a row for each string: its heights after 1, 2, … bits."""
    (length,) = set(map(len, strings))
    bits = np.frombuffer("".join(strings).encode(), np.uint8).reshape(-1, length)
    assert set(np.flatnonzero(np.bincount(bits.ravel()))) <= set(b"01")
    return np.where(bits == ord("1"), np.int16(1), np.int16(-1)).cumsum(axis=1, dtype=np.int16)


def are_strict_dyck(paths):
    return (paths[:, :-1] > 0).all() and (paths[:, -1] == 0).all()


def test_the_papers_lemmas_on_all_inputs_of_length_16():
    scheme = PaperScheme(16)
    codewords, balanced = [], []
    for source in strings_of(16):
        wrapped = scheme.wrap(source)
        codewords.append(wrapped.codeword)
        balanced.append(wrapped.balanced)
        assert wrapped.codeword.startswith("1" * 11 + wrapped.flags + balanced[-1])
        assert scheme.unwrap(wrapped.codeword).source == source
    paths, u = paths_of(codewords), paths_of(balanced)
    assert paths.shape == (2**16, 52)
    assert are_strict_dyck(paths)  # cl:ydef
    assert abs(u[:, 3::4]).max() == 4  # cl:bbal
    assert abs(u).max() == 6  # lem:rdsz is tight
    assert paths[:, 10:31].min() == 1  # cl:bal2
    assert paths[:, 10:31].max() <= 21


def test_the_four_cases_of_the_balancing_rule():
    # Worked by hand from eq:procdbal: the path is at −4, −2, 2, −2, 0 and −4 after the blocks.
    wrapped = mcc.wrap("000001" + "011110" + "000010" + "000100" + "011011" + "111101")
    assert wrapped.flags == "001001"
    assert [step.height_after for step in wrapped.steps] == [-4, -2, 2, -2, 0, -4]


@pytest.mark.parametrize("n", [16, 36, 50, 64, 1024])
def test_an_input_touches_the_bound(n):
    scheme = PaperScheme(n)
    assert max(mcc.rds(scheme.wrap(scheme.bound_touching_input()).balanced)) == scheme.path_band[1]


def test_compact_on_all_inputs_of_length_16():
    scheme = CompactScheme(16)
    sources = strings_of(16)
    codewords = [scheme.wrap(source).codeword for source in sources]
    paths = paths_of(codewords)
    assert paths.shape == (2**16, 32)
    assert are_strict_dyck(paths)
    assert [scheme.unwrap(codeword).source for codeword in codewords] == sources


def worst_case_inputs(scheme):
    """Reach every height before every block, then try the deepest and highest block of each RDS."""
    reached = {scheme.lead: ""}
    for block in range(scheme.t):
        size = min(scheme.block_bits, scheme.n - block * scheme.block_bits)
        following = {}
        for start in reached.values():
            for ones in range(size + 1):
                for payload in ("1" * ones + "0" * (size - ones), "0" * (size - ones) + "1" * ones):
                    wrapped = scheme.wrap((start + payload).ljust(scheme.n, "0"))
                    following[wrapped.steps[block].height_after] = start + payload
                    yield wrapped
        reached = following


@pytest.mark.parametrize(("n", "promised"), [(7, 34), (16, 34), (64, 96), (100, 140), (256, 316)])
def test_compact_survives_the_worst_case_over_path_heights(n, promised):
    scheme = CompactScheme(n)
    assert promised >= scheme.N
    paths = paths_of([wrapped.codeword for wrapped in worst_case_inputs(scheme)])
    assert paths.shape[1] == scheme.N
    assert are_strict_dyck(paths)
    # The bands of docs/beyond.md. Column i is the height after i + 1 bits.
    a, size = scheme.L // 2 + 1, scheme.L
    blocks = paths[:, a : a + n + scheme.t]
    ends = np.column_stack([blocks[:, size - 1 :: size], blocks[:, -1]])
    assert scheme.block_end_band == (a, a + 2 * size - 1)
    assert a <= ends.min() <= ends.max() <= a + 2 * size - 1
    assert blocks.max() <= scheme.path_band[1] == a + 2 * size - 1 + size // 2


def test_compact_is_shorter_at_every_length():
    assert all(CompactScheme(n).N < PaperScheme(n).N for n in range(1, 1025))


@given(schemes, st.integers(1, 200).flatmap(lambda n: st.tuples(bits(n), bits(n))))
def test_wrapping_gives_dyck_paths_and_is_linear(name, pair):
    def xor(one, other):
        return "".join("01"[a != b] for a, b in zip(one, other, strict=True))

    scheme = scheme_for(name, len(pair[0]))
    codewords = [scheme.wrap(source).codeword for source in pair]
    assert all(is_strict_dyck(word) and len(word) == scheme.N for word in codewords)
    assert scheme.unwrap(xor(*codewords)).source == xor(*pair)


@pytest.mark.parametrize(
    ("block_bits", "cause"), [(5, "even, not 5"), (0, "from 2"), (4.0, "whole")]
)
def test_a_block_length_is_not_rounded_silently(block_bits, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        PaperScheme(16, block_bits)
