"""The paper's count on one length: where to cut, and its steps as cards to vote on."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from mcc.figures import paths, style
from mcc.figures.chains import knife_marks
from mcc.figures.counting import HEAD, TAIL
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
#: Where the bars of the tails, the heads and their pairs stand.
_LEVELS = (5.1, 3, 0.9)
_OF_A_FULL_PICTURE = ("label", "action", "tip", "link")


def raised(exponent: int) -> str:
    return str(exponent).translate(_RAISED)


def cut_picture(
    n: int, cut: int, head_rate: Fraction = Fraction(1), handle: bool = True
) -> Picture:
    """Draw a cut chain above bars as long as the exponents of its counts."""
    head_bits = int(head_rate * cut)
    counts = {"tails": n - cut, "heads": head_bits, "pairs of heads": 2 * head_bits}
    inks = TAIL, HEAD, HEAD
    limit = max(counts.values())
    layers = [
        marks.dots(
            "beads",
            (at + 0.5 for at in range(n)),
            [7.9] * n,
            [HEAD] * cut + [TAIL] * (n - cut),
            size=34,
            fit=0.8,
            fill=0.3,
        ),
        marks.texts(
            "parts",
            (cut / 2, (cut + n) / 2),
            [8.8] * 2,
            (f"head: {cut}", f"tail: {n - cut}"),
            [HEAD, TAIL],
            font=24,
        ),
        *knife_marks(cut, 7.05, 8.35)[: 1 + handle],
        marks.boxes(
            "counts",
            (bits / 2 for bits in counts.values()),
            _LEVELS,
            list(counts.values()),
            inks,
            h=0.9,
            fill=[0.4, 0.06, 0.4],
        ),
        marks.texts(
            "count names",
            [0] * 3,
            (level + 0.9 for level in _LEVELS),
            (f"2{raised(bits)} {name}" for name, bits in counts.items()),
            inks,
            anchor="start",
            font=26,
        ),
        marks.line("limit", [limit] * 2, [0, 5.9], style.TEXT, stroke=2.5),
        marks.text("limit name", limit, 6.3, f"limit: {limit}", font=24),
    ]
    axis = style.axis("exponent, or message bits", range=[-0.3, n + 0.3], showgrid=False, dtick=3)
    alt = f"A head of {cut} of {n} beads limits the code to about {limit} message bits."
    return marks.picture(layers, axis, marks.hidden_axis(0, 9.3), alt)


def joined_cut_picture(n: int, cut: int, piece: int, head_rate: Fraction = Fraction(1)) -> Picture:
    """Draw the cut on a chain joined from pieces. Bars that a rate shortens leave their outline."""
    middles = [start + piece / 2 for start in range(0, n, piece)]
    layers = [
        marks.boxes("pieces", middles, [7.9] * len(middles), piece, style.TEXT, h=1.05, fill=0.04)
    ]
    if head_rate < 1:
        working = f"{cut} × {head_rate} = {cut * head_rate} bits"
        layers += [
            marks.boxes("before", (cut / 2, cut), _LEVELS[1:], (cut, 2 * cut), style.GREY, h=0.9)
            | {"fill": 0, "stroke": 1},
            marks.text("working", n - cut + 0.5, _LEVELS[1], working, HEAD, anchor="start")
            | {"font": 28, "fit": cut - 0.5, "delay": 0.5},
        ]
    picture = cut_picture(n, cut, head_rate, handle=False)
    return replace(picture, layers=(*layers, *picture.layers))


def suffix_picture(string: str, cut: int) -> Picture:
    """Draw a string broken in two, where the prefix's ones give the suffix's."""
    n, ones, first = len(string), string.count("1"), string.count("1", 0, cut)
    beads = paths.beads("string", string, 0, [HEAD] * cut + [TAIL] * (n - cut), band=False)
    names = f"prefix: {first} ones", f"suffix: {ones} − {first} ones"
    layers = [
        beads | {"x": [at + 0.6 * (at >= cut) for at in range(n)], "size": 84, "font": 40},
        marks.text("whole", (n - 0.4) / 2, 1, f"{ones} ones in all", font=32),
        marks.texts("parts", ((cut - 1) / 2, (cut + n + 0.2) / 2), [-1] * 2, names, [HEAD, TAIL])
        | {"font": 32, "fit": 3.1},
    ]
    return marks.sheet(layers, (-0.7, n + 0.3), (-2.5, 2.5), f"{string}: {', '.join(names)}.")


def _miniature(name: str, picture: Picture, left: float, bottom: float) -> list[Layer]:
    """Return a picture's shapes, without its words, in a box 1 wide and 0.76 high."""
    (x0, x1), (y0, y1) = (picture.canvas[axis]["range"] for axis in "xy")
    wide, high = 1 / (x1 - x0), 0.76 / (y1 - y0)
    layers = []
    for layer in picture.layers:
        if layer["kind"] not in ("line", "boxes"):
            continue
        small = {key: value for key, value in layer.items() if key not in _OF_A_FULL_PICTURE} | {
            "id": f"{name} {layer['id']}",
            "x": [round(left + wide * (x - x0), 3) for x in layer["x"]],
            "y": [round(bottom + high * (y - y0), 3) for y in layer["y"]],
            "stroke": layer["stroke"] / 2 if layer["kind"] == "line" else 1,
        }
        if layer["kind"] == "boxes":
            small |= {"w": wide * layer["w"], "h": high * layer["h"]}
        layers.append(small)
    return layers


def ballot_picture(
    steps: Mapping[str, Picture], votes: Sequence[Action], tried: int | None
) -> Picture:
    """Draw a card for each step, with its claim and its picture."""
    rows = range(0, -len(steps), -1)
    inks = [style.GREY if -row == tried else style.BLUE for row in rows]
    layers = [
        marks.boxes(
            "steps", [2.3] * len(rows), rows, 4.6, inks, h=0.9, fill=0.05, action=list(votes)
        )
        | {"tip": list(steps)},
        marks.texts("claims", [1.2] * len(rows), rows, steps, inks, anchor="start", font=26)
        | {"fit": 3.25},
    ]
    for row, picture in zip(rows, steps.values(), strict=True):
        layers += _miniature(f"step{-row}", picture, 0.1, row - 0.38)
    alt = "The steps of the argument, to vote on."
    return marks.sheet(layers, (-0.03, 4.63), (0.5 - len(rows), 0.5), alt)
