"""Chapter 6: a sum names its strings only in a B₂ set, and cubes make one."""

from mcc.codebooks.pair_sums import Pair, pair_sums, shared_sums
from mcc.codec.tables import codec_checks, codec_products
from mcc.figures import style, tables
from mcc.lesson.screens import concluded, offering
from mcc.model.strings import all_strings, flip_bit
from mcc.player.marks import Action
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Trip, go, reply, visit
from mcc.scenes.codebooks.b_h import multiplying, ordinary, powers, solving
from mcc.scenes.codebooks.b_h.multiplying import M
from mcc.scenes.codebooks.pair_sums import verdict_on
from mcc.scenes.screens import Screen, screen

_STRINGS = ("0011", "0101", "1010", "1100")


def _table() -> Screen:
    sums = pair_sums(_STRINGS)
    (total,) = shared_sums(sums)

    def pick(pair: Pair) -> Action:
        if sums[pair] == total:
            return go("table-answer", "That pair fits, but look.", True)
        return reply(f"That pair's sum is `{sums[pair]}`.", False)

    before = (
        "Set Dyck paths aside until chapter 7. Here each box is the sum of its row's string and "
        "its column's."
    )
    after = (
        f"{inked('Two pairs', style.FAULT)} have the sum `{total}`, so it cannot say which "
        "was mixed."
    )
    return screen(
        "A sum is useful only if it names one pair",
        Frame(
            [tables.pair_table(_STRINGS, sums, pick=pick)],
            [before],
            key="table",
            ask=f"The sum is `{total}`. Click a pair that gives it.",
            next="table-answer",
        ),
        Frame([tables.pair_table(_STRINGS, sums, [total])], [after], key="table-answer"),
    )


def _edit() -> Screen:
    *fixed, start = _STRINGS

    def key(last: str) -> str:
        return "edit" if last == start else f"edit-{last}"

    def frame(last: str) -> Frame:
        strings = (*fixed, last)
        lit, verdict = verdict_on(strings)
        picture = tables.pair_table(
            strings,
            pair_sums(strings),
            lit,
            flip=lambda row, at: go(key(flip_bit(last, at + 1))) if row == len(fixed) else None,
        )
        goal = "A set of strings in which every pair has its own sum is called a *B₂ set*."
        if lit:
            ask = f"Click the {inked('orange beads', style.ORANGE)} until no box is lit."
            return Frame(
                [picture],
                [goal, verdict],
                key=key(last),
                ask=ask,
                next=key(flip_bit(start, len(start))),
            )
        return Frame(
            [picture],
            [verdict, "Four strings are easy to fix by hand. Millions need a recipe."],
            key=key(last),
        )

    return screen(
        "Make every sum different",
        *map(frame, sorted(all_strings(len(start)), key=lambda last: last != start)),
    )


def chapter() -> list[Screen]:
    table = codec_products(M)
    screens = [
        _table(),
        _edit(),
        ordinary.parabola(),
        ordinary.product(),
        ordinary.quadratic(),
        multiplying.only_xor(),
        multiplying.worked(),
        multiplying.practice(table),
        multiplying.why_this_modulus(table),
        powers.squares(table),
        powers.why_squares_fail(),
        powers.cubes(table),
        solving.identity(),
        solving.product(table),
        offering(solving.roots(table), Choice("The parity-check matrix", go("matrix"))),
    ]
    remember = "With cubes sent along, the XOR names the two messages (Claim 3, second half)."
    return concluded(screens, remember, visit("codebooks", view="sums", show="cubes"))


def matrix_trip() -> Trip:
    return Trip([powers.matrix(codec_checks(2, M))], "roots-answer")
