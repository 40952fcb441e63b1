"""One string against its bounds: the bands, the tightest places, and the bits to flip."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, groupby

from mcc.balancing.inequalities import Place, Verdict, input_path, path_of, peak_of
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.figures import paths, style
from mcc.figures.balancing.blocks import MOST_DIGITS, band_box, flag_label, flag_row, stroke_for
from mcc.figures.balancing.codewords import parts_picture
from mcc.figures.sums import stripe
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture
from mcc.player.markup import signed

#: The links between a promise's words and its tightest place, and their colours.
INKS = {"ends": style.VIOLET, "anywhere": style.GREEN, "lifted": style.VIOLET, "dyck": style.BLUE}
#: As many bits as a finger can tell apart on a phone.
WINDOW = 16


def number(value: int) -> str:
    return f"{value:,}".replace("-", "−")


def _ring(link: str, place: Place, what: str, size: float = 30) -> Layer:
    tip = f"{what}: height {number(place.height)} after bit {place.bit:,}"
    look: marks.Look = {"shape": "ring", "size": size, "fill": 0.1, "stroke": 3}
    look |= {"tip": tip, "link": link}
    return marks.dots(link, [place.bit], [place.height], INKS[link], **look)


def _peak_marks(peak: Place, length: int) -> list[Layer]:
    """Return a dot on the peak, with its name on the outer side and clear of the axis."""
    look: marks.Look = {"dy": -32 if peak.height > 0 else 32, "font": 22}
    if peak.bit < length / 16:
        look["anchor"] = "start"
    return [
        marks.dots("peak dot", [peak.bit], [peak.height], style.TEXT, size=12),
        marks.text("peak", peak.bit, peak.height, f"peak {abs(peak.height)}", **look),
    ]


def _before(path: Sequence[int], low: int, high: int) -> list[Layer]:
    """Draw the stretches of the unbalanced path that are in view, and say where it goes on to."""
    layers: list[Layer] = []
    for in_view, run in groupby(range(len(path)), lambda bit: low <= path[bit] <= high):
        if in_view:
            bits = list(run)
            line = marks.line(f"before{len(layers)}", bits, (path[b] for b in bits), style.GREY)
            layers.append(
                line | ({"stroke": 2.5, "dash": "dot"} if len(path) < 200 else {"stroke": 1.2})
            )
    far = peak_of(path)
    if not low <= far.height <= high:
        edge, arrow = (high, "↑") if far.height > 0 else (low, "↓")
        leaves = max(bit for bit in range(far.bit) if path[bit] == edge)
        words = f"{arrow} on to {number(far.height)}"
        layers.append(marks.text("beyond", leaves, edge, words, style.GREY, anchor="start", dx=10))
    return layers


def _calls(wrapped: Wrapped) -> marks.Look:
    """Say on each flag what decided it, unless the flags are too narrow to point at."""
    if len(wrapped.steps) > 64:
        return {}
    tips = (
        f"Block {index} starts at {signed(step.height_before)} and would move by "
        f"{signed(step.block_rds)}: {'flipped' if step.rule.flips else 'kept'}"
        for index, step in enumerate(wrapped.steps, 1)
    )
    return {"tip": list(tips)}


def verdict_picture(wrapped: Wrapped, scheme: Scheme, verdict: Verdict) -> Picture:
    """Draw the path before and after, both bands, the peak and the tightest places."""
    before, after = input_path(scheme, wrapped.source), path_of(scheme, wrapped.balanced)
    (low, high), length = scheme.path_band, len(wrapped.balanced)
    # A path that drifts far would flatten the bands, so it is let out of the picture.
    room, label = max(8, (high - low) // 2), max(3, -(-(high - low) // 5))
    bottom = max(low - room, min(*before, low - label * (low < 0)))
    top = min(high + room, max(*before, high + label))
    key = [
        marks.key("before", style.GREY, dash="dot"),
        marks.key("after", style.BLUE),
        marks.key("bound at block ends", INKS["ends"], shape="square", fill=0.4),
        marks.key("anywhere", INKS["anywhere"], shape="square", fill=0.2),
        marks.key("nearest a bound", style.GREY, shape="ring", fill=0),
    ]
    peak = abs(verdict.peak.height)
    alt = f"The path before and after balancing. Its peak is {peak}, after bit {verdict.peak.bit}."
    axes = paths.plane(length, (bottom, top), alt, rows=1, key=key)
    axes = axes.with_axis("y", style.axis_title("height"))
    if 1 < scheme.t <= 12:
        axes = axes.with_axis("x", {"dtick": len(wrapped.steps[0].block)})
    ends = list(accumulate(len(step.block) for step in wrapped.steps))
    gates = marks.line(
        "gates",
        (end for end in ends for _ in range(2)),
        scheme.block_end_band * scheme.t,
        INKS["ends"],
        shape="segments",
        stroke=7 if scheme.t <= 12 else 3 if scheme.t <= 64 else 1,
        opacity=0.35,
    )
    return axes.plus(
        band_box(scheme, length),
        gates,
        *_before(before, bottom, top),
        marks.line("path0", range(length + 1), after, style.BLUE, stroke=stroke_for(length)),
        flag_label(wrapped),
        flag_row(wrapped) | _calls(wrapped),
        _ring("ends", verdict.block_ends.tightest, "The tightest block end", 24),
        _ring("anywhere", verdict.anywhere.tightest, "The tightest place", 36),
        *_peak_marks(verdict.peak, length),
    )


def place_of(bit: int, scheme: Scheme) -> int:
    """Return where a bit of the input ends on the path, which may also have steps for flags."""
    return bit + len(scheme.block_prefix) * -(-bit // scheme.block_bits)


def with_window(picture: Picture, scheme: Scheme, window: range) -> Picture:
    """Shade the stretch of a path that some bits of the input make. They count from 1."""

    start, end = place_of(window[0], scheme) - 1, place_of(window[-1], scheme)
    return picture.over(stripe("window", start, end, picture))


def _bit_marks(
    source: str, scheme: Scheme, places: Mapping[int, float], last: int, flips: Sequence[Action]
) -> list[Layer]:
    """Return some bits of the input at their places, in their blocks. `last` was just flipped."""
    window, bits = list(places), [source[bit - 1] for bit in places]
    beads = marks.dots(
        "bits",
        places.values(),
        [0] * len(bits),
        [style.ORANGE if bit == last else style.GREY for bit in window],
        ids=list(map(str, window)),
        size=38,
        fit=0.88,
        h=0.92,
        label=bits,
        fill=list(map(float, bits)),
        font=24,
        tip=[f"Bit {at:,} is {bit}" for at, bit in zip(window, bits, strict=True)],
        action=list(flips),
    )
    ends = [place + 0.5 for bit, place in places.items() if bit % scheme.block_bits == 0]
    x = [end for end in ends for _ in range(2)]
    y = [-0.5, 0.5] * len(ends)
    return [marks.line("block ends", x, y, INKS["ends"], shape="segments"), beads]


def all_bits_picture(
    source: str, scheme: Scheme, last: int, flips: Sequence[Action], under: Picture
) -> Picture:
    """Draw each bit of a short input under its step of the path."""
    places = {bit: place_of(bit, scheme) - 0.5 for bit in range(1, len(source) + 1)}
    layers = _bit_marks(source, scheme, places, last, flips)
    x = under.canvas["x"]["range"]
    return marks.sheet(layers, x, (-0.55, 0.55), "The bits of the input.", share=0.15, left=62)


def some_bits_picture(
    source: str,
    scheme: Scheme,
    window: range,
    last: int,
    flips: Sequence[Action],
    turns: Mapping[int, Action],
) -> Picture:
    """Draw a window of bits large enough to tap. `turns` lead on to the next, at −1 and at 1."""
    middle, edge = (window[0] + window[-1]) / 2, WINDOW / 2 + 1.1
    shade = marks.boxes("shade", [0], [0], len(window), style.GOLD, h=1.1, fill=0.13, stroke=0)
    arrows = marks.boxes(
        "turns",
        (way * (edge - 0.5) for way in turns),
        [0] * len(turns),
        0.85,
        style.BLUE,
        ids=list(map(str, turns)),
        h=0.8,
        label=["←" if way < 0 else "→" for way in turns],
        font=24,
        tip=["Earlier bits" if way < 0 else "Later bits" for way in turns],
        action=list(turns.values()),
    )
    bits = _bit_marks(source, scheme, {bit: bit - middle for bit in window}, last, flips)
    layers, alt = [shade, *bits, arrows], f"Bits {window[0]} to {window[-1]} of the input."
    return marks.sheet(layers, (-edge, edge), (-0.55, 0.55), alt, share=0.15, right=4)


def lifted_picture(wrapped: Wrapped, scheme: Scheme, verdict: Verdict) -> Picture:
    """Draw the codeword under the ceiling that is promised between its lead and its closing."""
    picture = parts_picture(wrapped.codeword, scheme.parts, MOST_DIGITS)
    key = [*picture.canvas["key"], marks.key("bounds", INKS["lifted"], dash="dash")]
    ceiling, span = verdict.lifted.promised[1], [scheme.lead, scheme.lead + scheme.t + scheme.n]
    # The ones of the closing may climb past the ceiling, which is not promised for them.
    top = max(ceiling, *heights(wrapped.codeword))
    edges = [
        marks.line(name, span, [height] * 2, INKS["lifted"], dash="dash", stroke=2.5)
        for name, height in (("floor", 1), ("ceiling", ceiling))
    ]
    return (
        picture.with_axis("y", style.height_axis(0, top, max(0.7, top / 14)))
        .described(picture.canvas["alt"], key=key)
        .over(*edges)
        .plus(
            _ring("lifted", verdict.lifted.tightest, "The tightest place"),
            _ring("dyck", verdict.landing, "The first return to zero"),
        )
    )
