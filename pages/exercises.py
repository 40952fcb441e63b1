from functools import partial

import streamlit as st

from mcc.exercises.worksheet import EXERCISES, SETS, worksheet
from mcc.scenes.exercises.board import WORKING
from mcc.scenes.exercises.questions import exercise_scene
from mcc.ui import inputs
from mcc.ui.frame import show_page
from mcc.ui.output import download
from mcc.ui.settings import AnySetting, Flag, Matching, Settings, Text, Whole
from mcc.ui.staging import Staged, stage
from mcc.ui.view import View

SET = Whole("Set (same for all)", 1, 0, SETS - 1, param="seed", width=140)
ANSWERS = {
    slug: Text(
        "Your answer, then Enter", "", param=slug, placeholder=kind.answer_form, follows=(SET,)
    )
    for slug, kind in EXERCISES.items()
}
HINTS, SOLUTIONS = (
    {slug: Flag(label, False, param=f"{part}_{slug}", follows=(SET,)) for slug in EXERCISES}
    for part, label in (("hint", "Hint"), ("solution", "Worked solution"))
)
SUM = Matching("Sum so far", "", "[012?]{0,10}", "22?1", param=WORKING, follows=(SET,))
DECLARED: list[AnySetting] = [SET, SUM, *ANSWERS.values(), *HINTS.values(), *SOLUTIONS.values()]
S = type("S", (Settings,), {setting.param: setting for setting in DECLARED})


def show_exercise(slug: str, view: View) -> Staged:
    files = inputs.controls(view, ANSWERS[slug], SET, HINTS[slug], SOLUTIONS[slug])
    seed = view[SET]
    with files, st.container(horizontal=True, width="content"):
        download("Worksheet", f"worksheet-{seed}.html", "text/html", lambda: worksheet(seed))
        download(
            "Answer key", f"key-{seed}.html", "text/html", lambda: worksheet(seed, answers=True)
        )
    answers = tuple(view[setting] for setting in ANSWERS.values())
    hint, solution = view[HINTS[slug]], view[SOLUTIONS[slug]]
    working = view[SUM] if slug == "decode" else ""
    return stage(
        view, exercise_scene, slug, seed, answers, hint, solution, working, private=bool(working)
    )


show_page(
    "exercises",
    S,
    {slug: (kind.title, partial(show_exercise, slug)) for slug, kind in EXERCISES.items()},
    layout="home",
)
