"""The chapters in their order, as one scene."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache

from mcc.errors import MCCError, plural
from mcc.lesson import (
    balance,
    beyond,
    decode,
    lanes,
    limits,
    mixtures,
    molecules,
    solve,
    split_and_add,
    suffixes,
)
from mcc.lesson.moved import MOVED
from mcc.lesson.terms import TERMS, with_meanings
from mcc.limits import whole_number
from mcc.player.scene import Frame, Scene, Trip
from mcc.scenes.screens import Screen

DEFAULT_MESSAGES = (77, 200)
PLAN = ("Split", "Add", "Solve")
#: Each title, with the steps of the plan that its chapter is about.
_CHAPTERS: dict[str, Sequence[str]] = {
    "Molecules": (),
    "Mix": (),
    "Suffixes": (),
    "Split": ["Split"],
    "Add": ["Add"],
    "Solve": ["Solve"],
    "Balance": ["Split"],
    "Decode": PLAN,
    "Limit": (),
}


def check_messages(messages: Sequence[int]) -> tuple[int, int]:
    """Return the lesson's two messages, ascending."""
    if len(messages) != 2:
        raise MCCError(f"The lesson mixes two messages, not {plural(len(messages), 'message')}.")
    first, second = sorted(whole_number("A message", x, 0, 2**balance.CODE.m - 1) for x in messages)
    if first == second:
        raise MCCError(f"The lesson's two messages must differ, but both are {first}.")
    return first, second


def _with_questions(screen: Sequence[Frame]) -> Screen:
    """Keep each question in view beside its answer, unless that asks the next."""
    questions = {
        key: frame.ask
        for frame in screen
        if "?" in frame.ask or frame.next.endswith("-answer")
        for key in (frame.next, *(choice.action.get("go") for choice in frame.choices))
    }
    return [f if f.ask else replace(f, answers=questions.get(f.key, "")) for f in screen]


def _finished(number: int, screens: Iterable[Sequence[Frame]]) -> list[Screen]:
    """Give the screens of a chapter their place in the plan, their questions and their terms."""
    about = list(_CHAPTERS.values())[number - 1]
    trail = [("The plan:", False), *((step, step in about) for step in PLAN)] if about else []
    known, finished = [term for term in TERMS if term.chapter < number], []
    for screen in screens:
        frames = (with_meanings(frame, known) for frame in _with_questions(screen))
        finished.append([replace(frame, trail=frame.trail or trail) for frame in frames])
        known += [term for term in TERMS if term.screen == screen[0].key]
    return finished


@cache
def _fixed(number: int, chapter: Callable[[], list[Screen]]) -> list[Screen]:
    return _finished(number, chapter())


@cache
def _trips() -> list[Trip]:
    def finished(screen: Sequence[Frame]) -> Screen:
        return [with_meanings(frame, TERMS) for frame in _with_questions(screen)]

    trips = [
        lanes.trip(),
        solve.matrix_trip(),
        balance.length_trip(),
        *decode.trips(),
        *beyond.trips(),
    ]
    return [replace(trip, steps=list(map(finished, trip.steps))) for trip in trips]


def lesson(messages: tuple[int, ...] = DEFAULT_MESSAGES) -> Scene:
    """Return the lesson. Only chapter 8 depends on the messages, and the rest is built once."""
    messages = check_messages(messages)
    chapters = [
        _fixed(1, molecules.chapter),
        _fixed(2, mixtures.chapter),
        _fixed(3, suffixes.chapter),
        _fixed(4, split_and_add.split),
        _fixed(5, split_and_add.add),
        _fixed(6, solve.chapter),
        _fixed(7, balance.chapter),
        _finished(8, decode.chapter(messages)),
        _fixed(9, limits.chapter),
    ]
    screens: list[Screen] = []
    titles = {}
    for title, chapter in zip(_CHAPTERS, chapters, strict=True):
        titles[len(screens)] = title
        screens += chapter
    return Scene(screens, "Screen", "screen", titles, _trips(), MOVED)
