"""The decoder's stages, and what it does when fragments are lost."""

from collections import Counter
from collections.abc import Sequence

from mcc.codec.algebra import Decoding
from mcc.codec.experiments import LossOutcome
from mcc.codec.repair import Repair
from mcc.codec.wrapping import Scheme
from mcc.figures import style
from mcc.figures.paths import marker_size, path_axes, place
from mcc.figures.style import Figure, Spec
from mcc.formats.notation import format_composition
from mcc.model.compositions import Composition, Readout

STAGE_HEIGHT = 290
_FATES = {
    "seen": ("seen", style.GREY, "circle"),
    "mirror": ("from its mirror image", style.GREEN, "diamond"),
    "continuity": ("by continuity", style.GOLD, "square"),
    "algebra": ("by algebra", style.PINK, "star"),
    "lost": ("lost", style.PINK, "x"),
}


def split_figure(decoding: Decoding) -> Figure:
    """Draw the fragments, with the prefixes above zero and the suffixes below."""
    prefixes = decoding.prefixes.counts
    suffixes = Counter(decoding.readout.counts) - Counter(prefixes)
    size = marker_size(decoding.readout.length) - 2
    traces = [
        style.points(*place(prefixes), "prefixes", style.GREEN, shape="triangle-up", size=size),
        style.points(
            *place(suffixes), "suffixes", style.GREY, shape="triangle-down-open", size=size
        ),
    ]
    alt = "Every prefix lies above zero and every suffix below it."
    return style.figure(traces, *path_axes(decoding.readout, 2), alt, STAGE_HEIGHT)


def digits_figure(digits: Sequence[int], scheme: Scheme, name: str) -> Figure:
    """Draw a sum of codewords position by position, coloured by part."""
    traces = []
    for (part, ink), pattern in zip(style.PART_COLOURS.items(), ("/", "x", "", "."), strict=True):
        positions = [i for i, owner in enumerate(scheme.parts, 1) if owner == part]
        trace = style.bars(positions, [digits[i - 1] for i in positions], part, ink, width=0.8)
        trace["marker"]["pattern"] = {"shape": pattern, "fillmode": "overlay", "size": 6}
        traces.append(trace)
    axes = style.whole_axis("bit", 1, scheme.N), style.whole_axis(name, 0, max(1, *digits), 0.1)
    return style.figure(traces, *axes, f"The {name} at each bit.", 180, barmode="overlay")


def loss_figure(whole: Readout, lost: Sequence[Composition], repair: Repair | None) -> Figure:
    """Draw each fragment by its fate. Each carries its composition as custom data."""
    fates = dict.fromkeys(whole.counts, "seen") | dict.fromkeys(lost, "lost")
    if repair:
        fates |= {fragment: method for fragment, method in repair.restored if fragment in fates}
    copies = Counter(lost)
    traces = []
    for fate, (name, ink, shape) in _FATES.items():
        chosen = [fragment for fragment in fates if fates[fragment] == fate]
        if chosen:
            size = marker_size(whole.length) + (-4 if fate == "seen" else 0)
            hover = [
                f"{format_composition(f)}: {copies[f]} of {whole.counts[f]} lost" for f in chosen
            ]
            data: Spec = {"customdata": [list(fragment) for fragment in chosen], "hovertext": hover}
            traces.append(
                style.points(*place(chosen), name, ink, shape=shape, size=max(3, size), **data)
            )
    alt = f"{len(lost)} of {whole.size} fragments are lost; markers show how each came back."
    return style.figure(traces, *path_axes(whole, 2), alt, 320)


def success_figure(outcomes: Sequence[LossOutcome]) -> Figure:
    """Draw the share of mixtures decoded, and decoded wrongly, against the loss."""
    x = [100 * outcome.probability for outcome in outcomes]
    wrong = [100 * o.wrong / o.trials for o in outcomes]
    traces = [
        style.line(x, [100 * o.success for o in outcomes], "decoded", style.GREEN, marker="circle"),
        style.line(x, wrong, "answered wrongly", style.PINK, dashes="dot", marker="x"),
    ]
    axes = style.axis("fragments lost, %"), style.axis("mixtures, %", range=[-5, 105])
    return style.figure(traces, *axes, "The share of mixtures decoded as loss grows.", 300)
