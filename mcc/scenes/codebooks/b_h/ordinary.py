"""The whole idea in ordinary numbers: a sum and a sum of squares name their pair."""

from mcc.figures import algebra
from mcc.figures.algebra import POWERS, PRODUCT, SUM, Equation
from mcc.player.markup import linked, signed
from mcc.player.scene import Frame, go, reply
from mcc.scenes.screens import Screen, asked, screen

_TOTAL, _HIDDEN, _TRIED = 5, (2, 5), range(8)


def parabola() -> Screen:
    pairs = [(x, _TOTAL - x) for x in range((_TOTAL + 1) // 2)]
    frames = asked(
        Frame(
            [algebra.midpoints_picture(_TOTAL + 1, pairs, False)],
            [
                "What we store is a number, the *message*. Start with ordinary addition. These "
                "three pairs share a sum, and so a midpoint."
            ],
            key="line",
            ask="Lift each x to height x². Do the midpoints stay together?",
        ),
        Frame(
            [algebra.midpoints_picture(_TOTAL + 1, pairs, True)],
            [
                "The line bends, and they part: the pairs have different sums of squares. So send "
                "each message's square along with it."
            ],
            key="parabola",
        ),
        "No",
        "The widest pair's rises most.",
        {"Yes": f"Compare 0² + {_TOTAL}² with 1² + {_TOTAL - 1}².", "No": ""},
    )
    return screen("Squares tell the pairs apart", *frames, asking="On a line, pairs share a sum")


def product() -> Screen:
    a, b = _HIDDEN
    total, squares, tiles = a + b, a * a + b * b, ("a²", "ab", "ab", "b²")
    general = Equation("(a + b)²", "a² + b²", "2ab", "+")
    known = Equation(f"{total}² = {total**2}", str(squares), "?", "+")
    frames = asked(
        Frame(
            [algebra.tiles_picture("ab", tiles, [general, known])],
            [
                f"Two hidden messages have {linked(f'a + b = {total}', 'sum', SUM)} and "
                f"{linked(f'a² + b² = {squares}', 'powers', POWERS)}. The four tiles make up "
                "(a + b)²."
            ],
            key="tiles",
            ask=f"What is {linked('ab', 'product', PRODUCT)}?",
        ),
        Frame(
            [algebra.tiles_picture("ab", tiles, [general, known._replace(rest=f"2 × {a * b}")])],
            [f"The gold tiles hold what is left, so **ab = {a * b}**."],
        ),
        str(a * b),
        f"{total**2} − {squares} = {2 * a * b}, for two tiles.",
        {
            str(a * b): "",
            str(2 * total): "Take the violet tiles away from the whole.",
            str(2 * a * b): "That is both gold tiles together.",
        },
    )
    return screen("The two sums give the product", *frames)


def quadratic() -> Screen:
    a, b = _HIDDEN
    terms = {
        "x²": [x * x for x in _TRIED],
        f"−{a + b}x": [-(a + b) * x for x in _TRIED],
        f"+{a * b}": [a * b for _ in _TRIED],
    }
    totals = [sum(column) for column in zip(*terms.values(), strict=True)]
    picks = [
        reply(f"That column adds up to {signed(total).lstrip('+')}.", False)
        if total
        else go("quadratic-answer", "That column adds up to zero.", True)
        for total in totals
    ]
    written = f"x² − {linked(str(a + b), 'sum', SUM)}x + {linked(str(a * b), 'product', PRODUCT)}"
    return screen(
        "Sum and product give the pair",
        Frame(
            [algebra.trials_picture(terms, "total", None, picks)],
            [
                "(x − a)(x − b) is zero only at a and b. Multiplied out, it is x² − (a + b)x + ab, "
                f"which we know: {written}."
            ],
            key="quadratic",
            ask="Find an x that makes it zero, and click its total.",
            next="quadratic-answer",
        ),
        Frame(
            [algebra.trials_picture(terms, "total", totals)],
            [f"The messages are **{a} and {b}**. That is the whole idea: sum, product, pair."],
            key="quadratic-answer",
        ),
    )
