"""The chapters in their order, as one scene."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from mcc.errors import MCCError, plural
from mcc.lesson import balance, decode, limits, mixtures, molecules, solve, split_and_add, suffixes
from mcc.lesson.screens import Screen
from mcc.limits import whole_number
from mcc.player.scene import Frame, Scene

DEFAULT_MESSAGES = (77, 200)
PLAN = ("Split", "Add", "Solve")
#: The chapters before these can be shown while galois loads, which takes seconds.
_FIRST_SCREENS = {6: "table", 7: "lead", 8: "ingredients", 9: "claim"}


def check_messages(messages: Sequence[int]) -> tuple[int, int]:
    """Return the lesson's two messages, ascending."""
    if len(messages) != 2:
        raise MCCError(f"The lesson mixes two messages, not {plural(len(messages), 'message')}.")
    first, second = sorted(whole_number("A message", x, 0, 2**balance.CODE.m - 1) for x in messages)
    if first == second:
        raise MCCError(f"The lesson's two messages must differ, but both are {first}.")
    return first, second


def _chapters(
    messages: Sequence[int],
) -> list[tuple[str, Callable[[], list[Screen]], Sequence[str]]]:
    """Return each title, its chapter, and the steps of the plan that it is about."""
    return [
        ("Molecules", molecules.chapter, ()),
        ("Mixtures", mixtures.chapter, ()),
        ("Suffixes", suffixes.chapter, ()),
        ("Split", split_and_add.split, ["Split"]),
        ("Add", split_and_add.add, ["Add"]),
        ("Solve", solve.chapter, ["Solve"]),
        ("Balance", balance.chapter, ["Split"]),
        ("Decode", partial(decode.chapter, messages), PLAN),
        ("Limits", partial(limits.chapter, messages), ()),
    ]


def lesson(messages: tuple[int, ...] = DEFAULT_MESSAGES, opening_only: bool = False) -> Scene:
    """Return the lesson. With `opening_only`, one waiting screen stands for each later chapter."""
    screens: list[Screen] = []
    titles = {}
    for number, (title, make, about) in enumerate(_chapters(check_messages(messages)), 1):
        titles[len(screens)] = title
        if opening_only and number in _FIRST_SCREENS:
            screens.append(
                [
                    Frame(
                        [], ["This chapter is on its way…"], key=_FIRST_SCREENS[number], title=title
                    )
                ]
            )
            continue
        trail = [("The plan:", False), *((step, step in about) for step in PLAN)] if about else []
        screens += [
            [replace(frame, trail=trail) if trail and not frame.trail else frame for frame in each]
            for each in make()
        ]
    return Scene(screens, "Screen", "screen", titles)
