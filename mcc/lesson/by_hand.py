"""A small mixture for the reader to split, add and solve unaided."""

from dataclasses import replace
from functools import cache

from mcc.codebooks.checking import remaining_candidates
from mcc.codebooks.pair_sums import digit_sum
from mcc.figures import decoding, plan
from mcc.figures.sums import SumPictures
from mcc.lesson.split_and_add import digit_frames
from mcc.model.compositions import readout
from mcc.model.paths import dyck_paths
from mcc.player.marks import Action
from mcc.player.scene import Choice, Frame, go
from mcc.scenes.codec.decoding import side_choices
from mcc.scenes.screens import Screen, screen
from mcc.scenes.wording import named

_LENGTH, _SIZE = 10, 5
_HIDDEN = {"by-hand": (1, 3), "by-hand-again": (2, 4)}


def small_code() -> list[str]:
    """Return Dyck paths that are a B₂ set, spread out so that they look different."""
    code: list[str] = []
    while len(code) < _SIZE:
        free = remaining_candidates(code, dyck_paths(_LENGTH), 2, "sum")
        code.append(free[3 * len(code) % len(free)])
    return code


def _puzzle(key: str, hidden: tuple[int, int], again: str) -> list[Frame]:
    code = small_code()
    pair = [code[index] for index in hidden]
    total, pictures = digit_sum(pair), SumPictures(readout(pair, "prefix"))
    places = list(range(2, _LENGTH - 2))
    keys = [*(f"{key}-digit-{at + 1}" for at in places), f"{key}-solve"]
    opening = Frame(
        [decoding.unsplit_picture(readout(pair))],
        [
            f"Two codewords of a small code were mixed. Its {_SIZE} codewords are Dyck paths, and "
            "a B₂ set."
        ],
        key=key,
        ask="**Split.** Which dots do you keep?",
        choices=side_choices(keys[0]),
        next=keys[0],
    )
    adding = digit_frames(
        pictures,
        places,
        keys,
        [
            "**Add.** Count the ones in the marked dots, and take away the count before. A dot "
            "marked 2 counts twice."
        ],
    )

    def pick(row: int, first: int | None) -> Action:
        if first is None:
            return go(f"{key}-with-{row}")
        if row == first:
            return go(keys[-1])
        if {row, first} == set(hidden):
            return go(f"{key}-answer", "Their sum matches.", True)
        return go(keys[-1], f"Those add up to `{digit_sum([code[first], code[row]])}`.", False)

    solving = [
        Frame(
            [
                plan.lineup_picture(
                    code,
                    total,
                    [] if first is None else [first],
                    [pick(row, first) for row in range(_SIZE)],
                )
            ],
            [
                "**Solve.** Where the sum has a `2`, both strings have a `1`. Where it has a "
                "`0`, neither does."
            ],
            key=keys[-1] if first is None else f"{key}-with-{first}",
            ask="Click the two codewords." if first is None else "Click the second one.",
            next=f"{key}-answer",
        )
        for first in (None, *range(_SIZE))
    ]
    done = Frame(
        [plan.lineup_picture(code, total, hidden)],
        [
            f"The tube held {named(pair)}. You split, added and solved, and never had to guess "
            "how the dots join."
        ],
        key=f"{key}-answer",
    )
    return [
        opening,
        *adding,
        *solving,
        replace(done, choices=[Choice("Try another mixture", go(again))]),
    ]


@cache
def by_hand() -> Screen:
    others = list(_HIDDEN)[::-1]
    frames = (
        frame
        for (key, pair), again in zip(_HIDDEN.items(), others, strict=True)
        for frame in _puzzle(key, pair, again)
    )
    return screen("Decode one by hand", *frames)
