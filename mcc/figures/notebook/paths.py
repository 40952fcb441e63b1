"""Strings drawn as paths, and readouts as the points that those paths visit."""

from collections.abc import Sequence

from mcc.confusability.moves import Move, TailSwap
from mcc.figures import style
from mcc.figures.notebook.assembly import Figure, figure
from mcc.figures.paths import place
from mcc.formats.notation import format_composition
from mcc.model.compositions import Kind, Readout, readout
from mcc.model.paths import heights
from mcc.model.strings import check_mixture
from mcc.player.marks import Spec

_MOST_LABELS = 24
_MOST_MARKED_BITS = 32


def path_axes(observed: Readout, pad: float = 0.7) -> tuple[Spec, Spec]:
    """Return axes that hold a readout, so that figures of one readout line up."""
    levels = [0, *place(observed.counts)[1]]
    x = style.whole_axis("length", 0, observed.length, showgrid=False)
    return x, style.height_axis(min(levels), max(levels), pad)


def marker_size(length: int) -> float:
    return max(4.0, min(15.0, 620 / length))


def string_traces(strings: Sequence[str], kind: Kind, names: Sequence[str] = ()) -> list[Spec]:
    """Return a line a string, each a little off its true height so that none hides another."""
    paths = [heights(string) for string in strings]
    gap = (2 + max(map(max, paths)) - min(map(min, paths))) * min(0.022, 0.1 / len(strings))
    traces = []
    for index, (string, path) in enumerate(zip(strings, paths, strict=True)):
        shift = gap * (index - (len(strings) - 1) / 2)
        ink, steps = style.colour(index), range(len(path))
        if kind == "full":
            backwards = [height + shift for height in heights(string[::-1])]
            traces.append(style.line(steps, backwards, None, ink, width=1.8, opacity=0.8))
        marker = style.symbol(index) if len(string) <= _MOST_MARKED_BITS else None
        shifted = [round(height + shift, 3) for height in path]
        name = names[index] if names else string if len(string) <= 12 else f"string {index + 1}"
        dashes = style.dash(index)
        traces.append(style.line(steps, shifted, name, ink, dashes=dashes, marker=marker))
    return traces


def paths_figure(
    strings: Sequence[str],
    kind: Kind = "prefix",
    *,
    moves: Sequence[Move] = (),
    over: Readout | None = None,
    height: int = 360,
    names: Sequence[str] = (),
) -> Figure:
    """Draw strings as paths; for kind "full", thin lines are their reversals.

    Each of `moves` that happens at a point gets a ring whose custom data is its index.
    The points of `over` lie underneath, and set the axes.
    """
    mixture = check_mixture(strings)
    traces = string_traces(mixture, kind, names)
    if over is not None:
        size = marker_size(over.length) + (5 if over.length <= 16 else -3)
        traces.insert(
            0, style.points(*place(over.counts), None, style.GREY, size=size, opacity=0.4)
        )
    rings = [(index, *point) for index, move in enumerate(moves) if (point := _at(move, mixture))]
    if rings:
        indices, x, y = zip(*rings, strict=True)
        ring = style.points(
            x,
            y,
            "meeting point",
            style.GREY,
            customdata=[[index] for index in indices],
            hovertext=[str(moves[index]) for index in indices],
        )
        size = 2 * marker_size(len(mixture[0])) + 4
        ring["marker"] = {
            "size": size,
            "color": style.FAINT,
            "line": {"color": style.GREY, "width": 3},
        }
        traces.append(ring)
    alt = "Paths of " + ", ".join(map(style.short, mixture)) + "; a 1 steps up and a 0 down."
    axes = path_axes(over or readout(mixture, kind))
    return figure(traces, *axes, alt, height)


def _at(move: Move, mixture: Sequence[str]) -> tuple[int, int] | None:
    index, at = (move.first, move.at) if isinstance(move, TailSwap) else (move.index, move.keep)
    return (at, heights(mixture[index])[at]) if at else None


def fragment_names(observed: Readout) -> list[str]:
    return [
        format_composition(fragment) + (f" ×{count}" if count > 1 else "")
        for fragment, count in observed.counts.items()
    ]


def count_labels(observed: Readout, x: Sequence[float], y: Sequence[float]) -> Spec:
    """Write the multiplicity into each marker that stands for several fragments."""
    text = [str(count) if count > 1 else "" for count in observed.counts.values()]
    return style.labels(x, y, text, "middle center", color="white", size=14)


def readout_figure(observed: Readout, height: int = 360) -> Figure:
    """Draw a readout as points: each fragment at its length and its ones minus zeros."""
    observed = Readout(dict(observed.items()), observed.kind)
    x, y = place(observed.counts)
    size = marker_size(observed.length) + (3 if observed.length <= 16 else -2)
    names = fragment_names(observed)
    traces = [style.points(x, y, "fragment", style.GREY, size=size, hovertext=names)]
    if observed.length <= 16:
        traces.append(count_labels(observed, x, y))
    if len(x) <= _MOST_LABELS and observed.length <= 8:
        raised = [level + (max(*y, 0) - min(*y, 0) + 1.4) * 0.035 for level in y]
        traces.append(style.labels(x, raised, map(format_composition, observed.counts)))
    alt = f"The {observed.size} fragments of a {observed.kind} readout, by length and height."
    return figure(traces, *path_axes(observed), alt, height)
