"""Chapter 7: from B₂ strings to Dyck paths at little cost, in a way that a sum survives."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from mcc.codec.code import Code
from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Wrapped
from mcc.figures import balancing, paths, plan, style
from mcc.lesson.screens import Screen, asked, concluded, screen
from mcc.model.paths import heights
from mcc.model.strings import random_string
from mcc.scenes.balancing import (
    BLOCKS,
    CLOSING,
    FLAGS,
    LEAD,
    block_lengths,
    codeword_picture,
    keep_or_flip,
    situation,
)
from mcc.scenes.scene import Frame, visit

CODE = Code(h=2, m=8)
_LONG, _TOO_SHORT_BLOCK = 256, 4


def _telling_pair(messages: Sequence[int]) -> list[Wrapped]:
    """Return the messages' stages, the one with more flips first. If their flags are alike they
    show nothing, and the nearest message with other flags stands in for the second."""
    first, second = map(CODE.encode_stages, messages)
    stand_ins = (CODE.encode_stages((messages[1] + step) % 2**CODE.m) for step in range(2**CODE.m))
    second = next(each for each in stand_ins if each.flags != first.flags)
    return sorted([first, second], key=lambda each: -each.flags.count("1"))


def _lead(wrapped: Wrapped) -> Screen:
    n, string = CODE.n, wrapped.source
    raw = paths.plane(n, heights(string), f"The path of {string}.", rows=1).plus(
        paths.path("path0", string, style.BLUE, stroke=5),
        paths.beads("string", string, 0, style.BLUE),
    )
    lead = n + 1
    length = 2 * (lead + n)  # the all-ones string has this far to come down
    worst = "1" * lead + "0" * n + "1" * n + "0" * lead
    parts = ["lead"] * lead + ["payload"] * n + ["tail"] * (length - lead - n)
    hint = f"Think of the string of {n} zeros."
    picture = balancing.parts_picture(worst, parts)
    picture.canvas["key"] = [
        entry | {"name": "string"} if entry["name"] == "blocks" else entry
        for entry in picture.canvas["key"]
    ]
    frames = asked(
        Frame(
            [raw],
            [
                "The plan needs a B₂ set to solve, and Dyck paths to split. This is the B₂ string "
                f"of a message of {CODE.m} bits. To lift it above zero, we could put a {LEAD} of "
                "ones in front."
            ],
            key="lead",
            ask=f"How long a lead would lift every string of {n} bits?",
        ),
        Frame(
            [picture],
            [
                f"The string of all zeros sinks {n} steps. And with a {CLOSING} to bring any path "
                f"back to zero, {n} bits become {length}.",
                "Four times as long is too wasteful. Better to stop the path from wandering.",
            ],
        ),
        str(lead),
        "Longer than the string itself.",
        {str(guess): hint for guess in (n // 4 + 1, n // 2 + 1, lead)},
    )
    return screen("B₂ strings are not Dyck paths yet", *frames)


def _keep_or_flip(wrapped: Wrapped) -> Screen:
    scheme = CODE.wrapping
    pictures = balancing.BalancingPictures(wrapped, scheme)
    keys = ["keep", *(f"keep-{done}" for done in range(2, scheme.t + 1))]
    rule = (
        f"Cut the string into blocks of {scheme.block_bits}, and keep the first. If a later one "
        f"would lead away from zero, *flip* all its bits. A {FLAGS.replace('flags', 'flag')} "
        "records that."
    )
    ties = "The rule: flip if both numbers have the same sign. Zero counts as positive."
    frames = [
        Frame(
            [pictures.after(done)],
            [rule] * (done == 1) + [situation(step)],
            key=key,
            ask="Keep it, or flip it?",
            choices=keep_or_flip(step, scheme, then),
            next=then,
            note=ties,
        )
        for done, (step, key, then) in enumerate(
            zip(wrapped.steps[1:], keys, keys[1:], strict=False), 1
        )
    ]
    words = (
        "The string is *balanced*. Whatever it was, the path now stays in the green band, within "
        f"{scheme.path_band[1]} of zero: one and a half blocks (Lemma 5)."
    )
    return screen(
        "Flip the blocks that lead away from zero",
        *frames,
        Frame([pictures.after(scheme.t)], [words], key=keys[-1]),
    )


def _codeword(wrapped: Wrapped) -> Screen:
    words = [
        f"Write a {LEAD} of {CODE.wrapping.lead} ones, the {FLAGS}, and the balanced {BLOCKS}. The "
        f"{CLOSING}, some ones and then zeros, lands the path on zero at length {CODE.N}.",
        "That is a Dyck path, and it is the message's codeword (Claim 7).",
    ]
    return screen(
        "Now a shorter lead is enough",
        Frame([codeword_picture(wrapped, CODE.wrapping)], words, key="codeword"),
    )


def _block_length() -> Screen:
    options = list(block_lengths(_LONG, "length", _TOO_SHORT_BLOCK))
    best, best_frame = min(options, key=lambda option: option[0].N)
    before = (
        f"Take a longer string, of n = {_LONG} bits. Short blocks need many flags. Long blocks let "
        "the path swing wide, which needs a long lead and closing."
    )
    after = (
        f"Blocks of {best.block_bits} = √{_LONG} bits are cheapest, at {best.N - _LONG} extra "
        "bits. Near √n, the two costs are about equal."
    )
    frames = (
        replace(frame, words=[after])
        if scheme is best
        else replace(
            frame, words=[before], ask="Drag to the cheapest block length.", next=best_frame.key
        )
        for scheme, frame in options
    )
    return screen("How long should a block be?", *frames)


def _formula() -> Screen:
    scheme = PaperScheme(_LONG)
    count = scheme.parts.count
    table = [
        ("Part", "Bits", f"n = {_LONG}"),
        (LEAD, "5√n/2 + 1", count("lead")),
        (FLAGS, "√n", count("flags")),
        (BLOCKS, "n", count("payload")),
        (CLOSING, "5√n + 1", count("tail")),
        ("**codeword**", "**n + 17√n/2 + 2**", f"**{scheme.N}**"),
    ]
    words = (
        "The lead must outlast the flags, √n, and the deepest dip, 3√n/2. The closing must undo "
        "the highest climb."
    )
    picture = codeword_picture(scheme.wrap(random_string(_LONG, Random(1))), scheme)
    return screen(
        "The extra bits grow only like √n", Frame([picture], [words], key="formula", table=table)
    )


def _undo(pair: Sequence[Wrapped]) -> Screen:
    hint = "Flipping one of two bits flips their XOR. What does flipping both do?"
    right = "Those where just one string flips"
    frames = asked(
        Frame(
            [plan.flags_on_a_sum(pair, False)],
            [
                "One worry is left. The decoder sees only a sum, and flips will spoil it. Here "
                "are two B₂ strings and their XOR."
            ],
            key="undo",
            ask="Balance both. Which blocks of the XOR change?",
        ),
        Frame(
            [plan.flags_on_a_sum(pair, True)],
            [
                "And just there, the flags XOR to 1. So the sum carries its own flags, and we can "
                "flip it back. This is why we keep only odd or even."
            ],
        ),
        right,
        "Two flips cancel.",
        {"None": hint, right: "", "Those where either flips": hint},
    )
    return screen("Flips can be undone on a sum", *frames)


def chapter(messages: Sequence[int]) -> list[Screen]:
    pair = _telling_pair(messages)
    screens = [
        _lead(pair[0]),
        _keep_or_flip(pair[0]),
        _codeword(pair[0]),
        _block_length(),
        _formula(),
        _undo(pair),
    ]
    remember = "Balancing makes Dyck paths cheaply, and keeps the sum usable (Claim 7, Theorem 8)."
    return concluded(screens, remember, visit("balancing", strings=pair[0].source))
