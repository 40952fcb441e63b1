"""The whole lesson as one HTML file, which needs neither a server nor a network."""

from dataclasses import replace
from string import Template

from mcc.exercises.worksheet import EXERCISES
from mcc.lesson.chapters import DEFAULT_MESSAGES, lesson
from mcc.lesson.screens import Screen, in_turn
from mcc.scenes import assets
from mcc.scenes.exercises import question_picture, solution_picture
from mcc.scenes.markup import literal
from mcc.scenes.packing import pack
from mcc.scenes.scene import Choice, Frame, Scene, go

_LONGEST_GIVEN = 100
_PAGE = Template("""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Reading a mixture of molecules: a lesson from MCC Explorer</title>
<link rel="icon" href="data:,">
<style>
body { margin: 14px min(2rem, 3.5vw) 0; font-family: system-ui, sans-serif; }
$style
</style>
</head>
<body>
<main><noscript>This lesson needs JavaScript.</noscript></main>
<script>$plotly</script>
<script type="application/json" id="scene">$scene</script>
<script type="module">$player</script>
</body>
</html>
""")


def _exercises(end: Frame) -> Screen:
    """The app's exercises take typed answers. Here they are to be done on paper, then compared."""
    frames = []
    keys = [f"exercise-{slug}" for slug in EXERCISES]
    for kind, key, then in zip(EXERCISES.values(), keys, [*keys[1:], end.key], strict=True):
        exercise = kind(1)
        # A long readout is left to the picture, which names every dot.
        given = [
            f"{literal(name)}: `{literal(data)}`"
            for name, data in exercise.given
            if len(data) < _LONGEST_GIVEN
        ]
        question = Frame(
            [question_picture(exercise)],
            [literal(exercise.question), *given],
            key=key,
            title=f"Exercise: {kind.title}",
            note=f"Hint: {literal(kind.hint)}",
        )
        onward = Choice(
            "Back to the end" if then == end.key else "Next exercise", go(then), main=True
        )
        solution = [
            *map(literal, exercise.solution),
            f"**Answer:** `{literal(exercise.answer)}`",
        ]
        frames += in_turn(
            [
                (question, "Show the solution"),
                (
                    replace(
                        question,
                        pictures=[solution_picture(exercise)],
                        words=solution,
                        key=f"{key}-answer",
                        note="",
                        choices=[onward],
                        next=then,
                    ),
                    "",
                ),
            ]
        )
    return [
        replace(end, choices=[Choice("Test yourself with the exercises", go(keys[0]), main=True)]),
        *frames,
    ]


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
    return _PAGE.substitute(
        style=assets.style_sheet(),
        plotly=assets.PLOTLY_SCRIPT.read_text(encoding="utf-8"),
        scene=pack(standalone(lesson(messages))).json.replace("<", "\\u003c"),
        player=assets.script("in_file.js"),
    )
