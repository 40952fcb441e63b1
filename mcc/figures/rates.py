"""What the schemes cost: their rates as strings grow, and their chains to scale."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from mcc.bounds.rates import rate_bounds
from mcc.codec.interface import MixtureCode
from mcc.codec.schemes import SCHEMES, scheme_for
from mcc.figures import style
from mcc.player import marks
from mcc.player.marks import Layer, Picture, Spec
from mcc.schemes import CODE_SCHEMES

SCHEME_COLOURS = {
    "paper": style.GOLD,
    "compact": style.GREEN,
    "greedy": style.VIOLET,
    "lanes": style.BLUE,
}


def scheme_label(scheme: str, h: int) -> str:
    """Set apart a scheme that is no h-MC code. For one string there is no difference."""
    return (
        scheme if h == 1 or CODE_SCHEMES[scheme].mixes_freely else f"{scheme} (an easier problem)"
    )


def rate_chart(h: int, n: int | None = None, others: Iterable[MixtureCode] = ()) -> Picture:
    """Draw the rate n/(hN) of both wrappings, marking length `n`, beside greedy and lane codes."""
    by_scheme = defaultdict[str, dict[int, float]](dict)
    for code in others:
        by_scheme[code.scheme][h * code.m] = code.rate
    greedy, lanes = by_scheme["greedy"], by_scheme["lanes"]
    lengths = [2**power for power in range(2, 17)]
    ceiling = Fraction(1, h)
    limit = f"{ceiling}, this construction's limit"
    traces = [style.line([2, lengths[-1]], [1 / h] * 2, limit, style.GREY, dashes="dot")]
    for index, name in enumerate(SCHEMES):
        ink = SCHEME_COLOURS[name]
        shown = sorted({*lengths, n or lengths[0]})
        rates = [length / scheme_for(name, length).N / h for length in shown]
        hover = [f"n = {length}: {rate:.3f}" for length, rate in zip(shown, rates, strict=True)]
        look: Spec = {
            "dashes": style.dash(index),
            "marker": style.symbol(index),
            "hovertext": hover,
        }
        traces.append(style.line(shown, rates, name, ink, **look))
        if n:
            at = [n], [rates[shown.index(n)]]
            traces.append(style.points(*at, None, ink, shape="circle-open", size=22))
    if greedy:
        hover = _hover(h, greedy)
        ink = SCHEME_COLOURS["greedy"]
        traces.append(style.points(greedy, greedy.values(), "greedy", ink, hovertext=hover))
    alt = f"The paper's and the compact rate climb towards {ceiling}, the second faster."
    if lanes:
        ink = SCHEME_COLOURS["lanes"]
        look = {"dashes": "dashdot", "marker": "diamond-open", "hovertext": _hover(h, lanes)}
        traces.append(style.line(lanes, lanes.values(), scheme_label("lanes", h), ink, **look))
        if n in lanes:
            traces.append(style.points([n], [lanes[n]], None, ink, shape="circle-open", size=22))
        alt += " That of lanes climbs towards 1."
    bound = rate_bounds(h).upper if lanes else ceiling
    if bound > ceiling:
        name = f"{bound}, bound on long h-MC codes"
        traces.insert(
            1, style.line([2, lengths[-1]], [float(bound)] * 2, name, style.FAULT, dashes="dash")
        )
    x = style.axis("n = h × m, message bits in a mixture", type="log", dtick=1, range=[0.2, 5])
    y = style.axis("rate", range=[0, 1.08 * max([float(bound), *greedy.values(), *lanes.values()])])
    return marks.chart(traces, x, y, alt, left=76)


def _hover(h: int, rates: Mapping[int, float]) -> list[str]:
    return [f"m = {length // h}: {rate:.3f}" for length, rate in rates.items()]


def chains_to_scale(codewords: Mapping[str, Sequence[str]], captions: Sequence[str]) -> Picture:
    """Draw the same messages in each scheme, all beads equally large."""
    longest = max(len(words[0]) for words in codewords.values())
    layers: list[Layer] = []
    top = 0.0
    for (scheme, words), caption in zip(codewords.items(), captions, strict=True):
        layers.append(
            marks.text(
                scheme,
                0,
                top,
                caption,
                SCHEME_COLOURS[scheme],
                anchor="start",
                font=22,
                fit=longest,
            )
        )
        for index, word in enumerate(words):
            x, y = [at + 0.5 for at in range(len(word))], [top - 0.9 - 0.6 * index] * len(word)
            fills = [float(bit) for bit in word]
            layers.append(
                marks.dots(
                    f"{scheme}{index}",
                    x,
                    y,
                    style.colour(index),
                    size=30,
                    fit=0.92,
                    h=0.55,
                    fill=fills,
                    stroke=1.2,
                )
            )
        top -= 1.7 + 0.6 * len(words)
    lengths = ", ".join(f"{len(words[0])} beads ({scheme})" for scheme, words in codewords.items())
    alt = f"The same messages as chains of {lengths}."
    return marks.sheet(layers, (0, longest), (top + 0.8, 0.6), alt)
