"""Every mixture with a readout, found from the readout alone."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, groupby, islice
from operator import itemgetter
from typing import NamedTuple, TypeVar

from mcc.confusability.strands import Cell, Layer, Strands, check_branches, shares, tally
from mcc.model.compositions import Readout
from mcc.model.strings import Mixture

_Item = TypeVar("_Item")
#: A paused generator takes kilobytes, too much to keep at every depth of a long string.
_LIVE_FRAMES = 64
#: Dead ends are forgotten past this size, or a long listing would fill the memory with them.
_KEPT_DEAD_CELLS = 500_000


class _Group(NamedTuple):
    """Strands with the same bits so far, and the index of the group that they grew from."""

    cell: Cell
    size: int
    parent: int
    bit: str


@dataclass(slots=True)
class _Frame:
    """One depth of the search. Its `options` may be dropped, and made again from `tried`."""

    groups: list[_Group]
    found_before: int
    options: Iterator[list[_Group]] | None
    tried: int = 0


def reconstruct(readout: Readout) -> Iterator[Mixture]:
    """Yield each mixture with this readout once, lazily, as a sorted tuple of strings.

    Reversals count apart, and a mixture may hold a string twice.

    >>> import mcc
    >>> sorted(reconstruct(mcc.readout(["010", "101"], kind="prefix")))
    [('010', '101'), ('011', '100')]
    """
    classes = reconstruct_up_to_reversal(readout)
    return chain.from_iterable(map(orientations, classes)) if readout.kind == "full" else classes


def reconstruct_up_to_reversal(readout: Readout) -> Iterator[Mixture]:
    """Like `reconstruct`, but for a full readout yield one of each family of reversals."""
    return _search(Strands(readout))


def orientations(mixture: Mixture) -> Iterator[Mixture]:
    """Yield each mixture that reversing some of the strings gives, once."""

    def choices(string: str, copies: int) -> Iterator[list[str]]:
        for turned in range(1 if string == string[::-1] else copies + 1):
            yield [string] * (copies - turned) + [string[::-1]] * turned

    copies = tally((min(string, string[::-1]), 1) for string in mixture)
    for chosen in _lazy_product([partial(choices, *item) for item in copies.items()]):
        yield tuple(sorted(chain.from_iterable(chosen)))


def _search(strands: Strands) -> Iterator[Mixture]:
    """Depth-first through the layers, remembering those from which nothing can be finished."""
    dead: set[tuple[int, Layer]] = set()
    stack: list[_Frame] = []
    found = dead_cells = 0

    def enter(groups: list[_Group]) -> None:
        strands.budget.spend(len(groups))
        depth, layer = len(stack), _layer(groups)
        if (depth, layer) not in dead:
            stack.append(_Frame(groups, found, _grow(strands, depth, layer, groups)))
            if depth >= _LIVE_FRAMES and stack[depth - _LIVE_FRAMES].tried == 1:
                stack[depth - _LIVE_FRAMES].options = None

    def next_option(frame: _Frame) -> list[_Group] | None:
        if frame.options is None:
            again = _grow(strands, len(stack) - 1, _layer(frame.groups), frame.groups)
            frame.options = islice(again, frame.tried, None)
        frame.tried += 1
        return next(frame.options, None)

    enter([_Group(cell, size, 0, "") for cell, size in strands.start])
    while stack:
        frame = stack[-1]
        if len(stack) > strands.depth:
            for mixture in _finish(strands, stack):
                found += 1
                strands.budget.refill()
                if dead_cells > _KEPT_DEAD_CELLS:
                    dead, dead_cells = set(), 0
                yield mixture
        elif (groups := next_option(frame)) is not None:
            enter(groups)
            continue
        stack.pop()
        if found == frame.found_before:
            dead.add((len(stack), _layer(frame.groups)))
            dead_cells += len(frame.groups)


def _layer(groups: list[_Group]) -> Layer:
    sizes: dict[Cell, int] = {}
    for cell, size, _, _ in groups:
        sizes[cell] = sizes.get(cell, 0) + size
    return tuple(sizes.items())


def _grow(
    strands: Strands, depth: int, layer: Layer, groups: list[_Group]
) -> Iterator[list[_Group]]:
    for step in strands.steps(depth, layer):
        for ups_by_group in _spread(step, groups) if len(groups) > len(layer) else [step]:
            grown = []
            for index, ups in enumerate(ups_by_group):
                cell, size, _, _ = groups[index]
                if ups < size:
                    grown.append(_Group(cell, size - ups, index, "0"))
                if ups:
                    grown.append(_Group((cell[0], cell[1] + 1), ups, index, "1"))
            yield sorted(grown)


def _spread(step: tuple[int, ...], groups: list[_Group]) -> Iterator[Iterable[int]]:
    """Yield each way to share the 1s of every cell among its groups."""
    sizes = [[group.size for group in same] for _, same in groupby(groups, itemgetter(0))]
    shared = [index for index, cell in enumerate(sizes) if len(cell) > 1]
    taken: list[tuple[int, ...]] = [(ups,) for ups in step]
    for chosen in _lazy_product([partial(shares, step[index], sizes[index]) for index in shared]):
        for index, share in zip(shared, chosen, strict=True):
            taken[index] = share
        yield chain.from_iterable(taken)


def _finish(strands: Strands, stack: list[_Frame]) -> Iterator[Mixture]:
    ends = [(group, _bits(stack, index)) for index, group in enumerate(stack[-1].groups)]
    if not strands.paired:
        yield tuple(sorted(bits for group, bits in ends for _ in range(group.size)))
        return
    by_weight = [list(same) for _, same in groupby(ends, lambda end: end[0].cell[0])]
    for chosen in _lazy_product([partial(_pairings, strands, halves) for halves in by_weight]):
        yield tuple(sorted(chain.from_iterable(chosen)))


def _bits(stack: list[_Frame], index: int) -> str:
    bits = []
    for frame in reversed(stack):
        _, _, index, bit = frame.groups[index]
        bits.append(bit)
    return "".join(reversed(bits))


def _pairings(strands: Strands, halves: list[tuple[_Group, str]]) -> Iterator[list[str]]:
    """Yield each way to join halves of one total weight into strings, ignoring direction."""
    if not halves:
        yield []
        return
    check_branches(len(halves))
    (group, bits), others = halves[0], halves[1:]

    def joined(other: _Group, other_bits: str) -> str:
        middle = str(group.cell[0] - group.cell[1] - other.cell[1]) * (strands.n % 2)
        string = bits + middle + other_bits[::-1]
        return min(string, string[::-1])

    room = [other.size if strands.can_join(group.cell, other.cell) else 0 for other, _ in others]
    most_palindromes = group.size // 2 if strands.can_join(group.cell, group.cell) else 0
    for palindromes in range(most_palindromes + 1):
        for taken in shares(group.size - 2 * palindromes, room):
            strands.budget.spend(len(halves))
            strings = [joined(group, bits)] * palindromes
            left = []
            for (other, other_bits), used in zip(others, taken, strict=True):
                strings += [joined(other, other_bits)] * used if used else []
                if used < other.size:
                    left.append((other._replace(size=other.size - used), other_bits))
            for rest in _pairings(strands, left):
                yield strings + rest


def _lazy_product(sources: Sequence[Callable[[], Iterable[_Item]]]) -> Iterator[list[_Item]]:
    """Like itertools.product, which would list each source first; these can be astronomic."""
    running = [iter(source()) for source in sources]
    try:
        current = [next(iterator) for iterator in running]
    except StopIteration:
        return
    while True:
        yield list(current)
        for index in reversed(range(len(sources))):
            try:
                current[index] = next(running[index])
                break
            except StopIteration:
                running[index] = iter(sources[index]())
                current[index] = next(running[index])
        else:
            return
