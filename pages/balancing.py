from dataclasses import replace
from random import Random

from mcc.codec.paper import PaperScheme
from mcc.errors import MCCError
from mcc.model.strings import flip_bit, random_string
from mcc.scenes.balancing import every_string, my_string, three_schemes
from mcc.scenes.balancing.codeword import BLOCK_LENGTHS
from mcc.scenes.balancing.setup import LONGEST, Setup
from mcc.ui import inputs, settings
from mcc.ui.frame import show_page
from mcc.ui.settings import TAB, Examples, OneOf, Settings, Strings, Whole, position, which_of
from mcc.ui.staging import Staged, stage
from mcc.ui.text import listed
from mcc.ui.view import View

BLOCKS = {"": "the scheme's"} | {str(b): f"{b} bits" for b in BLOCK_LENGTHS}


class S(Settings):
    strings = Strings("String", my_string.TEACHING_STRING, longest=LONGEST)
    scheme = OneOf("Scheme", "paper", {"paper": "Paper", "compact": "Compact"})
    block = OneOf("Block length (even)", "", BLOCKS, width=150)
    which = which_of(strings)
    #: A click asks for `flip`. That changes the string, and leaves `bit` to keep the place in view.
    flip = Whole("Bit to flip", 0, 0, LONGEST)
    bit = Whole("Bit in view", 0, 0, LONGEST, follows=(strings,))
    #: With a step, a link opens the game of keep or flip.
    step = position(strings, scheme, block, which, flip)
    n = Whole(f"Length n ≤ {LONGEST:,}", 1, 1, LONGEST, follows=(strings,), width=140)
    seed = settings.seed()
    peak = Whole("Peak", 0, 0, LONGEST, follows=(strings, scheme, block, n))
    part = position(strings, scheme, which, flip, step)


EXAMPLES: Examples = {
    "Drifts upwards": {S.strings: S.strings.default},
    "All ones": {S.strings: "1" * 16},
    "Alternating": {S.strings: "01" * 8},
    "Random": {S.strings: random_string(64, Random(3))},
    "Touches the bound": {S.strings: PaperScheme(16).bound_touching_input()},
    "Too far for Knuth": {S.strings: three_schemes.KNUTHS_WORST},
    "Random, 1,024 bits": {S.strings: random_string(LONGEST, Random(3))},
}


def setup_of(view: View) -> Setup:
    strings, shown = inputs.one_of_strings(view, S.strings, S.which)
    return Setup(strings, shown, view[S.scheme], int(view[S.block] or 0) or None)


def readable_strings(view: View) -> list[str]:
    """Return the strings before their field is drawn, or none: the page names any fault later."""
    try:
        return list(inputs.strings(replace(view, notes=[]), S.strings))
    except MCCError:
        return []


def apply_flip(view: View) -> None:
    """Write a clicked bit into the string."""
    if strings := readable_strings(view):
        shown = view[S.which.within(1, len(strings))] - 1
        if bit := view[S.flip.within(0, len(strings[0]))]:
            strings[shown] = flip_bit(strings[shown], bit)
            # Unlike an update, this leaves the choice among several strings as it is.
            view.values |= {S.strings.param: listed(strings), S.bit.param: str(bit)}
    view.values.pop(S.flip.param, None)


def in_parts(view: View, scene: Staged, setup: Setup) -> Staged:
    """Another string opens on its answer. Any other setting leaves the player where it is."""
    series = f"{view.values.get(TAB)} {hash(setup.string)}"
    return replace(scene.at_step(view, S.part), series=series)


def one_string(view: View) -> Staged:
    apply_flip(view)
    inputs.controls(view, S.strings, EXAMPLES, S.block, more=[S.scheme])
    setup = setup_of(view)
    bit = view[S.bit.within(0, len(setup.string))]
    is_result_asked_for = bit or S.part.param in view.values
    if S.step.param in view.values or (my_string.opens_as_game(setup) and not is_result_asked_for):
        return stage(view, my_string.step_by_step, setup, bit).at_step(view, S.step)
    return in_parts(view, stage(view, my_string.result, setup, bit), setup)


def all_strings(view: View) -> Staged:
    n = S.n.within(1, LONGEST, len((readable_strings(view) or [S.strings.default])[0]))
    inputs.controls(view, S.strings, EXAMPLES, n, more=[S.block, S.scheme, S.seed])
    setup = setup_of(view)
    scene = stage(view, every_string.every_string, setup, view[n], view[S.seed])
    scene = in_parts(view, scene, setup)
    if peak := view[S.peak]:
        if (key := every_string.key_of(peak)) in scene.scene.keys:
            return scene.at(key)
        view.reject(S.peak, "a peak that occurs")
    return scene


def compared(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES, more=[S.block])
    setup = setup_of(view)
    return in_parts(view, stage(view, three_schemes.three_schemes, setup), setup)


def from_first_release(link: dict[str, str]) -> dict[str, str]:
    """Its samples were 256 bits long by default, and `stage` said that they had been balanced."""
    return {"n": "256", **link} if link.pop("stage", None) else link


show_page(
    "balancing",
    S,
    {
        "steps": ("My string", one_string),
        "many": ("Every string", all_strings),
        "schemes": ("Why not Knuth's?", compared),
    },
    migrate=from_first_release,
)
