"""Which lattice points the strings must visit, given some that they do."""

import numpy as np
from numpy.typing import NDArray

#: How many paths visit each composition, indexed [zeros, ones].
Visits = NDArray[np.int32]


def forced_visits(visits: Visits, k: int) -> Visits:
    """Add the visits that any k paths must make if they make the given ones.

    At one length, at least `below` paths weigh as much as a point or less, and at least `above`
    weigh as much or more. Whatever the two count beyond k is on the point.
    """
    below, above = _at_or_below(visits), _at_or_below(visits.T).T
    return np.maximum(visits, below + above - k)


def _at_or_below(visits: Visits) -> Visits:
    """Return, for each point, the fewest paths that pass it with at most its number of ones.

    No path visits two points of which one has more zeros and fewer ones than the other. By
    Dilworth's theorem the answer is the heaviest such sequence within the points that have at
    least as many zeros and at most as many ones.
    """
    rows, columns = visits.shape
    table = np.zeros((rows + 1, columns + 1), dtype=np.int32)
    for zeros in reversed(range(rows)):
        later = table[zeros + 1]
        table[zeros, 1:] = np.maximum.accumulate(np.maximum(later[1:], later[:-1] + visits[zeros]))
    return table[:-1, 1:]
