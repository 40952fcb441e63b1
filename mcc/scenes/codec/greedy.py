"""A greedy code at work: its words come from a table, and the decoder looks them up."""

from mcc.figures import paths
from mcc.greedy.code import GreedyCode
from mcc.model.compositions import Readout
from mcc.player.scene import Frame, Scene, sequence
from mcc.scenes.codec.decoding import name_messages
from mcc.scenes.codec.rates import NO_PROOF


def _decoding(code: GreedyCode, observed: Readout, as_characters: bool) -> list[Frame]:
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
                "No other set of strings from the table leaves exactly these dots. If one fragment "
                "is lost, the decoder refuses.",
            ],
        ),
    ]


def from_messages(code: GreedyCode, messages: tuple[int, ...], as_characters: bool) -> Scene:
    observed, words = code.mix(messages), [code.encode(x) for x in sorted(messages)]
    opening = (
        f"**Codewords.** Message x is entry x in a table of {code.table_entries:,} strings of "
        f"{code.N} bits. Each was kept because it causes no collision with those before it."
    )
    first = Frame(
        [paths.mixture_picture(words, observed)], [opening], note=f"Beyond the paper. {NO_PROOF}"
    )
    return sequence([first, *_decoding(code, observed, as_characters)], "Stage")


def from_readout(code: GreedyCode, observed: Readout) -> Scene:
    return sequence(_decoding(code, observed, True), "Stage", "stage")
