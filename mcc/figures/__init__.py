"""Pure functions from results to figures. They need no Streamlit.

The names exported here take plain strings and readouts, and give Plotly figures for a notebook.
The modules give pictures: plain data that the player draws and moves.
"""

from mcc.figures.notebook.dyck import dyck_figure, sides_figure
from mcc.figures.notebook.fragments import beads_figure, lattice_figure
from mcc.figures.notebook.paths import paths_figure, readout_figure
from mcc.figures.notebook.rates import rate_figure

__all__ = [
    "beads_figure",
    "dyck_figure",
    "lattice_figure",
    "paths_figure",
    "rate_figure",
    "readout_figure",
    "sides_figure",
]
