"""From dots back to strings: joining them by hand, the paper's example, and a puzzle."""

from collections.abc import Callable, Iterator

from mcc.confusability.counting import count_mixtures
from mcc.confusability.examples import PAPER_PAIR, find_partner
from mcc.confusability.explanation import first_difference
from mcc.confusability.listing import reconstruct
from mcc.confusability.moves import meeting_points
from mcc.confusability.strands import first_break
from mcc.figures import paths, style
from mcc.formats.notation import name_of
from mcc.model.compositions import Readout, readout
from mcc.model.paths import net_height
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Action, Picture
from mcc.player.markup import inked, listing
from mcc.player.scene import Choice, Frame, Scene, change, sequence, still, yes_or_no
from mcc.scenes.compositions import readout_words
from mcc.scenes.confusable.confusion import difference_pictures, difference_words
from mcc.scenes.wording import named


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
    words = "**Now add the suffixes,** which the example leaves out. " + difference_words(
        pair, partner, "full", found
    )
    frames.append(Frame(difference_pictures(pair, partner, "full", found), [words]))
    other = find_partner(pair, "full") or pair
    total, _, groups = count_mixtures(whole)
    words = (
        f"**But other partners appear.** With suffixes, {total} mixtures share this readout, "
        f"{groups} if reversing a string does not count. Here is one."
    )
    every = Choice(
        "Map them all", change(view="map", given=None, strings=", ".join(pair), kind="full")
    )
    frames.append(Frame(difference_pictures(pair, other, "full", None), [words], choices=[every]))
    return sequence(frames)


def unsolved(observed: Readout, ask: str, hint: str = "") -> Scene:
    """A readout alone, so that it can be set as a puzzle."""
    reveal = Choice("Show the solution", change(reveal=1), main=True)
    picture = paths.readout_picture(observed)
    return still(Frame([picture], [hint], ask=ask, choices=[reveal], note=readout_words(observed)))


def impossible(observed: Readout, hint: str) -> Scene:
    """A readout that no mixture has, ringed where its paths give out."""
    if broken := first_break(observed):
        names = inked(listing(map(name_of, broken)), style.FAULT)
        why = (
            f"A path gains one bit a step, and from the dots at length {sum(broken[0]) - 1} "
            f"the paths cannot reach {names} as often as listed."
        )
    else:
        why = "Paths can cover the dots, but never pair off as strings and their reversals."
    picture = paths.readout_picture(observed).plus(paths.fault_rings(broken))
    words = [f"**No mixture has this {observed.kind} readout.** {why}", hint]
    return still(Frame([picture], words, note=readout_words(observed)))
