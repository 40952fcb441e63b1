"""The player as a Streamlit component."""

import json
from typing import Literal

import streamlit as st

from mcc.figures.style import short
from mcc.player import assets
from mcc.ui.navigation import PAGES
from mcc.ui.serving import BLANK_PAGE_PATH, PLOTLY_PATH
from mcc.ui.staging import Staged
from mcc.ui.view import View

Layout = Literal["lab", "home", "lesson"]

_KEY = "player"
_LONGEST_STATED = 160


def _caption(view: View) -> dict[str, object] | None:
    """Return what heads a lab's view once it is saved as a page, in place of its fields."""
    page = PAGES[view.page]
    if not page.group:
        return None
    inputs = [(label, short(words, _LONGEST_STATED)) for label, words in view.shown.items()]
    return {"title": page.question, "inputs": inputs, "notes": " ".join(view.notes)}


def play(view: View, tab: str, staged: Staged, layout: Layout, fault: str = "") -> None:
    """Show a scene; dimmed and still, if it is the last good one before a fault."""

    def act() -> None:
        action = st.session_state[_KEY].get("action") or {}
        known = {setting.param for setting in view.declared}
        changes = (action.get("set") or {}).items()
        view.update({name: str(text) or None for name, text in changes if name in known})

    about = {
        "id": staged.scene.id,
        "start": staged.start,
        "series": staged.series and f"{view.page} {staged.series} {view.opened}",
        "opened": view.opened,
        "fault": fault,
        "layout": layout,
        "plotly": PLOTLY_PATH,
        "blank": BLANK_PAGE_PATH,
        "name": view.page if tab == view.page else f"{view.page} {tab}",
        "caption": _caption(view),
        # The address that this answers. If Streamlit has just written it, the player adds the step.
        "page": view.page,
        "link": view.link,
    }
    data = f'{json.dumps(about)[:-1]},"scene":{staged.scene.json}}}'.encode(errors="replace")
    component = st.components.v2.component(
        "mcc_player", js=assets.script("in_app.js"), css=assets.style_sheet(), isolate_styles=False
    )
    component(data=data, key=_KEY, on_action_change=act)
