"""Every sentence that compares Knuth's balancing with the two schemes."""

import pytest

from mcc.scenes.balancing.setup import Setup
from mcc.scenes.balancing.three_schemes import KNUTHS_WORST, three_schemes
from tests.balancing import naive
from tests.scene_checks import layers_of
from tests.scenes.balancing.reading import Screen, block_of, name_of, sent, setups


def check_paths(screen, setup, source):
    """Check each peak and its mark, and return each scheme's flags, lead and extra bits."""
    compact = Setup((source,), name="compact").scheme
    paths = {
        "Knuth's": naive.walk(naive.knuth(source)[1]),
        "Paper": naive.walk(naive.paper(source, block_of(setup, len(source)))[1]),
        "Compact": naive.balanced_path(compact, source),
    }
    costs = []
    for index, (name, path) in enumerate(paths.items()):
        peak, flags, lead, closing, extra = screen.numbers(name + r" \| #" * 5)
        assert flags + lead + closing == extra
        assert screen.layer(f"scheme{index}")["y"] == path
        bit, height = screen.place(f"peak scheme{index}")
        assert peak == naive.peak(path) == abs(height) == abs(path[bit])
        costs.append([flags, lead, extra])
    return costs


@pytest.mark.parametrize("setup", [s for s in setups() if s.name == "paper"], ids=name_of)
def test_the_comparison_equals_the_definitions(setup):
    scene, source, n = sent(three_schemes(setup)), setup.string, len(setup.string)
    first, *deepest, last, _ = (Screen(scene, key) for key in scene["steps"])
    costs, (flipped, balanced) = check_paths(first, setup, source), naive.knuth(source)
    b = block_of(setup, n)
    t = -(-n // b)
    assert costs[1][:2] == [t, t + 3 * b // 2 + 1]
    assert 2 ** costs[0][0] >= n > 2 ** (costs[0][0] - 1)
    assert first.numbers("that number, in # bit") == costs[0][:1]
    said = {0: "no bits", 1: "the first bit"}.get(flipped, f"the first {flipped} bits")
    end = f"{naive.walk(balanced)[-1]:+}" if n % 2 else "zero"
    assert f"Knuth flips {said}, and the path ends at {end}" in first.words
    assert first.numbers("# extra bits(?: against|; the paper's takes) #") == [
        costs[0][2],
        costs[1][2],
    ]
    assert ("still cheap" in first.words) == (
        costs[0][2] <= costs[1][2] and b == naive.papers_block(n)
    )
    for picture, (_, lead, extra) in zip(last.frame["pictures"], costs, strict=True):
        parts = layers_of(scene, picture)
        assert (parts[0]["y"][-1], parts[-1]["x"][-1], parts[-1]["y"][-1]) == (lead, n + extra, 0)
        assert min(height for part in parts for height in part["y"][1:-1] or [1]) > 0
    dip = -(-n // 2)
    for screen in deepest:
        worst = "0" * dip + "1" * (n - dip) if n % 2 else "1" * n
        assert check_paths(screen, setup, worst) == costs
        assert screen.numbers("dips to #") == [min(screen.layer("scheme0")["y"])] == [-dip]


def test_all_ones_make_it_plain():
    scene = sent(three_schemes(Setup((KNUTHS_WORST,))))
    first = Screen(scene, "1")
    assert first.numbers(r"Knuth's \| # \| # \| #") == [128, 8, 129]
    assert first.numbers(r"Paper \| # \| # \| # \| \d+ \| #") == [16, 16, 41, 394 - 256]
    assert (first.numbers("can dip to #"), len(scene["steps"])) == ([-128], 3)


def test_the_length_from_which_the_papers_code_is_shorter():
    def is_shorter(n):
        b, digits = naive.papers_block(n), (n - 1).bit_length()
        papers = n + 4 * -(-n // b) + 9 * b // 2 + 2
        # His lead and his number are each matched in the closing.
        return papers + papers % 2 < n + n % 2 + 2 * (-(-n // 2) + 1 + digits)

    (start,) = Screen(sent(three_schemes(Setup(("0110",)))), "1").numbers("from # bits on")
    assert not is_shorter(start - 1)
    assert all(map(is_shorter, range(start, 2000)))


def test_two_mixtures_have_the_same_sums_but_for_their_inputs():
    screen, sums = Screen(sent(three_schemes(Setup(("0110",)))), "4"), []
    for picture in (0, 1):
        columns = [screen.layer(name, picture)["label"] for name in ("input", "balanced", "number")]
        for source, balanced, number in list(zip(*columns, strict=True))[:2]:
            assert naive.knuth(source) == (int(number, 2), balanced)
        (one, other, both), *written = columns
        assert int(one, 2) ^ int(other, 2) == int(both, 2)
        # Read in base 10, bits add up digit by digit.
        assert all(int(one) + int(other) == int(total) for one, other, total in written)
        sums.append([column[2] for column in columns])
    assert (sums[0][0] != sums[1][0], sums[0][1:]) == (True, sums[1][1:])
    assert f"find {sums[0][0]} for one, and {sums[1][0]} for the other" in screen.words
