"""A page's row of controls, and the reading of what is typed or uploaded there."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mcc.errors import MCCError
from mcc.figures.style import short
from mcc.formats.readouts import read_readout, write_readout
from mcc.formats.strings import read_strings
from mcc.limits import at_most
from mcc.model.compositions import Kind, Readout
from mcc.model.strings import Mixture
from mcc.ui import widgets
from mcc.ui.settings import Examples, OneOf, PastedReadout, Setting, Strings, Whole
from mcc.ui.text import listed, refusal
from mcc.ui.view import MAX_LINKED_CHARACTERS, View

MOST_PASTED_CHARACTERS = 500_000

Note = Callable[[str], None]


def kind_setting(default: Kind) -> OneOf[Kind]:
    return OneOf("Readout", default, {"prefix": "Prefixes", "full": "With suffixes"})


def controls(
    view: View, *shown: Setting[Any] | Examples, more: Sequence[Setting[Any]] = ()
) -> DeltaGenerator:
    """Show a row of controls. Rarely used ones go under More, which is returned."""
    files = [each for each in shown if isinstance(each, Strings | PastedReadout)][:1]
    with st.container(horizontal=True, vertical_alignment="bottom", key="controls"):
        for each in shown:
            if isinstance(each, Mapping):
                widgets.examples(view, each)
            else:
                widgets.widget(view, each)
        if files and isinstance(files[0], Strings):
            _offer_carried(view, files[0])
        menu = st.popover("More") if more or files else st.container(width="content")
    with menu:
        for setting in more:
            widgets.widget(view, setting)
        for setting in files:
            _upload(view, setting)
    return menu


def _offer_carried(view: View, setting: Strings) -> None:
    """Offer the strings last chosen on another page. Nothing changes unless they are taken."""
    page, carried = st.session_state.get("carried", (view.page, ()))
    if page == view.page or len(carried) > setting.most or len(carried[0]) > setting.longest:
        return
    if (text := listed(carried)) != view[setting]:
        st.button(
            f"Use {short(text, 12)}",
            key=view.key("carried"),
            help="The strings that you last chose on another page",
            on_click=view.__setitem__,
            args=(setting, text),
        )


def _upload(view: View, setting: Strings | PastedReadout) -> None:
    """Offer an upload that fills a field, so that it ends up in the link too."""
    key = view.key(f"{setting.param}_file")

    def load() -> None:
        notes: list[str] = []
        if file := st.session_state[key]:
            try:
                if isinstance(setting, Strings):
                    text = listed(read_strings(file.getvalue(), note=notes.append))
                else:
                    text = write_readout(read_readout(file.getvalue(), note=notes.append))
                at_most("The number of characters", len(text), MOST_PASTED_CHARACTERS)
            except MCCError as error:
                view.private["upload failure"] = str(error)
            else:
                view[setting] = text
                view.private["upload notes"] = text, notes

    st.file_uploader("Read it from a file", key=key, on_change=load, max_upload_size=1)
    if failure := view.private.pop("upload failure", None):
        refusal(failure)
    text, notes = view.private.get("upload notes", (None, ()))
    if text == view[setting]:
        view.notes += notes


def _text(view: View, setting: Setting[str]) -> str:
    text = view[setting]
    at_most("The number of characters", len(text), MOST_PASTED_CHARACTERS)
    if len(text) > MAX_LINKED_CHARACTERS:
        view.notes.append("This input is too long for a link. Pass it on as a file.")
    return text


def strings(view: View, setting: Strings) -> Mixture:
    found = read_strings(_text(view, setting), note=view.notes.append)
    at_most("For this page, the number of strings", len(found), setting.most)
    at_most("For this page, the length of the strings", len(found[0]), setting.longest)
    if setting.param == "strings" and view.private.get("offered") != found:
        view.private["offered"] = found
        if "strings" in view.values:
            st.session_state["carried"] = view.page, found
    return found


def one_of_strings(view: View, setting: Strings, which: Whole) -> tuple[Mixture, int]:
    """Return the strings and the index of the one to show, on a page that shows one at a time."""
    found = strings(view, setting)
    return found, view[which.within(1, len(found))] - 1


def readout(view: View, setting: PastedReadout, kind: Kind, longest: int) -> Readout:
    observed = read_readout(_text(view, setting), kind, note=view.notes.append)
    at_most("For this page, the length of a fragment", observed.length, longest)
    return observed
