from dataclasses import replace

from mcc.errors import MCCError
from mcc.formats.messages import read_messages
from mcc.lesson.chapters import DEFAULT_MESSAGES, check_messages, lesson
from mcc.lesson.export import lesson_file
from mcc.ui.frame import show_page
from mcc.ui.output import download
from mcc.ui.settings import Matching, Settings, Text
from mcc.ui.staging import Staged, stage
from mcc.ui.view import View


class S(Settings):
    messages = Text("Two messages", "{}, {}".format(*DEFAULT_MESSAGES))
    screen = Matching("Screen", "", "[a-z0-9-]*", "join")


def chosen_messages(view: View) -> tuple[int, int]:
    try:
        # The field shows the two numbers that were taken, so there is nothing to note.
        return check_messages(read_messages(view[S.messages], note=lambda _: None))
    except MCCError:
        # The field is part of the lesson, so without a lesson there is nowhere to mend them.
        if "last good lesson" in view.private:
            raise
        view.reject(S.messages, "two different numbers from 0 to 255")
        return DEFAULT_MESSAGES


def guided(view: View) -> Staged:
    messages, screen = chosen_messages(view), view[S.screen]
    download(
        "The lesson as one file, for use offline",
        "lesson.html",
        "text/html",
        lambda: lesson_file(messages),
    )
    staged = stage(view, lesson, messages)
    if screen and screen not in staged.scene.keys:
        view.reject(S.screen, "the name of a screen, such as join")
    return replace(staged, start=screen, series="lesson")


show_page("lesson", S, {"lesson": ("Lesson", guided)}, layout="lesson")
