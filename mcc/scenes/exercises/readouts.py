"""Boards for the exercises on readouts: place the dots, or join them."""

from collections import Counter
from collections.abc import Sequence

from mcc.exercises.answers import answered_multisets, answered_strings
from mcc.exercises.readouts import FindPartner, RebuildString, WriteMultiset
from mcc.exercises.wording import written
from mcc.figures import paths, style
from mcc.figures.exercises import joined_picture, lattice, lattice_picture, over_given
from mcc.model.compositions import Composition, Readout, composition
from mcc.model.paths import net_height
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Action, Picture
from mcc.player.scene import Choice, Frame
from mcc.scenes.exercises.board import Board, legible


class PlacingBoard(Board[WriteMultiset]):
    chapter = "Molecules", "beads"

    def question(self) -> Picture:
        return lattice_picture(self.exercise.string, {})

    def solution(self) -> Picture:
        return lattice_picture(self.exercise.string, self.exercise.wanted.counts)

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        string, size = self.exercise.string, self.exercise.wanted.size
        if solved:
            return [Frame([self.solution()])]
        parts = legible(lambda text: answered_multisets(text, string), answer) or {}
        given = sum(parts.values(), Counter[Composition]())
        counts = {place: min(given[place], size) for place in lattice(len(string))}

        def pick(clicked: Composition) -> Action:
            after = Counter(counts | {clicked: counts[clicked] + 1 if counts[clicked] < 2 else 0})
            return self.write(written(*after.elements()), after.total() >= size)

        ask = (
            "Click each one's dot. A second click counts it twice, and a third clears it. "
            f"Placed: {sum(counts.values())} of {size}."
        )
        note = "A *multiset* is a list in any order, with repeats kept. A readout is one."
        return [Frame([lattice_picture(string, counts, pick)], ask=ask, note=note)]


def _onward(observed: Readout, heads: Sequence[str]) -> dict[str, Mixture]:
    """Return the strings after each step of the first to a dot. A second takes the dot left."""
    found = {}
    for bit in "01":
        for others in [""] if len(heads) == 1 else "01":
            longer = tuple(head + step for head, step in zip(heads, bit + others, strict=True))
            if Counter(map(composition, longer)) <= Counter(observed.counts):
                found[bit] = longer
    return found


def _joining(
    board: Board[RebuildString] | Board[FindPartner], answer: str, count: int
) -> tuple[Picture, str, list[Choice]]:
    """Return a picture of the dots as joined so far, what to do next, and a way to undo."""
    observed, heads = board.exercise.wanted, legible(answered_strings, answer)
    if not heads or len(heads) != count or len(heads[0]) > observed.length:
        heads = ("",) * count
    onward, size = _onward(observed, heads), len(heads[0])
    rings = paths.rings(
        "next",
        [(size + 1, net_height(longer[0])) for longer in onward.values()],
        [f"Step {'up' if bit == '1' else 'down'}" for bit in onward],
        [board.write(", ".join(each), size + 1 == observed.length) for each in onward.values()],
        style.BLUE,
    )
    origin = marks.dots("origin", [0], [0], style.BLUE)
    picture = joined_picture(observed, heads, count).plus(origin, rings)
    shorter = ", ".join(head[:-1] for head in heads) if size > 1 else ""
    undo = [Choice("Undo", board.write(shorter, finished=False))] if size else []
    ask = "Join the dots: click a ring." + " The second path takes the other dots." * (count - 1)
    return picture, ask if onward else "", undo


class RebuildingBoard(Board[RebuildString]):
    chapter = "Suffixes", "suffixes"

    def question(self) -> Picture:
        return joined_picture(self.exercise.wanted, (), 0)

    def solution(self) -> Picture:
        return joined_picture(self.exercise.wanted, [self.exercise.string], 1)

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        picture, ask, undo = _joining(self, answer, 1)
        return [Frame([picture], ask=ask, choices=[] if solved else undo)]


class PartnerBoard(Board[FindPartner]):
    chapter = "Mix", "mix"

    def question(self) -> Picture:
        return joined_picture(self.exercise.wanted, self.exercise.pair, 2)

    def solution(self) -> Picture:
        pair, swap = self.exercise.pair, self.exercise.swap
        meeting = [(swap.at, net_height(pair[0][: swap.at]))]
        picture = over_given(joined_picture(self.exercise.wanted, swap.apply(pair), 2), pair)
        return picture.plus(paths.rings("meeting", meeting, ["The tails are swapped here"]))

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        picture, ask, undo = _joining(self, answer, 2)
        picture = over_given(picture, self.exercise.pair)
        return [Frame([picture], ask=ask, choices=[] if solved else undo)]
