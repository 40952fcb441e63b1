"""The fewest tail swaps between two bundles of paths, where a small search can find them."""

from mcc.confusability.moves import TailSwap, meeting_points
from mcc.model.strings import Mixture

#: Bits in all the bundles that the search may build, which takes about a tenth of a second.
_MOST_BITS = 600_000

#: For each sorted bundle that was reached, the one that it was reached from.
_Tree = dict[Mixture, Mixture | None]


def fewest_swaps(start: Mixture, goal: Mixture, known: list[TailSwap]) -> list[TailSwap]:
    """Return a shortest list of swaps from `start` to `goal`, or `known` if none is found."""
    route = _route(tuple(sorted(start)), tuple(sorted(goal)), len(known) - 1)
    if route is None:
        return known
    swaps, bundle = [], start
    for wanted in map(list, route[1:]):
        swaps.append(next(s for s in meeting_points(bundle) if sorted(s.apply(bundle)) == wanted))
        bundle = swaps[-1].apply(bundle)
    return swaps


def _route(start: Mixture, goal: Mixture, most_swaps: int) -> list[Mixture] | None:
    """Search from both ends, a level at a time."""
    bits, left = len(start) * len(start[0]), _MOST_BITS
    trees: list[_Tree] = [{start: None}, {goal: None}]
    levels = [[start], [goal]]
    for _ in range(most_swaps):
        side = len(levels[1]) < len(levels[0])
        level, levels[side] = levels[side], []
        for bundle in level:
            # Finding the swaps reads every pair of paths.
            if (left := left - bits * len(bundle) // 2) < 0:
                return None
            for swap in meeting_points(bundle):
                if (left := left - bits) < 0:
                    return None
                if (reached := tuple(sorted(swap.apply(bundle)))) in trees[side]:
                    continue
                trees[side][reached] = bundle
                levels[side].append(reached)
                if reached in trees[not side]:
                    return _back(trees[0], reached)[::-1] + _back(trees[1], reached)[1:]
    return None


def _back(tree: _Tree, bundle: Mixture) -> list[Mixture]:
    route = [bundle]
    while before := tree[route[-1]]:
        route.append(before)
    return route
