"""What every set of codewords leaves of a readout, by comparing the two fragment by fragment."""

from functools import cache
from itertools import combinations

import numpy as np

from tests.oracles import naive_counts


@cache
def _readouts(code, kind):
    words = [naive_counts([code.encode(x)], kind) for x in range(2**code.m)]
    places = sorted(set().union(*words))
    rows = np.array([[word[place] for place in places] for word in words], dtype=np.int8)
    sets = [s for k in range(1, code.h + 1) for s in combinations(range(2**code.m), k)]
    return sets, places, np.array([rows[list(s)].sum(axis=0, dtype=np.int8) for s in sets])


def unexplained_by_every_set(code, observed):
    """Return {messages: fragments that they lack} for all sets of 1 to h, the smaller first."""
    sets, places, table = _readouts(code, observed.kind)
    explained = np.minimum(table, [observed.counts.get(place, 0) for place in places]).sum(axis=1)
    return dict(zip(sets, (observed.size - explained).tolist(), strict=True))
