"""The plan of the code in one picture, and the small tables that go with its steps."""

from collections.abc import Sequence

from mcc.codebooks.pair_sums import digit_sum
from mcc.codec.wrapping import Wrapped
from mcc.figures import paths, style
from mcc.model.compositions import Readout, readout
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture


def bit_cells(
    name: str, digits: str, x: Sequence[float], y: float, ink: marks.Each[str], h: float = 0.8
) -> Layer:
    fills = [0.04 + 0.2 * int(digit) for digit in digits]
    return marks.boxes(
        name,
        x,
        [y] * len(digits),
        0.88,
        ink,
        h=h,
        label=list(digits),
        fill=fills,
        stroke=1.5,
        font=30,
    )


def plan_picture(pair: Mixture) -> Picture:
    """Draw a readout, its prefixes, their sum and the strings, from the top down."""
    n = len(pair[0])

    def dots(name: str, observed: Readout, level: float, ink: str, delay: float) -> Layer:
        x, y = paths.place(observed.counts)
        rising = [level + 0.3 * height for height in y]
        return marks.dots(
            name, (at - 0.5 for at in x), rising, ink, size=13, h=0.5, stroke=0, delay=delay
        )

    middles, levels = [at + 0.5 for at in range(n)], (9.1, 6, 3.5, 1)
    layers = [
        dots("plan readout", readout(pair), levels[0], style.GREY, 0),
        dots("plan prefixes", readout(pair, "prefix"), levels[1] - 0.45, style.PREFIX, 0.5),
        bit_cells("plan sum", digit_sum(pair), middles, levels[2], style.TEXT, 1) | {"delay": 1},
        *(
            paths.beads(
                f"plan string{row}",
                string,
                levels[3] + 0.45 - 0.9 * row,
                style.colour(row),
                band=False,
                h=0.85,
                size=40,
                delay=1.5,
            )
            for row, string in enumerate(pair)
        ),
        marks.texts(
            "plan names",
            [n + 0.3] * 4,
            levels,
            ("readout", "prefixes", "sum", "strings"),
            anchor="start",
            font=24,
            fit=3,
        ),
        marks.boxes(
            "plan steps",
            [-2] * 3,
            (7.5, 4.8, 2.3),
            2.9,
            style.BLUE,
            h=1.15,
            label=["Split ↓", "Add ↓".center(7), "Solve ↓"],
            fill=0,
            stroke=0,
            font=32,
            delay=[0.3, 0.8, 1.3],
        ),
    ]
    return marks.sheet(
        layers,
        (-3.7, n + 3.4),
        (0, 10.4),
        "Split turns a readout into prefixes, Add turns those into a sum, and Solve finds the "
        "strings.",
    )


def lineup_picture(
    code: Sequence[str], total: str, chosen: Sequence[int], picks: Sequence[Action] = ()
) -> Picture:
    """Draw a sum above the codewords that it may be made of."""
    n, rows = len(total), range(len(code))
    middles = [at + 0.5 for at in range(n)]
    inks = [style.colour(chosen.index(row)) if row in chosen else style.GREY for row in rows]
    layers = [
        marks.boxes(
            "rows",
            [n / 2] * len(code),
            (-row for row in rows),
            n + 0.3,
            inks,
            h=0.9,
            fill=0.06,
            stroke=1.5,
            action=list(picks) or None,
            tip=list(code),
        ),
        *(
            paths.beads(
                f"row{row}", code[row], -row, inks[row], band=False, size=48, h=0.75, font=26
            )
            for row in rows
        ),
        bit_cells("sum", total, middles, 1.2, style.TEXT),
        marks.text("sum name", 0, 1.2, "sum", anchor="end", dx=-8, font=22),
    ]
    return marks.sheet(
        layers,
        (-1.9, n + 0.4),
        (0.45 - len(code), 1.8),
        f"The sum {total} above the codewords {', '.join(code)}.",
    )


