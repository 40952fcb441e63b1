"""Mixtures that hold a message more than once, so that a refusal can name that as its cause."""

from collections import Counter
from collections.abc import Iterator

from mcc.codec.damaged.sightings import Sightings
from mcc.codec.damaged.trellis import decoded_roots
from mcc.codec.damaged.work import Work
from mcc.codec.encoder import Encoder
from mcc.model.compositions import Readout


def fits_with_repeats(
    code: Encoder, observed: Readout, k: int, errors: int, work: Work
) -> Iterator[tuple[int, ...]]:
    """Yield the lists of k messages, equal or not, that leave at most `errors` unexplained.

    Pairs of copies cancel mod 2, so the roots are the other messages. What those leave, halved,
    is a damaged readout of one copy of each pair.
    """
    seen = Sightings(code, observed)
    for roots in decoded_roots(seen, k, errors, work):
        once = roots if (k - len(roots)) % 2 == 0 else (0, *roots)
        candidates = [once]
        if len(once) < k:
            rest = Counter(observed.counts)
            rest.subtract(code.mix(once, observed.kind).counts if once else {})
            half = Readout({f: (n + 1) // 2 for f, n in rest.items() if n > 0}, observed.kind)
            pairs = fits_with_repeats(code, half, (k - len(once)) // 2, errors, work)
            candidates = [(*once, *twice, *twice) for twice in pairs]
        yield from (each for each in candidates if seen.unexplained(each) <= errors)
