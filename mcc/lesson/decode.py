"""Chapter 8: from a real readout to its messages, why they are the only answer, and its rate."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from mcc.codec.paper import PaperScheme
from mcc.figures import decoding as pictures
from mcc.figures import plan
from mcc.lesson.balance import CODE
from mcc.lesson.by_hand import by_hand
from mcc.lesson.screens import Screen, asked, concluded, in_turn, screen
from mcc.lesson.suffixes import PLAN_PAIR
from mcc.player.scene import Choice, Frame, go, visit
from mcc.scenes.balancing import BLOCKS, CLOSING, FLAGS, LEAD
from mcc.scenes.codec.decoding import (
    flag_choices,
    funnel,
    funnel_words,
    name_messages,
    polynomial,
    side_choices,
)
from mcc.scenes.dyck import PREFIXES, SUFFIXES

#: Further pairs, for a reader who cannot type their own.
OTHER_PAIRS = ((42, 170), (19, 231))
_MESSAGE_BITS = (8, 128, 2048, 32768)


def _ingredients() -> Screen:
    table = [
        ("Ingredient", "Without it"),
        ("**Dyck paths**", "suffixes pass for prefixes"),
        ("**A B₂ set**", "pairs share a sum, and can swap tails unseen"),
        ("**Balancing**", "a B₂ string needs a huge lead to be a Dyck path"),
    ]
    words = "To write: append the cube, balance, add lead and closing. To read: split, add, solve."
    return screen(
        "The code has three ingredients",
        Frame([plan.plan_picture(PLAN_PAIR)], [words], key="ingredients", table=table),
    )


@lru_cache(maxsize=8)
def _run(messages: tuple[int, ...], key: str) -> list[Screen]:
    found = CODE.decode_stages(CODE.mix(messages))
    opening = (
        f"Two hidden messages, numbers from 0 to {2**CODE.m - 1}, became codewords of {CODE.N} "
        f"beads and were mixed. Here are their {found.readout.size} pieces."
    )
    split = Frame(
        [pictures.unsplit_picture(found.readout)],
        [opening],
        key=key,
        ask="Which dots do you keep?",
        choices=side_choices(f"{key}-split"),
        next=f"{key}-split",
    )
    peeled = Frame(
        [pictures.split_picture(found.readout)],
        [f"The {PREFIXES} stay, and the {SUFFIXES} peel away."],
        key=f"{key}-split",
    )
    added = Frame(
        [pictures.sum_picture(CODE, found)],
        [
            "Counting ones, length by length, gives the sum of the two codewords. Both start "
            f"with the same {LEAD}, so the sum starts with twos."
        ],
        key=f"{key}-add",
    )
    flags = Frame(
        [pictures.blocks_picture(CODE, found, False)],
        [
            f"Drop the {LEAD} and the {CLOSING}, and keep only odd or even: a `2` becomes `0`. "
            f"Each of the {BLOCKS} now stands beside its flag."
        ],
        key=f"{key}-flags",
        ask="How many blocks must be flipped back?",
        choices=flag_choices(found.unwrapped.flags, f"{key}-unflipped"),
    )
    unflipped = Frame(
        [pictures.blocks_picture(CODE, found, True)],
        [
            f"With the {FLAGS} undone, this is the XOR of the two B₂ strings, as if they had "
            "never been balanced."
        ],
        key=f"{key}-unflipped",
    )
    sum_1, sum_3 = found.power_sums
    halves = Frame(
        [pictures.syndrome_picture(CODE, found)],
        [
            f"Its halves are S₁ = a ⊕ b = {sum_1} and S₃ = a³ ⊕ b³ = {sum_3}, in a field of "
            f"{2**CODE.m} numbers.",
            "As in chapter 6, they give ab, and so a polynomial that is zero at the messages: "
            f"**{polynomial(found.locator)}**.",
        ],
        key=f"{key}-solve",
    )
    zero = (
        " The other message is 0, which adds nothing to a sum. The readout's size shows that it "
        "is there." * (0 in found.messages)
    )
    zeros = Frame(
        [pictures.locator_picture(CODE, found)],
        [
            f"Each dot is one try. Those that give zero are the messages.{zero}",
            f"Decoded: **{name_messages(found.messages)}**.",
        ],
        note="Long messages are too many to try. There are fast ways to go straight to the zeros.",
        key=f"{key}-decoded",
    )
    return [
        screen(
            "The real code: two hidden messages", split, *in_turn([(peeled, "Add"), (added, "")])
        ),
        screen("Undo the balancing", *in_turn([(flags, ""), (unflipped, "")])),
        screen("Solve", *in_turn([(halves, "Try every x"), (zeros, "")])),
    ]


def _runs(messages: Sequence[int]) -> list[Screen]:
    """The reader's pair takes three screens. The further pairs branch off the last."""
    *first, own = _run(tuple(messages), "machine")
    last = list(own)
    keys = [f"pair-{number}" for number in range(2, len(OTHER_PAIRS) + 2)]
    for pair, key in zip(OTHER_PAIRS, keys, strict=True):
        frames = [frame for each in _run(pair, key) for frame in each]
        following = [frame.key for frame in frames[1:]] + [""]
        last += [
            replace(frame, next=frame.next or then)
            for frame, then in zip(frames, following, strict=True)
        ]
    offers = iter([*keys, "machine"])
    return [
        *first,
        [
            frame
            if frame.next
            else replace(frame, choices=[Choice("Decode another pair", go(next(offers)))])
            for frame in last
        ],
    ]


def _funnel(messages: Sequence[int]) -> Screen:
    found = funnel(CODE, messages)
    keys, labels = (
        ("funnel", "funnel-dyck", "funnel-code"),
        ("Keep the Dyck paths", "Keep the codewords", ""),
    )
    frames = [
        Frame([picture], [words], key=key)
        for picture, words, key in zip(found.pictures, funnel_words(found), keys, strict=True)
    ]
    return screen("Why that is the only answer", *in_turn(zip(frames, labels, strict=True)))


def _rate() -> Screen:
    rows = [(m, PaperScheme(CODE.h * m).N) for m in _MESSAGE_BITS]
    frames = asked(
        Frame(
            [plan.shares_picture(rows, 1)],
            [
                f"The *rate* is message bits per bead: here only {CODE.m}/{CODE.N}. But the lead, "
                "flags and closing grow only like √n."
            ],
            key="rate",
            ask="What does the rate tend to for long messages?",
        ),
        Frame(
            [plan.shares_picture(rows, len(rows))],
            [
                "Only the message and its cube are left. For mixtures of h strings there are h "
                "powers, so the rate tends to 1/h."
            ],
        ),
        "1/2",
        "Half of the beads.",
        {
            "0": "The extra bits grow more slowly than the message.",
            "1/2": "",
            "1": "The cube is always as long as the message.",
        },
    )
    return screen("What it costs", *frames)


def chapter(messages: Sequence[int]) -> list[Screen]:
    remember = (
        "Any h codewords can be decoded from their readout, at a rate that tends to 1/h (Theorem "
        "8)."
    )
    lab = visit("codec", messages=", ".join(map(str, messages)))
    return concluded(
        [_ingredients(), by_hand(), *_runs(messages), _funnel(messages), _rate()], remember, lab
    )
