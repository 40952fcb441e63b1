"""Random codewords against their collisions, as the rate grows."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from mcc.figures import style
from mcc.figures.chains import knife_marks
from mcc.player import marks
from mcc.player.marks import Layer, Picture

_RATES, _TOP = (0.44, 0.75), 1.15


def rarity(best: Fraction) -> str:
    """Write the exponent of how rarely two pairs collide, given the rate that it leads to."""
    return f"{float(3 * best):.4f}"


def rival_marks(
    name: str, x: float, values: Sequence[float], inks: Sequence[str], form: str
) -> list[Layer]:
    """Return a labelled dot on each of two rising lines."""
    # The higher dot's label goes to the upper left and the other's to the lower right, which keeps
    # both off the lines.
    sides = [1, -1] if values[0] >= values[1] else [-1, 1]
    labels = marks.texts(
        f"{name} named",
        [x] * 2,
        values,
        map(form.format, values),
        inks,
        anchor=["end" if side > 0 else "start" for side in sides],
        dx=[-10 * side for side in sides],
        dy=[-24 * side for side in sides],
        font=24,
    )
    return [marks.dots(name, [x] * 2, values, inks, size=20), labels]


def settling_picture(ways: Sequence[int], limit: float) -> Picture:
    """Draw the factor by which each further bead multiplies the ways to stay on course."""
    beads = range(1, len(ways) + 1)
    factors = [more / fewer for fewer, more in pairwise([1, *ways])]
    tips = [f"Bead {bead}: × {factor:.4f}" for bead, factor in zip(beads, factors, strict=True)]
    layers = [
        marks.line("limit", [0, len(ways)], [limit] * 2, style.GREY, dash="dash", stroke=2.5),
        marks.text("limit name", len(ways) / 2, limit, f"{limit:.4f}", dy=24, font=24),
        marks.dots("factors", beads, factors, style.FAULT, size=16, fit=0.8, tip=tips),
    ]
    axes = style.whole_axis("bead", 0, len(ways)), style.axis("factor", range=[4, 6.2])
    return marks.picture(layers, *axes, f"The factors fall from {ways[0]} towards {limit:.4f}.")


def deletion_picture(rate: Fraction, best: Fraction) -> Picture:
    """Draw the exponents of both counts, which cross at the rate `best`, and mark `rate`."""

    def colliding(at: float) -> float:
        return 4 * at - 3 * float(best)

    at, inks = float(rate), [style.GREEN, style.FAULT]
    exponents = [at, colliding(at)]
    ends = [0.75 * float(best), _RATES[1]]  # from where collisions begin
    layers = [
        marks.line("picked", _RATES, _RATES, style.GREEN, stroke=5),
        marks.line("colliding", ends, map(colliding, ends), style.FAULT, stroke=5),
        *knife_marks(at, _TOP - 0.04, 0),
        *rival_marks("exponents", at, exponents, inks, "{:.2f}"),
    ]
    key = [
        marks.key("paths: R", style.GREEN),
        marks.key(f"collisions: 4R − {rarity(best)}", style.FAULT),
    ]
    axes = (
        style.axis("R, the rate", range=list(_RATES)),
        style.axis("exponent, per bit", range=[0, _TOP]),
    )
    alt = "At this rate the paths have the exponent {:.2f}, and their collisions {:.2f}."
    return marks.picture(layers, *axes, alt.format(*exponents), key=key, left=70)
