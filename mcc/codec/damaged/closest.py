"""Decoding when nobody knows how many fragments are false: the best fit, if it leads clearly.

Say the best set of messages leaves t fragments unexplained, and every other set at least t + lead.
What was sent leaves only the false ones, so it is the best set if fewer than t + lead are false.
"""

from contextlib import suppress

from mcc.codec.algebra import decode_whole, no_codewords, too_many_strings, whole_prefixes
from mcc.codec.damaged.listing import is_listable
from mcc.codec.damaged.search import Errors, Found, Messages, Search, named
from mcc.codec.damaged.work import Work
from mcc.errors import MCCError, RepeatedMessageError, UndeterminedError, plural

#: The lead that an answer needs, and the lead that will do if it explains every fragment of a
#: readout that is not thin. docs/beyond.md has the measurements.
CLEAR_LEAD, CLEAN_LEAD = 3, 2
#: The work spent on learning how much more an answer leads by than it has to.
_WORK_ON_LEAD = 2**17


def find(search: Search, errors: Errors, units: int) -> Found:
    return closest(search, units) if errors == "auto" else search.find(errors, units)


def closest(search: Search, units: int) -> Found:
    """Return the set of the fewest codewords that fits best, or refuse and say why."""
    code, seen = search.code, search.seen
    if (messages := _if_whole(search)) is not None:
        certain = _unrivalled_up_to(search, messages, 0, units)
        return Found(messages, (1.0,) * len(messages), 1, certain)
    # Any more, and what is discarded could be a message of its own.
    most = seen.impossible + search.evidence.least_own - 1
    fewest = search.fewest_strings(most)
    if fewest > code.h:
        raise too_many_strings(code, fewest)
    sizes = range(fewest, max(fewest, min(code.h, 2**code.m, seen.most_strings)) + 1)
    refusals = []
    for k in sizes:
        try:
            return _closest_of(search, k, most, units // len(sizes))
        except RepeatedMessageError:
            raise
        except MCCError as error:
            refusals.append(error)
    # A set that came close says more than a size at which none did.
    raise max(reversed(refusals), key=lambda error: isinstance(error, UndeterminedError))


def _if_whole(search: Search) -> Messages | None:
    if (prefixes := whole_prefixes(search.code, search.observed)) is None:
        return None
    try:
        return decode_whole(search.code, search.observed, prefixes).messages
    except RepeatedMessageError:
        raise
    except MCCError:
        return None


def _closest_of(search: Search, k: int, most: int, units: int) -> Found:
    search.evidence.check_amount(k)
    work, least = Work(search.code, k, units), search.seen.least_false(k)
    if not is_listable(search.code, k):
        # Long messages have no near neighbours, so a repeat would use up all the work first.
        search.check_repeats(k, range(least, most + 1), units)
    errors, fits = least, []
    try:
        while errors <= most and not (fits := search.two_fits(k, errors, work)):
            errors += 1
        if not fits:
            raise no_codewords(
                f"its fragments fit no set of {plural(k, 'distinct codeword')}, even with "
                f"{most:,} discarded. Any more could be a string of their own"
            )
        if len(fits) > 1:
            left = f", leaving {plural(errors, 'fragment')} unexplained" if errors else ""
            raise search.undetermined(fits, f"more than one set of messages fits best{left}")
        shares, is_thin = search.weigh(fits[0], errors)
        lead = CLEAR_LEAD if errors or is_thin else CLEAN_LEAD
        _check_lead(search, fits[0], errors, lead, work)
    except MCCError:
        search.check_repeats(k, range(least, errors), units)
        raise
    certain = _unrivalled_up_to(search, fits[0], errors + lead - 1, units)
    return Found(fits[0], shares, work.trials, certain)


def _check_lead(search: Search, best: Messages, errors: int, lead: int, work: Work) -> None:
    for behind in range(1, lead):
        if rivals := set(search.two_fits(len(best), errors + behind, work)) - {best}:
            raise UndeterminedError(
                f"The messages are undetermined: {named(best)} leaves "
                f"{plural(errors, 'fragment')} unexplained, and {named(min(rivals))} only {behind} "
                "more. A few false ones could reverse that, so with their number unknown the best "
                f"must lead by {CLEAR_LEAD}, or by {CLEAN_LEAD} if it explains every fragment and "
                "enough were seen."
            )


def _unrivalled_up_to(search: Search, best: Messages, errors: int, units: int) -> int:
    """Raise an allowance at which only `best` fits, until another set does or the work is done."""
    code, k = search.code, len(best)
    if not code.is_full(k):
        return errors  # with one more string a set fits at least as well
    if k == 2**code.m:
        return search.seen.least_false(k - 1) - 1  # the only rivals are smaller sets
    # A smaller set is no closer than some other set of k that holds it.
    work = Work(code, k, min(units, _WORK_ON_LEAD))
    with suppress(UndeterminedError):
        while len(search.two_fits(k, errors + 1, work)) == 1:
            errors += 1
    return errors
