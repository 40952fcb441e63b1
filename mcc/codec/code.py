"""An h-MC code: any h of its codewords can be told from their mixed readout."""

from dataclasses import replace
from typing import TYPE_CHECKING

from mcc.codec.algebra import Decoding, decode_whole, split_prefixes, whole_prefixes
from mcc.codec.damaged.advice import advised
from mcc.codec.damaged.search import Errors, Search, check_errors
from mcc.codec.damaged.work import check_work
from mcc.codec.encoder import Encoder
from mcc.codec.interface import MixtureCode
from mcc.errors import MCCError, RepeatedMessageError
from mcc.model.compositions import Readout, check_readout

if TYPE_CHECKING:
    from mcc.codec.damaged.repair import Repair


class Code(Encoder, MixtureCode):
    """The code for mixtures of up to h messages of m bits, with scheme "paper" or "compact".

    >>> code = Code(h=2, m=8)
    >>> code.n, code.N
    (16, 52)
    >>> code.decode(code.mix([77, 67]))
    (67, 77)
    """

    def decode(self, readout: Readout, errors: Errors = 0) -> tuple[int, ...]:
        """Return the messages, ascending, or raise MCCError.

        Fragments may be missing, and at most `errors` of those present may be false. With "auto"
        the best fit is the answer if it leads clearly, and `decode_stages` tells how certain it is.
        """
        return self.decode_stages(readout, errors=errors).messages

    def decode_stages(
        self, readout: Readout, work: int | None = None, errors: Errors = 0
    ) -> Decoding:
        """Decode, keeping every stage. A damaged readout is repaired first."""
        work, errors = _check_arguments(readout, work, errors)
        if (prefixes := whole_prefixes(self, readout)) is not None:
            try:
                decoding = decode_whole(self, readout, prefixes)
            except RepeatedMessageError:
                raise
            except MCCError as error:
                if errors == 0:
                    raise advised(error, Search(self, readout), errors, work) from None
            else:
                # With an allowance, another set of messages may fit as well.
                if errors == 0:
                    return decoding
        repair = self.repair(readout, work, errors)
        return replace(
            decode_whole(self, repair.readout, split_prefixes(repair.readout)),
            restored=repair.restored,
            discarded=repair.discarded,
            shares=repair.shares,
            certain=repair.certain,
            basis=repair.basis,
            certain_up_to=repair.certain_up_to,
        )

    def repair(self, readout: Readout, work: int | None = None, errors: Errors = 0) -> "Repair":
        """Restore lost fragments and discard false ones: at most `errors`, or "auto".

        `work` bounds the search, in the units that docs/beyond.md defines.
        """
        # Only this path needs NumPy; commands that merely read or write start without it.
        from mcc.codec.damaged.repair import repair

        work, errors = _check_arguments(readout, work, errors)
        return repair(self, readout, errors, work)


def _check_arguments(readout: Readout, work: int | None, errors: Errors) -> tuple[int, Errors]:
    if not check_readout(readout).counts:
        raise MCCError("The readout is empty.")
    return check_work(work), check_errors(errors)
