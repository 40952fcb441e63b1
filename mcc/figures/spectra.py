"""Mass spectra, ideal and measured."""

from collections.abc import Sequence
from math import expm1

import numpy as np

from mcc.figures import style
from mcc.figures.style import Figure, Spec
from mcc.formats.notation import format_composition
from mcc.model.compositions import prefix_compositions
from mcc.spectra.masses import ClosestPair, Line
from mcc.spectra.peaks import Floats, PeakList
from mcc.spectra.sequencing import CLEAR_PEAK, Sequencing

_MOST_STICKS = 1_500
_MOST_LABELS = 40
_LADDERS = {
    "prefix": ("prefixes", style.BLUE, "triangle-down", 1.36),
    "suffix": ("suffixes", style.ORANGE, "square", 1.04),
    "whole": ("whole chain", style.GREEN, "diamond", 1.52),
}


def _sticks(
    x: Sequence[float] | Floats, y: Sequence[float] | Floats, width: float, ink: str
) -> Spec:
    # One unbroken line, as Plotly would make an element of each separate stick.
    tops = np.column_stack([np.zeros(len(y)), y, np.zeros(len(y))]).astype(np.float32)
    trace = style.line(np.repeat(x, 3).astype(np.float32), tops.ravel(), None, ink, width=width)
    return trace | {"cliponaxis": True}


def lines_figure(lines: Sequence[Line], clashes: Sequence[tuple[Line, Line]] = ()) -> Figure:
    """Draw an ideal spectrum with its compositions, marking peaks too close to tell apart."""
    masses, counts = [line.mass for line in lines], [line.count for line in lines]
    names = [format_composition(line.fragment) for line in lines]
    hover = [f"{name}: {mass:.3f} Da" for name, mass in zip(names, masses, strict=True)]
    traces = [
        _sticks(masses, counts, 5, style.BLUE),
        style.points(masses, counts, None, style.BLUE, size=4, hovertext=hover),
    ]
    if merged := [line for pair in clashes for line in pair]:
        at = [line.mass for line in merged], [line.count for line in merged]
        traces.append(style.points(*at, "too close to tell apart", style.PINK, shape="x", size=14))
    top, notes, tier = max(counts), [], 0
    if len(lines) <= _MOST_LABELS:
        for index, (line, name) in enumerate(zip(lines, names, strict=True)):
            crowded = index > 0 and line.mass - masses[index - 1] < masses[-1] / 25
            tier = (tier + 1) % 3 if crowded else 0
            label = {"x": line.mass, "y": line.count, "text": name, "font": {"size": 16}}
            leader = {"ax": 0, "ayref": "y", "ay": top * (1.15 + 0.2 * tier), "arrowwidth": 0.7}
            notes.append(label | leader | {"arrowcolor": style.GREY, "standoff": 5})
    x = style.axis("mass, Da", fixedrange=False)
    y = style.whole_axis("fragments", 0, top * 1.7, 0)
    alt = f"{len(lines)} peaks by mass; {len(clashes)} pairs are too close to tell apart."
    return style.figure(traces, x, y, alt, 300, annotations=notes)


def gap_figure(pairs: Sequence[ClosestPair], tolerance: float) -> Figure:
    """Draw the smallest gap between any two compositions as fragments get longer."""
    lengths = [pair.length for pair in pairs]
    hover = [
        f"{format_composition(p.first)} and {format_composition(p.second)}: {p.gap:.3f} Da"
        for p in pairs
    ]
    gaps = style.line(lengths, [p.gap for p in pairs], "smallest gap", style.BLUE, hovertext=hover)
    gaps["line"]["shape"] = "hv"
    limit = style.line([1, lengths[-1]], [tolerance] * 2, "resolution", style.PINK, dashes="dot")
    axes = style.axis("longest fragment"), style.axis("gap, Da", rangemode="tozero")
    return style.figure([gaps, limit], *axes, "The smallest mass gap shrinks with length.", 260)


def peaks_figure(peaks: PeakList, result: Sequencing | None = None) -> Figure:
    """Draw a peak list with the ladders of the best candidate. Of many points, the highest show."""
    width = float(peaks.mz[-1] - peaks.mz[0]) / _MOST_STICKS
    shown = peaks.skyline(width) if len(peaks) > _MOST_STICKS and width > 0 else peaks
    traces = [_sticks(shown.mz, np.sqrt(shown.intensity), 1.3, style.GREY)]
    clear = (
        [ion for ion in result.ions if ion.intensity >= CLEAR_PEAK * peaks.noise] if result else []
    )
    # A fragment may show at several charges and isotopes; its tallest peak gets the label.
    tallest = {(i.series, i.fragment): i for i in sorted(clear, key=lambda ion: ion.intensity)}
    top = peaks.tallest**0.5
    for series, (name, ink, shape, shelf) in _LADDERS.items():
        ions = sorted((i for i in tallest.values() if i.series == series), key=lambda i: i.mz)
        if ions:
            x, y = [ion.mz for ion in ions], [ion.intensity**0.5 for ion in ions]
            names = [format_composition(ion.fragment) for ion in ions]
            hover = [f"m/z {ion.mz:.3f}, charge {ion.charge}: {ion.intensity:g}" for ion in ions]
            # Each ladder has two staggered rows of labels above the spectrum.
            rows = [top * (shelf + 0.16 * (index % 2)) for index in range(len(ions))]
            stems = [end for low, high in zip(y, rows, strict=True) for end in (low, high, None)]
            traces += [
                style.line(np.repeat(x, 3), stems, None, ink, width=1, dashes="dot"),
                style.points(x, y, name, ink, shape=shape, size=8, hovertext=hover),
                style.labels(x, rows, names, color=ink, size=16),
            ]
    x_axis = style.axis("m/z", fixedrange=False, automargin=False)
    y_axis = style.axis("√intensity", range=[0, 1.7 * top], automargin=peaks.tallest > 10**5)
    alt = f"A spectrum of {len(peaks):,} points, with {len(tallest)} fragments assigned."
    return style.figure(traces, x_axis, y_axis, alt, 340)


def evidence_figure(result: Sequencing) -> Figure:
    """Draw the evidence for each composition on the lattice, and the leading candidates."""
    x, y = zip(*result.evidence, strict=True)
    scores = list(result.evidence.values())
    hover = [
        f"{format_composition(point)}: {expm1(score):.0f} × noise"
        for point, score in result.evidence.items()
    ]
    dots = style.points(x, y, "evidence", style.GREY, hovertext=hover, opacity=0.6)
    widest = min(30, 240 / (max(*x, *y) + 1))
    dots["marker"]["size"] = [2 + widest * score / max(*scores, 1) for score in scores]
    traces = [dots]
    for rank, candidate in enumerate(result.candidates[:3]):
        steps = [(0, 0), *prefix_compositions(candidate)]
        walk = [z + 0.06 * rank for z, _ in steps], [o - 0.06 * rank for _, o in steps]
        name, ink = ("best", "second", "third")[rank], style.colour(rank)
        traces.append(style.line(*walk, name, ink, dashes=style.dash(rank)))
    axes = style.whole_axis("zeros", 0, max(x), showgrid=True), style.whole_axis("ones", 0, max(y))
    alt = f"The path {result.candidates[0]} collects the most evidence on the lattice."
    return style.figure(traces, *axes, alt, 320)
