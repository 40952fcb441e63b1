"""Lost fragments, beyond the paper: repair by mirror image, by continuity, then by algebra."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from mcc.codec import bch
from mcc.codec.algebra import no_codewords, too_many_strings
from mcc.codec.continuity import Visits, fewest_paths, forced_visits
from mcc.codec.encoder import Encoder
from mcc.errors import UndeterminedError, plural
from mcc.model.compositions import Composition, Readout, fragments_per_length
from mcc.model.strings import weights

Method = Literal["mirror", "continuity", "algebra"]

#: A few seconds of trial decodings, in the units that `trial_limit` divides by.
DEFAULT_WORK = 2**23
_STRAY_FRAGMENTS = 2


@dataclass(frozen=True)
class Repair:
    """A readout made whole, and how each lost fragment came back."""

    readout: Readout
    restored: tuple[tuple[Composition, Method], ...]
    open_lengths: tuple[int, ...]
    trials: int


def trial_limit(k: int, m: int, work: int = DEFAULT_WORK) -> int:
    """Return how many candidate sums the decoder will try for k strings."""
    return max(1, work // (400 + k * m * (k + m // 8)))


def repair(code: Encoder, observed: Readout, work: int = DEFAULT_WORK) -> Repair:
    """Return the whole readout of the one set of codewords, as few as possible, that fits."""
    seen = _mirrored_visits(code, observed)
    k = fewest_paths(seen)
    if k > code.h:
        raise too_many_strings(code, k)
    anchored = seen.copy()
    anchored[0, 0] = anchored[-1, -1] = anchored[0, code.wrapping.lead] = k
    if fewest_paths(anchored) > k:
        raise no_codewords(f"every codeword starts with {code.wrapping.lead} ones")
    forced = forced_visits(anchored, k)

    zeros, ones = np.nonzero(forced)
    paths = np.bincount(zeros + ones, forced[zeros, ones], code.N + 1)
    totals = np.bincount(zeros + ones, forced[zeros, ones] * ones, code.N + 1).astype(int)
    open_lengths = tuple(np.flatnonzero(paths < k).tolist())
    base = _syndrome(code, k, "".join("01"[step % 2] for step in np.diff(totals).tolist()))
    erasures = _independent(_syndrome(code, k, _toggle(code.N, at)) for at in open_lengths)

    unknown = f"The prefixes are undetermined at {_lengths(open_lengths)}"
    trials, limit = 2 ** len(erasures), trial_limit(k, code.m, work)
    if trials > limit:
        raise UndeterminedError(
            f"{unknown}. That leaves 2^{len(erasures)} possible sums, "
            f"past the limit of {limit:,} trial decodings."
        )
    fitting: list[tuple[int, ...]] = []
    for syndrome in _span(base, erasures):
        messages = _solve(syndrome, k, code.m)
        if messages and _covers(code, messages, forced):
            fitting.append(messages)
        if len(fitting) > 1:
            raise UndeterminedError(
                f"{unknown}, and more than one set of messages fits, such as "
                + " and ".join("{" + ", ".join(map(str, each)) + "}" for each in fitting)
                + "."
            )
    if not fitting:
        raise no_codewords(f"its fragments fit no set of {plural(k, 'distinct codeword')}")
    _check_support(code, observed, fitting[0])
    whole = code.mix(fitting[0], observed.kind)
    return Repair(whole, tuple(_restored(observed, whole, seen, forced)), open_lengths, trials)


def _check_support(code: Encoder, observed: Readout, messages: tuple[int, ...]) -> None:
    """Refuse a message that is only there to explain what is far likelier a stray fragment."""
    for message in messages if len(messages) > 1 else ():
        others = code.mix((x for x in messages if x != message), observed.kind)
        if (Counter(observed.counts) - Counter(others.counts)).total() <= _STRAY_FRAGMENTS:
            raise UndeterminedError(
                f"All but at most {_STRAY_FRAGMENTS} fragments fit "
                f"{plural(len(messages) - 1, 'codeword')}. The rest may be stray, "
                "which is too little to name another message by."
            )


def _as_prefix(fragment: Composition, half: int) -> Composition:
    """A suffix says as much as the prefix that it leaves, since a codeword has N/2 of each bit."""
    zeros, ones = fragment
    return fragment if ones >= zeros else (half - zeros, half - ones)


def _mirrored_visits(code: Encoder, observed: Readout) -> Visits:
    half = code.N // 2
    visits = np.zeros((half + 1, half + 1), dtype=np.int32)
    for (zeros, ones), count in observed.counts.items():
        is_suffix = zeros > ones
        if (
            max(zeros, ones) > half
            or zeros == ones != half
            or (is_suffix and observed.kind == "prefix")
        ):
            raise no_codewords(
                f"no strict Dyck path of length {code.N} has a fragment "
                f"with {plural(zeros, 'zero')} and {plural(ones, 'one')}"
            )
        strings = -(-count // fragments_per_length(observed.kind)) if zeros == ones else count
        point = _as_prefix((zeros, ones), half)
        visits[point] = max(visits[point], strings)
    return visits


def _toggle(size: int, length: int) -> str:
    """The change to the sum mod 2 if the total weight at `length` is off by one."""
    return "0" * (length - 1) + "11" + "0" * (size - length - 1)


def _syndrome(code: Encoder, k: int, parity: str) -> int:
    """The first k power sums decide k messages, so erasures in the others do not matter."""
    return int(code.wrapping.unwrap(parity).source[: k * code.m], 2)


def _independent(vectors: Iterable[int]) -> list[int]:
    """Return a basis of the span of bit vectors."""
    basis: list[int] = []
    for vector in vectors:
        for known in basis:
            vector = min(vector, vector ^ known)
        if vector:
            basis.append(vector)
    return basis


def _span(start: int, basis: list[int]) -> Iterator[int]:
    """Yield `start` plus every combination of the basis, in Gray-code order."""
    yield start
    for index in range(1, 2 ** len(basis)):
        start ^= basis[(index & -index).bit_length() - 1]
        yield start


def _solve(syndrome: int, k: int, m: int) -> tuple[int, ...] | None:
    sums = [(syndrome >> (m * index)) % 2**m for index in reversed(range(k))]
    return bch.messages_from_roots(bch.roots(bch.locator(sums, m), m), k)


def _covers(code: Encoder, messages: tuple[int, ...], forced: Visits) -> bool:
    unexplained = forced.copy()
    for message in messages:
        ones = np.array(weights(code.encode(message)))
        unexplained[np.arange(code.N + 1) - ones, ones] -= 1
    return bool(unexplained.max() <= 0)


def _restored(
    observed: Readout, whole: Readout, seen: Visits, forced: Visits
) -> Iterator[tuple[Composition, Method]]:
    half = len(seen) - 1
    for fragment, count in whole.items():
        point = _as_prefix(fragment, half)
        copies = fragments_per_length(whole.kind) if point == (half, half) else 1
        for copy in range(observed.counts.get(fragment, 0), count):
            if copy < copies * seen[point]:
                yield fragment, "mirror"
            else:
                yield fragment, "continuity" if copy < copies * forced[point] else "algebra"


def _lengths(lengths: tuple[int, ...]) -> str:
    """Write (3, 4, 5, 9) as 'lengths 3–5, 9'."""
    runs: list[list[int]] = []
    for length in lengths:
        if runs and runs[-1][1] == length - 1:
            runs[-1][1] = length
        else:
            runs.append([length, length])
    shown = [str(first) if first == last else f"{first}–{last}" for first, last in runs[:12]]
    noun = "length " if len(lengths) == 1 else "lengths "
    return noun + ", ".join(shown) + (", …" if len(runs) > 12 else "")
