"""Tables as pictures: pair sums, a parity-check matrix, and trying each x."""

from collections.abc import Callable, Mapping, Sequence
from itertools import product

from mcc.codebooks.pair_sums import Pair
from mcc.figures import paths, style
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

_LIGHTS = (style.FAULT, style.BLUE, style.GOLD, style.GREEN, style.VIOLET, style.ORANGE, style.PINK)
_HEADER_WIDTH = 1.25
_TWO_LINES = 6


def _written(
    name: str,
    x: Sequence[float],
    y: Sequence[float],
    strings: Sequence[str],
    ink: marks.Each[str],
    sign: str = "",
) -> list[Layer]:
    """Write strings in cells. A long one takes two lines, or it would vanish on a phone."""
    n = len(strings[0]) if strings else 0
    lines = (
        [(0.0, slice(n))] if n < _TWO_LINES else [(0.2, slice(n // 2)), (-0.2, slice(n // 2, n))]
    )
    return [
        marks.texts(
            f"{name}{line}",
            x,
            (level + lift for level in y),
            (sign * (line == 0) + s[part] for s in strings),
            ink,
            mono=True,
            fit=0.85,
            font=28 if len(lines) == 1 else 21,
        )
        for line, (lift, part) in enumerate(lines)
    ]


def _row_of_beads(string: str, row: int, width: float, flips: list[Action | None]) -> Layer:
    n = len(string)
    return marks.dots(
        f"string{row}",
        (width * ((at + 0.5) / n - 1) - 0.08 for at in range(n)),
        [-row] * n,
        style.ORANGE if any(flips) else style.BLUE,
        size=50,
        fit=0.94 * width / n,
        h=0.8,
        label=list(string),
        fill=[float(bit) for bit in string],
        font=26,
        action=flips,
        tip=[f"Flip bit {at + 1} of string {row + 1}" if flips[at] else None for at in range(n)],
    )


def pair_table(
    strings: Sequence[str],
    sums: Mapping[Pair, str],
    lit: Sequence[str] = (),
    *,
    mod2: bool = False,
    pick: Callable[[Pair], Action] | None = None,
    flip: Callable[[int, int], Action | None] | None = None,
) -> Picture:
    """Draw each pair's sum where its row and column cross, with the `lit` sums in colour.

    `pick` gives the click on a sum, and `flip` the click on a bit of a string.
    """
    count, pairs, totals = len(strings), list(sums), list(sums.values())
    sign = "⊕" if mod2 else "+"
    inks = [
        _LIGHTS[lit.index(total) % len(_LIGHTS)] if total in lit else style.TEXT for total in totals
    ]
    x, y = [i + 0.5 for i, _ in pairs], [-j for _, j in pairs]
    cells = marks.boxes(
        "sums",
        x,
        y,
        0.93,
        inks,
        h=0.9,
        fill=[0.22 if total in lit else 0.03 for total in totals],
        stroke=[3 if total in lit else 0.6 for total in totals],
        tip=[f"{strings[i]} {sign} {strings[j]} = {total}" for (i, j), total in sums.items()],
        link=[f"sum:{total}" for total in totals],
        action=list(map(pick, pairs)) if pick else None,
    )
    width = _HEADER_WIDTH * max(1, count / 4)
    rows = (
        _row_of_beads(
            string, row, width, [flip(row, at) if flip else None for at in range(len(string))]
        )
        for row, string in enumerate(strings)
    )
    # A string heads its own column from the end of its own row.
    columns = range(count - 1)
    heads = _written(
        "heads",
        [i + 0.5 for i in columns],
        [-i - 0.05 for i in columns],
        strings[:-1],
        style.BLUE,
        sign,
    )
    alike = sum(total in lit for total in totals)
    alt = f"The sums of all {len(pairs)} pairs of {', '.join(strings)}; {alike} are lit."
    layers = [cells, *_written("totals", x, y, totals, inks), *rows, *heads]
    return marks.sheet(layers, (-width - 0.15, max(1, count - 1)), (0.45 - count, 0.5), alt)


def grid(
    name: str, rows: Sequence[Sequence[int]], ink: Callable[[int, int], str | None], top: float = 0
) -> Layer:
    """Return a cell for each number, with its row down from `top`. `ink` may light some."""
    spots = list(product(range(len(rows)), range(len(rows[0]))))
    inks = [ink(row, column) for row, column in spots]
    return marks.boxes(
        name,
        (column for _, column in spots),
        (top - row for row, _ in spots),
        0.9,
        [each or style.TEXT for each in inks],
        h=0.88,
        label=[str(rows[row][column]) for row, column in spots],
        fill=[0.25 if each else 0.03 for each in inks],
        stroke=[2.5 if each else 0.5 for each in inks],
        font=26,
    )


def matrix_picture(
    matrix: Sequence[Sequence[int]], total: str, chosen: Sequence[int], picks: Sequence[Action] = ()
) -> Picture:
    """Draw a parity-check matrix with some columns lit, and the sum that is looked for."""
    height, size = len(matrix), len(matrix[0])

    def ink(row: int, column: int) -> str | None:
        return style.colour(chosen.index(column)) if column in chosen else None

    target = [int(bit) for bit in total]
    layers = [
        grid("matrix", matrix, ink),
        marks.dots(
            "columns",
            range(size),
            [1.05] * size,
            style.BLUE,
            size=42,
            fit=0.85,
            fill=0.1,
            font=24,
            label=list(map(str, range(size))),
            action=list(picks) or None,
            tip=[f"Column {x}" for x in range(size)],
        ),
        marks.boxes(
            "target",
            [size + 0.5] * height,
            range(0, -height, -1),
            0.9,
            style.GOLD,
            h=0.88,
            fill=0.25,
            label=list(map(str, target)),
            font=26,
        ),
        marks.text("target name", size + 0.5, 1.05, "XOR", style.GOLD, font=24, fit=1.4),
        marks.texts(
            "powers", [-1] * 2, (0.5 - height / 4, 0.5 - 3 * height / 4), ("x", "x³"), font=26
        ),
        marks.line(
            "divider", [-1.4, size + 1], [0.5 - height / 2] * 2, style.GREY, stroke=2, dash="dash"
        ),
    ]
    alt = f"A matrix whose column x holds x above x³, beside the XOR {total}."
    return marks.sheet(layers, (-1.5, size + 1.2), (0.4 - height, 1.7), alt)


def tries_picture(
    points: Sequence[int], values: Sequence[int], m: int, tried: int | None = None
) -> Picture:
    """Draw a polynomial's value at each of a small field's numbers, ringing the zeros."""
    tried, top = len(points) if tried is None else tried, 2**m - 1
    inks = [style.GREY if value else style.GREEN for value in values]
    labels = list(map(str, values)) if len(points) <= 16 else None
    dots = marks.dots(
        "values",
        points,
        values,
        inks,
        size=44,
        fit=0.8 if labels else 2.4,
        label=labels,
        font=24,
        stroke=0,
        tip=[f"x = {x} gives {value}" for x, value in zip(points, values, strict=True)]
        if len(points) <= 64
        else None,
    )
    zeros = [x for x, value in zip(points[:tried], values, strict=False) if not value]
    rings = paths.rings(
        "zeros", [(x, 0) for x in zeros], [f"x = {x} gives zero" for x in zeros], ink=style.GREEN
    )
    # Below the zero line nothing else is drawn. Neighbours take turns on two levels.
    lifts = [46 if labels else 32 + 26 * (index % 2) for index in range(len(zeros))]
    names = marks.texts(
        "roots",
        zeros,
        [0] * len(zeros),
        (f"x = {x}" for x in zeros),
        style.GREEN,
        dy=lifts,
        font=26,
    )
    zero_line = {"zeroline": True, "zerolinecolor": style.GREEN, "zerolinewidth": 2}
    x = style.whole_axis("x, the message tried", 0, top, max(0.6, top / 25), showgrid=False)
    y = style.whole_axis("the polynomial's value", 0, top, top / 9, **zero_line)
    y["range"][0] = -top / 4
    y["tickvals"] = list(range(0, top + 1, y.pop("dtick")))
    alt = f"The polynomial's value at {tried} numbers. It is zero at {zeros}."
    return marks.picture(
        [marks.first(dots, tried), rings | {"size": 64 if labels else 34, "fit": 99}, names],
        x,
        y,
        alt,
        left=70,
    )


def trial_rows(tried: Mapping[int, int]) -> Picture:
    """List some numbers of a field too large to draw, each with a polynomial's value there."""
    rows = range(0, -len(tried), -1)
    inks = [style.GREY if value else style.GREEN for value in tried.values()]
    cells = [(0.5, map(str, tried), "x"), (1.5, map(str, tried.values()), "the polynomial's value")]
    layers = []
    for x, numbers, title in cells:
        layers.append(
            marks.boxes(
                title,
                [x] * len(rows),
                rows,
                0.96,
                inks,
                h=0.86,
                fill=0.12,
                label=list(numbers),
                mono=True,
                font=24,
            )
        )
        layers.append(marks.text(f"{title} title", x, 0.9, title, font=22, fit=1))
    alt = "Some numbers with the polynomial's value there, which is zero at the messages only."
    return marks.sheet(layers, (0, 2), (0.4 - len(rows), 1.4), alt)
