"""Chapter 7: from B₂ strings to Dyck paths at little cost, in a way that a sum survives."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from mcc.codec.code import Code
from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import BlockStep, Wrapped
from mcc.figures import balancing, machine, paths, plan, style
from mcc.lesson.screens import concluded, offering
from mcc.model.paths import heights
from mcc.model.strings import random_string
from mcc.player import marks
from mcc.player.marks import Picture
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Trip, go, reply, visit
from mcc.scenes.balancing import (
    BLOCKS,
    CLOSING,
    FLAGS,
    LEAD,
    block_lengths,
    codeword_picture,
    situation,
)
from mcc.scenes.screens import Screen, asked, screen

CODE = Code(h=2, m=8)
#: Two messages that meet no tie. The first drifts far; of the other's flips it shares some.
_DRIFTING, _PARTNER = 2, 223
_MESSAGE_BITS = (8, 128, 2048, 32768)
_LONG, _TOO_SHORT_BLOCK = 256, 4


def _lead(wrapped: Wrapped) -> Screen:
    n, string = CODE.n, wrapped.source
    raw = paths.plane(n, heights(string), f"The path of {string}.", rows=1).plus(
        paths.path("path0", string, style.BLUE, stroke=5),
        paths.bond(n, 0),
        paths.beads("string", string, 0, style.BLUE),
    )
    lead = n + 1
    hint = f"Think of the string of {n} zeros."
    before = (
        f"B₂ strings must become Dyck paths. This one is a message of {CODE.m} bits, then its "
        f"cube. To lift it above zero, we could put a {LEAD} of ones in front."
    )
    after = [
        f"All zeros sinks {n} steps. All ones then climbs to {lead + n}, and needs a {CLOSING} "
        f"that long to come down. So {n} bits become {2 * (lead + n)}. Better to stop the path "
        "from wandering."
    ]
    frames = asked(
        Frame(
            [raw], [before], key="lead", ask=f"How long a lead would lift every string of {n} bits?"
        ),
        Frame([plan.extremes_picture(n, lead)], after),
        str(lead),
        "Longer than the string itself.",
        dict.fromkeys(map(str, (n // 4 + 1, n // 2 + 1, lead)), hint),
    )
    return screen("B₂ strings are not Dyck paths yet", *frames)


def _calls(step: BlockStep, then: str) -> list[Choice]:
    if step.rule.flips:
        right, why, hint = (
            "Flip",
            "Flipped, it heads back towards zero.",
            "Kept, it would go further from zero.",
        )
    else:
        right, why, hint = (
            "Keep",
            "It headed back towards zero already.",
            "Flipped, it would go further from zero.",
        )
    return [
        Choice(call, go(then, why, True) if call == right else reply(hint, False))
        for call in ("Keep", "Flip")
    ]


def _without_band(picture: Picture) -> Picture:
    """The band is explained only once the string is balanced."""
    key = [entry for entry in picture.canvas["key"] if not entry["name"].startswith("band")]
    layers = tuple(layer for layer in picture.layers if layer.get("id") != "band")
    return replace(picture, layers=layers).described(picture.canvas["alt"], key=key)


def _keep_or_flip(wrapped: Wrapped) -> Screen:
    scheme = CODE.wrapping
    pictures = balancing.BalancingPictures(wrapped, scheme)
    keys = ["keep", *(f"keep-{done}" for done in range(2, scheme.t + 1))]
    rule = (
        f"Cut the string into blocks of {scheme.block_bits}, and keep the first. If a later one "
        f"would go further from zero, *flip* all its bits. A {inked('flag', style.PINK)} records "
        "that."
    )
    frames = [
        Frame(
            [_without_band(pictures.after(done))],
            [rule, situation(step)] if done == 1 else [situation(step)],
            key=key,
            ask="Keep it, or flip it?",
            note="In a tie, zero counts as upwards." if done == 2 else "",
            choices=_calls(step, then),
            next=then,
        )
        for done, (step, key, then) in enumerate(
            zip(wrapped.steps[1:], keys, keys[1:], strict=False), 1
        )
    ]
    block_ends = (
        marks.line(f"end{level}", (0, CODE.n), [level] * 2, style.GREEN, dash="dash", stroke=2)
        for level in scheme.block_end_band
    )
    words = [
        f"The string is now *balanced*. Each block ends within {scheme.block_end_band[1]} of "
        "zero, and can stray only half a block further on the way. So no path leaves the green "
        f"band, {scheme.path_band[1]} either way."
    ]
    return screen(
        "Flip the blocks that stray from zero",
        *frames,
        Frame(
            [pictures.after(scheme.t).plus(*block_ends)],
            words,
            key=keys[-1],
        ),
    )


def _codeword(wrapped: Wrapped) -> Screen:
    scheme = CODE.wrapping
    words = [
        f"At worst, the {FLAGS} sink a path by {scheme.t}, and the {BLOCKS} by "
        f"{scheme.path_band[1]} more. So a {LEAD} of {scheme.lead} is enough. The {CLOSING} must "
        f"undo the highest climb, {scheme.parts.count('tail')}. Lower paths pad it with ones.",
        f"This Dyck path of {CODE.N} beads is the codeword.",
    ]
    return screen(
        "Now a shorter lead is enough",
        Frame([machine.worst_case_picture(wrapped.codeword, scheme)], words, key="codeword"),
    )


def _rate() -> Screen:
    rows = [(m, PaperScheme(CODE.h * m).N) for m in _MESSAGE_BITS]
    frames = asked(
        Frame(
            [plan.shares_picture(rows, 1)],
            [
                f"The *rate* is message bits per bead: here only {CODE.m}/{CODE.N}. But a longer "
                "B₂ string, of n bits, can have √n blocks of √n bits. Then flags, lead and closing "
                "grow only like √n."
            ],
            key="rate",
            ask="What does the rate tend to for long messages?",
        ),
        Frame([plan.shares_picture(rows, len(rows))], ["Only the message and its cube are left."]),
        "1/2",
        "Half of the beads.",
        {
            "0": "The extra bits grow more slowly than the message.",
            "1/2": "",
            "1": "The cube is always as long as the message.",
        },
    )
    return offering(
        screen("The rate tends to 1/2", *frames, asking="What does it cost?"),
        Choice("The length formula", go("length")),
    )


def _block_length() -> Screen:
    options = list(block_lengths(_LONG, "length", _TOO_SHORT_BLOCK))
    best, best_frame = min(options, key=lambda option: option[0].N)
    before = (
        f"Take a longer B₂ string, of n = {_LONG} bits. Short blocks need many flags, and each "
        "flag also lengthens the lead and the closing. Long blocks let the path swing wide, "
        "which needs a long lead and closing."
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
        (LEAD, "2.5√n + 1", count("lead")),
        (FLAGS, "√n", count("flags")),
        (BLOCKS, "n", count("payload")),
        (CLOSING, "5√n + 1", count("tail")),
        ("**codeword**", "**n + 8.5√n + 2**", f"**{scheme.N}**"),
    ]
    words = (
        "The lead must outlast the flags, √n, and the deepest dip, 1.5√n. The closing must undo "
        "the highest climb that any string could make."
    )
    picture = codeword_picture(scheme.wrap(random_string(_LONG, Random(1))), scheme)
    return screen(
        "The extra bits grow only like √n",
        Frame(
            [picture],
            [words],
            key="formula",
            note="The paper writes this length as N = n + 17√n/2 + 2.",
            table=table,
        ),
    )


def _undo(pair: Sequence[Wrapped]) -> Screen:
    hint = "Flipping one of two bits flips their XOR. What does flipping both do?"
    right = "Those where just one string flips"
    frames = asked(
        Frame(
            [plan.flags_on_a_sum(pair, False)],
            ["One worry is left: flips will spoil the mixture's XOR. Here are two B₂ strings."],
            key="undo",
            ask="Balance both. Which blocks of their XOR change?",
        ),
        Frame(
            [plan.flags_on_a_sum(pair, True)],
            [
                "Where just one flips, the flags XOR to 1. So the XOR carries its own flags, and "
                "we can flip it back.",
            ],
        ),
        right,
        "Two flips of one block cancel.",
        {"None": hint, right: "", "Those where either flips": hint},
    )
    return screen("Flips can be undone after mixing", *frames)


def chapter() -> list[Screen]:
    pair = [CODE.encode_stages(x) for x in (_DRIFTING, _PARTNER)]
    screens = [
        _lead(pair[0]),
        _keep_or_flip(pair[0]),
        _codeword(pair[0]),
        _rate(),
        _undo(pair),
    ]
    remember = "Balancing makes Dyck paths cheaply, and keeps the XOR usable (Claim 7)."
    return concluded(screens, remember, visit("balancing", strings=pair[0].source))


def length_trip() -> Trip:
    return Trip([_block_length(), _formula()], "rate-answer")
