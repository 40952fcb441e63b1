"""The balancing procedure, block by block."""

from mcc.balancing.inequalities import path_of
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.figures import paths, style
from mcc.figures.sums import question_mark, row_label, stripe
from mcc.player import marks
from mcc.player.marks import Layer, Picture

#: More digits than this in a row cannot be read on a projector.
MOST_DIGITS = 40


def stroke_for(length: int) -> float:
    return 5 if length < 200 else 3


def band_box(scheme: Scheme, length: int) -> Layer:
    """Return the band that a balanced path never leaves."""
    low, high = scheme.path_band
    middle = [length / 2], [(low + high) / 2]
    return marks.boxes("band", *middle, length, style.GREEN, h=high - low, fill=0.09, stroke=0)


def flag_label(wrapped: Wrapped) -> Layer:
    """Name the row of flags. Without their digits, they show which blocks were flipped."""
    return row_label("flags" if len(wrapped.steps) <= MOST_DIGITS else "flips", 0, style.PINK)


def flag_row(wrapped: Wrapped) -> Layer:
    """Return each block's flag above the plot. A 1 is solid."""
    size, length, count = len(wrapped.steps[0].block), len(wrapped.balanced), len(wrapped.steps)
    middles = [(start + min(start + size, length)) / 2 for start in range(0, length, size)]
    widths = [(0.5 if count <= 24 else 0.8) * size] * count
    # The flag of a short last block must not reach past the end of the path.
    widths[-1] = min(widths[-1], max(len(wrapped.steps[-1].block), size / 4))
    middles[-1] = min(middles[-1], length - widths[-1] / 2)
    return marks.boxes(
        "flags",
        middles,
        [0] * count,
        widths,
        style.PINK,
        h=0.8,
        band=True,
        label=list(wrapped.flags) if count <= MOST_DIGITS else None,
        fill=[float(flag) for flag in wrapped.flags],
        stroke=1.5 if count <= 64 else 0,
    )


class BalancingPictures:
    """A string with its first blocks balanced, and the rest still hanging on as they were."""

    def __init__(self, wrapped: Wrapped, scheme: Scheme) -> None:
        self._wrapped, self._scheme = wrapped, scheme
        self._size, self._length = len(wrapped.steps[0].block), len(wrapped.balanced)
        stages = (self._bits(done) for done in range(scheme.t + 1))
        levels = [
            *scheme.path_band,
            *(f(path_of(scheme, bits)) for bits in stages for f in (min, max)),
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
        self._axes = self._axes.plus(
            band_box(scheme, self._length),
            self._line("before", wrapped.unbalanced, style.GREY) | {"dash": "dot", "stroke": 2.5},
            flag_label(wrapped),
        )
        self._flags = flag_row(wrapped)

    def _bits(self, done: int) -> str:
        cut = done * self._size
        return self._wrapped.balanced[:cut] + self._wrapped.unbalanced[cut:]

    def _line(self, name: str, bits: str, ink: str) -> Layer:
        return marks.line(
            name,
            range(len(bits) + 1),
            path_of(self._scheme, bits),
            ink,
            stroke=stroke_for(len(bits)),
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
            x, width = self._flags["x"][done], self._flags["w"][done]
            mark = question_mark(x, 0) | {"w": width, "h": 0.8}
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


class ManyBlockPictures:
    """For hundreds of blocks: only the path so far and the block in turn, so frames share data."""

    def __init__(self, wrapped: Wrapped, scheme: Scheme) -> None:
        self._steps, self._size = wrapped.steps, len(wrapped.steps[0].block)
        path = path_of(scheme, wrapped.balanced)
        self._path = marks.line("path0", range(len(path)), path, style.BLUE, stroke=2)
        self._flags = flag_row(wrapped)
        self._whole = paths.plane(
            len(path) - 1, scheme.path_band, "The blocks balanced so far.", rows=1
        ).plus(band_box(scheme, len(path) - 1), flag_label(wrapped))

    def after(self, done: int) -> Picture:
        cut = done * self._size
        here = marks.dots("in turn", [cut], [self._steps[done - 1].height_after], style.GOLD)
        return self._whole.plus(
            marks.first(self._path, cut + 1), marks.first(self._flags, done), here
        )
