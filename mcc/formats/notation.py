"""The paper's notation for compositions: 0²1³, or 0^21^3 in LaTeX."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from mcc.errors import LimitError, MCCError, quoted
from mcc.formats.cells import GLANCE, OPENING
from mcc.formats.text import Line, Note, located, skipped_title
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
_DRESSED = re.compile(r"[=:$&~\\∪⊎+a-zUX]|\} ?\{")
# Every choice starts with a plain character, which lets the search skip all others quickly.
_JOINER = re.compile(r"∪|⊎|\\(?:cup|uplus)\b|a(?<!\wa)nd\b|\} {0,9}[+U]? {0,9}(?=\{)")
_PART = (
    r"\b(?i:prefix|suffix)(?:es)?(?: ?[=:]|(?= ?(?:[{\[01]|$)))"
    r"|(?:\\cM|\\mathcal\{M\}|\bM)(?:_?\{?[ps]\}?)? {0,3}(?:\([^()]{0,200}\))? {0,3}[=:]"
)
_PART_NAME = re.compile(_PART)
_IN_PART_NAME = re.compile("M|f[iI][xX]|F[iI][xX]")
# Up to the last = or : before the list, which shows itself by an exponent or by the next part.
_FIRST_NAME = re.compile(
    rf"((?=[^\w]*{_LETTER.pattern})(?![^=:]*fix[^=:]*[=:].*fix)"
    rf"(?:(?![=:] *[{{\[]|[=:][^=:]*[\^{_SUPERSCRIPTS}]).)*)[=:]"
)
_LIST_START = re.compile(
    rf"[{{\[ ]*[01Ol]{{1,2}}[,;]|(?:{_PART}) *[01]{{1,2}}\b"
    r"|.*[=:] *(?:[\[(] *[01]|(?:0?1|0)[,;]$)|(?i:.*(?:readout|multiset)) ?[=:] *(?:0?1|0)$"
    r"|.*[ :=](?:0?1|0)[,;] ?(?:0?1|0)(?:[,;]|$)"
)
_DATE = re.compile(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{2,4}[ 0-9:,;\t]*")
_PAIR = re.compile(r"[(\[]?([0-9]+)(?:, ?| )([0-9]+)[)\]]?")
_MAX_NAMES = 100
_MAX_TERMS = 500_000
_MOST_REMEMBERED = 10_000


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


def name_of(fragment: Composition) -> str:
    """Write a composition with every exponent, so that it cannot be taken for a string.

    >>> name_of((1, 1)), name_of((0, 3))
    ('0¹1¹', '1³')
    """
    return "".join(bit + superscript(n) for bit, n in zip("01", fragment, strict=True) if n)


class Part(NamedTuple):
    """The compositions under one name, such as the prefixes. The name may be empty."""

    name: str
    terms: Counter[Composition]


def read_parts(lines: Iterable[Line], note: Note) -> list[Part]:
    """Read lists of compositions, with any braces, LaTeX sizing, names and title around them."""
    parts = [Part("", Counter())]
    known: dict[str, list[Composition]] = {}
    # A fragment is listed as often as it occurs, so lines repeat as terms do.
    known_lines: dict[str, list[tuple[str, list[Composition]]]] = {}
    total = 0
    for count, line in enumerate(lines):
        if not total and count < OPENING and is_title(line.text):
            note(skipped_title(line))
            continue
        try:
            if (lists := known_lines.get(line.text)) is None:
                lists = list(_read_line(line.text, total, known))
                if total and len(known_lines) < _MOST_REMEMBERED:
                    known_lines[line.text] = lists
            for name, fragments in lists:
                if name:
                    parts.append(Part(name, Counter()))
                    at_most("The number of named lists", len(parts) - 1, _MAX_NAMES)
                terms = parts[-1].terms
                for fragment in fragments:
                    terms[fragment] += 1
                if (total := total + len(fragments)) > MAX_FRAGMENTS:
                    at_most("The number of fragments", total, MAX_FRAGMENTS)
        except MCCError as error:
            raise located(line, error) from None
    return [part for part in parts if part.terms]


def _read_line(
    text: str, before: int, known: dict[str, list[Composition]]
) -> Iterator[tuple[str, list[Composition]]]:
    """Yield the named lists of a line that has so many fragments before it."""
    # Separators show a list to be too long before any of it is read.
    commas = text.count(",") + text.count(";")
    at_most("The number of fragments", before + commas + text.count("\t"), MAX_FRAGMENTS)
    for name, listed in _named_lists(text, is_first=not before):
        fragments: list[Composition] = []
        for match in _ITEM.finditer(listed):
            if (item := match.group()) not in known:
                known[item] = _read_item(_trim(item), has_commas=commas > 0)
                at_most("The number of different terms", len(known), _MAX_TERMS)
            fragments += known[item]
            if before + len(fragments) > MAX_FRAGMENTS:
                at_most("The number of fragments", before + len(fragments), MAX_FRAGMENTS)
        before += len(fragments)
        yield name, fragments


def is_title(text: str) -> bool:
    """A line that starts as a list does is no title, whatever words follow."""
    start = text[:GLANCE]
    if _DATE.fullmatch(start):
        return True
    if not _WORDS.search(start) or _LIST_START.match(start):
        return False
    start = _LATEX_DRESSING.sub(" ", start)
    return bool(_WORDS.search(start)) and not _NOTATION.search(re.split("[=:]", start)[-1])


def _named_lists(text: str, is_first: bool) -> Iterator[tuple[str, str]]:
    """Cut a line at its names. Only the first list may have any name; later ones are its parts."""
    if not _DRESSED.search(text):
        yield "", text
        return
    if len(text) > MAX_FRAGMENTS:
        at_most("The number of LaTeX marks", sum(map(text.count, "\\$&~")), MAX_FRAGMENTS)
    text = _LATEX_DRESSING.sub(" ", text).strip()
    if not _DRESSED.search(text):
        yield "", text
        return
    name, start = "", 0
    if is_first and (first := _FIRST_NAME.match(text[:GLANCE])):
        name, start = first[1], first.end()
    names = _PART_NAME.finditer(text, start) if _IN_PART_NAME.search(text, start) else ()
    for later in islice(names, _MAX_NAMES + 1):
        yield name.strip(), _JOINER.sub("\t", text[start : later.start()])
        name, start = later[0].rstrip("=: "), later.end()
    yield name.strip(), _JOINER.sub("\t", text[start:])


def read_composition(text: str) -> Composition:
    """Read one composition in the paper's notation, or as a pair (zeros, ones)."""
    if pair := _PAIR.fullmatch(text):
        return _power(pair[1]), _power(pair[2])
    if fragment := _read_term(_trim(text.strip("$"))):
        return fragment
    raise _fault(text)


