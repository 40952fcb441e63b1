from contextlib import suppress
from fractions import Fraction

import mcc
from mcc.bounds.splitting import split_codebook
from mcc.formats.numbers import read_fraction
from mcc.model.strings import Mixture
from mcc.scenes.bounds import argument, vote
from mcc.scenes.bounds import pieces as scenes
from mcc.scenes.bounds.truth import truth
from mcc.ui import inputs, widgets
from mcc.ui.frame import show_page
from mcc.ui.settings import Examples, Flag, OneOf, Settings, Strings, Text, Whole, position
from mcc.ui.staging import Staged, remembered, stage
from mcc.ui.view import View

#: By length. There are other optima, and released links rely on these.
LARGEST_CODES = {
    4: "0000, 0001, 0010, 0011, 0100, 0110, 0111, 1001, 1010, 1100, 1110, 1111",
    3: "000, 001, 010, 011, 100, 110, 111",
    5: "00000, 00001, 00010, 00011, 00100, 00110, 00111, 01001, 01010, 01101, 01110, 10001, 10011, "
    "10100, 10111, 11000, 11010, 11100, 11101, 11110, 11111",
}


class S(Settings):
    strings = Strings("Codebook", LARGEST_CODES[4], most=40, longest=8)
    h = Whole("h, most strings", 2, 2, 3)
    cut = Whole("Cut after bit", 2, 1, 7)
    add = OneOf("Closing codeword", "", {"": "nothing"}, follows=(strings, h, cut))
    pile = position(strings, h, cut, add)
    start = Text("Starting bound", "1", width=170)
    alpha = Text("α", "", follows=(start,))
    step = position(start)
    guess = OneOf("Vote", "", {name: name for name in ("", *vote.STEPS)})
    reveal = Flag("Show the false step", False)
    screen = position()
    part = position()


EXAMPLES: Examples = {
    **{
        f"A largest 2-prefix code, n = {n}": {S.strings: code, S.h: 2}
        for n, code in LARGEST_CODES.items()
    },
    "One short of a 6-cycle": {S.strings: "001000, 001001, 010001, 010010, 100010", S.h: 3},
}


def closing_codewords(strings: Mixture, cut: int, h: int) -> list[str]:
    return split_codebook(strings, cut).closing_words(h)


def counting(view: View) -> Staged:
    more = inputs.controls(view, S.strings, EXAMPLES, S.h)
    strings, h = inputs.strings(view, S.strings), view[S.h]
    n = len(strings[0])
    cut = S.cut.within(1, max(1, n - 1), n // 2)
    with more:
        widgets.widget(view, cut)
    closing = remembered(view, "closing", closing_codewords, strings, view[cut], h)
    added = view[S.add.among({string: string for string in ("", *closing)})]
    return stage(view, scenes.counting, strings, view[cut], h, added).at_step(view, S.pile)


def tried_share(view: View) -> Fraction | None:
    """Only a drag or a link sets α, so a bad one is dropped: there is no field to mend it in."""
    if text := view[S.alpha].strip():
        with suppress(mcc.MCCError):
            if (share := read_fraction(text)) <= 1:
                return share
        view.reject(S.alpha, "a share from 0 to 1, such as 1/2")
    return None


def recursion(view: View) -> Staged:
    inputs.controls(view, S.start)
    tried = tried_share(view)
    scene = stage(view, scenes.recursion, read_fraction(view[S.start]), tried).at_step(view, S.step)
    dragged = scene.start if tried is None else scenes.split_key(scene.start, tried)
    return scene.at(dragged) if dragged in scene.scene.keys else scene


def whole_argument(view: View) -> Staged:
    scene, guess = stage(view, argument.whole_argument).at_step(view, S.screen), view[S.guess]
    if view[S.reveal] or guess == vote.FALSE_STEP:
        return scene.at("gap")
    return scene.at(f"vote-{guess}") if guess else scene


def what_is_true(view: View) -> Staged:
    return stage(view, truth).at_step(view, S.part)


show_page(
    "bounds",
    S,
    {
        "counting": ("1\\. The counting idea", counting),
        "recursion": ("2\\. The recursion", recursion),
        "gap": ("3\\. The whole argument, and its gap", whole_argument),
        "truth": ("4\\. What is true", what_is_true),
    },
)
