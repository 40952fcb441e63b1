"""Chapter 9: the paper's claim that no code does better, its false step, and why it is false."""

from dataclasses import replace

from mcc.bounds.recursion import recursion_steps
from mcc.figures import bounds, plan
from mcc.figures.cutting import cut_picture, joined_cut_picture
from mcc.lesson import lanes
from mcc.lesson.screens import concluded, offering
from mcc.lesson.suffixes import PLAN_PAIR
from mcc.player.scene import Choice, Frame, Slider, Stop, go, visit
from mcc.scenes.bounds import argument, tossing
from mcc.scenes.bounds.pieces import HEADS, TAILS
from mcc.scenes.screens import Screen, asked, screen

#: Both rounds' best cuts fall between two of this many beads.
_BEADS = 21
#: The length of the codewords that are joined.
_PIECE = 3
_FIRST, _SECOND, _THIRD = recursion_steps(3)


def _claim() -> Screen:
    words = [
        "Each message bit doubles the codewords needed. The paper claims that for long strings, "
        "mixed in pairs, no code has a rate above 1/2.",
        "**That claim is false.** Its proof has five steps, and one of them fails. Can you catch "
        "it?",
    ]
    return screen(
        "Part 2: can any code do better?", Frame([bounds.rate_line_picture()], words, key="claim")
    )


def _best_cut() -> Screen:
    bits = _FIRST.bound * _BEADS
    before = (
        f"Take {_BEADS} beads, and allow any strings as {HEADS} and {TAILS}. Count pairs "
        "generously, as heads × heads. The larger count sets the limit, as adding the other "
        "gives one more bit at most."
    )
    after = (
        f"About 2^{{{bits}}} codewords at most: {bits} message bits in {_BEADS} beads. For "
        f"long strings, this cut limits the rate to **{_FIRST.bound}**."
    )
    keys = {3: "alpha"} | {cut: f"alpha-at-{cut}" for cut in range(4, 11)}
    slider = Slider("Head", [Stop(key, cut, f"{cut} beads") for cut, key in keys.items()])
    best = int(_FIRST.alpha * _BEADS)
    frames = (
        Frame(
            [cut_picture(_BEADS, cut)],
            [argument.COUNT, after if cut == best else before],
            key=key,
            ask="" if cut == best else "Drag the cut to make the limit lowest.",
            slider=slider,
            next="" if cut == best else keys[best],
        )
        for cut, key in keys.items()
    )
    return argument.paper_step("balance", frames)


def _fewer_heads() -> Screen:
    cut, rate = int(_SECOND.alpha * _BEADS), _SECOND.assumed
    held, bits = int(rate * cut), int(_SECOND.bound * _BEADS)
    question = Frame(
        [joined_cut_picture(_BEADS, cut, _PIECE)],
        [
            "Join seven codewords, and cut at a seam. With any string as a head, the limit is "
            "poor.",
            f"But these {HEADS} are joined codewords, so by Lemma 10 a code. And step D allows no "
            f"long code a rate above {rate}.",
        ],
        key="repeat",
        ask=f"At that rate, how many bits do {cut} beads hold?",
    )
    answer = Frame(
        [joined_cut_picture(_BEADS, cut, _PIECE, rate)],
        [
            f"Now {bits} bits in {_BEADS} beads: **{_SECOND.bound}**, down from {rate}. "
            f"Overcounting {TAILS} is safe.",
            "The paper puts each new limit on the heads again. The next is "
            f"{_THIRD.bound}, and they fall towards 1/2: Theorem 14.",
        ],
    )
    options = dict.fromkeys(map(str, (cut - held, held, cut)), "A rate is message bits per bead.")
    frames = asked(question, answer, str(held), f"So there are only 2^{{{held}}} heads.", options)
    return argument.paper_step("concatenation", screen("Joining makes heads scarce", *frames))


def _truth() -> Screen:
    words = [
        f"Coin tosses reach **{tossing.RATE}**, and step D's limit of **{_FIRST.bound}** stands. "
        "That shows that better codes exist, not how to build them."
    ]
    picture = bounds.rate_line_picture(reached=str(tossing.RATE))
    return offering(
        screen("The paper's code is right, but not the best", Frame([picture], words, key="truth")),
        Choice("A finer count", go("same-sum")),
        Choice("Larger mixtures", go("every-h")),
    )


def _end() -> Screen:
    words = [
        "You have been through *Reconstructing Mixtures of Coded Strings from Prefix and Suffix "
        "Compositions*, by Gabrys, Pattabiraman and Milenkovic."
    ]
    choices = [
        Choice("Test yourself with the exercises", visit("exercises"), main=True),
        lanes.OFFER,
        Choice("Shorter codes", go("greedy")),
        Choice("A noisy instrument", go("noise")),
    ]
    note = (
        "It builds on Acharya and others' reading of compositions, Knuth's balancing, and "
        "Lindström's bound for B₂ sets."
    )
    return screen(
        "The end",
        Frame([plan.plan_picture(PLAN_PAIR)], words, key="end", choices=choices, note=note),
    )


def chapter() -> list[Screen]:
    screens = [
        _claim(),
        *argument.first_count(),
        _best_cut(),
        argument.joining(),
        _fewer_heads(),
        [replace(frame, link={}) for frame in argument.the_vote()],
        tossing.coins(),
        tossing.fours(),
        tossing.one_bead(),
        tossing.two_beads(),
        tossing.race(),
        tossing.room(),
        tossing.lifted(),
        _truth(),
    ]
    remember = "Random strings outgrow their collisions above rate 1/2, so Theorem 14 is false."
    return [*concluded(screens, remember, visit("bounds", view="truth")), _end()]
