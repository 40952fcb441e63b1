"""The paper's notation for compositions: 0²1³, or 0^21^3 in LaTeX."""

import re
from collections import Counter
from collections.abc import Iterable

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.text import Line, located
from mcc.limits import MAX_FRAGMENTS, MAX_LENGTH, at_most
from mcc.model.compositions import Composition

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISE = str.maketrans("0123456789", _SUPERSCRIPTS)
_LOWER = str.maketrans(_SUPERSCRIPTS, "0123456789")

_EXPONENT = rf"(?: ?\^ ?(?:[0-9]|\{{ ?[0-9]+ ?\}})|[{_SUPERSCRIPTS}]+)?"
_TERM = re.compile(rf"(?:(0){'(' + _EXPONENT + ')'})? ?(?:(1){'(' + _EXPONENT + ')'})?")
_LATEX_DRESSING = re.compile(
    r"\\(?:begin|end)\{[a-z*]{1,20}\}|\\(?:[Bb]igg?[lr]?|left|right|q?quad)\b"
    r"|\\[\\,;:! \[\]()]|\\(?=[{}])|[$&~]"
)
_OUTER = " {}[]()\"'."
_ITEM = re.compile(r"[^,;\t]+")
_LETTER = re.compile(rf"[^\W\d_{_SUPERSCRIPTS}]")
_WORDS = re.compile(_LETTER.pattern + "{3}")
_NOTATION = re.compile(rf"[{{^{_SUPERSCRIPTS}]")


def superscript(number: int) -> str:
    return str(number).translate(_RAISE)


def format_composition(fragment: Composition, latex: bool = False) -> str:
    """Write a composition as the paper does.

    >>> format_composition((2, 3)), format_composition((12, 1), latex=True)
    ('0²1³', '0^{12}1')
    """
    powers = (f"^{{{count}}}" if latex else superscript(count) for count in fragment)
    return "".join(
        bit + (power if count > 1 else "")
        for bit, count, power in zip("01", fragment, powers, strict=True)
        if count
    )


def format_multiset(fragments: Iterable[Composition]) -> str:
    return "{" + ", ".join(map(format_composition, fragments)) + "}"


def read_notation(lines: Iterable[Line]) -> Counter[Composition]:
    """Read a list of compositions, with any braces, LaTeX sizing and title around it."""
    terms: Counter[Composition] = Counter()
    known: dict[str, list[Composition]] = {}
    total = 0
    for line in lines:
        name, _, text = _LATEX_DRESSING.sub(" ", line.text).replace(":", "=").rpartition("=")
        if not terms and _WORDS.search(name + text) and not _NOTATION.search(text):
            continue
        if name and (terms or not _LETTER.search(name)):
            text = line.text  # a name may come only before the list, so this is a fault to report
        try:
            commas = text.count(",") + text.count(";")
            # Separators show a list to be too long before any of it is read.
            at_most("The number of fragments", total + commas + text.count("\t"), MAX_FRAGMENTS)
            for match in _ITEM.finditer(text):
                item = match.group()
                if item not in known:
                    known[item] = _read_item(_trim(item), has_commas=commas > 0)
                for fragment in known[item]:
                    terms[fragment] += 1
                total += len(known[item])
        except MCCError as error:
            raise located(line, error) from None
    return terms


def _trim(item: str) -> str:
    """Drop the brackets of the list, but not the brace that closes an exponent."""
    trimmed = " ".join(item.strip(_OUTER).split())
    return trimmed + "}" if trimmed.count("{") > trimmed.count("}") else trimmed


def _read_item(item: str, has_commas: bool) -> list[Composition]:
    if not item:
        return []
    whole = _read_term(item)
    words = item.split(" ", MAX_FRAGMENTS)
    if len(words) == 1 and whole:
        return [whole]
    at_most("The number of fragments", len(words), MAX_FRAGMENTS)
    distinct = {word: _read_term(word) for word in dict.fromkeys(words)}
    apart = [distinct[word] for word in words]
    if not all(apart):
        if whole:
            return [whole]
        raise _fault(words[apart.index(None)])
    # Where commas separate the fragments, 0^2 1^1 is one, as in the paper.
    if whole and not (has_commas and item != "0 1"):
        raise MCCError(
            f"{quoted(item)} has two readings: one fragment, or two. "
            "Remove the space, or put a comma in its place."
        )
    return [whole] if whole else [fragment for fragment in apart if fragment]


def _read_term(term: str) -> Composition | None:
    match = _TERM.fullmatch(term)
    if not match:
        return None
    zeros, ones = (_power(match[index + 1]) if match[index] else 0 for index in (1, 3))
    if zeros + ones == 0:
        raise MCCError(f"{quoted(term)} is empty, but a fragment has at least one bit.")
    return zeros, ones


def _power(exponent: str) -> int:
    digits = exponent.translate(_LOWER).strip("^{} ") or "1"
    if len(digits) > 9 or int(digits) > MAX_LENGTH:
        raise LimitError(f"The exponent {quoted(digits)} is past the limit of {MAX_LENGTH:,}.")
    return int(digits)


def _fault(term: str) -> MCCError:
    if not term.strip("01"):
        advice = "It looks like a string; a readout lists the compositions of its fragments."
    elif re.search(r"\^[0-9]{2}", term):
        advice = "An unbraced exponent is one digit, so write twelve zeros as 0^{12}."
    else:
        advice = "Write the zeros and then the ones, as in 0²1³ or 0^21^3."
    return MCCError(f"{quoted(term)} is not a composition. {advice}")
