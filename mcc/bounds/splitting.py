"""Codewords as edges between heads and tails, where a 4-cycle means confusion."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, product

from mcc.codebooks.checking import Collision
from mcc.limits import whole_number
from mcc.model.strings import Mixture, check_mixture


@dataclass(frozen=True)
class FourCycle:
    """Two heads of one weight that share two tails."""

    heads: tuple[str, str]
    tails: tuple[str, str]

    @property
    def collision(self) -> Collision:
        """The four words pair up in two ways that have one prefix readout."""
        (a, other_a), (b, other_b) = self.heads, self.tails
        return Collision((a + b, other_a + other_b), (a + other_b, other_a + b))


@dataclass(frozen=True)
class SplitGraph:
    """For each head weight, the (head, tail) edges."""

    cut: int
    edges: dict[int, list[tuple[str, str]]]

    def four_cycle(self) -> FourCycle | None:
        for edges in self.edges.values():
            tails_of = defaultdict(set)
            for head, tail in edges:
                tails_of[head].add(tail)
            for heads in combinations(tails_of, 2):
                shared = sorted(tails_of[heads[0]] & tails_of[heads[1]])
                if len(shared) > 1:
                    return FourCycle(heads, (shared[0], shared[1]))
        return None

    def closing_words(self) -> list[str]:
        """Return the words that would each close a 4-cycle."""
        closing = set()
        for edges in self.edges.values():
            present = set(edges)
            for (head, tail), (other_head, other_tail) in product(edges, repeat=2):
                if (other_head, tail) in present and (head, other_tail) not in present:
                    closing.add(head + other_tail)
        return sorted(closing)

    def edge_bound(self, weight: int) -> int:
        """Without a 4-cycle, each edge is a tail's first or uses up a pair of heads."""
        heads, tails = (len(set(side)) for side in zip(*self.edges[weight], strict=True))
        return tails + heads * (heads - 1) // 2


def split_codebook(words: Iterable[str], cut: int) -> SplitGraph:
    codebook = check_mixture(words)
    cut = whole_number("The cut", cut, 1, max(1, len(codebook[0]) - 1))
    edges = defaultdict(list)
    for word in sorted(set(codebook)):
        edges[word.count("1", 0, cut)].append((word[:cut], word[cut:]))
    return SplitGraph(cut, dict(sorted(edges.items())))


def concatenations(words: Sequence[str]) -> Mixture:
    """Return each word followed by each other one: what the paper takes for a prefix code."""
    return tuple(head + tail for head, tail in product(words, repeat=2) if head != tail)
