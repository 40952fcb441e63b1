"""Codewords cut into heads and tails: in piles, as a graph, and joined end to end."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from mcc.bounds.splitting import Edge
from mcc.figures import style
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

HEAD, TAIL = style.PREFIX, style.SUFFIX


def _piles(strings: Sequence[str], counted: int) -> dict[int, list[str]]:
    piles = defaultdict(list)
    for string in strings:
        piles[string.count("1", 0, counted)].append(string)
    return piles


def tallest_pile(strings: Sequence[str], counted: int) -> list[str]:
    """Return the most strings that have equally many ones in their first `counted` bits."""
    return max(_piles(strings, counted).values(), key=len)


def piles_picture(strings: Sequence[str], counted: int, title: str, keep: bool) -> Picture:
    """Pile codewords by the ones in their first bits. `keep` fades all but the tallest pile."""
    piles, tallest = _piles(strings, counted), tallest_pile(strings, counted)
    spots = {
        string: (ones, level + 0.5)
        for ones, pile in piles.items()
        for level, string in enumerate(pile)
    }
    x, y = zip(*(spots[string] for string in strings), strict=True)
    labels = [
        string[:counted] + "·" * (counted < len(string)) + string[counted:] for string in strings
    ]
    opacity = [0.22 if keep and string not in tallest else 1 for string in strings]
    cells = marks.boxes(
        "codewords",
        x,
        y,
        0.85,
        style.BLUE,
        h=0.88,
        fill=0.14,
        label=labels,
        ids=strings,
        mono=True,
        font=26,
        opacity=opacity,
        stroke=1.5,
    )
    alt = f"{len(strings)} codewords in {len(piles)} piles. The tallest has {len(tallest)}."
    return marks.picture(
        [cells],
        style.whole_axis(title, 0, counted, showgrid=False),
        marks.hidden_axis(0, len(tallest) + 0.3),
        alt,
    )


def graph_picture(
    edges: Sequence[Edge],
    cycle: Sequence[Edge] = (),
    closing: Mapping[Edge, Action] | None = None,
    counted: bool = False,
) -> Picture:
    """Draw codewords as lines from heads to tails. A ring on a dotted line adds that codeword.

    If `counted`, each tail's first line has the tails' colour, and the others the heads'.
    """
    sides = [sorted({edge[side] for edge in edges}) for side in (0, 1)]
    level = [{bits: -(row + 0.5) / len(side) for row, bits in enumerate(side)} for side in sides]

    offered = list(closing or ())

    def line(edge: Edge, ink: str, stroke: float, dash: str | None = None) -> Layer:
        return marks.line(
            "·".join(edge),
            [0, 1],
            [level[0][edge[0]], level[1][edge[1]]],
            ink,
            stroke=stroke,
            dash=dash,
        )

    def height(edge: Edge, x: float) -> float:
        return (1 - x) * level[0][edge[0]] + x * level[1][edge[1]]

    def clearest_spot(edge: Edge) -> float:
        others = [other for other in (*edges, *offered) if other != edge]
        return max(
            (0.87, 0.75, 0.6, 0.4, 0.25, 0.13),
            key=lambda x: min(abs(height(edge, x) - height(other, x)) for other in others),
        )

    firsts = {tail: (head, tail) for head, tail in reversed(edges)}.values()
    inks = {edge: TAIL if edge in firsts else HEAD for edge in edges if counted}
    layers = [
        line(edge, style.FAULT, 7)
        if edge in cycle
        else line(edge, inks.get(edge, style.GREY), 5 if counted else 3.5)
        for edge in edges
    ]
    layers += [line(edge, style.GOLD, 3, "dot") for edge in offered]
    for side, (name, ink) in enumerate((("heads", HEAD), ("tails", TAIL))):
        bits, x = sides[side], side + 0.15 * (2 * side - 1)
        layers.append(
            marks.boxes(
                name,
                [x] * len(bits),
                level[side].values(),
                0.3,
                ink,
                ids=bits,
                h=min(0.15, 0.85 / len(bits)),
                fill=0.16,
                label=bits,
                mono=True,
                font=30,
            )
        )
        layers.append(marks.text(f"{name} title", x, 0.04, name, ink, font=24))
    spots = [clearest_spot(edge) for edge in offered]
    layers.append(
        marks.dots(
            "closing",
            spots,
            map(height, offered, spots),
            style.GOLD,
            size=36 if len(offered) < 8 else 24,
            fill=0.15,
            label="+",
            font=28,
            stroke=3,
            tip=[f"Add {head}·{tail}" for head, tail in offered],
            action=list((closing or {}).values()),
        )
    )
    alt = f"{len(edges)} codewords as lines from heads to tails" + (
        f", {len(cycle)} in a cycle." if cycle else "."
    )
    return marks.sheet(layers, (-0.34, 1.34), (-1, 0.1), alt)


def joining_picture(
    strings: Sequence[str],
    lit: Mapping[str, str] | None = None,
    pick: Callable[[str], Action] | None = None,
) -> Picture:
    """Draw each short codeword followed by each other one. `lit` gives some a colour."""
    spots = [
        (row, column)
        for row in range(len(strings))
        for column in range(len(strings))
        if row != column
    ]
    inks = [(lit or {}).get(strings[row] + strings[column]) for row, column in spots]
    ends = range(len(strings))
    layers = [
        marks.boxes(
            "joined",
            (c for _, c in spots),
            (-r for r, _ in spots),
            0.94,
            [ink or style.TEXT for ink in inks],
            h=0.84,
            label=[f"{strings[r]}·{strings[c]}" for r, c in spots],
            action=[pick(strings[r] + strings[c]) for r, c in spots] if pick else None,
            mono=True,
            font=28,
            fill=[0.22 if ink else 0.03 for ink in inks],
            stroke=[3 if ink else 0.5 for ink in inks],
        ),
        marks.texts(
            "firsts",
            [-0.85] * len(ends),
            (-r for r in ends),
            strings,
            HEAD,
            mono=True,
            font=24,
            fit=0.7,
        ),
        marks.texts(
            "seconds", ends, [0.85] * len(ends), strings, TAIL, mono=True, font=24, fit=0.9
        ),
    ]
    alt = f"{len(strings)} short codewords, joined in twos into {len(spots)} long strings."
    return marks.sheet(layers, (-1.25, len(ends) - 0.5), (0.5 - len(ends), 1.3), alt)
