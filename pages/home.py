import streamlit as st

from mcc.confusability.examples import PAPER_PAIR
from mcc.scenes.confusable.opening import opening_puzzle
from mcc.ui import inputs
from mcc.ui.frame import show_page
from mcc.ui.navigation import PAGES, link_to
from mcc.ui.settings import Examples, Settings, Strings
from mcc.ui.staging import Staged, stage
from mcc.ui.text import listed
from mcc.ui.view import View


class S(Settings):
    strings = Strings("Try your own strings", listed(PAPER_PAIR))


EXAMPLES: Examples = {
    "The paper's pair": {S.strings: S.strings.default},
    "The shortest such pair": {S.strings: "010, 101"},
    "A pair with no double": {S.strings: "1101101, 0010010"},
}


def puzzle(view: View) -> Staged:
    with st.container(horizontal=True, vertical_alignment="center", key="ways_in"):
        with st.container(key="way_in", width="content"):
            link_to("lesson", "Start the lesson (part 1 takes an estimated 50 minutes)")
        with st.popover("Know the paper? Open a lab"):
            for slug, page in PAGES.items():
                if page.group:
                    link_to(slug, f"**{page.name}:** {page.question}")
    inputs.controls(view, S.strings, EXAMPLES)
    st.caption(
        "This site teaches *Reconstructing Mixtures of Coded Strings from Prefix and Suffix "
        "Compositions*, by Gabrys, Pattabiraman and Milenkovic. Its code is right, but its upper "
        "bound is not."
    )
    return stage(view, opening_puzzle, inputs.strings(view, S.strings))


show_page("home", S, {"puzzle": ("Puzzle", puzzle)}, layout="home")
