"""The five steps of the paper's argument, the vote on which fails, and the counterexample."""

from collections.abc import Sequence
from dataclasses import replace

from mcc.bounds.splitting import concatenations, split_codebook
from mcc.codebooks.checking import remaining_candidates
from mcc.figures import style
from mcc.figures.counting import graph_picture, joining_picture
from mcc.figures.cutting import ballot_picture
from mcc.model.strings import all_strings
from mcc.player.marks import Action, Picture
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, go, reply
from mcc.scenes.bounds.pieces import cycle_sides

#: The steps by their names in links: letter, what the paper claims, and why that is sound if it is.
STEPS = {
    "suffixes": (
        "A",
        "Suffixes can be ignored",
        "Within a pile the prefixes tell you the suffixes. And one pile has the whole code's rate.",
    ),
    "pigeonhole": (
        "B",
        "One pile of heads is enough",
        "There are at most n + 1 piles, too few to change a rate.",
    ),
    "cycle": (
        "C",
        "Two heads share at most one tail",
        "You closed such a cycle, and two mixtures left the same dots.",
    ),
    "balance": (
        "D",
        "Counting limits the rate",
        "It allows every string as a head, so it assumes nothing.",
    ),
    "concatenation": ("E", "Joined codewords form a code", ""),
}
FALSE_STEP = "concatenation"


def example_code(n: int) -> list[str]:
    """Return a 2-MC code of length n, filled greedily, the most even strings first."""
    strings = sorted(all_strings(n), key=lambda string: abs(2 * string.count("1") - n))
    code: list[str] = []
    while free := remaining_candidates(code, strings, 2, "full"):
        code.append(free[0])
    return code


def short_pile() -> list[str]:
    """Return short codewords with equally many ones, which can collide with suffixes too."""
    return [string for string in example_code(4) if string.count("1") == 2]


def _ballot(name: str) -> Action:
    return go("gap", "Step E is the false one.", True) if name == FALSE_STEP else go(f"vote-{name}")


def _counterexample(note: str) -> list[Frame]:
    short, title = short_pile(), "Joined codewords can be confused"
    cycle = split_codebook(concatenations(short), len(short[0])).four_cycle()
    assert cycle is not None
    *three, fourth = (head + tail for head, tail in cycle.edges)

    def pick(string: str) -> Action:
        if string == fourth:
            return go("gap-collision", "Two heads share two tails.", True)
        return reply(
            "Look for the same head as one lit string, and the same tail as another.", False
        )

    search = Frame(
        [joining_picture(short, dict.fromkeys(three, style.FAULT), pick)],
        [
            "Joining puts each head before all the other tails. But by step C, two heads may "
            "share only one."
        ],
        key="gap",
        title=title,
        ask=f"Click the string that closes a cycle with {inked('these three', style.FAULT)}.",
        next="gap-collision",
    )
    keys, graph = ("gap-collision", "gap-swapped"), graph_picture(cycle.edges, cycle.edges)
    sides = list(cycle_sides(cycle))
    collisions = [
        Frame(
            [graph, side],
            [
                f"{names} leave the same dots as {others}.",
                "So step E is false, and every limit below 2/3 loses its proof.",
            ],
            key=key,
            title=title,
            choices=[Choice("Swap the tails", go(other))],
        )
        for (side, names), (_, others), key, other in zip(
            sides, sides[::-1], keys, keys[::-1], strict=True
        )
    ]
    return [search, *(replace(frame, note=note) for frame in collisions)]


def vote(pictures: Sequence[Picture], note: str = "") -> list[Frame]:
    """Ask which step is false, with a picture from each. The note goes with the answer."""
    claims = (f"{letter}: {claim}" for letter, claim, _ in STEPS.values())
    cards, ballots = dict(zip(claims, pictures, strict=True)), list(map(_ballot, STEPS))
    question = Frame(
        [ballot_picture(cards, ballots, None)],
        ["Four of the paper's steps are sound. The letters at the top lead back to each."],
        key="vote",
        title="Which step is false?",
        ask="Click the false one.",
        next="gap",
    )
    misses = [
        replace(
            question,
            pictures=[ballot_picture(cards, ballots, row)],
            words=[
                f"✗ **Step {letter} holds.** {why}",
                "A hint: one step builds the very thing that another forbids.",
            ],
            key=f"vote-{name}",
            ask="Try another.",
            link={"guess": name},
        )
        for row, (name, (letter, _, why)) in enumerate(STEPS.items())
        if name != FALSE_STEP
    ]
    return [question, *misses, *_counterexample(note)]
