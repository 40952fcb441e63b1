"""What the lab Confusable sets and Home say, against brute force on seeded random inputs."""

import re
from collections import Counter
from itertools import pairwise
from random import Random

import pytest

import mcc
from mcc.model.strings import random_string
from mcc.scenes.confusable import census, comparison, explorer, reconstruction
from mcc.scenes.confusable.opening import opening_puzzle
from tests.confusability import brute_maps
from tests.oracles import mixtures_by_readout, naive_counts, naive_readout
from tests.scene_checks import as_sent, check_scene, layers_of, marks_of, text_of, texts_of

ISLANDS = ("000101", "001011", "010111"), ("000111", "001001", "011011")
#: The chain that is built bit by bit takes four moves here.
DETOUR = ("110100101", "101011001"), ("110010101", "101101001")
OTHER = {"full": "prefix", "prefix": "full"}
PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
both_kinds = pytest.mark.parametrize("kind", ["full", "prefix"])


def random_mixtures(seed, count):
    rng = Random(seed)
    for _ in range(count):
        n = rng.randint(2, 7)
        yield tuple(random_string(n, rng) for _ in range(rng.choice([1, 2, 3, 3, 3])))


def words_of(scene, frame):
    return " ".join(map(text_of, texts_of(scene, frame)))


def marks(scene, frame, name, picture=0):
    layers = layers_of(scene, frame["pictures"][picture])
    return [mark for layer in layers if layer["id"] == name for mark in marks_of(layer)]


def drawn(scene, frame, picture=0, pattern=r"path\d+"):
    lines = (e for e in layers_of(scene, frame["pictures"][picture]) if re.match(pattern, e["id"]))
    return tuple("".join("01"[b > a] for a, b in pairwise(line["y"])) for line in lines)


def check_counts(words, mixtures, kind):
    distinct = sum(len(set(mixture)) == len(mixture) for mixture in mixtures)
    if len(mixtures) == 1:
        assert "only this mixture" in words
        return
    assert f"{len(mixtures)} mixtures have these dots" in words
    said = re.search(r"; (\w+) ha\w+ distinct", words)[1]
    assert int({"all": len(mixtures), "none": 0}.get(said, said)) == distinct
    groups = len({brute_maps.group(mixture, kind) for mixture in mixtures})
    assert (f"in {groups} group" in words) == (kind == "full")


def check_other_verdict(words, mine, kind):
    mixtures = brute_maps.alike(mine, OTHER[kind])
    said = re.search(r"yours is (?:confusable with no other|one of (\d+) mixtures)", words)
    assert int(said[1] or 1) == len(mixtures)
    groups = {brute_maps.group(mixture, OTHER[kind]) for mixture in mixtures}
    assert ("differ only by reversing" in words) == (len(groups) == 1 < len(mixtures))


def check_why_alone(words, mine, kind):
    bundle = (*mine, *(s[::-1] for s in mine if kind == "full"))
    can_swap = len(brute_maps.one_move_from(bundle, "prefix")) > 1
    assert ("in a red square" in words) == can_swap
    assert bool(re.search("o two paths rejoin|no other to swap", words)) != can_swap
    assert ("same backwards" in words) == (kind == "full" and all(s == s[::-1] for s in mine))


def check_reasons(words, shown, kind):
    if kind == "full":
        middles = (brute_maps.one_move_from((s,), kind) - {(s,), (s[::-1],)} for s in shown)
        assert ("its middle" in words) == any(middles)
        weights = {string.count("1") for string in shown}
        assert "equally many ones" not in words or len(weights) < len(shown)


