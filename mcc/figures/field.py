"""A small field: an XOR and a product worked bit by bit, the times table, and the powers' XORs."""

from collections.abc import Callable, Mapping, Sequence
from itertools import product, starmap
from typing import NamedTuple, Unpack

from mcc.codebooks.pair_sums import Pair, digit_sum, pair_sums
from mcc.codec.tables import LongProduct, Table
from mcc.figures import style
from mcc.figures.algebra import POWERS, SUM
from mcc.figures.tables import grid
from mcc.model.strings import complement, to_bits
from mcc.player import marks
from mcc.player.marks import Action, Layer, Margins, Picture


class _Row(NamedTuple):
    """Digits flush right, where a space leaves a place empty."""

    digits: str
    name: str
    ink: str
    ruled: bool = False


def _columns(rows: Sequence[_Row], width: int, height: int, alt: str) -> Picture:
    layers: list[Layer] = []
    for level, row in enumerate(rows):
        cells = {at: digit for at, digit in enumerate(row.digits.rjust(width)) if digit != " "}
        layers += [
            marks.boxes(
                f"row{level}",
                cells,
                [-level] * len(cells),
                0.88,
                row.ink,
                ids=list(map(str, cells)),
                h=0.78,
                label=list(cells.values()),
                fill=[0.24 if digit in "12" else 0.03 for digit in cells.values()],
                stroke=1.5,
                font=32,
            ),
            marks.text(
                f"name{level}", width - 0.3, -level, row.name, row.ink, anchor="start", font=26
            )
            | {"fit": 4},
        ]
        if row.ruled:
            edges = [-0.5, width - 0.5]
            layers.append(
                marks.line(f"rule{level}", edges, [0.5 - level] * 2, style.TEXT, stroke=2)
            )
    return marks.sheet(layers, (-0.7, width + 3.8), (0.5 - height, 0.5), alt)


def flipping_picture(a: int, b: int, m: int, with_xor: bool) -> Picture:
    """Draw a sum before and after its second string is flipped, and mark where it is now 1."""
    first, second = to_bits(a, m), to_bits(b, m)
    flipped = [first, complement(second)]
    before, after = digit_sum([first, second]), digit_sum(flipped)
    rows = [
        _Row(first, str(a), style.BLUE),
        _Row(second, str(b), style.ORANGE),
        _Row(before, "sum before", style.TEXT, ruled=True),
        _Row(first, "kept", style.BLUE),
        _Row(flipped[1], "flipped", style.ORANGE),
        _Row(after, "sum now", style.TEXT, ruled=True),
    ]
    odd = digit_sum(flipped, mod2=True)
    rescued = [
        _Row(odd, "1 where odd", style.GREEN),
        _Row(complement(odd), f"flip back: {a} ⊕ {b}", style.GREEN),
    ]
    ones = [at for at, digit in enumerate(after) if digit == "1"]
    stripes = marks.boxes("ones", ones, [-2.5] * len(ones), 1, style.GOLD, h=6, fill=0.2, stroke=0)
    alt = f"Flipping {second} turns the sum {before} into {after}."
    return _columns(rows + rescued * with_xor, m, len(rows + rescued), alt).over(stripes)


def working_picture(worked: LongProduct, results: int | None = None, height: int = 0) -> Picture:
    """Draw a long multiplication. Only the first `results` XORs are done, and the next is asked.

    With −1, not even the copies are written.
    """
    (a, b), m = worked.factors, worked.m
    rows = [_Row(to_bits(a, m), str(a), style.BLUE), _Row(to_bits(b, m), f"× {b}", style.ORANGE)]
    shifts = [shift for shift in range(m) if b >> shift & 1]
    rows += [
        _Row(to_bits(a, m) + " " * shift, f"shifted by {shift}" if shift else "copy", style.BLUE)
        for shift in shifts
    ]
    ends = [len(rows)]
    rows.append(_Row(to_bits(worked.unreduced, m), "XOR", style.TEXT, ruled=True))
    for shifted, rest in worked.reductions:
        gap = shifted.bit_length() - m - 1
        rows.append(_Row(f"{shifted >> gap:b}" + " " * gap, "counts as 0", style.PINK))
        ends.append(len(rows))
        rows.append(_Row(to_bits(rest, m), "XOR", style.TEXT, ruled=True))
    rows[2] = rows[2]._replace(ruled=True)
    rows[-1] = rows[-1]._replace(name=f"= {worked.value}", ink=style.GREEN)
    height, width = max(height, len(rows)), 2 * m - 1
    alt = f"{a} × {b}, worked: {', '.join(row.digits.strip() for row in rows[2:])}."
    if results is not None:
        shown = 2 if results < 0 else ends[results]
        asked = _Row("?" * (m if results else width), "", style.GOLD, ruled=True)
        rows = [*rows[:shown], asked]
        alt = f"{a} × {b}, so far: {', '.join(row.digits.strip() for row in rows[:-1])}."
    return _columns(rows, width, height, alt)


