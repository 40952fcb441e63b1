"""The balancing procedure, and the codewords that it leads to."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from mcc.codec.schemes import SCHEMES, scheme_for
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.figures import style
from mcc.figures.style import Figure, Spec
from mcc.model.paths import heights

_CROWD_POINTS = 128
_CROWD_LAYERS = 12
_PART_DASHES = {"lead": "dash", "flags": "solid", "payload": "solid", "tail": "dot"}


def _bands(scheme: Scheme, length: int) -> list[Spec]:
    is_root = scheme.block_bits**2 == scheme.n
    traces = []
    for (low, high), where, formula, ink, dashes in (
        (scheme.block_end_band, "at block ends", "±√n", style.GREEN, "dash"),
        (scheme.path_band, "anywhere", "±3√n/2", style.PINK, "dot"),
    ):
        if low == -high:
            band = f"{formula} = ±{high}" if is_root else f"±{high}"
        else:
            band = f"{low} to {high}"
        x, y = [0, length, None, 0, length], [low, low, None, high, high]
        traces.append(style.line(x, y, f"{band} {where}", ink, dashes=dashes, width=2))
    return traces


def _path(scheme: Scheme, bits: str) -> list[int]:
    return [height + scheme.start_height for height in heights(bits)]


def balancing_figure(wrapped: Wrapped, scheme: Scheme, step: int, index: int = 0) -> Figure:
    """Draw the RDS before balancing and after `step` blocks, with the latest block shaded."""
    before, after = _path(scheme, wrapped.unbalanced), _path(scheme, wrapped.balanced)
    size, length = len(wrapped.steps[0].block), len(before) - 1
    done = min(step * size, length)
    marker = style.symbol(index) if length <= 36 else None
    traces = [
        style.line(range(length + 1), before, "before", style.GREY, width=2),
        style.line(range(done + 1), after[: done + 1], "after", style.colour(index), marker=marker),
        *_bands(scheme, length),
    ]
    x = style.whole_axis("bit", 0, length, showgrid=scheme.t <= 12)
    if scheme.t <= 12:
        x["dtick"] = size
    levels = [*before, *scheme.path_band, 0]
    alt = f"The RDS before and after balancing {step} of {scheme.t} blocks, within its bands."
    shapes = [style.shade((step - 1) * size, done)]
    return style.figure(
        traces, x, style.height_axis(min(levels), max(levels)), alt, 335, shapes=shapes
    )


def codeword_figure(wrapped: Wrapped, scheme: Scheme, beside: Wrapped | None = None) -> Figure:
    """Draw a codeword coloured by part, on axes that also hold the one `beside` it."""
    path, other = heights(wrapped.codeword), heights((beside or wrapped).codeword)
    pieces: dict[str, list[int | None]] = {part: [] for part in style.PART_COLOURS}
    for part, run in groupby(range(scheme.N), scheme.parts.__getitem__):
        positions = list(run)
        pieces[part] += [*positions, positions[-1] + 1, None]
    traces = [
        style.line(
            x,
            [None if position is None else path[position] for position in x],
            part,
            style.PART_COLOURS[part],
            dashes=_PART_DASHES[part],
            width=6 if part == "flags" else 3.5,
        )
        for part, x in pieces.items()
    ]
    x_axis = style.whole_axis("bit", 0, max(len(path), len(other)) - 1, showgrid=False)
    alt = f"The {scheme.N}-bit codeword of the {scheme.name} scheme stays above zero until its end."
    return style.figure(traces, x_axis, style.height_axis(0, max(path + other)), alt, 290)


def crowd_figures(samples: Sequence[Wrapped], scheme: Scheme) -> tuple[Figure, Figure]:
    """Overlay many inputs before and after. Long paths are thinned; the envelope is exact."""
    before = np.array([_path(scheme, sample.unbalanced) for sample in samples], dtype=np.float32)
    after = np.array([_path(scheme, sample.balanced) for sample in samples], dtype=np.float32)
    length = before.shape[1] - 1
    kept = np.unique(np.linspace(0, length, _CROWD_POINTS + 1).round().astype(int))
    low, high = min(before.min(), scheme.path_band[0]), max(before.max(), scheme.path_band[1])
    axes = style.whole_axis("bit", 0, length), style.height_axis(float(low), float(high))

    figures = []
    for paths, when in ((before, "before"), (after, "after")):
        traces = []
        # Separate layers let the opacity add up where paths are dense.
        for layer in np.array_split(paths[:, kept], min(_CROWD_LAYERS, len(samples))):
            y = np.pad(layer, ((0, 0), (0, 1)), constant_values=np.nan).ravel()
            x = np.tile(np.append(kept, length).astype(np.int16), len(layer))
            traces.append(style.line(x, y, None, style.BLUE, width=1, opacity=0.2))
        for extreme in (paths.min(axis=0), paths.max(axis=0)):
            traces.append(style.line(np.arange(length + 1), extreme, None, style.BLUE, width=1.5))
        alt = f"The RDS of {len(samples)} random inputs {when} balancing, with the promised bands."
        figures.append(style.figure(traces + _bands(scheme, length), *axes, alt, 320))
    return figures[0], figures[1]


def rate_figure(h: int, n: int | None = None) -> Figure:
    """Draw the rate n/(hN) of both schemes against its limit 1/h, marking length `n`."""
    lengths = [2**power for power in range(2, 17)]
    traces = [style.line([2, lengths[-1]], [1 / h] * 2, f"limit 1/{h}", style.GREY, dashes="dot")]
    for index, name in enumerate(SCHEMES):
        ink = (style.GOLD, style.GREEN)[index]
        shown = sorted({*lengths, n or lengths[0]})
        rates = [length / scheme_for(name, length).N / h for length in shown]
        hover = [f"n = {length}: {rate:.3f}" for length, rate in zip(shown, rates, strict=True)]
        look: Spec = {
            "dashes": style.dash(index),
            "marker": style.symbol(index),
            "hovertext": hover,
        }
        traces.append(style.line(shown, rates, name, ink, **look))
        if n:
            at = [n], [rates[shown.index(n)]]
            traces.append(style.points(*at, None, ink, shape="circle-open", size=22))
    x = style.axis("n, bits before wrapping", type="log", dtick=1)
    y = style.axis("rate", range=[0, 1.06 / h])
    return style.figure(
        traces, x, y, f"Both rates climb towards 1/{h}, the compact one faster.", 330
    )
