from itertools import combinations
from math import log2, sqrt

import pytest

from mcc.scenes.bounds.truth import SAME_SUM, random_codes, truth
from tests.oracles import is_strict_dyck, naive_readout
from tests.scene_checks import as_sent, check_scene


def test_the_scene_is_sound():
    check_scene(as_sent(truth()))


def test_the_two_pairs_share_a_sum_and_yet_make_a_code():
    first, second = SAME_SUM
    assert sum(map(int, first)) == sum(map(int, second))
    assert len({*first, *second}) == 4
    assert all(map(is_strict_dyck, [*first, *second]))
    readouts = [naive_readout(pair) for pair in combinations([*first, *second], 2)]
    assert all(one != other for one, other in combinations(readouts, 2))


def test_paths_are_said_to_stay_only_where_they_outnumber_their_collisions():
    verdicts = set()
    for frame in random_codes():
        (dots,) = (each for each in frame.pictures[0].layers if each["id"] == "exponents")
        rate, colliding = dots["y"]
        assert colliding == pytest.approx(4 * rate - 4 + log2(2 + 4 / sqrt(3)), abs=1e-4)
        if frame.ask:
            verdicts.add(stays := "Nearly all paths stay." in frame.words[-1])
            assert stays == (colliding < rate)
    assert verdicts == {True, False}
