"""Two messages on their way through the code, drawn large enough for a phone."""

from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise

from mcc.codec.algebra import Decoding
from mcc.codec.code import Code
from mcc.codec.wrapping import Part, Scheme
from mcc.figures import paths, style
from mcc.figures.algebra import POWERS
from mcc.figures.plan import bit_cells
from mcc.figures.sums import digit_row, row_label
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Layer, Picture, Spec


def strings_picture(code: Code, messages: Sequence[int]) -> Picture:
    """Draw each message's bits, followed by those of its cube."""
    m, layers = code.m, []
    x = [at + 0.5 + 0.5 * (at >= m) for at in range(2 * m)]
    for row, message in enumerate(messages):
        bits, ink = code.bh_string(message), style.colour(row)
        names = str(message), f"{message}³ = {int(bits[m:], 2)}"
        layers += [
            bit_cells(f"string{row}", bits, x, -3 * row, [ink] * m + [POWERS] * m),
            marks.texts(
                f"names{row}", (m / 2, 1.5 * m + 0.5), [0.9 - 3 * row] * 2, names, [ink, POWERS]
            )
            | {"font": 34},
        ]
    alt = f"The B₂ strings {' and '.join(map(code.bh_string, messages))}."
    return marks.sheet(layers, (-0.1, 2 * m + 0.6), (1.7 - 3 * len(messages), 1.9), alt)


def _sizes(scheme: Scheme) -> dict[Part, int]:
    return {part: len(list(run)) for part, run in groupby(scheme.parts)}


def _parts(scheme: Scheme, row: int) -> tuple[Layer, list[Spec]]:
    """Return a box over each part of a codeword, with its length, and the key to their colours."""
    sizes = _sizes(scheme)
    boxes = marks.boxes(
        "parts",
        ((start + stop) / 2 for start, stop in pairwise([0, *accumulate(sizes.values())])),
        [row] * len(sizes),
        list(sizes.values()),
        [style.PART_COLOURS[part] for part in sizes],
        band=True,
        h=0.85,
        fill=0.2,
        label=list(map(str, sizes.values())),
        font=24,
    )
    return boxes, [marks.key(style.PART_NAMES[part], style.PART_COLOURS[part]) for part in sizes]


def codewords_picture(code: Code, messages: Sequence[int]) -> Picture:
    words = [code.encode(message) for message in messages]
    alt = f"The codewords of {' and '.join(map(str, messages))}, as Dyck paths."
    levels = (max(heights(word)) for word in words)
    parts, key = _parts(code.wrapping, len(words))
    axes = paths.plane(code.N, levels, alt, rows=len(words) + 1, key=key).plus(parts)
    for row, (message, word) in enumerate(zip(messages, words, strict=True)):
        ink = style.colour(row)
        axes = axes.plus(
            paths.beads(f"word{row}", word, row, ink, label=None), row_label(str(message), row, ink)
        )
    return axes.plus(*paths.paths(words))


def worst_case_picture(word: str, scheme: Scheme) -> Picture:
    """Draw a codeword part by part, between the lowest and the highest that any could go."""
    sizes, (parts, key) = _sizes(scheme), _parts(scheme, 0)
    lead, flags, blocks, end = cuts = list(accumulate(sizes.values()))
    stray, levels = scheme.path_band[1], heights(word)
    inks = [style.PART_COLOURS[part] for part in sizes]
    low, high = (
        [lead, lead + sign * scheme.t, *[lead + sign * (scheme.t + stray)] * 2] for sign in (-1, 1)
    )
    corners = lead, flags, flags + stray, blocks
    spans = list(pairwise([0, *cuts]))
    layers = [
        marks.line("lowest", corners, low, style.GREY, dash="dot", stroke=2.5),
        marks.line("highest", (*corners, end), (*high, 0), style.GREY, dash="dot", stroke=2.5),
        marks.texts(
            "worst",
            [(corners[2] + blocks) / 2] * 2,
            (low[-1], high[-1]),
            (f"lowest: {low[-1]}", f"highest: {high[-1]}"),
            dx=[22, 0],
            dy=-16,
            font=22,
        ),
        parts,
        *(
            marks.line(part, range(start, stop + 1), levels[start : stop + 1], ink, stroke=5)
            for part, (start, stop), ink in zip(sizes, spans, inks, strict=True)
        ),
    ]
    alt = f"The codeword {word}, between the heights {low[-1]} and {high[-1]}."
    return paths.plane(end, [high[-1] + 1], alt, rows=1, key=key).plus(*layers)


def sum_picture(code: Code, found: Decoding) -> Picture:
    """Draw the sum with a row for each part, above the prefixes that it is read from."""
    runs = _sizes(code.wrapping).items()
    pitch = code.N / max(size for _, size in runs)
    digits = digit_row(
        "sum",
        found.real_sum,
        0,
        [style.PART_COLOURS[part] for part in code.wrapping.parts],
        from_x=list(range(1, code.N + 1)),
        from_y=0,
        delay=[round(at / code.N, 2) for at in range(code.N)],
    ) | {
        "x": [round(pitch * (at + 0.5), 2) for _, size in runs for at in range(size)],
        "y": [row for row, (_, size) in enumerate(runs) for _ in range(size)],
        "w": 0.9 * pitch,
    }
    names = (
        row_label(style.PART_NAMES[part], row, style.PART_COLOURS[part])
        for row, (part, _) in enumerate(runs)
    )
    alt = f"The sum {''.join(map(str, found.real_sum))}, above the prefixes that it is read from."
    return paths.plane_for(found.prefixes, alt, rows=len(runs), left=84).plus(
        *paths.readout_dots(found.prefixes, lambda _: style.PREFIX), digits, *names
    )
