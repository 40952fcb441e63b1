"""The pages, and the ways between them."""

from typing import NamedTuple

import streamlit as st

from mcc.location import APP_FOLDER
from mcc.ui.sharing import Turns

#: Long enough for any page's ordinary run, and too short to be felt.
_RUNS = Turns(seconds=0.1)


class PageInfo(NamedTuple):
    name: str
    question: str
    group: str = ""


_PROBLEM, _CODE, _BEYOND = "Labs: the problem", "Labs: the code", "Labs: the limits"
PAGES = {
    "home": PageInfo("Home", "Two polymers go on the scales. Can you tell which two?"),
    "lesson": PageInfo("Lesson", ""),
    "exercises": PageInfo("Exercises", "Did I understand it?"),
    "compositions": PageInfo("Compositions", "What does the spectrometer see?", _PROBLEM),
    "confusable": PageInfo("Confusable sets", "Why are these mixtures confusable?", _PROBLEM),
    "dyck": PageInfo("Dyck paths", "Why do Dyck paths split prefixes from suffixes?", _CODE),
    "codebooks": PageInfo("Codebooks", "Is my set a code, and how large can one be?", _CODE),
    "balancing": PageInfo("Balancing", "How does any string become a Dyck path?", _CODE),
    "codec": PageInfo("Mix and decode", "How is a mixture decoded?", _CODE),
    "bounds": PageInfo("Upper bound", "Can any code do better?", _BEYOND),
    "spectra": PageInfo("Spectra", "How are bits read from a spectrum?", _BEYOND),
}


def _script(slug: str) -> st.Page:
    script, title = APP_FOLDER / "pages" / f"{slug}.py", PAGES[slug].name
    if slug == "home":
        return st.Page(script, title=title, url_path="start", default=True)
    return st.Page(script, title=title)


def _go_home() -> None:
    st.switch_page(_script("home"), query_params=st.query_params.to_dict())


def _navigate() -> st.Page:
    st.session_state["navigated"] = True
    # The default page lives at /, so /home needs a page of its own to lead there.
    groups = {"": [st.Page(_go_home, title="Home", url_path="home", visibility="hidden")]}
    for slug, page in PAGES.items():
        groups.setdefault(page.group, []).append(_script(slug))
    return st.navigation(groups, position="top")


def run_app() -> None:
    with _RUNS.take():
        _navigate().run()


def arrive() -> None:
    """Start a page's run, unless it has to start again."""
    if "navigated" not in st.session_state:
        # Until st.navigation has run once in a process, a deep link skips app.py.
        _navigate()
        st.rerun()


def link_to(slug: str, label: str) -> None:
    st.page_link(_script(slug), label=label)
