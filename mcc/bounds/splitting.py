"""Codewords as edges between heads and tails, where a cycle of 2k edges confuses k words."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product

from mcc.codebooks.checking import MAX_H, Collision
from mcc.limits import at_most, whole_number
from mcc.model.strings import Mixture, check_mixture

MAX_SPLIT_WORDS = 500

#: A word as (head, tail).
Edge = tuple[str, str]


@dataclass(frozen=True)
class Cycle:
    """Heads of one weight, each joined to its own tail and to the one before."""

    heads: tuple[str, ...]
    tails: tuple[str, ...]

    @property
    def edges(self) -> list[Edge]:
        """The words, in their order around the cycle."""
        return [(head, self.tails[i + j]) for i, head in enumerate(self.heads) for j in (-1, 0)]

    @property
    def collision(self) -> Collision:
        """Every other word, and the rest: their prefix readout is the same.

        If the tails have one weight too, so is their full readout.
        """
        words = tuple(head + tail for head, tail in self.edges)
        return Collision(words[1::2], words[::2])


@dataclass(frozen=True)
class SplitGraph:
    """For each head weight, the (head, tail) edges."""

    cut: int
    edges: dict[int, list[Edge]]

    def shortest_cycle(self, h: int = 2) -> Cycle | None:
        """Return a shortest cycle of at most 2h edges. An h-prefix code has none.

        >>> graph = split_codebook(["00100", "00101", "01001", "01010", "10010", "10000"], cut=3)
        >>> graph.shortest_cycle(h=2), graph.shortest_cycle(h=3).collision.first
        (None, ('00100', '10010', '01001'))
        """
        for k in range(2, whole_number("h", h, 1, MAX_H) + 1):
            for edges in self.edges.values():
                for head, tail in edges:
                    others = [edge for edge in edges if edge != (head, tail)]
                    if route := _routes(others, head, k).get(tail):
                        # Walk it backwards, so that the edge left out comes first.
                        return Cycle((head, *route[-2:0:-2]), route[::-2])
        return None

    def four_cycle(self) -> Cycle | None:
        return self.shortest_cycle(2)

    def closing_words(self, h: int = 2) -> list[str]:
        """Return the words that would each close a cycle of at most 2h edges."""
        h = whole_number("h", h, 1, MAX_H)
        return sorted(
            head + tail
            for edges in self.edges.values()
            for head in {head for head, _ in edges}
            for tail, route in _routes(edges, head, h).items()
            if len(route) > 2
        )

    def edge_bound(self, weight: int) -> int:
        """Without a 4-cycle, each edge is a tail's first or uses up a pair of heads."""
        heads, tails = (len(set(side)) for side in zip(*self.edges[weight], strict=True))
        return tails + heads * (heads - 1) // 2


def _routes(edges: Sequence[Edge], start: str, most_heads: int) -> dict[str, tuple[str, ...]]:
    """Return a shortest (start, tail, head, …, tail) to each tail within reach."""
    to_head: dict[str, tuple[str, ...]] = {start: (start,)}
    to_tail: dict[str, tuple[str, ...]] = {}
    for _ in range(most_heads):
        for head, tail in edges:
            if head in to_head and tail not in to_tail:
                to_tail[tail] = (*to_head[head], tail)
        for head, tail in edges:
            if tail in to_tail and head not in to_head:
                to_head[head] = (*to_tail[tail], head)
    return to_tail


def split_codebook(words: Iterable[str], cut: int) -> SplitGraph:
    codebook = check_mixture(words)
    at_most("The number of words to split", len(codebook), MAX_SPLIT_WORDS)
    cut = whole_number("The cut", cut, 1, max(1, len(codebook[0]) - 1))
    edges = defaultdict(list)
    for word in sorted(set(codebook)):
        edges[word.count("1", 0, cut)].append((word[:cut], word[cut:]))
    return SplitGraph(cut, dict(sorted(edges.items())))


def concatenations(words: Sequence[str]) -> Mixture:
    """Return each word followed by each other one: what the paper takes for a prefix code."""
    return tuple(head + tail for head, tail in product(words, repeat=2) if head != tail)
