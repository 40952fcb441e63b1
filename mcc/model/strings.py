"""Binary strings and mixtures of them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate
from random import Random

from mcc.errors import LimitError, MCCError, plural, quoted
from mcc.limits import MAX_LENGTH, MAX_STRINGS, MAX_TOTAL_BITS, at_most

Mixture = tuple[str, ...]

_NOT_A_BIT = re.compile("[^01]")
_COMPLEMENT = str.maketrans("01", "10")
_BIT_VALUES = bytes.maketrans(b"01", b"\x00\x01")


def check_string(string: object) -> str:
    """Return `string` if it is a non-empty text of 0s and 1s within the length limit."""
    if not isinstance(string, str):
        raise MCCError(f"A string must be text such as '0110', not {quoted(string)}.")
    if not string:
        raise MCCError("A string needs at least one bit.")
    at_most("The length of a string", len(string), MAX_LENGTH)
    if stray := _NOT_A_BIT.search(string):
        raise MCCError(
            f"{quoted(string)} has {quoted(stray.group())} at position {stray.end()}; "
            "only 0 and 1 are allowed."
        )
    return string


def check_mixture(strings: Iterable[str]) -> Mixture:
    """Return the strings, in their order, if they are binary and of one length."""
    if isinstance(strings, str) or not isinstance(strings, Iterable):
        raise MCCError(f"A mixture is a list of strings such as ['0110'], not {quoted(strings)}.")
    mixture = tuple(_within_limits(map(check_string, strings)))
    if not mixture:
        raise MCCError("There are no strings. Give at least one, such as 0110.")
    lengths = list(dict.fromkeys(map(len, mixture)))
    if len(lengths) > 1:
        listed = ", ".join(map(str, lengths[:8])) + (", …" if len(lengths) > 8 else "")
        usual = Counter(map(len, mixture)).most_common(1)[0][0]
        place, odd = next((at, s) for at, s in enumerate(mixture, 1) if len(s) != usual)
        raise MCCError(
            f"The strings must have one length, but their lengths are {listed}: "
            f"string {place:,}, {quoted(odd)}, does not have {plural(usual, 'bit')}. "
            "If they came from a spreadsheet: spreadsheets drop leading zeros "
            "unless the column is formatted as text."
        )
    return mixture


def _within_limits(strings: Iterable[str]) -> Iterator[str]:
    """Pass strings on, and refuse at the first that is too much, before the rest is read."""
    bits = 0
    for count, string in enumerate(strings, 1):
        bits += len(string)
        if count > MAX_STRINGS:
            raise LimitError(f"The number of strings is past the limit of {MAX_STRINGS:,}.")
        if bits > MAX_TOTAL_BITS:
            raise LimitError(f"The total number of bits is past the limit of {MAX_TOTAL_BITS:,}.")
        yield string


def weights(string: str) -> list[int]:
    """Return the number of ones in each prefix, the empty one first.

    >>> weights("01101")
    [0, 0, 1, 2, 2, 3]
    """
    return list(accumulate(string.encode().translate(_BIT_VALUES), initial=0))


def complement(string: str) -> str:
    """Return the string with every bit flipped."""
    return string.translate(_COMPLEMENT)


def flip_bit(string: str, position: int) -> str:
    """Return the string with one bit flipped. Positions count from 1."""
    return string[: position - 1] + complement(string[position - 1]) + string[position:]


def to_bits(value: int, length: int) -> str:
    """Return `value` as `length` bits, most significant first."""
    return format(value, f"0{length}b")


def all_strings(n: int) -> list[str]:
    """Return the 2^n strings of length n, ascending."""
    return [to_bits(value, n) for value in range(2**n)]


def random_string(n: int, rng: Random) -> str:
    return to_bits(rng.getrandbits(n), n)


def up_to_reversal(strings: Iterable[str]) -> Mixture:
    """Return the one form shared by all mixtures that differ only by reversing strings."""
    return tuple(sorted(min(string, string[::-1]) for string in strings))
