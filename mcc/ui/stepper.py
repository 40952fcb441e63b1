"""The one control for everything that goes step by step."""

from time import monotonic

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mcc.ui.view import View

SECONDS_PER_STEP = 1.5


def stepper(view: View, last: int, *, name: str = "step", noun: str = "Step") -> int:
    """Show back, forward, play and reset, and return the step. Put it in a `widgets.row`."""
    step = view.integer(name, 1, 1, last)
    key = view.key(name)
    playing = st.session_state.get("playing") == key and step < last

    def go(to: int, keep_playing: bool = False) -> None:
        view.update(**{name: to})
        st.session_state["playing"] = key if keep_playing and to < last else None
        st.session_state["stepped_at"] = monotonic()

    play_from = 1 if step == last else step
    for action, label, shortcut, target, disabled in (
        ("back", "Back", "B", (step - 1,), step == 1),
        ("forward", "Next", "N", (step + 1,), step == last),
        ("play", "Pause" if playing else "Play", "P", (play_from, not playing), last == 1),
        ("reset", "Reset", "0", (1,), step == 1),
    ):
        st.button(
            label,
            key=f"{key}_{action}",
            type="primary" if action == "forward" else "secondary",
            shortcut=shortcut,
            on_click=go,
            args=target,
            disabled=disabled,
        )
    st.markdown(f"{noun} {step} of {last}", width="content")

    @st.fragment(run_every=SECONDS_PER_STEP)
    def clock() -> None:
        # The fragment also runs with the rest of the page, which is no tick.
        if monotonic() - st.session_state["stepped_at"] > 0.8 * SECONDS_PER_STEP:
            go(step + 1, keep_playing=True)
            st.rerun()

    if playing:
        st.session_state["stepped_at"] = monotonic()
        clock()
    return step


def controls() -> DeltaGenerator:
    """Return a row for a stepper and what belongs beside it."""
    return st.container(horizontal=True, vertical_alignment="center")
