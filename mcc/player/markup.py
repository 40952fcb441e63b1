"""The few marks that a scene's words may use. They become spans of plain text, never HTML.

**bold**, *italic*, `bits`, ^{raised}, _{lowered}, and what `inked`, `linked` and `term` give.
"""

import re
from collections.abc import Iterable
from functools import lru_cache

Span = dict[str, str]

_TAGS = {"bold": "strong", "italic": "em", "code": "code", "up": "sup", "down": "sub"}
_INSIDE = r"(?:\\.|[^\\{}])+?".format
_TOKEN = re.compile(
    r"\\(?P<literal>.)"
    rf"|\[(?P<term>(?:\\.|[^\\\[\]])+?)\]\{{(?P<meaning>[^}}]+)\}}"
    rf"|\[(?P<styled>{_INSIDE('')})\]\((?P<ink>#\w+)?@?(?P<link>[^)]*)\)"
    rf"|\*\*(?P<bold>{_INSIDE('')})\*\*"
    rf"|\*(?P<italic>{_INSIDE('*')})\*"
    rf"|`(?P<code>{_INSIDE('`')})`"
    r"|\^\{(?P<up>[^}]+)\}"
    r"|_\{(?P<down>[^}]+)\}",
    re.DOTALL,
)


@lru_cache(maxsize=2048)
def spans(markup: str) -> tuple[Span, ...]:
    """Return the pieces of a text.

    >>> spans("a **b**")
    ({'text': 'a '}, {'text': 'b', 'tag': 'strong'})
    """
    found: list[Span] = []
    end = 0
    for token in _TOKEN.finditer(markup):
        found.append({"text": markup[end : token.start()] + (token["literal"] or "")})
        end = token.end()
        if token["term"]:
            found += [span | {"meaning": token["meaning"]} for span in spans(token["term"])]
        if token["styled"]:
            look = {name: token[name] for name in ("ink", "link") if token[name]}
            found += [span | look for span in spans(token["styled"])]
        for name, tag in _TAGS.items():
            found += [{"tag": tag} | span for span in spans(token[name])] if token[name] else []
    found.append({"text": markup[end:]})
    return tuple({"text": span["text"]} | span for span in found if span["text"])


def literal(text: object) -> str:
    """Return markup that shows a text as it is. Use it for whatever a visitor typed."""
    return re.sub(r"[\\*`\[\]^_]", r"\\\g<0>", str(text))


def inked(markup: object, ink: str) -> str:
    """Give words the colour of their curve."""
    return f"[{markup}]({ink})"


def linked(markup: str, link: str, ink: str = "") -> str:
    """Light the marks with this key when the words are pointed at, and the other way round."""
    return f"[{markup}]({ink}@{link})"


def term(markup: str, meaning: str) -> str:
    """Show a meaning, which is plain text without braces, when the words are pointed at."""
    return f"[{markup}]{{{meaning}}}"


def listing(items: Iterable[object], last: str = " and ") -> str:
    """Join items as a sentence does.

    >>> listing([1, 2, 3])
    '1, 2 and 3'
    """
    *others, final = list(map(str, items)) or [""]
    return ", ".join(others) + last + final if others else final


def signed(value: int) -> str:
    return f"{value:+}".replace("-", "−") if value else "0"
