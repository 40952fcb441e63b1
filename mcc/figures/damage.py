"""A damaged readout: what became of each fragment, and how often the decoder succeeds."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mcc.codec.algebra import Decoding
from mcc.codec.damaged.experiments import LossOutcome
from mcc.codec.damaged.repair import Repair
from mcc.figures import paths, style
from mcc.formats.notation import name_of
from mcc.model.compositions import Composition, Readout
from mcc.player import marks
from mcc.player.marks import Action, Picture


class Fate(NamedTuple):
    name: str
    ink: str
    shape: str
    fill: float


FATES = {
    "empty": Fate("empty", style.GREY, "ring", 0),
    "seen": Fate("seen", style.GREY, "circle", 1),
    "lost": Fate("lost", style.FAULT, "circle", 0),
    "partly lost": Fate("partly lost", style.FAULT, "circle", 0.45),
    "mirror": Fate("by its mirror image", style.GREEN, "diamond", 1),
    "continuity": Fate("by continuity", style.GOLD, "square", 1),
    "algebra": Fate("by algebra", style.VIOLET, "circle", 1),
    "added": Fate("false", style.ORANGE, "diamond", 1),
    "discarded": Fate("rejected as false", style.FAULT, "cross", 0),
}


def repair_fates(repair: Repair | Decoding) -> dict[Composition, str]:
    """Return the fate of each place at which the decoder restored or discarded a fragment."""
    return {**dict(repair.restored), **dict.fromkeys(repair.discarded, "discarded")}


def _copies(whole: Readout, observed: Readout, spot: Composition) -> str:
    made, seen = whole.counts.get(spot, 0), observed.counts.get(spot, 0)
    return f". The strings give {made}, the readout has {seen}" if max(made, seen) > 1 else ""


def fates_picture(
    whole: Readout,
    observed: Readout,
    fates: Mapping[Composition, str],
    clicks: Mapping[Composition, Action],
    alt: str,
) -> Picture:
    """Draw each place by its fate. The changes run from left to right."""
    shown = [FATES[fate] for fate in FATES if fate in fates.values() and fate != "empty"]
    key = [marks.key(fate.name, fate.ink, shape=fate.shape, fill=fate.fill) for fate in shown]
    levels = paths.place(whole.counts)[1]
    lengths, reached = paths.place(fates)
    axes = paths.plane(max(lengths), (min(levels) - 2, max(levels) + 2, *reached), alt, key=key)
    if len(fates) > paths.MOST_DOTS:
        drawn = Readout(
            {at: whole.counts.get(at, 1) for at in fates if fates[at] != "empty"}, "full"
        )
        return axes.plus(*paths.readout_dots(drawn, lambda fragment: FATES[fates[fragment]].ink))
    spots = sorted(fates, key=sum)
    own = [FATES[fates[spot]] for spot in spots]
    return axes.plus(
        paths.fragment_dots(
            "readout",
            spots,
            [fate.ink for fate in own],
            shape=[fate.shape for fate in own],
            fill=[fate.fill for fate in own],
            size=[{"empty": 6, "seen": 9}.get(fate.name, 16) for fate in own],
            stroke=[
                1 if fate.name == "empty" else 3 if fate.shape == "cross" else 2 for fate in own
            ],
            fit=0.9,
            h=1.8,
            delay=[round(sum(spot) / whole.length, 1) for spot in spots],
            tip=[
                f"{name_of(spot)}: {fate.name}{_copies(whole, observed, spot)}"
                for spot, fate in zip(spots, own, strict=True)
            ],
            action=[clicks.get(spot) for spot in spots],
        )
    )


def success_chart(outcomes: Sequence[LossOutcome]) -> Picture:
    """Draw the share of mixtures decoded, and decoded wrongly, against the loss."""
    x = [100 * outcome.probability for outcome in outcomes]
    wrong = [100 * o.wrong / o.trials for o in outcomes]
    traces = [
        style.line(x, [100 * o.success for o in outcomes], "decoded", style.GREEN, marker="circle"),
        style.line(x, wrong, "answered wrongly", style.FAULT, dashes="dot", marker="x"),
    ]
    axes = (
        style.whole_axis("fragments lost, %", 0, max(10, x[-1]), 3),
        style.whole_axis("mixtures, %", 0, 100, 5),
    )
    return marks.chart(traces, *axes, "The share of mixtures decoded as loss grows.", left=70)
