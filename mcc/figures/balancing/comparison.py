"""One string under several balancings."""

from collections.abc import Mapping, Sequence

from mcc.balancing.inequalities import peak_of
from mcc.balancing.knuth import knuth_balance
from mcc.codebooks.pair_sums import digit_sum
from mcc.figures import paths, style
from mcc.figures.balancing.blocks import stroke_for
from mcc.figures.balancing.codewords import part_lines
from mcc.figures.balancing.verdict import number
from mcc.model.paths import heights
from mcc.player import marks
from mcc.player.marks import Picture

INKS = {"Knuth's": style.ORANGE, "Paper": style.BLUE, "Compact": style.GREEN}


def link_of(name: str) -> str:
    return f"scheme{list(INKS).index(name)}"


def balanced_paths_picture(walks: Mapping[str, Sequence[int]]) -> Picture:
    """Overlay the balanced paths, a little apart so that none hides another, and mark each peak."""
    length = max(map(len, walks.values())) - 1
    lines, dots = [], []
    for index, (name, path) in enumerate(walks.items()):
        ink, link, peak, dy = INKS[name], link_of(name), peak_of(path), 3 * (index - 1)
        look: marks.Look = {"link": link, "dy": dy, "stroke": stroke_for(length) - 1}
        lines.append(marks.line(link, range(len(path)), path, ink, **look))
        dots.append(
            marks.dots(
                f"peak {link}",
                [peak.bit],
                [peak.height],
                ink,
                size=40 if abs(peak.height) < 100 else 50,
                label=number(peak.height),
                tip=f"{name}: peak {abs(peak.height)} after bit {peak.bit}",
                link=link,
                dy=dy,
            )
        )
    levels = [extreme(path) for path in walks.values() for extreme in (min, max)]
    key = [marks.key(name, INKS[name]) for name in walks]
    alt = "One string's path after each of three balancings, with their peaks."
    return paths.plane(length, levels, alt, key=key).plus(*lines, *dots)


def codeword_pictures(codewords: Mapping[str, tuple[str, Sequence[str]]]) -> list[Picture]:
    """Draw codewords, each given with its parts, one under another at one scale."""
    longest = max(len(codeword) for codeword, _ in codewords.values())
    top = max(max(heights(codeword)) for codeword, _ in codewords.values())
    y = style.height_axis(0, top, top / 10) | style.axis_title("height") | {"dtick": top}
    return [
        marks.picture(
            part_lines(codeword, parts, 3),
            marks.hidden_axis(-longest / 80, longest * 81 / 80),
            y,
            f"{name}: a Dyck path of {len(codeword)} bits.",
            title=f"{name}: {len(codeword):,} bits",
        )
        for name, (codeword, parts) in codewords.items()
    ]


def pair_picture(pair: Sequence[str], title: str) -> Picture:
    """Write two inputs with their sum mod 2, and Knuth's balancing of them with its sums."""
    results = [knuth_balance(source) for source in pair]
    columns = {
        "input": (pair, style.TEXT),
        "balanced": ([each.balanced for each in results], style.GREEN),
        "number": ([each.index for each in results], style.PINK),
    }
    layers = [
        marks.texts("sum names", [0.1] * 2, [0, -0.9], "+⊕", font=28),
        marks.line("rule", [0, 3.5], [0.5] * 2, style.GREY, stroke=2),
    ]
    for x, (name, (strings, ink)) in enumerate(columns.items(), 1):
        is_input = name == "input"
        rows, y = [*strings, digit_sum(strings, mod2=is_input)], [2, 1.1, -0.9 if is_input else 0]
        layers += [
            marks.text(f"{name} name", x, 2.8, name, ink, fit=0.95),
            marks.texts(name, [x] * 3, y, rows, ink, mono=True, font=28, fit=0.8),
        ]
    alt = f"{' and '.join(pair)} after Knuth's balancing, and their sums."
    return marks.sheet(layers, (-0.2, 3.7), (-1.5, 3.4), alt, title=title)
