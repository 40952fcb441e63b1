"""The sentences of the Spectra lab, on random inputs, against sums and searches made here."""

import random
import re
from fractions import Fraction
from itertools import combinations_with_replacement, pairwise

import pytest

from mcc.scenes.spectra import chains
from mcc.spectra.peaks import PeakList
from tests.oracles import naive_counts, strings_of
from tests.scene_checks import as_sent, layers_of, text_of, texts_of

#: The masses of a 0, a 1 and the ends of a whole chain at charge 1, from the monomers' formulas.
MASSES = {
    "polyurethane-c3": (101.0477, 129.0790, 131.0714),
    "polyurethane-c4": (115.0633, 129.0790, 131.0714),
    "alkoxyamine-amide": (226.1681, 240.18375, 130.0504 - 226.1681 + 78.9183 + 1.00728),
}
DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def frames_of(scene):
    sent = as_sent(scene)
    for key in sent["steps"]:
        frame = sent["frames"][key]
        yield sent, frame, "\n".join(map(text_of, texts_of(sent, frame)))


def mz_of(string, polymer):
    zero, one, ends = MASSES[polymer]
    return ends + zero * string.count("0") + one * string.count("1")


def bits(rng, n):
    return "".join(rng.choices("01", k=n))


def composition(name):
    runs = {bit: int(n.translate(DIGITS) or 1) for bit, n in re.findall("([01])([^01]*)", name)}
    return runs.get("0", 0), runs.get("1", 0)


def positions(words):
    listed = re.search(r"In doubt at positions? ([^.]*)", words)
    runs = re.findall(r"(\d+)(?: to (\d+))?", listed[1] if listed else "")
    return {at for first, last in runs for at in range(int(first), int(last or first) + 1)}


@pytest.mark.parametrize("seed", range(40))
def test_a_simulated_chain(seed):
    rng = random.Random(seed)
    string, polymer = bits(rng, rng.randint(1, 9)), rng.choice(list(MASSES))
    frames = list(frames_of(chains.simulated(string, polymer, rng.choice([1, 3, 10, 200]), seed)))
    listed = [re.match(r"\s*(?:Candidate|Sequence read): (\d+)", words)[1] for *_, words in frames]
    words = frames[0][2]
    assert ("Sequence read" in words) == (len(listed) == 1)
    assert ("misled" in words) == (string not in listed)
    assert ("That is the string" in words) == (listed == [string])
    if place := re.search(r"is candidate (\d+)", words):
        assert listed[int(place[1]) - 1] == string
    differing = {at for at in range(1, 33) if len({x[at - 1 : at] for x in listed}) > 1}
    assert differing <= positions(words) if "more cand" in words else differing == positions(words)
    beads, mz, charge = re.search(r"(\d+) beads? and m/z (\S+) at charge (\d)", words).groups()
    ion = float(mz) * int(charge) - 1.00728 * (int(charge) - 1)
    assert int(beads) == len(listed[0])
    assert min(abs(ion - mz_of(listed[0], polymer) - bromine) for bromine in (0, 1.998)) < 0.02
    for (sent, frame, _), candidate in zip(frames, listed, strict=True):
        picture = frame["pictures"][1]
        (path,) = (layer for layer in layers_of(sent, picture) if layer["id"] == "path0")
        assert "".join("01"[b > a] for a, b in pairwise(path["y"])) == candidate
        for axis in "xy":
            low, high = sent["pool"][picture["canvas"]][axis]["range"]
            assert low <= min(path[axis]) <= max(path[axis]) <= high


@pytest.mark.parametrize("seed", range(12))
def test_two_chains(seed):
    rng, polymer = random.Random(seed), "polyurethane-c4"
    first = "01" + bits(rng, rng.randint(2, 5))
    second = "".join(rng.sample(first, len(first)))
    ladders = {mz_of(x[:k], polymer) for x in (first, second) for k in range(1, len(x) + 1)}
    peaks = PeakList([*ladders, *range(100)], [1000] * len(ladders) + [1] * 100)
    isomers = [x for x in strings_of(len(first)) if sorted(x) == sorted(first)]
    readouts = {x: naive_counts(x, "prefix") for x in combinations_with_replacement(isomers, 2)}
    listed = []
    for *_, words in frames_of(chains.uploaded(peaks, polymer, max(ladders), None, 2)):
        pair = tuple(sorted(re.search(r"([01]+) and ([01]+)", words).groups()))
        alike = list(readouts.values()).count(readouts[pair])
        claimed = re.search(r"(\d+) pairs have these very prefixes", words)
        assert (int(claimed[1]) if claimed else 1) == alike
        assert ("one chain alone" in words) == (pair[0] == pair[1])
        listed.append(pair)
    assert readouts[listed[0]] == naive_counts([first, second], "prefix")
    *_, words = next(frames_of(chains.uploaded(peaks, polymer, None, None, 1)))
    assert "may be longer" in words
    if named := re.search(r"plainly there, at (.*?)\. This", words):
        own, other = (set(naive_counts([x], "prefix")) for x in (first, second))
        points = set(map(composition, re.split(", | and ", named[1])))
        assert points <= own ^ other
    assert bool(named) <= (first != second)


@pytest.mark.parametrize("seed", range(40))
def test_a_mixture_as_masses(seed):
    rng = random.Random(seed)
    # In hundredths of a dalton, so that many gaps are exactly the resolution.
    zero, one, resolution = rng.randint(1, 60), rng.randint(1, 60), rng.choice([0, 1, 1, 5])
    strings = tuple(bits(rng, 7) for _ in range(2))
    scene = chains.as_masses(strings, zero / 100, one / 100, resolution / 100)
    *_, words = next(frames_of(scene))

    def mass(point):
        return point[0] * zero + point[1] * one

    def smallest_gap(points):
        return min(b - a for a, b in pairwise(sorted(map(mass, points))))

    def up_to(n):
        return [(z, k - z) for k in range(1, n + 1) for z in range(k + 1)]

    fragments = naive_counts(strings)
    assert ("Here it does" in words) == (smallest_gap(fragments) > resolution)
    if merged := re.search(r"Not here: (\S+) and (\S+) merge", words):
        pair = set(map(composition, merged.groups()))
        assert (len(pair & set(fragments)), smallest_gap(pair) <= resolution) == (2, True)
    found = re.search(r"fails at (\d+) bits?: (\S+) and (\S+) (?:differ by (\S+) Da|weigh)", words)
    n, pair = int(found[1]), set(map(composition, found.group(2, 3)))
    assert n == next(k for k in range(1, 62) if smallest_gap(up_to(k)) <= resolution)
    assert pair <= set(up_to(n))
    assert smallest_gap(pair) == 100 * Fraction(found[4] or 0) <= resolution


def test_beads_that_never_clash():
    *_, words = next(frames_of(chains.as_masses(("01",), 1000, 1001, 0.5)))
    assert "all fragments of up to 256 bits" in words, "1000 a + 1001 b repeats only at a = 1001"


@pytest.mark.parametrize(("stray", "reach"), [(1, 490.28), (500, 1900)])
def test_the_axis_ends_after_the_last_peak_that_is_not_noise(stray, reach):
    peaks = PeakList([246.13, 375.21, 490.28, 1900, *range(99)], [900, 700, 800, stray, *[1] * 99])
    sent, frame, _ = next(frames_of(chains.uploaded(peaks, "polyurethane-c4", 490.28, None, 1)))
    assert reach < sent["pool"][frame["pictures"][0]["canvas"]]["x"]["range"][1] < 1.2 * reach
