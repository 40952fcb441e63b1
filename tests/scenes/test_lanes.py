"""What the lane scenes draw and say, on seeded random messages, against the bits themselves."""

import re
from collections import Counter
from random import Random

import pytest

import mcc
from mcc.figures import style
from mcc.scenes.codec import lanes
from tests.oracles import naive_path, naive_readout
from tests.scene_checks import as_sent, check_scene, marks_of
from tests.scenes.drawing import drawn


def bits_of(line):
    return "".join(str(int(b > a)) for a, b in zip(line["y"], line["y"][1:], strict=False))


def random_case(seed):
    rng = Random(seed)
    code = mcc.LaneCode(rng.randint(1, 6), rng.choice([2, 3, 5, 8, 13, 40]))
    pool = [rng.getrandbits(code.m) for _ in range(code.h)]
    return code, tuple(rng.choices(pool, k=rng.randint(1, code.h)))


@pytest.mark.parametrize("seed", range(20))
def test_paths_keep_to_their_bands_and_sorting_gives_the_colours_back(seed):
    code, messages = random_case(seed)
    scene = lanes.from_messages(code, messages, False)
    check_scene(as_sent(scene))
    written, mixed, ranked, read = (step[0] for step in scene.steps)
    words = [bits_of(drawn(written, f"path{lane}")) for lane in range(len(messages))]
    assert words == code.encode_all(messages)
    paths = [naive_path(word) for word in words]

    for path, band in zip(paths, written.pictures[0].canvas["data"], strict=False):
        low, high = band["y"][1 : code.N + 1], band["y"][code.N + 1 : -1][::-1]
        assert all(a <= y <= b for a, y, b in zip(low, path, high, strict=True))

    grey = marks_of(drawn(mixed, "prefixes"))
    assert {dot["ink"] for dot in grey} == {style.GREY}
    visits = Counter(spot for path in paths for spot in enumerate(path, 1))
    assert Counter((dot["x"], dot["y"]) for dot in grey) == visits
    labels = {(dot["x"], dot["y"]): int(dot["label"]) for dot in grey if dot["label"]}
    assert labels == {spot: count for spot, count in visits.items() if count > 1}

    coloured = marks_of(drawn(ranked, "prefixes"))
    for length in range(1, code.N + 1):
        level = sorted((d for d in coloured if d["x"] == length), key=lambda d: (d["y"], -d["dy"]))
        assert [dot["ink"] for dot in level] == list(map(style.colour, range(len(messages))))
    assert lanes.name_messages(messages) in read.words[0]


@pytest.mark.parametrize("seed", range(10))
def test_the_collision_shown_is_one_and_is_of_the_messages_named(seed):
    code, _ = random_case(seed)
    if (frame := lanes.why_no_h_mc_code(code)) is None:
        assert code.h == 1
        return
    if smaller := re.search(r"with m = (\d+)", frame.words[0]):
        code = mcc.LaneCode(code.h, int(smaller[1]))
    lane = int(re.search(r"from lane (\d+)", frame.words[0])[1])
    named = [int(x) for x in re.findall(r"\[(\d+)\]", frame.words[0])]
    words = [bits_of(drawn(frame, f"path{row}", side)) for side in (0, 1) for row in (0, 1)]
    assert words == [code.encode(x, lane) for x in named]
    assert len(set(words)) == 4
    assert naive_readout(words[:2]) == naive_readout(words[2:])
    (cut,) = drawn(frame, "swap")["x"]
    assert words[2] == words[0][:cut] + words[1][cut:]
