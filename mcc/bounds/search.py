"""Finds the certificates: `python -m mcc.bounds.search` prints the table in certificates.py.

log c_k is convex in the log a_j, and unchanged when they are mirrored and negated. So a best
certificate is symmetric, and the ellipsoid method finds it. No proof depends on this search.
"""

from math import exp, inf, log, sqrt

import numpy as np
from numpy.typing import NDArray

from mcc.bounds.walks import MAX_PATHS, group_terms, worst_grouping

_Vector = NDArray[np.float64]
_START_RADIUS = 4.0
_TOLERANCE = 1e-9


def find_certificate(k: int) -> tuple[str, ...]:
    """Return the first k // 2 of the a_j that make c_k least, to four decimals.

    >>> find_certificate(2)
    ('1.7321',)
    """
    centre = best = np.zeros(k // 2)
    axes = _START_RADIUS * np.identity(k // 2)
    # The update is that of one dimension more: still valid, and defined for a single unknown.
    d = k // 2 + 1
    least = inf
    while True:
        value, slope = _log_growth(centre, k)
        if value < least:
            least, best = value, centre
        direction = axes.T @ slope
        most_to_gain = float(np.linalg.norm(direction))
        if most_to_gain < _TOLERANCE:
            return tuple(f"{exp(x):.4f}" for x in best)
        direction /= most_to_gain
        step = axes @ direction
        centre = centre - step / (d + 1)
        axes = (
            d / sqrt(d**2 - 1) * (axes - (1 - sqrt((d - 1) / (d + 1))) * np.outer(step, direction))
        )


def _log_growth(logs: _Vector, k: int) -> tuple[float, _Vector]:
    """Return log c_k and a subgradient, for the logarithms of the first half of the a_j."""
    a = [exp(x) for x in (*logs, *[0.0] * (k % 2), *-logs[::-1])]
    growth, groups = worst_grouping(a)
    slope = np.zeros(k)
    for group in groups:
        # The group's i-th a_j is a factor of its last i terms.
        tail_sums = np.cumsum(group_terms(a[group])[::-1])
        slope[group] = tail_sums[:-1] / tail_sums[-1]
    return log(growth), (slope - slope[::-1])[: k // 2]


if __name__ == "__main__":
    for size in range(1, MAX_PATHS + 1):
        print(f'    {size}: "{" ".join(find_certificate(size))}",')
