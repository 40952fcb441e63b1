"""A lane code at work: the colours fall away, and sorting brings them back."""

from dataclasses import replace

from mcc.errors import plural
from mcc.figures.lanes import collision_pictures, lanes_picture
from mcc.lanes.code import LaneCode
from mcc.lanes.collisions import collision_in_a_lane
from mcc.model.compositions import Readout
from mcc.player.markup import term
from mcc.player.scene import Choice, Frame, Scene, go
from mcc.scenes.codec.decoding import name_messages

H_MC = term("h-MC", "h-multicomposition: no two sets of up to h codewords have the same readout")
_BEYOND = "Beyond the paper, and an easier problem: whoever fills the tube picks the lanes."
#: In longer paths one swap of tails cannot be made out.
_MOST_SWAP_BITS = 8


def why_no_h_mc_code(code: LaneCode) -> Frame | None:
    """Show two pairs of words of one lane with the same readout."""
    shown = LaneCode(code.h, min(code.m, _MOST_SWAP_BITS))
    if code.h == 1 or (found := collision_in_a_lane(shown)) is None:
        return None
    here = "Here" if shown == code else f"Here, with m = {shown.m} to keep the picture small,"
    words = [
        f"In an {H_MC} code *any* {code.h} codewords may be mixed. {here} two from lane "
        f"{found.lane} are: {name_messages(found.pair)}. At the ring they can swap tails, "
        f"which gives {name_messages(found.other)} with the same dots.",
        "So a mixture may hold only one codeword of each lane. The paper's longer codewords pay "
        "for doing without that rule.",
    ]
    return Frame(collision_pictures(shown, found), words, key="one-lane")


def _decoding(
    code: LaneCode, messages: tuple[int, ...], as_characters: bool, first: int
) -> list[list[Frame]]:
    """Return the three stages from the readout on. `first` is the readout's step."""
    several = len(messages) > 1
    mixed = [
        "**Readout.** A fragment has no owner, so these dots have no colour.",
        "Only the prefixes are drawn. The codewords are Dyck paths, so their suffixes lie below "
        "zero.",
    ]
    ranked = [
        "**Sort.** Paths in different lanes may touch, but never cross. So at each length the "
        "lowest dot is lane 0's, the next is lane 1's, and so on."
        if several
        else "**Sort.** Each length has one dot, so there is one path, and it is lane 0's."
    ]
    read = [
        f"Decoded{', in order' * several}: **{name_messages(messages, as_characters)}**.",
        "Join the dots of one colour. The message is that path's number in its lane, which is "
        "found by counting the paths before it, with no table of codewords.",
    ]
    last = [Frame([lanes_picture(code, messages, "read")], read, note=_BEYOND)]
    if why := why_no_h_mc_code(code):
        ask = Choice("Why is this not an h-MC code?", go(why.key))
        back = Choice("Back to the lanes", go(first + 2))
        last = [replace(last[0], choices=[ask]), replace(why, choices=[back])]
    return [
        [Frame([lanes_picture(code, messages, "mixed")], mixed)],
        [Frame([lanes_picture(code, messages, "sorted")], ranked)],
        last,
    ]


def from_messages(code: LaneCode, messages: tuple[int, ...], as_characters: bool) -> Scene:
    words = [
        f"**Codewords.** Each message gets a *lane*: a band of heights that holds at least "
        f"2^{{{code.m}}} paths of {code.N} bits. Message x is its lane's path number x.",
        f"{name_messages(messages, as_characters)} "
        + (
            f"take the lowest {plural(len(messages), 'lane')}, in that order."
            if len(messages) > 1
            else "takes the lowest lane."
        ),
    ]
    opening = Frame([lanes_picture(code, messages, "written")], words, note=_BEYOND)
    decoded = code.decode(code.mix(messages))
    return Scene([[opening], *_decoding(code, decoded, as_characters, 2)], "Stage")


def from_readout(code: LaneCode, observed: Readout) -> Scene:
    return Scene(_decoding(code, code.decode(observed), True, 1), "Stage", "stage")
