"""Rows of digits above a plot, and the sum of a mixture as its prefixes reveal it."""

from collections.abc import Sequence
from typing import Unpack

from mcc.codebooks.pair_sums import digit_sum
from mcc.figures import paths, style
from mcc.model.compositions import Readout, readout, sum_from_prefixes, total_weights
from mcc.player import marks
from mcc.player.marks import Layer, Look, Picture

_LABEL_ROOM = 112


def row_label(name: str, row: float, ink: str = style.TEXT) -> Layer:
    return marks.text(f"label {name}", 0, row, name, ink, band=True, anchor="end", dx=-10)


def digit_row(
    name: str, digits: Sequence[int], row: float, ink: marks.Each[str], **look: Unpack[Look]
) -> Layer:
    """Return a cell for each digit, over its step. Larger digits are darker."""
    most = max(1, *digits)
    defaults: Look = {
        "band": True,
        "h": 0.88,
        "label": list(map(str, digits)),
        "fill": [round(0.06 + 0.34 * digit / most, 2) for digit in digits],
        "stroke": 1.5 if len(digits) <= 64 else 0,
        "font": 22,
    }
    middles = (at + 0.5 for at in range(len(digits)))
    return marks.boxes(name, middles, [row] * len(digits), 0.9, ink, **(defaults | look))


def stripe(name: str, start: float, end: float, on: Picture, ink: str = style.GOLD) -> Layer:
    """Return a faint stripe over a stretch of a picture's x axis."""
    low, high = on.canvas["y"]["range"]
    middle = [(start + end) / 2], [(low + high) / 2]
    return marks.boxes(name, *middle, end - start, ink, h=high - low, fill=0.13, stroke=0)


def pair_with_sum(pair: Sequence[str], room: Readout) -> Picture:
    """Draw two chains, their sum, and their paths through their dots, on axes that hold `room`."""
    own, total = readout(pair, "prefix"), digit_sum(pair)
    alt = f"The paths of {' and '.join(pair)}, whose sum is {total}, through their dots."
    return paths.plane_for(room, alt, rows=3).plus(
        *paths.paths(pair),
        *paths.owned_dots(pair, own),
        *paths.chains(pair),
        digit_row("sum", list(map(int, total)), 2, style.TEXT),
        row_label("sum", 2),
    )


class SumPictures:
    """A prefix readout, with its total of ones at each length and the steps between the totals."""

    def __init__(self, prefixes: Readout) -> None:
        self.totals, self.digits = total_weights(prefixes), sum_from_prefixes(prefixes)
        n, totals = prefixes.length, self.totals[1:]
        self._axes = paths.plane_for(prefixes, "", rows=2, left=_LABEL_ROOM).plus(
            *paths.readout_dots(prefixes, lambda _: style.PREFIX),
            *paths.dot_names(prefixes),
            row_label("sum", 0),
            row_label("ones in all", 1, style.PREFIX),
        )
        self._totals = marks.texts(
            "totals",
            range(1, n + 1),
            [1] * n,
            map(str, totals),
            style.PREFIX,
            band=True,
            font=24,
            fit=0.95,
        )
        self._sum = digit_row("sum", self.digits, 0, style.TEXT) | {"x": self._totals["x"]}

    def upto(self, known: int, asking: bool = False) -> Picture:
        """Draw the first digits and, if `asking`, a question mark for the next."""
        shown = "".join(map(str, self.digits[:known]))
        picture = self._axes.described(
            f"The ones in the prefixes of each length. So far the sum is {shown}."
        )
        at = known + asking
        picture = picture.plus(
            stripe("column", at - 0.35, at + 0.35, picture),
            marks.first(self._totals, known),
            marks.first(self._sum, known),
        )
        return picture.plus(question_mark(at, 0)) if asking else picture


def question_mark(x: float, row: float) -> Layer:
    return marks.boxes(
        "question", [x], [row], 0.9, style.GOLD, h=0.88, band=True, fill=0.15, label="?", font=22
    )
