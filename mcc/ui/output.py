"""Figures and readouts on a page, each with a way to take it along."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from mcc.figures.style import Figure
from mcc.formats.readouts import write_readout
from mcc.model.compositions import Readout
from mcc.ui.text import large
from mcc.ui.view import View

_MOST_SHOWN_FRAGMENTS = 100


def chart(
    view: View, name: str, figure: Figure, on_click: Callable[..., None] | None = None
) -> None:
    """Show a figure. A click on a point with custom data passes that data to `on_click`."""
    st.session_state["has_figures"] = True
    image_format = st.session_state.get("figure_format") or "svg"
    zooms = not figure.layout.xaxis.fixedrange
    config = {
        "displayModeBar": True,
        "displaylogo": False,
        "modeBarButtons": [["resetScale2d", "toImage"] if zooms else ["toImage"]],
        "showTips": False,
        "toImageButtonOptions": {
            "format": image_format,
            "filename": f"mcc-{view.page}-{name}",
            "scale": 3 if image_format == "png" else 1,
        },
    }
    options: dict[str, Any] = {"key": view.key(f"{name}_chart")}
    if on_click:
        # A new key after each click clears the selection, so that a point can be clicked again.
        clicks = st.session_state.get("clicks", 0)
        key = view.key(f"{name}_chart_{clicks}")

        def clicked() -> None:
            st.session_state["clicks"] = clicks + 1
            for point in st.session_state[key]["selection"]["points"][:1]:
                if data := point.get("customdata"):
                    on_click(*(data.values() if isinstance(data, dict) else data))

        options = {"key": key, "on_select": clicked, "selection_mode": "points"}
    st.plotly_chart(figure, config=config, alt=figure.layout.meta["alt"], **options)


def download(label: str, file_name: str, mime: str, make: Callable[[], str]) -> None:
    """Offer a file, which is made only if asked for."""
    st.download_button(label, make, file_name, mime, on_click="ignore", icon=":material/download:")


def multiset(observed: Readout, shown: bool = True) -> None:
    """Show a readout in the paper's notation, and offer it as CSV and LaTeX."""
    with st.container(horizontal=True, vertical_alignment="center"):
        if shown and observed.size <= _MOST_SHOWN_FRAGMENTS:
            large(write_readout(observed, "text"))
        else:
            st.markdown(f"The readout has {observed.size:,} fragments.")
        with st.container(horizontal=True, width="content"):
            download("CSV", "readout.csv", "text/csv", lambda: write_readout(observed))
            download("LaTeX", "readout.tex", "text/x-tex", lambda: write_readout(observed, "latex"))


def beyond_the_paper(text: str) -> None:
    st.markdown(f":violet-badge[Beyond the paper] {text}")
