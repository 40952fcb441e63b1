"""The fewest moves between two mixtures, where a small search can find them."""

from collections.abc import Sequence

from mcc.confusability.moves import Move, available_moves
from mcc.model.compositions import Kind
from mcc.model.strings import Mixture

#: Bits in all the mixtures that the search may build, which takes about a tenth of a second.
_MOST_BITS = 600_000

#: For each sorted mixture that was reached, the one that it was reached from.
_Tree = dict[Mixture, Mixture | None]


def fewest_moves(start: Mixture, goal: Mixture, kind: Kind, known: Sequence[Move]) -> list[Move]:
    """Return a shortest chain from `start` to `goal`, or `known` if none shorter is found."""
    route = _route(tuple(sorted(start)), tuple(sorted(goal)), kind, len(known) - 1)
    if route is None:
        return list(known)
    moves, mixture = [], start
    for wanted in map(list, route[1:]):
        offered = available_moves(mixture, kind)
        moves.append(next(move for move in offered if sorted(move.apply(mixture)) == wanted))
        mixture = moves[-1].apply(mixture)
    return moves


def _route(start: Mixture, goal: Mixture, kind: Kind, most_moves: int) -> list[Mixture] | None:
    """Search from both ends, a level at a time."""
    bits, left = len(start) * len(start[0]), _MOST_BITS
    trees: list[_Tree] = [{start: None}, {goal: None}]
    levels = [[start], [goal]]
    for _ in range(most_moves):
        side = len(levels[1]) < len(levels[0])
        level, levels[side] = levels[side], []
        for mixture in level:
            # Finding the moves reads every pair of paths.
            if (left := left - bits * len(mixture) // 2) < 0:
                return None
            for move in available_moves(mixture, kind):
                if (left := left - bits) < 0:
                    return None
                if (reached := tuple(sorted(move.apply(mixture)))) in trees[side]:
                    continue
                trees[side][reached] = mixture
                levels[side].append(reached)
                if reached in trees[not side]:
                    return _back(trees[0], reached)[::-1] + _back(trees[1], reached)[1:]
    return None


def _back(tree: _Tree, mixture: Mixture) -> list[Mixture]:
    route = [mixture]
    while before := tree[route[-1]]:
        route.append(before)
    return route
