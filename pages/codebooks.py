from contextlib import suppress

import streamlit as st

import mcc
from mcc.codebooks.checking import property_name
from mcc.codebooks.ingredients import MAX_INGREDIENT_M
from mcc.codebooks.largest import SEARCH_KINDS
from mcc.codebooks.sharing import LONG_SECONDS, SOLVER
from mcc.codebooks.signatures import Property
from mcc.limits import at_most
from mcc.model.strings import Mixture, all_strings
from mcc.scenes.codebooks import b_h, check
from mcc.scenes.codebooks import pair_sums as table
from mcc.scenes.codebooks.build import LONGEST, MOST_MIXED, build
from mcc.scenes.codebooks.ingredients import ingredients
from mcc.ui import inputs
from mcc.ui.frame import show_page
from mcc.ui.settings import (
    Examples,
    Flag,
    Matching,
    OneOf,
    Settings,
    Strings,
    Text,
    Whole,
    position,
)
from mcc.ui.staging import Staged, remembered, stage
from mcc.ui.text import listed
from mcc.ui.view import View

MOST_WORDS = {1: 128, 2: 128, 3: 64, 4: 32}
# A field keeps showing its old caption when only the captions change, so these hold no number.
KINDS: dict[Property, str] = {
    "full": "h-MC",
    "prefix": "h-prefix",
    "sum": "Bₕ over the reals",
    "mod2": "Bₕ mod 2",
}


class S(Settings):
    strings = Strings("Codebook", listed(mcc.dyck_paths(8)), most=128, longest=128)
    h = Whole("h, most strings", 2, 1, max(MOST_WORDS))
    failure = OneOf("Kind of code", "full", KINDS, width=190)
    before = Text("Before the repair", "", follows=(strings,))
    longer = Flag("Search longer", False)
    among = Whole("Collisions of string", 0, 0, strings.most, follows=(strings, h, failure))
    collision = Whole("Collision", 1, 1, check.MOST_LISTED, follows=(*among.follows, among))
    n = Whole("Length n", 4, 2, LONGEST)
    goal = OneOf("Kind of code", "full", {kind: KINDS[kind] for kind in SEARCH_KINDS})
    mixed = Whole("h, most strings", 2, 2, MOST_MIXED)
    code = Matching("Your code", "", "[01 ]*", "0011 0101", follows=(n, goal, mixed))
    why = Matching("Struck string", "", "[01]*", "0011", follows=(*code.follows, code))
    reveal = Flag("Show a best code", False)
    sizes = Flag("Sizes by length", False)
    members = Strings(
        "Set", "0011, 0101, 1000, 1010, 1100", most=table.MOST_STRINGS, longest=table.MOST_BITS
    )
    sums = OneOf("Add", "real", {"real": "Digit by digit", "mod2": "Mod 2"})
    show = OneOf("Show", "own", {"own": "Your own set", "cubes": "The paper's construction"})
    m = Whole("m, message bits", 4, 2, MAX_INGREDIENT_M)
    dyck = Flag("Dyck paths (against reversals)", True)
    bh = Flag("B₂ set (against tail swaps)", False)
    step = position(show, *why.follows, why, reveal)
    side = position(strings, h, failure, among, collision, longer)


EXAMPLES: Examples = {
    "Dyck paths that collide": {S.strings: S.strings.default},
    "All Dyck paths of length 10": {S.strings: listed(mcc.dyck_paths(10))},
    "All strings of length 5": {S.strings: listed(all_strings(5))},
    "A prefix code, but no 2-MC code": {S.strings: "000, 001, 011, 100, 101, 110, 111"},
    "A 2-MC code, but no B₂ set": {S.strings: "000, 001, 010, 011, 101, 111"},
    "B₂ over the reals, but not mod 2": {S.strings: "000, 011, 101, 110"},
    "All four hold": {S.strings: "000, 001, 010, 111"},
}


def check_a_set(view: View) -> Staged:
    inputs.controls(view, S.strings, EXAMPLES, S.failure, S.h)
    h, kind, longer = view[S.h], view[S.failure], view[S.longer]
    view.values.pop(S.longer.param, None)  # one click is one search
    strings = inputs.strings(view, S.strings)
    at_most(f"For this page at h = {h}, the number of strings", len(strings), MOST_WORDS[h])
    if longer:
        with st.spinner(f"Searching for up to {LONG_SECONDS} seconds…"):
            answer = SOLVER.ask(strings, h, kind, longer=True)
    else:
        answer = SOLVER.ask(strings, h, kind)
    codebook = check.Codebook(strings, view[S.strings], *_before(view, strings))
    among, number = view[S.among.within(0, len(strings))], view[S.collision]
    first = number - (number - 1) % check.page_size(strings, h)
    scene = stage(view, check.check, codebook, h, kind, answer, among, first)
    if number > 1 and check.key_of(number) not in scene.scene.keys:
        view.reject(S.collision, "the number of one of the collisions")
        number = 1
    return scene.at(check.key_of(number) if view[S.side.within(1, 2)] == 2 else "1")


def _codebook_in(text: str) -> Mixture:
    """Return the strings of a text, or none unless they are a codebook that can be checked."""
    with suppress(mcc.MCCError):
        strings = mcc.read_strings(text)
        fits = len(strings) <= S.strings.most and len(strings[0]) <= S.strings.longest
        if fits and len({*strings}) == len(strings):
            return strings
    return ()


def _before(view: View, strings: Mixture) -> tuple[Mixture, str]:
    """Return the codebook that these strings were left of, and its text."""
    if text := view[S.before]:
        before = remembered(view, "before", _codebook_in, text, quick=True)
        if {*strings} < {*before}:
            return before, text
        view.reject(S.before, "the codebook before some strings were removed")
    return (), ""


def build_your_own(view: View) -> Staged:
    inputs.controls(view, S.n, S.goal, S.mixed, S.reveal)
    n, h, kind = view[S.n], view[S.mixed], view[S.goal]
    code = tuple(dict.fromkeys(view[S.code].split()))
    if code and ({len(string) for string in code} != {n} or mcc.find_collision(code, h, kind)):
        view.reject(S.code, f"a {property_name(kind, h)} code of length {n}")
        code = ()
    scene = stage(view, build, n, h, kind, code, view[S.why], view[S.reveal], view[S.sizes])
    return scene.at_step(view, S.step)


def pair_sums(view: View) -> Staged:
    if view[S.show] == "cubes":
        inputs.controls(view, S.show)
        return stage(view, b_h.construction).at_step(view, S.step)
    inputs.controls(view, S.show, S.members, S.sums)
    members, mod2 = inputs.strings(view, S.members), view[S.sums] == "mod2"
    checked = remembered(view, "checked", _codebook_in, view[S.strings], quick=True)
    return stage(view, table.editable, members, mod2, checked, view[S.h])


def remove_an_ingredient(view: View) -> Staged:
    inputs.controls(view, S.m, S.dyck, S.bh)
    return stage(view, ingredients, view[S.m], view[S.dyck], view[S.bh])


def migrate(link: dict[str, str]) -> dict[str, str]:
    """The tab Sizes has become the second and third steps of Build your own."""
    if link.get("view") != "sizes":
        return link
    step = "3" if link.get("step") == "2" else "2"
    return link | {"view": "build", "sizes": "1", "why": "", "step": step}


show_page(
    "codebooks",
    S,
    {
        "check": ("Check a set", check_a_set),
        "build": ("Build your own", build_your_own),
        "sums": ("Bₕ sets", pair_sums),
        "ingredients": ("Remove an ingredient", remove_an_ingredient),
    },
    migrate=migrate,
)
