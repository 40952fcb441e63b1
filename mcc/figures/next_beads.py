"""The table of two pairs' next beads, and which of them stay on course to collide."""

from collections.abc import Mapping

from mcc.bounds.drawing import BEADS, Ends, on_course
from mcc.figures import style
from mcc.figures.tossing import COLLISIONS
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture
from mcc.player.scene import reply


def _next_step(name: str, ends: Ends, beads: str, x: float, y: float) -> list[Layer]:
    """Return a pair's next step, small, with the dots that it leaves."""
    unit = 0.33 / (ends[0] + 1)
    reached = [end + 2 * int(bead) - 1 for end, bead in zip(ends, beads, strict=True)]
    steps = (
        marks.line(
            f"{name} path{row}",
            [x - 0.3, x + 0.2],
            [y + unit * ends[row], y + unit * reached[row]],
            style.colour(row),
            stroke=4,
            dy=4 * row - 2,
        )
        for row in (0, 1)
    )
    levels = sorted(set(reached))
    dots = marks.dots(
        f"{name} dots",
        [x + 0.2] * len(levels),
        (y + unit * level for level in levels),
        style.GREY,
        size=23,
        h=0.3,
        stroke=0,
        label="2" if len(levels) == 1 else None,
    )
    card = marks.boxes(f"{name} card", [x], [y], 0.94, style.GREY, h=0.96, fill=0.08, stroke=0)
    return [card, *steps, dots]


def _finer(ways: Mapping[tuple[int, int], Ends]) -> Layer:
    """Return, inside each box that stays on course, the same table for the bead after."""
    cells = [
        (column + 0.215 * (inner - 1.5), -row - 0.215 * (outer - 1.5), (outer, inner) in following)
        for (row, column), ends in ways.items()
        for following in [on_course(ends)]
        for outer in range(4)
        for inner in range(4)
    ]
    x, y, lit = zip(*cells, strict=True)
    inks = [COLLISIONS if on else style.GREY for on in lit]
    fills = [0.9 if on else 0.1 for on in lit]
    return marks.boxes("finer", x, y, 0.19, inks, h=0.19, fill=fills, stroke=0, delay=0.3)


def _compared(alike: bool) -> Action:
    return reply(f"That row and column leave {'the same' if alike else 'different'} dots.")


def ways_picture(ends: Ends, beads_shown: int) -> Picture:
    """Draw one pair's next steps against the other's, and light those that leave the same dots.

    With two beads shown, each lit box holds the table for the second.
    """
    ways = on_course(ends) if beads_shown else {}
    spots = [(row, column) for row in range(4) for column in range(4)]
    names = {spot: "together" if high == low else "apart" for spot, (high, low) in ways.items()}
    layers = [
        marks.boxes(
            "ways",
            (column for _, column in spots),
            (-row for row, _ in spots),
            0.94,
            [COLLISIONS if spot in ways else style.TEXT for spot in spots],
            h=0.94,
            fill=[0.2 if spot in ways and beads_shown == 1 else 0.02 for spot in spots],
            stroke=[2.5 if spot in ways else 0.5 for spot in spots],
            label=[names.get(spot, "") if beads_shown == 1 else "" for spot in spots],
            font=24,
            action=None if ways else [_compared(spot in on_course(ends)) for spot in spots],
        ),
        marks.texts("sides", [-1.05] * 2, (1.25, 0.75), ("other pair →", "one pair ↓"))
        | {"fit": 1.15, "font": 20},
        *([_finer(ways)] if beads_shown == 2 else []),
    ]
    for at, beads in enumerate(BEADS):
        layers += _next_step(f"row{at}", ends, beads, -1.05, -at)
        layers += _next_step(f"column{at}", ends, beads, at, 1.05)
    alt = "Each pair's four next steps, in a table of 16 boxes." + (
        f" {len(ways)} leave the same dots." if ways else ""
    )
    return marks.sheet(layers, (-1.6, 3.5), (-3.5, 1.56), alt)
