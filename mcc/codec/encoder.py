"""The parameters of a code, and the way from messages to codewords."""

from collections.abc import Sequence
from dataclasses import dataclass

from mcc.codec import bch
from mcc.codec.interface import MixtureEncoder
from mcc.codec.schemes import SCHEMES, scheme_for
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.limits import one_of


@dataclass(frozen=True)
class Encoder(MixtureEncoder):
    """The sending half of `Code`, which the decoder uses to check its answers."""

    scheme: str = "paper"

    def __post_init__(self) -> None:
        self._check_size()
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

    def is_full(self, k: int) -> bool:
        """Whether no mixture can have more than k strings."""
        return k in (self.h, 2**self.m)

    def bh_string(self, message: int) -> str:
        """Return x, x³, …, x^(2h−1) for x = message in GF(2^m), each as m bits."""
        return bch.bh_string(self._check_message(message), self.h, self.m)

    def encode_stages(self, message: int) -> Wrapped:
        """Return the codeword together with the steps that made it."""
        return self.wrapping.wrap(self.bh_string(message))

    def encode(self, message: int) -> str:
        """Return the codeword of a message, a strict Dyck path of length N."""
        return self.encode_stages(message).codeword

    def encode_all(self, messages: Sequence[int]) -> list[str]:
        """Return the codewords of the messages, in their order."""
        return [self.encode(message) for message in messages]
