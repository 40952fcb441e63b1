"""How many mixtures share a readout, and the sentences that say so."""

from contextlib import suppress
from dataclasses import dataclass

from mcc.confusability.counting import Counts, count_mixtures
from mcc.errors import LimitError, MCCError, plural
from mcc.model.compositions import Kind, Readout, readout
from mcc.model.strings import Mixture

OTHER_KIND: dict[Kind, Kind] = {"full": "prefix", "prefix": "full"}
READ_BY: dict[Kind, str] = {"full": "With suffixes", "prefix": "From prefixes alone"}
_MOST_DOWNLOADED = 10_000
_MOST_DOWNLOADED_BITS = 2_000_000


@dataclass(frozen=True)
class Census:
    """A readout with its counts, which are None if counting would pass its limit."""

    observed: Readout
    counts: Counts | None
    #: The visitor's strings if they gave any, and the counts under the other kind of readout.
    mine: Mixture | None = None
    otherwise: Counts | None = None

    @property
    def most_downloaded(self) -> int:
        bits = self.observed.string_count() * self.observed.length
        return min(_MOST_DOWNLOADED, _MOST_DOWNLOADED_BITS // bits)


def _counted(observed: Readout) -> Counts | None:
    try:
        return count_mixtures(observed)
    except LimitError:
        return None


def of_strings(mine: Mixture, kind: Kind) -> Census:
    observed = readout(mine, kind)
    return Census(observed, _counted(observed), mine, _counted(readout(mine, OTHER_KIND[kind])))


def of_readout(observed: Readout) -> Census:
    """Count the mixtures, and for prefixes also those that the dots fit with suffixes."""
    otherwise = None
    if observed.kind == "prefix":
        with suppress(MCCError):
            otherwise = count_mixtures(Readout.from_counts(observed.counts, "full"))
    return Census(observed, _counted(observed), None, otherwise)


def _power(count: int) -> str:
    """Name a huge count as a power of two first, if it is one."""
    is_power = count > 10**6 and count.bit_count() == 1
    return f"2^{{{count.bit_length() - 1}}} = " * is_power


def counts_words(census: Census) -> str:
    counts, kind = census.counts, census.observed.kind
    if counts is None:
        return f"{READ_BY[kind]}, counting the mixtures with these dots would take too long."
    if counts.mixtures == 1:
        return f"{READ_BY[kind]}, **only this mixture** has these dots: none is confusable with it."
    grouped = f", in **{plural(counts.groups, 'group')}** up to reversal" * (kind == "full")
    some = {counts.mixtures: "all have", 0: "none has", 1: "1 has"}
    return (
        f"{READ_BY[kind]}, {_power(counts.mixtures)}**{counts.mixtures:,} mixtures** "
        f"have these dots{grouped}; "
        f"{some.get(counts.distinct, f'{counts.distinct:,} have')} distinct strings, "
        "as the paper asks."
    )


def other_verdict(census: Census) -> str:
    """Say what the other kind of readout makes of the visitor's strings or dots."""
    if census.mine is None:
        if not (census.otherwise and census.otherwise.mixtures):
            return ""
        strings = plural(census.observed.string_count() // 2, "string")
        return f"These dots fit the prefixes and suffixes of {strings}: choose With suffixes."
    opening, counts = READ_BY[OTHER_KIND[census.observed.kind]], census.otherwise
    if counts is None:
        return f"{opening}, counting would take too long."
    if counts.mixtures == 1:
        return f"{opening}, yours is confusable with no other."
    reversals = ", which differ only by reversing strings" * (counts.groups == 1)
    return f"{opening}, yours is one of {counts.mixtures:,} mixtures{reversals}."
