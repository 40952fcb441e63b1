"""A multiplication that goes with XOR: one product shown, one to do, and then any at a click."""

from itertools import product

from mcc.codec.moduli import modulus
from mcc.codec.tables import Table, long_product
from mcc.figures import field, style
from mcc.model.strings import to_bits
from mcc.player.markup import inked
from mcc.player.scene import Frame, go
from mcc.scenes.screens import Screen, quiz, screen

#: The field's size in bits.
M = 3
MODULUS = inked(f"`{modulus(M):b}`", style.PINK)
#: The first is shortened twice, once with a shift.
_SHOWN, _PRACTISED = (7, 5), (7, 6)


def only_xor() -> Screen:
    words = (
        "One catch: after chapter 7, we will know only whether each digit of the sum is odd or "
        "even. That is XOR, written ⊕. To square a message, we need a multiplication that goes "
        "with XOR."
    )
    return screen(
        "But we will have only XOR", Frame([field.xor_picture(3, 6, M)], [words], key="xor")
    )


def worked() -> Screen:
    (a, b), steps = _SHOWN, long_product(*_SHOWN, M)
    (_, still_long), _ = steps.reductions
    long, short = f"`{steps.unreduced:b}`", f"`{to_bits(steps.value, M)}`"
    adding = quiz(
        Frame(
            [field.working_picture(steps, 0)],
            [
                "As at school, write a shifted copy of the upper number for each `1` in the "
                "lower. But add the copies with XOR, so nothing carries."
            ],
            key="field",
            title="Multiply without carries",
            ask="What do they add up to?",
        ),
        "field-long",
        long,
        "In the middle, two ones cancel.",
        {
            long: "",
            f"`{steps.copies[0] | steps.copies[1]:b}`": "Two ones in a column cancel.",
            f"`{a * b:b}`": "That has carries. Take each column by itself.",
        },
    )
    hint = f"XOR `{still_long:b}` with `{modulus(M):b}`, column by column."
    shortening = quiz(
        Frame(
            [field.working_picture(steps, len(steps.reductions))],
            [
                f"That is too long for our {M} bits. So we agree that {MODULUS} counts as zero, "
                "shifted or not. XOR it in under the leading `1`, and that `1` goes."
            ],
            key="field-long",
            ask="Once was not enough. What is left the second time?",
        ),
        "field-answer",
        short,
        f"That fits in {M} bits.",
        dict.fromkeys(
            sorted({short, *(f"`{to_bits(x % 2**M, M)}`" for x in (still_long, a * b))}), hint
        ),
    )
    done = Frame(
        [field.working_picture(steps)],
        [f"So here **{a} × {b} = {steps.value}**."],
        key="field-answer",
    )
    return [adding, *screen("Shorten what is too long", shortening, done)]


def practice(table: Table) -> Screen:
    (a, b), steps = _PRACTISED, long_product(*_PRACTISED, M)
    copies = " and ".join(f"`{copy:b}`" for copy in steps.copies)
    hints = {str(x): f"The copies are {copies}. XOR them, then shorten." for x in range(1, 2**M)}
    hints[str(steps.unreduced % 2**M)] = (
        f"Do not just cut `{steps.unreduced:b}` off. XOR {MODULUS} in under its leading `1`."
    )
    question = Frame(
        [field.working_picture(steps, -1)],
        [f"Copy, XOR, and shorten with {MODULUS}."],
        key="times",
        title="Your turn",
        ask=f"What is {a} × {b}?",
    )

    def key(row: int, column: int) -> str:
        return "times-answer" if (row, column) == _PRACTISED else f"times-{row}-{column}"

    times = field.TimesTable(table, lambda row, column: go(key(row, column)))
    words = [
        "Click any product to see its working.",
        f"Like a prime, {MODULUS} has no factors. So every row after the first holds each number "
        "once, and we can divide too.",
        "School algebra works here, with ⊕ for both + and −. Such a system is a *field*.",
    ]
    cells = (
        Frame(
            [times.at(x, y), field.working_picture(long_product(x, y, M), height=8)],
            words,
            key=key(x, y),
        )
        for x, y in product(range(2**M), repeat=2)
    )
    right = str(table[a][b])
    return [
        quiz(question, key(a, b), right, f"{a} × {b} = {right}.", hints),
        *screen("The whole times table", *cells),
    ]
