from decimal import Decimal
from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from mcc.bounds.recursion import closed_form, recursion_steps
from mcc.bounds.splitting import concatenations, split_codebook
from tests.oracles import naive_readout, strings_of

PREFIX_CODE = ["000", "001", "011", "100", "101", "110", "111"]


def test_the_recursion_and_what_it_proves():
    assert mcc.bound_recursion(12) == [Fraction(2**k, 2 ** (k + 1) - 1) for k in range(1, 13)]
    steps = recursion_steps(3)
    assert [step.alpha for step in steps[:2]] == [Fraction(1, 3), Fraction(3, 7)]
    assert [step.proved for step in steps] == [True, False, False]
    assert not recursion_steps(1, Fraction(2, 3))[0].proved


@given(st.fractions(Fraction(1, 100), 1), st.fractions(0, 1))
def test_the_closed_form_and_the_best_split(start, alpha):
    steps = recursion_steps(6, start)
    assert [step.bound for step in steps] == [closed_form(k, start) for k in range(1, 7)]
    assert steps[0].bound_at(alpha) >= steps[0].bound == steps[0].bound_at(steps[0].alpha)


@pytest.mark.parametrize("start", [0, Fraction(3, 2), Fraction(3**9000, 2)])
def test_a_start_must_be_a_rate(start):
    with pytest.raises(mcc.MCCError, match="above 0 and at most 1"):
        mcc.bound_recursion(3, start)


def test_a_long_start_is_followed_exactly():
    start = Fraction(3**5000, 5**5000)
    assert mcc.bound_recursion(1000, start)[-1] == closed_form(1000, start)


@pytest.mark.parametrize("start", [Fraction(1, 2**300_000), "1e-999999999", Decimal("1e-9999999")])
def test_a_start_past_the_limit(start):
    with pytest.raises(mcc.LimitError, match="300,000 bits"):
        mcc.bound_recursion(3, start)


@pytest.mark.parametrize("start", [None, "half", "1/0", float("nan"), float("inf")])
def test_a_start_must_be_a_number(start):
    with pytest.raises(mcc.MCCError, match="must be a number"):
        mcc.bound_recursion(3, start)


@given(st.sets(st.sampled_from(strings_of(5)), min_size=1), st.integers(1, 4))
def test_a_four_cycle_is_a_collision_and_without_one_edges_are_few(words, cut):
    graph = split_codebook(words, cut)
    if cycle := graph.four_cycle():
        collision = cycle.collision
        assert {*collision.first, *collision.second} <= words
        assert naive_readout(collision.first, "prefix") == naive_readout(collision.second, "prefix")
    else:
        assert all(len(edges) <= graph.edge_bound(w) for w, edges in graph.edges.items())
        closing = [w for w in strings_of(5) if split_codebook([*words, w], cut).four_cycle()]
        assert graph.closing_words() == closing


def test_concatenations_of_a_prefix_code_are_no_prefix_code():
    assert mcc.find_collision(PREFIX_CODE, kind="prefix") is None
    joined = concatenations(PREFIX_CODE)
    assert {"001101", "100110", "001110", "100101"} <= set(joined)
    assert mcc.explain(["001101", "100110"], ["001110", "100101"], "prefix").confusable
    assert mcc.find_collision(joined, kind="prefix") is not None


def test_at_one_weight_prefixes_decide_the_full_readout():
    """The idea behind Lemma 9."""
    full_by_prefix = {}
    for pair in combinations([s for s in strings_of(7) if s.count("1") == 3], 2):
        full = naive_readout(pair)
        assert full_by_prefix.setdefault(naive_readout(pair, "prefix"), full) == full
