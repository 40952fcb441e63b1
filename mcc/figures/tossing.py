"""Strings drawn at random: their collisions, and which of the two grow faster."""

from collections.abc import Sequence

from mcc.codebooks.checking import Collision
from mcc.figures import style
from mcc.figures.chains import knife_marks
from mcc.figures.cutting import raised
from mcc.figures.deletion import rival_marks
from mcc.player import marks
from mcc.player.marks import Picture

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
