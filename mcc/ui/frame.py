"""The navigation, and the frame around every page."""

import sys
from collections.abc import Callable, Mapping
from typing import NamedTuple

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from mcc.errors import MCCError
from mcc.location import APP_FOLDER
from mcc.ui import widgets
from mcc.ui.text import plain, refusal
from mcc.ui.view import View, open_view


class PageInfo(NamedTuple):
    name: str
    question: str


PAGES = {
    "home": PageInfo("Home", "Two polymers, one readout: can you tell which two?"),
    "compositions": PageInfo("Compositions", "What does the spectrometer see?"),
    "dyck": PageInfo("Dyck paths", "Why do Dyck paths separate prefixes from suffixes?"),
    "balancing": PageInfo("Balancing", "How does any string become a Dyck path?"),
    "codec": PageInfo("Mix and decode", "How is a mixture decoded?"),
    "confusable": PageInfo("Confusable sets", "Why are these sets confusable?"),
    "codebooks": PageInfo("Codebooks", "Is my set a code, and how large can one be?"),
    "bounds": PageInfo("Upper bound", "How does the recursion go, and does it hold?"),
    "spectra": PageInfo("Spectra", "What does a real spectrum look like?"),
    "exercises": PageInfo("Exercises", "Did I understand it?"),
}

Section = tuple[str, Callable[[View], None]]

_STYLE = """<style>
[data-testid="stMainBlockContainer"] { padding-inline: min(2.5rem, 4vw); max-width: 1500px; }
[data-testid="stMainBlockContainer"] h1 { padding-block: 0 0.4rem; }
[data-testid="stMarkdownContainer"]:has(table), .katex-display, .bits { overflow-x: auto; }
[data-testid="stMarkdownContainer"] code { overflow-wrap: anywhere; font-size: 1em; }
[data-testid="stMarkdownContainer"] td code { overflow-wrap: normal; }
[data-testid="stWidgetLabel"] p, [data-testid="stRadio"] p, [role="tab"] p { font-size: 1rem; }
[data-testid="stCaptionContainer"] { opacity: 0.85; }
.bits { font-family: "Source Code Pro", monospace; font-size: 1.15rem; white-space: pre; }
.bits th { font-family: "Source Sans", sans-serif; font-weight: 400; text-align: left;
           padding-right: 1rem; }
.bits td { font-weight: 600; letter-spacing: 0.12em; }
.js-plotly-plot text { fill-opacity: 1 !important; opacity: 1 !important; }
.js-plotly-plot .modebar-btn path { fill: currentColor !important; opacity: 0.6; }
.js-plotly-plot .modebar-btn { color: inherit; }
</style>"""


def _script(slug: str) -> StreamlitPage:
    script, title = APP_FOLDER / "pages" / f"{slug}.py", PAGES[slug].name
    if slug == "home":
        return st.Page(script, title=title, url_path="start", default=True)
    return st.Page(script, title=title)


def _go_home() -> None:
    st.switch_page(_script("home"), query_params=st.query_params.to_dict())


def _navigate() -> StreamlitPage:
    st.session_state["navigated"] = True
    # The default page lives at /, so /home needs a page of its own to lead there.
    alias = st.Page(_go_home, title="Home", url_path="home", visibility="hidden")
    return st.navigation([*map(_script, PAGES), alias], position="top")


def run_app() -> None:
    # Visitors are threads. At Python's default of 5 ms, each of the many hand-overs in a light
    # run would wait that long behind somebody's heavy one.
    sys.setswitchinterval(0.0005)
    _navigate().run()


def link_to(slug: str, label: str, **settings: object) -> None:
    query = {name: str(value) for name, value in settings.items()}
    st.page_link(_script(slug), label=label, icon=":material/arrow_forward:", query_params=query)


def show_page(slug: str, sections: Mapping[str, Section]) -> None:
    """Show a page's sections as tabs, running only the open one. A refusal ends that section."""
    if "navigated" not in st.session_state:
        # Until st.navigation has run once in a process, a deep link skips app.py.
        _navigate()
        st.rerun()
    st.set_page_config(
        page_title=f"{PAGES[slug].name} · MCC Explorer", page_icon="🧬", layout="wide"
    )
    st.html(_STYLE)
    view = open_view(slug)
    st.title(PAGES[slug].question, anchor=False)
    notices = st.container()
    names = {name: title for name, (title, _) in sections.items()}
    chosen, body = (
        widgets.tabs(view, names) if len(names) > 1 else (next(iter(names)), st.container())
    )
    with body:
        try:
            sections[chosen][1](view)
        except MCCError as error:
            refusal(error)
    if st.session_state.pop("has_figures", False):
        with st.container(horizontal=True, vertical_alignment="center"):
            st.caption("The camera on a figure saves it as", width="content")
            st.segmented_control(
                "Figure format",
                ["svg", "png"],
                default="svg",
                required=True,
                format_func=str.upper,
                key="figure_format",
                label_visibility="collapsed",
                persist_state="session",
            )
    for complaint in view.complaints:
        notices.warning(plain(complaint), icon=":material/link_off:")
    view.publish()
