"""Exercises on readouts: write one, read one, and find its twin."""

from collections import Counter
from collections.abc import Iterable, Iterator
from random import Random

from mcc.confusability.explanation import first_difference
from mcc.confusability.listing import reconstruct
from mcc.confusability.moves import TailSwap, meeting_points
from mcc.errors import plural
from mcc.exercises.answers import answered_multisets, answered_strings
from mcc.exercises.base import Exercise, draw_string
from mcc.formats.notation import format_composition, format_multiset
from mcc.formats.readouts import write_readout
from mcc.model.compositions import Composition, Readout, prefix_compositions, readout
from mcc.model.strings import Mixture

_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def describe_difference(given: Readout, wanted: Readout, subject: str) -> str | None:
    """Say at which length a readout first goes wrong."""
    difference = first_difference(given, wanted)
    if difference is None:
        return None
    faults = [f"{some} too many" for some in _counted(difference.only_first)]
    faults += [f"{some} missing" for some in _counted(difference.only_second)]
    return f"At length {difference.length}, {subject} has {' and '.join(faults)}."


def _counted(fragments: Iterable[Composition]) -> Iterator[str]:
    """Counts are words, as a digit beside a composition would read as part of it."""
    for fragment, count in Counter(fragments).items():
        amount = _NUMBERS[count - 1] if count <= len(_NUMBERS) else f"{count:,} copies of"
        yield f"{amount} {format_composition(fragment)}"


def describe_mismatch(strings: Mixture, wanted: Readout) -> str | None:
    """Say why some strings do not have the wanted readout."""
    count, length = wanted.string_count(), wanted.length
    if (len(strings), len(strings[0])) != (count, length):
        return (
            f"The answer is {plural(count, 'string')} of {length} bits; "
            f"you gave {len(strings)} of {len(strings[0])}."
        )
    return describe_difference(readout(strings, wanted.kind), wanted, "your answer's readout")


class WriteMultiset(Exercise):
    slug = "multiset"
    title = "Write a multiset"
    hint = "Cut after each bit and count zeros and ones on both sides. The whole string is both."
    answer_form = "Compositions in any order, such as 0, 01, 0^21"

    def _draw(self, rng: Random) -> None:
        self._string = string = draw_string(5, rng)
        self._wanted = readout([string])
        self.question = "Write the compositions of all prefixes and suffixes of this string."
        self.given = [("String", string)]
        self.answer = write_readout(self._wanted, "text")
        self.solution = [
            f"The prefixes, shortest first, give {format_multiset(prefix_compositions(string))}.",
            f"The suffixes give {format_multiset(prefix_compositions(string[::-1]))}.",
            "The multiset holds both lists, with repeats kept.",
        ]

    def _mistake(self, answer: str) -> str | None:
        given = answered_multisets(answer, self._string)
        for side, string in (("prefixes", self._string), ("suffixes", self._string[::-1])):
            if side in given and (
                mistake := describe_difference(
                    Readout(given[side]), readout([string], "prefix"), f"your list of {side}"
                )
            ):
                return mistake
        whole = Readout(sum(given.values(), Counter()))
        return describe_difference(whole, self._wanted, "your multiset")


class RebuildString(Exercise):
    slug = "rebuild"
    title = "Rebuild a string"
    hint = "Work from both ends. Each length has one prefix and one suffix, and each adds one bit."
    answer_form = "One string, such as 0110100"

    def _draw(self, rng: Random) -> None:
        string = draw_string(7, rng)
        self._wanted = readout([string])
        self.question = "Find a string with these prefixes and suffixes."
        self.given = [("Full readout", write_readout(self._wanted, "text"))]
        self.answer = string
        prefixes, suffixes = prefix_compositions(string), prefix_compositions(string[::-1])
        self.solution = [
            f"Length {size}: take {format_composition(prefixes[size - 1])} as the prefix "
            f"{string[:size]}, and {format_composition(suffixes[size - 1])} as the suffix "
            f"{string[-size:]}."
            for size in (1, 2, 3)
        ]
        self.solution += [
            f"The whole string is {format_composition(prefixes[-1])}, "
            f"so the middle bit is {string[3]}.",
            f"All right answers: {', '.join(sorted(s for (s,) in reconstruct(self._wanted)))}.",
        ]

    def _mistake(self, answer: str) -> str | None:
        return describe_mismatch(answered_strings(answer), self._wanted)


class FindPartner(Exercise):
    slug = "partner"
    title = "Find a partner"
    hint = "Look for a length at which the two prefixes differ but have equally many ones."
    answer_form = "Two strings, such as 0101101, 0110001"

    def _draw(self, rng: Random) -> None:
        swaps: list[TailSwap] = []
        while not swaps:
            self._pair = (draw_string(7, rng), draw_string(7, rng))
            swaps = meeting_points(self._pair)
        at, (one, other) = swaps[0].at, self._pair
        self.question = "Find a different pair with the same prefix readout."
        self.given = [("Pair", ", ".join(self._pair))]
        self.answer = ", ".join(swaps[0].apply(self._pair))
        self.solution = [
            f"The prefixes {one[:at]} and {other[:at]} have the same composition, "
            f"so the paths meet after bit {at}.",
            f"Swap the tails {one[at:]} and {other[at:]}. The same points are visited.",
        ]

    def _mistake(self, answer: str) -> str | None:
        strings = answered_strings(answer)
        if sorted(strings) == sorted(self._pair):
            return "That is the given pair. A partner has other strings."
        return describe_mismatch(strings, readout(self._pair, "prefix"))
