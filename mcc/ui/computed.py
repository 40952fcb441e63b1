"""Results worth keeping between runs. They are shared by all visitors and never modified."""

from collections.abc import Callable
from functools import wraps
from itertools import islice
from threading import Lock
from typing import ParamSpec, TypeVar, cast

import streamlit as st

from mcc.bounds import random_coding
from mcc.codebooks import census, checking, ingredients, largest
from mcc.codebooks.signatures import Property
from mcc.codec import experiments
from mcc.codec.code import Code
from mcc.codec.schemes import scheme_for
from mcc.confusability import counting, listing
from mcc.figures.balancing import crowd_figures
from mcc.figures.style import Figure
from mcc.formats.peak_lists import read_peaks
from mcc.model.compositions import Kind, Readout
from mcc.model.strings import Mixture
from mcc.spectra.peaks import PeakList

_P = ParamSpec("_P")
_R = TypeVar("_R")

#: A sixteenth of the library's search for lost fragments, to keep a click under a second.
REPAIR_WORK = 2**19
SEARCH_SECONDS = 0.4
CROWD_SIZE = 300
MOST_LISTED = 400

_long_job = Lock()


def _kept(
    progress: str, entries: int = 32, *, queued: bool = False
) -> Callable[[Callable[_P, _R]], Callable[_P, _R]]:
    """Cache a function, showing progress while it runs.

    Queued functions take turns, so that however many are asked for, they slow others as one.
    """

    def decorate(function: Callable[_P, _R]) -> Callable[_P, _R]:
        @wraps(function)
        def in_turn(*args: _P.args, **kwargs: _P.kwargs) -> _R:
            with _long_job:
                return function(*args, **kwargs)

        cache = st.cache_resource(
            max_entries=entries, show_spinner=progress, hash_funcs={Readout: repr, Code: repr}
        )
        return cast("Callable[_P, _R]", cache(in_turn if queued else function))

    return decorate


@_kept("Setting up the field…", 64)
def code(h: int, m: int, scheme: str) -> Code:
    made = Code(h, m, scheme)
    made.encode(0)
    return made


@_kept("Balancing random inputs…", 8, queued=True)
def crowd(
    scheme: str, n: int, seed: int
) -> tuple[tuple[Figure, Figure], list[experiments.Inequality]]:
    samples, layout = experiments.wrap_random(scheme, n, CROWD_SIZE, seed), scheme_for(scheme, n)
    return crowd_figures(samples, layout), experiments.check_inequalities(layout, samples)


def loss_trials(of: Code) -> int:
    return max(3, min(40, 8_000 // (of.h * of.N)))


@_kept("Decoding random mixtures…", queued=True)
def loss_curve(of: Code) -> list[experiments.LossOutcome]:
    return [
        experiments.decode_under_loss(of, percent / 100, loss_trials(of), work=REPAIR_WORK)
        for percent in (0, 10, 20, 30, 40, 50, 60)
    ]


@_kept("Counting mixtures…")
def counts(observed: Readout) -> tuple[int, int]:
    """Return the number of mixtures with a readout, in all and up to reversal."""
    total = counting.count_reconstructions(observed)
    if observed.kind == "prefix":  # reversal is no symmetry of prefixes
        return total, total
    return total, counting.count_reconstructions(observed, up_to_reversal=True)


@_kept("Listing mixtures…")
def families(observed: Readout, count: int) -> list[Mixture]:
    return list(islice(listing.reconstruct_up_to_reversal(observed), count))


@_kept("Comparing subsets…")
def verdicts(words: Mixture, h: int) -> dict[Property, checking.Collision | None]:
    return checking.check_codebook(words, h)


@_kept("Searching for a large code…")
def largest_code(n: int, kind: Property) -> largest.SearchResult:
    return largest.search_code(n, 2, kind, SEARCH_SECONDS)


@_kept("Comparing all pairs…")
def pair_census(longest: int, kind: Kind) -> list[census.Census]:
    return [census.pair_census(n, kind) for n in range(1, longest + 1)]


@_kept("Searching for a collision…")
def collision_without(m: int, dyck: bool, b_h: bool) -> checking.Collision | None:
    return checking.find_collision(ingredients.codebook_with(m, dyck=dyck, b_h=b_h))


@_kept("Counting quadruples…", 1)
def random_coding_facts(
    longest: int, checked: int
) -> tuple[list[random_coding.Guarantee], list[tuple[int, int]]]:
    """Return the guarantees, and Q_n by recurrence beside Q_n by brute force."""
    counted = map(random_coding.quadruples_by_brute_force, range(1, checked + 1))
    both = zip(random_coding.quadruple_counts(checked), counted, strict=True)
    return random_coding.guarantees(longest), list(both)


@_kept("Reading the peak list…", 8)
def peak_list(data: bytes) -> PeakList:
    return read_peaks(data)
