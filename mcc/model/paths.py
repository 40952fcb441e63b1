"""Strings as paths: the running digital sum, and Dyck paths. A 1 is an up-step."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import comb

from mcc.limits import MAX_LENGTH, whole_number
from mcc.model.strings import check_string, weights


def heights(string: str) -> list[int]:
    """Return the height of the path after 0, 1, …, n steps. The string is not checked."""
    return [2 * ones - length for length, ones in enumerate(weights(string))]


def net_height(string: str) -> int:
    """Return ones minus zeros, the paper's R(s)."""
    return 2 * string.count("1") - len(string)


def rds(string: str) -> tuple[int, ...]:
    """Return the running digital sum R(s)_1, …, R(s)_n: ones minus zeros so far.

    >>> rds("110100")
    (1, 2, 1, 2, 1, 0)
    """
    return tuple(heights(check_string(string))[1:])


@dataclass(frozen=True)
class Violation:
    """The first position, counted from 1, at which a string fails to be a Dyck path."""

    position: int
    height: int
    reason: str


def first_violation(string: str, strict: bool = True) -> Violation | None:
    """Return where `string` first breaks the Dyck condition, or None if it never does."""
    path = rds(string)
    for position, height in enumerate(path, 1):
        if height < 0:
            return Violation(position, height, "goes below zero")
        if strict and height == 0 and position < len(path):
            return Violation(position, height, "touches zero before the end")
    return Violation(len(path), path[-1], "ends above zero") if path[-1] else None


def is_dyck(string: str, strict: bool = True) -> bool:
    """Tell whether the path ends at zero and, before that, stays above it.

    The paper's paths are strict. An ordinary Dyck path may also touch zero on the way.

    >>> is_dyck("1010"), is_dyck("1010", strict=False)
    (False, True)
    """
    return first_violation(string, strict) is None


def dyck_paths(length: int, strict: bool = True) -> Iterator[str]:
    """Yield every Dyck path of a length, highest first.

    >>> list(dyck_paths(6))
    ['111000', '110100']
    """
    length = whole_number("The length", length, 1, MAX_LENGTH)
    if length % 2:
        return
    # A strict path is an ordinary one, raised by a first 1 and a last 0.
    half = catalan_index(length, strict)
    path = "1" * half + "0" * half
    while True:
        yield f"1{path}0" if strict else path
        # The final 10s cannot change. The 1 before them becomes a 0, and the rest is highest first.
        end = len(path)
        while path.endswith("10", 0, end):
            end -= 2
        if not end:
            return
        start = path[: path.rindex("1", 0, end)] + "0"
        path = (start + "1" * (half - start.count("1"))).ljust(2 * half, "0")


def catalan_index(length: int, strict: bool = True) -> int:
    """Return which Catalan number counts the Dyck paths of an even length."""
    return length // 2 - (1 if strict else 0)


def count_dyck_paths(length: int, strict: bool = True) -> int:
    """Return Catalan(N/2 − 1) for strict paths of length N, and Catalan(N/2) for ordinary ones."""
    if whole_number("The length", length, 1, MAX_LENGTH) % 2:
        return 0
    index = catalan_index(length, strict)
    return comb(2 * index, index) // (index + 1)
