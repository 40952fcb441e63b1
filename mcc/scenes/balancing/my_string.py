"""One string's verdict, and the same after a game of keep or flip."""

from bisect import bisect_left
from dataclasses import replace
from itertools import pairwise

from mcc.balancing.inequalities import Verdict, authority, check_inequalities, peak_of
from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.figures.balancing import verdict as figures
from mcc.model.paths import heights
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, change, go
from mcc.scenes.balancing import wording
from mcc.scenes.balancing.codeword import codeword_frame, cost_frame
from mcc.scenes.balancing.keep_or_flip import block_frames, last_call
from mcc.scenes.balancing.setup import Setup

#: It drifts upwards, and opens as a game.
TEACHING_STRING = "111011110111011011100010111110110111"


def _before_and_after(scheme: Scheme, wrapped: Wrapped, verdict: Verdict) -> str:
    before = heights(wrapped.source)
    if authority(scheme) == "compact":
        low, high = map(figures.number, (min(before), max(before)))
        words = (
            f"Your string ran from {low} to {high}. Balanced, it starts on a lead of {scheme.lead}."
        )
    else:
        far = abs(peak_of(before).height)
        words = f"The *peak* is the greatest distance from zero. Before balancing it was {far:,}."
    touches = verdict.anywhere.tightest.height in scheme.path_band
    return words + " **Now it touches the bound.**" * touches


def _verdict_frame(setup: Setup, wrapped: Wrapped, verdict: Verdict) -> Frame:
    scheme, peak = setup.scheme, abs(verdict.peak.height)
    claims = "" if authority(scheme) == "compact" else " (Claims 6 and 7)"
    lifted = (
        f"Next: the {'Dyck path' if verdict.is_dyck else 'codeword'} of {scheme.N:,} bits{claims}."
    )
    rows = (
        ("ends", "Claim 4", "block ends", verdict.block_ends),
        ("anywhere", "Lemma 5", "anywhere", verdict.anywhere),
    )
    table = [
        wording.band_row(link, wording.label(statement, scheme, place), inequality)
        for link, statement, place, inequality in rows
    ]
    flags = ", counting flags" if scheme.block_prefix else ""
    return Frame(
        [figures.verdict_picture(wrapped, scheme, verdict)],
        [f"{_before_and_after(scheme, wrapped, verdict)} {lifted}"],
        title=f"Peak {peak} after bit {verdict.peak.bit:,}{flags}; {wording.allows(scheme)}",
        table=[wording.HEADER, *table],
        invitation="Can you break the bound? Click a bit to flip it.",
        note=wording.caveat(scheme, setup.block_bits),
        stacked=True,
    )


def _windows(scheme: Scheme) -> list[range]:
    """Cut the bits into even stretches, unless the path has room for each under its step."""
    n, fits = scheme.n, figures.place_of(scheme.n, scheme) <= 3 * figures.WINDOW // 2
    count = 1 if fits else max(2, -(-n // figures.WINDOW))
    return [range(*ends) for ends in pairwise(1 + n * k // count for k in range(count + 1))]


def _with_bits(frame: Frame, setup: Setup, key: str, bit: int, peak: int) -> list[Frame]:
    """Return the verdict with each window of bits to flip: first that of `bit`, or of the peak."""
    scheme, windows = setup.scheme, _windows(setup.scheme)
    ends = [figures.place_of(each[-1], scheme) for each in windows]
    opening = bisect_left(ends, figures.place_of(bit, scheme) or peak)
    keys = [key if at == opening else f"bits{each[0]}" for at, each in enumerate(windows)]
    stops = [
        Stop(own, end - len(each) / 2, f"{each[0]:,} to {each[-1]:,}")
        for own, each, end in zip(keys, windows, ends, strict=True)
    ]
    slider = Slider("Input bits shown", stops) if len(windows) > 1 else None
    (path,) = frame.pictures

    def showing(at: int) -> Frame:
        window = windows[at]
        # Naming the bit, and not the string that results, keeps a long string's scene small.
        flips = [change(flip=each) for each in window]
        turns = {way: go(keys[at + way]) for way in (-1, 1) if 0 <= at + way < len(keys)}
        named = bit if at == opening else window[0]
        if slider:
            bits = figures.some_bits_picture(setup.string, scheme, window, bit, flips, turns)
        else:
            bits = figures.all_bits_picture(setup.string, scheme, bit, flips, path)
        return replace(
            frame,
            pictures=[figures.with_window(path, scheme, window) if slider else path, bits],
            key=keys[at],
            slider=slider,
            link={"bit": str(named)} if named else {},
        )

    return [showing(at) for at in sorted(range(len(windows)), key=lambda at: at != opening)]


def _result_steps(setup: Setup, bit: int, asked: int) -> list[list[Frame]]:
    """Return the verdict, the codeword and its cost, which come after `asked` questions."""
    scheme = setup.scheme
    wrapped = scheme.wrap(setup.string)
    verdict = check_inequalities(scheme, wrapped)
    frame = _verdict_frame(setup, wrapped, verdict)
    game = Choice("Keep or flip, block by block", go(1) if asked else change(step=1))
    frame = replace(frame, choices=[game] * (scheme.t > 1) + setup.other_strings)
    if asked:
        frame = replace(frame, note=f"{last_call(wrapped, scheme.t)} {frame.note}".strip())
    steps = [
        _with_bits(frame, setup, str(asked + 1), bit, verdict.peak.bit),
        [codeword_frame(setup, wrapped, verdict)],
    ]
    return [*steps, [cost_frame(scheme)]] if isinstance(scheme, PaperScheme) else steps


def opens_as_game(setup: Setup) -> bool:
    return setup == Setup((TEACHING_STRING,))


def result(setup: Setup, bit: int) -> Scene:
    """Open on the verdict. `bit` is the one to have in view, or 0."""
    verdicts, *later = _result_steps(setup, bit, 0)
    if opens_as_game(setup):
        verdicts = [replace(frame, link={**frame.link, "part": "1"}) for frame in verdicts]
    return Scene([verdicts, *later], param="part")


def step_by_step(setup: Setup, bit: int) -> Scene:
    """Step k has k blocks done, so the last of those is the verdict."""
    questions = list(block_frames(setup))
    if questions and not opens_as_game(setup):
        questions[0] = replace(questions[0], link={"step": "1"})
    return Scene([*([frame] for frame in questions), *_result_steps(setup, bit, len(questions))])
