"""Which strings of a codebook are in which collisions, and which of them have to go."""

from collections.abc import Callable, Collection, Mapping, Sequence
from math import ceil

from mcc.codebooks.checking import Collision
from mcc.errors import plural
from mcc.figures import style
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

#: The chart has a row for each string and a column for each collision, while they can be read.
MOST_ROWS, MOST_COLUMNS = 14, 20
#: Longer strings go by their number, as their first bits may all be the same.
MOST_WRITTEN_BITS = 16
_MOST_COUNTED_TILES = 64
_TO_REMOVE = marks.key("to remove", style.FAULT, shape="square", fill=0.3)

Pick = Callable[[str], Action | None]


def labels(strings: Sequence[str]) -> dict[str, str]:
    if len(strings[0]) <= MOST_WRITTEN_BITS:
        return {string: string for string in strings}
    return {string: f"string {number}" for number, string in enumerate(strings, 1)}


def _ranked(counts: Mapping[str, int]) -> list[str]:
    return sorted(counts, key=lambda string: -counts[string])


def _boxes(
    counts: Mapping[str, int],
    doomed: Collection[str],
    pick: Pick,
    x: Sequence[float],
    y: Sequence[float],
    width: float,
) -> Layer:
    """Return a box for each string, in the order of `_ranked`. Collisions deepen its colour."""
    ranked, names, most = _ranked(counts), labels(list(counts)), max(counts.values())
    return marks.boxes(
        "strings",
        x,
        y,
        width,
        [style.FAULT if s in doomed else style.BLUE for s in ranked],
        ids=[str(list(counts).index(s)) for s in ranked],
        h=0.86,
        label=[names[s] for s in ranked],
        mono=True,
        font=34,
        fill=[round(0.22 * counts[s] / most, 2) for s in ranked],
        stroke=[4 if s in doomed else 1 for s in ranked],
        tip=[
            f"{names[s]}, in {plural(counts[s], 'collision')}" + ", to remove" * (s in doomed)
            for s in ranked
        ],
        action=[pick(s) if counts[s] else None for s in ranked],
    )


def incidence_chart(
    counts: Mapping[str, int],
    collisions: Sequence[Collision],
    doomed: Collection[str],
    pick: Pick,
    show: Callable[[int], Action],
) -> Picture:
    """Draw each collision as a column through its strings. The rows to remove cut every column."""
    ranked = _ranked(counts)
    rows = {string: -row for row, string in enumerate(ranked)}
    y, numbers = list(rows.values()), range(1, len(collisions) + 1)
    gap = min(0.14, 0.6 / len(collisions))
    x, end = [0.4 + gap * (number - 0.5) for number in numbers], 0.4 + gap * len(collisions)
    sides = [
        marks.dots(
            name,
            (at for at, side in zip(x, mixtures, strict=True) for _ in side),
            (rows[string] for side in mixtures for string in side),
            ink,
            shape=shape,
            size=38,
            fit=0.62 * gap,
            h=0.62,
        )
        for name, mixtures, ink, shape in (
            ("first", [each.first for each in collisions], style.GREEN, "circle"),
            ("second", [each.second for each in collisions], style.VIOLET, "square"),
        )
    ]
    cuts = [rows[string] for string in ranked if string in doomed]
    layers = [
        marks.boxes(
            "collisions",
            x,
            [y[-1] / 2] * len(x),
            0.84 * gap,
            style.GREY,
            h=len(y) - 0.1,
            fill=0.1,
            stroke=0,
            tip=[f"Collision {number}" for number in numbers],
            action=list(map(show, numbers)),
        ),
        *(marks.line(f"cut{row}", [0.38, end], [row, row], style.FAULT, stroke=3) for row in cuts),
        *sides,
        _boxes(counts, doomed, pick, [0.15] * len(y), y, 0.29),
        marks.texts("counts", [0.34] * len(y), y, (str(counts[s]) for s in ranked), font=22),
        marks.text("count", 0.36, 0, "in how many", band=True, anchor="end"),
        marks.texts(
            "columns", x, [0] * len(x), (f"#{n}" for n in numbers), band=True, fit=0.7 * gap
        ),
    ]
    key = [
        marks.key("one mixture of a collision", style.GREEN, shape="circle"),
        marks.key("the other", style.VIOLET, shape="square"),
        _TO_REMOVE,
    ]
    alt = f"{len(y)} strings as rows, and {plural(len(x), 'collision')} as columns through them."
    spare = (1 - end) / 2
    return marks.sheet(layers, (-spare, end + spare), (y[-1] - 0.5, 0.5), alt, key=key, rows=1)


