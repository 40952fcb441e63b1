"""Telling prefixes from suffixes by their height alone."""

from mcc.model.compositions import Composition, prefix_compositions


def misplaced_fragments(string: str) -> list[Composition]:
    """Return the prefixes that are not above zero, then the suffixes that are not below it.

    The whole string is both, and is left out. Past one bit, only a strict Dyck path has none.

    >>> misplaced_fragments("110100"), misplaced_fragments("1010")
    ([], [(1, 1), (1, 1)])
    """
    prefixes, suffixes = (prefix_compositions(bits)[:-1] for bits in (string, string[::-1]))
    return [(z, o) for z, o in prefixes if o <= z] + [(z, o) for z, o in suffixes if o >= z]
