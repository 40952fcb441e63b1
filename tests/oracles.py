"""Definitions written out naively, to compare the library with."""

from collections import Counter, defaultdict
from functools import cache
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


def xor(*strings):
    return "".join(str(column.count("1") % 2) for column in zip(*strings, strict=True))


def times(a, b, modulus=0b1011):
    """Long multiplication without carries, reduced by the modulus."""
    product = 0
    for shift in range(b.bit_length()):
        product ^= (a << shift) * (b >> shift & 1)
    while product.bit_length() >= modulus.bit_length():
        product ^= modulus << (product.bit_length() - modulus.bit_length())
    return product


def cube(x, modulus=0b1011):
    return times(times(x, x, modulus), x, modulus)


def best_cut(n, rate):
    return min(max(n - head, 2 * rate * head) for head in range(n + 1))


@cache
def on_course(beads, gap=0):
    """Count the ways for four strings to go on, by comparing their readouts."""
    starts = "1" * gap, "0" * gap
    readouts = Counter(
        naive_readout([starts[0] + s, starts[1] + t], "prefix")
        for s, t in product(strings_of(beads), repeat=2)
    )
    return sum(count**2 for count in readouts.values())


def staying(n, reach):
    """Return the share of all paths of n steps that keep strictly within `reach` of zero."""
    ways = {0: 1}
    for _ in range(n):
        ways = {at: ways.get(at - 1, 0) + ways.get(at + 1, 0) for at in range(1 - reach, reach)}
    return sum(ways.values()) / 2**n


def bit_strings(n):
    return st.text("01", min_size=n, max_size=n)


def mixtures(max_strings=4, max_length=30):
    return st.integers(1, max_length).flatmap(
        lambda n: st.lists(bit_strings(n), min_size=1, max_size=max_strings)
    )


kinds = st.sampled_from(["full", "prefix"])
