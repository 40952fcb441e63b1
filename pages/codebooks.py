from dataclasses import replace

import mcc
from mcc.codebooks.checking import property_name
from mcc.codebooks.ingredients import MAX_INGREDIENT_M
from mcc.codebooks.largest import SEARCH_KINDS
from mcc.codebooks.signatures import PROPERTIES
from mcc.scenes.codebooks import b_h
from mcc.scenes.codebooks import sets as scenes
from mcc.scenes.codebooks.pair_sums import editable
from mcc.ui import inputs
from mcc.ui.frame import show_page
from mcc.ui.settings import Examples, Flag, Matching, OneOf, Settings, Strings, Whole, position
from mcc.ui.staging import Staged, stage
from mcc.ui.text import listed
from mcc.ui.view import View

MOST_WORDS = {1: 128, 2: 128, 3: 48, 4: 28}


class S(Settings):
    strings = Strings("Codebook", listed(mcc.dyck_paths(8)), most=128, longest=128)
    h = Whole("h, most strings", 2, 1, max(MOST_WORDS))
    failure = OneOf("Failure", "full", {kind: kind for kind in PROPERTIES})
    n = Whole("Length n", 4, 2, 6)
    goal = OneOf("Kind of code", "full", {kind: property_name(kind, 2) for kind in SEARCH_KINDS})
    code = Matching("Your code", "", "[01 ]*", "0011 0101", follows=(n, goal))
    why = Matching("Struck string", "", "[01]*", "0011", follows=(n, goal, code))
    reveal = Flag("Show a best code", False)
    members = Strings("Set", "0011, 0101, 1000, 1010, 1100", most=9, longest=8)
    sums = OneOf("Add", "real", {"real": "Digit by digit", "mod2": "Mod 2"})
    show = OneOf("Show", "own", {"own": "Your own set", "cubes": "The paper's construction"})
    search = Flag("Search further", False)
    m = Whole("m, message bits", 4, 2, MAX_INGREDIENT_M)
    dyck = Flag("Dyck paths (against reversals)", True)
    bh = Flag("B₂ set (against tail swaps)", False)
    step = position(show, search)
    side = position(strings, h, failure, why, m, dyck, bh)


EXAMPLES: Examples = {
    "Dyck paths that collide": {S.strings: S.strings.default},
    "A prefix code, but no 2-MC code": {S.strings: "000, 001, 011, 100, 101, 110, 111"},
    "A 2-MC code, but no B₂ set": {S.strings: "000, 001, 010, 011, 101, 111"},
    "B₂ over the reals, but not mod 2": {S.strings: "000, 011, 101, 110"},
    "All four hold": {S.strings: "000, 001, 010, 111"},
}


def check(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES, S.h)
    strings = inputs.strings(view, replace(S.strings, most=MOST_WORDS[view[S.h]]))
    return stage(view, scenes.check, strings, view[S.h], view[S.failure]).at_step(view, S.side)


def build(view: View) -> Staged:
    inputs.controls(view, S.n, S.goal, S.reveal)
    n, kind, code = view[S.n], view[S.goal], tuple(dict.fromkeys(view[S.code].split()))
    if code and ({len(string) for string in code} != {n} or mcc.find_collision(code, 2, kind)):
        view.reject(S.code, f"a {S.goal.options[kind]} code of length {n}")
        code = ()
    scene = stage(view, scenes.build, n, kind, code, view[S.why], view[S.reveal])
    return scene.at_step(view, S.side) if view[S.why] else scene


def pair_sums(view: View) -> Staged:
    if view[S.show] == "cubes":
        inputs.controls(view, S.show)
        return stage(view, b_h.construction).at_step(view, S.step)
    inputs.controls(view, S.show, S.members, S.sums)
    return stage(view, editable, inputs.strings(view, S.members), view[S.sums] == "mod2")


def sizes(view: View) -> Staged:
    return stage(view, scenes.sizes, view[S.search]).at_step(view, S.step)


def ingredients(view: View) -> Staged:
    inputs.controls(view, S.m, S.dyck, S.bh)
    scene = stage(view, scenes.ingredients, view[S.m], view[S.dyck], view[S.bh])
    return scene.at_step(view, S.side)


show_page(
    "codebooks",
    S,
    {
        "check": ("Check a set", check),
        "build": ("Build your own", build),
        "sums": ("Bₕ sets", pair_sums),
        "sizes": ("Sizes", sizes),
        "ingredients": ("Remove an ingredient", ingredients),
    },
)
