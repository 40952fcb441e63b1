from dataclasses import replace

import streamlit as st

from mcc.formats.messages import read_messages
from mcc.lesson.chapters import DEFAULT_MESSAGES, check_messages, lesson
from mcc.lesson.export import lesson_file
from mcc.ui import widgets
from mcc.ui.frame import show_page
from mcc.ui.output import download
from mcc.ui.settings import Matching, Settings, Text
from mcc.ui.staging import Staged, stage
from mcc.ui.view import View


class S(Settings):
    messages = Text(
        "Two messages for chapters 8 and 9, from 0 to 255",
        "{}, {}".format(*DEFAULT_MESSAGES),
        width=380,
    )
    screen = Matching("Screen", "", "[a-z0-9-]*", "join")


def guided(view: View) -> Staged:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        widgets.widget(view, S.messages)
        messages = check_messages(read_messages(view[S.messages], note=view.notes.append))
        download(
            "The lesson as one file, for use offline",
            "lesson.html",
            "text/html",
            lambda: lesson_file(messages),
        )
    screen = view[S.screen]
    if "last good lesson" not in view.private:
        opening = stage(view, lesson, DEFAULT_MESSAGES, True)
        if screen in ("", *opening.scene.keys):
            return replace(opening, start=screen, provisional=True, series="lesson")
    whole = stage(view, lesson, messages, False)
    if screen and screen not in whole.scene.keys:
        view.reject(S.screen, "the name of a screen, such as join")
    return replace(whole, start=screen, series="lesson")


show_page("lesson", S, {"lesson": ("Lesson", guided)}, layout="lesson")
