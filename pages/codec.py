import re
from contextlib import suppress
from functools import partial

import streamlit as st

import mcc
from mcc.codec.damaged.search import Errors
from mcc.codec.interface import MAX_H, MAX_M, MIN_M, MixtureCode
from mcc.formats.messages import messages_from_characters, read_messages
from mcc.greedy.building import LARGEST_M
from mcc.limits import at_most
from mcc.scenes.codec import damage, decoding, rates, schemes
from mcc.scenes.confusable import reconstruction
from mcc.schemes import CODE_SCHEMES, code_for
from mcc.ui import inputs, settings
from mcc.ui.frame import show_page
from mcc.ui.output import readout_files
from mcc.ui.settings import (
    Examples,
    Flag,
    Matching,
    OneOf,
    PastedReadout,
    Settings,
    Text,
    Whole,
    position,
)
from mcc.ui.staging import Staged, remembered, stage
from mcc.ui.view import View

LONGEST = mcc.Code(MAX_H, MAX_M).N
FRAGMENTS = r"((?!0+-0+\b)[0-9]{1,4}-[0-9]{1,4}(\.|$)){0,1500}", "3-11.4-11"
TOOLS: dict[damage.Tool, str] = {"lose": "Loses", "move": "Moves", "add": "Adds"}
ALLOWANCES = {"auto": "Unknown", "0": "None"} | {
    str(most): f"At most {most}" for most in range(1, decoding.MOST_ERRORS + 1)
}


class Allowance(OneOf[str]):
    """A drop-down list that takes a link's number as a number field would."""

    _number = Whole("", 0, 0, decoding.MOST_ERRORS)

    def read(self, text: str) -> str | None:
        number = self._number.read(text)
        return super().read(text if number is None else str(number))

    @property
    def expected(self) -> str:
        return f"auto or {self._number.expected}"

    def nearest(self, text: str) -> str:
        return str(self._number.nearest(text))


class S(Settings):
    messages = Text("Messages", "77, 200")
    form = OneOf(
        "Read as", "numbers", {"numbers": "Numbers", "characters": "Characters"}, param="as"
    )
    h = Whole("h, most strings", 2, 1, MAX_H)
    m = Whole("m, message bits", 8, MIN_M, MAX_M)
    scheme = OneOf("Scheme", "paper", {name: name.title() for name in CODE_SCHEMES}, width=125)
    funnel = Flag("Other strings", False, follows=(messages, form, h, m, scheme))
    step = position(*funnel.follows, funnel)
    loss = Whole("Lost at random, %", 20, 0, 90, slider=True, width=170)
    seed = settings.seed()
    tool = OneOf("A click", "lose", TOOLS)
    drop = Matching("Lost by hand", "", *FRAGMENTS, follows=funnel.follows)
    add = Matching("Added by hand", "", *FRAGMENTS, follows=funnel.follows)
    errors = Allowance("False fragments", "auto", ALLOWANCES, width=140)
    curve = Flag("Success rate", False, follows=(loss, messages))
    readout = PastedReadout("Readout: a table of zeros, ones, count, or a list like 0, 01, 0²1", "")
    reveal = Flag("Solution", False, follows=(readout,))
    stage = position(readout, h, m, scheme)
    greedy = Flag("Build a large greedy code", False)
    part = position()


def example(
    messages: str, h: int, m: int, form: str = "numbers", scheme: str | None = None
) -> dict[settings.AnySetting, object]:
    chosen: dict[settings.AnySetting, object] = {S.messages: messages, S.form: form, S.h: h, S.m: m}
    return chosen | {S.scheme: scheme} if scheme else chosen


EXAMPLES: Examples = {
    "Two numbers": example(S.messages.default, 2, 8),
    "Four letters": example("Dyck", 4, 8, "characters"),
    "Zero is a message too": example("0, 5", 2, 3),
    "64-bit messages": example(f"{2**64 - 1}, {3**40}", 2, 64),
    "Too many strings": example("1, 2, 3", 2, 8),
    "A repeated message": example("77, 77", 2, 8),
}
IN_LANES: Examples = {"Hello, in lanes": example("Hello", 5, 8, "characters", "lanes")}


def built(scheme: str, h: int, m: int) -> MixtureCode:
    bar = st.empty()
    code = code_for(
        scheme, h, m, lambda now: bar.progress(now.share, f"Building the {scheme} code. {now}")
    )
    bar.empty()
    return code


def chosen_code(view: View) -> MixtureCode:
    return built(view[S.scheme], view[S.h], view[S.m])


