"""The paper's whole argument for the limit 1/2, step by step, up to the vote.

Until then, each step is only ever said to be the paper's.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache

from mcc.bounds.recursion import recursion_steps
from mcc.bounds.splitting import split_codebook
from mcc.figures import bounds, paths, style
from mcc.figures.counting import (
    HEAD,
    TAIL,
    graph_picture,
    joining_picture,
    piles_picture,
    tallest_pile,
)
from mcc.figures.cutting import suffix_picture
from mcc.model.paths import heights, net_height
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, go
from mcc.scenes.bounds.pieces import HEADS, JOURNAL, TAILS, cycle_sides, splits
from mcc.scenes.bounds.vote import STEPS, example_code, short_pile, vote

ROUNDS = 4
COUNT = f"**codewords ≤ {TAILS} + pairs of {HEADS}**"
_LENGTH, _CUT = 6, 3
#: Every α on the slider cuts a string of this length between two bits.
_EXAMPLE_BITS = 60
_ON_THE_BALLOT = ("piles-kept", "heads-kept", "cycle-closed", "count", "joining")
_FIRST_FRAMES = ("piles", "heads", "cycle", "count", "joining", "vote")


def _with_trail(frame: Frame, *here: str) -> Frame:
    crumbs = {letter: name in here for name, (letter, _, _) in STEPS.items()}
    return replace(
        frame,
        trail=[("Five suspects:", False), *crumbs.items(), ("Vote", not here)],
        trail_to=dict(zip([*crumbs, "Vote"], _FIRST_FRAMES, strict=True)),
    )


def paper_step(name: str, frames: Iterable[Frame], *also: str) -> list[Frame]:
    """Give frames the title of one of the five steps, and the way to the others."""
    letter, claim, _ = STEPS[name]
    title = f"Step {letter}: {claim[0].lower()}{claim[1:]}"
    return [_with_trail(replace(f, title=f.title or title), name, *also) for f in frames]


def _piles(
    code: Sequence[str], key: str, counted: int, axis: str, before: str, after: list[str]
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
        Frame([piles_picture(code, counted, axis, True)], after, key=f"{key}-kept"),
    ]


def _cycle(pile: Sequence[str]) -> list[Frame]:
    graph = split_codebook(pile, _CUT)
    ((weight, edges),), added = graph.edges.items(), graph.closing_words()[0]
    closed = split_codebook([*pile, added], _CUT)
    cycle = closed.four_cycle()
    assert cycle is not None
    question = Frame(
        [graph_picture(edges, (), {(added[:_CUT], added[_CUT:]): go("cycle-closed")})],
        ["Draw each codeword that is left as a line from its head to its tail."],
        key="cycle",
        ask=f"Click + to make two {HEADS} share two {TAILS}.",
        next="cycle-closed",
    )
    picture, keys = (
        graph_picture(closed.edges[weight], cycle.edges),
        ("cycle-closed", "cycle-swapped"),
    )
    why = (
        f"Four lines close a {inked('cycle', style.FAULT)}. Two codewords can swap tails and "
        "become the other two. So no code has such a cycle (Lemma 12)."
    )
    answers = [
        Frame(
            [picture, side],
            [why],
            key=key,
            choices=[Choice("Swap the tails", go(other))],
        )
        for (side, _), key, other in zip(cycle_sides(cycle), keys, keys[::-1], strict=True)
    ]
    return [question, *answers]


def _count(pile: Sequence[str]) -> list[Frame]:
    graph = split_codebook(pile, _CUT)
    ((weight, edges),) = graph.edges.items()
    heads, tails = (len(set(side)) for side in zip(*edges, strict=True))
    pairs = graph.edge_bound(weight) - tails
    words = [
        f"Count the lines. Each tail has one {inked('first line', TAIL)}. Every "
        f"{inked('further line', HEAD)} makes a pair of heads share a tail, which each pair may do "
        "only once.",
        COUNT,
        f"Here {heads} heads make {pairs} pairs, so {len(edges)} ≤ {tails} + {pairs}.",
    ]
    return [Frame([graph_picture(edges, counted=True)], words, key="count")]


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
        f"At α = {step.alpha} the two counts balance. So, says the paper, a long code has at "
        f"most about 2^{{2n/3}} codewords: a rate of at most **{step.bound}**."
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


def joining() -> list[Frame]:
    words = [
        "To go lower, the paper takes one pile of the largest code, and joins different "
        "codewords. Twice the beads hold about twice the bits, so the rate stays.",
        "The joined strings form a code too, says Lemma 10. So a limit on their rate holds for "
        "all codes.",
    ]
    return paper_step(
        "concatenation", [Frame([joining_picture(short_pile())], words, key="joining")]
    )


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
def first_count() -> list[list[Frame]]:
    """Return steps A to D, up to the count of lines."""
    code = example_code(_LENGTH)
    pile = tallest_pile(code, _LENGTH)
    left = tallest_pile(pile, _CUT)
    by_ones = _piles(
        code,
        "piles",
        _LENGTH,
        "ones in the codeword",
        "To be rid of suffixes, pile a code's words by their number of ones.",
        [
            "Even 1000 beads make only 1001 piles, about 2^{10}. The tallest holds at least its "
            "share, so we lose at most 10 message bits: hardly any rate."
        ],
    )
    suffixes = Frame(
        [suffix_picture(pile[-1], _CUT)],
        [
            "In one pile, each prefix gives the suffix that broke off. Suffixes add "
            "nothing (Lemma 9)."
        ],
        key="piles-suffix",
    )
    by_ones[-1] = replace(by_ones[-1], next=suffixes.key)
    by_heads = _piles(
        pile,
        "heads",
        _CUT,
        "ones in the head",
        "Cut each codeword into a *head* and a *tail*. Pile again, by the ones in the head.",
        [
            "Again, long strings keep their rate. These heads end at one height, so all "
            "paths meet at the cut."
        ],
    )
    levels = (height for string in left for height in heights(string))
    meeting = paths.plane(_LENGTH, levels, "The paths of the pile, which meet at the cut.").plus(
        *(paths.path(f"piled {string}", string, style.BLUE, stroke=4) for string in left),
        paths.rings("cut", [(_CUT, net_height(left[0][:_CUT]))], ["The cut"]),
    )
    by_heads[-1] = replace(by_heads[-1], pictures=[*by_heads[-1].pictures, meeting])
    return [
        paper_step("suffixes", [*by_ones, suffixes]),
        paper_step("pigeonhole", by_heads),
        paper_step("cycle", _cycle(left)),
        paper_step("balance", _count(left)),
    ]


def the_vote(note: str = "") -> list[Frame]:
    frames = {frame.key: frame for step in (*first_count(), joining()) for frame in step}
    pictures = [frames[key].pictures[0] for key in _ON_THE_BALLOT]
    return [_with_trail(f) if f.key.startswith("vote") else f for f in vote(pictures, note)]


def whole_argument() -> Scene:
    steps = [
        *first_count(),
        paper_step("balance", _best_split()),
        joining(),
        paper_step("concatenation", _rounds(), "balance"),
        the_vote(JOURNAL),
    ]
    return Scene(steps, param="screen")
