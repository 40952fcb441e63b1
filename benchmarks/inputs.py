"""What a visitor types on each page."""

from random import Random
from string import ascii_letters

from mcc.model.strings import random_string


def typed(page: str, rng: Random) -> str:
    """Return a fresh, valid entry for the first text field of a page."""
    if page in ("codec", "lesson"):
        return ", ".join(map(str, rng.sample(range(256), 2)))
    if page == "spectra":
        return "".join(rng.sample(ascii_letters, 2))
    count, length = {
        "balancing": (1, 36),
        "dyck": (1, 12),
        "codebooks": (12, 5),
        "bounds": (10, 4),
    }.get(page, (2, 7))
    strings: set[str] = set()
    while len(strings) < count:
        strings.add(random_string(length, rng))
    return ", ".join(sorted(strings))
