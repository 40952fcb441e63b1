"""An exercise on B_h sets, for h = 2: find the sum that spoils one."""

from random import Random

from mcc.codebooks.pair_sums import pair_sums, shared_sums
from mcc.exercises.answers import answered_sum
from mcc.exercises.base import Exercise, draw_string

_STRINGS, _BITS = 5, 5


class FindSharedSum(Exercise):
    slug = "sums"
    title = "Spoil a B₂ set"
    hint = (
        "Add the new string to each of the others, digit by digit with no carries, so that "
        "1 + 1 = 2. Look for each result among the sums of the B₂ set."
    )
    answer_form = f"A sum: {_BITS} digits, each 0, 1 or 2"

    def _draw(self, rng: Random) -> None:
        #: The last is the new one.
        self.strings = [draw_string(_BITS, rng) for _ in range(_STRINGS)]
        self.sums = pair_sums(self.strings)

    def _is_degenerate(self) -> bool:
        """A string is constant or repeated, or the new one does not bring the only shared sum."""
        return (
            len(set(self.strings) - {"0" * _BITS, "1" * _BITS}) < _STRINGS
            or len(shared_sums(self.sums)) != 1
            or bool(shared_sums(pair_sums(self.strings[:-1])))
        )

    def _pose(self) -> None:
        *others, new = self.strings
        (self.answer,) = shared_sums(self.sums)
        self.question = (
            "In a B₂ set every pair has its own sum. The new string spoils this one. "
            "Which sum do two pairs now share?"
        )
        self.given = [("B₂ set", ", ".join(others)), ("New string", new)]
        added = (total for pair, total in self.sums.items() if len(others) in pair)
        self.solution = [
            f"Adding {new} to each of the others gives {', '.join(added)}.",
            f"One of these was a sum already: {' = '.join(self._making(self.answer))}.",
            "That sum no longer names its two strings.",
        ]

    def _making(self, total: str) -> list[str]:
        pairs = (pair for pair, each in self.sums.items() if each == total)
        return [f"{self.strings[i]} + {self.strings[j]}" for i, j in pairs]

    def _mistake(self, answer: str) -> str | None:
        total = answered_sum(answer)
        if len(total) != _BITS:
            return f"A sum has {_BITS} digits, as the strings do; you gave {len(total)}."
        match self._making(total):
            case []:
                return f"No pair adds up to {total}. Add with no carries, so that 1 + 1 = 2."
            case [only]:
                return f"Only one pair has the sum {total}: {only}."
        return None
