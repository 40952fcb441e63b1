"""What the labs Compositions and Dyck paths say, against their definitions."""

import re
from random import Random

import pytest

from mcc.formats.notation import name_of
from mcc.model.strings import random_string
from mcc.scenes import compositions, dyck
from tests.oracles import is_strict_dyck, naive_counts, naive_path, strings_of
from tests.scene_checks import as_sent, text_of, texts_of

MIXTURES = [
    tuple(random_string(1 + seed % 6, rng) for _ in range(1 + seed % 4))
    for seed in range(36)
    for rng in [Random(seed)]
]


def said(scene):
    sent = as_sent(scene)
    return {key: " ".join(map(text_of, texts_of(sent, f))) for key, f in sent["frames"].items()}


def name(piece):
    return name_of((piece.count("0"), piece.count("1")))


@pytest.mark.parametrize("kind", ["full", "prefix"])
def test_each_cut(kind):
    for strings in MIXTURES:
        shown = strings[-1]
        for key, words in said(compositions.cuts(strings, kind, len(strings) - 1)).items():
            cut = int(key.removeprefix("cut"))
            pieces = [("prefix", shown[:cut]), ("suffix", shown[cut:] * (kind == "full"))]
            assert re.findall(r"The (\w+) (\d+) has the composition (\S+)\.", words) == [
                (side, piece, name(piece)) for side, piece in pieces if piece
            ]
        fragments = list(naive_counts(strings, kind).elements())
        if len(fragments) > 40:
            assert f"has {len(fragments)} fragments" in words
        else:
            listed = words.partition("Readout: ")[2].split(", ")
            assert sorted(listed) == sorted(map(name_of, fragments))


def test_each_digit_of_the_sum():
    for strings in MIXTURES:
        for key, words in said(compositions.running_sum(strings)).items():
            at = int(key)
            ones = [sum(s[:length].count("1") for s in strings) for length in (at - 1, at)]
            listed = re.search(r"(?:is|are) (.*?), with (\d+) one", words)
            assert sorted(re.split(", | and ", listed[1])) == sorted(name(s[:at]) for s in strings)
            assert int(listed[2]) == ones[1]
            assert (f"that was {ones[0]}." in words) == (at > 1)
            assert f"at bit {at} the sum is {sum(int(s[at - 1]) for s in strings)}." in words


@pytest.mark.parametrize("strict", [True, False])
def test_every_short_path(strict):
    for string in (s for n in range(2, 7) for s in strings_of(n)):
        words, path = said(dyck.one_path((string,), 0, strict))["1"], naive_path(string)
        is_ordinary = min(path) >= 0 == path[-1]
        assert ("A Dyck path" in words) == (is_strict_dyck(string) if strict else is_ordinary)
        if fault := re.search(r"it (\w+) \w+ zero[^,]*, at bit (\d)", words):
            *before, height = path[: int(fault[2])]
            assert all(earlier >= strict for earlier in before)
            assert fault[1] == ("goes" if height < 0 else "ends" if height else "touches")
        wrong = sum(h <= 0 for h in path[:-1]) + sum(h >= 0 for h in naive_path(string[::-1])[:-1])
        assert ("Height splits them" in words) == (wrong == 0)
        assert wrong == 0 or f" {wrong} fragment" in words
        assert ("never cross, but they touch zero" in words) == (is_ordinary and wrong > 0)
