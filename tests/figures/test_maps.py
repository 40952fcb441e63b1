from itertools import combinations
from math import dist

import pytest

import mcc
from mcc.confusability.maps import whole_map
from mcc.figures import layout
from mcc.figures.maps import MapPictures
from tests.scene_checks import marks_of


def drawn(strings, kind):
    found = whole_map(mcc.readout(strings.split(), kind))
    blank = [""] * len(found.groups)
    picture = MapPictures(found, kind, blank, blank, [{}] * len(blank), 0).at(0)
    layers = {layer["id"]: layer for layer in picture.layers}
    return found, layers, list(zip(layers["groups"]["x"], layers["groups"]["y"], strict=True))


@pytest.mark.parametrize("partings", [2, 3, 4, 5, 6])
def test_a_pair_is_a_cube_with_parallel_edges(partings):
    found, _, points = drawn(f"{'01' * partings} {'10' * partings}", "prefix")
    directions = []
    for a, b in found.edges:
        (x, y), (other_x, other_y) = sorted((points[a], points[b]))
        if all(dist((other_x - x, other_y - y), known) > 0.005 for known in directions):
            directions.append((other_x - x, other_y - y))
    assert (len(points), len(directions)) == (2 ** (partings - 1), partings - 1)
    assert min(dist(*pair) for pair in combinations(points, 2)) > 0.07


def test_nodes_keep_apart_and_one_input_gives_one_map():
    _, _, points = drawn("01101001 10010110 00111100", "full")
    assert min(dist(*pair) for pair in combinations(points, 2)) > 0.08
    layout.lay_out.cache_clear()
    assert drawn("00111100 01101001 01101001", "full")[2] == points


def test_each_island_has_its_own_shore():
    _, layers, points = drawn("000101 001011 010111", "full")
    inside = [
        [abs(x - box["x"]) < box["w"] / 2 and abs(y - box["y"]) < box["h"] / 2 for x, y in points]
        for box in marks_of(layers["islands"])
    ]
    assert inside == [[True, False], [False, True]]


def test_no_line_runs_behind_a_node_of_a_sparse_map():
    found, _, points = drawn("110100 101010 011001", "full")
    for a, b in found.edges:
        (x, y), (far_x, far_y) = points[a], points[b]
        along = [(x + (far_x - x) * t / 50, y + (far_y - y) * t / 50) for t in range(51)]
        others = (point for node, point in enumerate(points) if node not in (a, b))
        assert min(dist(spot, point) for point in others for spot in along) > 0.04
