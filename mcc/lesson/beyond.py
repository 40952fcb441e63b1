"""Side trips beyond the paper: the exact exponent, every h, greedy codes and noise."""

from dataclasses import replace

from mcc.codec.code import Code
from mcc.figures import greedy
from mcc.greedy.code import GreedyCode
from mcc.greedy.selection import greedy_words
from mcc.lesson.balance import CODE
from mcc.player.scene import Frame, Slider, Stop, Trip
from mcc.scenes.bounds import truth
from mcc.scenes.bounds.pieces import JOURNAL
from mcc.scenes.screens import Screen, screen
from mcc.scenes.spectra import journey

_MESSAGES = (77, 200)
_GREEDY_LENGTHS = range(4, 14)


def _exponent() -> Trip:
    known = replace(truth.truth_for_two(), key="best-rate", note=JOURNAL)
    screens = [
        truth.beyond_the_sum(),
        truth.chance_of_colliding(),
        truth.random_codes(),
        screen("What is known of the best rate", known),
    ]
    return Trip(screens, "truth")


def _every_h() -> Trip:
    frame = truth.truth_for_every_h()
    opening = (
        "To mix h strings, the paper sends h powers: x, x³, x⁵ and so on. That is a *B_{h} set*, "
        "of rate 1/h."
    )
    shown = replace(frame, words=[opening, *frame.words], key="every-h", note="")
    return Trip([screen("1/h can be beaten for larger mixtures too", shown)], "truth")


def _greedy() -> Trip:
    short = GreedyCode(CODE.h, CODE.m)
    codes: dict[str, Code | GreedyCode] = {"the paper's code": CODE, "a greedy code": short}
    chains = {name: [code.encode(x) for x in _MESSAGES] for name, code in codes.items()}
    sizes = {n: sum(1 for _ in greedy_words(n, CODE.h)) for n in _GREEDY_LENGTHS}
    building = [
        "A *greedy* code tries each string in turn, and keeps it unless it collides. A message of "
        f"{CODE.m} bits then fits in {short.N} beads.",
        "The price is a table of codewords, which doubles with every message bit.",
    ]
    falling = [
        f"Has {CODE.m}/{short.N} reached the ceiling of 2/3? No: the ceiling binds only as strings "
        "grow without end.",
        "Short codes can lie above it, and the greedy code's rate falls as it grows.",
    ]
    screens = [
        screen(
            "A code short enough to build",
            Frame([greedy.chains_picture(chains)], building, key="greedy"),
        ),
        screen(
            "Short codes say nothing about the limit",
            Frame([greedy.falling_picture(sizes)], falling, key="greedy-rates"),
        ),
    ]
    return Trip(screens, "end")


def _noise() -> Trip:
    made, usual = journey.Journey(_MESSAGES, 1, as_characters=False), journey.USUAL_NOISE
    levels = sorted(journey.NOISE_LEVELS, key=lambda level: level != usual)
    stops = [Stop(f"noise-{level}", level, f"{level}%") for level in journey.NOISE_LEVELS]
    slider = Slider("Noise", stops, figure=None)
    peaks = replace(made.measured(usual), key="noise", note=journey.SIMULATED)
    fits = (replace(made.close_up(level), key=f"noise-{level}", slider=slider) for level in levels)
    screens: list[Screen] = [
        screen("A real instrument misses peaks, and invents others", peaks),
        screen("Peaks become dots", replace(made.fallen(usual), key="noise-dots")),
        screen("The paper's code survives some noise", *fits),
    ]
    return Trip(screens, "end")


def trips() -> list[Trip]:
    return [_exponent(), _every_h(), _greedy(), _noise()]
