"""The upper-bound argument. Whatever is only claimed is drawn hollow or dashed, and says so."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product

from mcc.bounds.random_coding import B2_UPPER_BOUND, RANDOM_CODING_RATE, Guarantee
from mcc.bounds.recursion import RecursionStep, bound_recursion
from mcc.bounds.splitting import SplitGraph
from mcc.figures import style
from mcc.figures.style import Figure, Spec

CLAIMED = "claimed, not proved"
_HEIGHT = 320


def status(step: RecursionStep) -> str:
    return "proved" if step.proved else CLAIMED


def split_figure(graph: SplitGraph) -> Figure:
    """Draw each word as an edge from its head to its tail, in one band for each head weight."""
    rows: dict[tuple[int, int, str], float] = {}
    traces: list[Spec] = []
    bands = []
    top = 0.0
    for weight, edges in graph.edges.items():
        sides = [sorted(set(side)) for side in zip(*edges, strict=True)]
        depth = max(map(len, sides))
        for column, side in enumerate(sides):
            for row, bits in enumerate(side):
                rows[weight, column, bits] = top - row - (depth - len(side)) / 2
        traces.append(
            style.labels([-0.95], [top - (depth - 1) / 2], [f"weight {weight}"], "middle right")
        )
        box = {
            "xref": "paper",
            "x0": 0,
            "x1": 1,
            "yref": "y",
            "y0": top + 0.5,
            "y1": top - depth + 0.5,
        }
        bands.append(style.shade(0, 1) | box)
        top -= depth + 0.25

    def joined(edges: Sequence[tuple[str, str]]) -> tuple[list[int | None], list[float | None]]:
        ends = [(rows[a.count("1"), 0, a], rows[a.count("1"), 1, b], None) for a, b in edges]
        return [0, 1, None] * len(edges), [y for end in ends for y in end]

    every = [edge for edges in graph.edges.values() for edge in edges]
    traces.append(style.line(*joined(every), "a word", style.GREY, width=2, marker="circle"))
    if cycle := graph.four_cycle():
        square = joined(list(product(cycle.heads, cycle.tails)))
        traces.append(style.line(*square, "4-cycle", style.PINK, width=6, marker="diamond"))
    for column, (title, x, position) in enumerate(
        (("head", -0.05, "middle left"), ("tail", 1.05, "middle right"))
    ):
        nodes = [(y, bits) for (_, side, bits), y in rows.items() if side == column]
        levels, names = zip((1.0, title), *nodes, strict=True)
        traces.append(style.labels([x] * len(levels), levels, names, position))
    alt = "Words as edges from heads to tails, " + ("with a 4-cycle." if cycle else "no 4-cycle.")
    axes = style.hidden_axis(-1, 1.45), style.hidden_axis(top + 0.6, 1.5)
    return style.figure(traces, *axes, alt, max(340, int(80 - 21 * top)), shapes=bands)


def exponents_figure(step: RecursionStep, alpha: Fraction) -> Figure:
    """Draw both exponents against the split, the best split, and the one being tried."""
    tails, heads = zip(*(map(float, step.exponents(Fraction(a))) for a in (0, 1)), strict=True)
    shape = "circle" if step.proved else "circle-open"
    best = [float(step.alpha)], [float(step.bound)]
    traces = [
        style.line([0, 1], tails, "tails: 1 − α", style.BLUE),
        style.line([0, 1], heads, "pairs of heads: 2αρ", style.ORANGE, dashes="dash"),
        style.points(*best, status(step), _ink(step), shape=shape, size=18),
    ]
    if alpha != step.alpha:
        tried = [float(alpha)], [float(step.bound_at(alpha))]
        traces.append(style.points(*tried, "your α", style.GREY, shape="x", size=16))
    top = max(1.05, float(step.bound_at(alpha)) + 0.1)
    axes = style.axis("α, the head's share", range=[0, 1]), style.axis("exponent", range=[0, top])
    alt = f"The exponents cross at α = {step.alpha}, at {step.bound}: {status(step)}."
    return style.figure(traces, *axes, alt, _HEIGHT)


def _ink(step: RecursionStep) -> str:
    return style.GREEN if step.proved else style.PINK


def cobweb_figure(steps: Sequence[RecursionStep]) -> Figure:
    """Draw ρ → 2ρ/(1 + 2ρ) and the steps taken towards its fixed point 1/2."""
    start = float(steps[0].assumed)
    low, high = max(0.0, min(start, 0.5) - 0.05), max(start, 0.5) + 0.03
    grid = [low + (high - low) * i / 40 for i in range(41)]
    curve = [float(RecursionStep(1, Fraction(rho)).bound) for rho in grid]
    traces = [
        style.line([low, high], [low, high], None, style.GREY, width=1.5),
        style.line(grid, curve, "2ρ/(1 + 2ρ)", style.GOLD, width=2.5),
    ]
    named = set()
    for step in steps:
        before, after = float(step.assumed), float(step.bound)
        name = None if step.proved in named else status(step)
        named.add(step.proved)
        corner = [before, before, after], [before, after, after]
        traces.append(
            style.line(*corner, name, _ink(step), dashes="solid" if step.proved else "dot")
        )
    shape = "circle" if steps[-1].proved else "circle-open"
    traces.append(style.points([before], [after], None, _ink(steps[-1]), shape=shape, size=14))
    axes = (
        style.axis("bound assumed, ρ", range=[low, high]),
        style.axis("next bound", range=[low, high]),
    )
    return style.figure(traces, *axes, "The steps close in on the fixed point 1/2.", _HEIGHT)


def guarantee_figure(found: Sequence[Guarantee], claimed_steps: int = 4) -> Figure:
    """Draw the rate that random coding guarantees, rising through the recursion's values."""
    ends = [found[0].n, found[-1].n]
    first, *claimed = bound_recursion(claimed_steps)
    traces = [
        style.line([g.n for g in found], [g.rate for g in found], "guaranteed", style.BLUE),
        style.line(ends, [float(first)] * 2, "proved", style.GREEN, width=2.5, dashes="dash"),
    ]
    for index, value in enumerate(claimed):
        name = None if index else CLAIMED
        traces.append(style.line(ends, [float(value)] * 2, name, style.PINK, dashes="dot", width=2))
    ticks = [*map(float, (first, *claimed)), RANDOM_CODING_RATE]
    names = [*map(str, (first, *claimed)), f"{RANDOM_CODING_RATE:.4f}"]
    y = style.axis("rate", range=[0.49, 0.68], tickvals=ticks, ticktext=names)
    x = style.axis("length n", type="log", tickvals=[5, 10, 20, 50, 100, 200, 500, 1000])
    alt = "The guaranteed rate passes every claimed bound from 4/7 down, and stays below 2/3."
    return style.figure(traces, x, y, alt, 330)


