"""One look for all figures. Every colour reads on both a light and a dark background."""

from collections.abc import Iterable
from math import ceil
from typing import Any

from mcc.player import marks
from mcc.player.marks import Spec

# Six of Okabe and Ito's colour-blind-safe hues, the palest darkened to show on white, then a
# violet and a grey. Dashes and markers tell apart what colour does not.
PALETTE = ("#1F7FC1", "#D55E00", "#009E73", "#C66B9F", "#B58500", "#3A9FD0", "#8B6FD6", "#8C8C8C")
BLUE, ORANGE, GREEN, PINK, GOLD = PALETTE[:5]
VIOLET = PALETTE[6]
#: Wherever the two sides are told apart, and for whatever goes wrong.
PREFIX, SUFFIX, FAULT = GREEN, VIOLET, "#DB2F63"
TEXT = marks.TEXT
GREY = "#80848E"
FAINT = "rgba(128, 132, 142, 0.16)"
CLEAR = "rgba(0, 0, 0, 0)"
PART_COLOURS = {"lead": GOLD, "flags": PINK, "payload": GREEN, "tail": GREY}
FONT_SIZE = 17
HEIGHT_AXIS = "height: ones − zeros"
#: A string's second part is its tail, so the padding that the codec calls so is the closing here.
PART_NAMES = {"lead": "lead", "flags": "flags", "payload": "blocks", "tail": "closing"}

_DASHES = ("solid", "dash", "dot", "dashdot", "longdash", "longdashdot")
_SYMBOLS = ("circle", "square", "diamond", "triangle-up", "triangle-down", "star", "cross")


def colour(index: int) -> str:
    """Return the colour of the string at this place in a mixture."""
    return PALETTE[index % len(PALETTE)]


def dash(index: int) -> str:
    return _DASHES[index % len(_DASHES)]


def symbol(index: int) -> str:
    return _SYMBOLS[index % len(_SYMBOLS)]


def short(string: str, most: int = 16) -> str:
    return string if len(string) <= most else string[: most - 1] + "…"


def line(
    x: Iterable[Any],
    y: Iterable[Any],
    name: str | None,
    ink: str,
    *,
    dashes: str = "solid",
    width: float = 3.5,
    marker: str | None = None,
    **more: Any,
) -> Spec:
    """Return a line trace, which is in the legend if it has a name."""
    return {
        **points(x, y, name, ink, shape=marker or "circle", size=9, **more),
        "mode": "lines+markers" if marker else "lines",
        "line": {"color": ink, "dash": dashes, "width": width},
    }


def points(
    x: Iterable[Any],
    y: Iterable[Any],
    name: str | None,
    ink: str,
    *,
    shape: str = "circle",
    size: float = 12,
    **more: Any,
) -> Spec:
    """Return a marker trace, which is in the legend if it has a name."""
    return {
        "type": "scatter",
        "mode": "markers",
        "x": _values(x),
        "y": _values(y),
        "name": name or "",
        "showlegend": name is not None,
        "hoverinfo": "text" if "hovertext" in more else "skip",
        "cliponaxis": False,
        "marker": {"color": ink, "symbol": shape, "size": size, "line": {"color": ink, "width": 2}},
        **more,
    }


def labels(
    x: Iterable[Any],
    y: Iterable[Any],
    text: Iterable[str],
    position: str | list[str] = "top center",
    **font: Any,
) -> Spec:
    return {
        **points(x, y, None, GREY),
        "mode": "text",
        "text": list(text),
        "textposition": position,
        "textfont": {"size": FONT_SIZE, **font},
    }


def bars(x: Iterable[Any], y: Iterable[Any], name: str | None, ink: Any, **more: Any) -> Spec:
    trace = {"type": "bar", "x": _values(x), "y": _values(y), "marker": {"color": ink}}
    return {**trace, "name": name or "", "showlegend": name is not None, **more}


def _values(values: Iterable[Any]) -> Any:
    # Arrays go to the browser in binary, so they are left as they are.
    return values if hasattr(values, "dtype") else list(values)


def axis_title(title: str) -> Spec:
    return {"title": {"text": title, "standoff": 6}}


def axis(title: str, **more: Any) -> Spec:
    return {
        **axis_title(title),
        "gridcolor": FAINT,
        "fixedrange": True,
        "zeroline": False,
        **more,
    }


def whole_axis(title: str, low: float, high: float, pad: float = 0.5, **more: Any) -> Spec:
    """Return an axis over a range, with ticks at whole numbers only."""
    steps = (scale * digit for scale in (1, 10, 100, 1000, 10**4, 10**5) for digit in (1, 2, 5))
    step = next((step for step in steps if ceil((high - low) / step) <= 9), 10**6)
    return axis(title, range=[low - pad, high + pad], dtick=step, **more)


def height_axis(low: float, high: float, pad: float = 0.7) -> Spec:
    zero = {"zeroline": True, "zerolinecolor": GREY, "zerolinewidth": 1.5}
    return whole_axis(HEIGHT_AXIS, low, high, pad, **zero)
