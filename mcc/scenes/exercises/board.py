"""A board is where an exercise is answered by hand.

Its clicks write the same text that a student could type, so one answer is checked, drawn and kept
in the link, however it was given.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, Generic, TypeVar

from mcc.errors import MCCError
from mcc.exercises.base import Exercise
from mcc.player.marks import Action, Picture
from mcc.player.scene import Frame, change

#: Ends an answer that clicks have only begun. It is drawn, but not yet judged.
UNFINISHED = "…"
#: The setting that holds a step on the way to an answer.
WORKING = "working"

_Kind = TypeVar("_Kind", bound=Exercise)
_T = TypeVar("_T")


class Board(ABC, Generic[_Kind]):
    #: The lesson's chapter on this exercise, and the key of the screen to open there.
    chapter: ClassVar[tuple[str, str]]

    def __init__(self, exercise: _Kind, working: str = "") -> None:
        self.exercise, self.working = exercise, working

    @abstractmethod
    def question(self) -> Picture:
        """Draw what is given, with nothing to click."""

    @abstractmethod
    def solution(self) -> Picture:
        """Draw the worked solution's answer, with nothing to click."""

    @abstractmethod
    def frames(self, answer: str, solved: bool) -> list[Frame]:
        """Draw as much of an answer as can be drawn, and offer the ways on from it."""

    def write(self, answer: str, finished: bool = True) -> Action:
        mark = UNFINISHED if answer and not finished else ""
        return change(**{self.exercise.slug: answer + mark})


def legible(read: Callable[[str], _T], answer: str) -> _T | None:
    """Return what an answer says, or None if it cannot be read. Its verdict says why."""
    try:
        return read(answer) if answer else None
    except MCCError:
        return None
