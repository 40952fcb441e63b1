"""Tossed strings lifted into Dyck paths, and what that costs in rate."""

from collections.abc import Mapping, Sequence
from math import log10

from mcc.figures import paths, style
from mcc.figures.tossing import COLLISIONS, STRINGS
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Picture


def lifted_picture(strings: Sequence[str], lead: int, lifted: bool) -> Picture:
    """Draw long strings as they were tossed, or between a lead and a closing twice as long."""
    n, walks = len(strings[0]), list(map(heights, strings))
    kept = {row: walk for row, walk in enumerate(walks) if max(map(abs, walk)) < lead}
    shift, end = lead * lifted, n + 3 * lead
    layers = [
        marks.line(
            f"tossed{row}",
            range(shift, shift + n + 1),
            (shift + height for height in walk),
            STRINGS if row in kept else COLLISIONS,
            stroke=1.5 if row in kept else 2.5,
            opacity=0.8,
        )
        for row, walk in (kept if lifted else dict(enumerate(walks))).items()
    ]
    band = marks.boxes(
        "band", [shift + n / 2], [shift], n, STRINGS, h=2 * lead, fill=0.07, stroke=0
    )
    key = [marks.key(f"n = {n} tosses", STRINGS)]
    if lifted:
        inks = style.PART_COLOURS["lead"], style.PART_COLOURS["tail"]
        key += [marks.key(f"lead: {lead}", inks[0]), marks.key(f"closing: {2 * lead}", inks[1])]
        layers.append(marks.line("lead", (0, lead), (0, lead), inks[0], stroke=4, delay=0.5))
        for row, walk in kept.items():
            ones = (lead - walk[-1]) // 2
            x, top = (lead + n, lead + n + ones, end), lead + walk[-1] + ones
            layers.append(
                marks.line(f"closing{row}", x, (top - ones, top, 0), inks[1], stroke=1.5, delay=0.5)
            )
    alt = f"{len(strings)} paths of {n} tosses, of which {len(kept)} stay within {lead}."
    return paths.plane(end, (-lead, 2 * lead), alt, key=key).plus(band, *layers)


def recovery_picture(rates: Mapping[int, float], limit: float) -> Picture:
    """Draw the rate after lifting at each number of tosses, on its way past 1/2 to a limit."""
    x, span = list(map(log10, rates)), (2.4, 7)
    tips = [f"{n:,} tosses: {rate:.3f}" for n, rate in rates.items()]
    inks = style.GOLD, style.GREEN
    layers = [
        marks.line("half", span, [0.5] * 2, inks[0], stroke=3),
        marks.line("limit", span, [limit] * 2, inks[1], dash="dash", stroke=3),
        marks.texts("levels", [span[0]] * 2, (0.5, limit), ("1/2", str(limit)), inks)
        | {"anchor": "start", "dx": 6, "dy": -16, "font": 24},
        marks.line("rising", x, rates.values(), STRINGS, stroke=4),
        marks.dots("rates", x, rates.values(), STRINGS, size=16, tip=tips),
    ]
    axes = (
        style.axis(
            "tosses",
            range=[span[0] - 0.06, span[1]],
            tickvals=[3, 4, 5, 6],
            ticktext=["10³", "10⁴", "10⁵", "10⁶"],
        ),
        style.axis("rate, with lead and closing", range=[0.39, 0.55]),
    )
    return marks.picture(layers, *axes, f"The rate rises past 1/2, towards {limit}.", left=76)
