"""The paper's count on one length: where to cut, and its steps as cards to vote on."""

from collections.abc import Mapping, Sequence

from mcc.figures import style
from mcc.figures.chains import knife_marks
from mcc.figures.counting import HEAD, TAIL
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_OF_A_FULL_PICTURE = ("label", "action", "tip", "link")


def cut_picture(n: int, cut: int, head_bits: int) -> Picture:
    """Draw a cut chain above bars as long as the exponents of its counts."""
    counts = {"tails": n - cut, "heads": head_bits, "pairs of heads": 2 * head_bits}
    levels, inks = (5.1, 3, 0.9), (TAIL, HEAD, HEAD)
    limit = max(counts.values())
    layers = [
        marks.dots(
            "beads",
            (at + 0.5 for at in range(n)),
            [7.9] * n,
            [HEAD] * cut + [TAIL] * (n - cut),
            size=34,
            fit=0.92,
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
        *knife_marks(cut, 7.05, 8.35),
        marks.boxes(
            "counts",
            (bits / 2 for bits in counts.values()),
            levels,
            list(counts.values()),
            inks,
            h=0.9,
            fill=[0.4, 0.06, 0.4],
        ),
        marks.texts(
            "count names",
            [0] * 3,
            (level + 0.9 for level in levels),
            (f"2{str(bits).translate(_RAISED)} {name}" for name, bits in counts.items()),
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
