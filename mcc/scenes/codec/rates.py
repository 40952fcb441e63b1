"""The four schemes side by side: their rates, and the lengths of their chains."""

from collections.abc import Sequence
from dataclasses import replace

from mcc.bounds.rates import rate_bounds
from mcc.codec.interface import MAX_M, MixtureCode
from mcc.figures import rates
from mcc.greedy.building import LARGEST_M
from mcc.greedy.code import GreedyCode
from mcc.lanes.code import LaneCode
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, sequence
from mcc.scenes.codec.decoding import name_messages
from mcc.scenes.codec.lanes import H_MC, why_no_h_mc_code
from mcc.schemes import CODE_SCHEMES, code_for

#: Greedy codes up to these m are built in a moment, so they can be shown unasked.
QUICK_M = {1: 10, 2: 8, 3: 6, 4: 4}
NO_PROOF = "Small codes prove nothing about the limit for long ones."


def codes_of(h: int, m: int, greedy: bool) -> list[MixtureCode]:
    """Return the h-MC codes of one size."""
    names = (name for name, scheme in CODE_SCHEMES.items() if scheme.mixes_freely)
    return [code_for(name, h, m) for name in names if greedy or name != GreedyCode.scheme]


def _row(code: MixtureCode) -> tuple[str, ...]:
    name = inked(rates.scheme_label(code.scheme, code.h), rates.SCHEME_COLOURS[code.scheme])
    table = f"{code.table_bytes:,} bytes" if code.table_bytes else "none"
    return name, str(code.N), f"{code.rate:.3f}", table


def to_scale(codes: Sequence[MixtureCode], messages: tuple[int, ...]) -> Frame:
    """The same messages in each scheme, with what each costs."""
    chains = {code.scheme: code.encode_all(messages) for code in codes}
    captions = [f"{rates.scheme_label(code.scheme, code.h)}: {code.N} bits" for code in codes]
    table: list[tuple[str, ...]] = [("Scheme", "Bits", "Rate", "Table"), *map(_row, codes)]
    return Frame([rates.chains_to_scale(chains, captions)], table=table)


def _rate_words(h: int, others: Sequence[MixtureCode]) -> list[str]:
    opening = "The *rate* is message bits per codeword bit. The paper's code tends to "
    greedy, lanes = (
        inked(name.title(), rates.SCHEME_COLOURS[name]) for name in ("greedy", "lanes")
    )
    if h == 1:
        return [f"{opening}1, which no code can pass. {lanes} tend to 1 as well."]
    bound = rate_bounds(h).upper
    passes = any(isinstance(code, GreedyCode) and code.rate > float(bound) for code in others)
    return [
        f"{opening}1/{h}. That is the limit of its construction, not of all codes.",
        f"In an {H_MC} code any {h} codewords may be mixed, and long ones cannot pass {bound}."
        + f" {greedy} codes pass it only by being short." * passes,
        f"{lanes} tend to 1, but solve an easier problem, so that bound does not apply: a mixture "
        "takes one codeword from each lane.",
    ]


def compared(h: int, m: int, wanted: bool) -> Scene:
    """`wanted` asks for a greedy code that takes seconds to build."""
    exists = m <= LARGEST_M.get(h, 0)
    has_greedy = exists and (wanted or m <= QUICK_M[h])
    greedy = sorted({*range(2, QUICK_M.get(h, 0) - 1), *[m] * has_greedy})
    lanes = sorted({m, *(2**power for power in range(1, MAX_M.bit_length()))})
    others = [*(GreedyCode(h, size) for size in greedy), *(LaneCode(h, size) for size in lanes)]
    chart = rates.rate_chart(h, h * m, others)
    messages = tuple(dict.fromkeys(x % 2**m for x in (77, 200)))[:h]
    beyond = "All but the first are beyond the paper."
    note = f"{beyond} {NO_PROOF}"
    chains = replace(
        to_scale([*codes_of(h, m, has_greedy), LaneCode(h, m)], messages),
        choices=[Choice("Add the greedy code", change(greedy=1))] * (exists and not has_greedy),
        note=note if exists else f"{note} There is no greedy code this large.",
    )
    why = (
        "A greedy code keeps each string in turn unless it collides, and its table doubles with "
        "every message bit. Neither it nor lanes have a margin for damage."
    )
    easier = why_no_h_mc_code(LaneCode(h, m))
    return sequence(
        [
            replace(chains, pictures=[chart], words=_rate_words(h, others), note=beyond),
            replace(chains, words=[f"{name_messages(messages)} as chains, to scale.", why]),
            *([replace(easier, key="", title="Why lanes are not an h-MC code")] if easier else []),
        ],
        param="part",
    )
