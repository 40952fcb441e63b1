"""What the scenes about confusion share: rings on moves, and where two readouts differ."""

from collections.abc import Sequence

from mcc.confusability.examples import KNOWN_CASES
from mcc.confusability.explanation import Difference
from mcc.confusability.maps import Crossing
from mcc.confusability.moves import Reversal
from mcc.figures import paths, style
from mcc.formats.notation import name_of
from mcc.model.compositions import Kind, readout
from mcc.model.paths import net_height
from mcc.model.strings import Mixture
from mcc.player.marks import Action, Layer, Picture
from mcc.player.markup import inked, listing, literal


def points_of(move: Crossing, mixture: Mixture) -> list[tuple[int, int]]:
    """Return where a move happens: nowhere for a plain reversal, at both ends of a middle."""
    if isinstance(move, Reversal):
        string = mixture[move.index]
        lengths = [move.keep, len(string) - move.keep] if move.keep else []
    else:
        string, lengths = mixture[move.first], [move.at]
    return [(length, net_height(string[:length])) for length in lengths]


def move_rings(mixture: Mixture, moves: Sequence[Crossing], actions: Sequence[Action]) -> Layer:
    ringed = [(point, i) for i, move in enumerate(moves) for point in points_of(move, mixture)]
    tips, clicks = [str(moves[i]) for _, i in ringed], [actions[i] for _, i in ringed]
    return paths.rings("rings", [point for point, _ in ringed], tips, clicks)


def credit(mixture: Mixture) -> str:
    """Say whose work a known mixture is, if it is not the paper's or this project's."""
    known = (
        c for c in KNOWN_CASES.values() if sorted(mixture) in (sorted(c.first), sorted(c.second))
    )
    return literal(next((case.credit for case in known if case.credit), ""))


def difference_pictures(
    first: Mixture, second: Mixture, kind: Kind, found: Difference | None
) -> list[Picture]:
    """Draw two mixtures on equal axes, ringing the shortest fragments of which each has more."""
    levels = paths.place({**readout(first, kind).counts, **readout(second, kind).counts})[1]
    axes = paths.plane(max(len(first[0]), len(second[0])), levels, "").canvas
    rows, pictures = max(map(paths.chain_rows, (first, second))), []
    for mixture, own in (
        (first, found and found.only_first),
        (second, found and found.only_second),
    ):
        picture = paths.mixture_picture(mixture, readout(mixture, kind), rows=rows)
        picture = picture.with_axis("x", axes["x"]).with_axis("y", axes["y"])
        pictures.append(picture.plus(paths.fault_rings(own or ())))
    return pictures


def _times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def difference_words(first: Mixture, second: Mixture, kind: Kind, found: Difference) -> str:
    """Say which fragments one readout lacks, and which it only has less often."""
    counts = readout(first, kind).counts, readout(second, kind).counts
    clauses = []
    for side, extra, others in (
        ("first", found.only_first, counts[1]),
        ("second", found.only_second, counts[0]),
    ):
        if lacking := [name_of(f) for f in dict.fromkeys(extra) if f not in others]:
            clauses.append(f"only the {side} has {inked(listing(lacking), style.FAULT)}")
    clauses += (
        f"the first has {inked(name_of(f), style.FAULT)} {_times(counts[0][f])}, "
        f"the second {_times(counts[1][f])}"
        for f in dict.fromkeys((*found.only_first, *found.only_second))
        if f in counts[0] and f in counts[1]
    )
    read = "readouts" if kind == "full" else "prefixes"
    return f"The {read} first differ at length {found.length}: {'; '.join(clauses)}."
