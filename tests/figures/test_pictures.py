from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given, settings

import mcc
from mcc.bounds.recursion import recursion_steps
from mcc.codec.paper import PaperScheme
from mcc.figures import balancing, bounds, decoding, paths, style
from mcc.figures.spectra import peaks_chart
from mcc.spectra.peaks import PeakList
from tests.oracles import kinds, mixtures, naive_counts, naive_path
from tests.scene_checks import marks_of


def layer(picture, name):
    return next(each for each in picture.layers if each.get("id") == name)


@settings(max_examples=40)
@given(mixtures(), kinds)
def test_a_mixtures_paths_run_through_exactly_its_dots(strings, kind):
    picture = paths.mixture_picture(strings, mcc.readout(strings, kind))
    dots = {(m["x"], m["y"]): int(m["label"] or 1) for m in marks_of(layer(picture, "readout"))}
    lines = [each for each in picture.layers if each["id"].startswith(("path", "suffixes"))]
    visited = Counter(point for line in lines for point in list(enumerate(line["y"]))[1:])
    assert (
        dots == visited == {(z + o, o - z): n for (z, o), n in naive_counts(strings, kind).items()}
    )
    low, high = picture.canvas["y"]["range"]
    assert all(low < height < high for _, height in dots)


def test_coinciding_paths_are_drawn_side_by_side():
    one, other = paths.paths(["0110", "0110"])
    assert one["y"] == other["y"] == [0, *naive_path("0110")]
    assert all(b - a >= 0.95 * one["stroke"] for a, b in zip(one["dy"], other["dy"], strict=True))


@settings(max_examples=40)
@given(mixtures(), kinds)
def test_a_path_is_shifted_only_where_it_shares_a_step(strings, kind):
    lines = paths.paths(strings, kind)
    shifts = [line.get("dy", [0] * len(line["x"])) for line in lines]
    for line, own in zip(lines, shifts, strict=True):
        crowded = set()
        for other, its in zip(lines, shifts, strict=True):
            for at in line["x"][1:] if other is not line else ():
                if line["y"][at - 1 : at + 1] == other["y"][at - 1 : at + 1]:
                    crowded |= {at - 1, at}
                    assert (own[at - 1] - its[at - 1]) * (own[at] - its[at]) > 0
        assert {at for at, shift in enumerate(own) if shift} <= crowded


def test_many_paths_stay_near_their_heights():
    assert max(abs(dy) for line in paths.paths(["0110"] * 128) for dy in line.get("dy", ())) <= 6


def test_tall_paths_are_shifted_by_less_than_half_a_unit():
    lines = paths.paths([mcc.Code(3, 8).encode(x) for x in (19, 140, 251)], "full")
    unit = 280 / (2 * max(max(line["y"]) for line in lines))  # on a phone
    assert 0 < max(max(map(abs, line["dy"])) for line in lines) < unit / 2


def test_a_codeword_too_long_for_beads_keeps_the_colours_of_its_parts():
    picture = decoding.codewords_picture(mcc.Code(3, 8), [19, 140, 251])
    # n = 24 has t = 4 blocks of b = 6, and so a lead of t + 3b/2 + 1 ones, in N = 70.
    spans = [(m["x"] - m["w"] / 2, m["w"], m["ink"]) for m in marks_of(layer(picture, "parts"))]
    assert spans == [
        (0, 14, style.GOLD),
        (14, 4, style.PINK),
        (18, 24, style.GREEN),
        (42, 28, style.GREY),
    ]
    assert {"lead", "flags", "blocks"} <= {entry["name"] for entry in picture.canvas["key"]}


def test_too_many_dots_become_one_mark_for_each_side():
    observed = mcc.readout(["1" * 700 + "0" * 700])
    layers = decoding.split_picture(observed).layers
    sides = {each["ink"]: each["y"] for each in layers if each.get("shape") == "dots"}
    assert (min(sides[style.PREFIX]), max(sides[style.SUFFIX])) == (0, -1)
    assert sum(map(len, sides.values())) == 2 * 1400 - 1


def test_a_flipped_block_is_mirrored_and_the_rest_hangs_on():
    scheme = PaperScheme(16)
    pictures = balancing.BalancingPictures(scheme.wrap("1111" + "1101" + "1" * 8), scheme)
    before, after = (layer(pictures.after(done), "waiting")["y"] for done in (1, 2))
    assert (before[4:9], after[4:9]) == ([4, 5, 6, 5, 6], [4, 3, 2, 3, 2])
    assert [height - 4 for height in before[8:]] == after[8:]


def test_the_bars_of_a_block_length_add_up_to_its_extra_bits():
    schemes = [PaperScheme(256, b) for b in (4, 16, 64)]
    picture = balancing.cost_picture(schemes, schemes[1])
    bars = zip(layer(picture, "swings")["h"], layer(picture, "flag bits")["h"], strict=True)
    assert list(map(sum, bars)) == [4 * 256 // b + 9 * b // 2 + 2 for b in (4, 16, 64)]


@pytest.mark.parametrize(("alpha", "bound"), [("0", 1), ("1/3", 2 / 3), ("1/2", 1)])
def test_the_marked_exponent_is_the_larger(alpha, bound):
    picture = bounds.exponents_picture(recursion_steps(1)[0], Fraction(alpha))
    assert layer(picture, "bound")["y"] == [bound]


def test_a_lower_bound_is_never_rounded_up():
    assert bounds.decimals(Fraction(2, 3)) == "0.6666"


def test_a_long_peak_list_is_thinned_but_keeps_its_peaks():
    intensity = [1.0] * 55_000
    intensity[31_234] = 400
    peaks = PeakList([100 + i / 30 for i in range(55_000)], intensity)
    (sticks,) = peaks_chart(peaks).canvas["data"]
    assert len(sticks["x"]) < 5_000
    assert max(sticks["y"]) == 20
