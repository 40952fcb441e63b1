from functools import partial

import streamlit as st

from mcc.exercises.base import Exercise
from mcc.exercises.worksheet import EXERCISES, worksheet
from mcc.ui import widgets
from mcc.ui.frame import show_page
from mcc.ui.output import download
from mcc.ui.text import code, large, plain
from mcc.ui.view import View

SPOILERS = [f"{part}_{slug}" for slug in EXERCISES for part in ("hint", "solution")]


def show_exercise(kind: type[Exercise], view: View) -> None:
    with widgets.row():
        seed = widgets.number(
            view, "seed", "Set (same for all)", 1, 0, widgets.MAX_SEED, SPOILERS, 150
        )
        download("Worksheet", f"worksheet-{seed}.html", "text/html", lambda: worksheet(seed))
        download(
            "Answer key", f"key-{seed}.html", "text/html", lambda: worksheet(seed, answers=True)
        )
    exercise = kind(seed)
    st.header(plain(exercise.question), anchor=False)
    for name, data in exercise.given:
        large(f"{name}: {data}")
    answer = widgets.text(view, kind.slug, "Your answer, then Enter", placeholder=kind.answer_form)
    if answer.strip():
        verdict = exercise.check(answer)
        (st.success if verdict.correct else st.error)(plain(verdict.feedback))
    with widgets.row():
        hint = widgets.toggle(view, f"hint_{kind.slug}", "Hint")
        solution = widgets.toggle(view, f"solution_{kind.slug}", "Worked solution")
    if hint:
        st.info(plain(kind.hint))
    if solution:
        steps = "".join(f"1. {plain(step)}\n" for step in exercise.solution)
        st.markdown(f"{steps}\n**Answer:** {code(exercise.answer)}")


show_page(
    "exercises",
    {slug: (kind.title, partial(show_exercise, kind)) for slug, kind in EXERCISES.items()},
)
