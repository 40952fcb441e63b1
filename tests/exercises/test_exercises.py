from fractions import Fraction
from itertools import combinations, combinations_with_replacement

import pytest

import mcc
from mcc.exercises.worksheet import EXERCISES, worksheet
from mcc.model.strings import flip_bit
from tests.oracles import naive_counts, naive_readout, strings_of


@pytest.mark.parametrize("kind", EXERCISES.values())
def test_seeded_solvable_and_not_fooled(kind):
    for seed in range(40):
        exercise = kind(seed)
        assert exercise.given == kind(seed).given
        assert exercise.check(exercise.answer).correct
        assert not any(exercise.check(wrong).correct for wrong in ("", "1", "<b>", "0/0"))
    assert len({str(kind(seed).given) for seed in range(40)}) > 5


@pytest.mark.parametrize("seed", range(3))
def test_every_right_answer_and_no_other_is_accepted(seed):
    rebuild, partner, decode = (EXERCISES[slug](seed) for slug in ("rebuild", "partner", "decode"))
    wanted = mcc.read_readout(rebuild.given[0][1]).counts
    for string in strings_of(7):
        assert rebuild.check(string).correct == (naive_counts([string]) == wanted)

    pair = tuple(sorted(partner.given[0][1].split(", ")))
    same_ends = [s for s in strings_of(7) if s.count("1") in {p.count("1") for p in pair}]
    for other in combinations_with_replacement(same_ends, 2):
        right = other != pair and naive_readout(other, "prefix") == naive_readout(pair, "prefix")
        assert partner.check(" ".join(other)).correct == right

    pairs = combinations(decode.given[0][1].split(", "), 2)
    assert sum(decode.check(", ".join(each)).correct for each in pairs) == 1


def test_feedback_says_where_it_goes_wrong():
    multiset, balance, recursion = (EXERCISES[s](1) for s in ("multiset", "balance", "recursion"))
    without_last = multiset.answer.rpartition(",")[0]
    assert "At length 5, your multiset lacks" in multiset.check(without_last).feedback
    assert "Block 3" in balance.check(flip_bit(balance.answer.replace(" ", ""), 10)).feedback
    rho = Fraction(recursion.given[0][1])
    assert recursion.check(str(2 * rho / (1 + 2 * rho))).correct
    assert "best split" in recursion.check(str(1 / (1 + 2 * rho))).feedback


def test_only_the_key_has_the_answers():
    answer = EXERCISES["partner"](5).answer
    assert worksheet(5).count("<section>") == 6
    assert answer not in worksheet(5)
    assert answer in worksheet(5, answers=True)
