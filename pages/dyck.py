import streamlit as st

import mcc
from mcc.figures import dyck_figure, sides_figure
from mcc.figures.dyck import gallery_figure
from mcc.model.paths import catalan_index, count_dyck_paths, first_violation
from mcc.model.strings import flip_bit
from mcc.ui import inputs, widgets
from mcc.ui.frame import show_page
from mcc.ui.output import chart
from mcc.ui.text import code, listed
from mcc.ui.view import View

EXAMPLES = {
    "A strict Dyck path": {"strings": "111011010000", "notion": "strict"},
    "Touches zero": {"strings": "110011101000", "notion": "strict"},
    "Dips below zero": {"strings": "110001101100", "notion": "ordinary"},
    "Ends too high": {"strings": "110110101100", "notion": "strict"},
}


def strictness(view: View) -> bool:
    options = {"strict": "Strict (the paper)", "ordinary": "May touch zero"}
    return widgets.switch(view, "notion", "Dyck path", options) == "strict"


def one_path(view: View) -> None:
    with widgets.row():
        text = inputs.strings_input(view, EXAMPLES)
        strict = strictness(view)
    strings = inputs.parse_strings(text)
    index = inputs.pick_string(view, strings)
    string = strings[index]

    def flip(position: int) -> None:
        flipped = (*strings[:index], flip_bit(string, position), *strings[index + 1 :])
        view.update(strings=listed(flipped))

    left, right = st.columns(2)
    with left:
        if violation := first_violation(string, strict):
            st.markdown(f"**Not a Dyck path:** it {violation.reason}, at bit {violation.position}.")
        else:
            rule = (
                "stays above zero until it ends there" if strict else "never dips, and ends at zero"
            )
            st.markdown(f"**A Dyck path:** it {rule}.")
        chart(view, "path", dyck_figure(string, index, strict), on_click=flip)
        st.markdown("Click a bit to flip it. The *running digital sum* (RDS) is ones minus zeros.")
    with right:
        if mcc.is_dyck(string):
            st.markdown("**Separated:** prefixes lie above zero, suffixes below.")
        else:
            st.markdown("**Tangled:** more ones than zeros no longer marks out the prefixes.")
        chart(view, "sides", sides_figure(string, index))
        st.markdown("A suffix's height is the whole string's minus that of the prefix it leaves.")


def gallery(view: View) -> None:
    with widgets.row():
        lengths = {str(length): str(length) for length in range(2, 13, 2)}
        length = int(widgets.switch(view, "length", "Length", lengths, "10"))
        strict = strictness(view)
    paths = list(mcc.dyck_paths(length, strict))
    st.markdown(
        f"Listed: **{len(paths)}**. The Catalan number $C_{{{catalan_index(length, strict)}}}$ is "
        f"**{count_dyck_paths(length, strict)}**. Click a path to open it."
    )
    figure = gallery_figure(paths)
    chart(view, "gallery", figure, lambda string: view.update(strings=string, view=None))
    st.markdown(code(listed(paths)))


show_page("dyck", {"path": ("One path", one_path), "gallery": ("Gallery", gallery)})
