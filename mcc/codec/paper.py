"""The paper's wrapping: lead, all the flags, the balanced payload, tail."""

from collections.abc import Sequence
from math import isqrt

from mcc.codec.wrapping import BlockStep, Rule, Scheme
from mcc.errors import MCCError
from mcc.limits import MAX_LENGTH, whole_number

_FIRST = Rule("First block", flips=False)
_BY_SIGNS = {
    (False, True): Rule("Path below 0, block RDS ≥ 0", flips=False),
    (False, False): Rule("Path below 0, block RDS < 0", flips=True),
    (True, False): Rule("Path at or above 0, block RDS < 0", flips=False),
    (True, True): Rule("Path at or above 0, block RDS ≥ 0", flips=True),
}


class PaperScheme(Scheme):
    """Blocks of b bits, where b is the smallest even integer ≥ √n.

    Codes always use that b. Another even `block_bits` shows what it would have cost.

    >>> PaperScheme(16).N, PaperScheme(16, block_bits=8).N
    (52, 62)
    """

    name = "paper"
    rules = (_FIRST, *_BY_SIGNS.values())
    start_height = 0

    def __init__(self, n: int, block_bits: int | None = None) -> None:
        super().__init__(n)
        if block_bits is None:
            block_bits = _round_up_to_even(isqrt(self.n - 1) + 1)
        b = self.block_bits = whole_number("block_bits", block_bits, 2, MAX_LENGTH)
        if b % 2:
            raise MCCError(f"block_bits must be even, not {b}.")
        # A flag takes a bit, needs one of lead, and may lift the path by two that must be closed.
        self.bits_for_flags = 4 * self.t
        self.lead = self.t + 3 * b // 2 + 1
        self.N = _round_up_to_even(self.n + self.bits_for_flags + 9 * b // 2 + 2)
        self.block_end_band = (-b, b)
        self.path_band = (-3 * b // 2, 3 * b // 2)

    def rule_for(self, block: int, height: int, block_rds: int) -> Rule:
        return _BY_SIGNS[height >= 0, block_rds >= 0] if block else _FIRST

    def _body(self, steps: Sequence[BlockStep]) -> str:
        flags = ["1" if step.rule.flips else "0" for step in steps]
        return "".join(flags + [step.written for step in steps])

    def flag_position(self, block: int) -> int:
        return self.lead + block

    def payload_start(self, block: int) -> int:
        return self.lead + self.t + block * self.block_bits

    def bound_touching_input(self) -> str:
        """Return an input whose balanced path reaches 3b/2, if it has room for 3b/2 bits."""
        half = self.block_bits // 2
        # The first block climbs to b. The second has RDS 0, so it flips and climbs on.
        return ("11" * half + "0" * half + "1" * half + "01" * self.n)[: self.n]


def _round_up_to_even(value: int) -> int:
    return value + value % 2
