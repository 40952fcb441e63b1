"""The widget for each kind of setting. It mirrors the View, which alone holds the value."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mcc.ui.settings import Examples, Flag, OneOf, PastedReadout, Setting, Text, Whole
from mcc.ui.view import View


def _mirror(key: str, shown: object, store: Callable[[Any], None]) -> dict[str, Any]:
    """Return the arguments that make a widget show a value and store its changes.

    The value must be the widget's default too: one whose script loads late starts from that.
    """
    # Assigning an unchanged value would wipe out what the visitor is typing.
    if st.session_state.get(key, shown) != shown:
        st.session_state[key] = shown
    return {"key": key, "on_change": lambda: store(st.session_state[key])}


def widget(view: View, setting: Setting[Any]) -> None:
    value, label = view[setting], setting.label
    if isinstance(setting, Text) and not isinstance(setting, PastedReadout):
        value = " ".join(value.splitlines())  # as a browser pastes a column into one line
    mirror = _mirror(view.key(setting.param), value, lambda new: view.__setitem__(setting, new))
    if words := setting.in_words(value):
        view.shown[label] = words
    match setting:
        case PastedReadout():
            st.text_area(label, value, height=68, **mirror)
        case Text():
            st.text_input(
                label,
                value,
                placeholder=setting.placeholder,
                width=setting.width or "stretch",
                **mirror,
            )
        case Whole(slider=True):
            st.slider(label, setting.low, setting.high, value, width=setting.width or 200, **mirror)
        case Whole():
            width = setting.width or 128
            st.number_input(label, setting.low, setting.high, value, width=width, **mirror)
        case OneOf(width=None, options=options):
            look: dict[str, Any] = {"required": True, "wrap": True, "format_func": options.get}
            st.segmented_control(label, list(options), default=value, **look, **mirror)
        case OneOf(options=options):
            look = {"filter_mode": None, "width": setting.width, "format_func": options.get}
            st.selectbox(label, list(options), list(options).index(value), **look, **mirror)
        case Flag():
            st.toggle(label, value, **mirror)
        case _:
            raise TypeError(f"{setting.param} has no widget.")


def tabs(view: View, setting: OneOf[str]) -> DeltaGenerator:
    """Show a setting's options as tabs, and return the open one."""
    names = {title: name for name, title in setting.options.items()}
    title = setting.options[view[setting]]
    key = view.key(setting.param)
    mirror = _mirror(key, title, lambda new: view.__setitem__(setting, names[new]))
    # Tabs count their default as part of their identity, so it is the one that they opened with.
    if key not in st.session_state:
        st.session_state[f"{key}_first"] = title
    panels = st.tabs(list(names), default=st.session_state[f"{key}_first"], **mirror)
    return panels[list(names).index(title)]


def examples(view: View, offered: Examples) -> None:
    """Offer named examples, and show the name of the one in view."""

    def is_shown(example: Mapping[Setting[Any], object]) -> bool:
        return all(view[setting] == value for setting, value in example.items())

    def load(name: str | None) -> None:
        if name:
            view.update({s.param: s.write(value) for s, value in offered[name].items()})

    names = list(offered)
    shown = next((name for name in names if is_shown(offered[name])), None)
    st.selectbox(
        "Example",
        names,
        None if shown is None else names.index(shown),
        placeholder="Your own",
        filter_mode=None,
        width=262,
        **_mirror(view.key("example"), shown, load),
    )
