"""A code short enough to synthesise, which is decoded by looking its words up."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import KW_ONLY, InitVar, dataclass, field
from itertools import islice
from typing import ClassVar

from mcc.codec.encoder import MAX_H, MAX_M
from mcc.errors import LimitError, MCCError, RepeatedMessageError, plural
from mcc.greedy.building import LARGEST_M, ProgressCallback, codewords
from mcc.greedy.lookup import selections
from mcc.limits import MAX_STRINGS, whole_number
from mcc.model.compositions import Kind, Readout, check_readout, readout
from mcc.model.strings import Mixture


@dataclass(frozen=True)
class GreedyCode:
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

    scheme: ClassVar[str] = "greedy"

    h: int = 2
    m: int = 8
    _: KW_ONLY
    progress: InitVar[ProgressCallback | None] = None
    codewords: Mixture = field(init=False, repr=False, compare=False)

    def __post_init__(self, progress: ProgressCallback | None) -> None:
        h, m = whole_number("h", self.h, 1, MAX_H), whole_number("m", self.m, 1, MAX_M)
        if m > LARGEST_M.get(h, 0):
            covered = ", ".join(f"m = {most} at h = {size}" for size, most in LARGEST_M.items())
            raise LimitError(
                f"A greedy code with h = {h} and m = {m} is past the limit, which is {covered}. "
                "The paper and compact schemes go further."
            )
        object.__setattr__(self, "h", h)
        object.__setattr__(self, "m", m)
        object.__setattr__(self, "codewords", codewords(h, m, progress))

    @property
    def N(self) -> int:
        """The length of a codeword."""
        return len(self.codewords[0])

    @property
    def rate(self) -> float:
        """Message bits per codeword bit, m/N."""
        return self.m / self.N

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
        last = self.table_entries - 1
        return self.codewords[whole_number(f"With m = {self.m}, a message", message, 0, last)]

    def mix(self, messages: Iterable[int], kind: Kind = "full") -> Readout:
        """Return the readout of the messages' codewords.

        A repeat is refused here, because its readout can be that of different messages.
        """
        words = [self.encode(message) for message in islice(messages, MAX_STRINGS + 1)]
        mixed = readout(words, kind)
        _check_distinct(map(self.codewords.index, words))
        return mixed

    def decode(self, readout: Readout) -> tuple[int, ...]:
        """Return the messages, ascending, of a whole full readout, or raise MCCError."""
        self._check_whole(check_readout(readout))
        found = list(selections(self.codewords, readout))
        if not found:
            raise MCCError(
                f"No codewords of the greedy code with h = {self.h} and m = {self.m} have this "
                "readout. A greedy code has no margin for damage."
            )
        messages = max(found, key=lambda choice: len(set(choice)))
        _check_distinct(messages)
        return messages

    def _check_whole(self, observed: Readout) -> None:
        if observed.kind != "full":
            raise MCCError("A greedy code needs the full readout, not the prefixes alone.")
        if observed.length > self.N or (observed.length < self.N and observed.is_even):
            raise MCCError(
                f"Wrong length: the readout is of strings of length {observed.length}, but with "
                f"h = {self.h}, m = {self.m} and the greedy scheme a codeword has N = {self.N}."
            )
        try:
            strings = observed.string_count()
        except MCCError as error:
            raise MCCError(f"{error} A greedy code has no margin for damage.") from None
        if strings > self.h:
            raise MCCError(
                f"The readout is of {plural(strings, 'string')}, but with h = {self.h} "
                f"the code tells at most {self.h} apart."
            )


def _check_distinct(messages: Iterable[int]) -> None:
    message, copies = Counter(messages).most_common(1)[0]
    if copies > 1:
        raise RepeatedMessageError(
            f"Message {message} is repeated. The messages in a mixture must all differ."
        )
