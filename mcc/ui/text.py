"""Text on a page. Whatever a visitor typed stays text, and is never read as Markdown or HTML."""

import re
from collections.abc import Iterable

import streamlit as st

_QUOTATION = re.compile(r"""((?<!\w)(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"))""")
_MARKUP = re.compile(r"[\\`*_{}\[\]<>#|~$&:]")


def code(text: str) -> str:
    """Return Markdown for text in a code span, where not even links or emoji are recognised."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def plain(message: str) -> str:
    """Return Markdown that shows a library message as it is. Input in it is always quoted."""
    pieces = _QUOTATION.split(message)
    return "".join(
        code(piece) if index % 2 else _MARKUP.sub(r"\\\g<0>", piece)
        for index, piece in enumerate(pieces)
    )


def refusal(message: object) -> None:
    """Show why the library refused an input."""
    st.error(plain(str(message)), icon=":material/error:")


def listed(strings: Iterable[str]) -> str:
    """Return strings in the form that the fields take."""
    return ", ".join(strings)
