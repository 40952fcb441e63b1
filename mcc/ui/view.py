"""What a visitor is looking at: the values of a page's settings, kept as the text of its link.

Streamlit's own URL binding drops a damaged value silently and can miss a preset, so the values
live here. Widgets mirror them, and the URL is rewritten in each run.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, TypeVar

import streamlit as st

from mcc.errors import quoted
from mcc.ui.settings import Setting

#: Browsers and servers refuse very long addresses, so a longer value stays out of the link.
MAX_LINKED_CHARACTERS = 6_000

Migration = Callable[[dict[str, str]], dict[str, str]]

_T = TypeVar("_T")
_openings = count()


@dataclass
class View:
    page: str
    declared: Sequence[Setting[Any]] = ()
    values: dict[str, str] = field(default_factory=dict)
    link: dict[str, str] = field(default_factory=dict)
    #: Changes whenever the values come from a link, so that the player starts where that says.
    opened: int = -1
    #: From this run: what was wrong with the link, what the reader chose, and what was read.
    complaints: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    used: dict[str, Setting[Any]] = field(default_factory=dict)
    #: The labels of this run's fields, with their values in words.
    shown: dict[str, str] = field(default_factory=dict)
    #: What belongs to this visitor and to no link, such as an upload. It ends with the session.
    private: dict[str, Any] = field(default_factory=dict)
    #: The settings that came from a link, and that no run has accepted yet.
    _linked: set[str] = field(default_factory=set)
    _just_opened: bool = False
    _changed: bool = False

    def key(self, name: str) -> str:
        """Return the session key of the widget called `name`."""
        return f"{self.page}_{name}"

    def __getitem__(self, setting: Setting[_T]) -> _T:
        self.used[setting.param] = setting
        text = self.values.get(setting.param)
        value = setting.default if text is None else setting.read(text)
        if value is None:
            self.reject(setting, setting.expected)
            value = setting.nearest(text or "")
            if value != setting.default:
                self.values[setting.param] = setting.write(value)
        return value

    def __setitem__(self, setting: Setting[_T], value: _T) -> None:
        self.update({setting.param: setting.write(value)})

    def update(self, texts: Mapping[str, str | None]) -> None:
        """Change settings by name. None, or a change to one that they follow, is their default."""
        outdated = (setting.param for setting in self.declared if setting.is_outdated_by(texts))
        self._changed = True
        for param, text in {**dict.fromkeys(outdated), **texts}.items():
            self._linked.discard(param)
            if text is None:
                self.values.pop(param, None)
            else:
                self.values[param] = text

    def reject(self, setting: Setting[Any], expected: str) -> None:
        """Drop a value. Only a link gets a complaint; otherwise another input outdated it."""
        text = self.values.pop(setting.param, "")
        if setting.param in self._linked:
            self._linked.remove(setting.param)
            self.complaints.append(
                f"This link is damaged: {setting.param} is {quoted(text)}, "
                f"but should be {expected}."
            )

    def begin(self, arrived: bool, migrate: Migration) -> None:
        """Take the values from the URL if the visitor followed a link or went back."""
        query = st.query_params.to_dict()
        self._just_opened = bool(query) if arrived else query != self.link and not self._changed
        self.complaints, self.notes, self.used, self.shown = [], [], {}, {}
        self.link, self._changed = query, False
        if self._just_opened:
            self.values = migrate(dict(query))
            self._linked, self.opened = set(self.values), next(_openings)

    def publish(self) -> None:
        """Write every tab's values to the URL. A link just opened stays, so that Back works."""
        self._linked -= self.used.keys()
        texts = ((setting.param, self.values.get(setting.param)) for setting in self.declared)
        link = {
            param: text
            for param, text in texts
            if text is not None and len(text) <= MAX_LINKED_CHARACTERS
        }
        if link != self.link and not self._just_opened:
            st.query_params.from_dict(link)
            self.link = link


def open_view(page: str, declared: Sequence[Setting[Any]], migrate: Migration) -> View:
    """Return this visitor's values for a page, ready for a new run."""
    view: View = st.session_state.setdefault(f"view_of_{page}", View(page))
    arrived = st.session_state.get("open_page") != page
    st.session_state["open_page"] = page
    view.declared = declared
    view.begin(arrived, migrate)
    return view
