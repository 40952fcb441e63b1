from random import Random

from mcc.codec.paper import PaperScheme
from mcc.model.strings import random_string
from mcc.scenes import balancing as scenes
from mcc.ui import inputs, settings
from mcc.ui.frame import show_page
from mcc.ui.settings import Examples, OneOf, Settings, Strings, position, which_of
from mcc.ui.staging import Staged, stage
from mcc.ui.view import View

BLOCK_LENGTHS = {"": "the paper's"} | {str(b): f"{b} bits" for b in (2, 4, 6, 8, 12, 16, 32, 64)}


class S(Settings):
    strings = Strings("String", "111011110111011011100010111110110111", longest=1024)
    scheme = OneOf("Scheme", "paper", {"paper": "Paper", "compact": "Compact"})
    block = OneOf("Block length", "", BLOCK_LENGTHS, width=150)
    which = which_of(strings)
    step = position(strings, scheme, block, which)
    n = OneOf("Length n", "256", {str(n): str(n) for n in (16, 36, 64, 256, strings.longest)})
    seed = settings.seed()
    stage = position(scheme, n, seed)


EXAMPLES: Examples = {
    "Drifts upwards": {S.strings: S.strings.default},
    "All ones": {S.strings: "1" * 16},
    "Alternating": {S.strings: "01" * 8},
    "Random": {S.strings: random_string(64, Random(3))},
    "Touches the bound": {S.strings: PaperScheme(16).bound_touching_input()},
}


def step_by_step(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES, S.block, more=[S.scheme])
    strings, shown = inputs.one_of_strings(view, S.strings, S.which)
    block_bits = int(view[S.block]) if view[S.block] else None
    scene = stage(view, scenes.step_by_step, strings, shown, view[S.scheme], block_bits)
    return scene.at_step(view, S.step)


def many_inputs(view: View) -> Staged:
    inputs.controls(view, S.n, S.scheme, more=[S.seed])
    scene = stage(view, scenes.many_inputs, view[S.scheme], int(view[S.n]), view[S.seed])
    return scene.at_step(view, S.stage)


def two_schemes(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES)
    return stage(view, scenes.two_schemes, *inputs.one_of_strings(view, S.strings, S.which))


show_page(
    "balancing",
    S,
    {
        "steps": ("Step by step", step_by_step),
        "many": ("Many inputs", many_inputs),
        "schemes": ("Two schemes", two_schemes),
    },
)
