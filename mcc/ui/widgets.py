"""Widgets that mirror a View's settings, so that each of them is in the link."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mcc.ui.view import Option, View

Preset = Mapping[str, object]
MAX_SEED = 999_999


def _mirror(
    view: View,
    name: str,
    value: object,
    resets: Sequence[str] = (),
    to_setting: Callable[[Any], object] = lambda value: value,
) -> dict[str, Any]:
    """Return the arguments that make a widget show `value` and store its changes."""
    key = view.key(name)
    # Assigning an unchanged value would wipe out what the visitor is typing.
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value

    def store() -> None:
        view.update(**dict.fromkeys(resets), **{name: to_setting(st.session_state[key])})

    return {"key": key, "on_change": store}


def row() -> DeltaGenerator:
    """Return a line of controls, which wraps on a narrow screen."""
    return st.container(horizontal=True, vertical_alignment="bottom")


def tabs(view: View, titles: Mapping[str, str]) -> tuple[str, DeltaGenerator]:
    """Show tabs, and return the name and the container of the open one."""
    chosen = view.choice("view", titles, next(iter(titles)))
    names = {title: name for name, title in titles.items()}
    mirror = _mirror(view, "view", titles[chosen], to_setting=names.get)
    panels = st.tabs(list(names), default=None, **mirror)
    return chosen, panels[list(titles).index(chosen)]


def text(
    view: View,
    name: str,
    label: str,
    default: str = "",
    resets: Sequence[str] = (),
    **options: Any,
) -> str:
    value = view.text(name, default)
    # A one-line field would silently join the lines of a link's value.
    shown = ", ".join(value.splitlines())
    st.text_input(label, **_mirror(view, name, shown, resets), **options)
    return value


def long_text(
    view: View, name: str, label: str, default: str = "", resets: Sequence[str] = ()
) -> str:
    value = view.text(name, default)
    st.text_area(label, height=68, **_mirror(view, name, value, resets))
    return value


def number(
    view: View,
    name: str,
    label: str,
    default: int,
    low: int,
    high: int,
    resets: Sequence[str] = (),
    width: int = 135,
) -> int:
    value = view.integer(name, default, low, high)
    st.number_input(label, low, high, width=width, **_mirror(view, name, value, resets))
    return value


def seed(view: View) -> int:
    return number(view, "seed", "Seed", 1, 0, MAX_SEED)


def slider(
    view: View, name: str, label: str, default: int, low: int, high: int, width: int = 260
) -> int:
    value = view.integer(name, default, low, high)
    st.slider(label, low, high, width=width, **_mirror(view, name, value))
    return value


def switch(
    view: View,
    name: str,
    label: str,
    options: Mapping[Option, str],
    default: Option | None = None,
    resets: Sequence[str] = (),
) -> Option:
    """Choose among a few options, given as {setting: caption}. The first is the default."""
    value = view.choice(name, options, default or next(iter(options)))
    mirror = _mirror(view, name, value, resets)
    st.segmented_control(
        label, list(options), required=True, wrap=True, format_func=options.__getitem__, **mirror
    )
    return value


def select(
    view: View,
    name: str,
    label: str,
    options: Mapping[str, str],
    default: str | None = None,
    resets: Sequence[str] = (),
    width: int = 220,
) -> str:
    """Like `switch`, for longer lists."""
    value = view.choice(name, options, default or next(iter(options)))
    mirror = _mirror(view, name, value, resets)
    st.selectbox(
        label,
        list(options),
        format_func=options.__getitem__,
        filter_mode=None,
        width=width,
        **mirror,
    )
    return value


def question(view: View, name: str, label: str, options: Mapping[str, str]) -> str | None:
    """Ask a multiple-choice question, with nothing chosen at first."""
    value = view.choice(name, [*options, ""], "") or None
    st.radio(
        label,
        list(options),
        index=None,
        format_func=options.__getitem__,
        **_mirror(view, name, value),
    )
    return value


def toggle(view: View, name: str, label: str, default: bool = False) -> bool:
    value = view.choice(name, ("0", "1"), str(int(default))) == "1"
    st.toggle(label, **_mirror(view, name, value, to_setting=int))
    return value


def presets(
    view: View, examples: Mapping[str, Preset], resets: Sequence[str] = (), width: int = 290
) -> None:
    """Offer named examples. The first is what the page shows by default."""
    defaults = next(iter(examples.values()))

    def is_shown(example: Preset) -> bool:
        return all(
            view.values.get(name, str(defaults.get(name))) == str(value)
            for name, value in example.items()
        )

    def load() -> None:
        if name := st.session_state[key]:
            view.update(**{**dict.fromkeys(resets), **examples[name]})

    key = view.key("example")
    st.session_state[key] = next((name for name in examples if is_shown(examples[name])), None)
    st.selectbox(
        "Example",
        list(examples),
        index=None,
        placeholder="Your own",
        filter_mode=None,
        key=key,
        on_change=load,
        width=width,
    )