@both_kinds
def test_the_explorer(kind):
    for mine in (ISLANDS[0], ("0110", "1001", "0110"), *random_mixtures(kind, 30)):
        mixtures = brute_maps.alike(mine, kind)
        near = brute_maps.neighbours(mixtures, kind)
        far = brute_maps.distances(near, brute_maps.group(mine, kind))
        scene = as_sent(explorer.explore(census.of_strings(mine, kind)))
        frames, opening = scene["frames"], scene["frames"][scene["steps"][0]]
        groups = {key: brute_maps.group(drawn(scene, f), kind) for key, f in frames.items()}
        assert (drawn(scene, opening), set(groups.values())) == (mine, set(near))
        check_counts(words_of(scene, opening), mixtures, kind)
        check_other_verdict(words_of(scene, opening), mine, kind)
        if len(near) == 1:
            check_why_alone(words_of(scene, opening), mine, kind)
        for key, frame in frames.items():
            words, shown, own = words_of(scene, frame), drawn(scene, frame), groups[key]
            assert ("It repeats a string" in words) == (len(set(shown)) < len(shown))
            assert ("no chain of moves" in words) == (own not in far)
            moves = re.search(r"(\d+) moves? from yours", words)
            assert (int(moves[1]) if moves else 0) == far.get(own, 0)
            assert {groups[other] for other in frame.get("near", ())} == near[own]
            if len(near) > 1:
                assert len(marks(scene, frame, f"route{frame['place']}", 1)) == 2 * far.get(own, 0)
                check_reasons(words, shown, kind)
            rings = marks(scene, frame, "rings")
            assert len({(ring["x"], ring["y"]) for ring in rings}) == len(rings)
            assert bool(rings) == bool(near[own])
            for action in (ring["action"] for ring in rings):
                assert groups[action.get("offline", action)["go"]] in near[own]


@both_kinds
def test_a_node_looks_different_if_its_mixtures_repeat_a_string(kind):
    for mine in (("0110", "1001", "0110"), ("010101", "101010", "011001")):
        scene = as_sent(explorer.explore(census.of_strings(mine, kind)))
        check_scene(scene)
        for node in marks(scene, scene["frames"][scene["steps"][0]], "groups", 1):
            own = brute_maps.group(node["action"]["go"].split("."), kind)
            members = [m for m in brute_maps.alike(mine, kind) if brute_maps.group(m, kind) == own]
            repeats = [len(set(mixture)) < 3 for mixture in members]
            assert (node["shape"] != "circle", node["fill"] == 0) == (any(repeats), all(repeats))


def test_a_readout_opens_on_distinct_strings():
    observed = mcc.readout(["01101001", "10010110", "00111100"])
    assert (
        len(set(as_sent(explorer.explore(census.of_readout(observed)))["steps"][0].split("."))) == 3
    )


@both_kinds
def test_what_is_said_of_any_dots(kind):
    rng, n, k = Random(kind), 4, 2 if kind == "prefix" else 1
    real = {
        each: {naive_readout(m[0], each) for m in mixtures_by_readout(count, n, each)}
        for each, count in (("prefix", 2), ("full", 1))
    }
    for _ in range(80):
        counts = naive_counts([random_string(n, rng) for _ in range(k)], kind)
        length, moved = rng.randint(1, n - 1), rng.random() < 0.7
        if moved:
            counts -= Counter([rng.choice([f for f in counts if sum(f) == length])])
            counts[length - (ones := rng.randint(0, length)), ones] += 1
        observed, dots = mcc.Readout.from_counts(counts, kind), frozenset(counts.items())
        counted = census.of_readout(observed)
        assert bool(counted.counts.mixtures) == (dots in real[kind])
        assert bool(census.other_verdict(counted)) == (kind == "prefix" and dots in real["full"])
        if dots not in real[kind]:
            scene = as_sent(reconstruction.impossible(observed, ""))
            words = words_of(scene, scene["frames"]["1"])
            assert ("never pair off" in words) == (dots in real["prefix"])
            if said := re.search(r"at length (\d)", words):
                for reach in (int(said[1]), int(said[1]) + 1):
                    start = {item for item in dots if sum(item[0]) <= reach}
                    assert any(start <= whole for whole in real["prefix"]) == (
                        reach == int(said[1])
                    )


def fragments_in(text):
    found = re.findall(
        r"(?=[01][^\w\s]*[⁰¹²³⁴⁵⁶⁷⁸⁹])(?:0([⁰¹²³⁴⁵⁶⁷⁸⁹]+))?(?:1([⁰¹²³⁴⁵⁶⁷⁸⁹]+))?", text
    )
    return [tuple(int(count.translate(PLAIN) or 0) for count in pair) for pair in found]


