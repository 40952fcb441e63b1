import re
from collections import Counter
from random import Random

import streamlit as st

import mcc
from mcc.codec.encoder import MAX_H, MAX_M, MIN_M
from mcc.codec.experiments import random_losses
from mcc.codec.repair import trial_limit
from mcc.codec.schemes import SCHEMES
from mcc.errors import plural
from mcc.figures import rate_figure
from mcc.figures.decoding import loss_figure, success_figure
from mcc.formats.messages import messages_from_characters, read_messages
from mcc.limits import at_most
from mcc.model.compositions import Composition
from mcc.ui import computed, inputs, stepper, widgets
from mcc.ui.frame import link_to, show_page
from mcc.ui.output import beyond_the_paper, chart, multiset
from mcc.ui.stages import DECODER_STAGES, name_messages, show_codewords
from mcc.ui.text import listed, plain, refusal, table
from mcc.ui.view import View

EXAMPLES = {
    "Two numbers": {"messages": "77, 200", "as": "numbers", "h": 2, "m": 8},
    "Four letters": {"messages": "Dyck", "as": "characters", "h": 4, "m": 8},
    "Zero is a message too": {"messages": "0, 5", "as": "numbers", "h": 2, "m": 3},
    "64-bit messages": {"messages": f"{2**64 - 1}, {3**40}", "as": "numbers", "h": 2, "m": 64},
    "Too many strings": {"messages": "1, 2, 3", "as": "numbers", "h": 2, "m": 8},
    "A repeated message": {"messages": "77, 77", "as": "numbers", "h": 2, "m": 8},
}
LONGEST = mcc.Code(MAX_H, MAX_M).N
DROPS = ["drop"]


def size_input(view: View) -> tuple[int, int]:
    h = widgets.number(view, "h", "h, most strings", 2, 1, MAX_H, DROPS, 128)
    m = widgets.number(view, "m", "m, message bits", 8, MIN_M, MAX_M, DROPS, 128)
    return h, m


def mixture_input(view: View) -> tuple[mcc.Code, tuple[int, ...], bool]:
    with widgets.row():
        text = widgets.text(view, "messages", "Messages", "77, 200", DROPS)
        forms = {"numbers": "Numbers", "characters": "Characters"}
        as_characters = widgets.select(view, "as", "Read as", forms, None, DROPS, 145) != "numbers"
        settings = *size_input(view), inputs.scheme_input(view, DROPS)
        widgets.presets(view, EXAMPLES, DROPS, 225)
    code = computed.code(*settings)
    messages = messages_from_characters(text, code.m) if as_characters else read_messages(text)
    at_most("For this page, the number of messages", len(messages), MAX_H + 1)
    return code, messages, as_characters


def stages(view: View) -> None:
    code, messages, as_characters = mixture_input(view)
    observed = code.mix(messages)
    try:
        decoding = code.decode_stages(observed)
    except mcc.MCCError as error:
        refusal(error)
        show_codewords(view, code, messages)
        return
    with stepper.controls():
        stage = stepper.stepper(view, 1 + len(DECODER_STAGES), noun="Stage")
        st.markdown(f"Decoded: **{name_messages(decoding.messages, as_characters)}**")
    if stage == 1:
        show_codewords(view, code, messages)
    else:
        DECODER_STAGES[stage - 2](view, code, decoding)
    if code.scheme == "compact":
        beyond_the_paper("The compact scheme keeps each flag inside its block.")
    if len(messages) <= inputs.MOST_STRINGS and code.N <= inputs.MOST_BITS:
        codewords = listed(map(code.encode, messages))
        link_to(
            "confusable", "Which other strings have this readout?", strings=codewords, kind="full"
        )


def clicked_losses(view: View) -> list[Composition]:
    """The link holds them as zeros-ones pairs joined by dots."""
    text = view.text("drop")
    if not re.fullmatch(r"([0-9]{1,4}-[0-9]{1,4}(\.|$))*", text):
        view.reject("drop", "pairs such as 3-11.4-11")
        return []
    return [(int(zeros), int(ones)) for zeros, ones in re.findall(r"(\d+)-(\d+)", text)]


