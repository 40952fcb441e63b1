"""The decoder's stages, one at a time. Everything shown comes from one `Decoding`."""

from collections.abc import Callable, Iterable

import streamlit as st

from mcc.codec.algebra import Decoding
from mcc.codec.code import Code
from mcc.figures.decoding import STAGE_HEIGHT, digits_figure, split_figure
from mcc.figures.paths import paths_figure, readout_figure
from mcc.formats.messages import as_character
from mcc.model.strings import to_bits
from mcc.ui.output import chart, multiset
from mcc.ui.text import bit_rows, code, coloured, listed, parts_key, table
from mcc.ui.view import View

_DIGITS = "0123456789ABCDEFG"


def name_messages(messages: Iterable[int], as_characters: bool) -> str:
    """Return Markdown for messages, with the characters that they stand for if wanted."""
    return listed(
        f"{message} {code(repr(character))}"
        if as_characters and (character := as_character(message))
        else str(message)
        for message in messages
    )


def show_codewords(view: View, of: Code, messages: tuple[int, ...]) -> None:
    st.markdown(
        "**Codewords.** Each message x becomes its *$B_h$ string*, h odd powers of x "
        f"({of.n} bits), which is balanced and wrapped into a Dyck path of {of.N} bits."
    )
    # In the decoder's order, so that a message keeps its colour to the last stage.
    ascending = sorted(messages)
    names, wrapped = list(map(str, ascending)), list(map(of.encode_stages, ascending))
    chart(view, "codewords", paths_figure([w.codeword for w in wrapped], height=230, names=names))
    parts = of.wrapping.parts
    named = list(zip(names, wrapped, strict=True))
    bit_rows(
        [(f"codeword of {name}", coloured(each.codeword, parts)) for name, each in named]
        + [(f"powers of {name}", each.source) for name, each in named]
    )
    parts_key()


def _readout(view: View, of: Code, decoding: Decoding) -> None:
    st.markdown("**Readout.** These fragments, unlabelled, are all that the decoder is given.")
    chart(view, "readout", readout_figure(decoding.readout, STAGE_HEIGHT))
    multiset(decoding.readout)


def _split(view: View, of: Code, decoding: Decoding) -> None:
    st.markdown("**Split.** In a Dyck path, prefixes have more ones than zeros and suffixes fewer.")
    chart(view, "split", split_figure(decoding))


def _sum_rows(of: Code, decoding: Decoding) -> list[tuple[str, str]]:
    digits = "".join(_DIGITS[total] for total in decoding.real_sum)
    rows = (("real sum", digits), ("mod 2", decoding.parity))
    return [(label, coloured(bits, of.wrapping.parts)) for label, bits in rows]


def _real_sum(view: View, of: Code, decoding: Decoding) -> None:
    st.markdown(
        "**Real sum.** From one length to the next, the prefixes gain as many ones as the "
        "codewords have at that bit."
    )
    chart(view, "sum", digits_figure(decoding.real_sum, of.wrapping, "sum"))
    bit_rows(_sum_rows(of, decoding)[:1])
    if max(decoding.real_sum) > 9:
        st.caption("A stands for 10, B for 11, and so on.")


def _parity(view: View, of: Code, decoding: Decoding) -> None:
    st.markdown(
        "**Mod 2.** Keep only odd or even. Now flipping "
        "a block of any one codeword flips that block of the sum."
    )
    chart(view, "parity", digits_figure(list(map(int, decoding.parity)), of.wrapping, "mod 2"))
    bit_rows(_sum_rows(of, decoding))


def _unflipped(view: View, of: Code, decoding: Decoding) -> None:
    st.markdown(
        "**Unflipped.** A summed flag of 1 means that block was flipped an odd number of times. "
        "Flipping it back leaves the sum of the $B_h$ strings."
    )
    taken, size = decoding.unwrapped, of.wrapping.block_bits

    def blocks(bits: str) -> str:
        return " ".join(bits[start : start + size] for start in range(0, len(bits), size))

    flags = " ".join(flag.ljust(size) for flag in taken.flags)
    bit_rows(
        [
            _sum_rows(of, decoding)[1],
            ("flags", flags),
            ("payload", blocks(taken.payload)),
            ("unflipped", blocks(taken.source)),
        ]
    )


def _syndrome(view: View, of: Code, decoding: Decoding) -> None:
    st.markdown(
        f"**Syndrome.** Cut into pieces of m = {of.m} bits, that sum lists the messages' odd "
        f"powers added up in the field $GF(2^{{{of.m}}})$, where adding is XOR."
    )
    rows = [
        (f"$S_{{{2 * j + 1}}} = \\sum x^{{{2 * j + 1}}}$", code(to_bits(value, of.m)), value)
        for j, value in enumerate(decoding.power_sums)
    ]
    table(["Power sum", "Bits", "As a number"], rows)


def _locator(view: View, of: Code, decoding: Decoding) -> None:
    st.markdown(
        "**Locator polynomial.** The Berlekamp–Massey algorithm turns the power sums into the "
        "polynomial whose roots are the non-zero messages. It is the field's arithmetic, not the "
        "usual one: adding is XOR, so minus is the same as plus."
    )
    terms = []
    for power, value in zip(range(len(decoding.locator))[::-1], decoding.locator, strict=True):
        variable = {0: "", 1: "z"}.get(power, f"z^{{{power}}}")
        if value:
            terms.append(variable if value == 1 and power else f"{value}\\,{variable}")
    factors = "".join(f"(z + {root})" for root in decoding.roots)
    st.latex(r"\Large " + " + ".join(terms) + (f" = {factors}" if len(decoding.roots) > 1 else ""))


def _messages(view: View, of: Code, decoding: Decoding) -> None:
    zero = " There is one string more than roots, so 0 is a message too." * (0 in decoding.messages)
    st.markdown(
        f"**Messages.** The roots are {listed(map(str, decoding.roots)) or 'none'}.{zero} "
        "Encoded again, the messages pass through every point of the readout, so they are right."
    )
    codewords, names = list(map(of.encode, decoding.messages)), list(map(str, decoding.messages))
    chart(
        view,
        "check",
        paths_figure(codewords, "full", over=decoding.readout, height=STAGE_HEIGHT, names=names),
    )


DECODER_STAGES: list[Callable[[View, Code, Decoding], None]] = [
    _readout,
    _split,
    _real_sum,
    _parity,
    _unflipped,
    _syndrome,
    _locator,
    _messages,
]
