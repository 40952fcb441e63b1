"""The one set of messages behind a readout with lost and false fragments, or why there is none."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from mcc.codec.algebra import no_codewords, repeated_message, too_many_strings
from mcc.codec.damaged.evidence import Evidence
from mcc.codec.damaged.listing import is_listable, listed_fits
from mcc.codec.damaged.sightings import Sightings
from mcc.codec.damaged.trellis import decoded_fits
from mcc.codec.damaged.work import Work
from mcc.codec.encoder import Encoder
from mcc.errors import MCCError, UndeterminedError, plural
from mcc.model.compositions import Readout

_SUGGESTIONS_TRIED = 8


class Found(NamedTuple):
    messages: tuple[int, ...]
    shares: tuple[float, ...]
    trials: int


class Search:
    """A readout, ready to be searched with any allowance of false fragments."""

    def __init__(self, code: Encoder, observed: Readout) -> None:
        self._code = code
        self._seen, self._evidence = Sightings(code, observed), Evidence(code, observed)

    def find(self, errors: int, units: int) -> Found:
        """Return the only set of the fewest codewords that leaves at most `errors` unexplained."""
        self._check_impossible(errors)
        k = self._fewest_strings(errors)
        if k > self._code.h:
            raise too_many_strings(self._code, k)
        self._evidence.check_amount(k)
        work = Work(self._code, k, units)
        fits = self._two_fits(k, errors, work)
        if not fits:
            spared = f", even with {errors:,} discarded" if errors else ""
            raise no_codewords(
                f"its fragments fit no set of {plural(k, 'distinct codeword')}{spared}"
            )
        if len(fits) > 1:
            raise self._undetermined(fits, "more than one set of messages fits")
        if errors and (repeated := self._seen.repeated(fits[0])) is not None:
            raise repeated_message(repeated)
        shares, is_thin = self._evidence.weigh(fits[0])
        if is_thin and len(near := self._two_fits(k, errors + 1, work)) > 1:
            doubt = "with so much lost, one stray fragment could decide between two sets"
            raise self._undetermined(near, doubt)
        return Found(fits[0], shares, work.trials)

    def errors_that_decode(self, refused: int, error: MCCError, units: int) -> int | None:
        """Return an allowance that gives an answer where `refused` did not, if a short try does."""
        most = self._code.N // 2
        k = self._fewest_strings(most)
        least = self._seen.least_false(k)
        if k > self._code.h or least > most:
            return None
        for errors in range(least, least + _SUGGESTIONS_TRIED):
            try:
                if errors != refused:
                    self.find(errors, units // _SUGGESTIONS_TRIED)
                    return errors
                if isinstance(error, UndeterminedError):
                    break
            except UndeterminedError:
                break  # a larger allowance lets only more sets fit
            except MCCError:
                continue
        return None

    def _check_impossible(self, errors: int) -> None:
        if (count := self._seen.impossible) > errors:
            zeros, ones = self._seen.impossible_example
            others = f", one of {count:,} such" if count > 1 else ""
            raise no_codewords(
                f"no codeword has a fragment with {plural(zeros, 'zero')} "
                f"and {plural(ones, 'one')}{others}"
            )

    def _fewest_strings(self, errors: int) -> int:
        """Return the least k that is enough at every length, once `errors` fragments are gone."""
        counts = range(1, self._seen.most_strings)
        return 1 + bisect_left(counts, True, key=lambda k: self._seen.least_false(k) <= errors)

    def _two_fits(self, k: int, errors: int, work: Work) -> list[tuple[int, ...]]:
        fits = listed_fits if is_listable(self._code, k) else decoded_fits
        return sorted(islice(fits(self._seen, k, errors, work), 2))

    def _undetermined(self, fits: list[tuple[int, ...]], doubt: str) -> UndeterminedError:
        first, second = (set(self._code.mix(each, "prefix").counts.items()) for each in fits)
        lengths = sorted({sum(prefix) for prefix, _ in first ^ second})
        named = " and ".join("{" + ", ".join(map(str, messages)) + "}" for messages in fits)
        return UndeterminedError(
            f"The prefixes are undetermined at {_runs(lengths)}, and {doubt}, such as {named}."
        )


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
