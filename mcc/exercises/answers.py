"""Reading answers. A file's reader may skip a title, but all of an answer counts."""

import re
from collections import Counter, defaultdict

from mcc.errors import MCCError, quoted
from mcc.formats.notation import read_parts
from mcc.formats.readouts import read_readout
from mcc.formats.strings import read_strings
from mcc.formats.text import Line, clean_text
from mcc.limits import at_most
from mcc.model.compositions import Composition
from mcc.model.strings import Mixture, check_string

_MAX_CHARACTERS = 10_000
# A LaTeX command, a lone letter such as s, and a mistyped string are not words.
_WORD = re.compile(r"(?<![\\\w])(?![OoIl01]+\b)[^\W\d_]{2,}|#")
_EXPECTED = re.compile(
    r"and|answer|(?:string|codeword|composition)s?|pair|partner|sum|multiset|full|readout"
    r"|(?:pre|suf)fix(?:es)?|M[ps]",
    re.IGNORECASE,
)
_NAME = re.compile(r"^[^\W\d][\w' ]* *[=:]")
_PAIRS = re.compile(r"[\[{]?(?:\([0-9]+, ?[0-9]+\)[, ]*){2,}[\]}]?")
_SIDES = {
    "prefixes": re.compile(r"(?i:prefix)|M\}?_?\{?p"),
    "suffixes": re.compile(r"(?i:suffix)|M\}?_?\{?s"),
}


def _one_line(answer: str) -> str:
    at_most("The length of an answer", len(answer), _MAX_CHARACTERS)
    text = clean_text(answer).strip().replace("\n", ", ")
    for word in _WORD.findall(text):
        if not _EXPECTED.fullmatch(word):
            raise MCCError(f"{quoted(word)} is not part of an answer. Give the answer alone.")
    return text


def answered_strings(answer: str) -> Mixture:
    return read_strings(_one_line(answer).removesuffix("."))


def answered_joins(answer: str) -> Mixture:
    """Read strings that may have a dot after the head, and brackets round each pair."""
    text = re.sub(r"(?<=[01])(?: ?[·|] ?|\.)(?=[01])", "", _NAME.sub("", _one_line(answer)))
    return read_strings(re.sub(r"(?:[\s,;=+{}()\[\]]|\band\b)+", " ", text).strip(" ."))


def _run_together(answer: str) -> str:
    return re.sub(r"[\s,;|·.'\"{}\[\]()]", "", _NAME.sub("", _one_line(answer)))


def answered_bits(answer: str) -> str:
    """Read one string, which may be written in blocks."""
    return check_string(_run_together(answer))


def answered_sum(answer: str) -> str:
    """Read the sum of two strings, whose digits may stand apart."""
    digits = _run_together(answer)
    if not re.fullmatch("[012]+", digits):
        raise MCCError(f"{quoted(answer)} is not a sum of two strings: its digits are 0, 1 or 2.")
    return digits


def answered_multisets(answer: str, string: str) -> dict[str, Counter[Composition]]:
    """Return the compositions given as "prefixes", as "suffixes", and as "either"."""
    text = _one_line(answer)
    if _PAIRS.fullmatch(text):
        return {"either": Counter(read_readout(text).counts)}
    given: dict[str, Counter[Composition]] = defaultdict(Counter)
    parts = read_parts([Line(0, text)], note=lambda _: None)
    if not parts:
        raise MCCError("There are no compositions here. Write them as in 0^1, 0^2 1^1.")
    for name, terms in parts:
        if set(re.findall(r"(?<![\w^])[0-9]+", name)) - {string}:
            raise MCCError(f"{quoted(name)} names another string than {string}.")
        sides = [side for side, pattern in _SIDES.items() if pattern.search(name)]
        given[sides[0] if len(sides) == 1 else "either"] += terms
    return given
