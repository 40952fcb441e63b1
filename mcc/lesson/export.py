"""The whole lesson as one HTML file, which needs neither a server nor a network."""

from dataclasses import replace

from mcc.exercises.base import Exercise
from mcc.exercises.worksheet import EXERCISES
from mcc.lesson.chapters import DEFAULT_MESSAGES, lesson
from mcc.player.markup import literal
from mcc.player.packing import pack
from mcc.player.page import offline_page
from mcc.player.scene import Choice, Frame, Scene, Trip, go, reply, visit
from mcc.scenes.exercises.questions import question_picture, solution_picture

_LONGEST_GIVEN = 100
_TITLE = "Reading a mixture of molecules: a lesson from MCC Explorer"


def _exercise(exercise: Exercise, title: str, key: str) -> list[Frame]:
    """The app's exercises take answers. Here they are to be done on paper, then compared."""
    # A long readout is left to the picture, which names every dot.
    given = [
        f"{literal(name)}: `{literal(data)}`"
        for name, data in exercise.given
        if len(data) < _LONGEST_GIVEN
    ]
    picture, answer = question_picture(exercise), f"{key}-answer"
    question = Frame(
        [replace(picture, layers=tuple(layer | {"tip": None} for layer in picture.layers))],
        [literal(exercise.question), *given],
        key=key,
        title=title,
        ask="Work it out on paper.",
        choices=[
            Choice("Hint", reply(literal(exercise.hint))),
            Choice("Show the solution", go(answer), main=True),
        ],
        next=answer,
    )
    working = [*map(literal, exercise.solution), f"**Answer:** `{literal(exercise.answer)}`"]
    return [question, Frame([solution_picture(exercise)], working, key=answer, title=title)]


def standalone(scene: Scene) -> Scene:
    """Return the lesson with exercises of its own, as a side trip from its end."""
    exercises = [
        _exercise(kind(1), f"Exercise: {kind.title}", f"exercise-{slug}")
        for slug, kind in EXERCISES.items()
    ]
    *screens, (end,) = scene.steps
    choices = [
        replace(choice, action=go(exercises[0][0].key))
        if choice.action == visit("exercises")
        else choice
        for choice in end.choices
    ]
    steps = [*screens, [replace(end, choices=choices)]]
    return replace(scene, steps=steps, trips=[*scene.trips, Trip(exercises, end.key)])


def lesson_file(messages: tuple[int, ...] = DEFAULT_MESSAGES) -> str:
    """Return the lesson on two messages as the text of an HTML file."""
    return offline_page(_TITLE, pack(standalone(lesson(messages))).json)
