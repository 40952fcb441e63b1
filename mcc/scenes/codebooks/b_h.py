"""How cubes build a B₂ set, and how algebra finds a pair in it."""

from math import comb

from mcc.codebooks.pair_sums import Pair, digit_sum, pair_sums
from mcc.codec.code import Code
from mcc.codec.moduli import modulus
from mcc.codec.tables import multiplication_table, parity_check_matrix, polynomial_values
from mcc.figures import style, tables
from mcc.model.strings import all_strings
from mcc.player.marks import Action
from mcc.player.markup import inked, listing
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, go, reply

#: The field's size in bits, and the two messages that each worked example hides.
M = 3
HIDDEN = (3, 6)
HIDDEN_IN_MATRIX = (2, 7)
HIDDEN_BY_ALGEBRA = (3, 5)

_CODE = Code(h=2, m=M)


def counting() -> list[Frame]:
    strings = all_strings(M)
    sums = pair_sums(strings, mod2=True)
    total = digit_sum([strings[x] for x in HIDDEN], mod2=True)
    alike = list(sums.values()).count(total)
    choices = [
        Choice(str(guess), go("counting-answer", f"{alike} pairs have it.", guess == alike))
        for guess in (1, 2, alike)
    ]
    before = [
        f"We want a string for every *message*, a number from 0 to {2**M - 1}. Try its {M} bits.",
        "From here we use XOR, written ⊕: the sum with each `2` turned into `0`. If all XORs "
        "differ, so do all sums. Chapter 7 shows why we prefer it.",
    ]
    after = (
        f"{len(sums)} pairs have to share {len(set(sums.values()))} XORs. The strings must be "
        f"longer, and the extra bits must tell these {alike} pairs apart."
    )
    return [
        Frame(
            [tables.pair_table(strings, sums, mod2=True)],
            before,
            key="counting",
            title="A first recipe: just count",
            ask=f"How many pairs have the XOR `{total}`?",
            choices=choices,
            next="counting-answer",
        ),
        Frame(
            [tables.pair_table(strings, sums, [total], mod2=True)],
            [after],
            key="counting-answer",
            title="Plain counting will not do",
        ),
    ]


def field() -> list[Frame]:
    table, x = multiplication_table(M), HIDDEN[0]
    square = table[x][x]
    cube, title = table[square][x], f"A way to multiply that stays within {M} bits"
    right = go("field-answer", f"{x} × {x} = {square}, and {square} × {x} = {cube}.", True)
    wrong = reply(f"The table says {x} × {x} = {square}. Now look up {square} × {x}.", False)
    choices = [
        Choice(str(guess), right if guess == cube else wrong)
        for guess in sorted({cube, square, x**3})
    ]
    before = (
        "The extra bits will be the message's cube, so we need a way to multiply. This table is "
        f"long multiplication with no carries: {x} × {x} is `{2 * x:b}` XOR `{x:0{M}b}`, or "
        f"`{square:b}`."
    )
    origin = (
        f"What is too long is shortened by XOR with `{modulus(M):b}`, which has no factors: 2 × 4 "
        f"is `{2 * 4:b}`, and becomes `{table[2][4]:0{M}b}`."
    )
    string = _CODE.bh_string(x)
    after = [
        f"Give each message its own bits, followed by those of its cube. So {x}, whose cube is "
        f"{cube}, gets `{string[:M]}` `{string[M:]}`.",
        "With this ×, and ⊕ for +, you can multiply out and divide as at school. Such a system is "
        "a *field*. First see that cubes work, then why.",
    ]
    return [
        Frame(
            [tables.product_table(table, [(x, x)])],
            [before],
            key="field",
            title=title,
            ask=f"What is the cube of {x}, {x} × {x} × {x}?",
            choices=choices,
            note=origin,
            next="field-answer",
        ),
        Frame(
            [tables.product_table(table, [(x, x), (square, x)])],
            after,
            key="field-answer",
            title=title,
        ),
    ]


def _with_cubes(hidden: Pair) -> tuple[list[str], str]:
    strings = [_CODE.bh_string(x) for x in range(2**M)]
    return strings, digit_sum([strings[x] for x in hidden], mod2=True)


def cubes() -> list[Frame]:
    strings, total = _with_cubes(HIDDEN)
    sums, title = pair_sums(strings, mod2=True), "Append the cube, and every XOR is different"

    def pick(pair: Pair) -> Action:
        if sums[pair] == total:
            return go("cubes-answer", "That is the one.", True)
        return reply(f"That is `{sums[pair]}`. Both halves must match.", False)

    first, second = (f"`{strings[x]}`" for x in HIDDEN)
    return [
        Frame(
            [tables.pair_table(strings, sums, pick=pick, mod2=True)],
            [
                "Each string is now x followed by x³: the *B₂ string* of message x. The "
                f"{len(sums)} pairs have {len(set(sums.values()))} different XORs."
            ],
            key="cubes",
            title=title,
            ask=f"A mixture's XOR is `{total[:M]}` `{total[M:]}`. Click it in the table.",
            next="cubes-answer",
        ),
        Frame(
            [tables.pair_table(strings, sums, [total], pick=pick, mod2=True)],
            [
                f"Only {first} and {second} give it. Their first halves are the messages, "
                f"**{listing(HIDDEN)}**.",
                "To solve is to find a box in this table. For long messages it is far too large, "
                "so we need a shortcut.",
            ],
            key="cubes-answer",
            title=title,
        ),
    ]


