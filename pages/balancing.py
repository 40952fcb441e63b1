from random import Random

import streamlit as st

from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import SCHEMES, scheme_for
from mcc.codec.wrapping import BlockStep, Scheme
from mcc.figures.balancing import balancing_figure, codeword_figure, rate_figure
from mcc.model.strings import random_string
from mcc.ui import computed, inputs, stepper, widgets
from mcc.ui.frame import show_page
from mcc.ui.output import beyond_the_paper, chart
from mcc.ui.text import bit_rows, code, coloured, table
from mcc.ui.view import View

LONGEST = 1024
EXAMPLES = {
    "Drifts upwards": {"strings": "111011110111011011100010111110110111"},
    "All ones": {"strings": "1" * 16},
    "Alternating": {"strings": "01" * 8},
    "Random": {"strings": random_string(64, Random(3))},
    "Touches the bound": {"strings": PaperScheme(16).bound_touching_input()},
}
COMPACT = "Each block starts with its own flag, and the rules keep the path above zero."


def source_input(view: View) -> str:
    return inputs.strings_input(view, EXAMPLES, label="String", longest=LONGEST, resets=["step"])


def show_rules(scheme: Scheme, step: BlockStep) -> None:
    st.markdown(
        f"The path is at **{step.height_before}**. The block {code(step.block)} has RDS "
        f"**{step.block_rds}** (ones minus zeros), and is written as {code(step.written)}."
    )
    rows = []
    for rule in scheme.rules:
        cells = (rule.condition, "flip" if rule.flips else "keep")
        marked = [f":blue-background[**{cell}**]" for cell in (f"▶ {cells[0]}", cells[1])]
        rows.append(marked if rule == step.rule else cells)
    table(["Case", "Block"], rows)


def step_by_step(view: View) -> None:
    with widgets.row():
        text = source_input(view)
        name = inputs.scheme_input(view, resets=["step"])
    strings = inputs.parse_strings(text, longest=LONGEST)
    index = inputs.pick_string(view, strings)
    scheme = scheme_for(name, len(strings[index]))
    wrapped = scheme.wrap(strings[index])
    with stepper.controls():
        step = stepper.stepper(view, scheme.t, noun="Block")
        if name == "compact":
            beyond_the_paper("Each block holds its own flag.")

    left, right = st.columns([3, 2])
    with left:
        chart(view, "balancing", balancing_figure(wrapped, scheme, step, index))
    with right:
        show_rules(scheme, wrapped.steps[step - 1])
    st.header(f"The codeword: {scheme.n} bits became {scheme.N}", anchor=False)
    st.markdown(
        "A *lead* of ones lifts the path clear of zero, *flags* record which blocks of the "
        "*payload* were flipped, and the *tail* brings the path down to zero."
    )
    chart(view, "codeword", codeword_figure(wrapped, scheme))
    bit_rows([("codeword", coloured(wrapped.codeword, scheme.parts))])


def many_inputs(view: View) -> None:
    with widgets.row():
        lengths = {str(n): str(n) for n in (16, 36, 64, 256, LONGEST)}
        n = int(widgets.switch(view, "n", "Length n", lengths, "256"))
        name = inputs.scheme_input(view)
        seed = widgets.seed(view)
    if name == "compact":
        beyond_the_paper(COMPACT)
    figures, inequalities = computed.crowd(name, n, seed)
    for column, figure, when in zip(st.columns(2), figures, ("before", "after"), strict=True):
        with column:
            st.markdown(f"**{computed.CROWD_SIZE} random inputs {when} balancing**")
            chart(view, when, figure)
    rows = [
        (
            row.claim,
            "{} to {}".format(*row.promised),
            "{} to {}".format(*row.observed),
            "✓ holds" if row.holds else "✗ fails",
        )
        for row in inequalities
    ]
    table(["Height of", "Promised", "Observed", "Verdict"], rows)


def two_schemes(view: View) -> None:
    with widgets.row():
        text = source_input(view)
    strings = inputs.parse_strings(text, longest=LONGEST)
    string = strings[inputs.pick_string(view, strings)]
    beyond_the_paper(f"The compact scheme spends fewer bits. {COMPACT}")
    schemes = [scheme_for(name, len(string)) for name in SCHEMES]
    both = [scheme.wrap(string) for scheme in schemes]
    for column, scheme, own, other in zip(st.columns(2), schemes, both, both[::-1], strict=True):
        with column:
            st.markdown(f"**{scheme.name.title()}: {scheme.n} bits become {scheme.N}**")
            chart(view, scheme.name, codeword_figure(own, scheme, beside=other))
    st.markdown("**Rate**, message bits per codeword bit, for mixtures of two")
    chart(view, "rates", rate_figure(2, len(string)))


show_page(
    "balancing",
    {
        "steps": ("Step by step", step_by_step),
        "many": ("Many inputs", many_inputs),
        "schemes": ("Two schemes", two_schemes),
    },
)
