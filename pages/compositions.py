from functools import partial

import mcc
from mcc.confusability.examples import PAPER_PAIR
from mcc.scenes import compositions as scenes
from mcc.ui import inputs
from mcc.ui.frame import show_page
from mcc.ui.output import readout_files
from mcc.ui.settings import Examples, OneOf, Settings, Strings, Whole, position, which_of
from mcc.ui.staging import Staged, stage
from mcc.ui.text import listed
from mcc.ui.view import View


class S(Settings):
    strings = Strings("Strings", listed(PAPER_PAIR))
    kind = inputs.kind_setting("full")
    show = OneOf("Show", "owners", {"owners": "Who made what", "instrument": "Unlabelled"})
    which = which_of(strings)
    cut = Whole("Cut", 0, 0, strings.longest, follows=(strings,))
    step = position(strings)


EXAMPLES: Examples = {
    "The paper's pair": {S.strings: S.strings.default},
    "One string": {S.strings: "01101"},
    "A string and its reversal": {S.strings: "001011, 110100"},
    "Three strings": {S.strings: "110100, 011001, 000111"},
}


def fragments(view: View) -> Staged:
    more = inputs.controls(view, S.strings, EXAMPLES, S.show, more=[S.kind])
    strings, shown = inputs.one_of_strings(view, S.strings, S.which)
    with more:
        readout_files(partial(mcc.readout, strings, view[S.kind]))
    if view[S.show] == "instrument":
        return stage(view, scenes.unlabelled, strings, view[S.kind])
    n = len(strings[0])
    wanted = view[S.cut.within(0, n, scenes.middle_cut(n))]
    cut = min(scenes.cut_positions(n), key=lambda stop: abs(stop - wanted))
    return stage(view, scenes.cuts, strings, view[S.kind], shown).at(f"cut{cut}")


def the_sum(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES)
    return stage(view, scenes.running_sum, inputs.strings(view, S.strings)).at_step(view, S.step)


show_page("compositions", S, {"fragments": ("Fragments", fragments), "sum": ("The sum", the_sum)})
