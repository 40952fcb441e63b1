"""The largest code of a length: proven for short words, the best found for longer ones."""

from random import Random
from time import monotonic

from mcc.codebooks.checking import MAX_H
from mcc.codebooks.local_search import local_search
from mcc.codebooks.signatures import Property, signatures
from mcc.codebooks.subcode import MAX_SECONDS, Subcode, check_seconds, largest_subcode
from mcc.limits import one_of, whole_number
from mcc.model.strings import Mixture, all_strings

SEARCH_KINDS: tuple[Property, ...] = ("full", "prefix", "sum")
MAX_N = 12
#: By h, the lengths up to which the solver has a proof within about a second. Beyond them, the
#: local search makes better use of a short time.
_PROVABLE_LENGTH = {2: {"full": 8, "prefix": 6, "sum": 5}, 3: {"full": 6, "prefix": 5, "sum": 4}}
#: Loading the solver cannot be cut short, and could overrun a shorter time limit.
_LEAST_SOLVER_SECONDS = 2


def largest_code(n: int, h: int = 2, kind: Property = "full", seconds: float = 2.0) -> Mixture:
    """Return a largest code of length n where that is in reach, else the best found in `seconds`.

    `kind` is "full" (h-MC), "prefix" (h-prefix) or "sum" (B_h over the reals). To learn whether
    a size is proven, give all strings of the length to `largest_subcode`.

    >>> len(largest_code(n=4, h=2, kind="full"))
    10
    """
    return search_code(n, h, kind, seconds).words


def is_provable(n: int, h: int, kind: Property) -> bool:
    return h in _PROVABLE_LENGTH and n <= _PROVABLE_LENGTH[h][kind]


def search_code(n: int, h: int, kind: Property, seconds: float) -> Subcode:
    """Like `largest_code`, but also tell whether the result is proven optimal."""
    n, h = whole_number("n", n, 1, MAX_N), whole_number("h", h, 1, MAX_H)
    one_of("kind", kind, SEARCH_KINDS)
    deadline, everything = monotonic() + check_seconds(seconds), all_strings(n)
    if h == 1 or n <= 3 or (n == 4 and h <= 4) or (n == 5 and h == 2):
        # These are promised to be optimal however short the time, and take a fraction of a second.
        return largest_subcode(everything, h, kind, MAX_SECONDS)
    if is_provable(n, h, kind) and seconds >= _LEAST_SOLVER_SECONDS:
        return largest_subcode(everything, h, kind, seconds)
    # Words that are read alike alone are interchangeable, so one of each will do.
    words: dict[int, str] = {}
    for value, word in zip(signatures(everything, h, kind), everything, strict=True):
        words.setdefault(value, word)
    # A first pass in order soon has a good code, which random words take long to reach.
    found = local_search(list(words), h, deadline, Random(0), start=words)
    return Subcode(tuple(sorted(words[value] for value in found)), at_most=len(words), proven=False)
