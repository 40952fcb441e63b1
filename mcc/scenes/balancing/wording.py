"""The lab's recurring words, above all those that say who promises what."""

from fractions import Fraction
from math import log10

from mcc.balancing.inequalities import Inequality, authority
from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Scheme
from mcc.errors import plural
from mcc.figures import style
from mcc.figures.balancing.verdict import INKS, number
from mcc.player.markup import inked, linked, term

COMPACT = (
    "Beyond the paper: in the compact scheme each block starts with its own flag, and the rules "
    "keep the path above zero."
)
COMPACT_PEAK = "The compact path starts on its lead, and its peak includes that."
PEAK = term("peak", "The balanced path's greatest distance from zero")
SIGN_RULE = (
    "The rule: flip if the height and the block's move have the same sign. Zero counts as positive."
)
LEAD, FLAGS, BLOCKS, CLOSING = (
    inked(style.PART_NAMES[part], ink) for part, ink in style.PART_COLOURS.items()
)
HEADER = "", "Promised", "Seen"


def growth(scheme: Scheme) -> str:
    return f"{plural(scheme.n, 'bit')} {'becomes' if scheme.n == 1 else 'become'} **{scheme.N:,}**"


def allows(scheme: Scheme) -> str:
    """Say who bounds the peak, and by what."""
    who = {"paper": "Lemma 5", "argument": "Lemma 5's argument", "compact": "the scheme's proof"}
    return f"{who[authority(scheme)]} allows {scheme.path_band[1]}"


def caveat(scheme: Scheme, block_bits: int | None, mark: str = "† ") -> str:
    """Say why the promises are not the paper's own, if they are not. `block_bits` was asked for."""
    if authority(scheme) == "compact":
        own = " It chooses its own block length." if block_bits else ""
        return COMPACT + own
    if authority(scheme) == "paper":
        return ""
    b = scheme.block_bits
    if b == PaperScheme(scheme.n).block_bits:
        why = "The paper assumes that √n is an even integer."
    else:
        why = "A what-if: the paper only has blocks of √n bits."
    return f"{mark}{why} Its argument gives these bounds for blocks of {b}."


def label(statement: str, scheme: Scheme, place: str, is_stated: bool = True) -> str:
    """Name a promise by the paper's statement, as far as that covers it."""
    match authority(scheme):
        case "compact":
            return place.capitalize()
        case "paper" if is_stated:
            return f"{statement}: {place}"
        case _:
            return f"{statement}†: {place}"


def promise_row(link: str, name: str, promised: str, seen: str, holds: bool) -> list[str]:
    """Return a table's row, which lights the promise's tightest place when pointed at."""
    seen += f"\u00a0{'✓' if holds else '✗'}"
    return [linked(name, link, INKS[link]), linked(promised, link), linked(seen, link)]


def band_row(link: str, name: str, inequality: Inequality) -> list[str]:
    # A word joiner keeps a range on one line in a narrow column.
    promised, seen = (
        f"{number(low)}…\u2060{number(high)}"
        for low, high in (inequality.promised, inequality.observed)
    )
    return promise_row(link, name, promised, seen, inequality.holds)


def share(count: int, total: int) -> str:
    """Say what part of all inputs some are.

    >>> share(1, 4), share(8, 1024), share(1182, 2**16), share(10, 12 * 10**18)
    ('25% of inputs', '1 input in 128', 'about 1 input in 55', 'about 1 input in 1.2 × 10^{18}')
    """
    one_in = Fraction(total, count)
    if one_in < 10:
        percent = 100 / one_in
        if 99 < percent < 100:
            return "over 99% of inputs"
        return "about " * (percent.denominator > 1) + f"{round(percent)}% of inputs"
    if one_in < 10**5:
        return "about " * (one_in.denominator > 1) + f"1 input in {round(one_in):,}"
    # The ratio can be past the largest float, but logarithms take any integer.
    power, rest = divmod(log10(total) - log10(count), 1)
    digits, _, carry = f"{10**rest:.1e}".partition("e")
    return f"about 1 input in {digits} × 10^{{{int(power) + int(carry)}}}"
