"""The wrappings by name."""

from functools import lru_cache

from mcc.codec.compact import CompactScheme
from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.limits import one_of
from mcc.model.strings import check_string

SCHEMES: dict[str, type[Scheme]] = {"paper": PaperScheme, "compact": CompactScheme}


@lru_cache(maxsize=256)
def scheme_for(name: str, n: int) -> Scheme:
    one_of("scheme", name, SCHEMES)
    return SCHEMES[name](n)


def wrap(string: str, scheme: str = "paper") -> Wrapped:
    """Balance any string and close it into a strict Dyck path, keeping every step.

    >>> wrapped = wrap("1111111111111111")
    >>> wrapped.flags, wrapped.balanced
    ('0110', '1111000000001111')
    """
    return scheme_for(scheme, len(check_string(string))).wrap(string)
