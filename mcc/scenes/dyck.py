"""Dyck paths: flip bits until height alone tells a prefix from a suffix."""

from collections.abc import Sequence

from mcc.errors import plural
from mcc.figures import dyck, style
from mcc.model.paths import (
    catalan_index,
    count_dyck_paths,
    dyck_paths,
    first_violation,
    heights,
    net_height,
)
from mcc.model.sides import misplaced_fragments
from mcc.model.strings import Mixture, flip_bit
from mcc.player import marks
from mcc.player.marks import Action, Picture
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, go, still
from mcc.scenes.compositions import string_choices

PREFIXES, SUFFIXES = inked("prefixes", style.PREFIX), inked("suffixes", style.SUFFIX)


def flipping_picture(string: str, flips: Sequence[Action], reach: int) -> Picture:
    """Draw both paths with the fragments in doubt ringed, under beads that flip when clicked."""
    rings = dyck.doubt_rings(misplaced_fragments(string))
    return dyck.sides_picture(string, reach).plus(rings, *dyck.string_beads(string, flips=flips))


def _split_verdict(string: str) -> str:
    doubtful = misplaced_fragments(string)
    if not doubtful:
        return f"**Height splits them:** the {PREFIXES} are above zero, the {SUFFIXES} below."
    count = inked(plural(len(doubtful), "fragment"), style.FAULT)
    if net_height(string) == 0 and all(zeros == ones for zeros, ones in doubtful):
        return (
            f"**The paths never cross, but they touch zero.** Height cannot place the {count} on "
            "that line, which is why the paper asks for strict Dyck paths."
        )
    return f"**Height fails** for {count}: {PREFIXES} not above zero, or {SUFFIXES} not below."


def one_path(strings: Mixture, shown: int, strict: bool) -> Scene:
    string = strings[shown]
    flips = [
        change(
            strings=", ".join((*strings[:shown], flip_bit(string, at), *strings[shown + 1 :])),
            which=shown + 1 if shown else None,
        )
        for at in range(1, len(string) + 1)
    ]
    picture = flipping_picture(string, flips, min(len(string) // 2, 8))
    if violation := first_violation(string, strict):
        verdict = f"**Not a Dyck path:** it {violation.reason}, at bit {violation.position}."
        at = [violation.position], [heights(string)[violation.position]]
        picture = picture.plus(
            marks.dots("violation", *at, style.TEXT, shape="cross", size=22, stroke=4)
        )
    else:
        rule = "stays above zero until it ends there" if strict else "never dips, and ends at zero"
        verdict = f"**A Dyck path:** it {rule}."
    words = [verdict, _split_verdict(string)] if len(string) > 1 else [verdict]
    others, invitation = string_choices(strings, shown), "Click a bead to flip its bit."
    upright = Frame(
        [picture.plus(dyck.turning_path(string, 0) | {"opacity": 0})],
        words,
        invitation=invitation,
        choices=[Choice("Turn the prefix path", go("turned")), *others],
        note="The paper calls the height the running digital sum, RDS.",
    )
    turned = Frame(
        [picture.plus(dyck.turning_path(string, 180))],
        words,
        key="turned",
        invitation=invitation,
        choices=[Choice("Turn it back", go(1)), *others],
        note="The suffix path is the prefix path, turned half a turn.",
    )
    return Scene([[upright, turned]])


def gallery(length: int, strict: bool) -> Scene:
    strings = list(dyck_paths(length, strict))
    picture = dyck.gallery_picture(strings, [change(strings=s, view=None) for s in strings])
    words = (
        f"Listed: **{len(strings)}**. The Catalan number C_{{{catalan_index(length, strict)}}} is "
        f"**{count_dyck_paths(length, strict)}**."
    )
    return still(Frame([picture], [words], invitation="Click a path to open it."))
