"""A code short enough to synthesise, which is decoded by looking its words up."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, InitVar, dataclass, field

from mcc.codec.interface import MixtureCode
from mcc.errors import LimitError, MCCError, RepeatedMessageError
from mcc.greedy.building import LARGEST_M, ProgressCallback, codewords
from mcc.greedy.lookup import selections
from mcc.model.compositions import Readout, check_readout
from mcc.model.strings import Mixture


@dataclass(frozen=True)
class GreedyCode(MixtureCode):
    """The greedy code for mixtures of up to h messages of m bits. It has no margin for damage.

    Strings are taken in lexicographic order if they leave the set an h-MC code, at the least
    length N that gives 2^m of them. Each code is built once in a process, and meanwhile
    `progress` is called with a `Progress`.

    >>> code = GreedyCode(h=2, m=8)
    >>> code.N
    12
    >>> code.decode(code.mix([77, 67]))
    (67, 77)
    """

    scheme: str = field(default="greedy", init=False, repr=False)
    _: KW_ONLY
    progress: InitVar[ProgressCallback | None] = None
    codewords: Mixture = field(init=False, repr=False, compare=False)

    def __post_init__(self, progress: ProgressCallback | None) -> None:
        self._check_size(least_m=1)
        h, m = self.h, self.m
        if m > LARGEST_M.get(h, 0):
            covered = ", ".join(f"m = {most} at h = {size}" for size, most in LARGEST_M.items())
            raise LimitError(
                f"A greedy code with h = {h} and m = {m} is past the limit, which is {covered}. "
                "The other schemes go further."
            )
        object.__setattr__(self, "codewords", codewords(h, m, progress))

    @property
    def N(self) -> int:
        """The length of a codeword."""
        return len(self.codewords[0])

    @property
    def table_entries(self) -> int:
        """The codewords that sender and receiver both have to keep: all 2^m."""
        return len(self.codewords)

    @property
    def table_bytes(self) -> int:
        """The size of those codewords, packed eight bits to a byte."""
        return -(-self.table_entries * self.N // 8)

    def encode(self, message: int) -> str:
        """Return the codeword of a message. It need not be a Dyck path."""
        return self.codewords[self._check_message(message)]

    def encode_all(self, messages: Sequence[int]) -> list[str]:
        """Return the codewords of the messages, in their order.

        A repeat is refused here, because its readout can be that of different messages.
        """
        words = [self.encode(message) for message in messages]
        _check_distinct(messages)
        return words

    def decode(self, readout: Readout) -> tuple[int, ...]:
        """Return the messages, ascending, of a whole full readout, or raise MCCError."""
        if check_readout(readout).kind != "full":
            raise MCCError("A greedy code needs the full readout, not the prefixes alone.")
        self._strings_in_whole(readout)
        found = list(selections(self.codewords, readout))
        if not found:
            raise MCCError(
                f"No codewords of the greedy code with h = {self.h} and m = {self.m} have this "
                "readout. A greedy code has no margin for damage."
            )
        messages = max(found, key=lambda choice: len(set(choice)))
        _check_distinct(messages)
        return messages


def _check_distinct(messages: Iterable[int]) -> None:
    for message, copies in Counter(messages).items():
        if copies > 1:
            raise RepeatedMessageError(
                f"Message {message} is repeated. The messages in a mixture must all differ."
            )
