"""Every sentence about one string, against balancings written out from their definitions."""

import re
from itertools import groupby
from math import isqrt

import pytest

from mcc.scenes.balancing import my_string
from mcc.scenes.balancing.setup import Setup
from tests.balancing import naive
from tests.oracles import is_strict_dyck
from tests.scene_checks import as_sent, marks_of, text_of
from tests.scenes.balancing.reading import Screen, block_of, name_of, sent, setups


class Truth:
    """What the paper, or docs/beyond.md, says of a string. Only the compact L is the library's."""

    def __init__(self, setup):
        source, n = setup.string, len(setup.string)
        self.is_paper = setup.name == "paper"
        if self.is_paper:
            self.size = b = block_of(setup, n)
            self.flags, written = naive.paper(source, b)
            self.start, self.unbalanced = 0, source
            self.end_band, self.band = [-b, b], [-3 * b // 2, 3 * b // 2]
            self.lead = len(self.flags) + 3 * b // 2 + 1
            self.opening = "1" * self.lead + self.flags + written
            self.ceiling = 2 * len(self.flags) + 3 * b + 1
        else:
            self.size = size = setup.scheme.L
            a, written = naive.compact(source, size)
            self.start, self.lead, self.flags = a, a, written[::size]
            self.unbalanced = "".join("0" + source[i : i + size - 1] for i in range(0, n, size - 1))
            self.end_band, self.band = [a, a + 2 * size - 1], [1, a + 2 * size - 1 + size // 2]
            self.opening, self.ceiling = "1" * a + written, self.band[1]
        self.path = naive.walk(written, self.start)
        self.before = naive.walk(source)
        self.ends = [*range(self.size, len(written), self.size), len(written)]


def tightest(path, bits, band):
    bit = min(bits, key=lambda bit: min(path[bit] - band[0], band[1] - path[bit]))
    return bit, path[bit]


def seen(path, bits):
    return [extreme(path[bit] for bit in bits) for extreme in (min, max)]


@pytest.fixture(scope="module", params=list(setups()), ids=name_of)
def case(request):
    setup = request.param
    return setup, Truth(setup), sent(my_string.result(setup, 0))


def test_the_verdict_names_and_marks_the_peak(case):
    _, truth, scene = case
    screen, peak = Screen(scene, "1"), naive.peak(truth.path)
    bit = list(map(abs, truth.path)).index(peak)
    assert screen.numbers("^Peak # after bit #.* allows #") == [peak, bit, truth.band[1]]
    assert screen.place("peak dot") == (bit, truth.path[bit])
    assert screen.layer("path0")["y"] == truth.path
    flags = screen.layer("flags")
    assert (
        flags["fill"]
        == list(map(int, flags.get("label", truth.flags)))
        == list(map(int, truth.flags))
    )
    assert flags["x"][-1] + flags["w"][-1] / 2 <= len(truth.path) - 1
    assert ("touches the bound" in screen.words) == bool(set(truth.band) & set(truth.path))
    if truth.is_paper:
        assert screen.numbers("Before balancing it was #") == [naive.peak(truth.before)]
    else:
        said = screen.numbers("ran from # to #. Balanced, it starts on a lead of #")
        assert said == [min(truth.before), max(truth.before), truth.lead]
    before = screen.layer("before0")["y"]
    assert (drawn := [height for height, _ in groupby(before)]) == truth.before[: len(drawn)]


def test_each_band_is_promised_seen_drawn_and_marked_where_it_is_tightest(case):
    _, truth, scene = case
    screen = Screen(scene, "1")
    for link, row, band, bits in (
        ("ends", "lock ends", truth.end_band, truth.ends),
        ("anywhere", "nywhere", truth.band, range(len(truth.path))),
    ):
        assert screen.numbers(rf"{row} \| #…# \| #…# ✓") == band + seen(truth.path, bits)
        assert screen.place(link) == tightest(truth.path, bits, band)
    gates, box = screen.layer("gates"), screen.mark("band")
    assert (gates["x"][::2], gates["y"][:2]) == (truth.ends, truth.end_band)
    assert [box["y"] - box["h"] / 2, box["y"] + box["h"] / 2] == truth.band
    rows = scene["pool"][screen.frame["table"]][1:]
    links = [{span["link"] for cell in row for span in cell} for row in rows]
    assert links == [{screen.mark(name)["link"]} for name in ("ends", "anywhere")]


def test_the_paper_is_cited_bare_only_where_it_speaks(case):
    setup, truth, scene = case
    words = Screen(scene, "1").words
    is_stated = truth.is_paper and truth.size**2 == len(setup.string)
    assert ("Lemma 5 allows" in words, "Claim 4:" in words) == (is_stated, is_stated)
    assert ("Claim" in words) == truth.is_paper
    assert words.count("†") == (3 if truth.is_paper and not is_stated else 0)


def test_the_windows_offer_every_bit_once_and_open_at_the_peak(case):
    setup, _, scene = case
    screens = [Screen(scene, key) for key, frame in scene["frames"].items() if frame["step"] == 0]
    beads = (bead for screen in screens for bead in marks_of(screen.layer("bits", 1)))
    offered = sorted((int(bead["action"]["set"]["flip"]), bead["label"]) for bead in beads)
    assert offered == list(enumerate(setup.string, 1))
    assert min(len(screen.layer("bits", 1)["x"]) for screen in screens) >= min(8, len(offered))
    if len(screens) == 1:
        (screen,) = screens
        path, row = (scene["pool"][each["canvas"]] for each in screen.frame["pictures"])
        assert path["x"]["range"] == row["x"]["range"]
        assert set(screen.layer("block ends", 1)["x"]) <= set(screen.layer("gates")["x"])
    else:
        shade, (bit, _) = screens[0].mark("window"), screens[0].place("peak dot")
        # A flag's own step may lie just before the window.
        assert -1 - shade["w"] / 2 <= bit - shade["x"] <= shade["w"] / 2


def test_the_codeword_keeps_claims_6_and_7(case):
    setup, truth, scene = case
    screen = Screen(scene, "2")
    codeword = re.search("Codeword: ([01]+)$", screen.words)[1]
    path, bits = naive.walk(codeword), range(truth.lead, len(truth.opening) + 1)
    assert is_strict_dyck(codeword)
    assert re.fullmatch(truth.opening + "1*0*", codeword)
    assert screen.numbers("# bits? becomes? #") == [len(setup.string), len(codeword)]
    assert Screen(scene, "1").numbers("Dyck path of # bits") == [len(codeword)]
    band = [1, truth.ceiling]
    assert screen.numbers(r"and blocks \| #…# \| #…# ✓") == band + seen(path, bits)
    assert screen.numbers(r"at zero \| bit # \| bit # ✓") == [path.index(0, 1)] * 2
    assert screen.place("lifted") == tightest(path, bits, band)
    assert screen.place("dyck") == (len(codeword), 0)


@pytest.mark.parametrize(("n", "claimed"), [(36, 89), (100, 187)])
def test_an_odd_length_in_claim_7_is_named(n, claimed):
    screen = Screen(sent(my_string.result(Setup(("1" * n,)), 0)), "2")
    assert screen.numbers("The claim's length, #, is odd") == [claimed]


def test_the_cost_is_of_the_one_block_length_and_names_the_cheapest_of_all(case):
    setup, truth, scene = case
    if not truth.is_paper:
        assert len(scene["steps"]) == 2
        return
    screen, n = Screen(scene, "3"), len(setup.string)
    unrounded = {b: n + 4 * -(-n // b) + 9 * b // 2 + 2 for b in range(2, 2 * n + 66, 2)}
    lengths = {b: length + length % 2 for b, length in unrounded.items()}
    (headline, root), least = screen.frame["title"].split(";"), min(lengths.values())
    cheapest = [b for b in lengths if lengths[b] == least]
    assert list(map(int, re.findall(r"\d+", headline))) == [*cheapest, least - n]
    assert screen.layer("cheapest")["x"] == cheapest
    assert screen.numbers("at least √n, here #") == [naive.papers_block(n)]
    assert float(root.split()[-1]) == pytest.approx(n**0.5, abs=0.05)
    assert ("about" in root) == (isqrt(n) ** 2 != n)
    said = screen.numbers("With blocks of # bits, # bits? becomes? #")
    assert said == [truth.size, n, lengths[truth.size]]
    assert [bar["x"] for bar in marks_of(screen.layer("swings")) if bar["opacity"] == 1] == said[:1]


def by_the_stated_rule(screen, height, move):
    if "same sign. Zero counts as positive" in screen.words:
        return (height >= 0) == (move >= 0)
    (threshold,) = screen.numbers("below a height of #, flip a block that would fall")
    return move < 0 if height < threshold else move > 0


def test_the_stated_rule_decides_every_call_and_ties_are_called_ties(case):
    setup, truth, _ = case
    scene = as_sent(my_string.step_by_step(setup, 0))
    for done, cut in enumerate(truth.ends[:-1], 1):
        screen, is_flipped = Screen(scene, str(done)), truth.flags[done] == "1"
        height, move = screen.numbers("is at #. The next block.* would move it by #")
        block = truth.unbalanced[cut : cut + truth.size]
        assert (height, move) == (truth.path[cut], naive.walk(block)[-1])
        assert by_the_stated_rule(screen, height, move) == is_flipped
        rights = [screen.choices[call]["right"] for call in ("Keep", "Flip")]
        assert rights == [not is_flipped, is_flipped]
        is_tie = truth.is_paper and abs(height + move) == abs(height - move)
        reply = text_of(screen.choices["Keep"]["say"])
        assert ("A tie" in reply) == is_tie
        if truth.is_paper and not is_tie:
            assert (
                f"{'Keeping' if height * move > 0 else 'Flipping'} it would have led away" in reply
            )
        after = Screen(scene, str(done + 1)).numbers("Block # is .*, so its flag is #")
        assert after == [done + 1, is_flipped]
    assert Screen(scene, str(len(truth.ends))).layer("path0")["y"] == truth.path
