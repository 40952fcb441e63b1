"""The prefixes and the suffixes of a string as two paths, and Dyck paths, which keep them apart."""

from collections.abc import Sequence

from mcc.figures import paths, style
from mcc.formats.notation import name_of
from mcc.model.compositions import Composition, prefix_compositions
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

SIDES_KEY = (
    marks.key("prefixes", style.PREFIX),
    marks.key("suffixes", style.SUFFIX, dash="dash"),
)


def side_layers(string: str, backwards: bool, count: int | None = None) -> list[Layer]:
    """Return the path of the prefixes or the suffixes, with a dot on each, up to a length."""
    bits, name = (string[::-1], "suffix") if backwards else (string, "prefix")
    ink, fragments = style.SUFFIX if backwards else style.PREFIX, prefix_compositions(bits)
    pieces = [string[-size:] if backwards else string[:size] for size in range(1, len(bits) + 1)]
    line = paths.path(f"{name} path", bits, ink, dash="dash" if backwards else None, stroke=4.5)
    dots = marks.dots(
        f"{name} dots",
        *paths.place(fragments),
        ink,
        size=17 if backwards else 24,
        fit=0.55 if backwards else 0.8,
        shape="diamond" if backwards else "circle",
        stroke=0,
        tip=[
            f"The {name} {style.short(piece)} is {name_of(fragment)}"
            for piece, fragment in zip(pieces, fragments, strict=True)
        ],
        link=[f"{name}:{sum(fragment)} {paths.link_of(fragment)}" for fragment in fragments],
    )
    return (
        [line, dots] if count is None else [marks.first(line, count + 1), marks.first(dots, count)]
    )


def string_beads(
    string: str, row: int = 0, cut: int | None = None, flips: Sequence[Action] | None = None
) -> list[Layer]:
    """Return a chain whose beads light up with their fragment. `flips` makes them buttons."""
    n = len(string)
    if n > paths.MOST_BEADS and not flips:
        return []
    in_prefix = [cut is None or at < cut for at in range(n)]
    inks = [
        style.BLUE if cut is None else style.PREFIX if own else style.SUFFIX for own in in_prefix
    ]
    links = [
        f"prefix:{at + 1}+" if own else f"suffix:{n - at}+" for at, own in enumerate(in_prefix)
    ]
    tips = [f"Flip bit {at + 1}" if flips else f"Bit {at + 1}" for at in range(n)]
    return [
        paths.bond(n, row),
        paths.beads(
            "string", string, row, inks, link=links, tip=tips, action=list(flips or ()) or None
        ),
    ]


def sides_picture(string: str, reach: int = 0, *, suffixes: bool = True) -> Picture:
    """Draw both paths of a string, on axes that reach at least this far up and down."""
    levels = [-reach, reach, *heights(string), *heights(string[::-1])]
    key = SIDES_KEY if suffixes else SIDES_KEY[:1]
    sides = " and the ".join(entry["name"] for entry in key)
    alt = f"The {sides} of {style.short(string)}, by length and height."
    axes = paths.plane(len(string), levels, alt, rows=1, key=key)
    return axes.plus(*side_layers(string, False), *(side_layers(string, True) if suffixes else ()))


def turning_path(string: str, degrees: int) -> Layer:
    """Return a copy of the prefix path, turned about its middle."""
    pivot = (len(string) / 2, heights(string)[-1] / 2)
    return paths.path(
        "turning", string, style.GOLD, turn=degrees, pivot=pivot, stroke=12, opacity=0.45
    )


def doubt_rings(doubtful: Sequence[Composition]) -> Layer:
    return paths.fault_rings(doubtful, "doubt")


def gallery_picture(strings: Sequence[str], actions: Sequence[Action]) -> Picture:
    """Draw Dyck paths of one length as tiles that can be clicked."""
    n, columns = len(strings[0]), max(1, round((1.2 * len(strings)) ** 0.5))
    spots = [(index % columns, -(index // columns)) for index in range(len(strings))]
    x, y = zip(*spots, strict=True)
    tiles = marks.boxes(
        "tiles",
        x,
        y,
        0.94,
        style.GREY,
        h=0.92,
        fill=0.08,
        stroke=1,
        tip=list(strings),
        action=list(actions),
    )
    lines = [
        marks.line(
            f"tile{index}",
            (round(left + 0.8 * (at / n - 0.5), 3) for at in range(n + 1)),
            (round(base - 0.34 + 1.4 * height / n, 3) for height in heights(string)),
            style.BLUE,
            stroke=3,
        )
        for index, (string, (left, base)) in enumerate(zip(strings, spots, strict=True))
    ]
    alt = f"All {len(strings)} Dyck paths of length {n}."
    return marks.sheet([tiles, *lines], (-0.5, columns - 0.5), (y[-1] - 0.5, 0.5), alt)
