"""Polymers as chains of light and heavy beads, and their pieces on a mass axis."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Unpack

from mcc.figures import style
from mcc.player import marks
from mcc.player.marks import Layer, Look, Picture

#: Masses that can be added in one's head. Up to 12 beads, each composition has its own.
TOY_MASSES = {"0": 10, "1": 13}

_TOP, _CHAIN = 12.0, 10.4


def toy_mass(bits: str) -> int:
    return sum(TOY_MASSES[bit] for bit in bits)


def heavy_and_light(
    name: str,
    bits: str,
    x: Sequence[float],
    y: Sequence[float],
    ink: marks.Each[str],
    **look: Unpack[Look],
) -> Layer:
    """Return beads: a 1 is solid and large, a 0 hollow and small."""
    size = look.pop("size", 72)
    assert isinstance(size, int | float)
    defaults: Look = {
        "size": [size if bit == "1" else 0.78 * size for bit in bits],
        "fill": [float(bit) for bit in bits],
        "label": list(bits),
        "font": 0.5 * size,
        "stroke": 3,
    }
    return marks.dots(name, x, y, ink, **(defaults | look))


def _mass_axis(string: str) -> marks.Spec:
    return style.axis(
        "mass",
        range=[0, toy_mass(string) + 6],
        dtick=10,
        showgrid=False,
        ticks="outside",
        showline=True,
        linecolor=style.GREY,
    )


def bead_pitch(string: str) -> float:
    """Return the distance between two beads, in units of the mass axis."""
    return (toy_mass(string) + 6) / (len(string) + 2)


def polymer_picture(string: str) -> Picture:
    """Draw one chain, large."""
    pitch, n = bead_pitch(string), len(string)
    x, y = [pitch * (at + 1.5) for at in range(n)], [6 + 0.5 * (-1) ** at for at in range(n)]
    kinds = ["light" if bit == "0" else "heavy" for bit in string]
    layers = [
        marks.line("bond", x, y, style.GREY, stroke=6),
        heavy_and_light("polymer", string, x, y, style.BLUE, size=86, fit=0.9 * pitch),
        marks.texts("kinds", x, y, kinds, dy=[-68 * (-1) ** at for at in range(n)], font=20),
    ]
    alt = f"A chain of light and heavy beads that spells {string}."
    return marks.sheet(layers, (0, toy_mass(string) + 6), (0, _TOP), alt)


def _piece(name: str, bits: str, ink: str, sources: Sequence[float], words: str) -> list[Layer]:
    """Return a piece standing on the axis at its mass. Its beads fall from `sources`."""
    mass, levels = toy_mass(bits), [0.55 + 0.92 * at for at in range(len(bits))]
    fall: Look = {"from_x": list(sources), "from_y": _CHAIN, "size": 36, "h": 0.9}
    return [
        heavy_and_light(name, bits, [mass] * len(bits), levels, ink, **fall),
        marks.text(f"{name} mass", mass, levels[-1], words, ink, dy=-36, font=22),
    ]


def cut_picture(string: str, cut: int) -> Picture:
    """Draw a chain broken after `cut` beads, and both pieces at their masses."""
    pitch, n = bead_pitch(string), len(string)
    x = [pitch * (at + (2 if at >= cut else 1)) for at in range(n)]
    inks = [style.PREFIX if at < cut else style.SUFFIX for at in range(n)]
    prefix, suffix, knife = string[:cut], string[cut:], pitch * (cut + 1)
    layers = [
        marks.line("prefix bond", [x[0], x[cut - 1]], [_CHAIN] * 2, style.GREY, stroke=5),
        marks.line("suffix bond", [x[cut], x[-1]], [_CHAIN] * 2, style.GREY, stroke=5),
        heavy_and_light("polymer", string, x, [_CHAIN] * n, inks, size=62, fit=0.9 * pitch),
        *knife_marks(knife, _CHAIN - 1.5, _CHAIN + 1.5),
        *_piece("prefix", prefix, style.PREFIX, x[:cut], str(toy_mass(prefix))),
        *_piece("suffix", suffix[::-1], style.SUFFIX, x[cut:][::-1], str(toy_mass(suffix))),
    ]
    alt = (
        f"{string} is cut into {prefix}, of mass {toy_mass(prefix)}, and {suffix}, of mass "
        f"{toy_mass(suffix)}."
    )
    key = [marks.key("prefix", style.PREFIX), marks.key("suffix", style.SUFFIX)]
    return marks.picture(layers, _mass_axis(string), marks.hidden_axis(0, _TOP), alt, key=key)


def knife_marks(x: float, low: float, high: float, band: bool = False) -> list[Layer]:
    """Return a line with a handle, which shows that a figure can be dragged."""
    return [
        marks.line("knife", [x, x], [low, high], style.GOLD, stroke=3, dash="dash", band=band),
        marks.dots("handle", [x], [low], style.GOLD, size=30, label="↔", font=22, band=band),
    ]


def weighing_picture(string: str, pieces: Sequence[str], weighed: bool) -> Picture:
    """Draw some pieces side by side or, once weighed, each pointing at its mass."""
    layers: list[Layer] = []
    pitch = bead_pitch(string) * 0.62
    for index, bits in enumerate(pieces):
        centre = toy_mass(bits) if weighed else toy_mass(string) * (index + 0.62) / len(pieces)
        x = [centre + pitch * (at - (len(bits) - 1) / 2) for at in range(len(bits))]
        y = [3 + 2.4 * index if weighed else 8.5] * len(bits)
        layers.append(marks.line(f"bond{index}", x, y, style.GREY, stroke=5))
        layers.append(
            heavy_and_light(f"piece{index}", bits, x, y, style.PREFIX, size=52, fit=0.95 * pitch)
        )
    mass = toy_mass(pieces[0])
    layers.append(marks.boxes("peak", [mass], [0.9], 0.9, style.TEXT, h=1.8, stroke=0))
    layers.append(marks.text("peak mass", mass, 1, str(mass), dx=14, anchor="start", font=22))
    alt = f"The pieces {', '.join(pieces)}, above one peak at mass {mass}."
    return marks.picture(layers, _mass_axis(string), marks.hidden_axis(0, _TOP), alt)


def ladder_picture(string: str, hidden: int | None = None) -> Picture:
    """Draw a peak for each prefix, and in each gap its bead, up to the one at index `hidden`."""
    masses = [toy_mass(string[:at]) for at in range(len(string) + 1)]
    middles = [(low + high) / 2 for low, high in pairwise(masses)]
    known = string[:hidden]
    gaps = [f"+{TOY_MASSES[bit]}" for bit in known]
    layers = [
        marks.boxes("peaks", masses[1:], [2.5] * len(string), 0.9, style.PREFIX, h=5, stroke=0),
        marks.texts("masses", masses[1:], [5.7] * len(string), map(str, masses[1:]), font=24),
        marks.texts("gaps", middles[: len(known)], [2.5] * len(known), gaps, font=20, fit=9),
        heavy_and_light(
            "polymer",
            known,
            middles[: len(known)],
            [8.6] * len(known),
            style.BLUE,
            size=66,
            fit=9.6,
            from_y=2.5,
        ),
    ]
    if hidden is not None:
        layers.append(
            marks.dots(
                "unknown",
                [middles[hidden]],
                [8.6],
                style.GOLD,
                size=60,
                fit=9.6,
                fill=0.12,
                label="?",
                font=32,
            )
        )
    alt = f"Peaks at the masses {', '.join(map(str, masses[1:]))}. Their gaps spell {known}."
    return marks.picture(layers, _mass_axis(string), marks.hidden_axis(0, _TOP), alt)
