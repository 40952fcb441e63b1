"""Where the nodes of a small graph go, in the unit square.

Graphs with symmetries have many equally good layouts, so the last bit of a sum can decide between
them. Every sum here is of whole numbers, and no step needs more than a square root, which makes the
result the same on every machine. Libraries' layouts rest on BLAS or on sines, and do not.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float]
#: The number of edges between any two nodes of a connected graph.
Distances = tuple[tuple[int, ...], ...]
_Array = NDArray[np.float64]

#: Where each dimension of a cube points. The fourth and later ones set whole cubes side by side.
_CUBE_AXES = np.array([(100, 0), (0, 100), (46, 34), (22, 184), (190, 17), (-68, 384)], float)
_EDGE = 4096.0
_STARTS = 8
_ROUNDS = 60
_SPREADING_ROUNDS = 25
#: How far a node keeps from a line that is not its own, and from another node.
_LINE_ROOM, _NODE_ROOM = 0.055, 0.12
_NUDGES = np.array(sorted(product(range(-3, 4), repeat=2), key=lambda v: v[0] ** 2 + v[1] ** 2))
_NUDGE_SIZES = 0.035, 0.025, 0.015, 0.008


class Box(NamedTuple):
    left: float
    bottom: float
    width: float
    height: float


def share_out(sizes: Sequence[int], box: Box) -> list[Box]:
    """Cut a box into one for each island, with more room for more nodes."""
    if len(sizes) == 1:
        return [box]
    half = len(sizes) // 2
    share = sum(size + 2 for size in sizes[:half]) / sum(size + 2 for size in sizes)
    left, bottom, width, height = box
    if width > height:
        first = Box(left, bottom, share * width, height)
        second = Box(left + first.width, bottom, width - first.width, height)
    else:
        second = Box(left, bottom, width, (1 - share) * height)
        first = Box(left, bottom + second.height, width, share * height)
    return share_out(sizes[:half], first) + share_out(sizes[half:], second)


@lru_cache(maxsize=64)
def lay_out(distances: Distances) -> tuple[Point, ...]:
    """Draw a cube with parallel edges, and any other graph so that its distances show.

    >>> lay_out(((0, 1, 1, 2), (1, 0, 2, 1), (1, 2, 0, 1), (2, 1, 1, 0)))
    ((0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (1.0, 1.0))
    """
    apart = np.array(distances, float)
    corners = _cube_corners(apart)
    if corners is not None:
        points = _filling((corners[:, :, None] * _CUBE_AXES[: corners.shape[1]]).sum(axis=1))
    else:
        tries = (_filling(layout) for layout in _spread(_least_stress(apart)))
        points = _cleared(max(tries, key=lambda layout: _merit(layout, apart)), apart)
    return tuple((x, y) for x, y in points.tolist())


def _cube_corners(apart: _Array) -> _Array | None:
    """Return each node's coordinates, 0 or 1, if the graph is a cube."""
    (axes,) = np.nonzero(apart[0] == 1)
    if len(apart) != 2 ** len(axes) or len(axes) > len(_CUBE_AXES):
        return None
    corners: _Array = (apart[:, axes] < apart[:, :1]).astype(float)
    return corners if (abs(corners[:, None] - corners).sum(axis=2) == apart).all() else None


def _gaps(layouts: _Array) -> tuple[_Array, _Array]:
    """Return the vector and the length from each node to each, for layouts of shape (try, 2, n)."""
    vectors = layouts[..., :, None] - layouts[..., None, :]
    return vectors, np.sqrt(np.maximum(1, (vectors * vectors).sum(axis=1, keepdims=True)))


def _least_stress(apart: _Array) -> _Array:
    """From several starts, move each node towards where all the others would have it."""
    rng, n = Random(0), len(apart)
    starts = [rng.random() for _ in range(_STARTS * 2 * n)]
    layouts: _Array = np.rint(np.reshape(starts, (_STARTS, 2, n)) * _EDGE)
    weights = np.rint(np.divide(1024, apart * apart, out=np.zeros_like(apart), where=apart > 0))
    for _ in range(_ROUNDS):
        vectors, lengths = _gaps(layouts)
        pulls = np.rint(vectors * (weights * (_EDGE * apart / lengths - 1))).sum(axis=3)
        layouts = np.rint(layouts + 0.9 * pulls / weights.sum(axis=1))
    return layouts


def _spread(layouts: _Array) -> list[_Array]:
    """Push apart the nodes that a flat drawing leaves on top of each other."""
    extent = np.ptp(layouts, axis=2).max(axis=1).reshape(-1, 1, 1, 1)
    room = np.minimum(_EDGE, 0.85 * extent / np.sqrt(layouts.shape[2]))
    for _ in range(_SPREADING_ROUNDS):
        vectors, lengths = _gaps(layouts)
        layouts = layouts + np.rint(vectors * (0.3 * np.maximum(0, room / lengths - 1))).sum(axis=3)
    return [layout.T for layout in layouts]


def _filling(points: _Array) -> _Array:
    """Stretch a layout over the unit square, but a thin one no more than twice as much across."""
    low, high = points.min(axis=0), points.max(axis=0)
    extent = np.maximum(high - low, max(1, (high - low).max() / 2))
    filled: _Array = 0.5 + (points - (low + high) / 2) / extent
    return filled


def _misses(points: _Array, starts: _Array, ends: _Array) -> _Array:
    """Return the distances from points to lines, which are broadcast against each other."""
    (x, y), (along_x, along_y) = (np.moveaxis(each - starts, -1, 0) for each in (points, ends))
    squares = np.maximum(1e-9, along_x * along_x + along_y * along_y)
    shares = np.clip((x * along_x + y * along_y) / squares, 0, 1)
    x, y = x - shares * along_x, y - shares * along_y
    misses: _Array = np.sqrt(x * x + y * y)
    return misses


def _crowding(distances: _Array, room: float) -> _Array:
    """Return what it costs each try, along the first axis, to come closer than `room`."""
    lacking = np.rint(100 * np.maximum(0, 1 - distances / room))
    costs: _Array = (lacking * lacking).reshape(len(distances), -1).sum(axis=1)
    return costs


def _merit(points: _Array, apart: _Array) -> float:
    """Prefer short edges that keep clear of other nodes: one behind a node reads as two edges."""
    starts, ends = (points[nodes][:, None] for nodes in np.nonzero(np.triu(apart == 1)))
    grazes = int((_misses(points, starts, ends) < _LINE_ROOM / 2).sum()) - 2 * len(starts)
    return -float(np.rint(1000 * _misses(ends, starts, starts)).sum()) - 250 * grazes


def _cleared(points: _Array, apart: _Array) -> _Array:
    """Nudge one node at a time off other nodes' edges, and its own edges off other nodes."""
    points, edges = points.copy(), np.argwhere(np.triu(apart == 1))
    for size, node in product(_NUDGE_SIZES, range(len(points))):
        tries = np.clip(points[node] + size * _NUDGES, 0, 1)[:, None]
        others, foreign = points[apart[node] > 0], points[edges[(edges != node).all(axis=1)]]
        own_ends = points[apart[node] == 1][:, None]
        costs = (
            _crowding(_misses(tries, foreign[:, 0], foreign[:, 1]), _LINE_ROOM)
            + _crowding(_misses(others, tries[:, None], own_ends), _LINE_ROOM)
            + 20 * _crowding(_misses(tries, others, others), _NODE_ROOM)
        )
        points[node] = tries[costs.argmin(), 0]
    return points
