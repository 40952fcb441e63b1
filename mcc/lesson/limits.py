"""Chapter 9: the paper's claim that no code does better, its false step, and what is true."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from mcc.bounds.rates import rate_bounds
from mcc.figures import bounds, plan
from mcc.lesson.balance import CODE
from mcc.lesson.screens import Screen, concluded, screen
from mcc.lesson.suffixes import PLAN_PAIR
from mcc.player.scene import Choice, Frame, visit
from mcc.scenes.bounds import argument
from mcc.scenes.bounds.truth import (
    beyond_the_sum,
    chance_of_colliding,
    random_codes,
    truth_for_every_h,
    truth_for_two,
)
from mcc.scenes.codec import rates
from mcc.scenes.spectra import journey


def _claim() -> Screen:
    words = [
        "Now n counts all of a codeword's beads. At rate R they hold Rn message bits, so there are "
        "2^{Rn} codewords. The paper claims that for pairs, R cannot pass 1/2.",
        "**That claim is false.** Its proof has five steps, A to E, and one of them fails. Can "
        "you catch it?",
    ]
    return screen(
        "Can any code do better? The paper says no",
        Frame([bounds.rate_line_picture()], words, key="claim"),
    )


@cache
def _what_is_true() -> list[Screen]:
    note = (
        "The band's bottom comes from picking at random, and its top from counting cycles, as in "
        "steps C and D. Even random B_{h} sets (dashed) beat 1/h from h = 3."
    )
    return [
        beyond_the_sum(),
        chance_of_colliding(),
        random_codes(),
        screen("What is true: the best rate is above 1/2", replace(truth_for_two(), key="truth")),
        screen(
            "And 1/h can be beaten for larger mixtures too",
            replace(truth_for_every_h(), key="every-h", note=note),
        ),
    ]


def _greedy(messages: Sequence[int]) -> Screen:
    codes = rates.codes_of(CODE.h, CODE.m, greedy=True)
    words = [
        "A *greedy* code tries each string in turn, and keeps it unless it collides. The same two "
        f"messages now fit in {codes[-1].N} beads each. The price is a table of codewords, which "
        "doubles with every message bit.",
        rates.NO_PROOF,
    ]
    note = "Beyond the paper. The compact scheme is the paper's with less padding."
    return screen(
        "A code short enough to build as a molecule",
        replace(rates.to_scale(codes, tuple(messages)), words=words, key="greedy", note=note),
    )


def _spectrum(messages: Sequence[int]) -> Screen:
    made, slider = journey.Journey(messages, 1, as_characters=False), journey.noise_slider("noise")
    opening = (
        "A real instrument shows a peak at each mass (top), missing some and inventing others. "
        "Each peak above the dashed line that has a piece's mass becomes a dot, and a second "
        "decoder looks for the best fit."
    )
    frames = []
    for level in sorted(journey.NOISE_LEVELS, key=lambda level: level != journey.USUAL_NOISE):
        frame = made.decoded(level)
        (spectrum,), (fit,) = made.measured(level).pictures, frame.pictures
        words = [opening, frame.words[0], *made.cautions(level)]
        frames.append(
            replace(
                frame,
                pictures=[spectrum.described(spectrum.canvas["alt"], share=0.55, key=[]), fit],
                stacked=True,
                words=words,
                key=journey.noise_key("noise", level),
                slider=slider,
                note=journey.SIMULATED,
            )
        )
    return screen("The paper's code even survives noise", *frames)


def _end() -> Screen:
    words = [
        "You have been through *Reconstructing Mixtures of Coded Strings from Prefix and Suffix "
        "Compositions*, by Gabrys, Pattabiraman and Milenkovic.",
        "**Its code works.** Dyck paths split the dots, their sum survives tail swaps, and a B₂ "
        "set names the pair. **Its claim that no code does better is false.**",
    ]
    note = (
        "It builds on Acharya and others, who read a string from all its substrings' "
        "compositions; on Knuth's balancing; and on Lindström's bound for B₂ sets."
    )
    exercises = Choice("Test yourself with the exercises", visit("exercises"), main=True)
    return screen(
        "Split, add, solve",
        Frame([plan.plan_picture(PLAN_PAIR)], words, key="end", choices=[exercises], note=note),
    )


def chapter(messages: Sequence[int]) -> list[Screen]:
    lower, upper = rate_bounds(2)
    remember = (
        "Lemma 10 is false, and so is Theorem 14. For pairs, the best rate is between "
        f"{bounds.decimals(lower)} and {upper}."
    )
    proof = [[replace(frame, link={}) for frame in step] for step in argument.steps()]
    argued = concluded(
        [_claim(), *proof, *_what_is_true()], remember, visit("bounds", view="truth")
    )
    return [*argued, _greedy(messages), _spectrum(messages), _end()]
