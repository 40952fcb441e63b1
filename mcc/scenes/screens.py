"""What a guided sequence is written with. A screen is a frame and those that branch off it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import pairwise

from mcc.player.scene import Choice, Frame, go, reply

Screen = list[Frame]


def screen(title: str, *frames: Frame, asking: str = "") -> Screen:
    """A title states the lesson. Where that would give the answer away, `asking` goes first."""
    return [replace(frame, title=(frame.next and asking) or title) for frame in frames]


def quiz(question: Frame, then: str, right: str, why: str, options: Mapping[str, str]) -> Frame:
    """Return a question whose right answer leads on. Each wrong one of the `options` has a hint."""
    choices = [
        Choice(label, go(then, why, True) if label == right else reply(hint, False))
        for label, hint in options.items()
    ]
    return replace(question, choices=choices, next=then)


def asked(
    question: Frame, answer: Frame, right: str, why: str, options: Mapping[str, str]
) -> list[Frame]:
    """Return a question and its answer."""
    key = answer.key or f"{question.key}-answer"
    return [quiz(question, key, right, why, options), replace(answer, key=key)]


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


def as_one(*screens: Screen) -> Screen:
    """Join screens into one step, for a lab whose links count its steps."""
    joined = [
        replace(frame, next=frame.next or following[0].key)
        for each, following in pairwise(screens)
        for frame in each
    ]
    return [*joined, *screens[-1]]
