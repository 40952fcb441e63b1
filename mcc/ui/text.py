"""Text on a page. Whatever a visitor typed stays text, and is never read as Markdown or HTML."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby

import streamlit as st

from mcc.figures.style import PART_COLOURS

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


def large(text: str) -> None:
    """Show text at a size at which superscripts can be read from afar."""
    st.markdown(f'<span style="font-size:1.25rem">{plain(text)}</span>', unsafe_allow_html=True)


def listed(strings: Iterable[str]) -> str:
    """Return strings in the form that the fields take."""
    return ", ".join(strings)


def braced(strings: Iterable[str]) -> str:
    """Return Markdown for a mixture, set off from others in the same sentence."""
    return code("{" + listed(strings) + "}")


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Show a table whose cells are Markdown. Unlike a dataframe, it keeps leading zeros."""
    lines = [header, ["---"] * len(header), *rows]
    st.markdown("\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines))


def coloured(bits: str, parts: Sequence[str]) -> str:
    """Return HTML for a codeword's bits coloured by part, with the flags underlined too."""
    spans = []
    for part, run in groupby(zip(parts, bits, strict=True), lambda pair: pair[0]):
        look = f"color:{PART_COLOURS[part]}" + (";text-decoration:underline" * (part == "flags"))
        spans.append(f'<span style="{look}">{escape("".join(bit for _, bit in run))}</span>')
    return "".join(spans)


def bit_rows(rows: Iterable[tuple[str, str]]) -> None:
    """Show labelled rows of bits, aligned. The bits are HTML, as `coloured` gives."""
    body = "".join(f"<tr><th>{escape(label)}</th><td>{bits}</td></tr>" for label, bits in rows)
    st.html(f'<div class="bits" tabindex="0"><table>{body}</table></div>')


def parts_key() -> None:
    """Name the colours that `coloured` uses."""
    st.html("Parts: " + ", ".join(coloured(part, [part] * len(part)) for part in PART_COLOURS))
