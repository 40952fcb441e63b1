"""Chapter 9: the paper's claim that no code does better, its false step, and why it is false."""

from dataclasses import replace
from fractions import Fraction

from mcc.bounds.recursion import recursion_steps
from mcc.figures import bounds, plan
from mcc.figures.cutting import cut_picture, rounds_picture
from mcc.lesson import lanes
from mcc.lesson.screens import concluded, offering
from mcc.lesson.suffixes import PLAN_PAIR
from mcc.player.scene import Choice, Frame, Slider, Stop, go, visit
from mcc.scenes.bounds import argument, tossing
from mcc.scenes.bounds.pieces import HEADS, TAILS
from mcc.scenes.screens import Screen, screen

#: Both rounds' best cuts fall between two of this many beads.
_BEADS = 21
_ROUNDS = 3
_FIRST, _SECOND = recursion_steps(2)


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


def _cuts(key: str, cuts: range, rate: Fraction, before: str, after: str) -> list[Frame]:
    """Return a frame for each cut, where heads hold `rate` bits a bead. The first has `key`.

    Cuts that skip beads are the seams of a joined string.
    """
    opening, *others = cuts
    keys = {opening: key} | {cut: f"{key}-at-{cut}" for cut in others}
    slider = Slider("Head", [Stop(keys[cut], cut, f"{cut} beads") for cut in keys])
    best = min(keys, key=lambda cut: max(_BEADS - cut, 2 * rate * cut))
    return [
        Frame(
            [cut_picture(_BEADS, cut, int(rate * cut), cuts.step * (cuts.step > 1))],
            [argument.COUNT, after if cut == best else before],
            key=own,
            ask="" if cut == best else "Drag the cut to make the limit lowest.",
            slider=slider,
            next="" if cut == best else keys[best],
        )
        for cut, own in keys.items()
    ]


def _best_cut() -> Screen:
    bits = _FIRST.bound * _BEADS
    before = (
        f"Take {_BEADS} beads, and allow any strings as {HEADS} and {TAILS}. Count pairs "
        "generously, as heads × heads. The larger count swamps the other, and sets the limit."
    )
    after = (
        f"About 2^{{{bits}}} codewords at most: {bits} message bits in {_BEADS} beads. At any "
        f"length, this cut limits the rate to **{_FIRST.bound}**."
    )
    return argument.paper_step(
        "balance", _cuts("alpha", range(3, 11), _FIRST.assumed, before, after)
    )


def _fewer_heads() -> Screen:
    bits = _SECOND.bound * _BEADS
    before = (
        f"Join seven codewords, and cut at a seam. The {HEADS} are joined codewords too, so by "
        f"Lemma 10 a code. By step D, they hold at most {_SECOND.assumed} of a bit a bead. "
        f"Counting all {TAILS} is still safe."
    )
    after = f"Now {bits} bits in {_BEADS} beads: **{_SECOND.bound}**."
    frames = _cuts("repeat", range(3, 16, 3), _SECOND.assumed, before, after)
    return argument.paper_step("concatenation", screen("Fewer heads lower the limit", *frames))


def _rounds() -> Screen:
    words = [
        "Each limit is the next round's rate for heads. The best cut makes the tail twice the "
        "head's bits, and the limit is the tail's share.",
        "The rounds close in on 1/2, which gives itself back: Theorem 14.",
    ]
    rates = [*(step.assumed for step in recursion_steps(_ROUNDS)), Fraction(1, 2)]
    frame = Frame([rounds_picture(rates)], words, key="rounds")
    return argument.paper_step(
        "concatenation", screen("The paper repeats D and E", frame), "balance"
    )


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
        _rounds(),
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