def check_difference(words, first, second, kind):
    counts = {"first": naive_counts(first, kind), "second": naive_counts(second, kind)}
    one, other = counts.values()
    length = min(map(sum, (one - other) + (other - one)))
    named = []
    for clause in re.search(rf"at length {length}: ([^.]*)", words)[1].split("; "):
        fragments = fragments_in(clause)
        named += fragments
        if only := re.match(r"only the (\w+)", clause):
            assert all(one[f] + other[f] == counts[only[1]][f] > 0 for f in fragments)
        else:
            times = re.findall(r"once|twice|\d+(?= times)", clause)
            said = [int({"once": 1, "twice": 2}.get(each, each)) for each in times]
            assert said == [one[fragments[0]], other[fragments[0]]]
    assert sorted(named) == sorted(
        f for f in one | other if sum(f) == length and one[f] != other[f]
    )


@both_kinds
def test_comparisons(kind):
    rng, pairs = Random(1), [ISLANDS, DETOUR]
    for first in random_mixtures(kind, 40):
        others = [m for each in OTHER for m in brute_maps.alike(first, each)]
        pairs += [(first, rng.choice(others)), (first, next(random_mixtures(rng.random(), 1)))]
        pairs.append((first, tuple(random_string(len(s), rng) for s in first)))
    for first, second in (pair for pair in pairs if sorted(pair[0]) != sorted(pair[1])):
        scene = as_sent(comparison.compare(first, second, kind))
        frames = list(scene["frames"].values())
        words = words_of(scene, frames[0])
        is_alike = {k: naive_readout(first, k) == naive_readout(second, k) for k in OTHER}
        for opening, each in (("With suffixes", "full"), ("From prefixes alone", "prefix")):
            verdict = re.search(rf"{opening}[^:]*: (not )?confusable", words)
            assert (not verdict[1], "shown" in verdict[0]) == (is_alike[each], each == kind)
        assert drawn(scene, frames[0]) == first
        assert {drawn(scene, frame, 1) for frame in frames} == {second}
        if not is_alike[kind]:
            check_difference(words, first, second, kind)
        elif "No chain" not in words:
            assert sorted(drawn(scene, frames[-1])) == sorted(second)
            assert f"Move 1 of {len(frames) - 1}," in words
            moves = {m: brute_maps.one_move_from(m, kind) for m in brute_maps.alike(first, kind)}
            fewest = brute_maps.distances(moves, tuple(sorted(first)))[tuple(sorted(second))]
            assert len(frames) - 1 == fewest


def test_path_swaps_move_no_dot_and_mark_the_fragments_that_change_sides():
    first, second = ISLANDS
    scene = as_sent(comparison.compare(first, second, "full"))
    check_scene(scene)
    frames = list(scene["frames"].values())
    bundles = [drawn(scene, frame, pattern="path|suffixes") for frame in frames]
    assert {naive_readout(bundle, "prefix") for bundle in bundles} == {naive_readout(first)}
    assert bundles[-1] == (*second, *(s[::-1] for s in second))
    assert "4 tail swaps among these 6 paths" in words_of(scene, frames[0])
    for frame, (before, after) in zip(frames[1:-1], pairwise(bundles[1:]), strict=True):
        *named, at = re.search(
            r"(\d{6}) and \D*(\d{6}) .* bit (\d)", words_of(scene, frame)
        ).groups()
        (s, t), at = named, int(at)
        assert Counter(before) - Counter(named) + Counter([s[:at] + t[at:], t[:at] + s[at:]]) == (
            Counter(after)
        )
    one, other = naive_counts(first, "prefix"), naive_counts(second, "prefix")
    changed = {(z + o, o - z) for z, o in (one - other) + (other - one)}
    assert {(mark["x"], mark["y"]) for mark in marks(scene, frames[0], "sides")} == changed


def test_home():
    for mine in random_mixtures("home", 60):
        scene = as_sent(opening_puzzle(mine))
        answer, mixtures = scene["frames"]["answer"], brute_maps.alike(mine, "prefix")
        words, shown = words_of(scene, answer), drawn(scene, answer)
        assert scene["frames"]["1"]["choices"][0]["action"]["right"] == (len(mixtures) > 1)
        assert ("No other mixture" in words) == (len(mixtures) == 1)
        if len(mixtures) > 1:
            assert tuple(sorted(shown)) in set(mixtures) - {tuple(sorted(mine))}
            assert ("It cannot tell" in words) == (naive_readout(shown) == naive_readout(mine))
        elif "would fool it" in words:
            assert len(brute_maps.alike(mine, "full")) > 1
