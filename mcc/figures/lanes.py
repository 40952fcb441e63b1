"""Lanes as bands. The dots keep their identity while their colours fall away and come back."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

from mcc.figures import paths, style
from mcc.lanes.code import LaneCode
from mcc.lanes.collisions import LaneCollision
from mcc.model.compositions import readout
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Layer, Picture, Spec

#: The codewords in their lanes; their prefixes in grey; the dots coloured by rank; paths again.
Stage = Literal["written", "mixed", "sorted", "read"]

_MOST_BEAD_ROWS = 2
_MOST_NAMED_LANES = 8
_DOT = 20


def _band(code: LaneCode, index: int, top: int) -> Spec:
    """A lane's highest path is the next one's lowest, so the bands tile with zigzag borders."""
    lane, lengths, ink = code.lanes[index], range(code.N + 1), style.colour(index)
    outline = [*map(lane.lowest, lengths), *(min(lane.highest(i), top) for i in lengths[::-1])]
    band = style.line([*lengths, *lengths[::-1]], outline, None, ink, width=0)
    return band | {"fill": "toself", "fillcolor": ink, "opacity": 0.2}


def _bands(
    code: LaneCode, words: Sequence[str], shown: Sequence[int], alt: str, rows: int = 0
) -> Picture:
    ceilings = [code.lanes[index].ceiling or code.lanes[index].floor + 2 for index in shown]
    top = max(*ceilings, *(max(heights(word)) for word in words))
    key = [
        marks.key(f"lane {index}", style.colour(index), shape="square", fill=0.3)
        for index in (shown if len(shown) <= _MOST_NAMED_LANES else (shown[0], shown[-1]))
    ]
    axes = paths.plane(code.N, [top], alt, rows=rows, key=key)
    # The top lane has no ceiling, so its band runs to the edge of the plot.
    edge = axes.canvas["y"]["range"][1]
    return Picture(axes.canvas | {"data": [_band(code, index, edge) for index in shown]})


def _dots(words: Sequence[str], coloured: bool, sweep: bool) -> list[Layer]:
    """Return a dot for each prefix. Coloured ones that share a point fan out, the lowest first."""
    levels = [heights(word) for word in words]
    if len(words) * len(words[0]) > paths.MOST_DOTS:
        return [
            marks.line(
                f"cloud{lane}",
                range(len(path)),
                path,
                style.colour(lane) if coloured else style.GREY,
                shape="dots",
                stroke=4,
            )
            for lane, path in enumerate(levels)
        ]
    lengths = range(1, len(words[0]) + 1)
    spots = [(lane, i, path[i]) for i in lengths for lane, path in enumerate(levels)]
    sharing = Counter((i, y) for _, i, y in spots)
    # Lanes that share a point are neighbours, so the lowest tells each its place among them.
    lowest = {(i, y): lane for lane, i, y in reversed(spots)}
    shares = [(lane - lowest[i, y], sharing[i, y]) for lane, i, y in spots]
    spread = min(8, 240 / len(lengths))
    return [
        marks.dots(
            "prefixes",
            (i for _, i, _ in spots),
            (y for _, _, y in spots),
            [style.colour(lane) for lane, _, _ in spots] if coloured else style.GREY,
            ids=[f"{lane}.{i}" for lane, i, _ in spots],
            size=[_DOT * 0.7 if coloured and n > 1 else _DOT for _, n in shares],
            fit=0.8,
            h=0.9,
            stroke=0,
            font=15,
            label=[str(n) * (not coloured and n > 1 and at == n - 1) for at, n in shares],
            dy=[round(coloured * spread * (n - 1 - 2 * at) / max(2, n - 1), 1) for at, n in shares],
            delay=[round(0.85 * i / len(lengths), 2) for _, i, _ in spots] if sweep else None,
        )
    ]


def lanes_picture(code: LaneCode, messages: Sequence[int], stage: Stage) -> Picture:
    """Draw one stage of mixing and decoding. All four have the same axes and bands."""
    words = code.encode_all(messages)
    has_beads = code.N <= paths.MOST_BEADS and len(words) <= _MOST_BEAD_ROWS
    alt = {
        "written": f"Paths of {code.N} bits, each inside its own band of heights.",
        "mixed": "The prefixes of those paths as grey dots, with no owner.",
        "sorted": "The dots of each length, coloured from the lowest up.",
        "read": "Each colour's dots joined into the path of one lane.",
    }[stage]
    axes = _bands(code, words, range(code.h), alt, len(words) * has_beads)
    dots = _dots(words, stage != "mixed", sweep=stage == "sorted")
    if stage in ("mixed", "sorted"):
        return axes.plus(*dots)
    # The rows stand as the lanes do, the highest on top.
    beads = [
        paths.beads(f"codeword{lane}", word, len(words) - 1 - lane, style.colour(lane))
        for lane, word in enumerate(words if has_beads else ())
    ]
    lines = [
        paths.path(f"path{lane}", word, style.colour(lane), stroke=3 if has_beads else 2)
        for lane, word in enumerate(words)
    ]
    return axes.plus(*lines, *dots, *beads)


def collision_pictures(code: LaneCode, collision: LaneCollision) -> list[Picture]:
    """Draw two pairs of words of one lane through the same dots, with a ring where they swap."""
    pictures = []
    for pair in collision.pair, collision.other:
        words = [code.encode(message, collision.lane) for message in pair]
        alt = f"The words of {pair[0]} and {pair[1]}, both in lane {collision.lane}."
        axes = _bands(code, words, [collision.lane], alt)
        band = axes.canvas["data"][0] | {"fillcolor": style.GREY, "opacity": 0.15}
        axes = Picture(axes.canvas | {"data": [band]})
        key = [marks.key(style.short(str(x), 9), style.colour(i)) for i, x in enumerate(pair)]
        meeting = collision.cut, heights(words[0])[collision.cut]
        pictures.append(
            axes.described(alt, key=key).plus(
                *paths.paths(words),
                *paths.readout_dots(readout(words, "prefix"), size=11, label=None),
                paths.rings("swap", [meeting], ["The tails swap here"]),
            )
        )
    return pictures
