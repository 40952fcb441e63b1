from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from mcc.codec.compact import CompactScheme
from mcc.codec.inequalities import check_inequalities, wrap_random
from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import scheme_for
from mcc.codec.wrapping import Wrapped
from mcc.model.paths import heights
from tests.oracles import bit_strings, is_strict_dyck, strings_of

schemes = st.sampled_from(["paper", "compact"])


def test_codeword_lengths():
    lengths = {6: 34, 8: 36, 16: 52, 24: 70, 36: 90, 64: 134, 256: 394, 1024: 1298}
    assert {n: PaperScheme(n).N for n in lengths} == lengths


def test_the_papers_lemmas_on_all_inputs_of_length_16():
    scheme = PaperScheme(16)
    block_ends, balanced, opening = set(), set(), set()
    for source in strings_of(16):
        wrapped = scheme.wrap(source)
        path, u = heights(wrapped.codeword), heights(wrapped.balanced)
        assert wrapped.codeword.startswith("1" * 11 + wrapped.flags + wrapped.balanced)
        assert (len(path), min(path[1:-1]), path[-1]) == (53, 1, 0)
        assert scheme.unwrap(wrapped.codeword).source == source
        block_ends.update(u[::4])
        balanced.update(u)
        opening.update(path[11:32])
    assert max(map(abs, block_ends)) == 4  # cl:bbal
    assert max(map(abs, balanced)) == 6  # lem:rdsz is tight
    assert min(opening) == 1  # cl:bal2
    assert max(opening) <= 21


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
    for source in strings_of(16):
        codeword = scheme.wrap(source).codeword
        assert len(codeword) == 32
        assert mcc.is_dyck(codeword)
        assert scheme.unwrap(codeword).source == source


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
    for wrapped in worst_case_inputs(scheme):
        assert len(wrapped.codeword) == scheme.N
        assert mcc.is_dyck(wrapped.codeword)


def test_compact_is_shorter_at_every_length():
    assert all(CompactScheme(n).N < PaperScheme(n).N for n in range(1, 1025))


@given(schemes, st.integers(1, 200).flatmap(lambda n: st.tuples(bit_strings(n), bit_strings(n))))
def test_wrapping_gives_dyck_paths_and_is_linear(name, pair):
    def xor(one, other):
        return "".join("01"[a != b] for a, b in zip(one, other, strict=True))

    scheme = scheme_for(name, len(pair[0]))
    codewords = [scheme.wrap(source).codeword for source in pair]
    assert all(is_strict_dyck(word) and len(word) == scheme.N for word in codewords)
    assert scheme.unwrap(xor(*codewords)).source == xor(*pair)


@pytest.mark.parametrize("name", ["paper", "compact"])
def test_the_inequality_check_passes_good_samples_and_fails_a_bad_one(name):
    scheme = scheme_for(name, 64)
    samples = wrap_random(name, 64, 200, seed=1)
    assert all(row.holds for row in check_inequalities(scheme, samples))
    good = Random(0).choice(samples)
    upside_down = Wrapped(good.source, good.steps, good.codeword[::-1])
    assert not all(row.holds for row in check_inequalities(scheme, [upside_down]))