def flags_on_a_sum(pair: Sequence[Wrapped], balanced: bool) -> Picture:
    """Draw two strings in blocks, each behind its flag, above their XOR."""
    size = len(pair[0].steps[0].block)
    flags = [each.flags if balanced else "0" * len(each.flags) for each in pair]
    strings = [each.balanced if balanced else each.unbalanced for each in pair]
    flags.append(digit_sum(flags, mod2=True))
    strings.append(digit_sum(strings, mod2=True))
    x, layers = [at + 0.7 * (at // size) for at in range(len(strings[0]))], []
    centres = [x[start] + (size - 1) / 2 for start in range(0, len(x), size)]
    for row, (own, bits, ink, name) in enumerate(
        zip(flags, strings, (style.BLUE, style.ORANGE, style.TEXT), ("", "", "XOR"), strict=True)
    ):
        level = -2.2 * row - 0.5 * (row == 2)
        inks = [style.PINK if own[at // size] == "1" else ink for at in range(len(bits))]
        layers += [
            bit_cells(f"blocks{row}", bits, x, level, inks, 0.9) | {"delay": 0.7 * (row == 2)},
            marks.boxes(
                f"flags{row}",
                centres,
                [level + 0.85] * len(own),
                2.6,
                style.PINK,
                h=0.55,
                label=[f"flag {flag}" for flag in own],
                fill=[0.85 * int(flag) for flag in own],
                stroke=1,
                font=20,
            ),
            marks.text(f"name{row}", -0.7, level, name, anchor="end", font=24, fit=2),
        ]
    layers.append(marks.line("rule", [-0.5, x[-1] + 0.5], [-3.2] * 2, style.GREY, stroke=2.5))
    return marks.sheet(
        layers,
        (-3.3, x[-1] + 0.8),
        (-5.6, 1.4),
        f"Two strings with the flags {flags[0]} and {flags[1]}, and their XOR with {flags[2]}.",
    )


def shares_picture(rows: Sequence[tuple[int, int]], shown: int) -> Picture:
    """Draw codewords for two messages, given as (m, N), as bars of one width."""
    layers = []
    for row, (m, length) in enumerate(rows[:shown]):
        rate = m / length
        widths, inks = [rate, rate, 1 - 2 * rate], [style.BLUE, style.VIOLET, style.GOLD]
        layers += [
            marks.boxes(
                f"shares{row}",
                [rate / 2, 1.5 * rate, 0.5 + rate],
                [-row] * 3,
                [*widths],
                inks,
                h=0.5,
                fill=0.35,
                stroke=1.5,
                label=[f"{rate:.2f}", "", ""],
                font=24,
                delay=0.4 * row,
            ),
            marks.text(
                f"sizes{row}",
                0,
                0.42 - row,
                f"{m:,} message bits in {length:,} beads",
                anchor="start",
                font=20,
                delay=0.4 * row,
            ),
        ]
    key = [
        marks.key(name, ink, shape="square", fill=0.4)
        for name, ink in (
            ("message", style.BLUE),
            ("its cube", style.VIOLET),
            ("extra bits", style.GOLD),
        )
    ]
    x = style.axis("share of the codeword", range=[-0.02, 1.02], dtick=0.25)
    return marks.picture(
        layers,
        x,
        marks.hidden_axis(0.55 - len(rows), 0.7),
        "The longer the message, the nearer its share of the codeword comes to a half.",
        key=key,
    )


def extremes_picture(n: int, lead: int) -> Picture:
    """Draw the strings of all zeros and of all ones behind one lead, closed to one length."""
    peak, end, inks = lead + n, 2 * (lead + n), style.PART_COLOURS
    layers = [
        marks.line("lead", [0, lead], [0, lead], inks["lead"], stroke=5),
        marks.line("zeros", [lead, peak], [lead, lead - n], style.BLUE, stroke=5),
        marks.line("ones", [lead, peak], [lead, peak], style.ORANGE, stroke=5),
        marks.line("closing", [peak, end], [peak, 0], inks["tail"], stroke=5),
        marks.line("low closing", [peak, peak + n], [lead - n, lead], inks["tail"], stroke=5),
    ]
    names = {
        "lead": inks["lead"],
        "all zeros": style.BLUE,
        "all ones": style.ORANGE,
        "closing": inks["tail"],
    }
    alt = f"Behind a lead of {lead}, all zeros sinks to {lead - n} and all ones climbs to {peak}."
    return paths.plane(end, [peak], alt, key=[marks.key(*each) for each in names.items()]).plus(
        *layers
    )
