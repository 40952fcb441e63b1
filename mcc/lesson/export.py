"""The whole lesson as one HTML file, which needs neither a server nor a network."""

from dataclasses import replace

from mcc.exercises.base import Exercise
from mcc.exercises.worksheet import EXERCISES
from mcc.lesson.chapters import DEFAULT_MESSAGES, lesson
from mcc.lesson.screens import Screen
from mcc.player.markup import literal
from mcc.player.packing import pack
from mcc.player.page import offline_page
from mcc.player.scene import Choice, Frame, Scene, go, reply
from mcc.scenes.exercises.questions import question_picture, solution_picture

_LONGEST_GIVEN = 100
_TITLE = "Reading a mixture of molecules: a lesson from MCC Explorer"


def _exercise(exercise: Exercise, title: str, key: str, onward: Choice) -> list[Frame]:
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
    solution = Frame(
        [solution_picture(exercise)],
        working,
        key=answer,
        title=title,
        choices=[onward],
        next=onward.action["go"],
    )
    return [question, solution]


def _exercises(end: Frame) -> Screen:
    keys = [f"exercise-{slug}" for slug in EXERCISES]
    onward = [Choice("Next exercise", go(key), main=True) for key in keys[1:]]
    onward.append(Choice("Back to the end", go(end.key), main=True))
    frames = [
        replace(end, choices=[Choice("Test yourself with the exercises", go(keys[0]), main=True)])
    ]
    for number, (kind, key, then) in enumerate(
        zip(EXERCISES.values(), keys, onward, strict=True), 1
    ):
        frames += _exercise(kind(1), f"Exercise {number} of {len(keys)}: {kind.title}", key, then)
    return frames


def standalone(scene: Scene) -> Scene:
    """Return the lesson without its links to the labs, and with exercises of its own."""
    *screens, (end,) = (
        [
            replace(frame, choices=[c for c in frame.choices if "open" not in c.action])
            for frame in each
        ]
        for each in scene.steps
    )
    return replace(scene, steps=[*screens, _exercises(end)])


def lesson_file(messages: tuple[int, ...] = DEFAULT_MESSAGES) -> str:
    """Return the lesson on two messages as the text of an HTML file."""
    return offline_page(_TITLE, pack(standalone(lesson(messages))).json)
