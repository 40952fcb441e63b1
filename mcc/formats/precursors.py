"""The precursor that a file states: under a name, or in a title as an instrument writes it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from mcc.formats.numbers import read_number
from mcc.formats.tables import Facts
from mcc.limits import at_most
from mcc.spectra.chains.precursor import PRECURSOR_TOLERANCE

#: In "PrecursorMZ: 490.28", "precursor_mz = 490.28" or "Precursor ion (m/z),490.28".
_GAP = r"[ _.-]{0,3}"
_MZ = rf"{_GAP}[(\[]?m[/_ ]?z[)\]]?"
_MASS = rf"{_GAP}mass"
_UNIT = r"(?: ?[(\[](?:m/z|Da|Th|u|amu)[)\]])?"
#: The surest first: a library's parent mass may be the neutral one, and a window is set roundly.
_NAMES = (
    rf"pepmass|precursor(?:{_GAP}ion)?(?:{_MZ})?|prec{_MZ}|selected{_GAP}ion(?:{_MZ})?",
    rf"precursor(?:{_GAP}ion)?{_MASS}|parent(?:{_GAP}ion)?(?:{_MZ}|{_MASS})?",
    rf"(?:isolation|isolated|set)(?:{_GAP}window)?(?:{_GAP}target)?(?:{_MZ}|{_MASS})",
)
_GROUPED = r"[0-9](?:[,'][0-9]{3}\.|\.[0-9]{3},)[0-9]+"
_NUMBER = rf"{_GROUPED}|[0-9]+(?:[.,][0-9]+)?(?:e[+-]?[0-9]{{1,2}})?"
_LEAD = r"[\s:=,;|\"'(\[]++(?:(?:of|at|is|m/z)[ :=]++)*+"
_NAMED = [re.compile(rf"\b(?P<name>{x}){_UNIT}(?P<lead>{_LEAD})", re.I) for x in _NAMES]
# One number, neither mistyped nor the start of a range or a list.
_ONE_VALUE = re.compile(
    rf"((?>{_NUMBER}))(?![.,][0-9]|(?!da\b|th\b|u\b|m/z)[a-z]"
    r"|\s*(?:[-–/,;&>]+|and|or|to)?\s*[0-9]{2,}(?![0-9.]* ?e?V))",
    re.I,
)
# MGF goes on with the precursor's intensity and charge.
_PEPMASS = re.compile(rf"({_NUMBER})(?:[\s\"',;]*$|\s+\S+(?:\s+([+-]?[0-9]+[+-]?))?[\s,;]*$)", re.I)
_NO_VALUE = re.compile(r"(?:n/?a|nan|null|none|unknown|-1|[-?]*)[\s\"',;|)\]]*$", re.I)
_IN_TITLE = re.compile(
    rf"(?<![\w.,])({_NUMBER})@(?:[a-z]{{3}})?[0-9]"  # Thermo: Full ms2 490.28@hcd30.00
    rf"|\(({_NUMBER})(?:\[z=[0-9]+\])? ?-> ?\*\*\)"  # Agilent: (490.2800 -> **)
    rf"|\bMS(?:[2-9n]|/?MS) ?\(({_NUMBER})\)"  # Bruker and Sciex: -MS2(490.28)
    r"|\b(?:MS2|MS/?MS|products?(?: ions?)?|daughters?) (?:of m/z |of (?=[0-9]+[.,][0-9])|\()"
    rf"({_NUMBER})"
    rf"|\bMSMS ({_NUMBER})[A-Z]{{2}}[+-]"  # Waters: TOF MSMS 490.28ES-
    rf"|\bms2 ({_NUMBER}) \[",
    re.I,
)
# Words that may name a precursor, before a number that may be its m/z.
_HINT = re.compile(
    r"\b(?:precursor|parent|pepmass|isolat)"
    r"(?![a-z]*[ _.(-]*(?:type|charge|int|adduct|formula|scan|width|tol|pur|res|file|id\b))"
    r".*(?<![\w.:-])[0-9]{3,4}(?![\w:-])|\bMS(?:[2-9n]|/?MS) ?\([0-9]{3}"
    r"|\b(?:MS2|MS/?MS|CID|HCD|Q1|prec|target|fragments|daughters)(?:[ _.:=(]|of|mass|m/z){1,9}"
    r"[0-9]{3,4}(?:[.,][0-9]|\W*$)",
    re.I,
)
_CHARGE = re.compile(
    rf"(?:^\W*(?:precursor{_GAP})?charge(?:{_GAP}state)?[\s:=,;|\"']+"
    r"|(?<![\w/])(?:z ?=|charge(?: state)? ?[:=]?) *)([+-]?[0-9].*)",
    re.I,
)
_ONE_CHARGE = re.compile(
    r"[+-]?([0-9]{1,3})(?:\.0+)?(?![0-9]|\.[0-9]|[+-]?\s*(?:[,/]|and|or)?\s*[0-9])"
)
# Every pattern above needs one of these. Most lines have none, and are spared the rest.
_RELEVANT = re.compile(
    r"pre|par|pep|sel|iso|set|charge|z ?=|@|->|ms|prod|daug|cid|hcd|q1|target|frag", re.I
)
_LETTER = re.compile(r"\w")
_LONGEST = 300
MAX_DESCRIBED = 2_000_000
#: No chain is lighter, so "parent 2" names no precursor.
_LIGHTEST = 50


@dataclass(frozen=True)
class Precursor:
    """What a file says of the precursor. The charge is its size, without the sign."""

    mz: float | None = None
    charge: int | None = None
    #: The words that seem to state an m/z, if they cannot be read as one.
    unread: str = ""
    unread_charge: str = ""

    def over(self, general: "Precursor") -> "Precursor":
        """Fill in what a spectrum leaves unsaid from what its file says of all."""
        mz = self if self.mz or self.unread else general
        charge = self if self.charge or self.unread_charge else general
        return Precursor(mz.mz, charge.charge, mz.unread, charge.unread_charge)

    def is_at(self, mz: float) -> bool:
        return self.mz is not None and abs(self.mz - mz) <= PRECURSOR_TOLERANCE


def stated_precursors(spectra: Sequence[Facts]) -> list[Precursor]:
    """Read the facts of each spectrum of a file, unless they are too much to search."""
    size = sum(min(len(name) + len(value), _LONGEST) for facts in spectra for name, value in facts)
    at_most("The number of characters that describe the spectra", size, MAX_DESCRIBED)
    return list(map(stated_precursor, spectra))


def stated_precursor(facts: Iterable[tuple[str, str]]) -> Precursor:
    """Read (name, value) pairs, in which a title has no name.

    >>> stated_precursor([("", "FTMS - p ESI Full ms2 490.28@hcd30.00")]).mz
    490.28
    >>> stated_precursor([("precursor", "490.28 or 605.4")]).unread
    'precursor: 490.28 or 605.4'
    """
    lines = [(f"{name}: {value}" if name else value)[:_LONGEST] for name, value in facts]
    lines = [line.strip(' \t,;"#') for line in filter(_RELEVANT.search, dict.fromkeys(lines))]
    mz, unread = _mz(lines)
    charge, unread_charge = _charge(lines)
    return Precursor(mz, charge, unread, unread_charge)


def _mz(lines: list[str]) -> tuple[float | None, str]:
    for statements in _statements(lines):
        if found := [(mz, words) for mz, words in statements if mz != 0]:
            first = found[0][0]
            for mz, words in found:
                if mz is None:
                    return None, words
                if first and abs(mz - first) > PRECURSOR_TOLERANCE:
                    return None, f"{found[0][1]}, {words}"
            return first, ""
    return None, next(
        (hint.string[hint.start() :] for hint in map(_HINT.search, lines) if hint), ""
    )


def _statements(lines: list[str]) -> Iterator[list[tuple[float | None, str]]]:
    """Yield (m/z, words) for each way of stating it, the surest way first. None is unreadable."""
    named = [[found for line in lines for found in name.finditer(line)] for name in _NAMED]
    for is_first_word in (True, False):
        for mentions in named:
            yield [
                (_value(found, is_first_word), found.string[found.start() :])
                for found in mentions
                if is_first_word == (not _LETTER.search(found.string, 0, found.start()))
            ]
    titled = (found for line in lines for found in _IN_TITLE.finditer(line))
    values = ((read_number(found[found.lastindex or 0]), found[0]) for found in titled)
    yield [(mz, words) for mz, words in values if mz >= _LIGHTEST]


def _value(name: re.Match[str], is_first_word: bool) -> float | None:
    """Return the m/z after a name, 0 if it has none, and None if it cannot be read."""
    rest = name.string[name.end() :]
    form = _PEPMASS if name["name"].lower() == "pepmass" else _ONE_VALUE
    is_set = ":" in name["lead"] or "=" in name["lead"]
    if value := form.match(rest):
        mz = read_number(value[1])
        if mz >= _LIGHTEST:
            return mz
        return None if mz and is_set else 0  # 1,156 and 1'156 are not about 1
    is_meant = rest[:1].isdigit() or (is_set and is_first_word and name["name"].lower() != "parent")
    return None if is_meant and not _NO_VALUE.match(rest) else 0


def _charge(lines: list[str]) -> tuple[int | None, str]:
    pepmasses = (_PEPMASS.match(x, 9) for x in lines if x[:9].lower() == "pepmass: ")
    mentions = [found for found in map(_CHARGE.search, lines) if found]
    stated = (
        [found[2] for found in pepmasses if found and found[2]]
        or [found[1] for found in mentions if not found.start()]
        or [found[1] for found in mentions]
    )
    charges = {int(one[1]) if (one := _ONE_CHARGE.match(text)) else None for text in stated} - {0}
    if len(charges) > 1 or None in charges:
        return None, ", ".join(stated)
    return charges.pop() if charges else None, ""
