"""The map of a readout: a node for each group, a line for each move, and islands apart."""

from collections.abc import Sequence
from itertools import pairwise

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
#: Longer strings need more of the width for their paths.
_LONGEST_SHORT = 16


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
        title: str = "",
    ) -> None:
        self._map = found
        self._routes = {} if mine is None else found.routes(mine)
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
        key = [marks.key("shown", style.TEXT, shape="ring", fill=0)]
        if mine is not None:
            key.append(marks.key("yours", OWN_INK, shape="circle"))
        key += [
            marks.key(name, style.GREY, shape=shape, fill=fill)
            for name, (shape, fill) in _LOOKS.items()
            if name in names and name != _DISTINCT
        ]
        if any(found.unseen):
            key.append(marks.key("+ moves that leave the map", style.GREY, shape="circle"))
        layers = [*self._islands(boxes), self._lines("moves", found.edges, style.GREY, 1.3)]
        alt = (
            f"A map of {len(names)} {'groups' if kind == 'full' else 'mixtures'}. "
            f"Lines, each a move: {len(found.edges)}. Islands: {len(boxes)}."
        )
        share = 0.8 if len(found.groups[0][0]) <= _LONGEST_SHORT else 0.55
        sides = -0.04, 1.04
        self._sheet = marks.sheet(layers, sides, sides, alt, title=title, key=key, share=share)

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
        """Mark a node, its moves, and a shortest route to it from the visitor's own."""
        exits = [(node, other) for other in self._map.neighbours[node]]
        route = list(pairwise(self._routes.get(node, ())))
        x, y = self._points[node]
        look: marks.Look = {"shape": "ring", "size": self._size + 17, "fill": 0, "stroke": 3.5}
        return self._sheet.plus(
            self._lines(f"exits{node}", exits, style.GOLD, 2.5),
            self._lines(f"route{node}", route, OWN_INK, 6),
            self._nodes,
            marks.dots("here", [x], [y], style.TEXT, **look),
        )