def lost_fragments(view: View) -> None:
    code, messages, as_characters = mixture_input(view)
    whole, clicked = code.mix(messages), clicked_losses(view)
    left, right = st.columns([1, 3])
    with left:
        beyond_the_paper("Click a fragment to lose it, or lose some at random.")
        percent = widgets.slider(view, "loss", "Lost at random, %", 20, 0, 90)
        with widgets.row():
            seed = widgets.seed(view)
            st.button("Restore", on_click=lambda: view.update(loss=0, drop=None))
    observed = whole.without(random_losses(whole, percent / 100, Random(seed)) + clicked)
    lost = list((Counter(whole.counts) - Counter(observed.counts)).elements())

    def drop(zeros: int, ones: int) -> None:
        fragment = (zeros, ones)
        # Once no copy is left, a click brings back those that clicks took.
        drops = (
            [*clicked, fragment]
            if fragment in observed.counts
            else [f for f in clicked if f != fragment]
        )
        view.update(drop=".".join(f"{z}-{o}" for z, o in drops) or None)

    repair = None
    with right:
        try:
            repair = code.repair(observed, computed.REPAIR_WORK)
            found = name_messages(code.decode(repair.readout), as_characters)
            st.markdown(f"{len(lost)} of {whole.size} fragments lost. Decoded: **{found}**")
            if repair.readout != whole:
                st.warning("So little is left that fewer strings explain it than were mixed.")
        except mcc.MCCError as error:
            st.warning(plain(f"{len(lost)} of {whole.size} fragments lost. {error}"))
        chart(view, "losses", loss_figure(whole, lost, repair), on_click=drop)

    left, right = st.columns(2)
    with left:
        repaired = Counter[str](method for _, method in (repair.restored if repair else ()))
        reasons = {
            "mirror": "**Mirror image.** A prefix and the suffix it leaves say the same.",
            "continuity": "**Continuity.** Paths move one step at a time.",
            "algebra": "**Algebra.** Just one way to fill the gaps gives codewords.",
        }
        table(["Repaired by", "Fragments"], [(why, repaired[how]) for how, why in reasons.items()])
        multiset(observed, shown=False)
    with right:
        chart(view, "success", success_figure(computed.loss_curve(code)))
        st.caption(
            f"{computed.loss_trials(code)} random mixtures a point. This page allows "
            f"{trial_limit(code.h, code.m, computed.REPAIR_WORK):,} trial decodings each."
        )


def puzzle(view: View) -> None:
    example = mcc.write_readout(computed.code(2, 8, "paper").mix(b"ok"), "text")
    with widgets.row():
        text = inputs.readout_input(view, example)
        settings = *size_input(view), inputs.scheme_input(view, DROPS)
    code, observed = computed.code(*settings), inputs.parse_readout(text, "full", LONGEST)
    decoding = code.decode_stages(observed, computed.REPAIR_WORK)
    with stepper.controls():
        stage = stepper.stepper(view, len(DECODER_STAGES), name="stage", noun="Stage")
        st.markdown(f"Decoded: **{name_messages(decoding.messages, as_characters=True)}**")
    if missing := decoding.readout.size - observed.size:
        beyond_the_paper(f"The decoder first repaired {plural(missing, 'lost fragment')}.")
    DECODER_STAGES[stage - 1](view, code, decoding)


def rate(view: View) -> None:
    with widgets.row():
        h, m = size_input(view)
    st.markdown(
        "The *rate* is message bits per codeword bit. The wrapping's share shrinks as n grows. "
        "Rings mark your h and m."
    )
    left, right = st.columns([3, 2])
    with left:
        chart(view, "rate", rate_figure(h, h * m))
    with right:
        codes = [mcc.Code(h, m, scheme) for scheme in SCHEMES]
        table(["Scheme", "n", "N", "Rate"], [(c.scheme, c.n, c.N, f"{c.rate:.3f}") for c in codes])
        beyond_the_paper("The compact scheme wraps the same strings in fewer bits.")
        link_to("balancing", "See both schemes' paths", view="schemes")


show_page(
    "codec",
    {
        "stages": ("Stage by stage", stages),
        "loss": ("Lost fragments", lost_fragments),
        "readout": ("Decode a readout", puzzle),
        "rate": ("Rate", rate),
    },
)
