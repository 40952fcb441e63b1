"""From a sum and a power sum to the pair. Ordinary numbers and the field share each picture."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mcc.figures import style
from mcc.model.strings import to_bits
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

#: Whatever comes from the sum, from the sum of powers, and from the product.
SUM, POWERS, PRODUCT = style.BLUE, style.VIOLET, style.GOLD
_PAIR_INKS = (style.PINK, style.ORANGE, style.GREEN)
#: The middles and widths of an equation's three boxes, on a sheet that is 12 wide.
_SLOTS, _WIDTHS = (1.65, 5.65, 10), (3.1, 3.1, 3.8)


class Equation(NamedTuple):
    """total = powers + rest, where `plus` may be ⊕."""

    total: str
    powers: str
    rest: str
    plus: str = "⊕"

    def __str__(self) -> str:
        return f"{self.total} = {self.powers} {self.plus} {self.rest}"


def midpoints_picture(size: int, pairs: Sequence[tuple[int, int]], bent: bool) -> Picture:
    """Draw the numbers below `size` on a line or a parabola, and each pair with its midpoint."""
    top, numbers = (size - 1) ** 2, range(size)

    def level(x: float) -> float:
        return x * x if bent else 0

    fine = [step / 8 for step in range(8 * (size - 1) + 1)]
    layers = [marks.line("curve", fine, map(level, fine), style.GREY, stroke=3)]
    inks = {x: ink for pair, ink in zip(pairs, _PAIR_INKS, strict=True) for x in pair}
    for row, (a, b) in enumerate(pairs):
        along = [step / 16 for step in range(17)]
        # On the line, an arch joins each pair, so that none hides another.
        chord = [a * a + t * (b * b - a * a) if bent else 8 * (b - a) * t * (1 - t) for t in along]
        middle = (level(a) + level(b)) / 2
        name = f"{a}² + {b}² = {a * a + b * b}" if bent else f"{a} + {b} = {a + b}"
        layers += [
            marks.line(f"chord{a}", (a + t * (b - a) for t in along), chord, inks[a], stroke=4),
            marks.dots(
                f"midpoint{a}", [(a + b) / 2], [middle], inks[a], size=18 if bent else 30 - 9 * row
            ),
            marks.text(f"sum{a}", 0, top - 2.7 * row, name, inks[a], anchor="start", font=30),
        ]
    layers += [
        marks.line(
            "middle", [(size - 1) / 2] * 2, [0, 0.6 * top], style.GREY, dash="dot", stroke=3
        ),
        marks.text(
            "middle name",
            (size - 1) / 2,
            0.6 * top,
            "midpoints" if bent else "one midpoint",
            dx=-24,
            dy=-18,
            font=22,
        ),
        marks.dots(
            "numbers",
            numbers,
            map(level, numbers),
            [inks[x] for x in numbers],
            size=42,
            font=26,
            label=list(map(str, numbers)),
        ),
    ]
    if bent:
        squares = [x * x for x in numbers]
        layers.append(
            marks.texts(
                "squares", numbers, squares, map(str, squares), POWERS, dx=30, dy=26, font=22
            )
        )
    alt = "On a parabola, the midpoints differ." if bent else "Pairs on a line share a midpoint."
    return marks.sheet(layers, (-0.4, size - 0.4), (-0.11 * top, 1.06 * top), alt)


def _equation(row: int, level: float, line: Equation) -> list[Layer]:
    return [
        marks.boxes(
            f"equation{row}",
            _SLOTS,
            [level] * 3,
            _WIDTHS,
            [SUM, POWERS, PRODUCT],
            h=1.15,
            fill=0.14,
            font=30,
            label=line[:3],
            link=["sum", "powers", "product"],
        ),
        marks.texts(f"signs{row}", (3.65, 7.65), [level] * 2, ("=", line.plus), font=30),
    ]


def tiles_picture(
    down: Sequence[str], tiles: Sequence[str], lines: Sequence[Equation], cancelled: bool = False
) -> Picture:
    """Draw a product multiplied out: `down` times a and b, as four tiles, and then as equations."""
    x, widths, y, heights = (4.3, 7.3), (2.3, 3.5), (8.1, 5.3), (2.1, 3.3)
    spots = [(row, column) for row in (0, 1) for column in (0, 1)]
    layers = [
        marks.boxes(
            "tiles",
            (x[column] for _, column in spots),
            (y[row] for row, _ in spots),
            [widths[column] for _, column in spots],
            [POWERS, PRODUCT, PRODUCT, POWERS],
            h=[heights[row] for row, _ in spots],
            fill=0.2,
            font=38,
            label=list(tiles),
            link=["powers", "product", "product", "powers"],
            opacity=[0.15 if cancelled and row != column else 1 for row, column in spots],
        ),
        marks.texts("across", x, [9.7] * 2, "ab", SUM, font=32),
        marks.texts("down", [2.5] * 2, y, down, SUM, font=32),
    ]
    for row, line in enumerate(lines):
        layers += _equation(row, 2.3 - 1.45 * row, line)
    said = "; ".join(map(str, lines))
    return marks.sheet(layers, (0, 12), (0, 10.2), f"Four tiles, {', '.join(tiles)}: {said}.")


def _halves(bits: str, level: float) -> list[Layer]:
    """Return an XOR of two B₂ strings, 12 wide, with each half named and read as a number."""
    m = len(bits) // 2
    pitch, halves = min(1.05, 5.6 / m), (bits[:m], bits[m:])
    x = [3 + 6 * (at // m) + pitch * (at % m - (m - 1) / 2) for at in range(2 * m)]
    names = f"a ⊕ b = {int(halves[0], 2)}", f"a³ ⊕ b³ = {int(halves[1], 2)}"
    return [
        marks.boxes(
            "halves",
            x,
            [level] * len(x),
            0.9 * pitch,
            [SUM] * m + [POWERS] * m,
            h=1.1,
            fill=[0.04 + 0.24 * int(bit) for bit in bits],
            font=30,
            label=list(bits),
            link=["sum"] * m + ["powers"] * m,
        ),
        marks.texts("half names", (3, 9), [level + 1.05] * 2, names, [SUM, POWERS], font=28),
    ]


def solving_picture(bits: str, lines: Sequence[Equation], found: Sequence[str] = ()) -> Picture:
    """Draw an XOR's halves above the equations that they are put into, and what is `found`."""
    layers = _halves(bits, 8.5)
    for row, line in enumerate(lines):
        layers += _equation(row, 6.7 - 1.4 * row, line)
    levels = [6.6 - 1.4 * (len(lines) + row) for row in range(len(found))]
    layers.append(marks.texts("found", [6] * len(found), levels, found, PRODUCT, font=34, fit=11))
    alt = f"The XOR {bits} gives {'; '.join([*map(str, lines), *found])}."
    return marks.sheet(layers, (0, 12), (0, 10.2), alt)


