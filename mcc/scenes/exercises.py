"""An exercise as a scene: its question, and a verdict on the answer."""

from collections.abc import Sequence

from mcc.exercises.worksheet import EXERCISES
from mcc.scenes.markup import literal
from mcc.scenes.scene import Frame, Scene, still


def exercise_scene(
    slug: str, seed: int, answers: Sequence[str], hint: bool, solution: bool
) -> Scene:
    """Show one exercise of a set. `answers` has one for each exercise, in their order."""
    exercise, answer = EXERCISES[slug](seed), answers[list(EXERCISES).index(slug)].strip()
    words = [f"**{literal(exercise.question)}**"]
    words += [f"{name}: `{literal(data)}`" for name, data in exercise.given]
    if answer:
        words.append(literal(exercise.check(answer).feedback))
    if hint:
        words.append(f"**Hint:** {literal(exercise.hint)}")
    if solution:
        words += [*map(literal, exercise.solution), f"**Answer:** `{literal(exercise.answer)}`"]
    return still(Frame([], words))
