"""An h-MC code: any h of its codewords can be told from their mixed readout."""

from dataclasses import replace
from typing import TYPE_CHECKING

from mcc.codec.algebra import Decoding, decode_whole, split_prefixes, whole_prefixes
from mcc.codec.damaged.search import Search
from mcc.codec.damaged.work import check_work
from mcc.codec.encoder import Encoder
from mcc.errors import MCCError, RepeatedMessageError, plural
from mcc.limits import MAX_FRAGMENTS, whole_number
from mcc.model.compositions import Readout, check_readout

if TYPE_CHECKING:
    from mcc.codec.damaged.repair import Repair


class Code(Encoder):
    """The code for mixtures of up to h messages of m bits, with scheme "paper" or "compact".

    >>> code = Code(h=2, m=8)
    >>> code.n, code.N
    (16, 52)
    >>> code.decode(code.mix([77, 67]))
    (67, 77)
    """

    def decode(self, readout: Readout, errors: int = 0) -> tuple[int, ...]:
        """Return the messages, ascending, or raise MCCError.

        Fragments may be missing, and at most `errors` of those present may be false.
        """
        return self.decode_stages(readout, errors=errors).messages

    def decode_stages(self, readout: Readout, work: int | None = None, errors: int = 0) -> Decoding:
        """Decode, keeping every stage. A damaged readout is repaired first."""
        work, errors = _check_arguments(readout, work, errors)
        if (prefixes := whole_prefixes(self, readout)) is not None:
            try:
                decoding = decode_whole(self, readout, prefixes)
            except RepeatedMessageError:
                raise
            except MCCError as error:
                if errors == 0:
                    raise self._advised(error, readout, Search(self, readout), work, 0) from None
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
        )

    def repair(self, readout: Readout, work: int | None = None, errors: int = 0) -> "Repair":
        """Restore lost fragments and discard at most `errors` false ones.

        `work` bounds the search, in the units that docs/beyond.md defines.
        """
        # Only this path needs NumPy; commands that merely read or write start without it.
        from mcc.codec.damaged.repair import account_for

        work, errors = _check_arguments(readout, work, errors)
        search = Search(self, readout)
        try:
            found = search.find(errors, work)
        except MCCError as error:
            raise self._advised(error, readout, search, work, errors) from None
        return account_for(self, readout, found, errors)

    def _advised(
        self, error: MCCError, readout: Readout, search: Search, work: int, errors: int
    ) -> MCCError:
        """Return a refusal with the setting that would lift it, where one is plain."""
        if (better := search.errors_that_decode(errors, error, work)) is not None:
            allowed = plural(better, "false fragment") if better else "no false fragment"
            advised = type(error)(
                f"{error} It decodes with errors={better} (--errors {better}), "
                f"which allows for {allowed}."
            )
            advised.suggested_errors = better
            return advised
        too_long = sum(count for each, count in readout.counts.items() if sum(each) > self.N)
        if too_long > errors or (readout.length < self.N and readout.is_even):
            return MCCError(
                f"Wrong length: the readout is of strings of length {readout.length}, but with "
                f"h = {self.h}, m = {self.m} and the {self.scheme} scheme "
                f"a codeword has N = {self.N}."
            )
        return error


def _check_arguments(readout: Readout, work: int | None, errors: int) -> tuple[int, int]:
    if not check_readout(readout).counts:
        raise MCCError("The readout is empty.")
    return check_work(work), whole_number("errors", errors, 0, MAX_FRAGMENTS)
