"""Chapter 8: the reader's own two numbers through the whole code, and the summary."""

from collections.abc import Sequence
from dataclasses import replace

from mcc.codec.algebra import Decoding
from mcc.codec.moduli import modulus
from mcc.codec.tables import polynomial_values
from mcc.figures import algebra, decoding, machine, plan, tables
from mcc.figures.algebra import Equation
from mcc.lesson.balance import CODE
from mcc.lesson.by_hand import by_hand
from mcc.lesson.screens import concluded, offering
from mcc.lesson.suffixes import PLAN_PAIR
from mcc.player.scene import Choice, Entry, Frame, Trip, go, visit
from mcc.scenes.balancing import CLOSING, LEAD
from mcc.scenes.codebooks.b_h.solving import IDENTITY
from mcc.scenes.codec.decoding import (
    flag_choices,
    funnel,
    funnel_words,
    name_messages,
    polynomial,
    side_choices,
)
from mcc.scenes.dyck import PREFIXES
from mcc.scenes.screens import Screen, in_turn, screen

#: Further pairs, for a reader who cannot type their own.
HIDDEN_PAIRS = {"pair-2": (42, 170), "pair-3": (19, 231)}


def _written(messages: Sequence[int]) -> Screen:
    label = f"Type your own, 0 to {2**CODE.m - 1}"
    cubed = Frame(
        [machine.strings_picture(CODE, messages)],
        [
            f"Now the real code, in a field of {CODE.m} bits that shortens with "
            f"`{modulus(CODE.m):b}`. Each message gets its cube."
        ],
        key="yours",
        entry=Entry(label, "messages", ", ".join(map(str, messages))),
    )
    wrapped = Frame(
        [machine.codewords_picture(CODE, messages)],
        ["These two chains go into the tube."],
        key="yours-codewords",
    )
    return screen("Send two numbers", *in_turn([(cubed, ""), (wrapped, "")]))


def _added(found: Decoding, key: str) -> Screen:
    split = Frame(
        [decoding.unsplit_picture(found.readout)],
        [f"The decoder gets only these {found.readout.size} pieces."],
        key=key,
        ask="Which dots does it keep?",
        choices=side_choices(f"{key}-split"),
        next=f"{key}-split",
    )
    peeled = Frame(
        [decoding.split_picture(found.readout)], [f"The {PREFIXES} stay."], key=f"{key}-split"
    )
    added = Frame(
        [machine.sum_picture(CODE, found)],
        [
            "Counting ones, length by length, gives the sum of the two codewords. Here it "
            "has a row for each part."
        ],
        key=f"{key}-add",
    )
    return screen("Split and add", split, *in_turn([(peeled, "Add"), (added, "")]))


def _unflipped(found: Decoding, key: str) -> Screen:
    flags = Frame(
        [decoding.blocks_picture(CODE, found, False)],
        [f"Drop the {LEAD} and the {CLOSING}, and turn each `2` into `0`."],
        key=f"{key}-flags",
        ask="How many blocks must be flipped back?",
        choices=flag_choices(found.unwrapped.flags, f"{key}-unflipped"),
    )
    unflipped = Frame(
        [decoding.blocks_picture(CODE, found, True)],
        ["This is the XOR of the two B₂ strings."],
        key=f"{key}-unflipped",
    )
    return screen("Undo the balancing", *in_turn([(flags, ""), (unflipped, "")]))


def _solved(found: Decoding, key: str) -> Screen:
    # The decoder leaves out the root 0, and with it a product of 0.
    quadratic, (total, cubes) = (*found.locator, 0)[:3], found.power_sums
    cubed = int(CODE.bh_string(total)[CODE.m :], 2)
    lines = [IDENTITY, Equation(f"{total}³ = {cubed}", str(cubes), f"ab × {total}")]
    product = (
        f"ab × {total} = {cubed} ⊕ {cubes} = {cubed ^ cubes}",
        f"ab = {cubed ^ cubes} ÷ {total} = {quadratic[-1]}",
    )
    halves = Frame(
        [algebra.solving_picture(found.unwrapped.source, lines, product)],
        [f"Its halves give the product, and so the quadratic **{polynomial(quadratic)}**."],
        key=f"{key}-solve",
    )
    tried = range(2**CODE.m)
    zeros = Frame(
        [tables.tries_picture(tried, polynomial_values(quadratic, tried, CODE.m), CODE.m)],
        [f"Just two give zero. Decoded: **{name_messages(found.messages)}**."],
        key=f"{key}-decoded",
        note="Large fields have faster ways than trying.",
    )
    return screen("Solve", *in_turn([(halves, "Try every x"), (zeros, "")]))


def _decoding(messages: Sequence[int], key: str) -> list[Screen]:
    found = CODE.decode_stages(CODE.mix(messages))
    return [_added(found, key), _unflipped(found, key), _solved(found, key)]


def trips() -> list[Trip]:
    screens = [each for key, pair in HIDDEN_PAIRS.items() for each in _decoding(pair, key)]
    return [Trip(steps, "machine-decoded") for steps in ([by_hand()], screens)]


def _funnel(messages: Sequence[int]) -> Screen:
    found = funnel(CODE, messages)
    keys = "funnel", "funnel-dyck", "funnel-code"
    labels = "Keep the Dyck paths", "Keep the codewords", ""
    frames = [
        Frame([picture], [words], key=key)
        for picture, words, key in zip(found.pictures, funnel_words(found), keys, strict=True)
    ]
    return screen("Why that is the only answer", *in_turn(zip(frames, labels, strict=True)))


def _summary() -> Screen:
    words = [
        "Dyck paths split the dots. The sum survives tail swaps. Cubes name the pair.",
        "**You can stop here.** Part 2 asks whether any code does better.",
    ]
    exercises = Choice("Test yourself with the exercises", visit("exercises"))
    frame = Frame([plan.plan_picture(PLAN_PAIR)], words, key="summary")
    return screen("The end of part 1: you know the code", replace(frame, choices=[exercises]))


def chapter(messages: Sequence[int]) -> list[Screen]:
    *unmixed, solved = _decoding(messages, "machine")
    solved = offering(
        solved,
        Choice("Decode a small one by hand", go("by-hand")),
        Choice("Decode hidden pairs", go(next(iter(HIDDEN_PAIRS)))),
    )
    return concluded(
        [_written(messages), *unmixed, solved, _funnel(messages), _summary()],
        "Any two codewords can be decoded from their readout (Theorem 8).",
        visit("codec", messages=", ".join(map(str, messages))),
    )
