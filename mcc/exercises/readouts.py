"""Exercises on readouts: write one, read one, and find its twin."""

from collections import Counter
from random import Random

from mcc.confusability.listing import reconstruct
from mcc.confusability.moves import meeting_points
from mcc.exercises.answers import answered_multisets, answered_strings
from mcc.exercises.base import Exercise, draw_string
from mcc.exercises.wording import describe_difference, describe_mismatch, written, written_readout
from mcc.model.compositions import Readout, prefix_compositions, readout


class WriteMultiset(Exercise):
    slug = "multiset"
    title = "Write a multiset"
    hint = "Cut after each bit and count zeros and ones on both sides. The whole string is both."
    answer_form = "Compositions in any order, such as 0^1, 0^2 1^1"

    def _draw(self, rng: Random) -> None:
        self.string = draw_string(5, rng)

    def _is_degenerate(self) -> bool:
        """A palindrome's suffixes only repeat its prefixes. Constant strings are palindromes."""
        return self.string == self.string[::-1]

    def _pose(self) -> None:
        self.wanted = readout([self.string])
        self.question = "Write the compositions of all prefixes and suffixes of this string."
        self.given = [("String", self.string)]
        self.answer = written_readout(self.wanted)
        self.solution = [
            f"The prefixes, shortest first, give {written(*prefix_compositions(self.string))}.",
            f"The suffixes give {written(*prefix_compositions(self.string[::-1]))}.",
            "The multiset holds both lists, with repeats kept.",
        ]

    def _mistake(self, answer: str) -> str | None:
        given = answered_multisets(answer, self.string)
        for side, string in (("prefixes", self.string), ("suffixes", self.string[::-1])):
            if side in given and (
                mistake := describe_difference(
                    Readout(given[side]), readout([string], "prefix"), f"your list of {side}"
                )
            ):
                return mistake
        whole = Readout(sum(given.values(), Counter()))
        return describe_difference(whole, self.wanted, "your multiset")


class RebuildString(Exercise):
    slug = "rebuild"
    title = "Rebuild a string"
    hint = "Work from both ends. Each length has one prefix and one suffix, and each adds one bit."
    answer_form = "One string of 7 bits"

    def _draw(self, rng: Random) -> None:
        self.string = draw_string(7, rng)

    def _is_degenerate(self) -> bool:
        """A palindrome has one dot at each length, so no prefix has to be told from a suffix."""
        return self.string == self.string[::-1]

    def _pose(self) -> None:
        self.answer = string = self.string
        self.wanted = readout([string])
        self.question = "Find a string with these prefixes and suffixes."
        self.given = [("Full readout", written_readout(self.wanted))]
        prefixes, suffixes = prefix_compositions(string), prefix_compositions(string[::-1])
        self.solution = [
            f"Length {size}: take {written(prefixes[size - 1])} as the prefix {string[:size]}, "
            f"and {written(suffixes[size - 1])} as the suffix {string[-size:]}."
            for size in (1, 2, 3)
        ]
        self.solution += [
            f"The whole string is {written(prefixes[-1])}, so the middle bit is {string[3]}.",
            f"All right answers: {', '.join(sorted(s for (s,) in reconstruct(self.wanted)))}.",
        ]

    def _mistake(self, answer: str) -> str | None:
        return describe_mismatch(answered_strings(answer), self.wanted)


class FindPartner(Exercise):
    slug = "partner"
    title = "Find a partner"
    hint = "Look for a length at which the two prefixes differ but have equally many ones."
    answer_form = "Two strings of 7 bits, with a comma between"

    def _draw(self, rng: Random) -> None:
        self.pair = (draw_string(7, rng), draw_string(7, rng))

    def _is_degenerate(self) -> bool:
        """No swap of tails changes the pair, as when its strings are equal or one is constant."""
        return not meeting_points(self.pair)

    def _pose(self) -> None:
        self.swap, self.wanted = meeting_points(self.pair)[0], readout(self.pair, "prefix")
        at, (one, other) = self.swap.at, self.pair
        self.question = "Find a different pair with the same prefix readout."
        self.given = [("Pair", ", ".join(self.pair))]
        self.answer = ", ".join(self.swap.apply(self.pair))
        self.solution = [
            f"The heads {one[:at]} and {other[:at]} have the same composition, "
            f"so the paths meet after bit {at}.",
            f"Swap the tails {one[at:]} and {other[at:]}. The paths still visit the same dots.",
        ]

    def _mistake(self, answer: str) -> str | None:
        strings = answered_strings(answer)
        if sorted(strings) == sorted(self.pair):
            return "That is the given pair. A partner has other strings."
        return describe_mismatch(strings, self.wanted)
