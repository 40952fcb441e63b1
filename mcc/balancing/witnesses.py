"""An input for any peak that occurs."""

from collections.abc import Iterator

from mcc.balancing.peaks import Move, moves
from mcc.codec.wrapping import Scheme
from mcc.errors import MCCError
from mcc.model.strings import complement


def _straight(start: int, end: int) -> str:
    return "1" * (end - start) + "0" * (start - end)


def _bits(move: Move, by_way_of: int) -> str:
    """Return the input's block whose path goes straight there, on to its end, and then zigzags."""
    written = _straight(move.start, by_way_of) + _straight(by_way_of, move.end)
    written += ("01" if move.end > 0 else "10") * ((move.size - len(written)) // 2)
    return complement(written) if move.flips else written


def _routes(move: Move, peak: int) -> Iterator[int]:
    """Yield heights that a move can go by within ±peak: its own end, and either wall."""
    if max(abs(move.start), abs(move.end)) <= peak:
        for height in (move.end, -peak, peak):
            if abs(height - move.start) + abs(height - move.end) <= move.size:
                yield height


def input_with_peak(scheme: Scheme, peak: int) -> str:
    """Return an input whose balanced path has exactly this peak.

    >>> from mcc.codec.paper import PaperScheme
    >>> input_with_peak(PaperScheme(8), 6)
    '11110011'
    """
    start = scheme.start_height
    # A depth-first search over blocks done, the height, and whether the peak has been reached.
    stack = [(0, start, start == peak, "")] if max(start, 1) <= peak else []
    seen = set()
    while stack:
        block, height, reached, source = stack.pop()
        if block == scheme.t:
            if reached:
                return source
            continue
        options = {
            (reached or abs(via) == peak, move.end): (move, via)
            for move in moves(scheme, block, height)
            for via in _routes(move, peak)
        }
        # The last is tried first: outwards until the peak is reached, and then back to zero.
        for there, end in sorted(options, key=lambda o: (o[0], abs(o[1]) * (-1) ** o[0], o[1])):
            if (block, end, there) not in seen:
                seen.add((block, end, there))
                stack.append((block + 1, end, there, source + _bits(*options[there, end])))
    raise MCCError(f"No input of {scheme.n} bits has the peak {peak}.")
