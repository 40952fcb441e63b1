"""The bounds on the rate: those that the paper's recursion claims, and those that hold."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from mcc.bounds.rates import B2_UPPER_BOUND, MAX_H, random_b_h_rate, rate_bounds
from mcc.bounds.recursion import RecursionStep
from mcc.figures import style
from mcc.figures.chains import knife_marks
from mcc.figures.counting import HEAD, TAIL
from mcc.player import marks
from mcc.player.marks import Picture


def decimals(rate: Fraction) -> str:
    """Write a lower bound to four places, rounded down so that it stays one."""
    return f"{int(rate * 10**4) / 10**4:.4f}"


def brief(bound: Fraction) -> str:
    return str(bound) if bound.denominator < 1000 else f"{float(bound):.3g}"


def exponents_picture(step: RecursionStep, alpha: Fraction, handle: bool = True) -> Picture:
    """Draw both exponents against the head's share, with the larger of them marked at `alpha`."""
    tails, heads = zip(*(map(float, step.exponents(Fraction(end))) for end in (0, 1)), strict=True)
    share, bound, top = float(alpha), step.bound_at(alpha), 1.25
    end = min(1, top / heads[1])
    name = brief(bound)
    # Lines run above and below the dot, so its label goes beside it, on the wider side.
    side = 1 if share <= 0.5 else -1
    layers = [
        marks.boxes(
            "head",
            [share / 2],
            [0],
            share,
            HEAD,
            band=True,
            h=0.8,
            fill=0.25,
            label="head",
            font=20,
        ),
        marks.boxes(
            "tail",
            [(1 + share) / 2],
            [0],
            1 - share,
            TAIL,
            band=True,
            h=0.8,
            fill=0.25,
            label="tail",
            font=20,
        ),
        marks.line("tails", [0, 1], tails, TAIL, stroke=5),
        marks.line("pairs", [0, end], [0, heads[1] * end], HEAD, stroke=5),
        *knife_marks(share, 0.06, top)[: 1 + handle],
        marks.dots("bound", [share], [min(top, float(bound))], style.TEXT, size=18),
        marks.text(
            "bound name",
            share,
            min(top - 0.05, float(bound)),
            f"rate ≤ {name}" if step.proved else f"claimed: {name}",
            anchor="start" if side == 1 else "end",
            dx=26 * side,
            fit=max(share, 1 - share) - 0.06,
            font=24,
        ),
    ]
    pairs = "2α" if step.proved else f"2α × {brief(step.assumed)}"
    key = [marks.key("tails: 1 − α", TAIL), marks.key(f"pairs of heads: {pairs}", HEAD)]
    axes = (
        style.axis("α, the head's share of the bits", range=[-0.06, 1.06]),
        style.axis("exponent, per bit", range=[0, top]),
    )
    return marks.picture(
        layers, *axes, f"At α = {alpha} the larger exponent is {name}.", key=key, rows=1, left=70
    )


def descent_picture(
    steps: Sequence[RecursionStep], rounds: int, ink: Callable[[RecursionStep], str]
) -> Picture:
    """Draw the bound claimed in each round so far, on axes for this many rounds."""
    x, y = [step.number for step in steps], [float(step.bound) for step in steps]
    names = [brief(step.bound) for step in steps]
    # The later dots crowd together, so of those only the newest is named.
    shown = [name if k < 3 or k == len(names) else "" for k, name in enumerate(names, 1)]
    inks = list(map(ink, steps))
    layers = [
        marks.line("half", [0.4, rounds + 0.6], [0.5] * 2, style.GOLD, dash="dash", stroke=3),
        marks.text("half name", 0.5, 0.5, "1/2", style.GOLD, dy=18, anchor="start", font=22),
        marks.line("descent", x, y, style.GREY, stroke=2),
        marks.dots("bounds", x, y, inks, size=20, from_y=float(steps[-1].assumed)),
        marks.texts("bound names", x, y, shown, inks, dy=-26, font=22),
    ]
    low = min(0.5, y[0]) - 0.03
    axes = (
        style.whole_axis("round", 1, rounds, 0.6, showgrid=False),
        style.axis("bound claimed", range=[low, 0.7]),
    )
    return marks.picture(
        layers, *axes, f"The claimed bounds {', '.join(names)}, closing in on 1/2.", left=76
    )


