"""What every exercise has."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from random import Random
from typing import ClassVar

from mcc.errors import MCCError


@dataclass(frozen=True)
class Verdict:
    correct: bool
    feedback: str


class Exercise(ABC):
    """A question drawn from a seed. All its texts are plain text."""

    slug: ClassVar[str]
    title: ClassVar[str]
    hint: ClassVar[str]
    answer_form: ClassVar[str]

    question: str
    #: (label, data) pairs to show under the question.
    given: list[tuple[str, str]]
    answer: str
    solution: list[str]

    def __init__(self, seed: int) -> None:
        # Worksheets are in print, so a seed keeps its first draw unless that is degenerate.
        rng = Random(f"{self.slug}:{seed}")
        self._draw(rng)
        while self._is_degenerate():
            self._draw(rng)
        self._pose()

    @abstractmethod
    def _draw(self, rng: Random) -> None:
        """Choose what to ask about."""

    @abstractmethod
    def _is_degenerate(self) -> bool:
        """Return whether the draw has no answer, or one that takes no understanding."""

    @abstractmethod
    def _pose(self) -> None:
        """Set the question, what is given, one right answer and the worked solution."""

    @abstractmethod
    def _mistake(self, answer: str) -> str | None:
        """Return where an answer goes wrong, or None if it is right."""

    def check(self, answer: str) -> Verdict:
        try:
            mistake = self._mistake(answer)
        except MCCError as error:
            mistake = str(error)
        return Verdict(mistake is None, mistake or "Correct.")


def draw_below(limit: int, rng: Random) -> int:
    """Only `random()` is promised to repeat across Python versions, and a class must agree."""
    return int(rng.random() * limit)


def draw_string(n: int, rng: Random) -> str:
    return "".join(str(draw_below(2, rng)) for _ in range(n))
