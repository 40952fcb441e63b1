"""How a chapter ends, and how a screen offers a side trip."""

from dataclasses import replace

from mcc.player.marks import Action
from mcc.player.scene import Choice
from mcc.scenes.screens import Screen

__all__ = ["Screen", "concluded", "offering"]


def offering(screen: Screen, *choices: Choice) -> Screen:
    """Add choices wherever a screen is answered."""
    return [
        frame if frame.next else replace(frame, choices=[*frame.choices, *choices])
        for frame in screen
    ]


def concluded(screens: list[Screen], remember: str, lab: Action) -> list[Screen]:
    """End a chapter: wherever its last screen is answered, add the sentence and the lab's link."""
    last = [
        frame if frame.next else replace(frame, takeaway=f"**Remember.** {remember}")
        for frame in offering(screens[-1], Choice("Open this example in its lab", lab))
    ]
    return [*screens[:-1], last]