def rate_line_picture(claimed: Sequence[Fraction] = (), reached: str = "") -> Picture:
    """Draw the paper's 1/2, its claimed bounds and, given a rate that is `reached`, the truth."""
    upper = rate_bounds(2).upper
    layers = [
        marks.line("half", [0.5] * 2, [0, 8], style.GOLD, stroke=5),
        marks.text(
            "half name",
            0.5,
            9.3,
            "1/2: the paper's code,",
            style.GOLD,
            anchor="start",
            dx=-16,
            font=22,
        ),
        marks.text(
            "half name 2",
            0.5,
            8.6,
            "and its claimed limit",
            style.GOLD,
            anchor="start",
            dx=-16,
            font=22,
        ),
    ]
    if reached:
        lower = Fraction(reached)
        middle, width = float(lower + upper) / 2, float(upper - lower)
        layers += [
            marks.boxes("band", [middle], [3], width, style.GREEN, h=6, fill=0.25, stroke=2),
            marks.texts(
                "band name",
                [middle] * 2,
                [7.3, 6.6],
                ["the best rate", "is in here"],
                style.GREEN,
                font=22,
            ),
            marks.texts(
                "band ends",
                [float(lower), float(upper)],
                [0.6] * 2,
                [reached, str(upper)],
                style.GREEN,
                anchor=["end", "start"],
                dx=[-6, 6],
                font=22,
            ),
        ]
    if claimed:
        x = [float(bound) for bound in claimed]
        layers += [
            marks.dots("claims", x, [2.5] * len(x), style.FAULT, shape="cross", size=20, stroke=4),
            marks.texts(
                "claim names",
                x,
                [3.4 + 0.8 * (i % 2) for i in range(len(x))],
                map(str, claimed),
                style.FAULT,
                font=22,
            ),
            marks.text("refuted", (x[0] + x[-1]) / 2, 5.4, "false as limits", style.FAULT, font=22),
        ]
    if not reached:
        layers.append(
            marks.boxes(
                "band",
                [0.595],
                [3],
                0.19,
                style.GREY,
                h=6,
                fill=0.12,
                stroke=0,
                label="any code here?",
                font=30,
            )
            | {"ink": style.TEXT}
        )
    alt = (
        f"The best rate lies between {reached} and {upper}, above 1/2."
        if reached
        else "The paper's code has rate 1/2. Is any higher?"
    )
    x_axis = style.axis(
        "rate, for mixtures of two",
        range=[0.48, 0.69],
        showgrid=False,
        showline=True,
        linecolor=style.GREY,
        ticks="outside",
    )
    return marks.picture(layers, x_axis, marks.hidden_axis(0, 10), alt)


def every_h_picture() -> Picture:
    """Draw the band in which the best rate lies, the paper's 1/h, and what B_h sets reach."""
    sizes = list(range(2, MAX_H + 1))
    bounds = [rate_bounds(h) for h in sizes]
    lower, upper = ([float(each[end]) for each in bounds] for end in (0, 1))
    b_h = [max(1 / h, float(random_b_h_rate(h))) for h in sizes]
    tips = [
        f"h = {h}: from {decimals(low)} to {high}, against 1/{h}"
        for h, (low, high) in zip(sizes, bounds, strict=True)
    ]
    layers = [
        marks.line(
            "every band",
            sizes + sizes[::-1],
            lower + upper[::-1],
            style.GREEN,
            fill=0.22,
            stroke=2.5,
        ),
        marks.line("one over h", sizes, (1 / h for h in sizes), style.GOLD, stroke=5),
        marks.line("b_h", sizes, b_h, style.VIOLET, stroke=3, dash="dash"),
        marks.dots("lower", sizes, lower, style.GREEN, size=12, tip=tips),
        marks.dots(
            "b_2",
            [2],
            [B2_UPPER_BOUND],
            style.VIOLET,
            shape="diamond",
            size=12,
            tip=f"B₂ sets stay below {B2_UPPER_BOUND} (Cohen, Litsyn and Zémor)",
        ),
    ]
    key = [
        marks.key("the best rate is in here", style.GREEN, shape="square", fill=0.25),
        marks.key("1/h, the paper's code and claim", style.GOLD),
        marks.key("Bₕ sets reach this", style.VIOLET, dash="dash"),
        marks.key("B₂ sets' limit", style.VIOLET, shape="diamond"),
    ]
    axes = (
        style.whole_axis("h, strings in a mixture", 2, MAX_H, showgrid=False),
        style.axis("rate", range=[0, 0.72]),
    )
    return marks.picture(
        layers,
        *axes,
        f"For each h from 2 to {MAX_H} the best rate lies in a band above 1/h.",
        key=key,
        left=70,
    )
