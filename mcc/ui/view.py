"""What a visitor is looking at: a page's settings, kept as the text that its link holds.

Streamlit's own URL binding drops a damaged value silently and can miss a preset, so the settings
live here. Widgets mirror them, and the URL is rewritten at the end of each run.
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import TypeVar

import streamlit as st

from mcc.errors import quoted

#: Browsers and servers refuse very long addresses, so a longer value stays out of the link.
MAX_LINKED_CHARACTERS = 6_000

Option = TypeVar("Option", bound=str)


@dataclass
class View:
    page: str
    values: dict[str, str] = field(default_factory=dict)
    #: What was wrong with the link that this run opened.
    complaints: list[str] = field(default_factory=list)
    from_link: bool = False
    _used: dict[str, None] = field(default_factory=dict)
    _changed: bool = False
    _link: dict[str, str] = field(default_factory=dict)

    def key(self, name: str) -> str:
        """Return the session key of the widget or private state called `name`."""
        return f"{self.page}_{name}"

    def update(self, /, **values: object) -> None:
        """Change settings; None returns one to its default."""
        self._changed = True
        for name, value in values.items():
            if value is None:
                self.values.pop(name, None)
            else:
                self.values[name] = str(value)

    def text(self, name: str, default: str = "") -> str:
        self._used[name] = None
        return self.values.get(name, default)

    def integer(self, name: str, default: int, low: int, high: int) -> int:
        default = min(max(default, low), high)
        text = self.text(name, str(default))
        is_number = text.isascii() and text.isdigit() and len(text) < 20
        if is_number and low <= int(text) <= high:
            return int(text)
        value = min(max(int(text), low), high) if is_number else default
        self.reject(name, f"a whole number from {low} to {high}")
        self.values[name] = str(value)
        return value

    def choice(self, name: str, options: Collection[Option], default: Option) -> Option:
        text = self.text(name, default)
        for option in options:
            if option == text:
                return option
        self.reject(name, "one of " + ", ".join(list(options)[:10]))
        return default

    def reject(self, name: str, expected: str) -> None:
        """Drop a setting. Only a link gets a complaint; otherwise another input outdated it."""
        text = self.values.pop(name, "")
        if self.from_link:
            self.complaints.append(
                f"This link is damaged: {name} is {quoted(text)}, but should be {expected}."
            )

    def begin(self, arrived: bool) -> None:
        """Take the settings from the URL if the visitor followed a link or went back."""
        query = st.query_params.to_dict()
        is_new = bool(query) if arrived else query != self._link and not self._changed
        self.from_link, self._used, self.complaints = is_new, {}, []
        if is_new:
            self.values = dict(query)
        self._link = query

    def publish(self) -> None:
        """Write the settings in use to the URL. A link just opened stays, so that Back works."""
        link = {name: self.values[name] for name in self._used if name in self.values}
        link = {name: text for name, text in link.items() if len(text) <= MAX_LINKED_CHARACTERS}
        if link != self._link and not self.from_link:
            st.query_params.from_dict(link)
            self._link = link
        self._changed = False


def open_view(page: str) -> View:
    """Return this visitor's settings for a page, ready for a new run."""
    view: View = st.session_state.setdefault(f"view_of_{page}", View(page))
    arrived = st.session_state.get("open_page") != page
    st.session_state["open_page"] = page
    if arrived:
        st.session_state.pop("playing", None)
    view.begin(arrived)
    return view
