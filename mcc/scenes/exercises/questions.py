"""An exercise as a scene: its board, its question, a verdict, and how far the set has come."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from mcc.exercises.base import Exercise, Verdict
from mcc.exercises.worksheet import EXERCISES
from mcc.figures import style
from mcc.player.marks import Picture
from mcc.player.markup import inked, literal
from mcc.player.scene import Choice, Frame, Scene, change, visit
from mcc.scenes.exercises.board import UNFINISHED, Board
from mcc.scenes.exercises.coding import BalancingBoard, DecodingBoard, SplittingBoard, SumsBoard
from mcc.scenes.exercises.readouts import PartnerBoard, PlacingBoard, RebuildingBoard

_BOARDS: dict[str, type[Board[Any]]] = {
    "multiset": PlacingBoard,
    "rebuild": RebuildingBoard,
    "partner": PartnerBoard,
    "balance": BalancingBoard,
    "decode": DecodingBoard,
    "recursion": SplittingBoard,
    "sums": SumsBoard,
}


def question_picture(exercise: Exercise) -> Picture:
    """Draw what an exercise gives, with nothing to click."""
    return _BOARDS[exercise.slug](exercise).question()


def solution_picture(exercise: Exercise) -> Picture:
    """Draw an exercise's answer, with nothing to click."""
    return _BOARDS[exercise.slug](exercise).solution()


def exercise_scene(
    slug: str, seed: int, answers: Sequence[str], hint: bool, solution: bool
) -> Scene:
    """Show one exercise of a set. `answers` has one for each exercise, in their order."""
    texts = {name: answer.strip() for name, answer in zip(EXERCISES, answers, strict=True)}
    begun = {name: kind(seed) for name, kind in EXERCISES.items() if texts[name] or name == slug}
    verdicts = {
        name: exercise.check(texts[name])
        for name, exercise in begun.items()
        if texts[name] and not texts[name].endswith(UNFINISHED)
    }
    solved = [name for name, verdict in verdicts.items() if verdict.correct]
    exercise, board = begun[slug], _BOARDS[slug](begun[slug])
    if solution:
        frames = [Frame([board.solution()])]
    else:
        frames = board.frames(texts[slug].removesuffix(UNFINISHED), slug in solved)

    chapter, screen = board.chapter
    ways = _onward(slug, solved) if slug in solved else []
    ways += [Choice("Start again", change(**{slug: None}))] if texts[slug] else []
    ways.append(Choice(f"Back to the lesson: {chapter}", visit("lesson", screen=screen)))
    trail = [(f"Solved: {len(solved)} of {len(EXERCISES)}", False)]
    trail += [(f"✓ {name.title()}", name == slug) for name in solved]
    words = _words(exercise, verdicts.get(slug), hint, solution)
    foot = [f"{name}: {literal(data)}." for name, data in exercise.given if not _is_short(data)]
    if texts[slug].endswith(UNFINISHED):
        foot.insert(0, f"Your answer is checked once it no longer ends in “{UNFINISHED}”.")

    def framed(frame: Frame) -> Frame:
        note = " ".join(filter(None, [frame.note, *foot]))
        return replace(frame, words=words, choices=[*frame.choices, *ways], note=note, trail=trail)

    return Scene([list(map(framed, frames))])


def _is_short(data: str) -> bool:
    """Longer data, which the figure shows too, goes to the foot in small type."""
    return len(data) <= 40


def _words(exercise: Exercise, verdict: Verdict | None, hint: bool, solution: bool) -> list[str]:
    words = []
    if verdict:
        sign = inked("✓", style.GREEN) if verdict.correct else inked("✗", style.FAULT)
        words.append(f"{sign} **{literal(verdict.feedback)}**")
    words.append(literal(exercise.question))
    words += [f"{name}: `{literal(data)}`" for name, data in exercise.given if _is_short(data)]
    if hint:
        words.append(f"**Hint:** {literal(exercise.hint)}")
    if solution:
        words.append(f"**Answer:** `{literal(exercise.answer)}`")
        words += [f"{number}. {literal(step)}" for number, step in enumerate(exercise.solution, 1)]
    return words


def _onward(slug: str, solved: Sequence[str]) -> list[Choice]:
    """Offer the next exercise that is not solved, if there is one."""
    slugs = list(EXERCISES)
    after = slugs.index(slug) + 1
    waiting = [name for name in slugs[after:] + slugs[:after] if name not in solved]
    return [Choice("Next exercise", change(view=name), main=True) for name in waiting[:1]]
