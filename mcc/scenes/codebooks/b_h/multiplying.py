"""A multiplication that goes with XOR: one product shown, one to do, and then any at a click."""

from itertools import product

from mcc.codec.moduli import modulus
from mcc.codec.tables import Table, long_product
from mcc.figures import field, style
from mcc.model.strings import to_bits
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, go
from mcc.scenes.screens import Screen, asked, quiz, screen

#: The field's size in bits.
M = 3
MODULUS = inked(f"`{modulus(M):b}`", style.PINK)
_ADDED = (3, 1)
#: A modulus with factors, and one of them.
_BAD_MODULUS, _FACTOR = 0b1001, 0b11
#: The first is shortened twice, once with a shift.
_SHOWN, _PRACTISED = (7, 5), (7, 6)


def only_xor() -> Screen:
    hint = "Follow both gold columns up to the sum before."
    frames = asked(
        Frame(
            [field.flipping_picture(*_ADDED, M, False)],
            ["One catch: chapter 7 will flip the bits of some strings before they are mixed."],
            key="xor",
            ask="A digit of the sum is now `1`. What was it before?",
        ),
        Frame(
            [field.flipping_picture(*_ADDED, M, True)],
            [
                "We cannot tell `0` from `2`. Only odd or even can be flipped back, and that is "
                "the XOR, written ⊕.",
                "To square a message, we need a multiplication that goes with it.",
            ],
        ),
        "Either",
        "Both become a `1`.",
        {"`0`": hint, "`2`": hint, "Either": ""},
    )
    return screen("But we will have only XOR", *frames)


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
                f"That is too long for our {M} bits. So let {MODULUS} count as zero, like 12 on a "
                "clock. Line it up under the leading `1` and XOR: that `1` goes."
            ],
            key="field-long",
            ask="Once was not enough. What is left after the second XOR?",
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

    def key(row: int, column: int) -> str:
        return "times-answer" if (row, column) == _PRACTISED else f"times-{row}-{column}"

    def attempt(name: str, results: int, hint: str, otherwise: str) -> Frame:
        """A wrong answer leads to a frame with more working. Its hint moves no button."""
        right = go(key(a, b), f"`{to_bits(steps.value, M)}` is {steps.value}.", True)
        wrong = go(otherwise)
        return Frame(
            [field.working_picture(steps, results)],
            [f"Copy, XOR, and shorten with {MODULUS}."],
            takeaway=hint and f"✗ {hint}",
            key=name,
            title="Your turn",
            ask=f"What is {a} × {b}?",
            choices=[Choice(str(x), right if x == steps.value else wrong) for x in range(1, 2**M)],
            next=key(a, b),
        )

    attempts = [
        attempt("times", -1, "", "times-copies"),
        attempt("times-copies", 0, "Here are the copies. XOR them, and shorten.", "times-long"),
        attempt("times-long", 1, "XOR the last two rows, and read that in binary.", "times-long"),
    ]
    times = field.TimesTable(table, lambda row, column: go(key(row, column)))
    cells = (
        Frame(
            [times.at(x, y), field.working_picture(long_product(x, y, M), height=8)],
            [f"**{x} × {y} = {table[x][y]}.** Click any product for its working."],
            key=key(x, y),
        )
        for x, y in product(range(2**M), repeat=2)
    )
    return [*attempts, *screen("The whole times table", *cells)]


def why_this_modulus(table: Table) -> Screen:
    numbers = range(2**M)
    bad = tuple(tuple(long_product(x, y, M, _BAD_MODULUS).value for y in numbers) for x in numbers)
    good, other = f"`{modulus(M):b}`", f"`{_BAD_MODULUS:b}`"
    titles = (f"shortened with {each.strip('`')}" for each in (other, good))
    tables = list(zip((bad, table), titles, (style.FAULT, style.GREEN), strict=True))
    frames = asked(
        Frame(
            [field.row_picture(each, _FACTOR, style.GOLD, title) for each, title, _ in tables],
            ["We will need to divide."],
            key="modulus",
            ask=f"In which table can × {_FACTOR} be undone?",
        ),
        Frame(
            [field.row_picture(each, _FACTOR, ink, title) for each, title, ink in tables],
            [
                f"{_FACTOR} × {bad[_FACTOR].index(0, 1)} works out as {other}. If that counts as "
                f"zero, the row repeats. Like a prime, {MODULUS} has no factors.",
                "With it, school algebra works, with ⊕ for + and −. Such a system is a *field*.",
            ],
        ),
        good,
        "Its row holds each number once.",
        {other: f"There, {_FACTOR} × 1 and {_FACTOR} × 6 are equal.", good: ""},
    )
    return screen(f"Why we shorten with {modulus(M):b}", *frames, asking="Would any pattern do?")
