"""From dots back to strings: joining them by hand, the paper's example, and every way to do it."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from mcc.confusability.counting import count_reconstructions
from mcc.confusability.examples import PAPER_PAIR, find_partner
from mcc.confusability.explanation import first_difference
from mcc.confusability.listing import orientations, reconstruct, reconstruct_up_to_reversal
from mcc.confusability.moves import meeting_points
from mcc.errors import MCCError, plural
from mcc.figures import paths, style
from mcc.model.compositions import Readout, readout
from mcc.model.paths import net_height
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Action, Picture
from mcc.player.scene import Choice, Frame, Scene, change, sequence, still, yes_or_no
from mcc.scenes.compositions import readout_words
from mcc.scenes.confusable.confusion import difference_pictures, difference_words
from mcc.scenes.wording import named

PER_PAGE = 8
MOST_LISTED = 400
_MOST_FORMS = 3


def joining_pictures(
    observed: Readout, step_to: Callable[[str], Action]
) -> Iterator[tuple[str, Mixture, Picture]]:
    """Yield each way to start a path through the prefixes of two strings, with its picture.

    The second path takes the dots that the first leaves. Rings offer the steps that can work.
    """
    pairs = {a: (a, b) for found in reconstruct(observed) for a, b in (found, found[::-1])}
    starts = {
        string[:size]: pair for string, pair in pairs.items() for size in range(len(string) + 1)
    }
    axes = paths.plane_for(observed, "", rows=2)
    dots = paths.readout_dots(observed)
    for start, pair in sorted(starts.items()):
        drawn = tuple(string[: len(start)] for string in pair)
        ahead = [start + bit for bit in "01" if start + bit in starts]
        points = [(len(longer), net_height(longer)) for longer in ahead]
        tips = [f"Step {'up' if longer[-1] == '1' else 'down'}" for longer in ahead]
        rings = paths.rings("next", points, tips, list(map(step_to, ahead)), style.BLUE)
        origin = marks.dots("origin", [0], [0], style.BLUE, size=14)
        alt = f"The dots of a readout, joined so far by the strings {' and '.join(drawn)}."
        picture = axes.described(alt if start else "The dots of a readout, not yet joined.")
        yield (
            start,
            drawn,
            picture.plus(*paths.paths(drawn), *dots, origin, *paths.chains(drawn), rings),
        )


def paper_example() -> Scene:
    """Example 2, and what suffixes do to it."""
    pair, prefixes = PAPER_PAIR, readout(PAPER_PAIR, "prefix")
    swap = meeting_points(pair)[0]
    partner, fork = swap.apply(pair), swap.at + 1
    frames = []
    for size in range(1, fork + 1):
        heads = tuple(string[:size] for string in pair)
        picture = paths.mixture_picture(heads, prefixes)
        if size < fork:
            words = (
                f"**Bit {size} is forced.** Two paths must cover the dots, and so far only "
                f"{named(heads)} can."
            )
            forced = size < swap.at
            choices = yes_or_no(forced, size + 1, "It is." if forced else "It is not.")
            frames.append(
                Frame([picture], [words], ask=f"Is bit {size + 1} forced too?", choices=choices)
            )
        else:
            ring = paths.rings("rings", [(swap.at, net_height(pair[0][: swap.at]))], ["The fork"])
            words = (
                f"**A fork at bit {fork}.** The paths are at one dot. One must go up and one "
                "down, and nothing says which."
            )
            frames.append(Frame([picture.plus(ring)], [words]))

    whole = readout(pair)
    found = first_difference(whole, readout(partner))
    assert found is not None
    frames.append(
        Frame(
            [paths.mixture_picture(partner, prefixes)],
            [
                f"**The other outcome,** {named(partner)}, covers every dot too. So the two pairs "
                "are confusable (Example 2)."
            ],
            ask="Are they still alike with their suffixes?",
            choices=yes_or_no(False, fork + 2, "They differ."),
        )
    )
    words = f"**Now add the suffixes,** which the example leaves out. {difference_words(found)}"
    frames.append(Frame(difference_pictures(pair, partner, "full", found), [words]))
    other = find_partner(pair, "full") or pair
    total, groups = count_reconstructions(whole), count_reconstructions(whole, up_to_reversal=True)
    words = (
        f"**But other partners appear.** With suffixes, {total} mixtures share this readout, "
        f"{groups} if reversing a string does not count. Here is one."
    )
    every = Choice("List them all", change(view="all", strings=", ".join(pair), kind="full"))
    frames.append(Frame(difference_pictures(pair, other, "full", None), [words], choices=[every]))
    return sequence(frames)


def unsolved(observed: Readout, ask: str) -> Scene:
    """A readout alone, so that it can be set as a puzzle."""
    reveal = Choice("Show the solution", change(reveal=1), main=True)
    picture = paths.readout_picture(observed)
    return still(Frame([picture], ask=ask, choices=[reveal], note=readout_words(observed)))


class Counts(NamedTuple):
    mixtures: int
    #: Up to reversal, for a full readout.
    groups: int

    @property
    def pages(self) -> int:
        return -(-min(self.groups, MOST_LISTED) // PER_PAGE)


def count_mixtures(observed: Readout) -> Counts:
    if not (total := count_reconstructions(observed)):
        raise MCCError(f"No mixture has this {observed.kind} readout.")
    is_full = observed.kind == "full"
    return Counts(total, count_reconstructions(observed, up_to_reversal=True) if is_full else total)


def _reversed_forms(mixture: Mixture) -> str:
    forms = [f"`{', '.join(form)}`" for form in islice(orientations(mixture), 1, _MOST_FORMS + 2)]
    more = " and more" if len(forms) > _MOST_FORMS else ""
    return f"With strings reversed: {'; '.join(forms[:_MOST_FORMS])}{more}." if forms else ""


def every_mixture(observed: Readout, counts: Counts, page: int) -> Scene:
    """One page of the mixtures with a readout."""
    is_full, start = observed.kind == "full", (page - 1) * PER_PAGE
    grouped = f", in **{plural(counts.groups, 'group')}** up to reversal" if is_full else ""
    opening = (
        "If any strings are allowed, this readout fits "
        f"**{plural(counts.mixtures, 'mixture')}**{grouped}."
    )
    turns = [
        Choice(label, change(page=to))
        for label, to in (("Previous page", page - 1), ("Next page", page + 1))
        if 1 <= to <= counts.pages
    ]
    note = f"Page {page} of {counts.pages}." if turns else ""
    if counts.groups > MOST_LISTED:
        note += f" The first {MOST_LISTED} can be seen here; `mcc reconstruct` gives all."
    frames = []
    listed = islice(reconstruct_up_to_reversal(observed), start, start + PER_PAGE)
    for number, mixture in enumerate(listed, start + 1):
        words = [opening, f"{'Group' if is_full else 'Mixture'} {number}: {named(mixture, 256)}."]
        if is_full and observed.length <= 16:
            words.append(_reversed_forms(mixture))
        picture = paths.mixture_picture(mixture, observed)
        frames.append(Frame([picture], words, choices=turns, note=note))
    return sequence(frames, param="mixture")
