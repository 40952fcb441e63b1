from itertools import combinations, pairwise

import pytest

from mcc.bounds.drawing import draw, on_course, prefix_collisions
from mcc.bounds.walks import colliding_tuples
from tests.oracles import naive_readout


@pytest.mark.parametrize("seed", range(4))
def test_every_collision_of_a_draw_is_found(seed):
    strings = draw(20, 5, seed)
    pairs = {pair: naive_readout(pair, "prefix") for pair in combinations(strings, 2)}
    expected = {(p, q) for p, q in combinations(pairs, 2) if pairs[p] == pairs[q]}
    assert len(set(strings)) == 20
    assert expected
    assert {(each.first, each.second) for each in prefix_collisions(strings)} == expected


@pytest.mark.parametrize(("ends", "ways"), [((0, 0), 28), ((1, -1), 18), ((2, -2), 16)])
def test_two_beads_at_a_time(ends, ways):
    assert sum(len(on_course(then)) for then in on_course(ends).values()) == ways


def test_each_bead_multiplies_the_count_by_less():
    factors = [more / fewer for fewer, more in pairwise([1, *colliding_tuples(2, 30)])]
    assert all(later < earlier for earlier, later in pairwise(factors))
