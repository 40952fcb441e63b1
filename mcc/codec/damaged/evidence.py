"""How much of a readout must speak for an answer. docs/beyond.md has the measurements."""

from collections import Counter
from fractions import Fraction
from itertools import chain
from math import ceil
from typing import NamedTuple

from mcc.codec.encoder import Encoder
from mcc.errors import UndeterminedError, plural
from mcc.model.compositions import Readout, prefix_compositions

#: The share of each message's fragments that must be seen and that no other message explains.
OWN_SHARE = Fraction(1, 5)
#: The share of all their fragments that fewer than h messages must show.
FEWER_STRINGS_SHARE = Fraction(11, 20)
#: How many fragments of each of those messages one discarded fragment cancels.
DISCARD_PENALTY = 2
#: Below this share of all their fragments, no other messages may come within one of fitting.
THIN_SHARE = Fraction(5, 8)
#: With longer messages, sets that near each other are too rare to be worth the search.
MOST_CROWDED_BITS = 12

_LOST_END_RATIO = 10
#: How to read a string so that the fragments of each end are its prefixes.
_DIRECTIONS = {"prefixes": 1, "suffixes": -1}


class Support(NamedTuple):
    """What a readout has to show for a set of messages."""

    shares: tuple[float, ...]
    #: Whether so much is lost that one stray fragment may have picked these from a near set.
    is_thin: bool


class Evidence:
    """The fragments that shares are counted in: those shorter than N, from the ends that show.

    An end that shows under a tenth as much as the other was not measured, as in a prefix readout.
    """

    def __init__(self, code: Encoder, observed: Readout) -> None:
        self._code, self._counts = code, observed.counts
        by_end = {"prefixes": sum(n for (zeros, ones), n in self._counts.items() if ones > zeros)}
        if observed.kind == "full":
            by_end["suffixes"] = sum(n for (zeros, ones), n in self._counts.items() if ones < zeros)
        most = max(by_end.values())
        self._ends = [end for end, seen in by_end.items() if _LOST_END_RATIO * seen >= most]
        self._seen = sum(by_end[end] for end in self._ends)
        self._per_string = len(self._ends) * (code.N - 1)
        #: The fewest fragments of its own on which a message may rest.
        self.least_own = ceil(OWN_SHARE * self._per_string)

    def check_amount(self, k: int) -> None:
        """Refuse, before any search, a readout with too few fragments to name k messages."""
        self._check_total(k, self._seen, "this one has")

    def weigh(self, messages: tuple[int, ...]) -> Support:
        """Return the support for messages that fit, or refuse and say what is lacking."""
        k, seen = len(messages), self._counts
        words = [
            [f for end in self._ends for f in prefix_compositions(word[:: _DIRECTIONS[end]][:-1])]
            for word in map(self._code.encode, messages)
        ]
        expected = Counter(chain.from_iterable(words))
        # With a copy of a fragment missing, the other messages could have given the rest.
        own = [sum(seen.get(f, 0) >= expected[f] for f in word) for word in words]
        if min(own) < self.least_own:
            raise UndeterminedError(
                f"The messages are undetermined: one would rest on {plural(min(own), 'fragment')} "
                f"of its own, which may be stray. A message needs {self.least_own} of its "
                f"{self._per_string}."
            )
        explained = sum(min(seen.get(f, 0), copies) for f, copies in expected.items())
        if not self._code.is_full(k):
            # What was discarded may be another string's, so it counts against the answer.
            penalty = DISCARD_PENALTY * k
            net = explained - penalty * (self._seen - explained)
            self._check_total(k, net, f"with {penalty} taken off for each one discarded it has")
        return Support(
            tuple(count / self._per_string for count in own),
            self._code.m <= MOST_CROWDED_BITS and explained < THIN_SHARE * expected.total(),
        )

    def _check_total(self, k: int, amount: int, having: str) -> None:
        if self._code.is_full(k):
            share, doubt = OWN_SHARE, "So few could be strays."
        else:
            share, doubt = FEWER_STRINGS_SHARE, "What is left could be the remains of more strings."
        total = k * self._per_string
        if amount < share * total:
            raise UndeterminedError(
                f"The messages are undetermined: to name {plural(k, 'message')} a readout needs "
                f"{ceil(share * total):,} of the {total:,} proper {' and '.join(self._ends)}, "
                f"and {having} {max(amount, 0):,}. {doubt}"
            )
