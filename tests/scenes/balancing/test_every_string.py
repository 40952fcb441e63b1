"""Every sentence about all inputs, against their enumeration."""

from collections import Counter
from random import Random
from statistics import median_low
from urllib.parse import parse_qsl, urlsplit

import pytest

from mcc.model.strings import random_string
from mcc.scenes.balancing.every_string import every_string
from mcc.scenes.balancing.setup import Setup
from mcc.scenes.balancing.wording import share
from tests.balancing import naive
from tests.oracles import strings_of
from tests.scenes.balancing.reading import Screen, name_of, sent

SMALL = [
    Setup(("0",)),
    Setup(("1101000",)),
    Setup(("11011110010",)),
    Setup(("000101111",), block_bits=2),
    Setup(("0111010001",), block_bits=6),
    Setup(("10011",), block_bits=64),
    Setup(("1",), name="compact"),
    Setup(("00010000110",), name="compact"),
]


def peak_of(scheme, source):
    return naive.peak(naive.balanced_path(scheme, source))


def peak_screens(scene):
    screens = (Screen(scene, key) for key, frame in scene["frames"].items() if frame["step"] == 0)
    return {screen.place("chosen", 1)[0]: screen for screen in screens}


def offered_link(screen, peak):
    address = screen.choices[f"Check an input with peak {peak}"]["open"]
    return dict(parse_qsl(urlsplit(address).query))


@pytest.mark.parametrize("setup", SMALL, ids=name_of)
def test_the_sentences_equal_brute_force(setup):
    scheme, n = setup.scheme, len(setup.string)
    peaks = [peak_of(scheme, source) for source in strings_of(n)]
    counts, scene = Counter(peaks), sent(every_string(setup, n, 5))
    screens, own = peak_screens(scene), peak_of(scheme, setup.string)
    assert list(screens) == sorted(counts, reverse=True)
    for peak, screen in screens.items():
        assert screen.numbers("No input of # bits? has a peak above #") == [n, max(peaks)]
        assert screen.numbers("inputs is #") == [median_low(peaks)]
        assert screen.numbers(r"eak,? #: .*\(# of #\)") == [peak, counts[peak], 2**n]
        assert screen.numbers("Your string reaches #") == [own] == screen.layer("own", 1)["x"][:1]
        assert screen.numbers("allows #") == screen.layer("bound", 1)["x"][:1]
        link = offered_link(screen, peak)
        assert peak_of(scheme, link.pop("strings")) == abs(screen.place("example peak")[1]) == peak
        assert (link.get("scheme", "paper"), int(link.get("block", 0))) == (
            setup.name,
            setup.block_bits or 0,
        )
    bars = screens[max(peaks)].layer("shares", 1)
    assert bars["h"] == pytest.approx([100 * counts[peak] / 2**n for peak in bars["x"]])
    growth = Screen(scene, "2").numbers("At # bits? the median peak is #, and the worst #")
    assert growth == [n, median_low(peaks), max(peaks)]


@pytest.mark.parametrize("setup", [SMALL[2], SMALL[3], SMALL[-1]], ids=name_of)
def test_the_samples_are_described_as_they_are(setup):
    scheme, rng = setup.scheme_at(45), Random(8)
    sources, scene = [random_string(45, rng) for _ in range(300)], sent(every_string(setup, 45, 8))
    first, (low, high) = Screen(scene, "1"), scheme.path_band
    assert first.numbers("random strings is #") == [max(peak_of(scheme, s) for s in sources)]
    assert "Your string" not in first.words
    assert f"Mark my string of {len(setup.string)} bits" in first.choices
    walks = [naive.walk(source, scheme.start_height) for source in sources]
    outside = sum(not all(low <= height <= high for height in walk) for walk in walks)
    last = Screen(scene, "3")
    assert last.numbers("Without balancing, # of 300") == [outside]
    highest = last.layer("high")["y"]
    if setup.name == "compact":
        del highest[1 :: scheme.L]
    assert highest == list(map(max, *walks))


def test_at_1024_bits_the_worst_case_is_rare_and_offered():
    setup = Setup(("10" * 512,))
    scene = sent(every_string(setup, 1024, 1))
    first, growth = Screen(scene, "1"), Screen(scene, "2")
    assert "above 48; Lemma 5 allows 48" in first.words
    # The exponent is a span of its own.
    assert "The worst peak, 48: about 1 input in 1.2 × 1018." in first.words
    for peak, screen in peak_screens(scene).items():
        assert peak_of(setup.scheme, offered_link(screen, peak)["strings"]) == peak
    worst, medians = growth.layer("worst"), growth.layer("median")
    assert worst["y"] == [1.5 * n**0.5 for n in worst["x"]]
    known = {16: 3, 100: 6, 1024: 14}
    assert known.items() <= dict(zip(medians["x"], medians["y"], strict=True)).items()


@pytest.mark.parametrize(
    ("count", "total", "said"),
    [
        (2, 2, "100% of inputs"),
        (1023, 1024, "over 99% of inputs"),
        (436, 1024, "about 43% of inputs"),
        (1, 997_000, "about 1 input in 1.0 × 10^{6}"),
        (1, 2**1024, "about 1 input in 1.8 × 10^{308}"),
    ],
)
def test_a_share_in_words(count, total, said):
    assert share(count, total) == said
