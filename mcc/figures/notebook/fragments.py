"""Fragments as beads and as lattice points."""

from collections.abc import Sequence

from mcc.figures import style
from mcc.figures.notebook.assembly import Figure, figure
from mcc.figures.notebook.paths import count_labels, fragment_names, marker_size
from mcc.formats.notation import format_composition
from mcc.model.compositions import (
    Kind,
    composition,
    prefix_compositions,
    readout,
)
from mcc.model.strings import check_mixture, check_string
from mcc.player.marks import Spec, hidden_axis

MOST_CUTS = 12

Bead = tuple[float, float, str]


def _bead_traces(beads: Sequence[Bead], ink: str, size: float) -> list[Spec]:
    """A 1 is a filled bead and a 0 a hollow one."""
    traces = []
    for bit, shape, text_ink in (("0", "circle-open", ink), ("1", "circle", "white")):
        x, y = ([bead[axis] for bead in beads if bead[2] == bit] for axis in (0, 1))
        trace = style.points(x, y, None, ink, shape=shape, size=size)
        if size >= 15:
            font = {"color": text_ink, "size": min(16, size - 3)}
            trace |= {"mode": "markers+text", "text": bit, "textfont": font}
        traces.append(trace)
    return traces


def beads_figure(string: str, index: int = 0, kind: Kind = "full") -> Figure:
    """Draw a string cut after each bit (up to MOST_CUTS of them), with both compositions."""
    n = len(check_string(string))
    cuts = sorted({round(step * n / min(n, MOST_CUTS)) for step in range(min(n, MOST_CUTS) + 1)})
    cuts = cuts if kind == "full" else cuts[1:]
    gap = max(0.8, n / 10)
    beads = [
        (position + (gap if position >= cut else 0), -row, bit)
        for row, cut in enumerate(cuts)
        for position, bit in enumerate(string if kind == "full" else string[:cut])
    ]
    traces = _bead_traces(beads, style.colour(index), max(2, min(23, 170 / n, 250 / len(cuts))))
    sides = [("prefix", -0.8, "middle left", [string[:cut] for cut in cuts])]
    if kind == "full":
        sides.append(("suffix", n + gap - 0.2, "middle right", [string[cut:] for cut in cuts]))
    for title, x, position, pieces in sides:
        text = [format_composition(composition(piece)) if piece else "" for piece in pieces]
        rows = range(1, -len(cuts), -1)
        traces.append(style.labels([x] * len(rows), rows, [title, *text], position))
    margin = 0.8 + (n + gap) * 0.3
    x_axis = hidden_axis(-margin, n + gap - 1 + margin)
    alt = f"{style.short(string)} cut into prefixes and suffixes, each with its composition."
    return figure(traces, x_axis, hidden_axis(0.4 - len(cuts), 1.5), alt)


def lattice_figure(strings: Sequence[str], kind: Kind = "full", labelled: bool = True) -> Figure:
    """Draw compositions at (zeros, ones): joined up by who produced them, or as bare points."""
    mixture = check_mixture(strings)
    observed = readout(mixture, kind)
    x, y = zip(*observed.counts, strict=True)
    names, size = fragment_names(observed), marker_size(2 * observed.length)
    traces = [
        style.points(
            x, y, None, style.GREY, size=size + 4, hovertext=names, opacity=0.3 if labelled else 1
        )
    ]
    if labelled:
        traces += _lattice_paths(mixture, kind)
    elif observed.length <= 20:
        traces.append(count_labels(observed, x, y))
    axes = style.whole_axis("zeros", 0, max(x), showgrid=True), style.whole_axis("ones", 0, max(y))
    return figure(traces, *axes, f"The {observed.size} fragments by zeros and ones.")


def _lattice_paths(mixture: Sequence[str], kind: Kind) -> list[Spec]:
    walks = [(index, string, False) for index, string in enumerate(mixture)]
    if kind == "full":
        walks += [(index, string[::-1], True) for index, string in enumerate(mixture)]
    traces = []
    for place, (index, bits, backwards) in enumerate(walks):
        shift = (place - (len(walks) - 1) / 2) * 0.24 / len(walks)
        steps = [(0, 0), *prefix_compositions(bits)]
        traces.append(
            style.line(
                [zeros + shift for zeros, _ in steps],
                [ones - shift for _, ones in steps],
                None if index else "suffixes" if backwards else "prefixes",
                style.colour(index),
                dashes="dot" if backwards else "solid",
                width=3,
                marker=style.symbol(index) if len(bits) <= 20 else None,
            )
        )
    return traces
