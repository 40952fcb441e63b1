"""The lesson's terms. After the screen that teaches one, it shows its meaning when pointed at."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from mcc.player.markup import term
from mcc.player.scene import Frame


class Term(NamedTuple):
    pattern: str
    chapter: int
    #: The first frame of the screen that teaches it.
    screen: str
    meaning: str


TERMS = (
    Term("compositions?", 1, "mass", "How many zeros and ones a piece has, in no order"),
    Term("heights?", 1, "path", "Ones minus zeros"),
    Term("readouts?", 2, "mix", "All the dots of a mixture, with no sign of their chains"),
    Term("tail swaps?|swap tails", 2, "join", "Where two paths meet, they trade what follows"),
    Term("codewords?", 3, "code", "One of the strings that a code allows"),
    Term("Dyck paths?", 4, "flip", "A path that stays above zero until it ends there"),
    Term("B₂ sets?", 6, "edit", "Strings of which every pair has its own sum"),
    Term("messages?", 6, "line", "The number that one chain stores"),
    Term("field", 6, "modulus", "Numbers with XOR for +, and a × that can be undone"),
    Term("B₂ strings?", 6, "cubes", "A message's bits, followed by those of its cube"),
    Term("flags?", 7, "keep", "A bit that says whether its block was flipped"),
    Term("rates?", 7, "rate", "Message bits per bead"),
    Term("pile", 9, "piles", "Codewords with equally many ones"),
    Term("cycle", 9, "cycle", "Four codewords, made of two heads and two tails"),
    Term("collisions?|collide", 9, "draw", "Two different pairs that leave the same dots"),
    Term("on course", 9, "course", "So far, both pairs have left the same dots"),
)

#: Text that already has a look of its own, which is left as it is.
_MARKED_UP = r"\*\*.*?\*\*|\*.*?\*|`.*?`|\[.*?\]\(.*?\)"


def with_meanings(frame: Frame, known: Collection[Term]) -> Frame:
    """Give the first mention of each known term among a frame's words its meaning."""
    if not known:
        return frame
    waiting = {f"term{number}": each for number, each in enumerate(known)}
    mentions = (rf"(?P<{name}>(?<!\w)(?:{each.pattern})(?!\w))" for name, each in waiting.items())
    pattern = re.compile("|".join([_MARKED_UP, *mentions]))

    def explain(found: re.Match[str]) -> str:
        each = waiting.pop(found.lastgroup or "", None)
        return term(found[0], each.meaning) if each else found[0]

    return replace(frame, words=[pattern.sub(explain, paragraph) for paragraph in frame.words])
