"""How common confusion is among all strings of a length."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from mcc.codebooks.signatures import read_subsets, signatures
from mcc.limits import whole_number
from mcc.model.compositions import Kind
from mcc.model.strings import all_strings

MAX_CENSUS_N = 9


@dataclass(frozen=True)
class Census:
    """Counts over all pairs of two different strings of length n."""

    n: int
    pairs: int
    readouts: int
    confusable: int
    confusable_beyond_reversal: int


def pair_census(n: int, kind: Kind) -> Census:
    """Count the pairs that share their readout with another pair of different strings."""
    words = all_strings(whole_number("n", n, 1, MAX_CENSUS_N))
    unturned = [min(word, word[::-1]) for word in words]
    sizes = Counter[int]()
    families = defaultdict(set)
    for (one, other), signature in read_subsets(signatures(words, 2, kind), 2, kind):
        sizes[signature] += 1
        families[signature].add(frozenset((unturned[one], unturned[other])))
    return Census(
        n=n,
        pairs=sizes.total(),
        readouts=len(sizes),
        confusable=sum(size for size in sizes.values() if size > 1),
        confusable_beyond_reversal=sum(
            size for signature, size in sizes.items() if len(families[signature]) > 1
        ),
    )
