"""The frame around every page: its title, its tabs, its messages and its player."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import streamlit as st

from mcc.errors import MCCError
from mcc.ui import widgets
from mcc.ui.navigation import PAGES, arrive
from mcc.ui.player import Layout, play
from mcc.ui.settings import TAB, AnySetting, OneOf, Settings
from mcc.ui.staging import Staged
from mcc.ui.text import plain, refusal
from mcc.ui.view import Migration, View, open_view

#: A tab's title, and the function that shows its controls and returns its scene.
Section = tuple[str, Callable[[View], Staged]]

_STYLE = f"<style>{Path(__file__).with_name('frame.css').read_text(encoding='utf-8')}</style>"


def show_page(
    slug: str,
    settings: type[Settings],
    sections: Mapping[str, Section],
    layout: Layout = "lab",
    implied: Mapping[str, Sequence[AnySetting]] | None = None,
    migrate: Migration = dict,
) -> None:
    """Show a page's sections as tabs, running only the open one.

    On Home and in the lesson the picture comes first, and the controls after it. A link that
    names no tab opens the first, or one that is `implied` by a setting which the link has.
    `migrate` turns a released link's parameters into today's, such as a tab that was merged.
    """
    arrive()
    page = PAGES[slug]
    st.set_page_config(page_title=f"{page.name} · MCC Explorer", page_icon="🧬", layout="wide")
    st.html(_STYLE)
    tab = OneOf("Tab", next(iter(sections)), {n: t for n, (t, _) in sections.items()}, param=TAB)
    view = open_view(slug, [tab, *settings.declared()], migrate)
    for name, telling in (implied or {}).items():
        if any(setting.param in view.values for setting in telling):
            view.values.setdefault(tab.param, name)
    if page.question:
        st.title(f":primary[{page.name}:] " * bool(page.group) + page.question, anchor=False)
    chosen = view[tab]
    # The player has a place of its own, so that a message beside it does not rebuild it.
    with widgets.tabs(view, tab) if len(sections) > 1 else st.container():
        places = [st.container() for _ in range(3)]
    controls, messages, picture = places if layout == "lab" else places[::-1]

    fault = ""
    try:
        with controls:
            view.private[f"last good {chosen}"] = sections[chosen][1](view)
    except MCCError as error:
        fault = str(error)
    with messages:
        for complaint in view.complaints:
            st.warning(plain(complaint), icon=":material/link_off:")
        if view.notes:
            st.caption(plain(" ".join(view.notes)))
        if fault:
            refusal(fault)
    view.publish()
    if staged := view.private.get(f"last good {chosen}"):
        with picture:
            play(view, chosen, staged, layout, fault)
