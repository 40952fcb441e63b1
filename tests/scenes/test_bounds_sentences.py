"""What the Upper bound lab says of seeded random inputs, against brute force."""

import re
from collections import Counter
from fractions import Fraction
from itertools import combinations, pairwise, permutations
from math import comb
from random import Random

import pytest

from mcc.player.markup import spans
from mcc.scenes.bounds.pieces import counting, recursion
from tests.oracles import naive_readout, strings_of


def said(frame):
    texts = (*frame.words, frame.note)
    return " ".join("".join(span["text"] for span in spans(each)) for each in texts)


def named(text):
    return re.findall(r"\b[01]{3,}\b", text.replace("·", ""))


def shortest_cycle(strings, cut, h):
    """Return how many lines the shortest cycle has, or 0 if none has up to 2h."""
    heads, tails = {s[:cut] for s in strings}, {s[cut:] for s in strings}
    for k in range(2, h + 1):
        for ring in combinations(heads, k):
            options = [
                [t for t in tails if {a + t, b + t} <= set(strings)]
                for a, b in pairwise((*ring, ring[0]))
            ]
            is_closed = any(
                all(tail in option for tail, option in zip(chosen, options, strict=True))
                for chosen in permutations({t for option in options for t in option}, k)
            )
            if is_closed and len({head.count("1") for head in ring}) == 1:
                return 2 * k
    return 0


def is_code(strings, h):
    mixtures = [each for k in range(2, h + 1) for each in combinations(strings, k)]
    return len({naive_readout(each, "prefix") for each in mixtures}) == len(mixtures)


def check_piles(scene, strings, cut, h):
    counted = 0
    for (frame,) in scene.steps:
        weight, lines, bound = map(
            int, re.search(r"head has (\d+) one.*heads: (\d+) ≤ (\d+)", said(frame)).groups()
        )
        pile = [s for s in strings if s[:cut].count("1") == weight]
        heads, tails = {s[:cut] for s in pile}, {s[cut:] for s in pile}
        assert lines == len(pile) <= bound == len(tails) + comb(len(heads), 2)
        clicks = (a for layer in frame.pictures[0].layers for a in layer.get("action") or ())
        assert {click["set"]["add"] for click in clicks} == {
            a + b for a in heads for b in tails if shortest_cycle([*pile, a + b], cut, h)
        }
        counted += lines
    assert counted == len(strings)


def test_the_counting_idea():
    rng, cases = Random(0), Counter()
    for _ in range(150):
        n, h = rng.randint(4, 6), rng.randint(2, 3)
        strings, cut = rng.sample(list(strings_of(n)), rng.randint(1, 13)), rng.randint(1, n - 1)
        scene = counting((*strings, strings[0]), cut, h, "")
        text = said(scene.steps[0][0])
        if lines := shortest_cycle(strings, cut, h):
            assert text.startswith(f"A {lines}-cycle")
            case, colliding = "cycle", named(text) + named(said(scene.steps[1][0]))
        else:
            check_piles(scene, strings, cut, h)
            case, colliding = "code" if is_code(strings, h) else "neither", named(text)
            assert text.startswith("These strings form a code" if case == "code" else "No cycle")
        one, other = colliding[: len(colliding) // 2], colliding[len(colliding) // 2 :]
        if case != "code":
            assert set(one) != set(other)
            assert set(colliding) <= set(strings)
            assert naive_readout(one, "prefix") == naive_readout(other, "prefix")
        cases[case] += 1
    assert len(cases) == 3


@pytest.mark.parametrize("seed", range(6))
def test_the_recursion(seed):
    rng = Random(seed)
    rho = Fraction(rng.randint(1, 99), 100) if seed else Fraction(1)
    for first, *dragged in recursion(rho, Fraction(rng.randint(0, 97), 97)).steps:
        pattern = r"ρ = (\S+), the paper claims (\S+): . (.*?)\. .*α = (\S+)\. .* here (\S+),"
        assumed, bound, status, alpha, closed = re.search(pattern, said(first)).groups()
        limits = {
            share: max(1 - share, 2 * share * rho)
            for share in (Fraction(alpha), *(Fraction(k, 100) for k in range(101)))
        }
        best = min(limits.values())
        assert Fraction(assumed) == rho
        assert Fraction(bound) == Fraction(closed) == limits[Fraction(alpha)] == best
        unproved = "false" if best < 0.6308 else "claimed, not proved"
        assert status == ("proved" if rho == 1 else unproved)
        for frame in dragged:
            found = re.search(r"Your α = (\S+) would give (\S+)\.", said(frame))
            share, limit = map(Fraction, found.groups())
            assert limit == max(1 - share, 2 * share * rho) > best
        rho = best
