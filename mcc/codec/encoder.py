"""The parameters of a code, and the way from messages to codewords."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

from mcc.codec import bch
from mcc.codec.schemes import SCHEMES, scheme_for
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.errors import LimitError, MCCError, quoted
from mcc.limits import MAX_STRINGS, MAX_TOTAL_BITS, one_of, whole_number
from mcc.model.compositions import Kind, Readout, readout

MAX_H = 16
MIN_M, MAX_M = 2, 64


@dataclass(frozen=True)
class Encoder:
    """The sending half of `Code`, which the decoder uses to check its answers."""

    h: int = 2
    m: int = 8
    scheme: str = "paper"

    def __post_init__(self) -> None:
        object.__setattr__(self, "h", whole_number("h", self.h, 1, MAX_H))
        object.__setattr__(self, "m", whole_number("m", self.m, MIN_M, MAX_M))
        one_of("scheme", self.scheme, SCHEMES)

    @property
    def n(self) -> int:
        """The length of a B_h string."""
        return self.h * self.m

    @property
    def wrapping(self) -> Scheme:
        """The layout of the codewords."""
        return scheme_for(self.scheme, self.n)

    @property
    def N(self) -> int:
        """The length of a codeword."""
        return self.wrapping.N

    @property
    def rate(self) -> float:
        """Message bits per codeword bit, m/N. It tends to 1/h."""
        return self.m / self.N

    def is_full(self, k: int) -> bool:
        """Whether no mixture can have more than k strings."""
        return k in (self.h, 2**self.m)

    def bh_string(self, message: int) -> str:
        """Return x, x³, …, x^(2h−1) for x = message in GF(2^m), each as m bits."""
        message = whole_number(f"With m = {self.m}, a message", message, 0, 2**self.m - 1)
        return bch.bh_string(message, self.h, self.m)

    def encode_stages(self, message: int) -> Wrapped:
        """Return the codeword together with the steps that made it."""
        return self.wrapping.wrap(self.bh_string(message))

    def encode(self, message: int) -> str:
        """Return the codeword of a message, a strict Dyck path of length N."""
        return self.encode_stages(message).codeword

    def mix(self, messages: Iterable[int], kind: Kind = "full") -> Readout:
        """Return the readout of the messages' codewords."""
        if not isinstance(messages, Iterable):
            raise MCCError(f"messages must be a list such as [77, 67], not {quoted(messages)}.")
        most = min(MAX_STRINGS, MAX_TOTAL_BITS // self.N)
        taken = list(islice(messages, most + 1))
        if len(taken) > most:
            raise LimitError(
                f"The number of messages is past the limit of {most:,} "
                f"for a mixture of codewords of {self.N:,} bits."
            )
        return readout([self.encode(message) for message in taken], kind)
