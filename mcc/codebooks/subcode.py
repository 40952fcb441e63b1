"""The largest code among given words, which is to say the least that must be removed."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from math import comb
from operator import add, xor
from random import Random
from time import monotonic

from mcc.codebooks.checking import checked_input
from mcc.codebooks.collisions import Group, alike_groups
from mcc.codebooks.local_search import local_search
from mcc.codebooks.signatures import Property, Subset, fingerprints
from mcc.codebooks.solver import fewest_removals, load_solver
from mcc.errors import MCCError, quoted
from mcc.model.strings import Mixture

MAX_SEARCHED_SUBSETS = 150_000
MAX_SECONDS = 3_600
#: The solver works up from its bound, and seldom has a good code before it has the best one. So
#: if it has not finished in this share of the time, the rest goes to the local search.
_SOLVER_SHARE = 0.8


@dataclass(frozen=True)
class Subcode:
    """A code among some words. None has more than `at_most`; `proven` says that this one does."""

    words: Mixture
    proven: bool
    at_most: int


def largest_subcode(
    words: Iterable[str], h: int = 2, kind: Property = "full", seconds: float = 10.0
) -> Subcode:
    """Return as many of the words as form a code, in their order; out of time, the best found.

    `kind` is "full" (h-MC), "prefix" (h-prefix), "sum" (B_h over the reals) or "mod2".

    >>> largest_subcode(["001", "100", "111"])
    Subcode(words=('001', '111'), proven=True, at_most=2)
    """
    deadline = monotonic() + check_seconds(seconds)
    search = SubcodeSearch(words, h, kind)
    return search.improve(deadline - monotonic())


def check_seconds(seconds: float) -> float:
    if not isinstance(seconds, int | float) or not 0 < seconds <= MAX_SECONDS:
        raise MCCError(f"seconds must be above 0 and at most {MAX_SECONDS}, not {quoted(seconds)}.")
    return seconds


class SubcodeSearch:
    """A code and a bound, found at once without the solver, which `improve` brings together."""

    def __init__(self, words: Iterable[str], h: int, kind: Property) -> None:
        codebook, self._h = checked_input(words, h, kind, MAX_SEARCHED_SUBSETS)
        self._kind = kind
        # Words that are read alike alone are interchangeable, so the first of them will do.
        twins = {index for group in alike_groups(codebook, 1, kind) for (index,) in group[1:]}
        self._words = [word for index, word in enumerate(codebook) if index not in twins]
        self._groups = alike_groups(self._words, self._h, kind)
        self._kept: Collection[int] = _greedy_code(len(self._words), self._groups)
        self._at_most = min(
            len(self._words) - _separate_removals(self._groups),
            _most_by_counting(len(self._words), self._groups),
        )

    @property
    def best(self) -> Subcode:
        words = tuple(self._words[index] for index in sorted(self._kept))
        return Subcode(words, len(words) == self._at_most, self._at_most)

    def improve(self, seconds: float, seed: int = 0) -> Subcode:
        """Search until there is a proof or the time is up. Loading the solver is not counted."""
        if self.best.proven or seconds <= 0:
            return self.best
        load_solver()
        start, count = monotonic(), len(self._words)
        handover, deadline = start + _SOLVER_SHARE * seconds, start + seconds
        removed, least = fewest_removals(count, self._groups, handover, seed)
        self._at_most = min(self._at_most, count - least)
        if removed is not None:
            self._offer(set(range(count)) - removed)
        if not self.best.proven and monotonic() < deadline:
            self._offer(self._searched_locally(deadline, seed))
        return self.best

    def _offer(self, kept: Collection[int]) -> None:
        self._kept = max(self._kept, kept, key=len)

    def _searched_locally(self, deadline: float, seed: int) -> list[int]:
        # Fingerprints that match by chance can cost the code a word, but never hide a collision.
        values = fingerprints(self._words, self._kind, seed)
        start, join = [values[i] for i in self._kept], xor if self._kind == "mod2" else add
        found = local_search(values, self._h, deadline, Random(seed), start, join)
        return [values.index(value) for value in found]


def _greedy_code(count: int, groups: Sequence[Group]) -> set[int]:
    """Take each word that causes no collision, beginning with those in the fewest groups."""
    places: dict[int, list[tuple[int, Subset]]] = defaultdict(list)
    for number, group in enumerate(groups):
        for subset in group:
            for index in subset:
                places[index].append((number, subset))
    kept: set[int] = set()
    taken: set[int] = set()
    for index in sorted(range(count), key=lambda index: len(places[index])):
        trial = kept | {index}
        completed = [number for number, subset in places[index] if trial.issuperset(subset)]
        # Two new subsets in one group would be an older collision with this word added.
        if taken.isdisjoint(completed):
            kept = trial
            taken.update(completed)
    return kept


def _most_by_counting(count: int, groups: Sequence[Group]) -> int:
    """Return an upper bound: a code has no more subsets of a size than there are readings."""
    repeats = Counter[int]()
    for group in groups:
        repeats[len(group[0])] += len(group) - 1
    return next(
        most
        for most in range(count, 0, -1)
        if all(comb(most, size) <= comb(count, size) - repeats[size] for size in repeats)
    )


def _separate_removals(groups: Sequence[Group]) -> int:
    """Return a lower bound: of alike subsets that share no word, all but one must lose a word."""
    used: set[int] = set()
    removals = 0
    for group in groups:
        own: set[int] = set()
        for subset in group:
            if used.isdisjoint(subset) and own.isdisjoint(subset):
                own.update(subset)
        if (apart := len(own) // len(group[0])) > 1:
            used |= own
            removals += apart - 1
    return removals