def chosen_messages(view: View) -> tuple[tuple[int, ...], bool]:
    as_characters = view[S.form] == "characters"
    if as_characters:
        messages = messages_from_characters(view[S.messages], view[S.m])
    else:
        messages = inputs.read(view, S.messages, read_messages)
    at_most("For this page, the number of messages", len(messages), MAX_H + 1)
    return messages, as_characters


def chosen_errors(view: View) -> Errors:
    """Keep the allowance in the link even as the default, since a link without one means 0."""
    text = view.values[S.errors.param] = view[S.errors]
    return "auto" if text == "auto" else int(text)


def migrate(link: dict[str, str]) -> dict[str, str]:
    """A released link to damage or to a readout allows no false fragment unless it says so."""
    telling = S.loss, S.seed, S.tool, S.drop, S.add, S.curve, S.readout
    is_own_damage = link.get("view") == "loss" and len(link) > 1
    is_released = is_own_damage or any(each.param in link for each in telling)
    return {S.errors.param: "0", **link} if is_released else link


def stages(view: View) -> Staged:
    examples = {**EXAMPLES, **IN_LANES}
    more = inputs.controls(view, S.messages, S.h, S.m, S.scheme, examples, more=[S.form])
    code, (messages, as_characters) = chosen_code(view), chosen_messages(view)
    if view[S.funnel] and not decoding.has_funnel(code, messages):
        most = decoding.MOST_FUNNEL_BITS
        view.reject(
            S.funnel, f"0, except for the paper and compact schemes up to {most} bits in all"
        )
    if view[S.funnel] and isinstance(code, mcc.Code):
        scene = stage(view, decoding.other_strings, code, messages)
    else:
        scene = stage(view, schemes.from_messages, code, messages, as_characters)
    with more:
        readout_files(partial(code.mix, messages))
    return scene.at_step(view, S.step)


def fragments_in(text: str) -> damage.Fragments:
    return tuple((int(zeros), int(ones)) for zeros, ones in re.findall(r"(\d+)-(\d+)", text))


def damaged_readout(view: View) -> Staged:
    rarely = S.h, S.m, S.scheme, S.form, S.seed
    more = inputs.controls(view, S.messages, S.loss, S.tool, S.errors, EXAMPLES, more=rarely)
    errors = chosen_errors(view)
    if not CODE_SCHEMES[view[S.scheme]].repairs:
        return stage(view, damage.no_margin, view[S.scheme])
    code = mcc.Code(view[S.h], view[S.m], view[S.scheme])
    messages, as_characters = chosen_messages(view)
    by_hand = fragments_in(view[S.drop]), fragments_in(view[S.add])
    done = damage.Damage(view[S.loss], view[S.seed], *by_hand)
    if view[S.curve]:
        return stage(view, damage.success_rate, code, errors, len(done.added))
    scene = stage(view, damage.damaged, code, messages, as_characters, done, view[S.tool], errors)
    with more:
        readout_files(lambda: done.done_to(code.mix(messages)))
    return scene


def sample_readout(code: MixtureCode) -> str:
    """Return the readout of "ok", or of as much of it as the code can hold."""
    messages = dict.fromkeys(letter % 2**code.m for letter in b"ok"[: code.h])
    return mcc.write_readout(code.mix(messages), "text")


def puzzle(view: View) -> Staged:
    field = S.readout
    with suppress(mcc.MCCError):  # the controls come first, so that the code can be changed
        field = field.starting_as(remembered(view, "sample", sample_readout, chosen_code(view)))
    repairs = CODE_SCHEMES[view[S.scheme]].repairs
    inputs.controls(view, field, S.h, S.m, S.scheme, more=[S.errors] * repairs)
    errors = chosen_errors(view)
    code, observed = chosen_code(view), inputs.readout(view, field, "full", LONGEST)
    scene = stage(view, schemes.from_readout, code, observed, errors)
    if view[S.reveal] or view[S.stage] > 1:
        return scene.at_step(view, S.stage)
    return stage(view, reconstruction.unsolved, observed, "Which messages were mixed?")


def rate(view: View) -> Staged:
    inputs.controls(view, S.h, S.m)
    h, m = view[S.h], view[S.m]
    if view[S.greedy] and m <= LARGEST_M.get(h, 0):
        built(mcc.GreedyCode.scheme, h, m)
    return stage(view, rates.compared, h, m, view[S.greedy]).at_step(view, S.part)


show_page(
    "codec",
    S,
    {
        "stages": ("Stage by stage", stages),
        "loss": ("Lost and false fragments", damaged_readout),
        "readout": ("Decode a readout", puzzle),
        "rate": ("Rate", rate),
    },
    migrate=migrate,
)
