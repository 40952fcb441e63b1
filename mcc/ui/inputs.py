"""The fields for strings, readouts and files. They all go through the library's reader."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

import streamlit as st

from mcc.errors import MCCError
from mcc.formats.readouts import read_readout
from mcc.formats.strings import read_strings
from mcc.formats.text import clean_text
from mcc.limits import at_most
from mcc.model.compositions import Kind, Readout
from mcc.model.strings import Mixture
from mcc.ui import widgets
from mcc.ui.text import listed, refusal
from mcc.ui.view import MAX_LINKED_CHARACTERS, View

MOST_STRINGS = 8
MOST_BITS = 256
MOST_PASTED_CHARACTERS = 500_000


def parse_strings(text: str, most: int = MOST_STRINGS, longest: int = MOST_BITS) -> Mixture:
    """Read strings, within what a page can draw."""
    at_most("The number of characters", len(text), MOST_PASTED_CHARACTERS)
    strings = read_strings(text)
    at_most("For this page, the number of strings", len(strings), most)
    at_most("For this page, the length of the strings", len(strings[0]), longest)
    return strings


def strings_input(
    view: View,
    examples: Mapping[str, widgets.Preset],
    *,
    label: str = "Strings",
    most: int = MOST_STRINGS,
    longest: int = MOST_BITS,
    resets: Sequence[str] = (),
    follows: bool = True,
) -> str:
    """Show the strings field, its examples and its upload. Return the text for `parse_strings`.

    Once a visitor has chosen strings, they follow to each page that `follows` and has room.
    """
    carried: Mixture | None = st.session_state.get("carried_strings")
    seen = view.key("carried")
    if follows and carried and carried != st.session_state.get(seen):
        st.session_state[seen] = carried
        is_linked = view.from_link and bool(view.values.keys() - {"view"})
        if not is_linked and len(carried) <= most and len(carried[0]) <= longest:
            view.update(strings=listed(carried), **dict.fromkeys(resets))

    default = str(next(iter(examples.values()))["strings"])
    text = widgets.text(view, "strings", label, default, resets)
    widgets.presets(view, examples, resets)
    with st.popover("", icon=":material/upload:", help="Read the strings from a file"):
        _upload(view, "strings", resets)
    if follows and "strings" in view.values and text != st.session_state.get(view.key("shared")):
        st.session_state[view.key("shared")] = text
        with suppress(MCCError):  # the page reports it, under the whole row of controls
            chosen = parse_strings(text, most, longest)
            st.session_state["carried_strings"] = st.session_state[seen] = chosen
    return text


def _upload(view: View, name: str, resets: Sequence[str]) -> None:
    """Offer an upload that fills the field `name`, so that it ends up in the link too."""
    key, failure = view.key(f"{name}_file"), view.key(f"{name}_failure")

    def load() -> None:
        st.session_state[failure] = None
        if file := st.session_state[key]:
            try:
                text = clean_text(file.getvalue())
                at_most("The number of characters", len(text), MOST_PASTED_CHARACTERS)
                text = listed(read_strings(text)) if name == "strings" else text
                view.update(**dict.fromkeys(resets), **{name: text})
            except MCCError as error:
                st.session_state[failure] = str(error)

    st.file_uploader("A text or CSV file", key=key, on_change=load, max_upload_size=1)
    if message := st.session_state.get(failure):
        refusal(message)


def kind_input(view: View, default: Kind = "full", resets: Sequence[str] = ()) -> Kind:
    options: dict[Kind, str] = {"prefix": "Prefixes", "full": "With suffixes"}
    return widgets.switch(view, "kind", "Readout", options, default, resets)


def scheme_input(view: View, resets: Sequence[str] = ()) -> str:
    options = {"paper": "Paper", "compact": "Compact"}
    return widgets.switch(view, "scheme", "Scheme", options, resets=resets)


def readout_input(view: View, default: str, resets: Sequence[str] = ()) -> str:
    """Show a field for a pasted or uploaded readout. Return the text for `parse_readout`."""
    label = "Readout: a table of zeros, ones, count, or a list like 0, 01, 0²1"
    text = widgets.long_text(view, "readout", label, default, resets)
    with st.popover("Upload", icon=":material/upload:"):
        _upload(view, "readout", resets)
    return text


def parse_readout(text: str, kind: Kind, longest: int) -> Readout:
    at_most("The number of characters", len(text), MOST_PASTED_CHARACTERS)
    observed = read_readout(text, kind)
    at_most("For this page, the length of a fragment", observed.length, longest)
    if len(text) > MAX_LINKED_CHARACTERS:
        st.caption("This readout is too long for a link. Pass it on as a file.")
    return observed


def pick_string(view: View, strings: Mixture) -> int:
    """Return the index of the string to show, on a page that shows one at a time."""
    if len(strings) == 1:
        return 0
    options = {str(number): f"String {number}" for number in range(1, len(strings) + 1)}
    return int(widgets.switch(view, "which", "Show", options)) - 1
