"""Files that a page offers."""

from collections.abc import Callable

import streamlit as st

from mcc.formats.readouts import write_readout
from mcc.model.compositions import Readout


def download(label: str, file_name: str, mime: str, make: Callable[[], str]) -> None:
    """Offer a file, which is made only if asked for."""
    st.download_button(label, make, file_name, mime, on_click="ignore", icon=":material/download:")


def readout_files(make: Callable[[], Readout]) -> None:
    download("Readout as CSV", "readout.csv", "text/csv", lambda: write_readout(make()))
    download(
        "Readout as LaTeX", "readout.tex", "text/x-tex", lambda: write_readout(make(), "latex")
    )
