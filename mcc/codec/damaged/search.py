"""The one set of messages behind a readout with lost and false fragments, or why there is none."""

from bisect import bisect_left
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from typing import Literal, NamedTuple

from mcc.codec.algebra import no_codewords, repeated_message, too_many_strings
from mcc.codec.damaged.evidence import Evidence, Support
from mcc.codec.damaged.listing import is_listable, listed_fits
from mcc.codec.damaged.repeats import fits_with_repeats
from mcc.codec.damaged.sightings import Sightings
from mcc.codec.damaged.trellis import decoded_fits
from mcc.codec.damaged.work import Work
from mcc.codec.encoder import Encoder
from mcc.errors import MCCError, UndeterminedError, plural, quoted
from mcc.limits import MAX_FRAGMENTS, whole_number
from mcc.model.compositions import Readout

#: The most fragments that may be false, or "auto" if that is not known.
Errors = int | Literal["auto"]
Messages = tuple[int, ...]

#: Naming a repeat only improves a refusal, so it gets little work.
_WORK_ON_REPEATS = 2**16


def check_errors(errors: object) -> Errors:
    if not isinstance(errors, str):
        return whole_number("errors", errors, 0, MAX_FRAGMENTS)
    if errors != "auto":
        raise MCCError(f"errors must be a whole number or 'auto', not {quoted(errors)}.")
    return "auto"


class Found(NamedTuple):
    messages: Messages
    shares: tuple[float, ...]
    trials: int
    #: No other set of as many messages leaves so few fragments unexplained.
    unrivalled_up_to: int


class Search:
    """A readout, ready to be searched with any allowance of false fragments."""

    def __init__(self, code: Encoder, observed: Readout) -> None:
        self.code, self.observed = code, observed
        self.seen, self.evidence = Sightings(code, observed), Evidence(code, observed)

    def find(self, errors: int, units: int) -> Found:
        """Return the only set of the fewest codewords that leaves at most `errors` unexplained."""
        self._check_impossible(errors)
        k = self.fewest_strings(errors)
        if k > self.code.h:
            raise too_many_strings(self.code, k)
        self.evidence.check_amount(k)
        work = Work(self.code, k, units)
        fits = self.two_fits(k, errors, work)
        if not fits:
            self.check_repeats(k, range(self.seen.least_false(k), errors + 1), units)
            spared = f", even with {errors:,} discarded" if errors else ""
            raise no_codewords(
                f"its fragments fit no set of {plural(k, 'distinct codeword')}{spared}"
            )
        if len(fits) > 1:
            closest = min(map(self.seen.unexplained, fits))
            self.check_repeats(k, range(self.seen.least_false(k), closest), units)
            raise self.undetermined(fits, "more than one set of messages fits")
        shares, is_thin = self.weigh(fits[0], errors)
        if is_thin and len(near := self.two_fits(k, errors + 1, work)) > 1:
            doubt = "with so much lost, one stray fragment could decide between two sets"
            raise self.undetermined(near, doubt)
        return Found(fits[0], shares, work.trials, errors)

    def fewest_strings(self, errors: int) -> int:
        """Return the least k that is enough at every length, once `errors` fragments are gone."""
        counts = range(1, self.seen.most_strings)
        return 1 + bisect_left(counts, True, key=lambda k: self.seen.least_false(k) <= errors)

    def two_fits(self, k: int, errors: int, work: Work) -> list[Messages]:
        fits = listed_fits if is_listable(self.code, k) else decoded_fits
        return sorted(islice(fits(self.seen, k, errors, work), 2))

    def weigh(self, messages: Messages, errors: int) -> Support:
        """Return the support for the only set that fits, unless it stands in for a repeat."""
        if errors and (repeated := self.seen.repeated(messages)) is not None:
            raise repeated_message(repeated)
        return self.evidence.weigh(messages)

    def check_repeats(self, k: int, allowances: Iterable[int], units: int) -> None:
        """Name a repeated message if that fits within a smaller allowance than distinct ones do."""
        work = Work(self.code, k, min(units, _WORK_ON_REPEATS))
        with suppress(UndeterminedError):
            for errors in allowances if k > 1 else ():
                fits = list(fits_with_repeats(self.code, self.observed, k, errors, work))
                if any(len(set(messages)) == k for messages in fits):
                    return
                if fits:
                    self.evidence.weigh(fits[0])
                    raise repeated_message(max(fits[0], key=fits[0].count)) from None

    def undetermined(self, fits: list[Messages], doubt: str) -> UndeterminedError:
        first, second = (set(self.code.mix(each, "prefix").counts.items()) for each in fits)
        lengths = sorted({sum(prefix) for prefix, _ in first ^ second})
        return UndeterminedError(
            f"The prefixes are undetermined at {_runs(lengths)}, and {doubt}, "
            f"such as {' and '.join(map(named, fits))}."
        )

    def _check_impossible(self, errors: int) -> None:
        if (count := self.seen.impossible) > errors:
            zeros, ones = self.seen.impossible_example
            others = f", one of {count:,} such" if count > 1 else ""
            raise no_codewords(
                f"no codeword has a fragment with {plural(zeros, 'zero')} "
                f"and {plural(ones, 'one')}{others}"
            )


def named(messages: Messages) -> str:
    return "{" + ", ".join(map(str, messages)) + "}"


def _runs(lengths: Iterable[int]) -> str:
    """Write (3, 4, 5, 9) as 'lengths 3–5, 9'."""
    runs: list[list[int]] = []
    for length in lengths:
        if runs and runs[-1][1] == length - 1:
            runs[-1][1] = length
        else:
            runs.append([length, length])
    shown = [str(first) if first == last else f"{first}–{last}" for first, last in runs[:12]]
    noun = "length " if runs[0][0] == runs[-1][1] else "lengths "
    return noun + ", ".join(shown) + (", …" if len(runs) > 12 else "")
