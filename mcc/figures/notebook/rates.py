"""The rate of the code as its strings grow."""

from mcc.figures.notebook.assembly import Figure, figure
from mcc.figures.rates import rate_chart


def rate_figure(h: int, n: int | None = None) -> Figure:
    """Draw the rate n/(hN) of both schemes against their limit 1/h, marking length `n`."""
    chart = rate_chart(h, n).canvas
    return figure(chart["data"], chart["x"], chart["y"], chart["alt"], 330)
