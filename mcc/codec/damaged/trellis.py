"""The sets of codewords that fit, found by decoding the sum of every bundle of paths that fits."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mcc.codec import bch
from mcc.codec.damaged.sightings import Sightings
from mcc.codec.damaged.work import Work, trial_cost
from mcc.codec.encoder import Encoder
from mcc.codec.wrapping import Scheme

#: The weights of k paths at one length, ascending.
State = tuple[int, ...]


class _Node(NamedTuple):
    """A state at one length, with the sightings that it leaves unexplained there."""

    cost: int
    #: The states that lead here, each with the least cost of all earlier lengths.
    sources: dict[State, int]


def decoded_fits(seen: Sightings, k: int, errors: int, work: Work) -> Iterator[tuple[int, ...]]:
    """Yield every set of k messages that leaves at most `errors` fragments unexplained."""
    for roots in decoded_roots(seen, k, errors, work):
        messages = bch.messages_from_roots(roots, k)
        if messages and seen.unexplained(messages) <= errors:
            yield messages


def decoded_roots(seen: Sightings, k: int, errors: int, work: Work) -> Iterator[tuple[int, ...]]:
    """Yield the locator's roots for each bundle of k paths that fits, where it has a full set."""
    m, allowed = seen.code.m, errors - seen.impossible
    trellis = _walk(seen, k, allowed, work)
    for syndrome in _syndromes(seen.code, k, trellis, allowed, work):
        work.spend(trial_cost(k, m))
        work.trials += 1
        sums = [(syndrome >> (m * index)) % 2**m for index in reversed(range(k))]
        roots = bch.roots(bch.locator(sums, m), m)
        if roots is not None and len(roots) <= k:
            yield roots


def _walk(seen: Sightings, k: int, allowed: int, work: Work) -> list[dict[State, _Node]]:
    """Return the states at each length from 1 up that k paths can reach at the allowed cost."""
    floors = seen.least_false_by_length(k)
    still_to_pay = sum(floors)
    trellis, costs = [], {(0,) * k: 0}
    for length in range(1, seen.code.N + 1):
        still_to_pay -= floors[length]
        nodes: dict[State, _Node] = {}
        for state, paid in costs.items():
            for after, cost in _steps(seen, state, length, allowed - paid - still_to_pay, work):
                nodes.setdefault(after, _Node(cost, {})).sources[state] = paid
        costs = {state: node.cost + min(node.sources.values()) for state, node in nodes.items()}
        trellis.append(nodes)
    return trellis


def _steps(
    seen: Sightings, state: State, length: int, allowed: int, work: Work
) -> list[tuple[State, int]]:
    """Return the states at `length` that can follow `state`, with their costs there."""
    level, paths, scheme = seen.levels[length], Counter(state), seen.code.wrapping
    reach = {*state, *(ones + 1 for ones in state)}
    beyond_reach = seen.total(length) - sum(sum(level[ones]) for ones in reach if ones in level)
    # Going up the weights: the paths placed so far, those rising to the next weight, the cost.
    partial: list[tuple[State, int, int]] = [((), 0, beyond_reach)]
    for ones in sorted(reach):
        here, (as_prefixes, as_suffixes) = paths[ones], level.get(ones, (0, 0))
        choices = _rising(scheme, length, ones, here)
        work.spend(4 + 4 * len(partial) * len(choices))
        extended = []
        for placed, arriving, paid in partial:
            for rising in choices:
                visits = arriving + here - rising
                cost = paid + max(as_prefixes - visits, 0) + max(as_suffixes - visits, 0)
                if cost <= allowed:
                    extended.append((placed + (ones,) * visits, rising, cost))
        partial = extended
    work.spend(8 * len(partial))
    return [(placed, cost) for placed, _, cost in partial]


def _rising(scheme: Scheme, length: int, ones: int, paths: int) -> range:
    """Return how many of the codewords with this many ones can have a 1 as bit `length`."""
    if 2 * ones == scheme.N:
        return range(1)
    is_free = scheme.parts[length - 1] in ("flags", "payload") and length < 2 * ones
    return range(0 if is_free else paths, paths + 1)


def _syndromes(
    code: Encoder, k: int, trellis: list[dict[State, _Node]], allowed: int, work: Work
) -> list[int]:
    """Return the first k power sums, which decide k messages, of every way through the trellis."""
    shares, unused_bits = _parity_shares(code.wrapping), (code.h - k) * code.m
    # For each state, what the later lengths can add to the syndrome, and at what least cost.
    ahead = {state: {0: 0} for state in trellis[-1]}
    for nodes, share in zip(reversed(trellis), reversed(shares), strict=True):
        earlier: dict[State, dict[int, int]] = {}
        for state, endings in ahead.items():
            # Each of these endings is part of a different syndrome that will have to be tried.
            work.require(len(endings) * trial_cost(k, code.m))
            node, added = nodes[state], share >> unused_bits if sum(state) % 2 else 0
            for source, paid in node.sources.items():
                work.spend(len(endings))
                for syndrome, later in endings.items():
                    cost = node.cost + later
                    if paid + cost <= allowed:
                        known = earlier.setdefault(source, {})
                        known[syndrome ^ added] = min(cost, known.get(syndrome ^ added, cost))
        ahead = earlier
    return list(ahead.get((0,) * k, ()))


@lru_cache(maxsize=16)
def _parity_shares(scheme: Scheme) -> list[int]:
    """Return what an odd total weight at each length from 1 up adds to the syndrome.

    It toggles that bit of the sum mod 2 and the next, and unwrapping is linear.
    """
    toggles = (("0" * before + "11").ljust(scheme.N, "0") for before in range(scheme.N))
    return [int(scheme.unwrap(toggle).source, 2) for toggle in toggles]
