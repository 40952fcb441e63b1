"""The balancing procedure, the codewords that it leads to, and what they cost."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.figures import paths, style
from mcc.figures.chains import knife_marks
from mcc.figures.sums import question_mark, row_label, stripe
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Layer, Picture

PARTS_KEY = [marks.key(style.PART_NAMES[part], ink) for part, ink in style.PART_COLOURS.items()]

_CROWD_POINTS = 128
_CROWD_DRAWN = 80


def _path(scheme: Scheme, bits: str) -> list[int]:
    return [height + scheme.start_height for height in heights(bits)]


class BalancingPictures:
    """A string with its first blocks balanced, and the rest still hanging on as they were."""

    def __init__(self, wrapped: Wrapped, scheme: Scheme) -> None:
        self._wrapped, self._scheme = wrapped, scheme
        self._size, self._length = len(wrapped.steps[0].block), len(wrapped.balanced)
        stages = (self._bits(done) for done in range(scheme.t + 1))
        levels = [
            *scheme.path_band,
            *(f(_path(scheme, bits)) for bits in stages for f in (min, max)),
        ]
        low, high = scheme.path_band
        band = f"band: {low} to {high}".replace("-", "−")
        key = [
            marks.key("before", style.GREY, dash="dot"),
            marks.key(band, style.GREEN, shape="square", fill=0.2),
        ]
        rows = 2 if self._length <= paths.MOST_BEADS else 1
        self._axes = paths.plane(self._length, levels, "", rows=rows, key=key)
        if scheme.t <= 12:
            self._axes = self._axes.with_axis("x", {"dtick": self._size, "showgrid": True})
        middle = [self._length / 2], [(low + high) / 2]
        self._axes = self._axes.plus(
            marks.boxes(
                "band", *middle, self._length, style.GREEN, h=high - low, fill=0.09, stroke=0
            ),
            self._line("before", wrapped.unbalanced, style.GREY) | {"dash": "dot", "stroke": 2.5},
            row_label("flags", 0, style.PINK),
        )
        self._middles = [
            (start + min(start + self._size, self._length)) / 2
            for start in range(0, self._length, self._size)
        ]
        self._flags = marks.boxes(
            "flags",
            self._middles,
            [0] * scheme.t,
            0.5 * self._size,
            style.PINK,
            h=0.8,
            band=True,
            label=list(wrapped.flags),
            fill=[float(flag) for flag in wrapped.flags],
            stroke=1.5,
        )

    def _bits(self, done: int) -> str:
        cut = done * self._size
        return self._wrapped.balanced[:cut] + self._wrapped.unbalanced[cut:]

    def _line(self, name: str, bits: str, ink: str) -> Layer:
        return marks.line(
            name,
            range(len(bits) + 1),
            _path(self._scheme, bits),
            ink,
            stroke=5 if len(bits) < 200 else 3,
        )

    def after(self, done: int) -> Picture:
        bits, cut = self._bits(done), done * self._size
        picture = self._axes.described(
            f"The path after balancing {done} of {self._scheme.t} blocks."
        )
        layers = [
            self._line("waiting", bits, style.GREY),
            self._line("in turn", bits[: cut + self._size], style.GOLD),
            self._line("path0", bits[:cut], style.BLUE) | {"delay": 0.8},
            marks.first(self._flags, done),
        ]
        if done < self._scheme.t:
            mark = question_mark(self._middles[done], 0) | {"w": 0.5 * self._size, "h": 0.8}
            layers = [
                stripe("block", cut, min(cut + self._size, self._length), picture),
                *layers,
                mark,
            ]
        if self._length <= paths.MOST_BEADS:
            inks = [
                style.BLUE if at < cut else style.GOLD if at < cut + self._size else style.GREY
                for at in range(len(bits))
            ]
            layers.append(paths.beads("string", bits, 1, inks))
        return picture.plus(*layers)


def parts_picture(
    codeword: str, parts: Sequence[str], beside: str = "", title: str = ""
) -> Picture:
    """Draw a Dyck path coloured by part, on axes that also hold the one `beside` it."""
    path, longest = heights(codeword), max(len(codeword), len(beside))
    layers = []
    for number, (part, run) in enumerate(groupby(range(len(codeword)), parts.__getitem__)):
        steps = list(run)
        x = range(steps[0], steps[-1] + 2)
        layers.append(
            marks.line(
                f"part{number}", x, path[x.start : x.stop], style.PART_COLOURS[part], stroke=5
            )
        )
    fits = longest <= paths.MOST_BEADS
    if fits:
        layers.append(
            paths.beads("codeword", codeword, 0, [style.PART_COLOURS[part] for part in parts])
        )
    alt = f"A path of {len(codeword)} bits that stays above zero until its end."
    key = [
        entry for entry, part in zip(PARTS_KEY, style.PART_COLOURS, strict=True) if part in parts
    ]
    axes = paths.plane(longest, path + heights(beside), alt, rows=int(fits), key=key, title=title)
    return axes.plus(*layers)


def cost_picture(schemes: Sequence[PaperScheme], chosen: PaperScheme) -> Picture:
    """Draw the extra bits for each block length: those for flags, and those for swings."""
    sizes, inks = [each.block_bits for each in schemes], (style.PINK, style.GOLD)
    flags = [each.bits_for_flags for each in schemes]
    swings = [each.N - each.n - each.bits_for_flags for each in schemes]
    opacity = [1 if each is chosen else 0.35 for each in schemes]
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
        knife_marks(chosen.block_bits, chosen.N - chosen.n + top / 14, 0)[1],
        marks.text(
            "extra",
            chosen.block_bits,
            chosen.N - chosen.n + top / 14,
            str(chosen.N - chosen.n),
            dy=-32,
            font=24,
        ),
    ]
    key = [
        marks.key("for the flags", inks[0], shape="square"),
        marks.key("for the swings of the path", inks[1], shape="square"),
    ]
    x = style.whole_axis("block length", sizes[0], sizes[-1], 2, showgrid=False)
    alt = (
        f"Blocks of {chosen.block_bits} bits cost {chosen.N - chosen.n} extra bits. Short and long "
        "ones cost most."
    )
    return marks.picture(
        layers, x, style.whole_axis("extra bits", 0, 1.25 * top, 0), alt, key=key, left=70
    )


def crowd_pictures(samples: Sequence[Wrapped], scheme: Scheme) -> list[Picture]:
    """Overlay many inputs, before and after. Only some are drawn, but the envelope is of all."""
    stages = [
        np.array([_path(scheme, bits) for bits in strings], dtype=np.int32)
        for strings in ([s.unbalanced for s in samples], [s.balanced for s in samples])
    ]
    length = stages[0].shape[1] - 1
    kept = np.unique(np.linspace(0, length, _CROWD_POINTS + 1).round().astype(int)).tolist()
    (low, high), ends = scheme.path_band, [0, length]
    pictures = []
    for walks, when in zip(stages, ("before", "after"), strict=True):
        layers = [
            marks.line(f"crowd{index}", kept, walk, style.BLUE, stroke=1.2, opacity=0.22)
            for index, walk in enumerate(walks[:_CROWD_DRAWN, kept].tolist())
        ]
        for name, extreme, limit in (
            ("low", walks.min(axis=0), low),
            ("high", walks.max(axis=0), high),
        ):
            layers.append(
                marks.line(name, range(length + 1), extreme.tolist(), style.BLUE, stroke=2)
            )
            layers.append(
                marks.line(f"{name} limit", ends, [limit] * 2, style.GREEN, dash="dash", stroke=3)
            )
        alt = (
            f"The paths of {len(samples)} random strings {when} balancing, with the promised band."
        )
        levels = int(stages[0].min()), int(stages[0].max()), low, high
        key = [marks.key("promised band", style.GREEN, dash="dash")]
        pictures.append(paths.plane(length, levels, alt, key=key).plus(*layers))
    return pictures
