"""A page's row of controls, and the reading of what is typed or uploaded there."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mcc.errors import MCCError, quoted
from mcc.figures.style import short
from mcc.formats.readouts import read_readout, write_readout
from mcc.formats.strings import read_strings
from mcc.limits import at_most
from mcc.model.compositions import Kind, Readout
from mcc.model.strings import Mixture
from mcc.ui import widgets
from mcc.ui.settings import Examples, OneOf, PastedReadout, Setting, Strings, Text, Whole
from mcc.ui.staging import remembered
from mcc.ui.text import listed, refusal
from mcc.ui.uploads import file_field
from mcc.ui.view import MAX_LINKED_CHARACTERS, View

MOST_PASTED_CHARACTERS = 500_000

_T = TypeVar("_T")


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

    def load(name: str, data: bytes) -> None:
        notes = [f"Read from {quoted(name)}."]
        try:
            if isinstance(setting, Strings):
                text = listed(read_strings(data, note=notes.append))
            else:
                text = write_readout(read_readout(data, note=notes.append))
            at_most("The number of characters", len(text), MOST_PASTED_CHARACTERS)
        except MCCError as error:
            view.private["upload failure"] = f"{quoted(name)} was not read. {error}"
        else:
            view[setting] = text
            view.private["upload notes"] = text, notes

    file_field(view, f"{setting.param}_file", "Read it from a file", load, megabytes=1)
    if failure := view.private.pop("upload failure", None):
        refusal(failure)
    text, notes = view.private.get("upload notes", (None, ()))
    if text == view[setting]:
        view.notes += notes


def read(view: View, setting: Text, reader: Callable[..., _T], *arguments: object) -> _T:
    """Read a field once for each text, and show beside it what the reader skipped or chose."""

    def with_notes(text: str, *arguments: object) -> tuple[_T, list[str]]:
        notes: list[str] = []
        at_most("The number of characters", len(text), MOST_PASTED_CHARACTERS)
        return reader(text, *arguments, note=notes.append), notes

    if len(view.values.get(setting.param, "")) > MAX_LINKED_CHARACTERS:
        view.notes.append("This input is too long for a link. Pass it on as a file.")
    text, name = view[setting], f"text {setting.param}"
    is_short = len(text) <= MAX_LINKED_CHARACTERS
    found, notes = remembered(view, name, with_notes, text, *arguments, quick=is_short)
    view.notes += notes
    return found


def strings(view: View, setting: Strings) -> Mixture:
    found = read(view, setting, read_strings)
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
    observed = read(view, setting, read_readout, kind)
    at_most("For this page, the length of a fragment", observed.length, longest)
    return observed
