"""An exercise as a scene: its board, its question, a verdict, and how far the set has come."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from mcc.exercises.base import Exercise, Verdict
from mcc.exercises.worksheet import EXERCISES, SETS
from mcc.figures import style
from mcc.player.marks import Picture
from mcc.player.markup import inked, literal
from mcc.player.scene import Choice, Frame, Scene, change, visit
from mcc.scenes.exercises.board import UNFINISHED, WORKING, Board
from mcc.scenes.exercises.coding import BalancingBoard, DecodingBoard, SplittingBoard, SumsBoard
from mcc.scenes.exercises.joining import JoiningBoard
from mcc.scenes.exercises.readouts import PartnerBoard, PlacingBoard, RebuildingBoard

_BOARDS: dict[str, type[Board[Any]]] = {
    "multiset": PlacingBoard,
    "rebuild": RebuildingBoard,
    "partner": PartnerBoard,
    "balance": BalancingBoard,
    "decode": DecodingBoard,
    "recursion": SplittingBoard,
    "sums": SumsBoard,
    "collision": JoiningBoard,
}
_FINISHED = (
    f"**All {len(EXERCISES)} solved.** You can read a mixture, balance and decode the paper's "
    "code, and break the false step of its bound."
)


def question_picture(exercise: Exercise) -> Picture:
    """Draw what an exercise gives, with nothing to click."""
    return _BOARDS[exercise.slug](exercise).question()


def solution_picture(exercise: Exercise) -> Picture:
    """Draw an exercise's answer, with nothing to click."""
    return _BOARDS[exercise.slug](exercise).solution()


def exercise_scene(
    slug: str, seed: int, answers: Sequence[str], hint: bool, solution: bool, working: str = ""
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
    exercise, board = begun[slug], _BOARDS[slug](begun[slug], working)
    if solution:
        frames = [Frame([board.solution()])]
    else:
        frames = board.frames(texts[slug].removesuffix(UNFINISHED), slug in solved)

    chapter, screen = board.chapter
    ways = [_onward(slug, seed, solved)] if slug in solved else []
    if texts[slug] or working:
        ways.append(
            Choice("Start again", change(**dict.fromkeys([slug] + [WORKING] * bool(working))))
        )
    ways.append(Choice(f"Back to the lesson: {chapter}", visit("lesson", screen=screen)))
    ticks = "".join("✓" if name in solved else "○" for name in EXERCISES)
    trail = [(f"Solved: {len(solved)} of {len(EXERCISES)}", False), (ticks, False)]
    finished = _FINISHED if len(solved) == len(EXERCISES) else ""
    # A question's closing remark in brackets would crowd the title.
    title, _, remark = exercise.question.partition("? (")
    words = _words(exercise, verdicts.get(slug), hint, solution)
    if remark:
        title, words = f"{title}?", [*words, literal(remark.removesuffix(")"))]
    foot = [f"{name}: {literal(data)}." for name, data in exercise.given if not _is_short(data)]
    if texts[slug].endswith(UNFINISHED):
        foot.insert(0, f"Your answer is checked once it no longer ends in “{UNFINISHED}”.")

    def framed(frame: Frame) -> Frame:
        note = " ".join(filter(None, [frame.note, *foot]))
        return replace(
            frame,
            title=title,
            words=words,
            choices=[*frame.choices, *ways],
            takeaway=finished,
            note=note,
            trail=trail,
        )

    return Scene([list(map(framed, frames))])


def _is_short(data: str) -> bool:
    """Longer data, which the figure shows too, goes to the foot in small type."""
    return len(data) <= 40


def _words(exercise: Exercise, verdict: Verdict | None, hint: bool, solution: bool) -> list[str]:
    words = []
    if verdict:
        sign = inked("✓", style.GREEN) if verdict.correct else inked("✗", style.FAULT)
        words.append(f"{sign} **{literal(verdict.feedback)}**")
    words += [f"{name}: `{literal(data)}`" for name, data in exercise.given if _is_short(data)]
    if hint:
        words.append(f"**Hint:** {literal(exercise.hint)}")
    if solution:
        words.append(f"**Answer:** `{literal(exercise.answer)}`")
        words += [f"{number}. {literal(step)}" for number, step in enumerate(exercise.solution, 1)]
    return words


def _onward(slug: str, seed: int, solved: Sequence[str]) -> Choice:
    """Offer the next exercise that is not solved or, after the last, another set."""
    slugs = list(EXERCISES)
    after = slugs.index(slug) + 1
    if waiting := [name for name in slugs[after:] + slugs[:after] if name not in solved]:
        return Choice("Next exercise", change(view=waiting[0]), main=True)
    return Choice("Try another set", change(seed=(seed + 1) % SETS, view=None), main=True)
