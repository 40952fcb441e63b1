"""B₂ sets: a table of sums with no two alike, how cubes build one, and how algebra searches it."""

from collections.abc import Sequence

from mcc.codebooks.pair_sums import Pair, digit_sum, pair_sums, shared_sums
from mcc.codec.code import Code
from mcc.codec.tables import multiplication_table, parity_check_matrix, polynomial_values
from mcc.errors import plural
from mcc.figures import style, tables
from mcc.figures.marks import Action
from mcc.model.strings import Mixture, all_strings, flip_bit
from mcc.scenes.markup import inked, listing
from mcc.scenes.scene import Choice, Frame, Scene, Slider, Stop, change, go, reply, still

#: The field's size in bits, and the two messages that the worked example hides.
M = 3
HIDDEN = (3, 5)

_CODE = Code(h=2, m=M)


def verdict(strings: Sequence[str], mod2: bool = False) -> tuple[list[str], str]:
    """Return the sums to light, and a sentence on whether the strings are a B₂ set."""
    shared = shared_sums(pair_sums(strings, mod2=mod2))
    if len(set(strings)) < len(strings):
        return shared, "**Two of the strings are the same.** A set has each once."
    if shared:
        return (
            shared,
            f"**Not a B₂ set:** {inked(plural(len(shared), 'sum'), style.FAULT)} could come from "
            "more than one pair.",
        )
    return shared, "**A B₂ set:** every pair has a sum of its own."


def editable(strings: Mixture, mod2: bool) -> Scene:
    def flip(row: int, at: int) -> Action:
        return change(
            members=", ".join((*strings[:row], flip_bit(strings[row], at + 1), *strings[row + 1 :]))
        )

    lit, sentence = verdict(strings, mod2)
    picture = tables.pair_table(strings, pair_sums(strings, mod2=mod2), lit, flip=flip)
    words = [
        "The prefixes give the sum of a mixture. That names the mixture only if no other has the "
        "same sum.",
        sentence,
    ]
    more = Choice("Build a large one, with cubes", change(show="cubes"))
    return still(Frame([picture], words, ask="Click a bead to flip its bit.", choices=[more]))


def counting() -> list[Frame]:
    strings = all_strings(M)
    sums = pair_sums(strings, mod2=True)
    total = digit_sum([strings[x] for x in HIDDEN], mod2=True)
    alike = list(sums.values()).count(total)
    choices = [
        Choice(str(guess), go("counting-answer", f"{alike} pairs have it.", guess == alike))
        for guess in (1, 2, alike)
    ]
    title = "Plain counting is no B₂ set"
    return [
        Frame(
            [tables.pair_table(strings, sums)],
            [
                f"We want a string for every *message*, a number from 0 to {2**M - 1}. Try its {M} "
                "bits.",
                "From here on, a sum keeps only odd or even: it is the XOR. Balancing will need "
                "that.",
            ],
            key="counting",
            title=title,
            ask=f"How many pairs have the sum `{total}`?",
            choices=choices,
            next="counting-answer",
        ),
        Frame(
            [tables.pair_table(strings, sums, [total])],
            [
                f"{len(sums)} pairs have to share {len(set(sums.values()))} sums. The strings must "
                f"be longer, and the extra bits must tell these {alike} pairs apart."
            ],
            key="counting-answer",
            title=title,
        ),
    ]


def field() -> list[Frame]:
    table, x = multiplication_table(M), HIDDEN[0]
    square = table[x][x]
    cube, title = table[square][x], f"A way to multiply that stays within {M} bits"
    guesses = sorted({cube, square, x**3})
    hint = f"The table says {x} × {x} = {square}. Now look up {square} × {x}."
    choices = [
        Choice(
            str(guess),
            go("field-answer", f"{x} × {x} = {square}, and {square} × {x} = {cube}.", True)
            if guess == cube
            else reply(hint, False),
        )
        for guess in guesses
    ]
    words = (
        "The extra bits will come from this table. With it as × and XOR as +, the rules of school "
        "algebra all hold, division too. Such a system is a *field*."
    )
    return [
        Frame(
            [tables.product_table(table, [(x, x)])],
            [words],
            key="field",
            title=title,
            ask=f"What is {x}³ = {x} × {x} × {x} here?",
            choices=choices,
            next="field-answer",
        ),
        Frame(
            [tables.product_table(table, [(x, x), (square, x)])],
            [
                f"Give message x its own bits, followed by those of x³. So {x}, whose cube is "
                f"{cube}, gets `{_CODE.bh_string(x)[:M]}` `{_CODE.bh_string(x)[M:]}`.",
                "Squares would not help: in this field a² + b² = (a + b)², which says nothing new.",
            ],
            key="field-answer",
            title=title,
        ),
    ]


