import csv
from random import Random

import pytest

import mcc
from mcc.confusability import maps
from mcc.confusability.counting import count_mixtures
from mcc.model.strings import random_string
from tests.confusability import brute_maps


@pytest.mark.parametrize(
    ("strings", "kind", "counts", "edges", "islands"),
    [
        ("01010101 10101010", "prefix", (8, 8, 8), 12, 1),
        ("010101 101010 011001", "prefix", (5, 4, 5), 7, 1),
        ("0101101 0110001", "full", (16, 16, 4), 4, 1),
        ("01101001 10010110 00111100", "full", (96, 84, 19), 51, 1),
        ("000101 001011 010111", "full", (16, 16, 2), 0, 2),
    ],
)
def test_maps_known_by_enumeration(strings, kind, counts, edges, islands):
    observed = mcc.readout(strings.split(), kind)
    found = maps.whole_map(observed)
    assert count_mixtures(observed) == counts
    assert (len(found.groups), len(found.edges), len(found.islands)) == (counts[2], edges, islands)


@pytest.mark.parametrize("kind", ["full", "prefix"])
def test_edges_and_routes_against_brute_force(kind):
    rng = Random(kind)
    for _ in range(40):
        n = rng.randint(4, 7)
        strings = [random_string(n, rng) for _ in range(rng.randint(1, 4))]
        near = brute_maps.neighbours(brute_maps.alike(strings, kind), kind)
        found = maps.whole_map(mcc.readout(strings, kind))
        named = ({found.groups[node] for node in nodes} for nodes in found.neighbours)
        assert dict(zip(found.groups, named, strict=True)) == near
        lengths = {found.groups[node]: len(route) - 1 for node, route in found.routes(0).items()}
        assert lengths == brute_maps.distances(near, found.groups[0])


def test_a_neighbourhood_takes_the_nearest_first():
    centre = ("01" * 6, "10" * 6)
    found = maps.neighbourhood(centre, "prefix", 16)
    assert found.groups[0] == centre
    assert sorted(len(route) - 1 for route in found.routes(0).values()) == [0] + [1] * 5 + [2] * 10


def test_a_neighbourhood_goes_on_to_other_islands():
    mine, other = ("000101", "001011", "010111"), ("000111", "001001", "011011")
    assert maps.neighbourhood(mine, "full", 5, [mine, other]).islands == [[0], [1]]


def test_the_list_has_every_mixture_up_to_its_limit():
    strings = ["0101", "1010", "0110"]
    rows = list(csv.DictReader(maps.mixtures_as_csv(mcc.readout(strings), 100).splitlines()))
    listed = [tuple(row["strings"].split()) for row in rows]
    assert sorted(listed) == brute_maps.alike(strings, "full")
    groups = maps.whole_map(mcc.readout(strings)).groups
    for row, mixture in zip(rows, listed, strict=True):
        assert groups[int(row["group"]) - 1] == brute_maps.group(mixture, "full")
        assert (row["distinct"] == "yes") == (len(set(mixture)) == 3)
    assert len(maps.mixtures_as_csv(mcc.readout(["01" * 99, "10" * 99]), 7).splitlines()) == 8
