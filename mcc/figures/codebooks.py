"""Codebooks: the strings still allowed, the largest sizes, and how common confusion is."""

from collections.abc import Callable, Collection, Mapping, Sequence

from mcc.codebooks.census import Census
from mcc.codebooks.checking import property_name
from mcc.codebooks.largest import SearchResult
from mcc.codebooks.signatures import Property
from mcc.figures import style
from mcc.model.strings import all_strings
from mcc.player import marks
from mcc.player.marks import Action, Picture

#: A string's ink and the width of its outline.
_STATES = {
    "in the code": (style.GREEN, 3.5),
    "would collide": (style.GREY, 0.5),
    "free": (style.BLUE, 1.5),
}


def candidates_picture(
    n: int,
    code: Collection[str],
    barred: Collection[str],
    click: Callable[[str], Action | None],
    marked: Collection[str] = (),
) -> Picture:
    """Draw all strings of a length: those in the code, those barred from it, and the rest."""
    strings, columns = all_strings(n), 4 if n < 6 else 8
    x = [index % columns for index in range(2**n)]
    y = [-(index // columns) for index in range(2**n)]
    states = [
        "in the code" if s in code else "would collide" if s in barred else "free" for s in strings
    ]
    looks = [_STATES[state] for state in states]
    inks = [style.FAULT if s in marked else ink for s, (ink, _) in zip(strings, looks, strict=True)]
    strokes = [
        3.5 if s in marked else stroke for s, (_, stroke) in zip(strings, looks, strict=True)
    ]
    layers = [
        marks.boxes(
            "strings",
            x,
            y,
            0.9,
            inks,
            h=0.82,
            label=strings,
            mono=True,
            font=30,
            fill=[0.28 if s in code else 0 for s in strings],
            stroke=strokes,
            tip=[f"{string}, {state}" for string, state in zip(strings, states, strict=True)],
            action=list(map(click, strings)),
        ),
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
    alt = f"Of the {2**n} strings, {len(code)} are in the code and {len(barred)} are struck out."
    return marks.sheet(layers, (-0.5, columns - 0.5), (y[-1] - 0.5, 0.5), alt, key=key)


def sizes_chart(results: Mapping[Property, Sequence[SearchResult]]) -> Picture:
    """Draw the largest sizes for h = 2 by length; hollow markers are only the best found."""
    traces = []
    for index, (kind, found) in enumerate(results.items()):
        lengths, sizes = [len(r.words[0]) for r in found], [len(r.words) for r in found]
        hover = [f"{len(r.words)}, {'proven' if r.proven else 'best found'}" for r in found]
        look: marks.Spec = {"dashes": style.dash(index), "marker": "circle", "hovertext": hover}
        trace = style.line(lengths, sizes, property_name(kind, 2), style.colour(index + 2), **look)
        shapes = [style.symbol(index) + ("" if r.proven else "-open") for r in found]
        trace["marker"] |= {"symbol": shapes, "size": 13}
        traces.append(trace)
    x = style.whole_axis("length n", 1, lengths[-1], 0.2)
    y = style.whole_axis(
        "codewords", 0, 1.08 * max(len(found[-1].words) for found in results.values()), 0
    )
    return marks.chart(traces, x, y, "The largest code of each kind by length.")


def census_chart(prefix: Sequence[Census], full: Sequence[Census]) -> Picture:
    """Draw the share of pairs that are confusable with another pair, by length."""
    series = {
        "prefixes only": [(c.n, c.confusable / c.pairs) for c in prefix],
        "with suffixes": [(c.n, c.confusable / c.pairs) for c in full],
        "with suffixes, reversals aside": [
            (c.n, c.confusable_beyond_reversal / c.pairs) for c in full
        ],
    }
    traces = [
        style.line(
            [n for n, _ in shares],
            [100 * share for _, share in shares],
            name,
            (style.PINK, style.GREEN, style.GOLD)[index],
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
