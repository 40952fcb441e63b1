import streamlit as st

import mcc
from mcc.confusability.examples import PAPER_PAIR, find_partner
from mcc.figures import paths_figure, readout_figure
from mcc.ui import inputs, widgets
from mcc.ui.frame import PAGES, link_to, show_page
from mcc.ui.output import chart
from mcc.ui.text import listed
from mcc.ui.view import View

EXAMPLES = {
    "The paper's pair": {"strings": listed(PAPER_PAIR)},
    "The shortest such pair": {"strings": "010, 101"},
    "A pair with no double": {"strings": "1101101, 0010010"},
}


def puzzle(view: View) -> None:
    st.markdown(
        "A polymer stores a string of bits. A mass spectrometer breaks it and weighs each "
        "*prefix*, a piece from the start. That tells only how many of each bit the piece has: "
        "0²1³ is two zeros and three ones. Below, a 1 is a step up and a 0 a step down."
    )
    picture = st.container()
    with widgets.row():
        text = inputs.strings_input(view, EXAMPLES, label="Try your own strings")
    strings = inputs.parse_strings(text)
    observed, partner = mcc.readout(strings, "prefix"), find_partner(strings, "prefix")

    with picture:
        first, middle, second = st.columns(3)
        with first:
            st.subheader("This mixture…", anchor=False)
            chart(view, "mixture", paths_figure(strings, height=320))
        with middle:
            st.subheader("…gives this readout.", anchor=False)
            chart(view, "readout", readout_figure(observed, 320))
        with second:
            st.subheader("So does this one." if partner else "No other does.", anchor=False)
            if partner:
                chart(view, "partner", paths_figure(partner, height=320))
            else:
                st.markdown("These paths never meet and part again, so they cannot trade tails.")

    st.header("The paper's answer: choose strings that cannot be confused", anchor=False)
    st.markdown(
        "Gabrys, Pattabiraman and Milenkovic build *h-MC codes*: sets of strings in which any "
        "mixture of up to h can be told from its prefixes and suffixes. Take the pages in order."
    )
    route = [slug for slug in PAGES if slug != "home"]
    for start, column in zip(range(0, len(route), 5), st.columns(2), strict=True):
        with column:
            for number, slug in enumerate(route[start : start + 5], start + 1):
                link_to(slug, f"{number}\\. {PAGES[slug].question}")
    st.caption(
        "The paper is *Reconstructing Mixtures of Coded Strings from Prefix and Suffix "
        "Compositions*. Its code is right; its upper bound is not, and page 7 shows why."
    )


show_page("home", {"puzzle": ("Puzzle", puzzle)})
