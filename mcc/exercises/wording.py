"""Compositions as exercises write them, and feedback on a readout that is not the wanted one."""

from collections import Counter
from collections.abc import Iterable, Iterator

from mcc.confusability.explanation import first_difference
from mcc.errors import plural
from mcc.formats.notation import name_of
from mcc.model.compositions import Composition, Readout, readout
from mcc.model.strings import Mixture

_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def written(*fragments: Composition) -> str:
    return ", ".join(map(name_of, fragments))


def written_readout(observed: Readout) -> str:
    fragments = (fragment for fragment, count in observed.items() for _ in range(count))
    return "{" + written(*fragments) + "}"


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
        yield f"{amount} {written(fragment)}"


def describe_mismatch(strings: Mixture, wanted: Readout) -> str | None:
    """Say why some strings do not have the wanted readout."""
    count, length = wanted.string_count(), wanted.length
    if (len(strings), len(strings[0])) != (count, length):
        return (
            f"The answer is {plural(count, 'string')} of {length} bits; "
            f"you gave {len(strings)} of {len(strings[0])}."
        )
    return describe_difference(readout(strings, wanted.kind), wanted, "your answer's readout")
