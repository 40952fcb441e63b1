"""A refusal, with the setting that would lift it where one is plain."""

from mcc.codec.damaged.search import Errors, Search
from mcc.errors import MCCError, RepeatedMessageError, UndeterminedError, plural

_SUGGESTIONS_TRIED = 8
_ADVICE = " It decodes with"


def advised(error: MCCError, search: Search, errors: Errors, units: int) -> MCCError:
    code, observed = search.code, search.observed
    if isinstance(error, RepeatedMessageError):
        return error
    if (better := _errors_that_decode(search, errors, error, units)) is not None:
        allowed = plural(better, "false fragment") if better else "no false fragment"
        refusal = type(error)(
            f"{error}{_ADVICE} errors={better} (--errors {better}), which allows for {allowed}."
        )
        refusal.suggested_errors = better
        return refusal
    too_long = sum(count for each, count in observed.counts.items() if sum(each) > code.N)
    # With no allowance given, a few that are too long may be strays.
    spared = search.evidence.least_own if errors == "auto" else errors
    if observed.length != code.N and (too_long > spared or observed.is_even):
        return code.wrong_length(observed)
    return error


def cause_of(error: MCCError) -> str:
    """Return a refusal without its advice, which names an argument and an option."""
    return str(error).partition(_ADVICE)[0]


def _errors_that_decode(search: Search, refused: Errors, error: MCCError, units: int) -> int | None:
    """Return an allowance that gives an answer where `refused` did not, if a short try does."""
    most = search.code.N // 2
    k = search.fewest_strings(most)
    least = search.seen.least_false(k)
    if k > search.code.h or least > most:
        return None
    for errors in range(least, least + _SUGGESTIONS_TRIED):
        # A lead costs far more to prove than a fit, so "auto" can run out where a number won't.
        in_full = refused == "auto" and errors == least
        try:
            if errors != refused:
                search.find(errors, units if in_full else units // _SUGGESTIONS_TRIED)
                return errors
            if isinstance(error, UndeterminedError):
                break
        except UndeterminedError:
            break  # a larger allowance lets only more sets fit
        except MCCError:
            continue
    return None
