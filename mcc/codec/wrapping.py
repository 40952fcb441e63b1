"""What both schemes share: flip blocks, record flags, and close the result into a Dyck path."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal, NamedTuple

from mcc.errors import MCCError
from mcc.limits import MAX_LENGTH, whole_number
from mcc.model.paths import net_height
from mcc.model.strings import check_string, complement

Part = Literal["lead", "flags", "payload", "tail"]


@dataclass(frozen=True)
class Rule:
    """One case of a balancing procedure."""

    condition: str
    flips: bool


class BlockStep(NamedTuple):
    """The decision on one block. Heights are those that the scheme's rules speak of."""

    block: str
    height_before: int
    block_rds: int
    rule: Rule
    written: str
    height_after: int


@dataclass(frozen=True)
class Wrapped:
    """A string, the steps that balanced it, and its codeword."""

    source: str
    steps: tuple[BlockStep, ...]
    codeword: str

    @property
    def flags(self) -> str:
        return "".join("1" if step.rule.flips else "0" for step in self.steps)

    @property
    def balanced(self) -> str:
        """The blocks as written, which in the paper's scheme is u."""
        return "".join(step.written for step in self.steps)

    @property
    def unbalanced(self) -> str:
        """The blocks before any flip; in the compact scheme each has its flag in front."""
        return "".join(step.block for step in self.steps)


@dataclass(frozen=True)
class Unwrapped:
    """A codeword, or a sum of codewords mod 2, taken apart."""

    flags: str
    payload: str
    source: str


class Scheme(ABC):
    """A way to wrap n bits into a strict Dyck path of length N that is linear mod 2."""

    name: ClassVar[str]
    rules: tuple[Rule, ...]
    N: int
    lead: int
    #: How many of the n bits go into each block.
    block_bits: int
    #: What stands before those bits in each block, and flips with them.
    block_prefix: ClassVar[str] = ""
    #: The height at which the rules start, and the bounds they keep between and inside blocks.
    start_height: int
    block_end_band: tuple[int, int]
    path_band: tuple[int, int]

    def __init__(self, n: int) -> None:
        self.n = whole_number("n", n, 1, MAX_LENGTH)

    @property
    def t(self) -> int:
        """The number of blocks."""
        return -(-self.n // self.block_bits)

    @abstractmethod
    def rule_for(self, block: int, height: int, block_rds: int) -> Rule:
        """Return the case that decides a block, counted from 0, which starts at `height`."""

    @abstractmethod
    def _body(self, steps: Sequence[BlockStep]) -> str:
        """Return the flags and the payload in codeword order."""

    @abstractmethod
    def flag_position(self, block: int) -> int:
        """Return the index in the codeword of a block's flag."""

    @abstractmethod
    def payload_start(self, block: int) -> int:
        """Return the index in the codeword of a block's first payload bit."""

    @cached_property
    def payload_spans(self) -> list[slice]:
        spans = []
        for block in range(self.t):
            start = self.payload_start(block)
            size = min(self.block_bits, self.n - block * self.block_bits)
            spans.append(slice(start, start + size))
        return spans

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        """The part that each bit of a codeword belongs to."""
        parts: list[Part] = ["tail"] * self.N
        parts[: self.lead] = ["lead"] * self.lead
        for block, span in enumerate(self.payload_spans):
            parts[self.flag_position(block)] = "flags"
            parts[span] = ["payload"] * (span.stop - span.start)
        return tuple(parts)

    def _balance(self, source: str) -> list[BlockStep]:
        steps = []
        height = self.start_height
        for index, start in enumerate(range(0, self.n, self.block_bits)):
            block = self.block_prefix + source[start : start + self.block_bits]
            rds = net_height(block)
            steps.append(decide(block, height, rds, self.rule_for(index, height, rds)))
            height = steps[-1].height_after
        return steps

    def wrap(self, source: str) -> Wrapped:
        """Balance `source` and close it into a strict Dyck path."""
        if len(check_string(source)) != self.n:
            raise MCCError(f"This wrapping takes {self.n} bits, not {len(source)}.")
        steps = self._balance(source)
        opening = "1" * self.lead + self._body(steps)
        codeword = opening + "1" * (self.N // 2 - opening.count("1"))
        return Wrapped(source, tuple(steps), codeword.ljust(self.N, "0"))

    def unwrap(self, word: str) -> Unwrapped:
        """Undo the flips. Being linear, this works on a sum of codewords mod 2 as well."""
        flags = "".join(word[self.flag_position(block)] for block in range(self.t))
        blocks = [word[span] for span in self.payload_spans]
        restored = (
            complement(block) if flag == "1" else block
            for flag, block in zip(flags, blocks, strict=True)
        )
        return Unwrapped(flags, "".join(blocks), "".join(restored))


def decide(block: str, height: int, block_rds: int, rule: Rule) -> BlockStep:
    """Apply a rule to a block that starts at `height`."""
    if rule.flips:
        return BlockStep(block, height, block_rds, rule, complement(block), height - block_rds)
    return BlockStep(block, height, block_rds, rule, block, height + block_rds)
