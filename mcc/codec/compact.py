"""A cheaper wrapping, beyond the paper. docs/beyond.md proves that it always works."""

from collections.abc import Sequence
from math import isqrt

from mcc.codec.wrapping import BlockStep, Rule, Scheme


class CompactScheme(Scheme):
    """Blocks of L bits, each a flag and L − 1 bits of payload, that flip whole.

    >>> [CompactScheme(n).N for n in (16, 64, 256)]
    [32, 94, 314]
    """

    name = "compact"
    block_prefix = "0"

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.L = min(range(2, isqrt(self.n) + 4), key=self._codeword_length)
        self.N = self._codeword_length(self.L)
        self.block_bits = self.L - 1
        self.lead = self.start_height = self.L // 2 + 1
        self.threshold = self.lead + self.L
        highest = self.threshold + self.L - 1
        self.block_end_band = (self.lead, highest)
        self.path_band = (1, highest + self.L // 2)
        self.rules = (
            Rule(f"Path below {self.threshold}, block RDS ≥ 0", flips=False),
            Rule(f"Path below {self.threshold}, block RDS < 0", flips=True),
            Rule(f"Path at or above {self.threshold}, block RDS ≤ 0", flips=False),
            Rule(f"Path at or above {self.threshold}, block RDS > 0", flips=True),
        )

    def _codeword_length(self, size: int) -> int:
        lead, flags = size // 2 + 1, -(-self.n // (size - 1))
        longest = lead + self.n + flags + (lead + 2 * size - 1)
        # A path's height has the parity of its length, so an odd total is never needed.
        return longest - longest % 2

    def rule_for(self, block: int, height: int, block_rds: int) -> Rule:
        keep_low, flip_low, keep_high, flip_high = self.rules
        if height < self.threshold:
            return flip_low if block_rds < 0 else keep_low
        return flip_high if block_rds > 0 else keep_high

    def _body(self, steps: Sequence[BlockStep]) -> str:
        return "".join(step.written for step in steps)

    def flag_position(self, block: int) -> int:
        return self.lead + block * self.L

    def payload_start(self, block: int) -> int:
        return self.flag_position(block) + 1
