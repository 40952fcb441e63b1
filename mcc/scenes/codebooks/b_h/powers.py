"""A power sent along with each message: with XOR, squares fail and cubes work."""

from mcc.codebooks.pair_sums import Pair, digit_sum, pair_sums, shared_sums
from mcc.codec.tables import Table
from mcc.figures import algebra, field, style, tables
from mcc.figures.algebra import POWERS, PRODUCT, SUM, Equation
from mcc.model.strings import to_bits
from mcc.player.marks import Action
from mcc.player.markup import inked, linked
from mcc.player.scene import Frame, go, reply
from mcc.scenes.codebooks.b_h.multiplying import M
from mcc.scenes.screens import Screen, asked, screen

#: The messages of the gold box, and those that the matrix hides.
_GOLD, _IN_MATRIX = (2, 4), (2, 7)


def with_power(table: Table, power: int) -> list[str]:
    """Return each message's bits, followed by those of its power."""
    raised = list(range(len(table)))
    for _ in range(power - 1):
        raised = [table[value][x] for x, value in enumerate(raised)]
    return [to_bits(x, M) + to_bits(value, M) for x, value in enumerate(raised)]


def _rivals(strings: list[str]) -> list[Pair]:
    """Return the pairs of messages whose XOR is that of the gold box."""
    return [(a, b) for a, b in pair_sums(strings) if a ^ b == _GOLD[0] ^ _GOLD[1]]


def squares(table: Table) -> Screen:
    strings = with_power(table, 2)
    sums = pair_sums(strings, mod2=True)

    def pick(pair: Pair) -> Action:
        if pair == _GOLD:
            return reply("That is the gold box itself.", False)
        if sums[pair] == sums[_GOLD]:
            return go("squares-answer", "Both halves match.", True)
        return reply("That box differs from the gold one.", False)

    shared = shared_sums(sums)
    lit = {pair: style.FAULT for pair, total in sums.items() if total in shared}
    return screen(
        "With XOR, squares fail",
        Frame(
            [field.powers_table(strings, "x²", {_GOLD: style.GOLD}, pick)],
            [
                f"Each string is a {inked('message', SUM)}, then its {inked('square', POWERS)}. "
                "Each box is the XOR of two strings."
            ],
            key="squares",
            ask="Click a twin of the gold box: one with the same six bits.",
            next="squares-answer",
        ),
        Frame(
            [field.powers_table(strings, "x²", lit | dict.fromkeys(_rivals(strings), style.GOLD))],
            [
                "Every box has twins. Wherever the upper halves agree, so do the lower, so the "
                "square has told us nothing."
            ],
            key="squares-answer",
        ),
        asking="Send the square along",
    )


def why_squares_fail() -> Screen:
    tiles, line = ("a²", "ab", "ab", "b²"), Equation("(a ⊕ b)²", "a² ⊕ b²", "ab ⊕ ab")
    hint = "XOR any number with itself, bit by bit."
    frames = asked(
        Frame(
            [algebra.tiles_picture("ab", tiles, [line])],
            ["Here are the four tiles again."],
            key="cancel",
            ask=f"What is {linked('ab ⊕ ab', 'product', PRODUCT)}?",
        ),
        Frame(
            [algebra.tiles_picture("ab", tiles, [line, line._replace(rest="0")], cancelled=True)],
            ["The product is gone. So a² ⊕ b² is just the square of a ⊕ b, which we knew already."],
        ),
        "0",
        "A number cancels itself.",
        {"0": "", "ab": hint, "2ab": hint},
    )
    return screen("The product cancels", *frames, asking="Why do squares fail?")


def cubes(table: Table) -> Screen:
    strings = with_power(table, 3)
    sums = pair_sums(strings, mod2=True)
    words = [
        f"Try the next power, the {inked('cube', POWERS)}. The "
        f"{inked('twins', style.GREEN)} come apart, and all {len(set(sums.values()))} boxes "
        "differ.",
        "A message followed by its cube is its *B₂ string*.",
    ]
    picture = field.powers_table(strings, "x³", dict.fromkeys(_rivals(strings), style.GREEN))
    return screen("Cubes work", Frame([picture], words, key="cubes"))


def matrix(rows: Table) -> Screen:
    columns = ["".join(map(str, column)) for column in zip(*rows, strict=True)]
    first, second = _IN_MATRIX
    totals = [digit_sum([columns[first], column], mod2=True) for column in columns]
    picks = [
        go("matrix-answer", f"Columns {first} and {second}.", True)
        if x == second
        else reply(f"Columns {first} and {x} give `{total}`.", False)
        for x, total in enumerate(totals)
    ]
    before = (
        "Write the B₂ strings as columns, one for each message. To solve is to find two columns "
        f"with a given {inked('XOR', style.GOLD)}."
    )
    after = [
        "Engineers solved this long ago, to find which two bits of a damaged file are wrong.",
        "They call this table the *parity-check matrix* of a BCH code. The paper borrows it, and "
        "with it their fast way to solve.",
    ]
    return screen(
        "The same strings, stood on end",
        Frame(
            [tables.matrix_picture(rows, totals[second], [first], picks)],
            [before],
            key="matrix",
            ask=f"One is column {first}. Click the other's number.",
            next="matrix-answer",
        ),
        Frame(
            [tables.matrix_picture(rows, totals[second], _IN_MATRIX)], after, key="matrix-answer"
        ),
    )