def times_picture(table: Table, cells: Layer, **margins: Unpack[Margins]) -> Picture:
    """Draw a grid of products between their factors."""
    size, names = len(table), list(map(str, range(len(table))))
    layers = [
        cells,
        marks.texts("across", range(size), [1] * size, names, style.ORANGE, font=26, fit=0.9),
        marks.texts("down", [-1] * size, range(0, -size, -1), names, SUM, font=26, fit=0.9),
        marks.text("times", -1, 1, "×", font=28),
    ]
    alt = f"A multiplication table of {size} numbers."
    return marks.sheet(layers, (-1.6, size - 0.4), (0.4 - size, 1.6), alt, **margins)


def row_picture(table: Table, row: int, ink: str, title: str) -> Picture:
    """Light one row of a times table. In a faulty row, ring each product that vanishes."""
    cells = grid("products", table, lambda at, _: ink if at == row else None)
    zeros = [at for at, value in enumerate(table[row]) if at and not value and ink == style.FAULT]
    rings = marks.dots("zeros", zeros, [-row] * len(zeros), ink, shape="ring", size=58, fit=1.5)
    return times_picture(table, cells, title=title).plus(rings | {"stroke": 4, "fill": 0})


class TimesTable:
    """A field's products, each of which can be clicked."""

    def __init__(self, table: Table, pick: Callable[[int, int], Action]) -> None:
        spots = list(product(range(len(table)), repeat=2))
        cells = grid("products", table, lambda *_: None) | {
            "action": list(starmap(pick, spots)),
            "tip": [f"{a} × {b} = {table[a][b]}" for a, b in spots],
        }
        self._table = times_picture(table, cells, share=1.15)

    def at(self, a: int, b: int) -> Picture:
        ring = marks.boxes("chosen", [b], [-a], 0.96, style.GREEN, h=0.94, fill=0.3, stroke=0)
        return self._table.plus(ring)


def powers_table(
    strings: Sequence[str],
    power: str,
    lit: Mapping[Pair, str],
    pick: Callable[[Pair], Action] | None = None,
) -> Picture:
    """Draw each message above its power, and the XOR of each pair. `lit` gives some a colour."""
    sums, size, m = pair_sums(strings, mod2=True), len(strings), len(strings[0]) // 2
    x, y = [i + 0.5 for i, _ in sums], [-j for _, j in sums]
    rows = range(0, -size, -1)
    layers = [
        marks.boxes(
            "sums",
            x,
            y,
            0.93,
            [lit.get(pair, style.TEXT) for pair in sums],
            h=0.92,
            fill=[0.14 if pair in lit else 0.02 for pair in sums],
            stroke=[3 if pair in lit else 0.6 for pair in sums],
            tip=[f"{i} and {j}: {total[:m]} {total[m:]}" for (i, j), total in sums.items()],
            link=[f"xor{total}" for total in sums.values()],
            action=list(map(pick, sums)) if pick else None,
        ),
        marks.texts("messages", [-2.3] * size, rows, map(str, range(size)), font=26),
        marks.texts(
            "partners",
            (i + 0.5 for i in range(size - 1)),
            (-i - 0.2 for i in range(size - 1)),
            (f"⊕ {i}" for i in range(size - 1)),
            font=22,
        ),
        marks.texts("names", (-1.5, -0.6), [0.7] * 2, ("x", power), [SUM, POWERS], font=26),
    ]
    for half, ink in enumerate((SUM, POWERS)):
        part = slice(half * m, half * m + m)
        own, totals = (s[part] for s in strings), (total[part] for total in sums.values())
        levels = (level + 0.2 - 0.4 * half for level in y)
        layers += [
            marks.texts(f"own{half}", [0.9 * half - 1.5] * size, rows, own, ink, mono=True)
            | {"font": 24, "fit": 0.82},
            marks.texts(f"totals{half}", x, levels, totals, ink, mono=True, font=21, fit=0.8),
        ]
    alt = f"The strings x, {power}. Their {len(sums)} pairs have {len(set(sums.values()))} XORs."
    return marks.sheet(layers, (-2.6, size - 0.95), (0.48 - size, 1.05), alt)
