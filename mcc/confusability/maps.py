"""The map of a readout: its mixtures, joined where one move leads from one to another.

A place on the map is a group: a mixture in any order and, for a full readout, up to reversal.
"""

from collections import deque
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from itertools import chain, islice

from mcc.confusability.listing import orientations, reconstruct_up_to_reversal
from mcc.confusability.moves import CrossSwap, Move, Reversal, available_moves, cross_swaps
from mcc.model.compositions import Kind, Readout
from mcc.model.strings import Mixture, up_to_reversal

Crossing = Move | CrossSwap


def group_of(mixture: Iterable[str], kind: Kind) -> Mixture:
    """Return the one form that all the mixtures of a group share."""
    return up_to_reversal(mixture) if kind == "full" else tuple(sorted(mixture))


def crossings(mixture: Mixture, kind: Kind) -> list[Crossing]:
    """Return the moves that are made where paths meet, which is all but whole reversals."""
    moves = (m for m in available_moves(mixture, kind) if not isinstance(m, Reversal) or m.keep)
    return [*moves, *(cross_swaps(mixture) if kind == "full" else ())]


def exits(mixture: Mixture, kind: Kind) -> dict[Mixture, list[Crossing]]:
    """Return each group that is one move away, with the moves that lead there."""
    found: dict[Mixture, list[Crossing]] = {}
    for move in crossings(mixture, kind):
        found.setdefault(group_of(move.apply(mixture), kind), []).append(move)
    found.pop(group_of(mixture, kind), None)
    return found


def has_repeat(mixture: Mixture) -> bool:
    return len(set(mixture)) < len(mixture)


def without_repeat(group: Mixture, kind: Kind) -> Mixture | None:
    """Return a mixture of this group whose strings are distinct, if it has one."""
    turned: list[str] = []
    for string in group:
        turned.append(string[::-1] if kind == "full" and string in turned else string)
    return None if has_repeat(tuple(turned)) else tuple(turned)


def mixtures_as_csv(observed: Readout, most: int) -> str:
    """Return a table of the first mixtures with a readout, each with the number of its group."""
    rows = (
        f"{number},{' '.join(mixture)},{'no' if has_repeat(mixture) else 'yes'}\n"
        for number, group in enumerate(reconstruct_up_to_reversal(observed), 1)
        for mixture in (orientations(group) if observed.kind == "full" else [group])
    )
    return "group,strings,distinct\n" + "".join(islice(rows, most))


@dataclass(frozen=True)
class Map:
    """Groups, and for each the indices of those among them that are one move away."""

    groups: tuple[Mixture, ...]
    neighbours: tuple[tuple[int, ...], ...]
    #: For each, how many more are one move away but not among them.
    unseen: tuple[int, ...]

    @property
    def edges(self) -> list[tuple[int, int]]:
        return [(a, b) for a, near in enumerate(self.neighbours) for b in near if a < b]

    def routes(self, start: int) -> dict[int, tuple[int, ...]]:
        """Return a shortest route from one group to each on its island, both ends included."""
        routes: dict[int, tuple[int, ...]] = {start: (start,)}
        pending = deque([start])
        while pending:
            here = pending.popleft()
            for there in self.neighbours[here]:
                if there not in routes:
                    routes[there] = (*routes[here], there)
                    pending.append(there)
        return routes

    @property
    def islands(self) -> list[list[int]]:
        """The parts that no move joins."""
        found: list[list[int]] = []
        for index in range(len(self.groups)):
            if not any(index in island for island in found):
                found.append(sorted(self.routes(index)))
        return found


def _joined(near: Mapping[Mixture, Collection[Mixture]]) -> Map:
    index = {group: number for number, group in enumerate(near)}
    neighbours = (sorted(index[g] for g in others if g in index) for others in near.values())
    unseen = (sum(group not in index for group in others) for others in near.values())
    return Map(tuple(near), tuple(map(tuple, neighbours)), tuple(unseen))


def whole_map(observed: Readout) -> Map:
    """Return every group, in the order of the listing. Count them first: they can be astronomic.

    >>> import mcc
    >>> cube = whole_map(mcc.readout(["01010101", "10101010"], "prefix"))
    >>> len(cube.groups), len(cube.edges)
    (8, 12)
    """
    return _joined({g: exits(g, observed.kind) for g in reconstruct_up_to_reversal(observed)})


def neighbourhood(centre: Mixture, kind: Kind, most: int, beyond: Iterable[Mixture] = ()) -> Map:
    """Return the `most` groups nearest to a mixture, its own first.

    If its island has fewer, the map goes on from groups in `beyond`.
    """
    near: dict[Mixture, Collection[Mixture]] = {}
    for seed in chain([group_of(centre, kind)], beyond):
        pending = deque([seed])
        while pending and len(near) < most:
            if (group := pending.popleft()) not in near:
                near[group] = exits(group, kind)
                pending.extend(near[group])
        if len(near) == most:
            break
    return _joined(near)