def multiples_layers(
    factor: int, products: Sequence[int], picks: Sequence[Action], found: int | None
) -> list[Layer]:
    """Return one row of the times table, to go under the equations."""
    size = len(products)
    x = [2.9 + 9 * (at + 0.5) / size for at in range(size)]
    inks = [PRODUCT if at == found else style.TEXT for at in range(size)]
    return [
        marks.texts("row names", [1.4] * 2, (1.9, 0.7), ("ab", f"ab × {factor}"), PRODUCT, font=28),
        marks.dots(
            "candidates",
            x,
            [1.9] * size,
            PRODUCT,
            size=48,
            fit=1,
            h=1.1,
            font=28,
            fill=[1 if at == found else 0.1 for at in range(size)],
            label=list(map(str, range(size))),
            action=list(picks) or None,
        ),
        marks.texts("multiples", x, [0.7] * size, map(str, products), inks, font=28),
    ]


def trials_picture(
    terms: Mapping[str, Sequence[int]],
    name: str,
    totals: Sequence[int] | None,
    picks: Sequence[Action] = (),
    bits: int = 0,
) -> Picture:
    """Draw a quadratic's terms at x = 0, 1, …, and below them its value or a box to click.

    With a number of `bits`, they are written in binary.
    """
    size, inks = len(next(iter(terms.values()))), (style.TEXT, SUM, PRODUCT)
    columns = range(size)

    def written(values: Sequence[int]) -> list[str]:
        return [to_bits(value, bits) if bits else str(value).replace("-", "−") for value in values]

    layers = [
        marks.texts("tried", columns, [1] * size, map(str, columns), font=30),
        marks.line("rule", [-1.9, size - 0.5], [0.5] * 2, style.GREY, stroke=2),
        marks.texts(
            "terms",
            [-1.25] * 5,
            (1, 0, -1, -2, -3.2),
            ("x", *terms, name),
            (style.TEXT, *inks, style.TEXT),
            font=28,
            fit=1.4,
        ),
    ]
    for row, (values, ink) in enumerate(zip(terms.values(), inks, strict=True)):
        layers.append(
            marks.texts(
                f"term{row}", columns, [-row] * size, written(values), ink, font=28, fit=0.74
            )
        )
    zeros = [totals is not None and totals[x] == 0 for x in columns]
    layers.append(
        marks.boxes(
            "totals",
            columns,
            [-3.2] * size,
            0.9,
            [style.GREEN if zero else style.TEXT for zero in zeros],
            h=0.9,
            fill=[0.9 if zero else 0.03 for zero in zeros],
            font=28,
            label=written(totals) if totals else "?",
            tip=[f"x = {x}" for x in columns],
            action=list(picks) or None,
        )
    )
    found = [x for x in columns if zeros[x]]
    layers.append(
        marks.texts(
            "roots", found, [-4.05] * len(found), (f"x = {x}" for x in found), style.GREEN, font=28
        )
    )
    alt = f"The terms {', '.join(terms)} at each x." + f" Zero at {found}." * bool(found)
    return marks.sheet(layers, (-2, size - 0.4), (-4.5, 1.6), alt)
