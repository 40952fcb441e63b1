"""Pure functions from results to Plotly figures. They need no Streamlit, so notebooks can use them.

The names exported here take plain strings and readouts; the modules hold the rest.
"""

from mcc.figures.balancing import rate_figure
from mcc.figures.dyck import dyck_figure, sides_figure
from mcc.figures.fragments import beads_figure, lattice_figure
from mcc.figures.paths import paths_figure, readout_figure

__all__ = [
    "beads_figure",
    "dyck_figure",
    "lattice_figure",
    "paths_figure",
    "rate_figure",
    "readout_figure",
    "sides_figure",
]
