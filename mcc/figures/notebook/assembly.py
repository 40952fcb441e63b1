"""From traces and axes to a Plotly figure."""

from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go

from mcc.figures.style import FONT_SIZE
from mcc.player.marks import Spec

Figure = Any


def figure(
    traces: Sequence[Spec], x: Spec, y: Spec, alt: str, height: int = 360, **layout: Any
) -> Figure:
    """Assemble a figure. Its text alternative is kept in `layout.meta`."""
    legend = {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom"}
    spec = {
        "xaxis": x | {"automargin": True},
        "yaxis": y | {"automargin": True},
        "height": height,
        "font": {"size": FONT_SIZE, "weight": 500},
        "margin": {
            "l": 64 if "title" in y else 4,
            "r": 14,
            "t": 36,
            "b": 56 if "title" in x else 4,
        },
        "legend": {**legend, "font": {"size": FONT_SIZE - 1}, "itemclick": False},
        "showlegend": any(trace.get("showlegend") for trace in traces),
        "hovermode": "closest",
        "template": {},
        "meta": {"alt": alt},
        **layout,
    }

    return go.Figure({"data": list(traces), "layout": spec})
