"""Strings as paths of height against length, and readouts as the dots that those paths visit."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Unpack

from mcc.figures import style
from mcc.formats.notation import name_of
from mcc.model.compositions import Composition, Kind, Readout, prefix_compositions
from mcc.model.paths import heights
from mcc.model.strings import weights
from mcc.player import marks
from mcc.player.marks import Action, Layer, Look, Margins, Picture

#: Past this many, dots are drawn as one mark and cannot be pointed at.
MOST_DOTS = 1_200
MOST_BEADS = 64
MOST_NAMED_BITS = 10
#: Pixels between the outermost of the paths that share a step, and in a low plot's whole height.
_MOST_SPREAD = 12
_PLOT_HEIGHT = 220


@lru_cache(maxsize=4096)
def link_of(fragment: Composition) -> str:
    return f"f{fragment[0]}:{fragment[1]}"


def place(fragments: Iterable[Composition]) -> tuple[list[int], list[int]]:
    """Return the lengths and the heights of some fragments."""
    listed = list(fragments)
    return [zeros + ones for zeros, ones in listed], [ones - zeros for zeros, ones in listed]


def plane(length: int, levels: Iterable[int], alt: str, **margins: Unpack[Margins]) -> Picture:
    """Return empty axes that hold these heights."""
    reached = [0, *levels]
    low, high = min(reached), max(reached)
    x = style.whole_axis("length", 0, length, max(0.5, length / 80), showgrid=False)
    if length <= 14:
        x["dtick"] = 1
    y = style.height_axis(low, high, max(0.7, (high - low) / 14))
    return marks.picture((), x, y, alt, **margins)


def plane_for(observed: Readout, alt: str, **margins: Unpack[Margins]) -> Picture:
    return plane(observed.length, place(observed.counts)[1], alt, **margins)


def path(name: str, string: str, ink: str, **look: Unpack[Look]) -> Layer:
    return marks.line(name, range(len(string) + 1), heights(string), ink, **look)


def _shifts(levels: Sequence[Sequence[int]], width: float) -> list[list[float] | None]:
    """Return the pixels by which each point of each path makes room for others on the same step.

    No path is shifted by half a unit, where it would seem to be at another height.
    """
    crowds: defaultdict[tuple[int, int], set[int]] = defaultdict(set)
    for at, (before, after) in enumerate(pairwise(zip(*levels, strict=True))):
        steps = list(zip(before, after, strict=True))
        for index, step in enumerate(steps):
            if steps.count(step) > 1:
                crowds[at, step[0]].add(index)
                crowds[at + 1, step[1]].add(index)
    span = max(map(max, levels)) - min(map(min, levels))
    spread = min(_MOST_SPREAD, _PLOT_HEIGHT / max(1, span))
    shifts: list[list[float]] = [[0] * len(path) for path in levels]
    for (at, _), crowd in crowds.items():
        apart = min(width, spread / (len(crowd) - 1))
        for rank, index in enumerate(sorted(crowd)):
            shifts[index][at] = round((rank - (len(crowd) - 1) / 2) * apart, 1)
    return [own if any(own) else None for own in shifts]


def paths(
    strings: Sequence[str], kind: Kind = "prefix", dashed: Sequence[str] | None = None
) -> list[Layer]:
    """Return a line for each string. Those that share a step run side by side there.

    For kind "full", dashed lines come first: the suffixes, unless other paths are given.
    """
    if dashed is None:
        dashed = [string[::-1] for string in strings] if kind == "full" else []
    width = 4.5 if len(strings) <= 3 and len(strings[0]) <= 64 else 2.5
    levels = [heights(string) for string in (*dashed, *strings)]
    looks = [("suffixes", index, Look(dash="dash", stroke=2)) for index in range(len(dashed))]
    looks += [("path", index, Look(stroke=width)) for index in range(len(strings))]
    return [
        marks.line(f"{name}{index}", range(len(own)), own, style.colour(index), **look | {"dy": dy})
        for (name, index, look), own, dy in zip(looks, levels, _shifts(levels, width), strict=True)
    ]


def paths_picture(strings: Sequence[str], alt: str) -> Picture:
    levels = (height for string in strings for height in heights(string))
    return plane(len(strings[0]), levels, alt).plus(*paths(strings))


def fragment_dots(
    name: str, fragments: Sequence[Composition], ink: marks.Each[str], **look: Unpack[Look]
) -> Layer:
    """Return a mark on each of these fragments."""
    ids = [f"{zeros}.{ones}" for zeros, ones in fragments]
    defaults: Look = {"ids": ids, "size": 25, "fit": 0.8, "h": 1.3}
    return marks.dots(name, *place(fragments), ink, **(defaults | look))


def readout_dots(
    observed: Readout, ink: Callable[[Composition], str] | None = None, **look: Unpack[Look]
) -> list[Layer]:
    """Return a readout's dots. A number in one says that several fragments share it."""
    items = observed.items()
    fragments = [fragment for fragment, _ in items]
    if len(items) > MOST_DOTS:
        clouds = defaultdict(list)
        for fragment in fragments:
            clouds[ink(fragment) if ink else style.GREY].append(fragment)
        return [
            marks.line(f"cloud{each}", *place(cloud), each, shape="dots", stroke=2.5)
            for each, cloud in clouds.items()
        ]
    defaults: Look = {
        "label": [str(count) if count > 1 else "" for _, count in items],
        "tip": [name_of(f) + (f", {count} times" if count > 1 else "") for f, count in items],
        "link": list(map(link_of, fragments)),
        "font": 18,
        "stroke": 0,
    }
    inks = list(map(ink, fragments)) if ink else style.GREY
    return [fragment_dots("readout", fragments, inks, **(defaults | look))]


