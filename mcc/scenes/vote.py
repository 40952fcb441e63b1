"""The five steps of the paper's argument, the vote on which fails, and the counterexample."""

from dataclasses import replace

from mcc.bounds.splitting import Cycle, concatenations, split_codebook
from mcc.codebooks.checking import find_collision
from mcc.figures import marks, style
from mcc.figures.counting import graph_picture, joining_picture
from mcc.figures.marks import Action
from mcc.scenes.bounds import JOURNAL, cycle_sides
from mcc.scenes.codebooks import best_code
from mcc.scenes.markup import inked
from mcc.scenes.scene import Choice, Frame, go

#: The steps by their names in links: letter, what the paper claims, and why that is sound if it is.
STEPS = {
    "suffixes": (
        "A",
        "Suffixes can be ignored",
        "In one pile, each suffix is the whole minus a prefix.",
    ),
    "pigeonhole": (
        "B",
        "One pile of heads is enough",
        "There are at most n + 1 piles, too few to change a rate.",
    ),
    "cycle": (
        "C",
        "Two heads share at most one tail",
        "You closed such a cycle, and it was a collision.",
    ),
    "balance": (
        "D",
        "Counting them limits the rate",
        "It allows every string as a head, so it assumes nothing.",
    ),
    "concatenation": ("E", "Joined codewords form a code", ""),
}

FALSE_STEP = "concatenation"


def _counterexample() -> Cycle:
    code = best_code(3, "prefix").words
    cycle = split_codebook(concatenations(code), cut=3).four_cycle()
    assert cycle is not None
    assert find_collision(code, kind="prefix") is None
    return cycle


def vote() -> list[Frame]:
    cycle, short = _counterexample(), best_code(3, "prefix").words

    def ballot(name: str) -> Action:
        return (
            go("gap", "Step E is the false one.", True)
            if name == FALSE_STEP
            else go(f"vote-{name}")
        )

    def cards(sound: str) -> marks.Picture:
        labels = [f"{letter}   {claim}" for letter, claim, _ in STEPS.values()]
        inks = [style.GREEN if name == sound else style.BLUE for name in STEPS]
        layer = marks.boxes(
            "steps",
            [0] * len(STEPS),
            range(0, -len(STEPS), -1),
            0.9,
            inks,
            h=0.8,
            fill=0.1,
            label=labels,
            font=28,
            action=list(map(ballot, STEPS)),
        )
        return marks.sheet(
            [layer],
            (-0.5, 0.5),
            (0.5 - len(STEPS), 0.5),
            "The five steps of the argument, to vote on.",
        )

    question = Frame(
        [cards("")],
        [
            "Four of these steps are sound. A hint: one step builds the very thing that another "
            "forbids."
        ],
        key="vote",
        title="Which step is false?",
        ask="Click it.",
        next="gap",
    )
    misses = [
        replace(
            question,
            pictures=[cards(name)],
            words=[f"✗ **Step {letter} holds.** {why}"],
            key=f"vote-{name}",
            ask="Try another.",
            link={"guess": name},
        )
        for name, (letter, _, why) in STEPS.items()
        if name != FALSE_STEP
    ]
    table = joining_picture(short, [head + tail for head, tail in cycle.edges])
    gap = Frame(
        [table],
        [
            "Joining puts every head before every tail. These "
            f"{inked('four strings', style.FAULT)} are two heads with equally many ones that share "
            "two tails: the cycle of step C."
        ],
        key="gap",
        title="Joined codewords are no code",
        choices=[Choice("Show the collision", go("gap-collision"), main=True)],
        next="gap-collision",
    )
    keys = "gap-collision", "gap-swapped"
    graph = graph_picture(cycle.edges, cycle.edges)
    collisions = [
        Frame(
            [graph, side],
            [
                f"{names} leave the same dots as the other pair. So Lemma 10 is false, and every "
                "round after 2/3 falls with it."
            ],
            key=key,
            title=gap.title,
            choices=[Choice("Swap the tails", go(other))],
            note=JOURNAL,
        )
        for (side, names), key, other in zip(cycle_sides(cycle), keys, keys[::-1], strict=True)
    ]
    return [question, *misses, gap, *collisions]