def _tiled(names: Collection[str], lines: int) -> tuple[list[int], list[int], float]:
    """Return the places of tiles at which their letters are largest, and that size in pixels."""
    letters = 2 + max(map(len, names))

    def font(columns: int) -> float:
        return min(1100 / (columns * letters), 300 / (lines * ceil(len(names) / columns)))

    columns, places = max(range(1, 9), key=font), range(len(names))
    return [at % columns for at in places], [-(at // columns) for at in places], font(columns)


def _sheet(layers: Sequence[Layer], alt: str, key: Sequence[marks.Spec]) -> Picture:
    x, y = layers[0]["x"], layers[0]["y"]
    return marks.sheet(layers, (-0.5, max(x) + 0.5), (min(y) - 0.5, 0.5), alt, key=key)


def count_tiles(counts: Mapping[str, int], doomed: Collection[str], pick: Pick) -> Picture:
    """Draw the strings from the most collisions to the fewest, with the number if there is room."""
    is_counted = len(counts) <= _MOST_COUNTED_TILES
    x, y, font = _tiled(labels(list(counts)).values(), 1 + is_counted)
    boxes = _boxes(counts, doomed, pick, x, y, 0.93)
    layers = [boxes]
    if is_counted:
        size, inks = round(min(30, 1.1 * font)), boxes["ink"]
        upper, lower = [at + 0.17 for at in y], [at - 0.2 for at in y]
        names, tallies = boxes.pop("label"), (f"in {counts[s]:,}" for s in _ranked(counts))
        layers += [
            marks.texts("names", x, upper, names, inks, mono=True, font=size, fit=0.85),
            marks.texts("counts", x, lower, tallies, font=size, fit=0.85),
        ]
    key = [
        marks.key(
            "in how many collisions" if is_counted else "those in the most collisions first",
            style.BLUE,
            shape="square",
            fill=0.3,
        )
    ]
    alt = f"{len(counts)} strings by their number of collisions, with {len(doomed)} to remove."
    return _sheet(layers, alt, [*key, _TO_REMOVE])


def repaired_tiles(before: Sequence[str], kept: Collection[str]) -> Picture:
    """Draw a codebook as it was, with the strings that were removed struck out."""
    names = labels(before)
    x, y, _ = _tiled(names.values(), 1)
    boxes = marks.boxes(
        "strings",
        x,
        y,
        0.93,
        [style.GREEN if s in kept else style.GREY for s in before],
        h=0.86,
        label=list(names.values()),
        mono=True,
        font=34,
        fill=[0.2 * (s in kept) for s in before],
        stroke=[2.5 if s in kept else 0.5 for s in before],
        tip=[f"{names[s]}, {'kept' if s in kept else 'removed'}" for s in before],
    )
    gone = [at for at, string in enumerate(before) if string not in kept]
    strokes = marks.line(
        "struck",
        (x[at] + side * 0.38 for at in gone for side in (-1, 1)),
        (y[at] + side * 0.25 for at in gone for side in (-1, 1)),
        style.GREY,
        shape="segments",
        stroke=2,
    )
    key = [
        marks.key("kept", style.GREEN, shape="square", fill=0.3),
        marks.key("removed", style.GREY),
    ]
    return _sheet([boxes, strokes], f"{len(kept)} of the {len(before)} strings are kept.", key)
