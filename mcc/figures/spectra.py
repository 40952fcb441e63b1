"""Mass spectra, ideal and measured."""

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from math import expm1

import numpy as np

from mcc.errors import plural
from mcc.figures import paths, style
from mcc.formats.notation import name_of
from mcc.model.compositions import Composition, composition
from mcc.player import marks
from mcc.player.marks import Picture, Spec
from mcc.spectra.chains.evidence import Ion
from mcc.spectra.chains.lattice import CLEAR_PEAK
from mcc.spectra.masses import ClosestPair, Line
from mcc.spectra.peaks import Floats, PeakList

_MOST_STICKS = 1_500
_MOST_LABELS = 40
_LEAST_IN_VIEW = 0.01
_LADDERS = {
    "prefix": ("prefixes", style.PREFIX, "triangle-down", 1.36),
    "suffix": ("suffixes", style.SUFFIX, "square", 1.04),
    "whole": ("whole chain", style.GOLD, "diamond", 1.52),
}


def _sticks(
    x: Sequence[float] | Floats, y: Sequence[float] | Floats, width: float, ink: str
) -> Spec:
    # One unbroken line, as Plotly would make an element of each separate stick.
    tops = np.column_stack([np.zeros(len(y)), y, np.zeros(len(y))]).round(1)
    trace = style.line(np.repeat(x, 3).round(3), tops.ravel(), None, ink, width=width)
    return trace | {"cliponaxis": True}


def _stems(x: Sequence[float], lows: Sequence[float], highs: Sequence[float], ink: str) -> Spec:
    ends = [end for low, high in zip(lows, highs, strict=True) for end in (low, high, None)]
    return style.line(np.repeat(x, 3), ends, None, ink, width=1, dashes="dot")


def lines_chart(lines: Sequence[Line], clashes: Sequence[tuple[Line, Line]] = ()) -> Picture:
    """Draw an ideal spectrum with its compositions, marking peaks too close to tell apart."""
    masses, counts = [line.mass for line in lines], [line.count for line in lines]
    names = [name_of(line.fragment) for line in lines]
    hover = [f"{name}: {mass:.3f} Da" for name, mass in zip(names, masses, strict=True)]
    traces = [
        _sticks(masses, counts, 5, style.BLUE),
        style.points(masses, counts, None, style.BLUE, size=4, hovertext=hover),
    ]
    if merged := [line for pair in clashes for line in pair]:
        at = [line.mass for line in merged], [line.count for line in merged]
        traces.append(style.points(*at, "too close to tell apart", style.PINK, shape="x", size=14))
    top, tiers = max(counts), [0]
    if len(lines) <= _MOST_LABELS:
        for lighter, mass in pairwise(masses):
            tiers.append((tiers[-1] + 1) % 4 if mass - lighter < masses[-1] / 9 else 0)
        rows = [top * (1.08 + 0.15 * tier) for tier in tiers]
        traces += [_stems(masses, counts, rows, style.GREY), style.labels(masses, rows, names)]
    x = style.axis("mass, Da", range=[0, 1.06 * masses[-1]], fixedrange=False)
    y = style.whole_axis("fragments", 0, top * 1.7, 0)
    alt = f"{len(lines)} peaks by mass; {len(clashes)} pairs are too close to tell apart."
    return marks.chart(traces, x, y, alt)


def gap_chart(pairs: Sequence[ClosestPair], tolerance: float) -> Picture:
    """Draw the smallest gap between any two compositions as fragments get longer."""
    lengths = [pair.length for pair in pairs]
    hover = [f"{name_of(p.first)} and {name_of(p.second)}: {p.gap:.3f} Da" for p in pairs]
    gaps = style.line(lengths, [p.gap for p in pairs], "smallest gap", style.BLUE, hovertext=hover)
    gaps["line"]["shape"] = "hv"
    limit = style.line([1, lengths[-1]], [tolerance] * 2, "resolution", style.PINK, dashes="dot")
    x = style.axis("longest fragment", range=[0, lengths[-1]])
    y = style.axis("gap, Da", range=[0, 1.1 * max(tolerance, pairs[0].gap) or 1])
    return marks.chart([gaps, limit], x, y, "The smallest mass gap shrinks with length.")


