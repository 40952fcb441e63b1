"""The paper's count on one length: where to cut, and its steps as cards to vote on."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from mcc.errors import plural
from mcc.figures import paths, style
from mcc.figures.chains import knife_marks
from mcc.figures.counting import HEAD, TAIL
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_OF_A_FULL_PICTURE = ("label", "action", "tip", "link")


def raised(exponent: int) -> str:
    return str(exponent).translate(_RAISED)


def cut_picture(n: int, cut: int, head_bits: int, piece: int = 0) -> Picture:
    """Draw a cut chain, perhaps joined from pieces, above bars as long as its counts' exponents."""
    counts = {"tails": n - cut, "heads": head_bits, "pairs of heads": 2 * head_bits}
    levels, inks = (5.1, 3, 0.9), (TAIL, HEAD, HEAD)
    limit = max(counts.values())
    middles = [start + piece / 2 for start in range(0, n, piece)] if piece else []
    layers = [
        marks.boxes("pieces", middles, [7.9] * len(middles), piece, style.TEXT, h=1.05, fill=0.04),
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


def rounds_picture(rates: Sequence[Fraction]) -> Picture:
    """Draw the best cut for heads of each rate, in the fewest whole beads, and its limit.

    The last rate is the one that the others tend to.
    """
    layers = [marks.line("middle", [0.5] * 2, (0.6 - len(rates), 0.6), style.GOLD, stroke=2)]
    for row, rate in enumerate(rates):
        head, bits = rate.denominator, rate.numerator
        tail, share = 2 * bits, head / (head + 2 * bits)
        held, limit = f"{head} × {rate} = {plural(bits, 'bit')}", f"{tail}/{head + tail}"
        layers += [
            marks.boxes(
                f"round{row}",
                (share / 2, (1 + share) / 2),
                [-row] * 2,
                (share, 1 - share),
                [HEAD, TAIL],
                h=0.42,
                fill=0.2,
                label=[f"head: {head}", f"tail: 2 × {bits} = {tail}"],
                font=24,
            ),
            marks.text(f"held{row}", 0, 0.4 - row, held, HEAD, anchor="start", font=24, fit=0.47),
            marks.text(f"limit{row}", 1, 0.4 - row, f"limit: {limit}", anchor="end", font=24),
        ]
    layers.append(marks.text("and so on", 0.72, 1.5 - len(rates), "⋮", font=30))
    alt = f"With heads of rate {', '.join(map(str, rates))}, the best cut nears the middle."
    return marks.sheet(layers, (-0.01, 1.01), (0.6 - len(rates), 0.65), alt)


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
