"""A mixture's noisy spectrum, and its peaks as they fall onto the paths."""

from collections.abc import Sequence

import numpy as np

from mcc.figures import paths, style
from mcc.figures.sums import row_label
from mcc.model.compositions import Composition
from mcc.player import marks
from mcc.player.marks import Layer, Picture
from mcc.spectra.mixtures.messages import Slot, SpectrumDecoding
from mcc.spectra.peaks import PeakList

_VERDICTS = {
    "explained": marks.key("fits", style.GREEN, shape="circle"),
    "false": marks.key("false", style.FAULT, shape="diamond"),
    "absent": marks.key("missing", style.GOLD, shape="circle", fill=0),
}


def _falling(decoding: SpectrumDecoding) -> list[tuple[Composition, Slot]]:
    return [(fragment, slot) for slot in decoding.slots for fragment in slot.compositions]


def _seen(decoding: SpectrumDecoding) -> list[tuple[Composition, Slot]]:
    return [(fragment, slot) for fragment, slot in _falling(decoding) if slot.verdict != "absent"]


def spectrum_picture(
    peaks: PeakList, decoding: SpectrumDecoding, heaviest: float, tallest: float
) -> Picture:
    """Draw every peak, with a dot on each that is tall enough and has a fragment's mass."""
    tops, seen = np.outer(peaks.intensity.round().astype(int), (0, 1, 0)), _seen(decoding)
    layers = [
        # As an area it fades in, where a line would be drawn in or bent into its new shape.
        marks.line(
            f"peaks{len(peaks)}",
            np.repeat(peaks.mz.round().astype(int), 3).tolist(),
            tops.ravel().tolist(),
            style.GREY,
            stroke=1,
            fill=0.01,
        ),
        marks.line(
            "threshold",
            [0, heaviest],
            [round(decoding.threshold, 2)] * 2,
            style.GOLD,
            dash="dash",
            stroke=2.5,
        ),
        marks.dots(
            "readout",
            (round(slot.mz) for _, slot in seen),
            (round(slot.intensity) for _, slot in seen),
            style.BLUE,
            ids=[f"{zeros}.{ones}" for (zeros, ones), _ in seen],
            size=8,
            stroke=0,
        ),
    ]
    axes = (
        style.axis("mass", range=[0, 1.02 * heaviest], showgrid=False),
        style.axis("peak height", range=[0, 1.04 * tallest]),
    )
    key = [
        marks.key("has a fragment's mass", style.BLUE, shape="circle"),
        marks.key("noise threshold", style.GOLD, dash="dash"),
    ]
    return marks.picture(
        layers,
        *axes,
        f"A spectrum of {len(peaks)} peaks, {len(seen)} of which count.",
        key=key,
        left=76,
    )


def plane(n: int, reach: int, alt: str, rows: int) -> Picture:
    return paths.plane(n, (-reach - 2, reach + 2), alt, rows=rows)


def lettered_chains(letters: Sequence[str], codewords: Sequence[str]) -> list[Layer]:
    beads = [
        paths.beads(f"codeword{row}", word, row, style.colour(row))
        for row, word in enumerate(codewords)
    ]
    names = [
        row_label(letter, row, style.colour(row)) | {"font": 30}
        for row, letter in enumerate(letters)
    ]
    return [*paths.paths(codewords, "full"), *beads, *names]


def fallen_picture(axes: Picture, decoding: SpectrumDecoding) -> Picture:
    fragments = [fragment for fragment, _ in _seen(decoding)]
    delays = [sum(fragment) // 6 / 10 for fragment in fragments]
    dots = paths.fragment_dots("readout", fragments, style.BLUE, stroke=0, delay=delays)
    alt = "Each peak as a dot, at the length and height that its mass gives."
    return axes.described(alt).plus(dots)


def judged_picture(axes: Picture, decoding: SpectrumDecoding, chains: Sequence[Layer]) -> Picture:
    """Draw the dots within the axes by their verdict, over the best mixture's chains."""
    lowest = axes.canvas["y"]["range"][0]
    spots = [(dot, slot) for dot, slot in _falling(decoding) if dot[1] - dot[0] >= lowest]
    looks = [_VERDICTS[slot.verdict] for _, slot in spots]
    dots = paths.fragment_dots(
        "readout",
        [fragment for fragment, _ in spots],
        [look["ink"] for look in looks],
        shape=[look["shape"] for look in looks],
        fill=[look["fill"] for look in looks],
    )
    best = decoding.best
    alt = f"The best mixture leaves {best.false} peaks unexplained and lacks {best.absent}."
    return axes.described(alt, key=list(_VERDICTS.values())).plus(*chains, dots)
