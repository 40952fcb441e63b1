"""Why cubes work: sum, product and pair once more, now in the field."""

from collections.abc import Sequence

from mcc.codebooks.pair_sums import digit_sum
from mcc.codec.tables import Table
from mcc.figures import algebra
from mcc.figures.algebra import POWERS, PRODUCT, SUM, Equation
from mcc.model.strings import to_bits
from mcc.player.marks import Action, Picture
from mcc.player.markup import linked
from mcc.player.scene import Frame, go, reply
from mcc.scenes.codebooks.b_h.multiplying import M
from mcc.scenes.codebooks.b_h.powers import with_power
from mcc.scenes.screens import Screen, asked, quiz, screen

#: With these, every number on the way differs, and ordinary subtraction gives a wrong one.
HIDDEN = (3, 7)
IDENTITY = Equation("(a ⊕ b)³", "a³ ⊕ b³", "ab × (a ⊕ b)")


def _in_bits(*values: int) -> str:
    return " ⊕ ".join(f"`{to_bits(value, M)}`" for value in values)


def identity() -> Screen:
    down, tiles = ("a²", "b²"), ("a³", "a²b", "ab²", "b³")
    line = IDENTITY._replace(rest="a²b ⊕ ab²")
    frames = asked(
        Frame(
            [algebra.tiles_picture(down, tiles, [line])],
            ["To cube a ⊕ b, multiply its square, a² ⊕ b², by a ⊕ b."],
            key="cube-tiles",
            ask=f"Do the {linked('gold tiles', 'product', PRODUCT)} cancel now?",
        ),
        Frame(
            [algebra.tiles_picture(down, tiles, [line, IDENTITY])],
            ["They differ, and both contain ab. So the product survives, and we can solve for it."],
        ),
        "No",
        "Only equal numbers cancel.",
        {"Yes": "Only equal numbers cancel. Are a²b and ab² equal?", "No": ""},
    )
    return screen("In a cube, the product survives", *frames, asking="Why do cubes work?")


def product(table: Table) -> Screen:
    strings = with_power(table, 3)
    bits = digit_sum([strings[x] for x in HIDDEN], mod2=True)
    total, cubes = int(bits[:M], 2), int(bits[M:], 2)
    cubed = table[table[total][total]][total]
    rest = cubed ^ cubes
    wanted, unknown = table[total].index(rest), f"ab × {total}"
    lines = [IDENTITY, Equation(f"{total}³ = {cubed}", str(cubes), unknown)]

    def dividing(picks: Sequence[Action], found: int | None) -> Picture:
        solved = f"{unknown} = {cubed} ⊕ {cubes} = {rest}"
        row = algebra.multiples_layers(total, table[total], picks, found)
        return algebra.solving_picture(bits, lines, [solved]).plus(*row)

    hint = f"XOR undoes itself, so work out {_in_bits(cubed, cubes)}."
    subtracting = quiz(
        Frame(
            [algebra.solving_picture(bits, lines)],
            [
                f"Two hidden B₂ strings leave an XOR with the halves "
                f"{linked(str(total), 'sum', SUM)} and "
                f"{linked(str(cubes), 'powers', POWERS)}. Put them in. By the times table, "
                f"{total} × {total} × {total} = {cubed}."
            ],
            key="product",
            ask=f"What must the {linked('gold box', 'product', PRODUCT)} be?",
        ),
        "product-divide",
        str(rest),
        f"{_in_bits(cubed, cubes)} = {_in_bits(rest)}.",
        dict.fromkeys(map(str, sorted({rest, cubes, cubed, abs(cubed - cubes)})), hint),
    )
    picks = [
        go("product-answer", f"{x} × {total} = {rest}.", True)
        if x == wanted
        else reply(f"{x} × {total} = {table[x][total]}, and we need {rest}.", False)
        for x in range(2**M)
    ]
    return screen(
        "The two halves give the product",
        subtracting,
        Frame(
            [dividing(picks, None)],
            [f"Now divide, with the times table's row for {total}."],
            key="product-divide",
            ask="Which circle is ab?",
            next="product-answer",
        ),
        Frame(
            [dividing((), wanted)],
            [
                f"**ab = {wanted}**, and no other number fits. We mix only different messages, so "
                "a ⊕ b is never zero, and we can always divide."
            ],
            key="product-answer",
        ),
    )


def roots(table: Table) -> Screen:
    (a, b), tried = HIDDEN, range(2**M)
    total, both = a ^ b, table[a][b]
    terms = {
        "x²": [table[x][x] for x in tried],
        f"{total}x": [table[total][x] for x in tried],
        str(both): [both for _ in tried],
    }
    columns = list(zip(*terms.values(), strict=True))
    values = [first ^ second ^ third for first, second, third in columns]
    workings = [f"{_in_bits(*c)} = {_in_bits(v)}." for c, v in zip(columns, values, strict=True)]
    picks = [
        reply(working, False) if value else go("roots-answer", working, True)
        for working, value in zip(workings, values, strict=True)
    ]
    written = f"x² ⊕ {linked(str(total), 'sum', SUM)}x ⊕ {linked(str(both), 'product', PRODUCT)}"
    return screen(
        "Sum and product give the pair, again",
        Frame(
            [algebra.trials_picture(terms, "XOR", None, picks, M)],
            [f"As before, (x ⊕ a)(x ⊕ b) is zero only at a and b. Here it is {written}."],
            key="roots",
            ask="Find an x that makes it zero, and click its XOR.",
            next="roots-answer",
        ),
        Frame(
            [algebra.trials_picture(terms, "XOR", values, bits=M)],
            [f"The messages are **{a} and {b}**. This works for any pair, in a field of any size."],
            key="roots-answer",
        ),
    )
