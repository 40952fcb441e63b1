"""Lanes as bands. The dots keep their identity while their colours fall away and come back."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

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
        marks.key(
            f"lane {index}{', no ceiling' * (index == code.h - 1)}",
            style.colour(index),
            shape="square",
            fill=0.3,
        )
        for index in (shown if len(shown) <= _MOST_NAMED_LANES else (shown[0], shown[-1]))
    ]
    axes = paths.plane(code.N, [top], alt, rows=rows, key=key)
    # The top lane has no ceiling, so its band runs to the edge of the plot.
    edge = axes.canvas["y"]["range"][1]
    return Picture(axes.canvas | {"data": [_band(code, index, edge) for index in shown]})


class _Visit(NamedTuple):
    lane: int
    length: int
    height: int
    #: How many paths visit this point, and how many of them are in lower lanes.
    paths: int
    below: int

    def shift(self, N: int) -> float:
        """Fan out the visits to one point by a few pixels, the lowest lane lowest."""
        place = (self.paths - 1 - 2 * self.below) / max(2, self.paths - 1)
        return round(min(8, 240 / N) * place, 1)


def _visits(words: Sequence[str]) -> list[list[_Visit]]:
    """Return each path's visits. Lanes that share a point are neighbours."""
    levels = list(zip(*map(heights, words), strict=True))
    return [
        [
            _Visit(lane, length, y, levels[length].count(y), lane - levels[length].index(y))
            for length, y in enumerate(heights(word))
        ]
        for lane, word in enumerate(words)
    ]


def _dots(visits: list[list[_Visit]], coloured: bool, sweep: bool) -> list[Layer]:
    """Return a dot for each prefix. Grey ones that share a point lie under their number."""
    N = len(visits[0]) - 1
    if len(visits) * N > paths.MOST_DOTS:
        return [
            marks.line(
                f"cloud{lane}",
                range(N + 1),
                (visit.height for visit in path),
                style.colour(lane) if coloured else style.GREY,
                shape="dots",
                stroke=4,
            )
            for lane, path in enumerate(visits)
        ]
    dots = [visit for path in visits for visit in path[1:]]
    return [
        marks.dots(
            "prefixes",
            (dot.length for dot in dots),
            (dot.height for dot in dots),
            [style.colour(dot.lane) for dot in dots] if coloured else style.GREY,
            ids=[f"{dot.lane}.{dot.length}" for dot in dots],
            size=[_DOT * 0.7 if coloured and dot.paths > 1 else _DOT for dot in dots],
            fit=0.8,
            h=0.9,
            stroke=0,
            font=15,
            label=[
                str(dot.paths) * (not coloured and dot.paths - 1 == dot.below > 0) for dot in dots
            ],
            dy=[dot.shift(N) if coloured else 0 for dot in dots],
            delay=[round(0.85 * dot.length / N, 2) for dot in dots] if sweep else None,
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
    visits = _visits(words)
    dots = _dots(visits, stage != "mixed", sweep=stage == "sorted")
    if stage in ("mixed", "sorted"):
        return axes.plus(*dots)
    # The rows stand as the lanes do, the highest on top.
    beads = [
        paths.beads(f"codeword{lane}", word, len(words) - 1 - lane, style.colour(lane))
        for lane, word in enumerate(words if has_beads else ())
    ]
    lines = [
        paths.path(
            f"path{lane}",
            word,
            style.colour(lane),
            stroke=3 if has_beads else 2,
            dy=[visit.shift(code.N) for visit in visits[lane]],
        )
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
