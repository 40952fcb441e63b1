"""Why a lane is no h-MC code: two of its words can swap tails and be two others of its words."""

from itertools import accumulate, combinations
from operator import ne
from typing import NamedTuple

from mcc.lanes.code import LaneCode
from mcc.model.paths import heights

_WORDS_TRIED = 17


class LaneCollision(NamedTuple):
    """Two pairs of messages whose words in one lane have one readout."""

    lane: int
    pair: tuple[int, int]
    other: tuple[int, int]
    #: The length after which the tails are swapped.
    cut: int


def collision_in_a_lane(code: LaneCode) -> LaneCollision | None:
    """Of a few words of the top lane, find the two that are apart longest on each side of a cut."""
    size, index = 2**code.m, code.h - 1
    lane = code.lanes[index]
    spread = (size * step // _WORDS_TRIED for step in range(_WORDS_TRIED))
    paths = {message: heights(lane.path(message)) for message in spread}
    found = []
    for pair in combinations(paths, 2):
        first, second = (paths[message] for message in pair)
        apart = list(accumulate(map(ne, first, second)))
        for cut in range(code.N):
            if first[cut] == second[cut] and (clear := min(apart[cut], apart[-1] - apart[cut])):
                found.append((clear, pair, cut))
    for _, pair, cut in sorted(found, reverse=True):
        first, second = (paths[message] for message in pair)
        other = lane.number(first[:cut] + second[cut:]), lane.number(second[:cut] + first[cut:])
        if max(other) < size:
            return LaneCollision(index, pair, other, cut)
    return None
