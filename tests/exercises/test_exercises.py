from fractions import Fraction
from itertools import combinations, combinations_with_replacement, count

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
    assert "At length 5, your multiset has one" in multiset.check(without_last).feedback
    assert "Block 3" in balance.check(flip_bit(balance.answer.replace(" ", ""), 10)).feedback
    rho = Fraction(recursion.given[0][1])
    assert recursion.check(str(2 * rho / (1 + 2 * rho))).correct
    assert "best split" in recursion.check(str(1 / (1 + 2 * rho))).feedback


def test_only_the_key_has_the_answers():
    answer = EXERCISES["partner"](5).answer
    assert worksheet(5).count("<section>") == 6
    assert answer not in worksheet(5)
    assert answer in worksheet(5, answers=True)


def multiset_of(string):
    exercises = map(EXERCISES["multiset"], count())
    return next(each for each in exercises if each.given == [("String", string)])


HALF = "1, 01, 01^2, 0^21^2, 0^21^3"  # 10101 is its own reversal
POWERS = "0^0 1^1, 0^1 1^1, 0^1 1^2, 0^2 1^2, 0^2 1^3"


@pytest.mark.parametrize(
    "answer",
    [
        f"{POWERS}, {POWERS}",
        f"prefixes: {{{HALF}}}, suffixes: {{{HALF}}}",
        f"Prefixes: {HALF}; Suffixes: {HALF}",
        f"prefixes {{{HALF}}} and suffixes {{{HALF}}}",
        f"Mp = {{{HALF}}}, Ms = {{{POWERS}}}",
        f"M(10101) = {{{HALF}}} ∪ {{{HALF}}}",
        rf"\mathcal{{M}}(s) = \{{{HALF}\}} \cup \{{{HALF}\}}",
        f"Answer: {HALF}, {HALF}",
        str([(0, 1), (1, 1), (1, 2), (2, 2), (2, 3)] * 2),
    ],
)
def test_ways_to_write_a_multiset(answer):
    assert multiset_of("10101").check(answer).feedback == "Correct."


@pytest.mark.parametrize(
    ("answer", "feedback"),
    [
        (f"garbage = {{{HALF}, {HALF}}}", "'garbage' is not part of an answer"),
        (f"M(11111) = {{{HALF}, {HALF}}}", "names another string"),
        (f"M = {{0, 0}} = {{{HALF}, {HALF}}}", "not a composition"),
        (f"prefixes: {{{HALF}, {HALF}}}", "your list of prefixes has one 1 too many."),
        (f"0, {HALF}, {HALF}", "At length 1, your multiset has one 0 too many."),
        ("1, 1, 0^2", "At length 2, your multiset has one 0² too many and two 01 missing."),
    ],
)
def test_wrong_multisets(answer, feedback):
    verdict = multiset_of("10101").check(answer)
    assert not verdict.correct
    assert feedback in verdict.feedback


def test_prefixes_and_suffixes_are_not_interchangeable():
    starts, ends = "0, 0^2, 0^3, 0^4, 0^41", "1, 01, 0^21, 0^31, 0^41"
    exercise = multiset_of("00001")
    assert exercise.check(f"suffixes: {{{ends}}}, prefixes: {{{starts}}}").correct
    assert not exercise.check(f"prefixes: {{{ends}}}, suffixes: {{{starts}}}").correct


@pytest.mark.parametrize("slug", ["rebuild", "partner", "balance", "decode"])
def test_a_name_may_come_before_strings_but_no_other_words(slug):
    exercise = EXERCISES[slug](3)
    assert exercise.check(f"s = {exercise.answer}").correct
    for junk in ("garbage = ", "junk1 = ", "not ", "wrong\n", "# 0000000\n"):
        assert not exercise.check(junk + exercise.answer).correct
