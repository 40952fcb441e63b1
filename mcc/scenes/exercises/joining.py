"""The board for the false step: click two pairs of joined codewords."""

from collections.abc import Callable, Sequence

from mcc.exercises.answers import answered_joins
from mcc.exercises.joining import BreakJoining, dotted
from mcc.figures import paths, style
from mcc.figures.counting import joining_picture
from mcc.model.compositions import readout
from mcc.player.marks import Action, Picture
from mcc.player.markup import inked
from mcc.player.scene import Frame
from mcc.scenes.exercises.board import Board, legible

_INKS = style.GOLD, style.GOLD, style.PINK, style.PINK
_FIRST, _SECOND = inked("one pair", _INKS[0]), inked("the other pair", _INKS[-1])


class JoiningBoard(Board[BreakJoining]):
    chapter = "Limit", "joining"

    def _table(self, chosen: Sequence[str], pick: Callable[[str], Action] | None = None) -> Picture:
        return joining_picture(self.exercise.code, dict(zip(chosen, _INKS, strict=False)), pick)

    def question(self) -> Picture:
        return self._table(())

    def solution(self) -> Picture:
        return self._table(self.exercise.colliding)

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        named = dict.fromkeys(legible(answered_joins, answer) or ())
        chosen = [string for string in named if string in self.exercise.joined][: len(_INKS)]
        if solved:
            dots = readout(chosen[:2], "prefix")
            return [Frame([paths.mixture_picture(pair, dots) for pair in (chosen[:2], chosen[2:])])]

        def pick(string: str) -> Action:
            kept = [each for each in chosen if each != string]
            after = kept if string in chosen else [*kept[: len(_INKS) - 1], string]
            return self.write(", ".join(map(dotted, after)), len(after) == len(_INKS))

        asks = (
            f"Click the two strings of {_FIRST}.",
            f"Now click {_SECOND}.",
            "Click a string to take it back.",
        )
        return [Frame([self._table(chosen, pick)], ask=asks[len(chosen) // 2])]
