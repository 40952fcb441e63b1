"""Knuth's balancing, and what it would cost to make a Dyck path of it. No code uses this."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, count

from mcc.codebooks.pair_sums import digit_sum
from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Part
from mcc.model.paths import heights
from mcc.model.strings import all_strings, check_string, complement


@dataclass(frozen=True)
class KnuthBalanced:
    """A string with its first `flipped` bits flipped, and that number in binary.

    The what-if codeword is a lead that lifts every input of this length clear of zero, the
    balanced string, the number, and a closing as in the paper.
    """

    flipped: int
    balanced: str
    index: str

    @property
    def deepest_dip(self) -> int:
        """How far below zero some input of this length goes: its zeros first, then its ones."""
        return (len(self.balanced) + 1) // 2

    @property
    def lead(self) -> int:
        # At 3 and 5 bits, the number can lead further down than the string can.
        return max(self.deepest_dip, len(self.index) + len(self.balanced) % 2) + 1

    @property
    def codeword(self) -> str:
        opening = "1" * self.lead + self.balanced + self.index
        length = len(opening) + self.lead + len(self.balanced) % 2 + len(self.index)
        return (opening + "1" * (length // 2 - opening.count("1"))).ljust(length, "0")

    @property
    def parts(self) -> list[Part]:
        """The part that each bit of the codeword belongs to. The number stands in for flags."""
        sizes: dict[Part, int] = {
            "lead": self.lead,
            "payload": len(self.balanced),
            "flags": len(self.index),
        }
        sizes["tail"] = len(self.codeword) - sum(sizes.values())
        return [part for part, size in sizes.items() for _ in range(size)]


def knuth_balance(source: str) -> KnuthBalanced:
    """Flip the shortest prefix that makes the path end at zero or, at an odd length, at ±1.

    >>> knuth_balance("11111111")
    KnuthBalanced(flipped=4, balanced='00001111', index='100')
    """
    path, n = heights(check_string(source)), len(source)
    flipped = next(k for k, height in enumerate(path) if abs(path[-1] - 2 * height) <= 1)
    index = format(flipped, f"0{(n - 1).bit_length()}b") if n > 1 else ""
    return KnuthBalanced(flipped, complement(source[:flipped]) + source[flipped:], index)


def deepest_input(n: int) -> str:
    """Return an input of n bits whose path Knuth's balancing takes as far down as any.

    >>> deepest_input(4), deepest_input(5)
    ('1111', '00011')
    """
    return "0" * (n - n // 2) + "1" * (n // 2) if n % 2 else "1" * n


@cache
def pairs_with_one_sum() -> tuple[Sequence[str], Sequence[str]]:
    """Return two short pairs whose codewords have one sum, though their own sums differ mod 2."""
    first: dict[str, Sequence[str]] = {}
    pairs = (pair for n in count(2, 2) for pair in combinations(all_strings(n), 2))
    while True:
        pair = next(pairs)
        other = first.setdefault(digit_sum([knuth_balance(each).codeword for each in pair]), pair)
        if digit_sum(other, mod2=True) != digit_sum(pair, mod2=True):
            return other, pair


@cache
def dearer_from() -> int:
    """Return the length from which the what-if codeword is always longer than the paper's."""
    # Its extra bits exceed n, and the paper's are below 8.5√n + 16, which is less from 128 on.
    return 1 + max(
        n for n in range(1, 128) if len(knuth_balance("1" * n).codeword) <= PaperScheme(n).N
    )
