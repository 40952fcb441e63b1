"""Strings as a scene's words name them."""

from collections.abc import Sequence

from mcc.figures import style
from mcc.player.markup import inked, listing


def named(strings: Sequence[str], most: int = 32) -> str:
    """List a mixture's strings in the colours of their paths."""
    shown = (style.short(string, most) for string in strings)
    return listing(inked(f"`{bits}`", style.colour(index)) for index, bits in enumerate(shown))
