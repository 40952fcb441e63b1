"""The three schemes side by side: their lengths, their rates, and a greedy code at work."""

from dataclasses import replace

from mcc.codec.code import Code
from mcc.codec.schemes import SCHEMES
from mcc.figures import paths, rates
from mcc.greedy.building import LARGEST_M
from mcc.greedy.code import GreedyCode
from mcc.model.compositions import Readout
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, sequence
from mcc.scenes.codec.decoding import name_messages

#: Greedy codes up to these m are built in a moment, so they can be shown unasked.
QUICK_M = {1: 10, 2: 8, 3: 6, 4: 4}
NO_PROOF = "Small codes prove nothing about the limit for long ones."


def codes_of(h: int, m: int, greedy: bool) -> list[Code | GreedyCode]:
    return [*(Code(h, m, scheme) for scheme in SCHEMES), *([GreedyCode(h, m)] if greedy else [])]


def _table(code: Code | GreedyCode) -> str:
    return f"{code.table_bytes:,} bytes" if isinstance(code, GreedyCode) else "none"


def to_scale(codes: list[Code | GreedyCode], messages: tuple[int, ...]) -> Frame:
    """The same messages in each scheme, with what each costs."""
    chains = {code.scheme: [code.encode(x) for x in messages] for code in codes}
    picture = rates.chains_to_scale(chains, [f"{code.scheme}: {code.N} bits" for code in codes])
    table = [("Scheme", "Bits", "Rate", "Table")] + [
        (
            inked(code.scheme, rates.SCHEME_COLOURS[code.scheme]),
            str(code.N),
            f"{code.rate:.3f}",
            _table(code),
        )
        for code in codes
    ]
    return Frame([picture], table=table)


def compared(h: int, m: int, wanted: bool) -> Scene:
    """`wanted` asks for a greedy code that takes seconds to build."""
    exists = m <= LARGEST_M.get(h, 0)
    codes = codes_of(h, m, exists and (wanted or m <= QUICK_M[h]))
    sizes = range(2, max(QUICK_M.get(h, 0) - 2, 0) + 1)
    small = [*(GreedyCode(h, size) for size in sizes), *codes[len(SCHEMES) :]]
    chart = rates.rate_chart(h, h * m, [(h * code.m, code.rate) for code in small])
    messages = tuple(dict.fromkeys(x % 2**m for x in (77, 200)))[:h]
    chains = to_scale(codes, messages)
    can_build = exists and len(codes) == len(SCHEMES)
    build = [Choice("Add the greedy code", change(greedy=1))] if can_build else []
    words = "The *rate* is message bits per codeword bit. The paper's code tends to " + (
        f"1/{h}. That is the limit of its construction, not of all codes."
        if h > 1
        else "1, which no code can pass."
    )
    why = (
        "A greedy code keeps each string in turn unless it collides. It is short, but its table "
        "doubles with every message bit, and it has no margin for damage."
    )
    note = f"Compact and greedy are beyond the paper. {NO_PROOF}"
    if not exists:
        note += " There is no greedy code this large."
    return sequence(
        [
            replace(chains, pictures=[chart], words=[words], choices=build, note=note),
            replace(
                chains,
                words=[f"{name_messages(messages)} as chains, to scale.", why],
                choices=build,
                note=note,
            ),
        ],
        param="part",
    )


def _greedy_decoding(code: GreedyCode, observed: Readout, as_characters: bool) -> list[Frame]:
    messages = code.decode(observed)
    found = paths.mixture_picture([code.encode(x) for x in messages], observed)
    rows = found.canvas["rows"]
    return [
        Frame(
            [paths.readout_picture(observed, rows=rows)],
            [
                "**Readout.** Greedy codewords need not be Dyck paths, so height cannot split "
                "their fragments. The decoder looks through its table instead."
            ],
        ),
        Frame(
            [found],
            [
                f"Decoded: **{name_messages(messages, as_characters)}**.",
                "No other mixture from the table leaves exactly these dots. If one fragment is "
                "lost, the decoder refuses.",
            ],
        ),
    ]


def greedy_from_messages(code: GreedyCode, messages: tuple[int, ...], as_characters: bool) -> Scene:
    observed, words = code.mix(messages), [code.encode(x) for x in sorted(messages)]
    opening = (
        f"**Codewords.** Message x is entry x in a table of {code.table_entries:,} strings of "
        f"{code.N} bits. Each was kept because it causes no collision with those before it."
    )
    first = Frame(
        [paths.mixture_picture(words, observed)], [opening], note=f"Beyond the paper. {NO_PROOF}"
    )
    return sequence([first, *_greedy_decoding(code, observed, as_characters)], "Stage")


def greedy_from_readout(code: GreedyCode, observed: Readout) -> Scene:
    return sequence(_greedy_decoding(code, observed, True), "Stage", "stage")