def matrix() -> list[Frame]:
    (strings, total), columns = _with_cubes(HIDDEN_IN_MATRIX), parity_check_matrix(2, M)
    (first, second), title = HIDDEN_IN_MATRIX, "The same strings, stood on end"
    picks = [
        go("matrix-answer", f"Columns {first} and {second}.", True)
        if x == second
        else reply(
            f"Columns {first} and {x} give `{digit_sum([strings[first], strings[x]], mod2=True)}`.",
            False,
        )
        for x in range(2**M)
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
    return [
        Frame(
            [tables.matrix_picture(columns, total, [first], picks)],
            [before],
            key="matrix",
            title=title,
            ask=f"One is column {first}. Click the other's number.",
            next="matrix-answer",
        ),
        Frame(
            [tables.matrix_picture(columns, total, HIDDEN_IN_MATRIX)],
            after,
            key="matrix-answer",
            title=title,
        ),
    ]


def product() -> list[Frame]:
    """Why cubes work: the two halves of the XOR give the product of the messages."""
    found, table = _CODE.decode_stages(_CODE.mix(HIDDEN_BY_ALGEBRA)), multiplication_table(M)
    (total, cubes), (_, _, wanted), bits = found.power_sums, found.locator, found.unwrapped.source
    cubed = table[table[total][total]][total]
    rest = cubed ^ cubes

    def pick(row: int, column: int) -> Action | None:
        if row != total:
            return None
        return (
            go("product-answer", f"{total} × {wanted} = {rest}.", True)
            if column == wanted
            else reply(
                f"That is {total} × {column} = {table[total][column]}, and we need {rest}.", False
            )
        )

    before = [
        f"Messages a and b leave the XOR `{bits[:M]}` `{bits[M:]}`. So a ⊕ b = {total}, and a³ ⊕ "
        f"b³ = {cubes}.",
        "Multiplying out, (a ⊕ b)³ = a³ ⊕ b³ ⊕ (a ⊕ b)ab. ",
        f"Here {total}³ = {cubed}, so {cubed} = {cubes} ⊕ {total} × ab. XOR {cubes} into both "
        f"sides: {total} × ab = {rest}.",
    ]
    after = [
        f"So **ab = {wanted}**. This works for any two messages: the cube lets us find their "
        "product.",
        "Next we will see that a ⊕ b and ab leave only one choice for a and b. That is why cubes "
        "always make a B₂ set.",
    ]
    title, row = "Why cubes work", [(total, column) for column in range(2**M)]
    return [
        Frame(
            [tables.product_table(table, row, pick)],
            before,
            key="product",
            note="At school the last term comes three times. With XOR, two of them cancel.",
            title=title,
            ask=f"Click the {rest} in the lit row. Its column is ab.",
            next="product-answer",
        ),
        Frame(
            [tables.product_table(table, [(total, wanted)])],
            after,
            key="product-answer",
            note="Squares would not do: ab ⊕ ab = 0, so a² ⊕ b² is just (a ⊕ b)², and nothing new.",
            title=title,
        ),
    ]


def roots() -> list[Frame]:
    found, points = _CODE.decode_stages(_CODE.mix(HIDDEN_BY_ALGEBRA)), range(2**M)
    _, total, wanted = found.locator
    values, title = polynomial_values(found.locator, points, M), "Algebra is the shortcut"
    keys = [f"roots-{x}" if x else "roots" for x in points]
    slider = Slider(
        "Try x",
        [Stop(key, x, f"{x} gives {values[x]}") for x, key in zip(points, keys, strict=True)],
    )
    polynomial = f"**x² ⊕ {total}x ⊕ {wanted}**"
    before = [
        f"We know that a ⊕ b = {total} and ab = {wanted}. So (x ⊕ a)(x ⊕ b) = {polynomial}.",
        "A number XOR itself is 0, so this is zero when x is a or b, and only then.",
    ]
    after = [
        f"{polynomial} is zero at **{listing(found.roots)}**: the messages. We tried "
        f"{len(points)} numbers, not {comb(len(points), 2)} pairs.",
        "For mixtures of three, append x⁵ as well; for four, x⁷. In general that makes a *B_{h} "
        "set*.",
    ]

    def working(x: int) -> str:
        table = multiplication_table(M)
        return (
            f"From the table, {x} × {x} = {table[x][x]} and {total} × {x} = {table[total][x]}. "
            f"Then {table[x][x]} ⊕ {table[total][x]} ⊕ {wanted} = {values[x]}."
        )

    frames = [
        Frame(
            [tables.tries_picture(points, values, M, x + 1)],
            before,
            key=key,
            title=title,
            ask="Drag right to try every x.",
            note=working(x),
            slider=slider,
            next=keys[-1],
        )
        for x, key in zip(points, keys[:-1], strict=False)
    ]
    return [
        *frames,
        Frame(
            [tables.tries_picture(points, values, M)],
            after,
            key=keys[-1],
            title=title,
            slider=slider,
        ),
    ]


def construction() -> Scene:
    return Scene([counting(), field(), cubes(), matrix(), product(), roots()])
