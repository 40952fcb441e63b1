from mcc.scenes import dyck as scenes
from mcc.ui import inputs
from mcc.ui.frame import show_page
from mcc.ui.settings import Examples, OneOf, Settings, Strings, which_of
from mcc.ui.staging import Staged, stage
from mcc.ui.view import View


class S(Settings):
    strings = Strings("Strings", "111011010000")
    notion = OneOf(
        "Dyck path", "strict", {"strict": "Strict (the paper)", "ordinary": "May touch zero"}
    )
    which = which_of(strings)
    length = OneOf("Length", "10", {str(length): str(length) for length in range(2, 13, 2)})


EXAMPLES: Examples = {
    "A strict Dyck path": {S.strings: S.strings.default, S.notion: "strict"},
    "Touches zero": {S.strings: "110011101000", S.notion: "strict"},
    "Dips below zero": {S.strings: "110001101100", S.notion: "ordinary"},
    "Ends too high": {S.strings: "110110101100", S.notion: "strict"},
}


def one_path(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES, S.notion)
    strings, shown = inputs.one_of_strings(view, S.strings, S.which)
    return stage(view, scenes.one_path, strings, shown, view[S.notion] == "strict")


def gallery(view: View) -> Staged:
    inputs.controls(view, S.length, S.notion)
    return stage(view, scenes.gallery, int(view[S.length]), view[S.notion] == "strict")


show_page("dyck", S, {"path": ("One path", one_path), "gallery": ("Gallery", gallery)})
