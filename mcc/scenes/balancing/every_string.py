"""All 2^n inputs by their peak, beside a sample of them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from random import Random

from mcc.balancing.inequalities import input_path, path_of, peak_of
from mcc.balancing.peaks import count_peaks, median_peak, worst_peak
from mcc.balancing.witnesses import input_with_peak
from mcc.codec.wrapping import Scheme
from mcc.errors import plural
from mcc.figures.balancing import every_string as figures
from mcc.model.strings import random_string
from mcc.player import marks
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, change, visit
from mcc.scenes.balancing import wording
from mcc.scenes.balancing.setup import LONGEST, Setup

CROWD_SIZE = 300
_MOST_BITS_SPELT_OUT = 24
#: The lengths at which the paper's assumption holds.
_EVEN_SQUARES = [root**2 for root in range(2, int(LONGEST**0.5) + 1, 2)]


@lru_cache(maxsize=32)
def _peaks(how: Setup, n: int) -> dict[int, tuple[int, str]]:
    """Return, for each peak, how many inputs have it and one that does."""
    scheme = how.scheme_at(n)
    return {p: (count, input_with_peak(scheme, p)) for p, count in count_peaks(scheme).items()}


@lru_cache(maxsize=1024)
def _median_and_worst(how: Setup, n: int) -> tuple[int, int]:
    return median_peak(how.scheme_at(n)), worst_peak(how.scheme_at(n))


def _without_strings(setup: Setup) -> Setup:
    """What is kept for all visitors must hold nothing that one of them typed."""
    return replace(setup, strings=(), shown=0)


def key_of(peak: int) -> str:
    return f"peak{peak}"


def _balanced_path(scheme: Scheme, source: str) -> list[int]:
    return path_of(scheme, scheme.wrap(source).balanced)


def _peak_frames(setup: Setup, scheme: Scheme, walks: Sequence[list[int]]) -> Iterator[Frame]:
    """Yield a frame for each peak that occurs, with an input that has it. The worst is first."""
    n, how = scheme.n, _without_strings(setup)
    peaks, (median, worst) = _peaks(how, n), _median_and_worst(how, n)
    crowd = figures.crowd_picture(walks, scheme, "after")
    key = [*crowd.canvas["key"], marks.key("example", figures.EXAMPLE)]
    sampled = max(abs(peak_of(walk).height) for walk in walks)
    words = (
        f"The median {wording.PEAK} of all 2^{{{n}}} inputs is **{median}**. "
        f"The largest among these {CROWD_SIZE} random strings is {sampled}."
    )
    own, choices = None, setup.other_strings
    if len(setup.string) == n:
        path = _balanced_path(scheme, setup.string)
        own = abs(peak_of(path).height)
        words += f" {inked('Your string', figures.OWN)} reaches {own}."
        crowd = crowd.plus(*figures.one_path("own", path, figures.OWN, -2))
        key.append(marks.key("yours", figures.OWN))
    else:
        length = plural(len(setup.string), "bit")
        choices = [Choice(f"Mark my string of {length}", change(n=None))]
    crowd = crowd.described(crowd.canvas["alt"], key=key)
    counts = {peak: count for peak, (count, _) in peaks.items()}
    distribution = figures.Distribution(counts, scheme.path_band[1], own)
    keys = {peak: "1" if peak == worst else key_of(peak) for peak in peaks}
    slider = Slider("Peak", [Stop(name, p, str(p)) for p, name in keys.items()], figure=1)
    settings = {"scheme": setup.name} if setup.name != "paper" else {"block": setup.block_bits}
    kept = {name: value for name, value in settings.items() if value}
    title = f"No input of {plural(n, 'bit')} has a peak above {worst}; {wording.allows(scheme)}"
    for peak, (count, source) in reversed(peaks.items()):
        example = figures.one_path("example", _balanced_path(scheme, source), figures.EXAMPLE, 2)
        name = f"The worst peak, {peak}" if peak == worst else f"Peak {peak}"
        check = Choice(
            f"Check an input with peak {peak}", visit("balancing", strings=source, **kept)
        )
        exactly = f" ({count:,} of {2**n:,})" if n <= _MOST_BITS_SPELT_OUT else ""
        yield Frame(
            [crowd.plus(*example), distribution.at(peak)],
            [words, f"{inked(name, figures.EXAMPLE)}: **{wording.share(count, 2**n)}**{exactly}."],
            key=keys[peak],
            title=title,
            slider=slider if len(peaks) > 1 else None,
            choices=[replace(check, main=True), *choices],
            note=wording.caveat(scheme, setup.block_bits, mark=""),
            link={} if peak == worst else {"peak": str(peak)},
        )


def _growth_frame(setup: Setup, n: int) -> Frame:
    lengths, how = sorted({*_EVEN_SQUARES, n}), _without_strings(setup)
    medians, worst = zip(*(_median_and_worst(how, each) for each in lengths), strict=True)
    median_here, worst_here = _median_and_worst(how, n)
    if setup.name != "paper":
        words = (
            f"{wording.COMPACT_PEAK} The dots jump with its block length, which it chooses for "
            "the shortest codeword. The curve is the paper's bound, for comparison."
        )
    elif setup.block_bits:
        words = (
            f"With blocks of {setup.block_bits} at every length, no peak passes "
            f"{setup.scheme_at(n).path_band[1]}, but the flags grow with n. The curve is the "
            "bound for the paper's blocks."
        )
    else:
        words = (
            "Where √n is an even integer, the worst input is on the curve: Lemma 5 is tight. "
            "Between those lengths the block is rounded up, so the worst can lie above it."
        )
    return Frame(
        [figures.growth_picture(lengths, medians, worst, n)],
        [words, "Each dot is exact, over all inputs of its length."],
        title=f"At {plural(n, 'bit')} the median peak is {median_here}, and the worst {worst_here}",
    )


def _unbalanced_frame(scheme: Scheme, walks: Sequence[list[int]]) -> Frame:
    low, high = scheme.path_band
    outside = sum(min(walk) < low or max(walk) > high for walk in walks)
    return Frame(
        [figures.crowd_picture(walks, scheme, "before")],
        [f"The same {CROWD_SIZE} strings, with no block flipped."],
        title=f"Without balancing, {outside} of {CROWD_SIZE} would leave the band",
    )


def every_string(setup: Setup, n: int, seed: int) -> Scene:
    scheme, rng = setup.scheme_at(n), Random(seed)
    samples = [scheme.wrap(random_string(n, rng)) for _ in range(CROWD_SIZE)]
    after = [path_of(scheme, sample.balanced) for sample in samples]
    before = [input_path(scheme, sample.source, scheme.start_height) for sample in samples]
    steps = [
        list(_peak_frames(setup, scheme, after)),
        [_growth_frame(setup, n)],
        [_unbalanced_frame(scheme, before)],
    ]
    _, worst = _median_and_worst(_without_strings(setup), n)
    return Scene(steps, param="part", moved={key_of(worst): "1"})
