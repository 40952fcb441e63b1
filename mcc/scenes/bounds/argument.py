"""The paper's whole argument for the limit 1/2, step by step, up to the vote.

Until then, each step is only ever said to be the paper's.
"""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache

from mcc.bounds.recursion import recursion_steps
from mcc.bounds.splitting import split_codebook
from mcc.figures import bounds, style
from mcc.figures.counting import graph_picture, joining_picture, piles_picture, tallest_pile
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, go
from mcc.scenes.bounds.pieces import HEADS, TAILS, cycle_sides, splits
from mcc.scenes.bounds.vote import STEPS, example_code, short_pile, vote

ROUNDS = 4
_LENGTH, _CUT = 6, 3
#: Every α on the slider cuts a string of this length between two bits.
_EXAMPLE_BITS = 60


def _step(name: str, frames: list[Frame], *also: str) -> list[Frame]:
    letter, claim, _ = STEPS[name]
    trail = [
        ("One of these is false:", False),
        *((step[0], each in (name, *also)) for each, step in STEPS.items()),
    ]
    title = f"The paper's step {letter}: {claim[0].lower()}{claim[1:]}"
    return [replace(frame, title=frame.title or title, trail=trail) for frame in frames]


def _piles(
    code: Sequence[str],
    key: str,
    counted: int,
    axis: str,
    before: str,
    after: list[str],
    note: str = "",
) -> list[Frame]:
    keep = Choice("Keep the tallest pile", go(f"{key}-kept"), main=True)
    return [
        Frame(
            [piles_picture(code, counted, axis, False)],
            [before],
            key=key,
            choices=[keep],
            next=f"{key}-kept",
        ),
        Frame([piles_picture(code, counted, axis, True)], after, key=f"{key}-kept", note=note),
    ]


