"""An h-MC code: any h of its codewords can be told from their mixed readout."""

from typing import TYPE_CHECKING

from mcc.codec.algebra import Decoding, decode_whole, split_prefixes, whole_prefixes
from mcc.codec.encoder import Encoder
from mcc.errors import MCCError
from mcc.model.compositions import Readout, check_readout

if TYPE_CHECKING:
    from mcc.codec.repair import Repair


class Code(Encoder):
    """The code for mixtures of up to h messages of m bits, with scheme "paper" or "compact".

    >>> code = Code(h=2, m=8)
    >>> code.n, code.N
    (16, 52)
    >>> code.decode(code.mix([77, 67]))
    (67, 77)
    """

    def decode(self, readout: Readout) -> tuple[int, ...]:
        """Return the messages, ascending, or raise MCCError. Fragments may be missing."""
        return self.decode_stages(readout).messages

    def decode_stages(self, readout: Readout, work: int | None = None) -> Decoding:
        """Decode, keeping every stage. A readout that lacks fragments is repaired first."""
        prefixes = whole_prefixes(self, check_readout(readout))
        if prefixes is None:
            readout = self.repair(readout, work).readout
            prefixes = split_prefixes(readout)
        return decode_whole(self, readout, prefixes)

    def repair(self, readout: Readout, work: int | None = None) -> "Repair":
        """Restore lost fragments, assuming the fewest strings that could explain the rest.

        `work` bounds the search, in the units that docs/beyond.md defines.
        """
        # Only this path needs NumPy; commands that merely read or write start without it.
        from mcc.codec.repair import DEFAULT_WORK, repair

        length = check_readout(readout).length
        if length == 0:
            raise MCCError("The readout is empty.")
        try:
            return repair(self, readout, DEFAULT_WORK if work is None else work)
        except MCCError:
            if length > self.N or (length < self.N and readout.is_even):
                raise MCCError(
                    f"Wrong length: the readout is of strings of length {length}, but with "
                    f"h = {self.h}, m = {self.m} and the {self.scheme} scheme "
                    f"a codeword has N = {self.N}."
                ) from None
            raise
