"""Chapters 4 and 5: Dyck paths let height split the readout, and the prefixes give the sum."""

from dataclasses import replace

from mcc.confusability.examples import KNOWN_CASES
from mcc.confusability.moves import meeting_points
from mcc.figures import decoding, dyck, style
from mcc.figures.sums import SumPictures, pair_with_sum
from mcc.lesson.screens import concluded
from mcc.model.compositions import readout
from mcc.model.paths import dyck_paths
from mcc.model.sides import misplaced_fragments
from mcc.model.strings import Mixture, all_strings, flip_bit
from mcc.player.marks import Picture
from mcc.player.markup import inked
from mcc.player.scene import Frame, go, visit
from mcc.scenes.codec.decoding import side_choices
from mcc.scenes.compositions import digit_choices
from mcc.scenes.confusable.confusion import move_rings
from mcc.scenes.dyck import PREFIXES, SUFFIXES, flipping_picture
from mcc.scenes.screens import Screen, asked, screen

DYCK_PAIR = KNOWN_CASES["Shortest Dyck paths"].first
_UNSEEN_PAIR = ("11110000", "11011000")
_TURNED, _TANGLED = "11101101", "011001"


def _turn() -> Screen:
    picture = dyck.sides_picture(_TURNED).plus(*dyck.string_beads(_TURNED))
    hint = "That would not keep both ends in place. The last step has to become the first."
    frames = asked(
        Frame(
            [picture.plus(dyck.turning_path(_TURNED, 0))],
            [
                f"To split them, we need to know where the {SUFFIXES} lie. Their path takes the "
                f"same steps as the {PREFIXES}, in the opposite order."
            ],
            key="turn",
            ask="How does one path become the other?",
        ),
        Frame(
            [picture.plus(dyck.turning_path(_TURNED, 180))],
            [
                "Half a turn about its middle. So for every bulge up in one path, the other has "
                "a bulge down.",
                "Could we keep one path wholly above zero, and the other wholly below?",
            ],
        ),
        "Turn it half a turn",
        "Watch it turn.",
        {"Slide it down": hint, "Flip it upside down": hint, "Turn it half a turn": ""},
    )
    return screen(
        "The suffix path is the prefix path, turned round",
        *frames,
        asking="Where do the suffixes lie?",
    )


def _flip() -> Screen:
    n = len(_TANGLED)

    def key(string: str) -> str:
        return "flip" if string == _TANGLED else f"flip-{string}"

    rule = (
        f"We want a rule: {PREFIXES} above zero, {SUFFIXES} below. Only the whole string, which "
        "is both, is exempt."
    )
    found = [
        "**No rings left.** The path rises, stays above zero, and comes back to zero only at its "
        "end: a *Dyck path*.",
        "Turned half a turn, it lies wholly below zero.",
    ]
    frames = []
    for string in sorted(all_strings(n), key=lambda string: string != _TANGLED):
        picture = flipping_picture(
            string, [go(key(flip_bit(string, at))) for at in range(1, n + 1)], n // 2 + 1
        )
        if misplaced_fragments(string):
            words = [
                rule,
                f"{inked('Rings', style.FAULT)} mark where it fails.",
            ]
            frame = Frame(
                [picture],
                words,
                key=key(string),
                ask="Click beads to flip them until no ring is left.",
                next=key(next(dyck_paths(n))),
            )
        else:
            frame = Frame([picture], found, key=key(string))
        frames.append(frame)
    return screen("Make height tell them apart", *frames)


def _split() -> Screen:
    observed = readout(DYCK_PAIR)
    return screen(
        "Dyck paths split even in a mixture",
        Frame(
            [decoding.unsplit_picture(observed)],
            ["Two Dyck paths were mixed. Here are all their prefixes and suffixes."],
            key="split",
            ask="Which dots are the prefixes?",
            choices=side_choices("split-answer"),
            next="split-answer",
        ),
        Frame(
            [decoding.split_picture(observed)],
            [
                f"We can peel the {SUFFIXES} away and keep the {PREFIXES}. No reversal can fool "
                "us now."
            ],
            key="split-answer",
            note="A whole string counts as both, so half of the last dot goes and half stays.",
        ),
    )


def split() -> list[Screen]:
    remember = (
        "If every codeword is a Dyck path, height splits the readout (the first half of Claim 3)."
    )
    return concluded(
        [_turn(), _flip(), _split()], remember, visit("dyck", strings=", ".join(DYCK_PAIR))
    )


def _swap() -> Screen:
    observed, swap = readout(DYCK_PAIR, "prefix"), meeting_points(DYCK_PAIR)[0]

    def picture(pair: Mixture, then: str) -> Picture:
        return pair_with_sum(pair, observed).plus(move_rings(pair, [swap], [go(then)]))

    hint = "A swap moves beads between the rows. Does any bead leave its column?"
    question, answer = asked(
        Frame(
            [picture(DYCK_PAIR, "totals-answer")],
            [
                "Dyck paths can still meet and swap tails. Add the two strings column by "
                "column, with no carries: their *sum*."
            ],
            key="totals",
            ask="Swap at the ring. Which digits of the sum change?",
        ),
        Frame(
            [picture(swap.apply(DYCK_PAIR), "totals")],
            [
                "Beads change rows, but each stays in its column. So every way of joining the "
                "dots has the same sum.",
                "Then the dots alone must be enough to find it.",
            ],
        ),
        "None",
        "The sum stays.",
        {"All": hint, "Those after the ring": hint, "None": ""},
    )
    return screen(
        "Swapping tails never changes the sum",
        question,
        answer,
        asking="What survives a tail swap?",
    )


def digit_frames(
    pictures: SumPictures, places: list[int], keys: list[str], words: list[str]
) -> list[Frame]:
    """Ask for the sum's digit at each of these indices. The last key is where that leads."""
    return [
        Frame(
            [pictures.upto(at, asking=True)],
            words,
            key=key,
            ask=f"What is digit {at + 1} of the sum?",
            choices=digit_choices(pictures.digits, pictures.totals, at, then),
            next=keys[-1],
        )
        for at, key, then in zip(places, keys, keys[1:], strict=False)
    ]


def _digits() -> Screen:
    pictures = SumPictures(readout(_UNSEEN_PAIR, "prefix"))
    first, second = pictures.totals[1:3]
    words = [
        "These prefixes are of another pair. At each length, count the "
        f"{inked('ones in all', style.PREFIX)} the prefixes: {first} at length 1, and {second} at "
        "length 2.",
        f"The rise, {second} − {first} = {second - first}, is how many of the strings have a `1` "
        "there.",
    ]
    frames = digit_frames(pictures, [2, 3], ["digits", "digits-more", "digits-answer"], words)
    frames[0] = replace(frames[0], next=frames[1].key)
    whole = pictures.upto(len(pictures.digits))
    done = Frame(
        [replace(whole, layers=tuple(each for each in whole.layers if each.get("id") != "column"))],
        ["The rest go the same way. That is the whole sum, and we never joined a dot."],
        key="digits-answer",
    )
    return screen("Read the sum off the dots", *frames, done)


def add() -> list[Screen]:
    remember = "The prefixes of a mixture give the sum of its strings (Claim 1)."
    return concluded(
        [_swap(), _digits()],
        remember,
        visit("compositions", view="sum", strings=", ".join(_UNSEEN_PAIR)),
    )
