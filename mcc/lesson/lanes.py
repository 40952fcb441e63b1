"""A side trip: paths that are kept apart never swap tails, and what that asks in return.

It is offered in chapter 2, so it uses no later term.
"""

from dataclasses import replace

from mcc.figures import style
from mcc.figures.lanes import collision_pictures, lanes_picture
from mcc.lanes.code import LaneCode
from mcc.lanes.collisions import collision_in_a_lane
from mcc.lesson.balance import CODE
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Trip, go, visit
from mcc.scenes.screens import Screen, asked, screen

OFFER = Choice("Why not keep the paths apart?", go("lanes"))
_LANES, _MESSAGES = LaneCode(CODE.h, CODE.m), (77, 200)
_LOWER, _UPPER = inked("blue", style.colour(0)), inked("orange", style.colour(1))


def _written() -> Screen:
    words = [
        "Give each chain a band of heights, its *lane*, and allow only strings that stay inside. "
        "Paths may still touch, but a swap would put a tail in the wrong lane.",
        f"Each lane here has a path for every number from 0 to {2**_LANES.m - 1}.",
    ]
    picture = lanes_picture(_LANES, _MESSAGES, "written")
    return screen("Give each chain a lane", Frame([picture], words, key="lanes"))


def _sorted() -> Screen:
    hint = f"Can the {_UPPER} path ever be below the {_LOWER} one?"
    frames = asked(
        Frame(
            [lanes_picture(_LANES, _MESSAGES, "mixed")],
            ["Mixed and weighed, the dots lose their colours."],
            key="lanes-mixed",
            ask="At each length, whose is the lower dot?",
        ),
        Frame(
            [lanes_picture(_LANES, _MESSAGES, "read")],
            [
                f"The lower is always {_LOWER}'s. So sort the dots by height, and join them.",
                "Both strings are back, each in its lane.",
            ],
            key="lanes-sorted",
        ),
        "Blue's",
        "The paths never cross.",
        {"Blue's": "", "Orange's": hint, "No telling": hint},
    )
    return screen("Sorting brings the colours back", *frames, asking="Whose dot is it?")


def _catch() -> Screen:
    collision = collision_in_a_lane(_LANES)
    assert collision is not None
    words = [
        "Here both strings are from one lane, and they can swap tails. So whoever fills the "
        "tube must take just one from each lane.",
        "The paper solves a harder problem: *any* two of its strings may share a tube. For the "
        f"same numbers it pays with {CODE.N} beads a chain, where lanes need {_LANES.N}.",
    ]
    lab = visit("codec", scheme="lanes", messages=", ".join(map(str, _MESSAGES)))
    frame = Frame(collision_pictures(_LANES, collision), words, key="lanes-catch")
    return screen(
        "The catch: one string from each lane",
        replace(frame, choices=[Choice("Open this example in its lab", lab)]),
    )


def trip() -> Trip:
    return Trip([_written(), _sorted(), _catch()], "end")
