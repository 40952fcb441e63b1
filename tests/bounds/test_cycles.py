from collections import Counter
from itertools import combinations

from hypothesis import example, given
from hypothesis import strategies as st

import mcc
from mcc.bounds.splitting import split_codebook
from tests.oracles import naive_readout, strings_of

ONE_HOT = ["0001", "0010", "0100", "1000"]
WORDS = [head + tail for head in ONE_HOT for tail in strings_of(2)]


def ring(k):
    return [ONE_HOT[i] + ONE_HOT[(i + step) % k] for i in range(k) for step in (0, 1)]


def cycle_sizes(words, through=None):
    """Each k for which 2k of the words use each of their heads and tails twice."""
    return {
        k
        for k in (2, 3, 4)
        for chosen in combinations(words, 2 * k)
        if through in (None, *chosen)
        and set(Counter(part for w in chosen for part in (w[:4], w[4:])).values()) == {2}
    }


def test_a_six_cycle_is_a_collision_of_three_words():
    graph = split_codebook(ring(3), cut=4)
    assert graph.four_cycle() is None
    collision = graph.shortest_cycle(h=3).collision
    assert len(collision.first) == len(collision.second) == 3
    assert sorted(collision.first + collision.second) == sorted(ring(3))
    for kind in ("prefix", "full"):
        assert naive_readout(collision.first, kind) == naive_readout(collision.second, kind)


def test_an_eight_cycle_needs_four_words():
    graph = split_codebook(ring(4), cut=4)
    assert graph.shortest_cycle(h=3) is None
    collision = graph.shortest_cycle(h=4).collision
    assert naive_readout(collision.first) == naive_readout(collision.second)


def test_tails_of_different_weights_can_keep_full_readouts_apart():
    """Why the upper bound fixes the weight of the tails as well."""
    words = ["0100", "0111", "1000", "1011"]
    assert split_codebook(words, cut=2).four_cycle()
    assert mcc.find_collision(words, kind="prefix")
    assert mcc.find_collision(words, kind="full") is None


@given(st.sets(st.sampled_from(WORDS), min_size=5, max_size=8), st.integers(1, 4))
@example({"000100", "000101", "001001", "001010", "010010", "010000"}, 3)
@example({"000100", "000101", "001001", "001010", "010010"}, 3)
def test_cycles_and_closing_words_against_brute_force(words, h):
    graph = split_codebook(words, cut=4)
    cycle = graph.shortest_cycle(h)
    assert (cycle and len(cycle.heads)) == min(
        (k for k in cycle_sizes(words) if k <= h), default=None
    )
    if cycle:
        first, second = cycle.collision.first, cycle.collision.second
        assert len(words & {*first, *second}) == 2 * len(cycle.heads)
        assert naive_readout(first, "prefix") == naive_readout(second, "prefix")
    else:
        assert graph.closing_words(h) == [
            word
            for word in WORDS
            if word not in words and any(k <= h for k in cycle_sizes([*words, word], word))
        ]
