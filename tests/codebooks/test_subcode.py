import subprocess
import sys
from unittest.mock import patch

import pytest

import mcc
from mcc.codebooks import subcode
from mcc.codebooks.subcode import SubcodeSearch
from tests.codebooks.brute_force import KINDS, is_code, least_to_remove, random_case
from tests.oracles import strings_of

AMPLE = 600


def test_the_least_to_remove_against_brute_force():
    solved = 0
    for words, h, kind in map(random_case, range(140)):
        largest = len(words) - least_to_remove(words, h, kind)
        best = mcc.largest_subcode(words, h, kind, AMPLE)
        assert (len(best.words), best.proven, best.at_most) == (largest, True, largest)
        assert list(best.words) == [word for word in words if word in best.words]
        assert is_code(best.words, h, kind)
        at_once = SubcodeSearch(words, h, kind).best
        assert is_code(at_once.words, h, kind)
        assert len(at_once.words) <= largest <= at_once.at_most
        solved += not at_once.proven
    assert solved > 10, "too few cases reach the solver"


@pytest.mark.parametrize(("length", "largest"), [(8, 4), (10, 9)])
def test_the_largest_codes_of_dyck_paths(length, largest):
    best = mcc.largest_subcode(mcc.dyck_paths(length), seconds=AMPLE)
    assert (len(best.words), best.proven) == (largest, True)


@pytest.mark.parametrize("seconds", [1e-9, 0.02, 0.3])
def test_out_of_time_there_is_a_code_and_a_true_bound_but_no_proof(seconds):
    # A 2-prefix code of 56 such words exists, and minutes of search do not show it the largest.
    best = mcc.largest_subcode(strings_of(7), 2, "prefix", seconds)
    assert not best.proven
    assert is_code(best.words, 2, "prefix")
    assert 30 < len(best.words) < best.at_most
    assert best.at_most >= 56


def test_the_bound_counts_readings():
    # Two words of 7 bits have one of 127 sums mod 2, and 17 words would have 136 pairs.
    assert mcc.largest_subcode(strings_of(7), 2, "mod2", seconds=1e-9).at_most == 16


@pytest.mark.parametrize("kind", KINDS)
def test_the_local_search_keeps_a_code_when_the_solver_finds_nothing(kind):
    search = SubcodeSearch(strings_of(5), 3, kind)
    before = search.best
    with patch.object(subcode, "fewest_removals", return_value=(None, 0)):
        after = search.improve(0.05)
    assert is_code(after.words, 3, kind)
    assert len(after.words) >= len(before.words)
    assert after.at_most == before.at_most


def test_the_solver_is_loaded_only_when_needed():
    script = (
        "import sys, mcc; assert mcc.largest_subcode(mcc.dyck_paths(8)).proven; "
        "mcc.largest_code(8, seconds=0.01); assert 'ortools' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((strings_of(10),), "subsets.*limit of 150,000"),
        ((["0" * 30_000, "1" * 30_000],), "bits.*limit of 50,000"),
        ((["01", "01"],), "listed 2 times"),
        ((["01", "1"],), "length"),
        ((["01"], 0), "h must be"),
        ((["01"], 2, "suffix"), "kind must be"),
        *(((["01"], 2, "full", bad), "seconds must be") for bad in (0, 3601, float("nan"), "2")),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(mcc.MCCError, match=cause):
        mcc.largest_subcode(*arguments)
