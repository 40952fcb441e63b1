"""One collision: its two mixtures, drawn on the same axes and put into words."""

from collections.abc import Mapping
from itertools import permutations

from mcc.codebooks.checking import Collision
from mcc.codebooks.pair_sums import digit_sum
from mcc.codebooks.signatures import Property
from mcc.figures import paths, style
from mcc.figures.sums import digit_row, row_label, stripe
from mcc.model.compositions import readout
from mcc.model.paths import heights
from mcc.model.strings import Mixture, up_to_reversal
from mcc.player.marks import Picture
from mcc.player.markup import inked, listing
from mcc.player.scene import Choice, visit
from mcc.scenes.wording import named

READ_AS: dict[Property, str] = {
    "full": "readout of prefixes and suffixes",
    "prefix": "readout of prefixes",
    "sum": "sum",
    "mod2": "sum mod 2",
}


def _differing(first: Mixture, second: Mixture) -> range:
    """Return the stretch outside which each string is the same as its counterpart."""
    columns = zip(zip(*first, strict=True), zip(*second, strict=True), strict=True)
    places = [at for at, (one, other) in enumerate(columns) if one != other]
    return range(places[0], places[-1] + 1)


def aligned(collision: Collision) -> Collision:
    """Order the second mixture so that it differs from the first in the shortest stretch."""
    first = collision.first
    orders = permutations(collision.second)
    return Collision(first, min(orders, key=lambda second: len(_differing(first, second))))


def _pictures(collision: Collision, kind: Property) -> list[Picture]:
    """Draw each side of a collision on the same axes, shading the stretch in which they differ."""
    sides = collision.first, collision.second
    n, count = len(sides[0][0]), len(sides[0])
    if kind in ("full", "prefix"):
        observed = readout(sides[0], "full" if kind == "full" else "prefix")
        pictures = [paths.mixture_picture(side, observed) for side in sides]
    else:
        levels = [height for side in sides for string in side for height in heights(string)]
        total = [int(digit) for digit in digit_sum(sides[0], mod2=kind == "mod2")]
        row = count if n <= paths.MOST_BEADS else 0
        shared = (
            digit_row("sum", total, row, style.TEXT),
            row_label("mod 2" if kind == "mod2" else "sum", row),
        )
        pictures = [
            paths.plane(
                n,
                levels,
                f"The strings {', '.join(map(style.short, side))} and their sum.",
                rows=row + 1,
            ).plus(*paths.paths(side), *paths.chains(side), *shared)
            for side in sides
        ]
    differing = _differing(*sides)
    shade = stripe("differing", differing.start, differing.stop, pictures[0])
    return [picture.over(shade) for picture in pictures]


def side_by_side(collision: Collision, kind: Property) -> list[Picture]:
    pictures = _pictures(collision, kind)
    return [
        picture.described(picture.canvas["alt"], title=title, key=())
        for picture, title in zip(pictures, ("One mixture", "The other"), strict=True)
    ]


def in_words(
    collision: Collision, kind: Property, names: Mapping[str, str] | None = None
) -> list[str]:
    """Say what `side_by_side` shows. Strings go by their bits, unless they are given `names`."""
    one, other = (
        listing(inked(names[string], style.colour(row)) for row, string in enumerate(side))
        if names
        else named(side)
        for side in (collision.first, collision.second)
    )
    alike = f"The two mixtures differ within the shaded stretch, yet have the same {READ_AS[kind]}."
    if kind == "full":
        alike += " Suffixes are dashed."
        if up_to_reversal(collision.first) == up_to_reversal(collision.second):
            alike += " One is the other reversed, which only trades prefixes for suffixes."
    return [f"One mixture is {one}.", f"The other is {other}.", alike]


def comparison(collision: Collision, kind: Property) -> Choice:
    """Return the way to the lab that explains a collision."""
    read = "full" if kind == "full" else "prefix"
    first, second = ", ".join(collision.first), ", ".join(collision.second)
    why = visit("confusable", view="compare", strings=first, other=second, kind=read)
    # Mixtures with one sum need not be confusable, and then no moves link them.
    return Choice("Compare them, move by move" if kind == read else "Compare their readouts", why)
