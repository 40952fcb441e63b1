import pytest

import mcc
from mcc.model.paths import count_dyck_paths, first_violation
from tests.oracles import is_strict_dyck, naive_path, strings_of


@pytest.mark.parametrize("n", range(1, 13))
def test_dyck_paths_match_enumeration(n):
    strings = strings_of(n)
    expected = {
        True: {s for s in strings if is_strict_dyck(s)},
        False: {s for s in strings if min(naive_path(s)) == naive_path(s)[-1] == 0},
    }
    for strict, paths in expected.items():
        assert list(mcc.dyck_paths(n, strict)) == sorted(paths, reverse=True)
        assert {s for s in strings if mcc.is_dyck(s, strict)} == paths
        assert count_dyck_paths(n, strict) == len(paths)


def test_rds_matches_the_definition():
    assert all(list(mcc.rds(s)) == naive_path(s) for s in strings_of(7))


@pytest.mark.parametrize(
    ("string", "strict", "position", "reason"),
    [
        ("0110", True, 1, "goes below zero"),
        ("110010", True, 4, "touches zero before the end"),
        ("110001", False, 5, "goes below zero"),
        ("1101", True, 4, "ends above zero"),
    ],
)
def test_first_violation(string, strict, position, reason):
    violation = first_violation(string, strict)
    assert (violation.position, violation.reason) == (position, reason)
