"""Losing, moving and adding fragments, and what the decoder makes of each."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from random import Random
from typing import Literal

from mcc.codec.code import Code
from mcc.codec.damaged.experiments import decode_under_loss, random_losses
from mcc.codec.damaged.repair import Repair
from mcc.codec.damaged.search import Errors
from mcc.errors import MCCError, plural
from mcc.figures import damage, paths
from mcc.model.compositions import Composition, Readout
from mcc.player.marks import Action
from mcc.player.markup import inked, literal
from mcc.player.scene import Choice, Frame, Scene, change, still
from mcc.scenes.codec.decoding import (
    MOST_ERRORS,
    WORK,
    allowance_choices,
    name_messages,
    refusal_words,
)
from mcc.schemes import CODE_SCHEMES

Tool = Literal["lose", "move", "add"]
Fragments = tuple[Composition, ...]

_ASK = {
    "lose": "Click a dot to lose it.",
    "move": "Click a dot to misread its mass.",
    "add": "Click an empty place to add a false dot.",
}
_REASONS = {
    "mirror": "A prefix and the suffix that it leaves say the same",
    "continuity": "Paths move one step at a time",
    "algebra": "Only one filling gives codewords",
    "discarded": "The best fit leaves it unexplained",
}


def written(fragments: Iterable[Composition]) -> str | None:
    """Return fragments as a link holds them: zeros-ones, joined by dots."""
    return ".".join(f"{zeros}-{ones}" for zeros, ones in fragments) or None


def _neighbours(fragment: Composition) -> list[Composition]:
    zeros, ones = fragment
    return [each for each in ((zeros - 1, ones + 1), (zeros + 1, ones - 1)) if min(each) >= 0]


@dataclass(frozen=True)
class Damage:
    """A share of the fragments lost at random, and those lost and added by hand."""

    percent: int
    seed: int
    dropped: Fragments
    added: Fragments

    def kept_of(self, whole: Readout) -> Readout:
        return whole.without(
            [*random_losses(whole, self.percent / 100, Random(self.seed)), *self.dropped]
        )

    def done_to(self, whole: Readout) -> Readout:
        return Readout.from_counts(Counter(self.kept_of(whole).counts) + Counter(self.added))

    def click(self, spot: Composition, tool: Tool, is_there: bool) -> Action | None:
        """A click on what a click added, or on the last copy that clicks took, undoes that."""
        if spot in self.added:
            return change(add=written(each for each in self.added if each != spot))
        if spot in self.dropped and not is_there:
            return change(drop=written(each for each in self.dropped if each != spot))
        if tool == "add":
            return change(add=written([*self.added, spot]))
        moved = {"add": written([*self.added, _neighbours(spot)[0]])} if tool == "move" else {}
        return change(drop=written([*self.dropped, spot]), **moved) if is_there else None


def _fates(
    whole: Readout, lost: Fragments, false: Fragments, tool: Tool, repair: Repair | None
) -> dict[Composition, str]:
    """Return what happened at each place. Later entries are what happened last."""
    beside = (spot for fragment in whole.counts for spot in _neighbours(fragment))
    fates = dict.fromkeys(beside if tool == "add" else (), "empty")
    fates |= dict.fromkeys(whole.counts, "seen")
    fates |= {
        at: "lost" if n == whole.counts[at] else "partly lost" for at, n in Counter(lost).items()
    }
    fates |= dict.fromkeys(false, "added")
    return fates | damage.repair_fates(repair) if repair else fates


def _beyond(readout: Readout, other: Readout) -> Fragments:
    return tuple((Counter(readout.counts) - Counter(other.counts)).elements())


def _reasons(repair: Repair) -> list[tuple[str, object]]:
    counts = Counter[str](method for _, method in repair.restored)
    counts["discarded"] = len(repair.discarded)
    rows = [
        (inked(why, damage.FATES[how].ink), counts[how])
        for how, why in _REASONS.items()
        if counts[how]
    ]
    return [("The decoder's reason", "Fragments"), *rows] if rows else []


def damaged(
    code: Code,
    messages: tuple[int, ...],
    as_characters: bool,
    done: Damage,
    tool: Tool,
    errors: Errors,
) -> Scene:
    whole = code.mix(messages)
    kept, observed = done.kept_of(whole), done.done_to(whole)
    # A fragment that is added where one was lost only puts it back.
    lost, false = _beyond(whole, observed), _beyond(observed, whole)
    count = (
        f"{len(lost):,} of {whole.size:,} fragments lost{f', {len(false)} false' * bool(false)}."
    )
    repair, choices, note = None, [], "Beyond the paper."
    try:
        repair = code.repair(observed, WORK, errors)
    except MCCError as error:
        words = [f"{count} **Refused.**", *refusal_words(error)]
        choices += allowance_choices(error)
    else:
        words = [f"{count} Decoded: **{name_messages(repair.messages, as_characters)}**."]
        note += f" {literal(repair.basis)}"
        if sorted(messages) != list(repair.messages):
            words.append(
                "**That is not what was mixed:** the damage is past what the answer assumes."
            )
    if observed != whole:
        choices.append(Choice("Undo all damage", change(loss=0, drop=None, add=None)))
    choices.append(Choice("Success rate", change(curve=1)))

    fates = _fates(whole, lost, false, tool, repair)
    spots = fates if len(fates) <= paths.MOST_DOTS else ()
    clicks = {at: click for at in spots if (click := done.click(at, tool, at in kept.counts))}
    return still(
        Frame(
            [damage.fates_picture(whole, observed, fates, clicks, count)],
            words,
            table=_reasons(repair) if repair else (),
            invitation=_ASK[tool] if spots else "These dots are too many to click.",
            choices=choices,
            note=note,
        )
    )


def no_margin(scheme: str) -> Scene:
    """Lead from a scheme that cannot repair to those that can."""
    choices = [
        Choice(f"Use the {name} scheme", change(scheme=name))
        for name, each in CODE_SCHEMES.items()
        if each.repairs
    ]
    words = f"The {scheme} scheme has no margin for damage: with one fragment lost, it refuses."
    return still(Frame([], [words], choices=choices))


def success_rate(code: Code, errors: Errors, added: int) -> Scene:
    """The share decoded as loss grows, up to the first loss at which none is.

    As many fragments are misread as are allowed or, with no number, as were `added` by hand.
    """
    false = min(added, MOST_ERRORS) if errors == "auto" else errors
    trials = max(2, min(40, 8_000 // (code.h * code.N * (1 + min(false, 3)))))
    outcomes = []
    for percent in range(0, 70, 10):
        outcomes.append(
            decode_under_loss(code, percent / 100, trials, work=WORK, errors=errors, moved=false)
        )
        if not outcomes[-1].success:
            break
    moved = f", each with {plural(false, 'fragment')} misread" if false else ""
    words = [
        f"Each point is of {trials} random mixtures{moved}. Those on neither line were refused.",
        "This page allows a sixteenth of the library's search.",
    ]
    back = Choice("Back to the readout", change(curve=None))
    return still(Frame([damage.success_chart(outcomes)], words, choices=[back]))
