import streamlit as st

import mcc
from mcc.confusability.examples import PAPER_PAIR
from mcc.figures import beads_figure, lattice_figure
from mcc.figures.fragments import MOST_CUTS, longest_loose_fragment, loose_beads_figure, sum_figure
from mcc.figures.style import colour
from mcc.formats.notation import format_composition
from mcc.model.compositions import total_weights
from mcc.ui import inputs, stepper, widgets
from mcc.ui.frame import show_page
from mcc.ui.output import chart, multiset
from mcc.ui.text import bit_rows, listed
from mcc.ui.view import View

EXAMPLES = {
    "The paper's pair": {"strings": listed(PAPER_PAIR)},
    "One string": {"strings": "01101"},
    "A string and its reversal": {"strings": "001011, 110100"},
    "Three strings": {"strings": "110100, 011001, 000111"},
}


def fragments(view: View) -> None:
    with widgets.row():
        text = inputs.strings_input(view, EXAMPLES, resets=["step"])
        kind = inputs.kind_input(view)
        options = {"owners": "Who made what", "instrument": "Unlabelled"}
        labelled = widgets.switch(view, "show", "Show", options) == "owners"
    strings = inputs.parse_strings(text)
    observed = mcc.readout(strings, kind)

    st.markdown(
        "A cut leaves a *prefix* and a *suffix*. The *composition* of each counts its zeros and "
        "ones but forgets their order."
        if labelled
        else "The *readout* is all the compositions together: no owner, no side, no order."
    )
    left, right = st.columns([2, 1])
    with right:
        chart(view, "lattice", lattice_figure(strings, kind, labelled))
    with left:
        if labelled:
            for start in range(0, len(strings), 2):
                for index, column in zip(range(start, len(strings)), st.columns(2), strict=False):
                    with column:
                        chart(view, f"beads{index + 1}", beads_figure(strings[index], index, kind))
        else:
            chart(view, "fragments", loose_beads_figure(observed))
    multiset(observed)
    if observed.length > (MOST_CUTS if labelled else longest_loose_fragment(observed)):
        st.caption("The beads show only some of the fragments; the lattice has them all.")


def the_sum(view: View) -> None:
    with widgets.row():
        text = inputs.strings_input(view, EXAMPLES, resets=["step"])
    strings = inputs.parse_strings(text)
    prefixes = mcc.readout(strings, "prefix")
    totals, digits = total_weights(prefixes), mcc.sum_from_prefixes(prefixes)
    with stepper.controls():
        length = stepper.stepper(view, prefixes.length, noun="Length")

    left, right = st.columns([3, 2])
    with left:
        chart(view, "sum", sum_figure(prefixes, length))
    with right:
        level = [f for f, count in prefixes.items() if sum(f) == length for _ in range(count)]
        st.markdown(
            f"The prefixes of length {length} are {listed(map(format_composition, level))}. "
            f"Their ones add up to {totals[length]}, against {totals[length - 1]} one bit earlier. "
            f"So at bit {length} the strings add up to **{digits[length - 1]}**."
        )
        rows = [
            (f"string {index + 1}", f'<span style="color:{colour(index)}">{string}</span>')
            for index, string in enumerate(strings)
        ]
        bit_rows([*rows, ("sum", "".join(map(str, digits[:length])).ljust(len(digits), "·"))])
        st.markdown("The prefixes give the sum, but not which string had the 1.")


show_page("compositions", {"fragments": ("Fragments", fragments), "sum": ("The sum", the_sum)})
