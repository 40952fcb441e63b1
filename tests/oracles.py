"""Definitions written out naively, to compare the library with."""

from collections import Counter, defaultdict
from itertools import combinations_with_replacement, product

from hypothesis import strategies as st


def strings_of(n):
    return ["".join(bits) for bits in product("01", repeat=n)]


def naive_counts(strings, kind="full"):
    pieces = [s[:i] for s in strings for i in range(1, len(s) + 1)]
    if kind == "full":
        pieces += [s[i:] for s in strings for i in range(len(s))]
    return Counter((piece.count("0"), piece.count("1")) for piece in pieces)


def naive_readout(strings, kind="full"):
    return frozenset(naive_counts(strings, kind).items())


def naive_path(string):
    return [string[:i].count("1") - string[:i].count("0") for i in range(1, len(string) + 1)]


def is_strict_dyck(string):
    """The paper's eq:dyck1."""
    return 2 * string.count("1") == len(string) and all(
        string[:i].count("1") >= i // 2 + 1 for i in range(1, len(string))
    )


def mixtures_by_readout(k, n, kind):
    groups = defaultdict(list)
    for mixture in combinations_with_replacement(strings_of(n), k):
        groups[naive_readout(mixture, kind)].append(mixture)
    return list(groups.values())


def bit_strings(n):
    return st.text("01", min_size=n, max_size=n)


def mixtures(max_strings=4, max_length=30):
    return st.integers(1, max_length).flatmap(
        lambda n: st.lists(bit_strings(n), min_size=1, max_size=max_strings)
    )


kinds = st.sampled_from(["full", "prefix"])