def dot_names(observed: Readout) -> list[Layer]:
    """Return each dot's composition, written above it, where there is room."""
    if observed.length > MOST_NAMED_BITS:
        return []
    fragments = list(observed.counts)
    ids, names = [f"{z}.{o}" for z, o in fragments], map(name_of, fragments)
    return [marks.texts("names", *place(fragments), names, ids=ids, dy=-27, font=24, fit=1.2)]


def rings(
    name: str,
    points: Sequence[tuple[int, int]],
    tips: Sequence[str],
    actions: Sequence[Action] | None = None,
    ink: str = style.GOLD,
) -> Layer:
    """Return rings round points, given as (length, height), to draw the eye or take a click."""
    return marks.dots(
        name,
        (length for length, _ in points),
        (height for _, height in points),
        ink,
        ids=[
            f"{length}.{height}.{points[:i].count((length, height))}"
            for i, (length, height) in enumerate(points)
        ],
        shape="ring",
        size=48,
        fit=2.2,
        fill=0.12,
        stroke=3.5,
        tip=list(tips),
        action=list(actions) if actions else None,
    )


def fault_rings(fragments: Iterable[Composition], name: str = "only here") -> Layer:
    """Return a ring round each of the fragments at which something goes wrong."""
    look: Look = {"shape": "ring", "size": 42, "fit": 1.5, "h": None, "fill": 0.1, "stroke": 3.5}
    return fragment_dots(name, list(dict.fromkeys(fragments)), style.FAULT, **look)


def beads(name: str, bits: str, row: float, ink: marks.Each[str], **look: Unpack[Look]) -> Layer:
    """Return a chain above the plot, each bead over its step. A 1 is solid and a 0 hollow."""
    defaults: Look = {
        "band": True,
        "size": 42,
        "fit": 0.94,
        "label": list(bits),
        "fill": [float(bit) for bit in bits],
        "font": 24,
        "stroke": 2 if len(bits) <= 32 else 1,
    }
    middles = (position + 0.5 for position in range(len(bits)))
    return marks.dots(name, middles, [row] * len(bits), ink, **(defaults | look))


def bond(n: int, row: float) -> Layer:
    """Return the thread on which n beads hang."""
    return marks.line(
        f"bond{row}", [min(n, 0.5), max(0, n - 0.5)], [row] * 2, style.GREY, band=True, stroke=3
    )


def chains(strings: Sequence[str]) -> list[Layer]:
    """Return a row of beads for each string, if they fit.

    A bead is known by the step that it makes, so in a tail swap it crosses to the other row.
    """
    if not chain_rows(strings):
        return []
    seen = Counter[str]()
    layers = [bond(len(string), row) for row, string in enumerate(strings) if string]
    for row, string in enumerate(strings):
        steps = [
            f"{at}.{ones}.{bit}"
            for at, (ones, bit) in enumerate(zip(weights(string), string, strict=False))
        ]
        ids = [f"{step}.{seen[step]}" for step in steps]
        seen.update(steps)
        prefixes = prefix_compositions(string)
        layers.append(
            beads(
                "chain",
                string,
                row,
                style.colour(row),
                ids=ids,
                link=[f"p{row}:{sum(prefix)}+" for prefix in prefixes],
                tip=[f"The prefix up to here is {name_of(prefix)}" for prefix in prefixes],
            )
        )
    return layers


def chain_rows(strings: Sequence[str]) -> int:
    return len(strings) if len(strings[0]) <= MOST_BEADS else 0


def owned_dots(strings: Sequence[str], observed: Readout) -> list[Layer]:
    """Return a readout's dots, linked to the beads of the prefixes that make them."""
    if not chain_rows(strings):
        return readout_dots(observed)
    links = {fragment: link_of(fragment) for fragment, _ in observed.items()}
    for row, string in enumerate(strings):
        for prefix in filter(links.__contains__, prefix_compositions(string)):
            links[prefix] += f" p{row}:{sum(prefix)}"
    return readout_dots(observed, link=list(links.values()))


def mixture_picture(
    strings: Sequence[str], observed: Readout, **margins: Unpack[Margins]
) -> Picture:
    """Draw a mixture: its chains, and its paths through the dots of a readout."""
    alt = f"The paths of {', '.join(map(style.short, strings))} through the dots of a readout."
    defaults: Margins = {"rows": chain_rows(strings)}
    if observed.kind == "full":
        sides = marks.key("prefixes", style.GREY), marks.key("suffixes", style.GREY, dash="dash")
        defaults["key"] = sides
    axes = plane_for(observed, alt, **(defaults | margins))
    return axes.plus(
        *paths(strings, observed.kind), *owned_dots(strings, observed), *chains(strings)
    )


def readout_picture(observed: Readout, **margins: Unpack[Margins]) -> Picture:
    """Draw a readout as the instrument has it: no owner and no side."""
    alt = f"The {observed.size} fragments of a readout, as dots by length and height."
    return plane_for(observed, alt, **margins).plus(*readout_dots(observed), *dot_names(observed))
