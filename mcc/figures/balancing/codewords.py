"""The codewords that balancing leads to, and what they cost."""

from collections.abc import Sequence
from itertools import groupby

from mcc.codec.paper import PaperScheme
from mcc.figures import paths, style
from mcc.figures.balancing.blocks import stroke_for
from mcc.figures.chains import knife_marks
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

PARTS_KEY = [marks.key(style.PART_NAMES[part], ink) for part, ink in style.PART_COLOURS.items()]


def part_lines(codeword: str, parts: Sequence[str], stroke: float) -> list[Layer]:
    """Return a codeword's path, coloured by part."""
    path, layers = heights(codeword), []
    for number, (part, run) in enumerate(groupby(range(len(codeword)), parts.__getitem__)):
        steps = list(run)
        x = range(steps[0], steps[-1] + 2)
        ink = style.PART_COLOURS[part]
        layers.append(marks.line(f"part{number}", x, path[x.start : x.stop], ink, stroke=stroke))
    return layers


def parts_picture(
    codeword: str, parts: Sequence[str], most_beads: int = paths.MOST_BEADS
) -> Picture:
    """Draw a Dyck path coloured by part."""
    path, length = heights(codeword), len(codeword)
    layers = part_lines(codeword, parts, stroke_for(length))
    fits = length <= most_beads
    if fits:
        layers.append(
            paths.beads("codeword", codeword, 0, [style.PART_COLOURS[part] for part in parts])
        )
    alt = f"A path of {len(codeword)} bits that stays above zero until its end."
    key = [
        entry for entry, part in zip(PARTS_KEY, style.PART_COLOURS, strict=True) if part in parts
    ]
    axes = paths.plane(length, path, alt, rows=int(fits), key=key)
    return axes.plus(*layers)


def _columns(schemes: Sequence[PaperScheme], clicks: Sequence[Action], top: int) -> Layer:
    """Return an unseen column over each bar, so that a short one is as easy to hit."""
    return marks.boxes(
        "lengths",
        (each.block_bits for each in schemes),
        [top / 2] * len(schemes),
        2,
        style.CLEAR,
        h=top,
        fill=0,
        stroke=0,
        tip=[f"Blocks of {each.block_bits}: {each.N - each.n:,} extra bits" for each in schemes],
        action=list(clicks),
    )


def cheapest_marks(schemes: Sequence[PaperScheme]) -> Layer:
    """Return a star in the top of each of these lengths' bars."""
    sizes, tops = [each.block_bits for each in schemes], [each.N - each.n for each in schemes]
    return marks.texts("cheapest", sizes, tops, "★" * len(sizes), dy=14, font=22)


def cost_picture(
    schemes: Sequence[PaperScheme], chosen: PaperScheme, clicks: Sequence[Action] = ()
) -> Picture:
    """Draw the extra bits for each block length: those for flags, and those for swings.

    With `clicks`, a length is chosen by its bar and not by dragging a handle.
    """
    sizes, inks = [each.block_bits for each in schemes], (style.PINK, style.GOLD)
    flags = [each.bits_for_flags for each in schemes]
    swings = [each.N - each.n - each.bits_for_flags for each in schemes]
    opacity = [1 if size == chosen.block_bits else 0.35 for size in sizes]
    top = max(each.N - each.n for each in schemes)
    layers = [
        marks.boxes(
            "swings",
            sizes,
            (h / 2 for h in swings),
            1.6,
            inks[1],
            h=swings,
            opacity=opacity,
            stroke=0,
        ),
        marks.boxes(
            "flag bits",
            sizes,
            (s + f / 2 for s, f in zip(swings, flags, strict=True)),
            1.6,
            inks[0],
            h=flags,
            opacity=opacity,
            stroke=0,
        ),
        _columns(schemes, clicks, top)
        if clicks
        else knife_marks(chosen.block_bits, chosen.N - chosen.n + top / 14, 0)[1],
        marks.text(
            "extra",
            chosen.block_bits,
            chosen.N - chosen.n + top / 14,
            str(chosen.N - chosen.n),
            dy=0 if clicks else -32,
            font=24,
        ),
    ]
    key = [
        marks.key("for the flags", inks[0], shape="square"),
        marks.key("for the swings of the path", inks[1], shape="square"),
    ]
    x = style.whole_axis("block length", sizes[0], sizes[-1], 2, showgrid=False)
    x["dtick"] = 2 * -(-len(sizes) // 10)
    alt = (
        f"Blocks of {chosen.block_bits} bits cost {chosen.N - chosen.n} extra bits. Short and long "
        "ones cost most."
    )
    return marks.picture(
        layers, x, style.whole_axis("extra bits", 0, 1.25 * top, 0), alt, key=key, left=70
    )