def _cycle(pile: Sequence[str]) -> list[Frame]:
    graph = split_codebook(pile, _CUT)
    ((weight, edges),), added = graph.edges.items(), graph.closing_words()[0]
    closed = split_codebook([*pile, added], _CUT)
    cycle = closed.four_cycle()
    assert cycle is not None
    question = Frame(
        [graph_picture(edges, (), {(added[:_CUT], added[_CUT:]): go("cycle-closed")})],
        [
            "Draw each codeword that is left as a line from its head to its tail. So far, no two "
            f"{HEADS} share two {TAILS}."
        ],
        key="cycle",
        ask="Click + to add a string that changes this.",
        next="cycle-closed",
    )
    picture, keys = (
        graph_picture(closed.edges[weight], cycle.edges),
        ("cycle-closed", "cycle-swapped"),
    )
    why = (
        f"Four lines now close a {inked('cycle', style.FAULT)}. The heads have equally many ones, "
        "so two codewords can swap tails and become the other two. So, says Lemma 12, no code has "
        "such a cycle."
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
    return [question, *answers]


def _count(pile: Sequence[str]) -> list[Frame]:
    graph = split_codebook(pile, _CUT)
    ((weight, edges),) = graph.edges.items()
    tails = len({tail for _, tail in edges})
    words = [
        "Count the lines. Give each tail one line for free. Every further line into a tail makes "
        "two heads share it, and each pair of heads may share only once.",
        f"**codewords ≤ {TAILS} + pairs of {HEADS}**",
        f"Here {len(edges)} ≤ {tails} + {graph.edge_bound(weight) - tails} (Claim 13).",
    ]
    return [Frame([graph_picture(edges)], words, key="count")]


def _best_split() -> list[Frame]:
    (step,) = recursion_steps(1)
    setting = (
        f"Give the head a share α of the n bits. There are at most 2^{{(1−α)n}} {TAILS} and "
        f"2^{{αn}} heads, so 2^{{2αn}} pairs of {HEADS}. The larger count swamps the other, so "
        "its exponent limits the rate."
    )
    frames = list(splits(step, "alpha", Fraction(3, 20)))
    best = next(frame.key for alpha, frame in frames if alpha == step.alpha)
    found = (
        f"At α = {step.alpha} the two counts balance. So, says the paper, a code has at most "
        f"about 2^{{2n/3}} codewords: a rate of at most **{step.bound}**."
    )
    ask = "Drag α to make the limit as low as you can."

    def example(alpha: Fraction) -> str:
        head = alpha * _EXAMPLE_BITS
        return (
            f"At n = {_EXAMPLE_BITS}, a head has {head} bits: 2^{{{_EXAMPLE_BITS - head}}} tails, "
            f"and at most 2^{{{2 * head}}} pairs of heads."
        )

    return [
        replace(frame, words=[found], note=example(alpha))
        if frame.key == best
        else replace(frame, words=[setting], ask=ask, next=best, note=example(alpha))
        for alpha, frame in frames
    ]


def _joining() -> list[Frame]:
    words = [
        "To get below 2/3, the paper needs fewer heads. It takes the tallest pile of a best short "
        "code, and joins different codewords end to end.",
        "The long code, says Lemma 10, is just as safe from confusion and has the best rate too. "
        "Now heads are made of codewords.",
    ]
    return [
        Frame(
            [joining_picture(short_pile())],
            words,
            key="joining",
            note=(
                "The coloured strings are a tiny pile. Twice the beads hold about twice the "
                "message bits, so the rate stays. The paper joins many at a time, so that a head "
                "of any share α can end between two."
            ),
        )
    ]


def _rounds() -> list[Frame]:
    rounds = recursion_steps(ROUNDS)
    keys = ["repeat", *(f"repeat-{step.number}" for step in rounds[1:])]
    frames = []
    for step, key, following in zip(rounds, keys, [*keys[1:], ""], strict=True):
        if step.proved:
            words = (
                f"The {HEADS}, says the paper, now form a code of αn bits. The limit just found "
                f"allows it 2^{{({step.bound})αn}} heads, not 2^{{αn}}, so count again. We "
                f"still overcount the {TAILS}, which is safe for an upper limit."
            )
        elif following:
            words = (
                f"Pairs of {HEADS} now have the exponent 2α × {step.assumed}. That meets the "
                f"tails' 1 − α at α = {step.alpha}, giving **{step.bound}**. The new limit "
                "makes heads scarcer still."
            )
        else:
            words = (
                "Round after round, the claimed limits close in on **1/2**. That is the paper's "
                "Theorem 14, and it is false. So one of steps A to E must be."
            )
        pictures = [
            bounds.exponents_picture(step, step.alpha, handle=False),
            bounds.descent_picture(rounds[: step.number], ROUNDS, lambda _: style.TEXT),
        ]
        again = [Choice("Count again", go(following), main=True)] if following else []
        frames.append(
            Frame(
                pictures,
                [words],
                key=key,
                title="The paper then repeats steps D and E",
                choices=again,
                next=following,
            )
        )
    return frames


@cache
def steps() -> list[list[Frame]]:
    code = example_code(_LENGTH)
    pile = tallest_pile(code, _LENGTH)
    ones = pile[0].count("1")
    by_ones = _piles(
        code,
        "piles",
        _LENGTH,
        "ones in the codeword",
        "Take any code, such as this one, and pile its codewords by their number of ones. "
        "Codewords of n bits make at most n + 1 piles.",
        [
            "The tallest pile holds at least 1/(n + 1) of the code. At n = 1000 that is about one "
            "codeword in 2^{10}: just 10 message bits lost, so the rate hardly moves.",
            f"Here all have {ones} ones, so a prefix's ones tell you its suffix's. Mixtures with "
            "equal prefixes then have equal suffixes too, says Lemma 9.",
        ],
        "Suffixes can help only where strings differ in their number of ones.",
    )
    by_heads = _piles(
        pile,
        "heads",
        _CUT,
        "ones in the head",
        "Cut each codeword of that pile into a *head* and a *tail*. Use the same trick again: "
        "pile them by the ones in the head.",
        [
            "Again, says the paper, the tallest pile has the same rate. Its heads have equally "
            "many ones, so all its paths meet at the cut."
        ],
    )
    left = tallest_pile(pile, _CUT)
    return [
        _step("suffixes", by_ones),
        _step("pigeonhole", by_heads),
        _step("cycle", _cycle(left)),
        _step("balance", _count(left)),
        _step("balance", _best_split()),
        _step("concatenation", _joining()),
        _step("concatenation", _rounds(), "balance"),
        vote(),
    ]


def whole_argument() -> Scene:
    return Scene(steps(), param="screen")
