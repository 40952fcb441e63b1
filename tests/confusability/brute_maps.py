"""Maps by their definition: try every cut, and keep what keeps the readout."""

from collections import Counter
from functools import cache
from itertools import combinations, product

from tests.oracles import naive_counts, naive_readout, strings_of


def group(mixture, kind):
    return tuple(sorted(min(s, s[::-1]) if kind == "full" else s for s in mixture))


def alike(mixture, kind):
    """Return every sorted mixture with the same readout, by taking fragments away."""
    wanted = naive_counts(mixture, kind)
    fitting = [(s, own) for s, own in _fragments(len(mixture[0]), kind) if own <= wanted]

    def finish(left, start):
        if not left:
            yield ()
        for index, (string, own) in enumerate(fitting[start:] if left else (), start):
            if own <= left:
                yield from ((string, *rest) for rest in finish(left - own, index))

    return list(finish(Counter(wanted), 0))


@cache
def _fragments(n, kind):
    return [(string, naive_counts([string], kind)) for string in strings_of(n)]


def one_move_from(mixture, kind):
    n, results = len(mixture[0]), []
    for i, j in combinations(range(len(mixture)), 2):
        s, t = mixture[i], mixture[j]
        rest = [own for index, own in enumerate(mixture) if index not in (i, j)]
        results += [[s[:at] + t[at:], t[:at] + s[at:], *rest] for at in range(n)]
    for (i, s), keep in product(enumerate(mixture), range(n // 2) if kind == "full" else ()):
        turned = s[:keep] + s[keep : n - keep][::-1] + s[n - keep :]
        results.append([*mixture[:i], turned, *mixture[i + 1 :]])
    wanted = naive_readout(mixture, kind)
    return {tuple(sorted(m)) for m in results if naive_readout(m, kind) == wanted}


def neighbours(mixtures, kind):
    near = {group(mixture, kind): set() for mixture in mixtures}
    for mixture in mixtures:
        near[group(mixture, kind)] |= {group(m, kind) for m in one_move_from(mixture, kind)}
    return {own: others - {own} for own, others in near.items()}


def distances(near, start):
    found, level = {}, {start}
    for distance in range(len(near)):
        found |= dict.fromkeys(level, distance)
        level = {other for own in level for other in near[own]} - found.keys()
    return found
