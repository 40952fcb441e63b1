"""Printed worksheets stay valid. released_sets.json holds sets 0 to 39 as 102fbf3 drew them."""

import json
import re
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import pytest

import mcc
from mcc.exercises.worksheet import EXERCISES, worksheet
from tests.oracles import naive_readout

RELEASED = json.loads(Path(__file__).with_name("released_sets.json").read_text(encoding="utf-8"))


def height(bits):
    return bits.count("1") - bits.count("0")


def is_palindrome(string):
    return string == string[::-1]


def has_one_fragment_a_length(text):
    return len(mcc.read_readout(text).counts) == 7


def has_no_partner(text):
    a, b = text.split(", ")
    meetings = (at for at in range(7) if height(a[:at]) == height(b[:at]))
    return all({a[:at] + b[at:], b[:at] + a[at:]} == {a, b} for at in meetings)


def has_nothing_to_flip(string, _blocks):
    signs = ((height(string[:at]) >= 0, height(string[at : at + 4]) >= 0) for at in (4, 8, 12))
    return len(set(string)) == 1 or all(path != block for path, block in signs)


def repeated_sums(strings):
    sums = [int(a) + int(b) for a, b in combinations(strings, 2)]
    return len(sums) - len(set(sums))


def is_no_code_of_five(code, _readout):
    return len(set(code.split(", "))) < 5 or repeated_sums(code.split(", ")) > 0


def is_not_spoilt_once(others, new):
    strings = [*others.split(", "), new]
    varied = {string for string in strings if len(set(string)) == 2}
    return (len(varied), repeated_sums(strings[:-1]), repeated_sums(strings)) != (5, 0, 1)


def is_no_code_of_four(code):
    return len({naive_readout(pair, "prefix") for pair in combinations(code.split(", "), 2)}) < 6


IS_DEGENERATE = {
    "multiset": is_palindrome,
    "rebuild": has_one_fragment_a_length,
    "partner": has_no_partner,
    "balance": has_nothing_to_flip,
    "decode": is_no_code_of_five,
    "recursion": lambda rho: Fraction(rho) == Fraction(1, 2),
    "sums": is_not_spoilt_once,
    "collision": is_no_code_of_four,
}


def given(slug, seed):
    return [data for _, data in EXERCISES[slug](seed).given]


def meaning(texts):
    """Readouts are now written with every exponent."""
    return [mcc.read_readout(text) if text.startswith("{") else text for text in texts]


@pytest.mark.parametrize("slug", EXERCISES)
def test_no_set_is_degenerate(slug):
    assert not [seed for seed in range(200) if IS_DEGENERATE[slug](*given(slug, seed))]


@pytest.mark.parametrize("slug", RELEASED)
def test_only_degenerate_questions_were_replaced(slug):
    for seed, released in enumerate(RELEASED[slug]["given"]):
        is_kept = meaning(given(slug, seed)) == meaning(released)
        assert is_kept != IS_DEGENERATE[slug](*released), seed


def test_set_1_no_longer_asks_about_a_palindrome():
    assert RELEASED["multiset"]["given"][1] == ["10101"]
    assert not is_palindrome(*given("multiset", 1))


def test_the_worksheet_keeps_its_numbers_and_questions():
    headings = re.findall("<h2>(.*?)</h2>", worksheet(2))
    for number, (slug, released) in enumerate(RELEASED.items(), 1):
        assert headings[number - 1] == f"{number}. {released['title']}"
        # Only the warning in brackets after the recursion's question is new.
        asked = released["question"].partition(" (For ")[0]
        assert EXERCISES[slug](2).question.partition(" (For ")[0] == asked
