"""An exercise on the false step of the upper bound: joined codewords can be confused."""

from random import Random

from mcc.bounds.splitting import concatenations
from mcc.codebooks.checking import find_collision
from mcc.confusability.explanation import first_difference
from mcc.exercises.answers import answered_joins
from mcc.exercises.base import Exercise, draw_below
from mcc.model.compositions import readout
from mcc.model.strings import all_strings

_CODEWORDS, _BITS = 4, 4


def dotted(string: str) -> str:
    return f"{string[:_BITS]}·{string[_BITS:]}"


class BreakJoining(Exercise):
    slug = "collision"
    title = "Break step E"
    hint = (
        "These codewords have equally many ones, so all joined paths meet in the middle. Take two "
        "strings with different heads and different tails, and swap the tails."
    )
    answer_form = "Four joined strings: one pair, then the other"

    def _draw(self, rng: Random) -> None:
        pile = [string for string in all_strings(_BITS) if string.count("1") == _BITS // 2]
        self.code = sorted(pile.pop(draw_below(len(pile), rng)) for _ in range(_CODEWORDS))

    def _is_degenerate(self) -> bool:
        """The short strings are no code themselves, so the paper claims nothing about them."""
        return find_collision(self.code, 2, "prefix") is not None

    def _pose(self) -> None:
        a, b, c, d = self.code
        self.joined, self.colliding = concatenations(self.code), (a + c, b + d, a + d, b + c)
        self.question = (
            "Join every two different codewords. The paper calls the results a code. "
            "Find two pairs of them with the same prefix readout."
        )
        self.given = [("Code", ", ".join(self.code))]
        names = list(map(dotted, self.colliding))
        self.answer = ", ".join(names)
        self.solution = [
            f"The heads {a} and {b} have equally many ones, so the paths of {names[0]} and "
            f"{names[1]} meet in the middle.",
            f"Swapping tails there moves no dot, and gives {names[2]} and {names[3]}.",
            "Those are joined codewords too, so the joined strings are no code.",
        ]

    def _mistake(self, answer: str) -> str | None:
        strings = answered_joins(answer)
        if stranger := next((s for s in strings if s not in self.joined), None):
            return f"{stranger[:40]} is not one codeword followed by another."
        if len(strings) != 4:
            return f"Two pairs take four strings; you gave {len(strings)}."
        if len(set(strings)) < 4:
            return "The four strings must all differ."
        pairs = strings[:2], strings[2:]
        if difference := first_difference(*(readout(pair, "prefix") for pair in pairs)):
            return f"At length {difference.length}, your two pairs leave different prefix dots."
        return None
