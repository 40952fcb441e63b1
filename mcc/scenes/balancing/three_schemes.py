"""Why not Knuth's? His balancing, the paper's and the compact one, on the same string."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from mcc.balancing.inequalities import path_of, peak_of
from mcc.balancing.knuth import dearer_from, deepest_input, knuth_balance, pairs_with_one_sum
from mcc.codebooks.pair_sums import digit_sum
from mcc.codec.paper import PaperScheme
from mcc.errors import plural
from mcc.figures.balancing import comparison as figures
from mcc.model.paths import heights
from mcc.player.markup import linked, signed
from mcc.player.scene import Choice, Frame, Scene, change, sequence, visit
from mcc.scenes.balancing.setup import Setup
from mcc.scenes.balancing.wording import BLOCKS, CLOSING, COMPACT, COMPACT_PEAK, FLAGS, LEAD

#: Long enough for a lead of n/2 to cost far more than the paper's flags.
KNUTHS_WORST = deepest_input(256)
_KNUTH, _PAPER, _COMPACT = figures.INKS


class _Outcome(NamedTuple):
    path: Sequence[int]
    codeword: str
    parts: Sequence[str]


def _outcomes(setup: Setup, string: str) -> dict[str, _Outcome]:
    knuth = knuth_balance(string)
    outcomes = {_KNUTH: _Outcome(heights(knuth.balanced), knuth.codeword, knuth.parts)}
    for name in (_PAPER, _COMPACT):
        scheme = replace(setup, name=name.lower()).scheme
        wrapped = scheme.wrap(string)
        outcomes[name] = _Outcome(path_of(scheme, wrapped.balanced), wrapped.codeword, scheme.parts)
    return outcomes


def _is_what_if(setup: Setup) -> bool:
    return setup.block_bits not in (None, PaperScheme(len(setup.string)).block_bits)


def _paths_frame(setup: Setup, outcomes: dict[str, _Outcome]) -> Frame:
    n = len(setup.string)
    rows = (
        (
            linked(name, figures.link_of(name), figures.INKS[name]),
            abs(peak_of(path).height),
            *map(parts.count, ("flags", "lead", "tail")),
            f"{len(codeword) - n:,}",
        )
        for name, (path, codeword, parts) in outcomes.items()
    )
    note = f"Compact is a scheme beyond the paper, with a flag in each block. {COMPACT_PEAK}"
    if _is_what_if(setup):
        note += f" The paper's scheme has what-if blocks of {setup.block_bits}."
    return Frame(
        [figures.balanced_paths_picture({name: each.path for name, each in outcomes.items()})],
        table=[("", "Peak", "Flags", "+\u00a0Lead", "+\u00a0Closing", "=\u00a0Extra"), *rows],
        note=note,
    )


def _method(string: str) -> str:
    knuth = knuth_balance(string)
    end = heights(knuth.balanced)[-1]
    flips = {0: "no bits", 1: "the first bit"}.get(
        knuth.flipped, f"the first {knuth.flipped:,} bits"
    )
    where = f"{signed(end)}, as near zero as an odd length can" if end else "zero"
    return (
        f"Knuth flips {flips}, and the path ends at {where}. In place of flags he sends that "
        f"number, in {plural(len(knuth.index), 'bit')}."
    )


def _own_frame(setup: Setup, outcomes: dict[str, _Outcome]) -> Frame:
    n, dip = len(setup.string), knuth_balance(setup.string).deepest_dip
    knuths, papers = (len(outcomes[name].codeword) - n for name in (_KNUTH, _PAPER))
    title = (
        f"As a Dyck path, Knuth's would take {knuths:,} extra bits; the paper's takes {papers:,}"
    )
    lead = f"But an input of this length can dip to −{dip}, and one lead must lift them all."
    choices = setup.other_strings
    if _is_what_if(setup):
        title += f" with blocks of {setup.block_bits}"
    elif knuths <= papers:
        title = (
            f"Knuth's is still cheap here, {knuths:,} extra bits against {papers:,}; "
            f"from {dearer_from()} bits on the paper's code is always shorter"
        )
        lead = "But his lead grows as n/2, and a mixture would garble his number."
        plain = change(strings=KNUTHS_WORST, block=None)
        choices.append(Choice(f"See it stray, on {len(KNUTHS_WORST)} ones", plain))
    frame = _paths_frame(setup, outcomes)
    return replace(frame, title=title, words=[f"{_method(setup.string)} {lead}"], choices=choices)


def _deepest_frame(setup: Setup) -> Frame:
    n = len(setup.string)
    string, dip = deepest_input(n), knuth_balance(setup.string).deepest_dip
    runs = f"{dip} zeros and then {n - dip} ones" if n % 2 else f"{n:,} ones"
    return replace(
        _paths_frame(setup, _outcomes(setup, string)),
        title=f"On {runs if n > 8 else string}, Knuth's path dips to −{dip}",
        words=[
            "He fixes where a path ends, and not how far it strays. All codewords have the same "
            "lead, so yours too must be long enough for this input."
        ],
    )


def _lifted_frame(outcomes: dict[str, _Outcome]) -> Frame:
    codewords = {name: (each.codeword, each.parts) for name, each in outcomes.items()}
    return Frame(
        figures.codeword_pictures(codewords),
        [
            f"Each has a {LEAD}, {FLAGS} or Knuth's number, the {BLOCKS}, and a {CLOSING}.",
            "His is only a what-if. Even where it is the shorter, its number cannot in general be "
            "undone on a sum of codewords. The next step shows why.",
        ],
        title="Your string as three Dyck paths, at one scale",
        note=COMPACT,
        stacked=True,
    )


def _sum_frame() -> Frame:
    pairs = pairs_with_one_sum()
    one, other = (digit_sum(pair, mod2=True) for pair in pairs)
    return Frame(
        list(map(figures.pair_picture, pairs, ("One mixture", "Another"))),
        [
            "From a mixture, the decoder takes just the sum of the codewords, and has to find the "
            "inputs' sum mod 2, written ⊕.",
            "These two mixtures give it the same sums, digit by digit, in the row marked +. But it "
            f"should find `{one}` for one, and `{other}` for the other.",
            "Flags do not have this fault: a block of the sum is flipped just where the flags' ⊕ "
            "is 1.",
        ],
        title="Knuth's number cannot be undone on a sum",
        choices=[Choice("Compare rates, and greedy codes", visit("codec", view="rate"))],
    )


def three_schemes(setup: Setup) -> Scene:
    """The visitor's string, the worst of its length for Knuth, the codewords, and their sums."""
    outcomes = _outcomes(setup, setup.string)
    frames = [_own_frame(setup, outcomes)]
    if setup.string != deepest_input(len(setup.string)):
        frames.append(_deepest_frame(setup))
    return sequence([*frames, _lifted_frame(outcomes), _sum_frame()], param="part")
