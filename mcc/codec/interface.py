"""What every scheme offers, whether it is the paper's or not."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice

from mcc.errors import LimitError, MCCError, quoted
from mcc.limits import MAX_STRINGS, MAX_TOTAL_BITS, whole_number
from mcc.model.compositions import Kind, Readout, readout

MAX_H = 16
MIN_M, MAX_M = 2, 64


@dataclass(frozen=True)
class MixtureEncoder(ABC):
    """A way to mix up to h messages of m bits as strings."""

    h: int = 2
    m: int = 8
    scheme: str = field(default="", init=False)

    @property
    @abstractmethod
    def N(self) -> int:
        """The length of a codeword."""

    @abstractmethod
    def encode_all(self, messages: Sequence[int]) -> list[str]:
        """Return the codewords that stand for these messages in one mixture, in their order."""

    @property
    def rate(self) -> float:
        """Message bits per codeword bit, m/N."""
        return self.m / self.N

    @property
    def table_bytes(self) -> int:
        """The size of the table of codewords that sender and receiver keep, if they need one."""
        return 0

    def mix(self, messages: Iterable[int], kind: Kind = "full") -> Readout:
        """Return the readout of the messages' codewords."""
        if isinstance(messages, str) or not isinstance(messages, Iterable):
            raise MCCError(f"messages must be a list such as [77, 67], not {quoted(messages)}.")
        most = min(MAX_STRINGS, MAX_TOTAL_BITS // self.N)
        taken = list(islice(messages, most + 1))
        if len(taken) > most:
            raise LimitError(
                f"The number of messages is past the limit of {most:,} "
                f"for a mixture of codewords of {self.N:,} bits."
            )
        return readout(self.encode_all(taken), kind)

    def _check_size(self, least_m: int = MIN_M) -> None:
        object.__setattr__(self, "h", whole_number("h", self.h, 1, MAX_H))
        object.__setattr__(self, "m", whole_number("m", self.m, least_m, MAX_M))

    def _check_message(self, message: object) -> int:
        return whole_number(f"With m = {self.m}, a message", message, 0, 2**self.m - 1)

    def wrong_length(self, observed: Readout) -> MCCError:
        """Return the refusal of a readout of longer or shorter strings."""
        return MCCError(
            f"Wrong length: the readout is of strings of length {observed.length}, but with "
            f"h = {self.h}, m = {self.m} and the {self.scheme} scheme "
            f"a codeword has N = {self.N}."
        )


class MixtureCode(MixtureEncoder):
    """A way to mix messages, and to find them again in the readout."""

    @abstractmethod
    def decode(self, readout: Readout) -> tuple[int, ...]:
        """Return the messages, or raise MCCError."""

    def _strings_in_whole(self, observed: Readout) -> int:
        """Return the number of strings, for a scheme that needs every fragment."""
        if observed.length > self.N or (observed.length < self.N and observed.is_even):
            raise self.wrong_length(observed)
        try:
            strings = observed.string_count()
        except MCCError as error:
            raise MCCError(f"{error} The {self.scheme} scheme has no margin for damage.") from None
        if strings > self.h:
            raise MCCError(
                f"The readout is of {strings:,} strings, but with h = {self.h} "
                f"the code tells at most {self.h} apart."
            )
        return strings
