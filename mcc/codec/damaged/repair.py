"""A damaged readout made whole, beyond the paper, with an account of every fragment."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from mcc.codec.algebra import WHOLE_BASIS, Method
from mcc.codec.damaged.advice import advised
from mcc.codec.damaged.closest import find
from mcc.codec.damaged.continuity import Visits, forced_visits
from mcc.codec.damaged.search import Errors, Found, Search
from mcc.codec.damaged.sightings import Sightings, as_prefix
from mcc.codec.damaged.work import DEFAULT_WORK, trial_limit
from mcc.codec.encoder import Encoder
from mcc.errors import MCCError, plural
from mcc.model.compositions import Composition, Readout, fragments_per_length

__all__ = ["DEFAULT_WORK", "Method", "Repair", "repair", "trial_limit"]


@dataclass(frozen=True)
class Repair:
    """A readout made whole: how each lost fragment came back, and which were false."""

    readout: Readout
    restored: tuple[tuple[Composition, Method], ...]
    #: The lengths at which continuity leaves some prefix open.
    open_lengths: tuple[int, ...]
    #: How many candidate sets of messages were tried.
    trials: int
    messages: tuple[int, ...]
    discarded: tuple[Composition, ...]
    #: For each message in turn, the share of its fragments that were seen and are its alone.
    shares: tuple[float, ...]
    #: False if the answer rests on assuming the fewest strings.
    certain: bool
    #: One sentence on what the answer rests on.
    basis: str
    #: These are the messages sent if at most so many fragments are false. None for fewer than h.
    certain_up_to: int | None = None


def repair(code: Encoder, observed: Readout, errors: Errors, units: int) -> Repair:
    search = Search(code, observed)
    try:
        found = find(search, errors, units)
    except MCCError as error:
        raise advised(error, search, errors, units) from None
    return _account_for(code, observed, found, errors)


def _account_for(code: Encoder, observed: Readout, found: Found, errors: Errors) -> Repair:
    """Compare a readout with that of the messages found in it."""
    k, whole = len(found.messages), code.mix(found.messages, observed.kind)
    false = Readout(Counter(observed.counts) - Counter(whole.counts), observed.kind)
    discarded = tuple(fragment for fragment, count in false.items() for _ in range(count))
    kept = observed.without(discarded)

    seen = _visits(Sightings(code, kept))
    anchored = seen.copy()
    anchored[0, 0] = anchored[-1, -1] = anchored[0, code.wrapping.lead] = k
    forced = forced_visits(anchored, k)
    zeros, ones = np.nonzero(forced)
    paths = np.bincount(zeros + ones, forced[zeros, ones], code.N + 1)

    is_whole, is_full = observed == whole, code.is_full(k)
    # Whoever does not know how many are false is told what a whole readout would withstand, too.
    as_whole = is_whole and not (is_full and errors == "auto")
    return Repair(
        readout=whole,
        restored=tuple(_restored(kept.counts, whole, seen, forced)),
        open_lengths=tuple(np.flatnonzero(paths < k).tolist()),
        trials=found.trials,
        messages=found.messages,
        discarded=discarded,
        shares=found.shares,
        certain=is_whole or is_full,
        basis=WHOLE_BASIS if as_whole else _basis(code, k, found.unrivalled_up_to),
        certain_up_to=found.unrivalled_up_to if is_full else None,
    )


def _basis(code: Encoder, k: int, errors: int) -> str:
    if not code.is_full(k):
        return (
            f"This assumes the fewest strings that fit, {k}: the fragments could also be "
            f"the remains of a mixture of up to {code.h}."
        )
    if errors:
        false = f"at most {plural(errors, 'fragment')} {'is' if errors == 1 else 'are'} false"
    else:
        false = "no fragment is false"
    return f"This is certain if {false}: no other set of messages fits."


def _visits(seen: Sightings) -> Visits:
    half = seen.code.N // 2
    visits = np.zeros((half + 1, half + 1), dtype=np.int32)
    for length, level in enumerate(seen.levels):
        for ones, counts in level.items():
            visits[length - ones, ones] = max(counts)
    return visits


def _restored(
    kept: Mapping[Composition, int], whole: Readout, seen: Visits, forced: Visits
) -> Iterator[tuple[Composition, Method]]:
    half = len(seen) - 1
    for fragment, count in whole.items():
        point = as_prefix(fragment, half)
        copies = fragments_per_length(whole.kind) if point == (half, half) else 1
        for copy in range(kept.get(fragment, 0), count):
            if copy < copies * seen[point]:
                yield fragment, "mirror"
            else:
                yield fragment, "continuity" if copy < copies * forced[point] else "algebra"
