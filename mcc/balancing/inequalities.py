"""What a wrapping promises, on whose authority, and what one string makes of it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal, NamedTuple

from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.model.paths import heights

#: The paper's statement itself; its argument, at other lengths; or the compact scheme's proof.
Authority = Literal["paper", "argument", "compact"]


class Place(NamedTuple):
    """A point of a path: the height after so many bits."""

    bit: int
    height: int


@dataclass(frozen=True)
class Inequality:
    """A promised range of heights, beside the first lowest and first highest place seen."""

    promised: tuple[int, int]
    lowest: Place
    highest: Place

    @property
    def observed(self) -> tuple[int, int]:
        return self.lowest.height, self.highest.height

    def _slack(self, place: Place) -> int:
        return min(place.height - self.promised[0], self.promised[1] - place.height)

    @property
    def tightest(self) -> Place:
        """The first place that is nearest to an edge of the range, or furthest past it."""
        return min(sorted([self.lowest, self.highest]), key=self._slack)

    @property
    def holds(self) -> bool:
        return self._slack(self.tightest) >= 0


@dataclass(frozen=True)
class Verdict:
    #: Of the balanced path: Claim 4 and Lemma 5, or the compact scheme's bands.
    block_ends: Inequality
    anywhere: Inequality
    peak: Place
    #: Of the codeword, from the end of the lead to the end of the blocks: Claim 6.
    lifted: Inequality
    #: Where the codeword first fails to be above zero, or else its end. Claim 7 says (N, 0).
    landing: Place
    is_dyck: bool


def authority(scheme: Scheme) -> Authority:
    """The paper assumes that √n is an even integer, and cuts blocks of that length."""
    if not isinstance(scheme, PaperScheme):
        return "compact"
    return "paper" if scheme.block_bits**2 == scheme.n else "argument"


def path_of(scheme: Scheme, blocks: str) -> list[int]:
    """Return the heights that a scheme's rules speak of. The compact one starts on its lead."""
    return [height + scheme.start_height for height in heights(blocks)]


def input_path(scheme: Scheme, source: str, start: int = 0) -> list[int]:
    """Return an input's own heights, level wherever the scheme puts a flag among its bits."""
    path = [start]
    for index, height in enumerate(heights(source)[1:]):
        if index % scheme.block_bits == 0:
            path += path[-1:] * len(scheme.block_prefix)
        path.append(start + height)
    return path


def peak_of(path: Sequence[int]) -> Place:
    """Return the first place at which a path is furthest from zero."""
    distances = list(map(abs, path))
    bit = distances.index(max(distances))
    return Place(bit, path[bit])


def _seen(promised: tuple[int, int], path: Sequence[int], bits: Iterable[int]) -> Inequality:
    listed = list(bits)
    lowest, highest = (extreme(listed, key=path.__getitem__) for extreme in (min, max))
    return Inequality(promised, Place(lowest, path[lowest]), Place(highest, path[highest]))


def check_inequalities(scheme: Scheme, wrapped: Wrapped) -> Verdict:
    """Measure a wrapped string against each of its scheme's promises."""
    balanced, codeword = path_of(scheme, wrapped.balanced), heights(wrapped.codeword)
    ends = accumulate(len(step.written) for step in wrapped.steps)
    ceiling = scheme.path_band[1]
    if isinstance(scheme, PaperScheme):
        ceiling += scheme.lead + scheme.t
    last = len(wrapped.codeword)
    down = next((bit for bit in range(1, last) if codeword[bit] <= 0), last)
    return Verdict(
        _seen(scheme.block_end_band, balanced, ends),
        _seen(scheme.path_band, balanced, range(len(balanced))),
        peak_of(balanced),
        _seen((1, ceiling), codeword, range(scheme.lead, scheme.lead + scheme.t + scheme.n + 1)),
        Place(down, codeword[down]),
        (down, codeword[down]) == (scheme.N, 0) and last == scheme.N,
    )
