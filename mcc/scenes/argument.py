"""The paper's whole argument for the limit 1/2, step by step, then a vote on the step that fails.

Until the vote, each step is only ever said to be the paper's.
"""

from dataclasses import replace
from fractions import Fraction

from mcc.bounds.recursion import recursion_steps
from mcc.bounds.splitting import split_codebook
from mcc.figures import bounds, style
from mcc.figures.counting import graph_picture, joining_picture, piles_picture
from mcc.scenes.bounds import HEADS, TAILS, cycle_sides, splits
from mcc.scenes.codebooks import best_code
from mcc.scenes.markup import inked
from mcc.scenes.scene import Choice, Frame, Scene, go
from mcc.scenes.vote import STEPS, vote

ROUNDS = 5


def _step(name: str, frames: list[Frame]) -> list[Frame]:
    letter, claim, _ = STEPS[name]
    trail = [
        ("One of these is false:", False),
        *((each, each == letter) for each, _, _ in STEPS.values()),
    ]
    return [
        replace(
            frame,
            title=frame.title or f"The paper's step {letter}: {claim[0].lower()}{claim[1:]}",
            trail=trail,
        )
        for frame in frames
    ]


def _piles(key: str, counted: int, axis: str, before: str, after: str) -> list[Frame]:
    code = best_code(5, "prefix").words
    keep = Choice("Keep the tallest pile", go(f"{key}-kept"), main=True)
    return [
        Frame(
            [piles_picture(code, counted, axis, False)],
            [before],
            key=key,
            choices=[keep],
            next=f"{key}-kept",
        ),
        Frame([piles_picture(code, counted, axis, True)], [after], key=f"{key}-kept"),
    ]


def _cycle() -> tuple[list[Frame], list[Frame]]:
    code = best_code(5, "prefix").words
    graph = split_codebook(code, 2)
    weight = max(graph.edges, key=lambda ones: len(graph.edges[ones]))
    edges = graph.edges[weight]
    added = next(s for s in graph.closing_words() if s.count("1", 0, 2) == weight)
    closed = split_codebook([*code, added], 2)
    cycle = closed.four_cycle()
    assert cycle is not None
    opening = (
        "Draw each codeword of that pile as a line from its head to its tail. Only one of the "
        f"{TAILS} is shared by both {HEADS}."
    )
    question = Frame(
        [graph_picture(edges, (), {(added[:2], added[2:]): go("cycle-closed")})],
        [opening],
        key="cycle",
        ask="Click + to make them share a second one.",
        next="cycle-closed",
    )
    picture = graph_picture(closed.edges[weight], cycle.edges)
    keys = "cycle-closed", "cycle-swapped"
    why = (
        f"Four lines now close a {inked('cycle', style.FAULT)}. The heads have equally many ones, "
        "so their paths meet and can swap tails. No code can hold such a cycle (Lemma 12)."
    )
    answers = [
        Frame(
            [picture, side],
            [why, f"This is {names}."],
            key=key,
            choices=[Choice("Swap the tails", go(other))],
        )
        for (side, names), key, other in zip(cycle_sides(cycle), keys, keys[::-1], strict=True)
    ]
    tails, pairs = (
        len({tail for _, tail in edges}),
        graph.edge_bound(weight) - len({tail for _, tail in edges}),
    )
    count = Frame(
        [graph_picture(edges)],
        [
            "Count the lines. Each tail has a first one. Any further line into it links two "
            "heads, and no two heads may be linked twice (Claim 13).",
            f"**codewords ≤ {TAILS} + pairs of {HEADS}**",
            f"Here {len(edges)} ≤ {tails} + {pairs}.",
        ],
        key="count",
    )
    return [question, *answers], [count]


def _best_split() -> list[Frame]:
    (step,) = recursion_steps(1)
    setting = (
        f"Give the head a share α of the n bits. There are at most 2^{{(1 − α)n}} {TAILS} and "
        f"2^{{2αn}} pairs of {HEADS}. The larger exponent limits the rate."
    )
    frames = list(splits(step, "alpha", Fraction(3, 20)))
    best = next(frame.key for alpha, frame in frames if alpha == step.alpha)
    found = (
        f"At α = {step.alpha} the two counts balance. A code has at most about 2^{{2n/3}} "
        f"codewords, so its rate is at most **{step.bound}**."
    )
    return [
        replace(frame, words=[found])
        if frame.key == best
        else replace(
            frame, words=[setting], ask="Drag α to make the limit as low as you can.", next=best
        )
        for _, frame in frames
    ]


def _rounds() -> list[Frame]:
    rounds = recursion_steps(ROUNDS)
    keys = ["repeat", *(f"repeat-{step.number}" for step in rounds[1:])]
    frames = []
    for step, key, following in zip(rounds, keys, [*keys[1:], ""], strict=True):
        if step.proved:
            words = (
                f"If heads are codewords themselves, they are scarce: the limit of {step.bound} "
                "applies to them too. Then there are fewer pairs of heads, and step D gives a "
                "lower limit."
            )
        elif following:
            words = (
                f"With heads of rate {step.assumed}, the count gives **{step.bound}**. That makes "
                "heads scarcer still."
            )
        else:
            words = (
                "The claimed limits close in on **1/2**. That is the paper's Theorem 14, and it "
                "is false. So one of steps A to E must be."
            )
        pictures = [
            bounds.exponents_picture(step, step.alpha, handle=False),
            bounds.descent_picture(rounds[: step.number], ROUNDS, lambda _: style.TEXT),
        ]
        again = [Choice("Count again", go(following), main=True)] * bool(following)
        frames.append(
            Frame(
                pictures,
                [words],
                key=key,
                title="The paper then repeats steps E and D",
                choices=again,
                next=following,
            )
        )
    return frames


def steps() -> list[list[Frame]]:
    by_ones = _piles(
        "piles",
        5,
        "ones in the codeword",
        "Take any code, and pile its codewords by their number of ones. Codewords of n bits make "
        "at most n + 1 piles.",
        "The tallest pile has at least 1/(n + 1) of them. Against 2^{rate × n}, that loss is "
        "nothing. And in one pile, each suffix is just the whole minus a prefix: only prefixes "
        "matter (Lemma 9).",
    )
    by_heads = _piles(
        "heads",
        2,
        "ones in the head",
        "Now cut each codeword into a *head* and a *tail*, and use the same trick: pile them by "
        "the ones in the head.",
        "Again the tallest pile has the same rate, for long codewords. All its heads have equally "
        "many ones, so all its paths meet at the cut.",
    )
    cycle, count = _cycle()
    joining = Frame(
        [joining_picture(best_code(3, "prefix").words)],
        [
            "To get below 2/3, the paper builds a long code from a best short one, by joining "
            "different codewords end to end.",
            "It claims that this loses no rate (Lemma 10), and now every head is itself made of "
            "codewords.",
        ],
        key="joining",
    )
    return [
        _step("suffixes", by_ones),
        _step("pigeonhole", by_heads),
        _step("cycle", cycle),
        _step("balance", count),
        _step("balance", _best_split()),
        _step("concatenation", [joining]),
        _step("concatenation", _rounds()),
        vote(),
    ]


def whole_argument() -> Scene:
    return Scene(steps(), param="screen")
