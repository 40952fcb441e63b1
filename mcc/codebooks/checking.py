"""Is a set of strings a code? Subsets of equal size are compared, as a readout shows the size."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from math import comb

from mcc.codebooks.signatures import (
    PROPERTIES,
    Property,
    Subset,
    combiner,
    features,
    fingerprints,
    read_subsets,
    signatures,
)
from mcc.errors import MCCError, quoted
from mcc.limits import at_most, one_of, whole_number
from mcc.model.strings import Mixture, check_mixture

MAX_H = 16
MAX_SUBSETS = 500_000
MAX_CODEBOOK_BITS = 50_000


@dataclass(frozen=True)
class Collision:
    """Two different subsets that are read alike."""

    first: Mixture
    second: Mixture


def property_name(kind: Property, h: int) -> str:
    """Return a property's usual name.

    >>> [property_name(kind, 2) for kind in PROPERTIES]
    ['2-MC', '2-prefix', 'B₂ over the reals', 'B₂ mod 2']
    """
    b_h = "B" + str(h).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
    names = {"full": f"{h}-MC", "prefix": f"{h}-prefix", "sum": f"{b_h} over the reals"}
    return names.get(kind, f"{b_h} mod 2")


def check_subset_count(words: int, h: int, most: int = MAX_SUBSETS) -> int:
    """Return h if it is in range and the subsets of up to h words are few enough to list."""
    h = whole_number("h", h, 1, MAX_H)
    subsets = sum(comb(words, size) for size in range(1, h + 1))
    at_most("The number of subsets to compare", subsets, most)
    return h


def checked_input(
    words: Iterable[str], h: int, kind: Property, most_subsets: int = MAX_SUBSETS
) -> tuple[Mixture, int]:
    """Return the words and h, if they are a codebook within the limits."""
    one_of("kind", kind, PROPERTIES)
    codebook = check_mixture(words)
    word, copies = Counter(codebook).most_common(1)[0]
    if copies > 1:
        raise MCCError(f"{quoted(word)} is listed {copies} times; a codebook has each word once.")
    h = check_subset_count(len(codebook), h, most_subsets)
    at_most("The number of bits in a codebook", len(codebook) * len(word), MAX_CODEBOOK_BITS)
    return codebook, h


def find_collision(words: Iterable[str], h: int = 2, kind: Property = "full") -> Collision | None:
    """Return two subsets of at most h words that are read alike, or None if the set is a code.

    `kind` is "full" (h-MC), "prefix" (h-prefix), "sum" (B_h over the reals) or "mod2".

    >>> find_collision(["010", "101", "011", "100"], kind="prefix")
    Collision(first=('010', '101'), second=('011', '100'))
    """
    codebook, h = checked_input(words, h, kind)
    values = fingerprints(codebook, kind)
    for size in range(1, h + 1):
        for subsets in _suspects(values, size, kind):
            first, second = (tuple(codebook[i] for i in subset) for subset in subsets)
            if _read(first, kind) == _read(second, kind):
                return Collision(first, second)
    return None


def _suspects(values: Sequence[int], size: int, kind: Property) -> Iterator[tuple[Subset, Subset]]:
    """Yield the pairs of subsets with one fingerprint. Matches are rare, so keep no subsets."""
    seen = set()
    for place, total in enumerate(map(combiner(kind), combinations(values, size))):
        if total in seen:
            so_far = islice(read_subsets(values, size, kind), place + 1)
            *rivals, subset = (subset for subset, other in so_far if other == total)
            yield from ((rival, subset) for rival in rivals)
        seen.add(total)


def _read(words: Mixture, kind: Property) -> Counter[Hashable]:
    counts = Counter(feature for word in words for feature in features(word, kind))
    return Counter(key for key, n in counts.items() if n % 2) if kind == "mod2" else counts


def check_codebook(words: Iterable[str], h: int = 2) -> dict[Property, Collision | None]:
    """Return, for each of the four properties, a witness that it fails or None if it holds."""
    codebook = check_mixture(words)
    return {kind: find_collision(codebook, h, kind) for kind in PROPERTIES}


def remaining_candidates(
    code: Sequence[str], candidates: Iterable[str], h: int, kind: Property
) -> list[str]:
    """Return the candidates that could each be added to a code and leave it a code."""
    outside = [word for word in candidates if word not in code]
    values, combine = signatures([*code, *outside], h, kind), combiner(kind)
    read = [set(map(combine, combinations(values[: len(code)], size))) for size in range(h + 1)]
    return [
        word
        for word, value in zip(outside, values[len(code) :], strict=True)
        if not any(
            combine((value, rest)) in read[size + 1] for size in range(h) for rest in read[size]
        )
    ]
