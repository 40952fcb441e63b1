import plotly.graph_objects as go
import pytest

import mcc
from mcc import figures

PAIR = ["0101101", "0110001"]
PUBLIC = {
    "beads_figure": (PAIR[0],),
    "dyck_figure": (PAIR[0],),
    "lattice_figure": (PAIR,),
    "paths_figure": (PAIR,),
    "rate_figure": (2,),
    "readout_figure": (mcc.readout(PAIR),),
    "sides_figure": (PAIR[0],),
}


@pytest.mark.parametrize("name", figures.__all__)
def test_public_figures_are_valid_and_can_be_restyled(name):
    figure = getattr(figures, name)(*PUBLIC[name])
    figure.update_layout(title_text="Mine", xaxis_title="x", template="plotly_dark")
    figure.update_traces(marker_size=3)
    checked = go.Figure(figure.to_dict())
    assert checked.layout.title.text == "Mine"
    assert checked.layout.template.layout.paper_bgcolor
    assert "Mine" in figure.to_html(include_plotlyjs=False)


def test_coinciding_paths_differ_in_more_than_colour():
    one, other = figures.paths_figure(["0110", "0110"]).data
    assert [round(y) for y in one.y] == [round(y) for y in other.y] == [0, -1, 0, 1, 0]
    assert all(a != b for a, b in zip(one.y, other.y, strict=True))
    assert one.line.dash != other.line.dash
    assert one.marker.symbol != other.marker.symbol


def test_the_two_blues_differ_in_dash():
    traces = figures.paths_figure(["01" * 30] * 6).data
    assert traces[0].line.dash != traces[5].line.dash
