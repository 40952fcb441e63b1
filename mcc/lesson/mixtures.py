"""Chapter 2: two chains in one tube, and the tail swap that confuses them."""

from mcc.confusability.examples import PAPER_PAIR
from mcc.confusability.moves import meeting_points
from mcc.figures import paths, style
from mcc.lesson import lanes
from mcc.lesson.screens import concluded, offering
from mcc.model.compositions import readout
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, go, visit
from mcc.scenes.confusable.confusion import move_rings
from mcc.scenes.confusable.reconstruction import joining_pictures
from mcc.scenes.screens import Screen, in_turn, screen
from mcc.scenes.wording import named

_APART = ("1110110", "1001000")


def _mix() -> Screen:
    observed = readout(_APART, "prefix")
    before = (
        "Reading chains one by one is slow. It would save time to pour several into one tube, a "
        "*mixture*, and weigh all their pieces at once."
    )
    after = [
        "A piece does not say which chain it came from. All we get is grey dots, the *readout*. "
        "A `2` marks two pieces alike.",
        "These dots are easy to join again. Are they always?",
    ]
    dots = paths.plane_for(observed, "The dots of two paths, without the paths.", rows=2).plus(
        *paths.readout_dots(observed)
    )
    frames = in_turn(
        [
            (
                Frame([paths.mixture_picture(_APART, observed)], [before], key="mix"),
                "Mix and weigh",
            ),
            (Frame([dots], after, key="mixed"), ""),
        ]
    )
    return screen("Of a mixture, only the dots are left", *frames)


def _join() -> Screen:
    observed, frames = readout(PAPER_PAIR, "prefix"), []
    blue, orange = inked("blue", style.BLUE), inked("orange", style.ORANGE)
    joinings = list(joining_pictures(observed, lambda longer: go(f"join-{longer}")))
    for start, pair, picture in joinings:
        key = f"join-{start}" if start else "join"
        if len(start) < observed.length:
            words = [
                f"Two other chains left this readout. You draw the {blue} path, and {orange} "
                "takes the dots that you leave."
            ]
            finished = next(
                s for s, _, _ in joinings if s.startswith(start) and len(s) == observed.length
            )
            frames += screen(
                "Join the dots",
                Frame(
                    [picture],
                    words,
                    key=key,
                    ask="Click a ring to take the next step.",
                    next=f"join-{finished}",
                ),
            )
            continue
        swap = meeting_points(pair)[0]
        other = f"swap-{swap.apply(pair)[0]}"
        choices = [
            Choice("They must be", go(other, "Not so: another pair fits too.", False)),
            Choice("No telling", go(other, "Another pair fits too.", True)),
        ]
        ringed = paths.mixture_picture(pair, observed).plus(move_rings(pair, [swap], [go(other)]))
        why = (
            "At the ring the paths meet, so they can swap their *tails*, and no dot moves. Such "
            "mixtures are *confusable*."
        )
        frames += screen(
            "Join the dots",
            Frame(
                [picture],
                [f"Your strings, {named(pair)}, cover every dot."],
                key=key,
                ask="Are they the two in the tube?",
                choices=choices,
                next=other,
            ),
        )
        frames += screen(
            "Paths that meet can swap tails",
            Frame(
                [ringed], [why], key=f"swap-{start}", choices=[Choice("Swap them again", go(other))]
            ),
        )
    return frames


def chapter() -> list[Screen]:
    remember = "Different mixtures can leave the same readout (Example 2)."
    return concluded(
        [_mix(), offering(_join(), lanes.OFFER)],
        remember,
        visit("confusable", strings=", ".join(PAPER_PAIR), kind="prefix"),
    )
