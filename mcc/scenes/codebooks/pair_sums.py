"""A set of strings beside its table of pair sums, to be edited until no two are alike."""

from collections.abc import Sequence

from mcc.codebooks.pair_sums import pair_sums, shared_sums
from mcc.errors import plural
from mcc.figures import style, tables
from mcc.model.strings import Mixture, flip_bit
from mcc.player.marks import Action
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, still


def verdict_on(strings: Sequence[str], mod2: bool = False) -> tuple[list[str], str]:
    """Return the sums to light, and a sentence on whether the strings are a B₂ set."""
    shared = shared_sums(pair_sums(strings, mod2=mod2))
    if len(set(strings)) < len(strings):
        return shared, "**Two of the strings are the same.** A set has each once."
    if shared:
        return (
            shared,
            f"**Not a B₂ set:** {inked(plural(len(shared), 'sum'), style.FAULT)} could come from "
            "more than one pair.",
        )
    return shared, "**A B₂ set:** every pair has a sum of its own."


def editable(strings: Mixture, mod2: bool) -> Scene:
    def flip(row: int, at: int) -> Action:
        return change(
            members=", ".join((*strings[:row], flip_bit(strings[row], at + 1), *strings[row + 1 :]))
        )

    lit, sentence = verdict_on(strings, mod2)
    picture = tables.pair_table(strings, pair_sums(strings, mod2=mod2), lit, mod2=mod2, flip=flip)
    words = [
        "The prefixes give the sum of a mixture. That names the mixture only if no other has the "
        "same sum.",
        sentence,
    ]
    more = Choice("Build a large one, with cubes", change(show="cubes"))
    return still(Frame([picture], words, ask="Click a bead to flip its bit.", choices=[more]))
