"""Codebooks: the strings still allowed, the largest sizes, and how common confusion is."""

from collections.abc import Callable, Collection, Mapping, Sequence

from mcc.codebooks.census import Census
from mcc.codebooks.checking import property_name
from mcc.codebooks.signatures import Property
from mcc.codebooks.subcode import Subcode
from mcc.figures import style
from mcc.model.strings import all_strings
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

#: A string's ink and the width of its outline.
_STATES = {
    "in the code": (style.GREEN, 3.5),
    "would collide": (style.GREY, 0.5),
    "free": (style.BLUE, 1.5),
}
#: Longer strings would be too small to read, so the grid's rows and columns name them.
_MOST_LABELLED_BITS, _COLUMN_BITS = 6, 4


def candidates_picture(
    n: int,
    code: Collection[str],
    barred: Collection[str],
    click: Callable[[str], Action | None],
    best: Collection[str] = (),
) -> Picture:
    """Draw all strings of a length: those in the code, those barred from it, and the rest.

    The strings of `best` are marked in gold.
    """
    strings, has_headers = all_strings(n), n > _MOST_LABELLED_BITS
    columns = 2**_COLUMN_BITS if has_headers else 4 if n < 6 else 8
    x = [index % columns for index in range(2**n)]
    y = [-(index // columns) for index in range(2**n)]
    states = [
        "in the code" if s in code else "would collide" if s in barred else "free" for s in strings
    ]
    fills = {**dict.fromkeys(best, 0.28), **dict.fromkeys(code, 0.8 if has_headers else 0.28)}
    inks, strokes = zip(*(_STATES[state] for state in states), strict=True)
    boxes = marks.boxes(
        "strings",
        x,
        y,
        0.9,
        [
            style.GOLD if s in best and s not in code else ink
            for s, ink in zip(strings, inks, strict=True)
        ],
        h=0.82,
        label=None if has_headers else strings,
        mono=True,
        font=30,
        fill=[fills.get(string, 0) for string in strings],
        stroke=[stroke / (1 + has_headers) for stroke in strokes],
        tip=[
            f"{string}, {state}" + ", in a best code" * (string in best)
            for string, state in zip(strings, states, strict=True)
        ],
        action=list(map(click, strings)),
    )
    layers = [
        boxes,
        *(
            marks.line(
                f"struck{s}",
                [x[index] - 0.36, x[index] + 0.36],
                [y[index] - 0.2, y[index] + 0.2],
                inks[index],
                stroke=2,
            )
            for index, s in enumerate(strings)
            if s in barred
        ),
    ]
    key = [marks.key("in the code", style.GREEN, shape="square", fill=0.3)]
    if barred:
        key.append(marks.key("would collide", style.GREY))
    if best:
        places = [int(string, 2) for string in best]
        right, up = (0, 0) if has_headers else (0.42, 0.36)
        spots = [x[at] + right for at in places], [y[at] + up for at in places]
        layers.append(marks.dots("best", *spots, style.GOLD, shape="diamond", size=15, h=0.7))
        key.append(marks.key("a best code", style.GOLD, shape="diamond"))
    alt = f"Of the {2**n} strings, {len(code)} are in the code and {len(barred)} are struck out."
    grid = marks.sheet(layers, (-0.5, columns - 0.5), (y[-1] - 0.5, 0.5), alt, key=key)
    return grid.plus(*_headers(n)).described(alt, rows=1, left=62) if has_headers else grid


def _headers(n: int) -> list[Layer]:
    """Name each row by the first bits of its strings, and each column by their last."""
    starts, ends = all_strings(n - _COLUMN_BITS), all_strings(_COLUMN_BITS)
    return [
        marks.texts(
            "starts",
            [-0.55] * len(starts),
            range(0, -len(starts), -1),
            (f"{start}…" for start in starts),
            mono=True,
            anchor="end",
        ),
        # On two lines, which stay legible on a phone.
        *(
            marks.texts(
                f"ends{line}",
                range(len(ends)),
                [0.5 * line - 0.2] * len(ends),
                (end[2 * line : 2 * line + 2] for end in ends),
                band=True,
                mono=True,
                fit=0.8,
            )
            for line in (0, 1)
        ),
    ]


def sizes_chart(results: Mapping[Property, Sequence[Subcode]], h: int) -> Picture:
    """Draw the largest sizes by length; hollow markers are only the best found."""
    traces = []
    for index, (kind, found) in enumerate(results.items()):
        lengths, sizes = [len(r.words[0]) for r in found], [len(r.words) for r in found]
        hover = [f"{len(r.words)}, {'proven' if r.proven else 'best found'}" for r in found]
        look: marks.Spec = {"dashes": style.dash(index), "marker": "circle", "hovertext": hover}
        trace = style.line(lengths, sizes, property_name(kind, h), style.colour(index + 2), **look)
        shapes = [style.symbol(index) + ("" if r.proven else "-open") for r in found]
        trace["marker"] |= {"symbol": shapes, "size": 13}
        traces.append(trace)
    x = style.whole_axis("length n", 1, lengths[-1], 0.2)
    y = style.whole_axis(
        "codewords", 0, 1.08 * max(len(found[-1].words) for found in results.values()), 0
    )
    chart = marks.chart(traces, x, y, "The largest code of each kind by length.")
    hollow = marks.key("not proven", style.GREY, shape="circle", fill=0)
    return chart.described(chart.canvas["alt"], key=[*chart.canvas["key"], hollow])


def census_chart(prefix: Sequence[Census], full: Sequence[Census]) -> Picture:
    """Draw the share of pairs that are confusable with another pair, by length."""
    # The first two look as the MC and prefix codes do in `sizes_chart`.
    series = {
        "with suffixes": [(c.n, c.confusable / c.pairs) for c in full],
        "prefixes only": [(c.n, c.confusable / c.pairs) for c in prefix],
        "with suffixes, reversals aside": [
            (c.n, c.confusable_beyond_reversal / c.pairs) for c in full
        ],
    }
    traces = [
        style.line(
            [n for n, _ in shares],
            [100 * share for _, share in shares],
            name,
            (style.GREEN, style.PINK, style.BLUE)[index],
            dashes=style.dash(index),
            marker=style.symbol(index),
            hovertext=[f"{share:.1%}" for _, share in shares],
        )
        for index, (name, shares) in enumerate(series.items())
    ]
    axes = (
        style.whole_axis("length n", 1, len(full), 0.2),
        style.whole_axis("confusable pairs, %", 0, 100, 4),
    )
    return marks.chart(traces, *axes, "The share of confusable pairs by length.", left=70)
