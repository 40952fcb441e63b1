"""A code of rate near 1, for whoever can choose which lane each message takes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import sub

from mcc.codec.algebra import no_codewords
from mcc.codec.interface import MixtureCode
from mcc.errors import MCCError, plural
from mcc.lanes.layout import Lane, lanes_for
from mcc.limits import whole_number
from mcc.model.compositions import Readout, check_readout

#: A path's heights after 0 to N bits.
Heights = tuple[int, ...]


@dataclass(frozen=True)
class LaneCode(MixtureCode):
    """The code that gives each of up to h messages of m bits a band of heights of its own.

    Messages come back in order and may repeat. It is no h-MC code, since a mixture may hold only
    one word of each lane, and it has no margin for damage.

    >>> code = LaneCode(h=5, m=8)
    >>> bytes(code.decode(code.mix(b"Hello")))
    b'Hello'
    """

    scheme: str = field(default="lanes", init=False, repr=False)

    def __post_init__(self) -> None:
        self._check_size()

    @property
    def lanes(self) -> tuple[Lane, ...]:
        """The h lanes, from the lowest up."""
        return lanes_for(self.h, self.m)

    @property
    def N(self) -> int:
        """The length of a codeword."""
        return self.lanes[0].N

    def encode(self, message: int, lane: int) -> str:
        """Return the codeword of a message in a lane, which counts from 0: a strict Dyck path."""
        lane = whole_number(f"With h = {self.h}, a lane", lane, 0, self.h - 1)
        return self.lanes[lane].path(self._check_message(message))

    def encode_all(self, messages: Sequence[int]) -> list[str]:
        """Return the codewords of the messages, which take the lanes from the lowest up."""
        if len(messages) > self.h:
            raise MCCError(
                f"Too many messages: there are {len(messages):,}, but with h = {self.h} "
                f"the code has {plural(self.h, 'lane')}."
            )
        return [self.encode(message, lane) for lane, message in enumerate(messages)]

    def decode(self, readout: Readout) -> tuple[int, ...]:
        """Return the messages of a whole readout, the lowest lane's first, or raise MCCError."""
        k = self._strings_in_whole(check_readout(readout))
        return tuple(self._message(*each) for each in enumerate(self._sorted_paths(readout, k)))

    def _sorted_paths(self, observed: Readout, k: int) -> list[Heights]:
        """Give the lowest prefix of each length to the first path, the next to the second, …"""
        counts, half, is_full = observed.counts, self.N // 2, observed.kind == "full"
        levels: list[list[int]] = [[0] * k, *([] for _ in range(1, self.N)), [0] * k]
        for (zeros, ones), copies in counts.items():
            if ones > zeros and zeros + ones < self.N:
                levels[zeros + ones] += [ones - zeros] * copies
        for length, level in enumerate(levels):
            level.sort()
            if len(level) != k:
                raise no_codewords(
                    f"at length {length} it has {plural(len(level), 'fragment')} above zero, "
                    f"where {plural(k, 'Dyck path')} would have {k}"
                )
        if counts.get((half, half)) != k * (1 + is_full):
            raise no_codewords("not all of its whole strings have as many zeros as ones")
        for (zeros, ones), copies in counts.items() if is_full else ():
            if ones > zeros and counts.get((half - zeros, half - ones)) != copies:
                raise no_codewords(
                    f"its prefixes of length {zeros + ones} do not leave its suffixes of length "
                    f"{self.N - zeros - ones}"
                )
        return list(zip(*levels, strict=True))

    def _message(self, index: int, heights: Heights) -> int:
        lane = self.lanes[index]
        if not set(map(sub, heights[1:], heights)) <= {-1, 1}:
            length = next(i for i in range(self.N) if abs(heights[i + 1] - heights[i]) != 1)
            raise no_codewords(f"no step leads from its prefixes of length {length} to the next")
        inside = heights[lane.floor : -lane.floor]
        if min(inside) < lane.floor or max(inside) > (lane.ceiling or self.N):
            length = next(
                i for i, y in enumerate(heights) if not lane.lowest(i) <= y <= lane.highest(i)
            )
            raise no_codewords(
                f"the path of lane {index} leaves its lane at length {length}. "
                "A mixture takes one codeword from each lane, from the lowest up"
            )
        if (number := lane.number(heights)) >= 2**self.m:
            raise no_codewords(
                f"lane {index} holds its path number {number:,}, but with m = {self.m} "
                f"the messages end at {2**self.m - 1:,}"
            )
        return number