def _trim(item: str) -> str:
    """Drop the brackets of the list, but not the brace that closes an exponent."""
    if "..." in item or "…" in item:
        raise MCCError("The list is abbreviated with '...'. Give all of it.")
    words = item.strip(_OUTER).split(None, MAX_FRAGMENTS)
    at_most("The number of fragments", len(words), MAX_FRAGMENTS)
    trimmed = " ".join(words)
    return trimmed + "}" if trimmed.count("{") > trimmed.count("}") else trimmed


def _read_item(item: str, has_commas: bool) -> list[Composition]:
    if not item:
        return []
    whole = _read_term(item)
    if whole == (0, 0):
        raise MCCError(f"{quoted(item)} is empty, but a fragment has at least one bit.")
    words = item.split(" ")
    # Where commas separate the fragments, 0^2 1^1 is one, as in the paper.
    if whole and (len(words) == 1 or (has_commas and item != "0 1")):
        return [whole]
    distinct = {word: _read_term(word) for word in dict.fromkeys(words)}
    faulty = next((word for word, term in distinct.items() if term in (None, (0, 0))), None)
    if faulty is not None:
        if whole:
            return [whole]
        raise _fault(faulty)
    if whole:
        raise MCCError(
            f"{quoted(item)} has two readings: one fragment, or two. "
            "Remove the space, or put a comma in its place."
        )
    return [fragment for word in words if (fragment := distinct[word])]


def _read_term(term: str) -> Composition | None:
    match = _TERM.fullmatch(term)
    if not match:
        return None
    zero, zeros, one, ones = match.groups()
    return _power(zeros) if zero else 0, _power(ones) if one else 0


def _power(exponent: str) -> int:
    digits = (exponent if exponent.isascii() else exponent.translate(_LOWER)).strip("^{} ") or "1"
    if len(digits) > 9 or int(digits) > MAX_LENGTH:
        raise LimitError(f"The exponent {quoted(digits)} is past the limit of {MAX_LENGTH:,}.")
    return int(digits)


def _fault(term: str) -> MCCError:
    if not term.strip("01"):
        advice = "It looks like a string; a readout lists the compositions of its fragments."
    elif re.fullmatch(r"[01][0-9]+", term):
        advice = "Its exponents seem flattened, as by copying from a PDF: write 0213 as 0^21^3."
    elif re.search(r"\^0", term):
        advice = "Separate fragments that have an exponent of 0 with commas."
    elif re.search(r"\^[0-9]{2}", term):
        advice = "An unbraced exponent is one digit, so write twelve zeros as 0^{12}."
    else:
        advice = "Write the zeros and then the ones, as in 0²1³ or 0^21^3."
    return MCCError(f"{quoted(term)} is not a composition. {advice}")
