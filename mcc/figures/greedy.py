"""A greedy code beside the paper's, and its rate against its length."""

from collections.abc import Mapping, Sequence
from math import log2

from mcc.bounds.rates import rate_bounds
from mcc.figures import paths, style
from mcc.player import marks
from mcc.player.marks import Layer, Picture


def chains_picture(codes: Mapping[str, Sequence[str]]) -> Picture:
    """Draw the same two messages in each named code, to scale."""
    layers: list[Layer] = []
    for place, (name, words) in enumerate(codes.items()):
        caption = f"{name}: {len(words[0])} beads"
        layers.append(marks.text(name, 0, -4 * place, caption, anchor="start", font=26))
        layers += [
            paths.beads(f"{name}{row}", word, -4 * place - 0.9 - 0.6 * row, style.colour(row))
            | {"band": False}
            for row, word in enumerate(words)
        ]
    longest = max(len(words[0]) for words in codes.values())
    return marks.sheet(layers, (0, longest), (1 - 4 * len(codes), 1), "Chains, to scale.")


def falling_picture(sizes: Mapping[int, int]) -> Picture:
    """Draw log₂(codewords)/length at each length, above the ceiling for long strings."""
    lengths, ceiling = list(sizes), rate_bounds(2).upper
    rates = [log2(size) / n for n, size in sizes.items()]
    ends, span = (rates[0], rates[-1]), (lengths[0], lengths[-1])
    tips = [f"{size:,} codewords of {n} beads" for n, size in sizes.items()]
    layers = [
        marks.line("ceiling", span, [float(ceiling)] * 2, style.GREY, dash="dash", stroke=3),
        marks.text("ceiling name", sum(span) / 2, float(ceiling), f"{ceiling}, for long strings")
        | {"dy": 24, "font": 22},
        marks.line("falling", lengths, rates, style.GREEN, stroke=3),
        marks.dots("rates", lengths, rates, style.GREEN, size=16, tip=tips),
        marks.texts(
            "ends", span, ends, (f"{end:.2f}" for end in ends), style.GREEN, dy=-26, font=24
        ),
    ]
    axes = (
        style.whole_axis("beads", *span, 0.7, showgrid=False),
        style.axis("log₂(codewords) per bead", range=[0.6, 0.88]),
    )
    alt = "The greedy code's rate falls from {:.2f} to {:.2f}.".format(*ends)
    return marks.picture(layers, *axes, alt, left=76)
