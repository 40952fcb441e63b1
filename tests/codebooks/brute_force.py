"""Codes and collisions by their definitions."""

from collections import defaultdict
from itertools import combinations
from random import Random

from tests.oracles import naive_readout, strings_of

KINDS = ["full", "prefix", "sum", "mod2"]


def read(subset, kind):
    if kind in ("full", "prefix"):
        return naive_readout(subset, kind)
    totals = [sum(map(int, column)) for column in zip(*subset, strict=True)]
    return tuple(total % 2 if kind == "mod2" else total for total in totals)


def alike_pairs(words, h, kind):
    for size in range(1, h + 1):
        groups = defaultdict(list)
        for subset in combinations(words, size):
            groups[read(subset, kind)].append(frozenset(subset))
        for group in groups.values():
            yield from combinations(group, 2)


def is_code(words, h, kind):
    return not any(alike_pairs(words, h, kind))


def collisions(words, h, kind):
    """Return each collision as a set of two sets."""
    return {
        frozenset((one, other)) for one, other in alike_pairs(words, h, kind) if not one & other
    }


def least_to_remove(words, h, kind):
    involved = {one | other for one, other in alike_pairs(words, h, kind)}
    removals = (set(each) for size in range(len(words)) for each in combinations(words, size))
    return len(next(gone for gone in removals if all(gone & each for each in involved)))


def random_case(seed):
    """Return a few short words, so that they often collide, with h and a kind."""
    rng = Random(seed)
    words = rng.sample(strings_of(rng.choice([4, 4, 5])), rng.randint(5, 12))
    return words, rng.choice([1, 2, 2, 2, 3, 4]), KINDS[seed % 4]