def _with_cubes() -> tuple[list[str], str]:
    strings = [_CODE.bh_string(x) for x in range(2**M)]
    return strings, digit_sum([strings[x] for x in HIDDEN], mod2=True)


def cubes() -> list[Frame]:
    strings, total = _with_cubes()
    sums, title = pair_sums(strings, mod2=True), "Append the cube, and every sum is different"

    def pick(pair: Pair) -> Action:
        if sums[pair] == total:
            return go("cubes-answer", "That is the one.", True)
        return reply(f"That is `{sums[pair]}`. Both halves must match.", False)

    first, second = (f"`{strings[x]}`" for x in HIDDEN)
    return [
        Frame(
            [tables.pair_table(strings, sums, pick=pick)],
            [
                "Each string is now x followed by x³: the *B₂ string* of message x. The "
                f"{len(sums)} pairs have {len(set(sums.values()))} different sums."
            ],
            key="cubes",
            title=title,
            ask=f"A mixture's sum is `{total}`. Click it in the table.",
            next="cubes-answer",
        ),
        Frame(
            [tables.pair_table(strings, sums, [total], pick=pick)],
            [
                f"Only {first} and {second} give it. Their first halves are the messages, "
                f"**{listing(HIDDEN)}**.",
                "Solving is just this: finding a sum in the table.",
            ],
            key="cubes-answer",
            title=title,
        ),
    ]


def matrix() -> list[Frame]:
    (strings, total), columns = _with_cubes(), parity_check_matrix(2, M)
    first, second = HIDDEN
    title = "The same strings, stood on end"
    picks = [
        go("matrix-answer", f"Columns {first} and {second} XOR to the sum.", True)
        if x == second
        else reply(
            f"Columns {first} and {x} XOR to "
            f"`{digit_sum([strings[first], strings[x]], mod2=True)}`.",
            False,
        )
        for x in range(2**M)
    ]
    words = (
        "As columns, the B₂ strings form a table that coding theory knows well: the *parity-check "
        "matrix* of a BCH code, which corrects errors in disks and QR codes."
    )
    after = (
        "There a sum of columns is called a *syndrome*, and it points to the bits in error. Here "
        "it points to the messages, so the same fast method will find them."
    )
    return [
        Frame(
            [tables.matrix_picture(columns, total, [first], picks)],
            [words],
            key="matrix",
            title=title,
            ask=(
                f"Column {first} and which other give the {inked('sum', style.GOLD)}? Click its "
                "number."
            ),
            next="matrix-answer",
        ),
        Frame(
            [tables.matrix_picture(columns, total, HIDDEN)],
            [after],
            key="matrix-answer",
            title=title,
        ),
    ]


def roots() -> list[Frame]:
    decoding, points = _CODE.decode_stages(_CODE.mix(HIDDEN)), range(2**M)
    (sum_1, sum_3), (_, _, product) = decoding.power_sums, decoding.locator
    values = polynomial_values(decoding.locator, points, M)
    keys = [f"roots-{x}" if x else "roots" for x in points]
    slider = Slider(
        "Try x",
        [Stop(key, x, f"{x} gives {values[x]}") for x, key in zip(points, keys, strict=True)],
    )
    polynomial = f"**x² + {sum_1}x + {product}**"
    setting = (
        f"A real table is too large to search. But the sum's halves say a + b = {sum_1} and a³ + "
        f"b³ = {sum_3}, "
        f"which gives ab = {product}. So (x + a)(x + b) = {polynomial}, and that is zero only at a "
        "and b."
    )
    working = "In the field, ab = (a + b)² + (a³ + b³) / (a + b), and a + a = 0."
    frames = [
        Frame(
            [tables.tries_picture(points, values, M, x + 1)],
            [setting],
            key=key,
            title="Algebra is the shortcut",
            ask="Drag right to try each x.",
            slider=slider,
            note=working,
            next=keys[-1],
        )
        for x, key in zip(points, keys[:-1], strict=False)
    ]
    found = (
        f"{polynomial} is zero at **{listing(decoding.roots)}**: the messages. For mixtures of h, "
        f"append x⁵, x⁷, … until there are h parts. That is a *B_{{h}} set*."
    )
    return [
        *frames,
        Frame(
            [tables.tries_picture(points, values, M)],
            [found],
            key=keys[-1],
            title="Algebra is the shortcut",
            slider=slider,
        ),
    ]


def construction() -> Scene:
    return Scene([counting(), field(), cubes(), matrix(), roots()])
