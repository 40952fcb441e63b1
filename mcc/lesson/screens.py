"""What the chapters are written with. A screen is a frame and those that branch off it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import pairwise

from mcc.player.marks import Action
from mcc.player.scene import Choice, Frame, go, reply

Screen = list[Frame]


def screen(title: str, *frames: Frame, asking: str = "") -> Screen:
    """A title states the lesson. Where that would give the answer away, `asking` goes first."""
    return [replace(frame, title=(frame.next and asking) or title) for frame in frames]


def asked(
    question: Frame, answer: Frame, right: str, why: str, options: Mapping[str, str]
) -> list[Frame]:
    """Return a question and its answer. Each wrong one of the `options` has a hint."""
    key = answer.key or f"{question.key}-answer"
    choices = [
        Choice(label, go(key, why, True) if label == right else reply(hint, False))
        for label, hint in options.items()
    ]
    return [replace(question, choices=choices, next=key), replace(answer, key=key)]


def in_turn(frames: Iterable[tuple[Frame, str]]) -> list[Frame]:
    """Chain frames, each with the label of the button that leads to the next."""
    listed = list(frames)
    chained = [
        replace(
            frame,
            next=following.key,
            choices=[Choice(label, go(following.key), main=True)] if label else frame.choices,
        )
        for (frame, label), (following, _) in pairwise(listed)
    ]
    return [*chained, listed[-1][0]]


def concluded(screens: list[Screen], remember: str, lab: Action) -> list[Screen]:
    """End a chapter: wherever its last screen is answered, add the sentence and the lab's link."""
    link = Choice("Open this example in its lab", lab)
    last = [
        frame
        if frame.next
        else replace(frame, takeaway=f"**Remember.** {remember}", choices=[*frame.choices, link])
        for frame in screens[-1]
    ]
    return [*screens[:-1], last]
