"""Strings drawn at random: their collisions, and the count that keeps those few."""

from collections.abc import Mapping, Sequence
from math import log10

from mcc.bounds.drawing import BEADS, Ends, on_course
from mcc.codebooks.checking import Collision
from mcc.figures import paths, style
from mcc.figures.chains import knife_marks
from mcc.figures.cutting import raised
from mcc.figures.deletion import rival_marks
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture
from mcc.player.scene import reply

STRINGS, COLLISIONS = style.BLUE, style.FAULT
_COLUMNS = (0, 1, 2.35, 3.35)


def drawn_picture(
    strings: Sequence[str], collisions: Sequence[Collision] = (), dropped: Sequence[str] = ()
) -> Picture:
    """Draw strings in rows of four. Collisions, which must share no string, move to the top."""
    colliding = [string for each in collisions for string in (*each.first, *each.second)]
    order = [*colliding, *(string for string in strings if string not in colliding)]
    x, y = [_COLUMNS[at % 4] for at in range(len(order))], [-(at // 4) for at in range(len(order))]
    hit = {*dropped} or {*colliding}
    cells = marks.boxes(
        "drawn",
        x,
        y,
        0.95,
        [COLLISIONS if string in hit else STRINGS for string in order],
        ids=order,
        h=0.8,
        fill=0.12,
        label=order,
        mono=True,
        font=26,
        opacity=[0.18 if string in dropped else 1 for string in order],
    )
    rows = [-row for row in range(0 if dropped else len(collisions))]
    signs = marks.texts("alike", [1.675] * len(rows), rows, "=" * len(rows), COLLISIONS, font=34)
    alt = f"{len(strings)} strings; {len(collisions)} collisions shown, {len(dropped)} dropped."
    return marks.sheet([cells, signs], (-0.52, 3.87), (min(y) - 0.5, 0.5), alt)


def fours_picture(total: str) -> Picture:
    """Draw the four places of a collision, each with twice as many strings to choose from."""
    spots = [(x, level) for x in _COLUMNS for level in range(6)]
    layers = [
        marks.texts("pairs", (0.5, 2.85), [7.7] * 2, ("one pair", "the other"), font=26),
        marks.boxes("places", _COLUMNS, [6.6] * 4, 0.9, COLLISIONS, h=1, fill=0.12)
        | {"label": "string", "font": 24},
        marks.text("alike", 1.675, 6.6, "=", COLLISIONS, font=34),
        marks.boxes(
            "choices",
            (x for x, _ in spots),
            (0.8 * level + 1.4 for _, level in spots),
            0.7,
            STRINGS,
            h=0.6,
            fill=[0.1 if level < 3 else 0.55 for _, level in spots],
            delay=[0.8 * (level >= 3) for _, level in spots],
        ),
        marks.texts("doubled", _COLUMNS, [0.4] * 4, ["× 2"] * 4, STRINGS, font=30),
        marks.text("total", 1.675, -0.8, f"choices of four: × {total}", font=30),
    ]
    key = [
        marks.key("strings before", STRINGS, shape="square", fill=0.1),
        marks.key("new strings", STRINGS, shape="square", fill=0.55),
    ]
    alt = "Four places, with twice as many strings for each."
    return marks.sheet(layers, (-0.52, 3.87), (-1.4, 8.2), alt, key=key)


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


def growth_picture(strings: float, kept: tuple[int, int], known: bool = True) -> Picture:
    """Draw what two more beads multiply the strings by, and at most their collisions."""
    collisions = strings**4 * kept[0] / kept[1]
    shown = [strings, collisions][: 1 + known]
    working = f"{strings**4:.4g} × {kept[0]}/{kept[1]}"
    layers = [
        marks.texts(
            "growth names",
            [0] * 2,
            (2.55, 1.15),
            ("strings", f"collisions: at most {working}"),
            [STRINGS, COLLISIONS],
            anchor="start",
            font=28,
            fit=2.9,
        ),
        marks.boxes(
            "growth",
            (factor / 2 for factor in shown),
            (2, 0.6)[: len(shown)],
            shown,
            [STRINGS, COLLISIONS][: len(shown)],
            h=0.7,
            fill=0.2,
            label=[f"× {factor:.4g}" for factor in shown],
            font=34,
        ),
    ]
    if not known:
        layers.append(marks.text("unknown", 0.3, 0.6, "× ?", COLLISIONS, font=34))
    axis = style.axis("growth with every two beads", range=[-0.03, 2.9], showgrid=False, dtick=1)
    alt = f"Strings grow by {strings:.4g}, and collisions by at most {working}."
    return marks.picture(layers, axis, marks.hidden_axis(-0.2, 2.9), alt)


def draggable_growth(strings: float, kept: tuple[int, int], span: tuple[float, float]) -> Picture:
    """Draw both growths against the strings' own, close up, and mark one."""

    def colliding(growth: float) -> float:
        return growth**4 * kept[0] / kept[1]

    low, high = span
    x = [low + (high - low) * step / 12 for step in range(13)]
    values, inks, floor = (
        [strings, colliding(strings)],
        [STRINGS, COLLISIONS],
        colliding(low) - 0.18,
    )
    layers = [
        marks.line("strings", span, span, STRINGS, stroke=5),
        marks.line("collisions", x, map(colliding, x), COLLISIONS, stroke=5),
        *knife_marks(strings, floor + 0.04, colliding(high)),
        *rival_marks("growths", strings, values, inks, "× {:.4g}"),
    ]
    key = [
        marks.key("strings: g", STRINGS),
        marks.key(f"collisions: g⁴ × {kept[0]}/{kept[1]}", COLLISIONS),
    ]
    axes = (
        style.axis("g, the strings' growth", range=[low - 0.03, high + 0.02], showgrid=False),
        style.axis("growth with two beads", range=[floor, colliding(high)]),
    )
    alt = "Strings grow by {:.4g}, and collisions by at most {:.4g}.".format(*values)
    return marks.picture(layers, *axes, alt, key=key, left=70)


def losses_picture(lengths: Sequence[int], growth: float) -> Picture:
    """Draw, at rate 1/2, the share of the strings that collisions of this growth can cost."""
    layers = []
    for row, n in enumerate(lengths):
        share, power = (growth / 2) ** (n // 2), raised(n // 2)
        layers += [
            marks.boxes(
                f"losses{n}",
                (share / 2, (1 + share) / 2),
                [-row] * 2,
                (share, 1 - share),
                [COLLISIONS, STRINGS],
                h=0.45,
                fill=[0.7, 0.2],
                stroke=1,
                delay=0.2 * row,
            ),
            marks.text(
                f"length{n}",
                0,
                0.42 - row,
                f"{n} beads: up to {growth}{power} of 2{power}, or {share:.0%}",
                anchor="start",
                font=24,
                fit=0.92,
                delay=0.2 * row,
            ),
        ]
    key = [
        marks.key("dropped, at most", COLLISIONS, shape="square", fill=0.7),
        marks.key("kept", STRINGS, shape="square", fill=0.2),
    ]
    alt = "The longer the strings, the smaller the share that has to be dropped."
    return marks.sheet(layers, (-0.01, 1.01), (0.65 - len(lengths), 0.7), alt, key=key)


def lifted_picture(strings: Sequence[str], lead: int, lifted: bool) -> Picture:
    """Draw long strings as they were tossed, or between a lead and a closing twice as long."""
    n, walks = len(strings[0]), list(map(heights, strings))
    kept = {row: walk for row, walk in enumerate(walks) if max(map(abs, walk)) < lead}
    shift, end = lead * lifted, n + 3 * lead
    layers = [
        marks.line(
            f"tossed{row}",
            range(shift, shift + n + 1),
            (shift + height for height in walk),
            STRINGS if row in kept else COLLISIONS,
            stroke=1.5 if row in kept else 2.5,
            opacity=0.8,
        )
        for row, walk in (kept if lifted else dict(enumerate(walks))).items()
    ]
    band = marks.boxes(
        "band", [shift + n / 2], [shift], n, STRINGS, h=2 * lead, fill=0.07, stroke=0
    )
    key = [marks.key(f"n = {n} tosses", STRINGS)]
    if lifted:
        inks = style.PART_COLOURS["lead"], style.PART_COLOURS["tail"]
        key += [marks.key(f"lead: {lead}", inks[0]), marks.key(f"closing: {2 * lead}", inks[1])]
        layers.append(marks.line("lead", (0, lead), (0, lead), inks[0], stroke=4, delay=0.5))
        for row, walk in kept.items():
            ones = (lead - walk[-1]) // 2
            x, top = (lead + n, lead + n + ones, end), lead + walk[-1] + ones
            layers.append(
                marks.line(f"closing{row}", x, (top - ones, top, 0), inks[1], stroke=1.5, delay=0.5)
            )
    alt = f"{len(strings)} paths of {n} tosses, of which {len(kept)} stay within {lead}."
    return paths.plane(end, (-lead, 2 * lead), alt, key=key).plus(band, *layers)


def recovery_picture(rates: Mapping[int, float], limit: float) -> Picture:
    """Draw the rate after lifting at each number of tosses, on its way past 1/2 to a limit."""
    x, span = list(map(log10, rates)), (2.4, 7)
    tips = [f"{n:,} tosses: {rate:.3f}" for n, rate in rates.items()]
    inks = style.GOLD, style.GREEN
    layers = [
        marks.line("half", span, [0.5] * 2, inks[0], stroke=3),
        marks.line("limit", span, [limit] * 2, inks[1], dash="dash", stroke=3),
        marks.texts("levels", [span[0]] * 2, (0.5, limit), ("1/2", str(limit)), inks)
        | {"anchor": "start", "dx": 6, "dy": -16, "font": 24},
        marks.line("rising", x, rates.values(), STRINGS, stroke=4),
        marks.dots("rates", x, rates.values(), STRINGS, size=16, tip=tips),
    ]
    axes = (
        style.axis(
            "tosses",
            range=[span[0] - 0.06, span[1]],
            tickvals=[3, 4, 5, 6],
            ticktext=["10³", "10⁴", "10⁵", "10⁶"],
        ),
        style.axis("rate, with lead and closing", range=[0.39, 0.55]),
    )
    return marks.picture(layers, *axes, f"The rate rises past 1/2, towards {limit}.", left=76)
