"""A set of strings beside its table of pair sums, to be edited until no two are alike."""

from collections.abc import Sequence

from mcc.codebooks.checking import find_collision
from mcc.codebooks.pair_sums import pair_sums, shared_sums
from mcc.codebooks.signatures import Property
from mcc.errors import plural
from mcc.figures import style, tables
from mcc.model.strings import Mixture, flip_bit
from mcc.player.marks import Action
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, still

#: What the table can show legibly.
MOST_STRINGS, MOST_BITS = 9, 12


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


def _offer(checked: Mixture, shown: Mixture, mod2: bool) -> list[Choice]:
    """Offer a codebook or, if the table cannot hold it, a part with the same verdict."""
    kind: Property = "mod2" if mod2 else "sum"
    if len(checked[0]) > MOST_BITS:
        label = "Your codebook is too long to draw here: check its sums"
        return [Choice(label, change(view="check", failure=kind))]
    collision = find_collision(checked, 2, kind)
    needed = (*collision.first, *collision.second) if collision else ()
    chosen = list(dict.fromkeys([*needed, *checked]))[:MOST_STRINGS]
    part = tuple(string for string in checked if string in chosen)
    label = "Use the codebook from Check a set"
    if part != checked:
        which = f"{len(part)} that include equal sums" if collision else f"the first {len(part)}"
        label = f"Of the {len(checked)} strings in Check a set, use {which}"
    return [] if part == shown else [Choice(label, change(members=", ".join(part)))]


def editable(strings: Mixture, mod2: bool, checked: Mixture = (), checked_h: int = 2) -> Scene:
    """`checked` is the codebook in the tab Check a set, if that holds one."""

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
    choices = [*(_offer(checked, strings, mod2) if checked else ()), more]
    note = f"This table judges pairs only. For h = {checked_h}, choose a Bₕ kind in Check a set."
    return still(
        Frame(
            [picture],
            words,
            invitation="Click a bead to flip its bit.",
            choices=choices,
            note=note if checked_h > 2 else "",
        )
    )
