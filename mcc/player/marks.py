"""Pictures: Plotly's axes and traces, under layers of marks that the player can move.

A mark is known by its layer's id and its own. One that is in two frames moves from the first
place to the second; any other fades in or out. A saved figure leaves out the layer "question".
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self, TypeAlias, TypedDict, TypeVar, Unpack

#: The theme's own text colour.
TEXT = "currentColor"

#: A part of a Plotly figure, such as an axis or a trace.
Spec = dict[str, Any]
Layer = dict[str, Any]
#: What a click leads to. `mcc.player.scene` makes these.
Action = dict[str, Any]

_T = TypeVar("_T")
#: One value for a whole layer, or a list with one for each mark.
Each: TypeAlias = _T | Sequence[_T | None] | None


class Look(TypedDict, total=False):
    """Sizes are in pixels on a 1280×720 screen, unless said otherwise."""

    ids: Sequence[str]
    #: A dot's diameter; "circle", "square", "diamond", "ring" or "cross". A line can be "dots",
    #: or "segments", which joins its points in pairs.
    size: Each[float]
    shape: Each[str]
    #: A dot or a text shrinks to this many units of x, and a dot to `h` units of y.
    fit: float
    h: Each[float]
    #: From 0 for hollow to 1 for solid.
    fill: Each[float]
    stroke: Each[float]
    dash: Each[str]
    opacity: Each[float]
    label: Each[str]
    font: Each[float]
    anchor: Each[str]
    mono: bool
    #: Whether y counts the rows above the plot, from the top.
    band: bool
    dx: Each[float]
    dy: Each[float]
    #: Where a new mark comes from, and after what share of a step it starts to move.
    from_x: Each[float]
    from_y: Each[float]
    delay: Each[float]
    #: A line's rotation in degrees, and the point that it turns about.
    turn: float
    pivot: tuple[float, float]
    #: Shown on pointing, and read out on focus.
    tip: Each[str]
    #: Keys such as "p0:3". Pointing at a mark lights all that share one; "p0:3+" means 3 or more.
    link: Each[str]
    action: Each[Action]


def _layer(kind: str, name: str, x: Iterable[float], y: Iterable[float], look: Spec) -> Layer:
    given = {each: value for each, value in look.items() if value is not None}
    return {"kind": kind, "id": name, "x": list(x), "y": list(y), **given}


def line(
    name: str, x: Iterable[float], y: Iterable[float], ink: str, **look: Unpack[Look]
) -> Layer:
    return _layer("line", name, x, y, {"ink": ink, **look})


def dots(
    name: str, x: Iterable[float], y: Iterable[float], ink: Each[str], **look: Unpack[Look]
) -> Layer:
    return _layer("dots", name, x, y, {"ink": ink, "size": 14, **look})


def boxes(
    name: str,
    x: Iterable[float],
    y: Iterable[float],
    w: Each[float],
    ink: Each[str],
    **look: Unpack[Look],
) -> Layer:
    """Return boxes by their centres. Their width `w` and height `h` are in the axes' units."""
    return _layer("boxes", name, x, y, {"ink": ink, "w": w, **look})


def texts(
    name: str,
    x: Iterable[float],
    y: Iterable[float],
    words: Iterable[str],
    ink: Each[str] = TEXT,
    **look: Unpack[Look],
) -> Layer:
    return _layer("text", name, x, y, {"ink": ink, **look, "label": list(words)})


def text(name: str, x: float, y: float, words: str, ink: str = TEXT, **look: Unpack[Look]) -> Layer:
    return texts(name, [x], [y], [words], ink, **look)


def first(layer: Layer, count: int) -> Layer:
    """Return the first marks of a layer. Frames that differ only in `count` share its data."""
    return {"whole": layer, "count": count}


def key(
    name: str, ink: str, *, dash: str | None = None, shape: str | None = None, fill: float = 1
) -> Spec:
    """Return an entry of a picture's key: a line or, given a shape, a dot."""
    return {"name": name, "ink": ink, "dash": dash, "shape": shape, "fill": fill}


class Margins(TypedDict, total=False):
    title: str
    key: Sequence[Spec]
    #: How many rows of bits or digits stand above the plot.
    rows: int
    left: float
    right: float
    #: This picture's share of the room, against its neighbour's 1.
    share: float


@dataclass(frozen=True)
class Picture:
    canvas: Spec
    layers: tuple[Layer, ...] = ()
    #: Its parts as JSON by their identity, kept by the packer for a picture that is used again.
    encoded: dict[int, str] = field(default_factory=dict, init=False, repr=False, compare=False)

    def plus(self, *layers: Layer) -> Self:
        return replace(self, layers=(*self.layers, *layers))

    def over(self, *layers: Layer) -> Self:
        return replace(self, layers=(*layers, *self.layers))

    def with_axis(self, name: Literal["x", "y"], changes: Spec) -> Self:
        return replace(self, canvas={**self.canvas, name: self.canvas[name] | changes})

    def described(self, alt: str, **margins: Unpack[Margins]) -> Self:
        return replace(self, canvas={**self.canvas, "alt": alt, **margins})


def picture(
    layers: Iterable[Layer], x: Spec, y: Spec, alt: str, **margins: Unpack[Margins]
) -> Picture:
    """Return marks over two linear axes with fixed ranges. `alt` says what they show."""
    return Picture({"alt": alt, "x": x, "y": y, **margins}, tuple(layers))


def hidden_axis(low: float, high: float) -> Spec:
    return {"visible": False, "fixedrange": True, "range": [low, high]}


def sheet(
    layers: Iterable[Layer],
    x: tuple[float, float],
    y: tuple[float, float],
    alt: str,
    **margins: Unpack[Margins],
) -> Picture:
    """Return marks with no axes in view. `y` runs from the bottom to the top."""
    return picture(layers, hidden_axis(*x), hidden_axis(*y), alt, **margins)


def chart(
    traces: Sequence[Spec], x: Spec, y: Spec, alt: str, **margins: Unpack[Margins]
) -> Picture:
    """Return a chart of Plotly traces, with a key to those that have a name."""
    entries = [
        key(trace["name"], trace["marker"]["color"], dash=trace["line"]["dash"])
        if "line" in trace
        else key(trace["name"], trace["marker"]["color"], shape="circle")
        for trace in traces
        if trace["showlegend"]
    ]
    return Picture({"alt": alt, "x": x, "y": y, "data": list(traces), "key": entries, **margins})
