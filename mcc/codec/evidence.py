"""How much of a readout must speak for an answer. docs/beyond.md has the measurements."""

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import ceil

from mcc.codec.encoder import Encoder
from mcc.errors import UndeterminedError, plural
from mcc.model.compositions import Composition, Readout, fragments

#: The share of each message's fragments that must be seen and that no other message explains.
OWN_SHARE = Fraction(1, 5)
#: The share of all their fragments that fewer than h messages must show, less the discarded.
FEWER_STRINGS_SHARE = Fraction(11, 20)
#: Below this share of all their fragments, no other messages may come within one of fitting.
THIN_SHARE = Fraction(5, 8)
_LOST_END_RATIO = 10


class Evidence:
    """The fragments that shares are counted in: those shorter than N, from the ends that show.

    An end that shows under a tenth as much as the other was not measured, as in a prefix readout.
    """

    def __init__(self, code: Encoder, observed: Readout) -> None:
        self._code, self._observed = code, observed
        by_end: Counter[int] = Counter()
        for fragment, count in observed.counts.items():
            by_end[_end(fragment)] += count
        most = max(by_end[1], by_end[-1])
        ends = (1, -1) if observed.kind == "full" else (1,)
        self._ends = [end for end in ends if _LOST_END_RATIO * by_end[end] >= most] or [1]
        self._seen = sum(by_end[end] for end in self._ends)
        self._per_string = len(self._ends) * (code.N - 1)

    def check_amount(self, k: int) -> None:
        """Refuse, before any search, a readout with too few fragments to name k messages."""
        self._check_total(k, self._seen, "this one has")

    def shares(self, messages: tuple[int, ...]) -> tuple[float, ...]:
        """Return each message's own share of evidence, or refuse and say what is lacking."""
        words = [self._counted(self._fragments(message)) for message in messages]
        expected = Counter(fragment for word in words for fragment in word)
        seen, shares = self._observed.counts, []
        needed = ceil(OWN_SHARE * self._per_string)
        for word in words:
            # With a copy of a fragment missing, the other messages could have given the rest.
            own = sum(seen.get(fragment, 0) >= expected[fragment] for fragment in word)
            if own < needed:
                raise UndeterminedError(
                    f"The messages are undetermined: one of {len(messages)} would rest on "
                    f"{plural(own, 'fragment')} of its own, which may be stray. "
                    f"A message needs {needed} of its {self._per_string}."
                )
            shares.append(own / self._per_string)
        if not is_full_mixture(self._code, len(messages)):
            # What was discarded may be another string's, so it counts against the answer.
            explained = self._explained(expected)
            net = explained - (self._seen - explained)
            self._check_total(len(messages), net, "with one taken off for each false one it has")
        return tuple(shares)

    def is_thin(self, messages: tuple[int, ...]) -> bool:
        expected = self._code.mix(messages, self._observed.kind).counts
        return self._explained(expected) < THIN_SHARE * len(messages) * self._per_string

    def _check_total(self, k: int, amount: int, having: str) -> None:
        if is_full_mixture(self._code, k):
            share, doubt = OWN_SHARE, "So few could be strays."
        else:
            share, doubt = FEWER_STRINGS_SHARE, "These could be the remains of more strings."
        total = k * self._per_string
        if amount < share * total:
            raise UndeterminedError(
                f"The messages are undetermined: to name {plural(k, 'message')} a readout needs "
                f"{ceil(share * total):,} of the {total:,} {self._noun}, "
                f"and {having} {max(amount, 0):,}. {doubt}"
            )

    @property
    def _noun(self) -> str:
        nouns = ["prefixes" if end == 1 else "suffixes" for end in self._ends]
        return "proper " + " and ".join(nouns)

    def _fragments(self, message: int) -> list[Composition]:
        return fragments(self._code.encode(message), self._observed.kind)

    def _counted(self, some: Iterable[Composition]) -> list[Composition]:
        return [fragment for fragment in some if _end(fragment) in self._ends]

    def _explained(self, expected: Mapping[Composition, int]) -> int:
        seen = self._observed.counts
        return sum(min(seen.get(each, 0), expected[each]) for each in self._counted(expected))


def is_full_mixture(code: Encoder, k: int) -> bool:
    """Whether no mixture can have more than k strings."""
    return k == code.h or k == 2**code.m


def _end(fragment: Composition) -> int:
    """Return 1 for a prefix, −1 for a suffix and 0 for a whole string."""
    zeros, ones = fragment
    return (ones > zeros) - (ones < zeros)