def peaks_chart(peaks: PeakList, ions: Sequence[Ion] = ()) -> Picture:
    """Draw a peak list with the ladders of the best candidate. Of many points, the highest show."""
    width = float(peaks.mz[-1] - peaks.mz[0]) / _MOST_STICKS
    shown = peaks.skyline(width) if len(peaks) > _MOST_STICKS and width > 0 else peaks
    traces = [_sticks(shown.mz, np.sqrt(shown.intensity), 1.3, style.GREY)]
    clear = [ion for ion in ions if ion.intensity >= CLEAR_PEAK * peaks.noise]
    # A fragment may show at several charges and isotopes; its tallest peak gets the label.
    tallest = {(i.series, i.fragment): i for i in sorted(clear, key=lambda ion: ion.intensity)}
    top = peaks.tallest**0.5
    for series, (name, ink, shape, shelf) in _LADDERS.items():
        ladder = sorted((i for i in tallest.values() if i.series == series), key=lambda i: i.mz)
        if ladder:
            x, y = [ion.mz for ion in ladder], [ion.intensity**0.5 for ion in ladder]
            names = [name_of(ion.fragment) for ion in ladder]
            hover = [f"m/z {ion.mz:.3f}, charge {ion.charge}: {ion.intensity:g}" for ion in ladder]
            # Each ladder has two staggered rows of labels above the spectrum.
            rows = [top * (shelf + 0.16 * (index % 2)) for index in range(len(ladder))]
            traces += [
                _stems(x, y, rows, ink),
                style.points(x, y, name, ink, shape=shape, size=8, hovertext=hover),
                style.labels(x, rows, names, color=ink, size=17, weight=600),
            ]
    # An instrument scans far past the chain, where there is only noise.
    is_tall = peaks.intensity >= max(_LEAST_IN_VIEW * peaks.tallest, CLEAR_PEAK * peaks.noise)
    last = max([*peaks.mz[is_tall][-1:], *(ion.mz for ion in ions)]) if ions else peaks.mz[-1]
    x_axis = style.axis("m/z", range=[0, 1.1 * float(last) or 1], fixedrange=False)
    y_axis = style.axis("√intensity", range=[0, 1.75 * top])
    assigned = plural(len(tallest), "fragment")
    alt = f"A spectrum of {plural(len(peaks), 'point')}, with {assigned} assigned."
    return marks.chart(traces, x_axis, y_axis, alt, share=1.6, left=70)


def evidence_picture(
    evidence: Mapping[Composition, float], strings: Sequence[str], rivals: Collection[str]
) -> Picture:
    """Draw the evidence for each prefix as the size of its dot, and a candidate's paths.

    The axes hold all its rivals too, which may be of other chains than the evidence is.
    """
    points, strongest = list(evidence), max(*evidence.values(), 1)
    ends = {composition(string) for string in rivals}
    n = max(map(sum, [*points, *ends]))
    levels = [*paths.place(points)[1], *(y for zeros, ones in ends for y in (-zeros, ones))]
    dots = marks.dots(
        "evidence",
        *paths.place(points),
        style.GREY,
        size=[round(3 + min(30, 260 / n) * score / strongest, 1) for score in evidence.values()],
        stroke=0,
        opacity=0.7,
        tip=[f"{name_of(point)}: {expm1(score):.0f} × noise" for point, score in evidence.items()],
    )
    alt = f"The paths of {', '.join(strings)} through the evidence for each prefix."
    axes = paths.plane(n, levels, alt, rows=paths.chain_rows(strings))
    return axes.plus(dots, *paths.paths(strings), *paths.chains(strings))
