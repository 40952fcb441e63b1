from fractions import Fraction
from itertools import combinations, combinations_with_replacement, count, permutations, product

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
    assert worksheet(5).count("<section>") == 8
    assert answer not in worksheet(5)
    assert answer in worksheet(5, answers=True)


def multiset_of(string):
    exercises = map(EXERCISES["multiset"], count())
    return next(each for each in exercises if each.given == [("String", string)])


# The paper's example, 01101.
STARTS, ENDS = "0, 01, 01^2, 0^21^2, 0^21^3", "1, 01, 01^2, 01^3, 0^21^3"
POWERS = "0^0 1^1, 0^1 1^1, 0^1 1^2, 0^1 1^3, 0^2 1^3"


@pytest.mark.parametrize(
    "answer",
    [
        f"{STARTS}, {POWERS}",
        f"prefixes: {{{STARTS}}}, suffixes: {{{ENDS}}}",
        f"Prefixes: {STARTS}; Suffixes: {ENDS}",
        f"prefixes {{{STARTS}}} and suffixes {{{ENDS}}}",
        f"Mp = {{{STARTS}}}, Ms = {{{POWERS}}}",
        f"M(01101) = {{{STARTS}}} ∪ {{{ENDS}}}",
        rf"\mathcal{{M}}(s) = \{{{STARTS}\}} \cup \{{{ENDS}\}}",
        f"Answer: {STARTS}, {ENDS}",
        str([(1, 0), (0, 1), (2, 2), (1, 3), *[(1, 1), (1, 2), (2, 3)] * 2]),
    ],
)
def test_ways_to_write_a_multiset(answer):
    assert multiset_of("01101").check(answer).feedback == "Correct."


@pytest.mark.parametrize(
    ("answer", "feedback"),
    [
        (f"garbage = {{{STARTS}, {ENDS}}}", "'garbage' is not part of an answer"),
        (f"M(11111) = {{{STARTS}, {ENDS}}}", "names another string"),
        (f"M = {{0, 0}} = {{{STARTS}, {ENDS}}}", "not a composition"),
        (f"prefixes: {{{STARTS}, {ENDS}}}", "your list of prefixes has one 1¹ too many."),
        (f"0, {STARTS}, {ENDS}", "At length 1, your multiset has one 0¹ too many."),
        ("0, 1, 0^2", "At length 2, your multiset has one 0² too many and two 0¹1¹ missing."),
    ],
)
def test_wrong_multisets(answer, feedback):
    verdict = multiset_of("01101").check(answer)
    assert not verdict.correct
    assert feedback in verdict.feedback


def test_prefixes_and_suffixes_are_not_interchangeable():
    starts, ends = "0, 0^2, 0^3, 0^4, 0^41", "1, 01, 0^21, 0^31, 0^41"
    exercise = multiset_of("00001")
    assert exercise.check(f"suffixes: {{{ends}}}, prefixes: {{{starts}}}").correct
    assert not exercise.check(f"prefixes: {{{ends}}}, suffixes: {{{starts}}}").correct


@pytest.mark.parametrize("slug", ["rebuild", "partner", "balance", "decode", "sums", "collision"])
def test_a_name_may_come_before_strings_but_no_other_words(slug):
    exercise = EXERCISES[slug](3)
    assert exercise.check(f"s = {exercise.answer}").correct
    for junk in ("garbage = ", "junk1 = ", "not ", "wrong\n", "# 0000000\n"):
        assert not exercise.check(junk + exercise.answer).correct


@pytest.mark.parametrize("seed", range(5))
def test_only_the_shared_sum_is_accepted(seed):
    exercise = EXERCISES["sums"](seed)
    (_, others), (_, new) = exercise.given
    sums = [str(int(a) + int(b)).zfill(5) for a, b in combinations([*others.split(", "), new], 2)]
    for total in map("".join, product("012", repeat=5)):
        assert exercise.check(total).correct == (sums.count(total) == 2)
    assert exercise.check(" ".join(exercise.answer)).correct
    assert "you gave 4" in exercise.check("0120").feedback
    assert "0, 1 or 2" in exercise.check("01203").feedback


def test_the_recursion_is_never_called_true():
    for exercise in map(EXERCISES["recursion"], range(40)):
        assert "the paper's argument is wrong, so the result is not a bound" in exercise.question
        is_refuted = Fraction(exercise.answer) < 0.6308
        assert ("false" if is_refuted else "not proved") in exercise.solution[-1]


@pytest.mark.parametrize("seed", range(3))
def test_exactly_the_collisions_of_joined_codewords_are_accepted(seed):
    exercise = EXERCISES["collision"](seed)
    joined = [a + b for a, b in permutations(exercise.given[0][1].split(", "), 2)]
    readouts = {pair: naive_readout(pair, "prefix") for pair in combinations(joined, 2)}
    for one, other in combinations(readouts, 2):
        is_right = readouts[one] == readouts[other]
        if is_right or {s[:4] for s in one} == {s[:4] for s in other}:
            assert exercise.check(" ".join(one + other)).correct == is_right


@pytest.mark.parametrize(
    "form", ["{{{}, {}}} and {{{}, {}}}", "{} + {} = {} + {}", "{} {}; {} {}."]
)
@pytest.mark.parametrize("dot", ["·", ".", " | ", ""])
def test_ways_to_write_a_collision(form, dot):
    exercise = EXERCISES["collision"](1)
    a, b, c, d = exercise.answer.replace("·", dot).split(", ")
    assert exercise.check(form.format(a, b, c, d)).correct
    assert "must all differ" in exercise.check(form.format(a, b, b, a)).feedback
    assert "different prefix dots" in exercise.check(form.format(a, c, b, d)).feedback


@pytest.mark.parametrize("seed", range(5))
def test_a_wrong_pair_is_told_where_its_sum_leaves_the_dots(seed):
    exercise = EXERCISES["decode"](seed)
    mixed = exercise.answer.split(", ")
    for pair in combinations(exercise.given[0][1].split(", "), 2):
        ones = [
            [sum(s[:at].count("1") for s in each) for at in range(11)] for each in (mixed, pair)
        ]
        if at := next((at for at in range(11) if ones[0][at] != ones[1][at]), 0):
            assert exercise.check(", ".join(pair)).feedback == (
                f"Those two have the sum {sum(map(int, pair))}. Digit {at} does not fit the dots: "
                f"the prefixes hold {ones[0][at]} ones in all at length {at}, and "
                f"{ones[0][at - 1]} just before."
            )
