"""Codebooks: the words still allowed, the largest sizes, and how common confusion is."""

from collections.abc import Mapping, Sequence

from mcc.codebooks.census import Census
from mcc.codebooks.checking import property_name
from mcc.codebooks.largest import SearchResult
from mcc.codebooks.signatures import Property
from mcc.figures import style
from mcc.figures.style import Figure
from mcc.model.strings import all_strings


def candidates_figure(n: int, code: Sequence[str], remaining: Sequence[str]) -> Figure:
    """Draw all strings by status. Those that can be clicked carry themselves as custom data."""
    words, columns = all_strings(n), 4
    rows = -(-len(words) // columns)
    barred = [word for word in words if word not in code and word not in remaining]
    traces = []
    for name, group, ink, shape in (
        ("in your code", code, style.GREEN, "circle"),
        ("can be added", remaining, style.BLUE, "circle-open"),
        ("would collide", barred, style.GREY, "x-thin-open"),
    ):
        x, y = [int(w, 2) % columns for w in group], [-(int(w, 2) // columns) for w in group]
        data = {"customdata": [[word] for word in group], "hovertext": list(group)}
        trace = style.points(
            x, y, name, ink, shape=shape, size=12 if group is barred else 20, **data
        )
        trace |= {"mode": "markers+text", "text": list(group), "textposition": "middle right"}
        trace["textfont"] = {"size": 18, **({"color": style.GREY} if group is barred else {})}
        traces.append(trace)
    axes = style.hidden_axis(-0.2, columns - 0.1), style.hidden_axis(0.4 - rows, 0.6)
    alt = f"{len(code)} strings are in the code, and {len(remaining)} more could each be added."
    return style.figure(traces, *axes, alt, max(220, 60 + 36 * rows))


def sizes_figure(results: Mapping[Property, Sequence[SearchResult]]) -> Figure:
    """Draw the largest sizes for h = 2 by length; hollow markers are only the best found."""
    traces = []
    for index, (kind, found) in enumerate(results.items()):
        lengths, sizes = [len(r.words[0]) for r in found], [len(r.words) for r in found]
        hover = [f"{len(r.words)}, {'proven' if r.proven else 'best found'}" for r in found]
        trace = style.line(
            lengths,
            sizes,
            property_name(kind, 2),
            style.colour(index + 2),
            dashes=style.dash(index),
            width=2.5,
            marker="circle",
            hovertext=hover,
        )
        shapes = [style.symbol(index) + ("" if r.proven else "-open") for r in found]
        trace["marker"] |= {"symbol": shapes, "size": 12}
        traces.append(trace)
    axes = style.axis("length n", dtick=1), style.axis("words", rangemode="tozero")
    return style.figure(traces, *axes, "The largest code of each kind by length.")


def census_figure(prefix: Sequence[Census], full: Sequence[Census]) -> Figure:
    """Draw the share of pairs that are confusable with another pair, by length."""
    series = {
        "prefixes only": [(c.n, c.confusable / c.pairs) for c in prefix],
        "full readout": [(c.n, c.confusable / c.pairs) for c in full],
        "full, beyond reversal": [(c.n, c.confusable_beyond_reversal / c.pairs) for c in full],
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
    axes = style.axis("length n", dtick=1), style.axis("confusable pairs, %", range=[-4, 104])
    return style.figure(traces, *axes, "The share of confusable pairs by length.")
