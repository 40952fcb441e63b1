"""The map of a readout: a node for each group, a line for each move, and islands apart."""

from collections.abc import Sequence

from mcc.confusability.maps import Map, has_repeat, without_repeat
from mcc.figures import style
from mcc.figures.layout import Box, Point, lay_out, share_out
from mcc.model.compositions import Kind
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

#: A node's shape and fill, by whether its mixtures repeat a string.
_DISTINCT, _SOME_REPEAT, _ALL_REPEAT = "distinct", "can repeat a string", "repeats a string"
_LOOKS = {_DISTINCT: ("circle", 1), _SOME_REPEAT: ("diamond", 1), _ALL_REPEAT: ("diamond", 0)}
OWN_INK = style.VIOLET
_SHORE = 0.09


def link_of(node: int) -> str:
    return f"g{node}"


def _look_of(group: Mixture, kind: Kind) -> str:
    if without_repeat(group, kind) is None:
        return _ALL_REPEAT
    return _SOME_REPEAT if has_repeat(group) else _DISTINCT


def _place(found: Map) -> tuple[list[Point], list[Box]]:
    """Return where each node goes, and the box of each island."""
    islands, points = found.islands, {}
    boxes = share_out(list(map(len, islands)), Box(0, 0, 1, 1))
    for island, (left, bottom, width, height) in zip(islands, boxes, strict=True):
        routes = map(found.routes, island)
        distances = tuple(tuple(len(own[other]) - 1 for other in island) for own in routes)
        shore = _SHORE if len(islands) > 1 else 0.03
        x_pad, y_pad = (
            min(side / 3, max(shore, side / len(island) / 2)) for side in (width, height)
        )
        for node, (x, y) in zip(island, lay_out(distances), strict=True):
            points[node] = (
                round(left + x_pad + x * (width - 2 * x_pad), 3),
                round(bottom + y_pad + y * (height - 2 * y_pad), 3),
            )
    return [points[node] for node in range(len(points))], boxes


class MapPictures:
    """One map, with the mark of the present place on any of its nodes."""

    def __init__(
        self,
        found: Map,
        kind: Kind,
        labels: Sequence[str],
        tips: Sequence[str],
        actions: Sequence[Action],
        mine: int | None,
    ) -> None:
        self._map = found
        self._points, boxes = _place(found)
        self._size = 34 if len(found.groups) <= 10 else 26 if len(found.groups) <= 24 else 22
        names = [_look_of(group, kind) for group in found.groups]
        shapes, fills = zip(*map(_LOOKS.__getitem__, names), strict=True)
        self._nodes = marks.dots(
            "groups",
            (x for x, _ in self._points),
            (y for _, y in self._points),
            [OWN_INK if node == mine else style.GREY for node in range(len(names))],
            ids=[".".join(group) for group in found.groups],
            size=self._size,
            shape=shapes,
            fill=fills,
            label=labels,
            font=17,
            tip=tips,
            link=list(map(link_of, range(len(names)))),
            action=actions,
        )
        key = [marks.key("shown", style.GOLD, shape="ring", fill=0.12)]
        if mine is not None:
            key.append(marks.key("yours", OWN_INK, shape="circle"))
        key += [
            marks.key(name, style.GREY, shape=shape, fill=fill)
            for name, (shape, fill) in _LOOKS.items()
            if name in names and name != _DISTINCT
        ]
        layers = [*self._islands(boxes), self._lines("moves", found.edges, style.GREY, 1.3)]
        alt = (
            f"A map of {len(names)} {'groups' if kind == 'full' else 'mixtures'}. "
            f"Lines, each a move: {len(found.edges)}. Islands: {len(boxes)}."
        )
        self._sheet = marks.sheet(layers, (-0.04, 1.04), (-0.04, 1.04), alt, key=key, share=0.8)

    @staticmethod
    def _islands(boxes: Sequence[Box]) -> list[Layer]:
        if len(boxes) == 1:
            return []
        x, y = [b.left + b.width / 2 for b in boxes], [b.bottom + b.height / 2 for b in boxes]
        widths, heights = [b.width - 0.03 for b in boxes], [b.height - 0.03 for b in boxes]
        return [marks.boxes("islands", x, y, widths, style.BLUE, h=heights, fill=0.1, stroke=0)]

    def _lines(self, name: str, edges: Sequence[tuple[int, int]], ink: str, width: float) -> Layer:
        ends = [self._points[node] for edge in edges for node in edge]
        x, y = [x for x, _ in ends], [y for _, y in ends]
        return marks.line(name, x, y, ink, shape="segments", stroke=width)

    def at(self, node: int) -> Picture:
        exits = [(node, other) for other in self._map.neighbours[node]]
        x, y = self._points[node]
        here = marks.dots(
            "here", [x], [y], style.GOLD, shape="ring", size=self._size + 19, fill=0.12, stroke=4
        )
        return self._sheet.plus(
            self._lines(f"exits{node}", exits, style.GOLD, 3), self._nodes, here
        )
