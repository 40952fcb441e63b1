"""Sampled paths, the exact distribution of peaks, and how the peaks grow with n."""

from collections.abc import Mapping, Sequence
from math import sqrt

import numpy as np

from mcc.balancing.inequalities import peak_of
from mcc.codec.wrapping import Scheme
from mcc.figures import paths, style
from mcc.player import marks
from mcc.player.marks import Layer, Picture

OWN, EXAMPLE = style.ORANGE, style.VIOLET

_CROWD_POINTS = 128
_CROWD_DRAWN = 60


def _thinned(length: int) -> list[int]:
    return sorted({round(at * length / _CROWD_POINTS) for at in range(_CROWD_POINTS + 1)})


def crowd_picture(walks: Sequence[Sequence[int]], scheme: Scheme, when: str) -> Picture:
    """Overlay many paths and the promised band. Only some are drawn, but the envelope is of all."""
    table, (low, high) = np.array(walks, dtype=np.int32), scheme.path_band
    length = table.shape[1] - 1
    kept = _thinned(length)
    layers = [
        marks.line(f"crowd{index}", kept, walk, style.BLUE, stroke=1.2, opacity=0.3)
        for index, walk in enumerate(table[:_CROWD_DRAWN, kept].tolist())
    ]
    for name, extreme, limit in (
        ("low", table.min(axis=0), low),
        ("high", table.max(axis=0), high),
    ):
        layers += [
            marks.line(name, range(length + 1), extreme.tolist(), style.TEXT, stroke=1.5),
            marks.line(
                f"{name} limit", [0, length], [limit] * 2, style.GREEN, dash="dash", stroke=3
            ),
        ]
    alt = f"The paths of {len(walks)} random strings {when} balancing, with the promised band."
    key = [
        marks.key("random", style.BLUE),
        marks.key("their extremes", style.TEXT),
        marks.key("bound", style.GREEN, dash="dash"),
    ]
    levels = int(table.min()), int(table.max()), low, high
    axes = paths.plane(length, levels, alt, key=key)
    return axes.with_axis("y", style.axis_title("height")).plus(*layers)


def one_path(name: str, path: Sequence[int], ink: str, dy: float) -> list[Layer]:
    """Return a path to lay over the crowd, thinned like it, with a dot on its peak."""
    peak = peak_of(path)
    kept = sorted({*_thinned(len(path) - 1), peak.bit})
    return [
        marks.line(name, kept, (path[bit] for bit in kept), ink, stroke=3, dy=dy),
        marks.dots(f"{name} peak", [peak.bit], [peak.height], ink, size=13, dy=dy),
    ]


class Distribution:
    """The share of all inputs that has each peak. A dot on the axis says that a peak occurs."""

    def __init__(self, counts: Mapping[int, int], bound: int, own: int | None) -> None:
        total = sum(counts.values())
        self._shares = {peak: 100 * count / total for peak, count in counts.items()}
        shares, self._top = list(self._shares.values()), max(self._shares.values())
        top, last = self._top, max(bound, *counts)
        # Where the two names would meet, the bound's goes above.
        above = 1.27 if own is not None and bound - own < last / 3 else 1.14
        layers = [
            marks.boxes(
                "shares", counts, (s / 2 for s in shares), 0.8, style.BLUE, h=shares, stroke=0
            ),
            marks.dots("occurs", counts, [0] * len(counts), style.BLUE, size=7, fit=0.7, stroke=0),
            marks.line("bound", [bound] * 2, [0, 1.07 * top], style.GREEN, dash="dash", stroke=3),
            marks.text("bound name", bound, above * top, f"bound {bound}", style.GREEN),
        ]
        if own is not None:
            layers += [
                marks.line("own", [own] * 2, [0, 1.07 * top], OWN, stroke=3),
                marks.text("own name", own, 1.14 * top, f"yours {own}", OWN),
            ]
        x = style.whole_axis("peak", min(counts), last, max(0.7, last / 30), showgrid=False)
        y = style.axis("% of all inputs", range=[-0.16 * top, 1.38 * top])
        alt = f"The share of all inputs with each peak, from {min(counts)} to {max(counts)}."
        self._picture = marks.picture(layers, x, y, alt)

    def at(self, peak: int) -> Picture:
        handle = marks.dots(
            "chosen", [peak], [-0.09 * self._top], EXAMPLE, size=26, label="↔", font=19
        )
        return self._picture.plus(handle)


def growth_picture(
    lengths: Sequence[int], medians: Sequence[int], worst: Sequence[int], n: int
) -> Picture:
    """Plot the median and the worst peak against the length, beside 3√n/2. `n` is named."""
    longest = max(lengths)
    curve = [longest * (step / 64) ** 2 for step in range(65)]
    bound = [round(1.5 * sqrt(x), 2) for x in curve]
    layers = [marks.line("curve", curve, bound, style.GREEN, dash="dash", stroke=3)]
    key = []
    for name, peaks, ink, shape, dy in (
        ("worst", worst, EXAMPLE, "diamond", -26),
        ("median", medians, style.BLUE, "circle", 26),
    ):
        tips = [f"n = {x:,}: {name} {peak}" for x, peak in zip(lengths, peaks, strict=True)]
        sizes = [20 if x == n else 11 for x in lengths]
        own = peaks[lengths.index(n)]
        layers += [
            marks.dots(name, lengths, peaks, ink, shape=shape, size=sizes, tip=tips),
            marks.text(f"{name} here", n, own, str(own), ink, dy=dy, font=22),
        ]
        key.append(marks.key(f"{name} peak", ink, shape=shape))
    top = max(*worst, bound[-1])
    return marks.picture(
        layers,
        style.whole_axis("length n", 0, longest, longest / 40),
        style.whole_axis("peak", 0, top, top / 8),
        "The median and the worst peak of all inputs against their length, beside 3√n/2.",
        key=[*key, marks.key("3√n/2", style.GREEN, dash="dash")],
    )
