"""The decoder's stages. Each digit keeps its identity, from the dots to the power sums."""

from collections.abc import Sequence
from itertools import accumulate, groupby

from mcc.codec.algebra import Decoding, split_prefixes
from mcc.codec.encoder import Encoder
from mcc.codec.tables import polynomial_values
from mcc.errors import plural
from mcc.figures import paths, style, tables
from mcc.figures.balancing import PARTS_KEY
from mcc.figures.sums import digit_row, row_label
from mcc.formats.notation import name_of
from mcc.model.compositions import Composition, Readout
from mcc.model.paths import heights
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Layer, Picture

MOST_TRIED_BITS = 9
_PEEL = 60
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def is_suffix(fragment: Composition) -> bool:
    return fragment[0] > fragment[1]


def _plane(observed: Readout, alt: str, rows: int = 1) -> Picture:
    """Return axes with room below for the suffixes to peel away into."""
    levels = paths.place(observed.counts)[1]
    room = min(levels) - max(1, max(levels) // 4)
    return paths.plane(observed.length, [room, *levels], alt, rows=rows)


def unsplit_picture(observed: Readout) -> Picture:
    alt = f"The {observed.size} fragments of a readout, as dots by length and height."
    dots = paths.readout_dots(observed)
    return _plane(observed, alt).plus(*dots, *paths.dot_names(observed))


def split_picture(observed: Readout) -> Picture:
    """Draw the prefixes in place. The suffixes peel away downwards, and leave their outlines."""
    fragments, n = [fragment for fragment, _ in observed.items()], observed.length
    prefixes = split_prefixes(observed)
    kept = [prefixes.counts.get(fragment, 0) for fragment in fragments]
    dots = paths.readout_dots(
        observed,
        lambda fragment: style.SUFFIX if is_suffix(fragment) else style.PREFIX,
        dy=[_PEEL * is_suffix(fragment) for fragment in fragments],
        opacity=[int(not is_suffix(fragment)) for fragment in fragments],
        label=[str(count) * (count > 1) for count in kept],
        tip=[None if is_suffix(fragment) else name_of(fragment) for fragment in fragments],
        delay=[round(0.8 * sum(fragment) / n, 2) for fragment in fragments],
    )
    picture = _plane(observed, "Every prefix lies above zero, and every suffix below it.")
    names = [
        marks.text("prefixes", n / 2, 0, "↑ prefixes", style.PREFIX, dy=-18, font=22),
        marks.text("suffixes", n / 2, 0, "↓ suffixes", style.SUFFIX, dy=20, font=22),
    ]
    suffixes = list(filter(is_suffix, fragments)) if len(fragments) <= paths.MOST_DOTS else []
    outlines = paths.fragment_dots("outlines", suffixes, style.SUFFIX, fill=0, stroke=1.5)
    return picture.plus(outlines, *dots, *names, *paths.dot_names(prefixes))


def codewords_picture(
    code: Encoder, messages: Sequence[int], over: Readout | None = None
) -> Picture:
    """Draw the messages' codewords, alone or through the dots of a readout."""
    words = [code.encode(message) for message in messages]
    rows = len(words) if code.N <= paths.MOST_BEADS else 0
    inks = [style.PART_COLOURS[part] for part in code.wrapping.parts]
    key = [marks.key(str(message), style.colour(index)) for index, message in enumerate(messages)]
    alt = f"The codewords of {', '.join(map(str, messages))}, as Dyck paths of {code.N} bits."
    if over:
        suffixes = marks.key("their suffixes", style.GREY, dash="dash")
        axes = _plane(over, alt).described(alt, key=[*key, suffixes])
        # Pale and under the paths, whose colours the dots would hide where they are dense.
        dots = paths.readout_dots(over, size=14, fit=1, h=2, label=None, opacity=0.45)
        return axes.plus(*dots, *paths.paths(words, "full"))
    beads = [
        paths.beads(f"codeword{row}", word, row, inks) for row, word in enumerate(words[:rows])
    ]
    names = [
        row_label(str(x), row, style.colour(row)) | {"id": f"label{row}"}
        for row, x in enumerate(messages[:rows])
        if x < 10**4
    ]
    axes = paths.plane(
        code.N,
        [max(heights(word)) for word in words],
        alt,
        rows=rows or 1,
        key=[*key, *PARTS_KEY],
    )
    return axes.plus(*paths.paths(words), *(beads or [_parts_band(code.wrapping.parts)]), *names)


def _parts_band(parts: Sequence[str]) -> Layer:
    """Colour each stretch of a codeword that is too long for beads."""
    names, sizes = zip(*((part, len(list(run))) for part, run in groupby(parts)), strict=True)
    middles = (end - size / 2 for end, size in zip(accumulate(sizes), sizes, strict=True))
    inks = [style.PART_COLOURS[part] for part in names]
    tips = [
        f"{style.PART_NAMES[part]}: {plural(size, 'bit')}"
        for part, size in zip(names, sizes, strict=True)
    ]
    look: marks.Look = {"band": True, "h": 0.6, "stroke": 0, "tip": tips}
    return marks.boxes("parts", middles, [0] * len(sizes), list(sizes), inks, **look)


def sum_picture(code: Encoder, decoding: Decoding) -> Picture:
    inks = [style.PART_COLOURS[part] for part in code.wrapping.parts]
    alt = "The sum of the codewords, digit by digit, above the prefixes that it is read from."
    rise = [round(at / code.N, 2) for at in range(code.N)]
    digits = digit_row("sum", decoding.real_sum, 0, inks, from_y=0, delay=rise)
    dots = paths.readout_dots(decoding.prefixes, lambda _: style.PREFIX)
    return (
        _plane(decoding.readout, alt)
        .described(alt, key=PARTS_KEY)
        .plus(*dots, digits, row_label("sum", 0))
    )


def _cells(
    positions: Sequence[int], spots: Sequence[tuple[float, float]], bits: str, inks: list[str]
) -> Layer:
    return marks.boxes(
        "sum",
        (x for x, _ in spots),
        (y for _, y in spots),
        0.88,
        inks,
        ids=list(map(str, positions)),
        h=0.84,
        label=list(bits),
        fill=[0.3 if bit == "1" else 0.04 for bit in bits],
        stroke=1.5 if len(bits) < 300 else 0.4,
        font=34,
    )


def blocks_picture(code: Encoder, decoding: Decoding, unflipped: bool) -> Picture:
    """Draw the sum mod 2 with a row for each block, behind its flag."""
    layout, taken = code.wrapping, decoding.unwrapped
    positions = [at for span in layout.payload_spans for at in range(span.start, span.stop)]
    spots = [
        (index % layout.block_bits + 1.6, -(index // layout.block_bits)) for index in range(code.n)
    ]
    inks = [style.BLUE if unflipped and taken.flags[-y] == "1" else style.GREEN for _, y in spots]
    flags = _cells(
        [layout.flag_position(block) for block in range(layout.t)],
        [(0, -block) for block in range(layout.t)],
        taken.flags,
        [style.PINK] * layout.t,
    )
    bits = taken.source if unflipped else taken.payload
    titles = [
        marks.text("flags title", 0, 0, "flags", style.PINK, band=True, font=22),
        marks.text(
            "blocks title",
            1.1 + layout.block_bits / 2,
            0,
            "blocks, flipped back" if unflipped else "blocks",
            style.GREEN,
            band=True,
            font=22,
        ),
    ]
    alt = f"The flags {style.short(taken.flags)} beside the blocks {style.short(bits)}."
    side = layout.block_bits / 6
    return marks.sheet(
        [flags, _cells(positions, spots, bits, inks), *titles],
        (-0.6 - side, layout.block_bits + 1.2 + side),
        (0.5 - layout.t, 0.5),
        alt,
        rows=1,
    )


def power_sum_name(index: int) -> str:
    return "S" + str(2 * index + 1).translate(_SUBSCRIPTS)


def syndrome_picture(code: Encoder, decoding: Decoding) -> Picture:
    """Draw the same digits again, with a row for each power."""
    positions = [at for span in code.wrapping.payload_spans for at in range(span.start, span.stop)]
    spots = [(index % code.m, -1.5 * (index // code.m)) for index in range(code.n)]
    inks = [(style.GREEN, style.VIOLET)[index // code.m % 2] for index in range(code.n)]
    names = [f"{power_sum_name(row)} = {value}" for row, value in enumerate(decoding.power_sums)]
    rows = [0.7 - 1.5 * row for row in range(code.h)]
    captions = marks.texts(
        "power sums",
        [-0.44] * code.h,
        rows,
        names,
        inks[:: code.m],
        anchor="start",
        font=min(28, 170 / code.h),
        fit=code.m,
    )
    cells = _cells(positions, spots, decoding.unwrapped.source, inks)
    alt = f"The sum cut into rows of {code.m} bits: {', '.join(names)}."
    return marks.sheet(
        [cells, captions], (-0.6, code.m - 0.4), (min(-2.6, rows[-1] - 1.3), 1.2), alt
    )


def locator_picture(code: Encoder, decoding: Decoding, tried: int | None = None) -> Picture:
    """Draw the locator at every x or, in a large field, at the roots and their neighbours."""
    if code.m <= MOST_TRIED_BITS:
        points = range(2**code.m)
        return tables.tries_picture(
            points, polynomial_values(decoding.locator, points, code.m), code.m, tried
        )
    reach = (-1, 0, 1) if len(decoding.roots) <= 4 else (0,)
    near = sorted({1, *((root + step) % 2**code.m for root in decoding.roots for step in reach)})
    return tables.trial_rows(
        dict(zip(near, polynomial_values(decoding.locator, near, code.m), strict=True))
    )


def funnel_picture(mixtures: Sequence[Mixture], kept: Sequence[int]) -> Picture:
    """Draw mixtures as tiles. The `kept` ones grow to fill the room, and the others drop out."""
    columns = max(1, round(len(kept) ** 0.5))
    rows, n = -(-len(kept) // columns), len(mixtures[0][0])
    levels = [height for index in kept for string in mixtures[index] for height in heights(string)]
    low, span = min(levels), max(levels) - min(levels)
    layers = []
    for spot, index in enumerate(kept):
        left, middle = spot % columns, -(spot // columns)
        layers.append(
            marks.boxes(
                f"tile{index}",
                [left + 0.5],
                [middle],
                0.96,
                style.GREY,
                h=0.94,
                fill=0.06,
                stroke=0.8,
            )
        )
        layers.append(
            marks.line(
                f"zero{index}",
                [left + 0.05, left + 0.95],
                [middle - 0.42 - 0.84 * low / span] * 2,
                style.GREY,
                stroke=1,
            )
        )
        x = [round(left + 0.05 + 0.9 * at / n, 3) for at in range(n + 1)]
        for owner, string in enumerate(mixtures[index]):
            y = (
                round(middle - 0.42 + 0.84 * (height - low) / span, 3) for height in heights(string)
            )
            layers.append(
                marks.line(
                    f"tile{index}.{owner}",
                    x,
                    y,
                    style.colour(owner),
                    stroke=2 + 3 / columns,
                    dy=2 * owner,
                )
            )
    return marks.sheet(
        layers,
        (0, columns),
        (0.5 - rows, 0.5),
        f"The paths of {len(kept)} mixtures with one readout.",
    )
