"""Figures to answer on. Each draws what is given and what the student has chosen, and no more."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Unpack

from mcc.bounds.recursion import RecursionStep
from mcc.figures import paths, style
from mcc.figures.chains import knife_marks
from mcc.figures.counting import HEAD, TAIL
from mcc.figures.sums import row_label
from mcc.formats.notation import name_of
from mcc.model.compositions import Composition, Readout
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Action, Layer, Look, Picture

#: Outside these shares of the bits, the heads' exponent would hit the handle or leave the picture.
SMALLEST_HEAD, LARGEST_HEAD = Fraction(1, 5), Fraction(13, 20)


def lattice(n: int) -> list[Composition]:
    """Return every composition of 1 to n bits, in the order of a readout."""
    return [(length - ones, ones) for length in range(1, n + 1) for ones in range(length + 1)]


def lattice_picture(
    string: str,
    counts: Mapping[Composition, int],
    pick: Callable[[Composition], Action] | None = None,
) -> Picture:
    """Draw a string above every place where a fragment could be, with dots on the counted ones."""
    places, n = lattice(len(string)), len(string)
    held = [counts.get(each, 0) for each in places]
    names = list(map(name_of, places))
    dots = paths.fragment_dots(
        "lattice",
        places,
        style.GREY,
        size=30,
        h=1.7,
        fit=0.4,
        fill=[1 if count else 0.04 for count in held],
        stroke=1.5,
        font=20,
        label=[str(count) if count > 1 else "" for count in held],
        tip=[f"{name}: {count} so far" for name, count in zip(names, held, strict=True)],
        action=list(map(pick, places)) if pick else None,
    )
    labels = marks.texts(
        "lattice names", *paths.place(places), names, anchor="start", dx=19, font=22, fit=0.62
    )
    alt = f"The string {string}, above dots for {sum(held)} of its fragments."
    axes = paths.plane(n, [-n, n], alt, rows=1, right=26)
    return axes.plus(dots, labels, paths.bond(n, 0), paths.beads("string", string, 0, style.BLUE))


def joined_picture(observed: Readout, strings: Sequence[str], rows: int) -> Picture:
    """Draw a readout's dots, and the paths of some strings, which may miss them or stop short.

    A full readout's dots are named, as the question gives it in text too.
    """
    levels = [*paths.place(observed.counts)[1], *(h for s in strings for h in heights(s))]
    drawn = " and ".join(filter(None, strings))
    alt = f"The {observed.size} fragments of a readout, as dots by length and height."
    axes = paths.plane(
        observed.length, levels, alt + f" Over them, the path of {drawn}." * bool(drawn), rows=rows
    )
    # Room for the names of the highest dots.
    axes.canvas["y"]["range"][1] += (max(levels) - min(levels)) / 14
    lines, beads = [], []
    if strings:
        is_whole = len(strings[0]) == observed.length
        lines = paths.paths(strings, observed.kind if is_whole else "prefix")
        beads = paths.chains(strings) if rows else []
        if is_whole and observed.kind == "full":
            sides = (
                marks.key("prefixes", style.GREY),
                marks.key("suffixes", style.GREY, dash="dash"),
            )
            axes = axes.described(axes.canvas["alt"], key=sides)
    # The dots of long strings are crowded; elsewhere a name must clear a ring.
    look = {"font": 19, "dy": -23} if observed.length > 7 else {"dy": -36}
    names = (layer | look for layer in paths.dot_names(observed) if observed.kind == "full")
    return axes.plus(*lines, *paths.readout_dots(observed), *names, *beads)


def over_given(picture: Picture, given: Sequence[str]) -> Picture:
    """Lay the paths of a given pair under a picture, wide and faint."""
    looks = list(zip(given, (style.VIOLET, style.GREEN), strict=True))
    under = [paths.path(f"given {s}", s, ink, stroke=16, opacity=0.3) for s, ink in looks]
    key = [marks.key(f"given {string}", ink) for string, ink in looks]
    picture = picture.described(picture.canvas["alt"], key=key)
    return replace(picture, layers=(*under, *picture.layers))


def call_buttons(middle: float, keep: Action, flip: Action) -> Layer:
    """Return the two calls on a block of four bits, in the row of flags."""
    return marks.boxes(
        "calls",
        [middle - 1, middle + 1],
        [0, 0],
        1.9,
        style.GOLD,
        h=0.9,
        band=True,
        fill=0.18,
        stroke=2,
        font=22,
        label=["Keep", "Flip"],
        action=[keep, flip],
    )


def _sum_cells(digits: str, level: float, **look: Unpack[Look]) -> Layer:
    middles = [at + 0.5 for at in range(len(digits))]
    inks = [style.GOLD if digit == "?" else style.TEXT for digit in digits]
    usual: Look = {"label": list(digits), "fill": 0.1, "stroke": 1.5, "font": 22}
    return marks.boxes("sum", middles, [level] * len(digits), 0.9, inks, **(usual | look))


def under_sum(picture: Picture, digits: str, row: int, picks: Sequence[Action] = ()) -> Picture:
    """Add a row for the sum above a plot, where "?" is a digit still to be worked out."""
    tips = [f"Digit {at} of the sum: {digit}" for at, digit in enumerate(digits, 1)]
    cells = _sum_cells(digits, row, band=True, h=0.88, tip=tips, action=list(picks) or None)
    return picture.described(picture.canvas["alt"], rows=row + 1).plus(cells, row_label("sum", row))


def code_picture(
    code: Sequence[str], chosen: Sequence[str], picks: Sequence[Action], digits: str
) -> Picture:
    """Draw codewords as rows to click under a sum, the chosen in the colours of their paths."""
    rows, n = range(0, -len(code), -1), len(code[0])
    inks = [style.colour(chosen.index(word)) if word in chosen else style.GREY for word in code]
    frames = marks.boxes(
        "codewords",
        [n / 2] * len(code),
        rows,
        n + 0.3,
        inks,
        h=0.86,
        fill=0.08,
        stroke=[3 if word in chosen else 1 for word in code],
        tip=list(code),
        action=list(picks) or None,
    )
    beads = (
        paths.beads(f"codeword {word}", word, row, ink, band=False, h=0.7)
        for word, row, ink in zip(code, rows, inks, strict=True)
    )
    alt = f"The codewords {', '.join(code)}."
    span = (-0.3, n + 0.3), (0.45 - len(code), 1.4)
    return marks.sheet(
        [frames, *beads, _sum_cells(digits, 0.95, h=0.6)], *span, alt, share=0.55, right=4
    )


def split_picture(step: RecursionStep, alpha: Fraction, handle: bool = True) -> Picture:
    """Draw both exponents at one split alone: their lines would show where they cross."""
    share, exponents = float(alpha), step.exponents(alpha)
    levels, inks = list(map(float, exponents)), [TAIL, HEAD]
    parts = marks.boxes(
        "parts",
        [(1 + share) / 2, share / 2],
        [0, 0],
        [1 - share, share],
        inks,
        band=True,
        h=0.8,
        fill=0.25,
        label=["tail", "head"],
        font=20,
    )
    values = [f"{level:.3f}" for level in levels]
    layers = [
        parts,
        *knife_marks(share, 0.06, 1.3)[: 1 + handle],
        marks.dots("exponents", [share] * 2, levels, inks, size=[26, 20], stroke=0),
        marks.texts(
            "values",
            [share] * 2,
            levels,
            values,
            inks,
            dx=[20, -20],
            anchor=["start", "end"],
            font=24,
        ),
    ]
    key = [marks.key("tails: 1 − α", TAIL), marks.key("pairs of heads: 2αρ", HEAD)]
    axes = (
        style.axis("α, the head's share of the bits", range=[-0.06, 1.06]),
        style.axis("exponent, per bit", range=[0, 1.3]),
    )
    alt = f"At α = {alpha} the exponents are {' and '.join(values)}."
    return marks.picture(layers, *axes, alt, key=key, rows=1, left=70)