def number_line_figure() -> Figure:
    """Draw what is known of the best rate for h = 2, beside the bounds for B₂ sets."""
    proved = float(bound_recursion(1)[0])
    marks = [
        (0.5, 1, "1/2<br>the paper's<br>code", style.GOLD),
        (RANDOM_CODING_RATE, 1, f"{RANDOM_CODING_RATE:.4f}<br>random<br>coding", style.BLUE),
        (proved, 1, "2/3<br>proved<br>limit", style.GREEN),
        (0.5, 0, "1/2", style.GREY),
        (B2_UPPER_BOUND, 0, str(B2_UPPER_BOUND), style.GREY),
    ]
    traces = [
        style.line(
            [RANDOM_CODING_RATE, proved], [1, 1], "best rate is in here", style.GREY, width=12
        ),
        style.line([0.5, B2_UPPER_BOUND], [0, 0], None, style.GREY, width=12),
    ]
    for rate, row, text, ink in marks:
        traces.append(style.points([rate], [row], None, ink, shape="diamond", size=16))
        side, lift = ("bottom center", -0.14) if rate == proved else ("top center", 0.14)
        traces.append(style.labels([rate], [row + lift], [text], side, size=16))
    y = style.axis("", range=[-0.3, 2.2], tickvals=[0, 1], ticktext=["B₂ sets", "2-MC"])
    alt = f"The best 2-MC rate lies between {RANDOM_CODING_RATE:.4f} and 2/3, above 1/2."
    return style.figure(traces, style.axis("rate", range=[0.48, 0.685]), y, alt, 330)
