from collections import Counter
from decimal import Decimal, localcontext
from fractions import Fraction
from itertools import pairwise, product
from math import comb, prod

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mcc
from mcc.bounds.certificates import FIRST_HALVES, certificate
from mcc.bounds.rates import random_b_h_rate, rate_after_deletion
from mcc.bounds.search import find_certificate
from mcc.bounds.walks import colliding_tuples
from tests.oracles import is_strict_dyck, naive_readout, strings_of

# Found by a separate search.
KNOWN = {
    2: ("0.6308", "2/3"),
    3: ("0.5223", "2/3"),
    4: ("0.4670", "3/5"),
    5: ("0.4245", "3/5"),
    6: ("0.3951", "4/7"),
    8: ("0.3512", "5/9"),
}


def collisions(strings, k, read):
    return sum(count**2 for count in Counter(map(read, product(strings, repeat=k))).values())


@pytest.mark.parametrize(("k", "longest"), [(1, 5), (2, 5), (3, 4), (4, 3), (5, 2)])
def test_walks_count_the_collisions(k, longest):
    assert colliding_tuples(k, longest) == [
        collisions(strings_of(n), k, lambda strings: naive_readout(strings, "prefix"))
        for n in range(1, longest + 1)
    ]


@pytest.mark.parametrize(("k", "length"), [(2, 12), (3, 10), (4, 8)])
def test_dyck_paths_collide_no_more_than_certified(k, length):
    paths = list(filter(is_strict_dyck, strings_of(length)))
    # The first and last steps are forced, which leaves a sharper bound to test.
    assert collisions(paths, k, naive_readout) <= certificate(k).growth ** (length - 2)


@pytest.mark.parametrize("k", range(1, 7))
def test_the_growth_is_the_most_that_a_step_gains(k):
    """Every state and every pair of steps, with no use of groups."""
    a = certificate(k).a

    def value(weights):
        return prod(factor**weight for factor, weight in zip(a, weights, strict=True))

    def gain(state):
        steps = product((0, 1), repeat=k)
        reached = Counter(tuple(sorted(map(sum, zip(state, s, strict=True)))) for s in steps)
        return sum(ways**2 * value(after) for after, ways in reached.items()) / value(state)

    states = ([sum(gaps[:j]) for j in range(k)] for gaps in product((0, 1), repeat=k - 1))
    assert certificate(k).growth == max(map(gain, states))


@pytest.mark.parametrize("k", range(1, 17))
def test_a_certificate_is_positive_with_product_one(k):
    a = certificate(k).a
    assert (len(a), prod(a)) == (k, 1)
    assert min(a) > 0


@pytest.mark.parametrize("h", KNOWN)
def test_the_known_bounds(h):
    lower, upper = map(Fraction, KNOWN[h])
    assert lower <= mcc.rate_bounds(h).lower < lower + Fraction(1, 500)
    assert mcc.rate_bounds(h).upper == upper


def test_the_best_rate_is_above_one_over_h():
    bounds = [mcc.rate_bounds(h) for h in range(1, 17)]
    assert bounds[0] == (1, 1)
    assert all(Fraction(1, h) < lower < upper for h, (lower, upper) in enumerate(bounds[1:], 2))
    assert all(a.lower > b.lower and a.upper >= b.upper for a, b in pairwise(bounds))


def test_random_b_h_sets_pass_one_over_h():
    assert [round(float(random_b_h_rate(h)), 4) for h in (3, 4)] == [0.3356, 0.2672]
    assert random_b_h_rate(2) < Fraction(1, 2)
    assert all(1 / h < random_b_h_rate(h) < mcc.rate_bounds(h).lower for h in range(3, 17))
    assert collisions((0, 1), 3, sum) == comb(6, 3)


@given(st.integers(1, 16), st.fractions(1, 10**9, max_denominator=10**30))
def test_a_rate_is_rounded_down(k, growth):
    with localcontext(prec=80):
        log2 = (Decimal(growth.numerator) / growth.denominator).ln() / Decimal(2).ln()
    exact = (2 * k - Fraction(log2)) / (2 * k - 1)
    assert -1e-70 < exact - rate_after_deletion(k, growth) < 1.001e-5


def test_rounding_is_sound_where_floats_are_not():
    assert rate_after_deletion(1, Fraction(2)) == 1
    assert rate_after_deletion(1, 2 + Fraction(1, 10**40)) == Fraction("0.99999")


@pytest.mark.parametrize("k", range(1, 7))
def test_the_search_finds_the_stored_certificates(k):
    stored = [float(number) for number in FIRST_HALVES[k].split()]
    assert [float(number) for number in find_certificate(k)] == pytest.approx(stored, abs=1e-3)


@pytest.mark.parametrize("h", [0, 17, 2.0, "2", True, [2]])
def test_h_must_be_in_range(h):
    with pytest.raises(mcc.MCCError, match="h must be a whole number from 1 to 16"):
        mcc.rate_bounds(h)
