"""The pieces of the upper bound, to try on one's own inputs, and the bounds that hold."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from mcc.bounds.rates import rate_bounds
from mcc.bounds.recursion import RecursionStep, closed_form, recursion_steps
from mcc.bounds.splitting import Cycle, split_codebook
from mcc.codebooks.checking import find_collision
from mcc.errors import plural
from mcc.figures import bounds, paths, style
from mcc.figures.counting import HEAD, TAIL, graph_picture
from mcc.model.compositions import readout
from mcc.model.strings import Mixture
from mcc.player.marks import Picture
from mcc.player.markup import inked, listing
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, change, go, sequence

ROUNDS = 8
HEADS, TAILS = inked("heads", HEAD), inked("tails", TAIL)
JOURNAL = (
    "The abstract of the authors' journal version, *Reconstruction of Sets of Strings from "
    "Prefix/Suffix Compositions* (arXiv 2110.02352), says that it corrects this paper's bounds "
    "on prefix codes, those read by their prefixes alone."
)

_ALPHA_STOPS = 20


def cycle_sides(cycle: Cycle) -> Iterator[tuple[Picture, str]]:
    """Yield both mixtures that a cycle confuses, over their one readout, each with its strings."""
    cut, first = len(cycle.heads[0]), sorted(cycle.collision.first)
    for side in (first, sorted(cycle.collision.second)):
        names = (
            inked(f"`{s[:cut]}·{s[cut:]}`", style.colour(index)) for index, s in enumerate(side)
        )
        yield paths.mixture_picture(side, readout(first, "prefix"), share=1.3), listing(names)


def _verdict(strings: Sequence[str], h: int) -> str:
    """A cycle proves a collision, but the lack of one at a single cut proves nothing."""
    if (found := find_collision(strings, h, "prefix")) is None:
        return "**These strings form a code, so they close no cycle.**"
    one, other = (listing(f"`{s}`" for s in side) for side in (found.first, found.second))
    return f"**No cycle at this cut, yet no code:** {one} leave the same prefix dots as {other}."


def counting(strings: Mixture, cut: int, h: int, added: str) -> Scene:
    """A code as a graph, with a step for each head weight, or the cycle that it has."""
    graph = split_codebook([*strings, added] if added else strings, cut)
    if cycle := graph.shortest_cycle(h):
        picture = graph_picture(graph.edges[cycle.heads[0].count("1")], cycle.edges)
        opening = (
            f"**A {len(cycle.edges)}-cycle lets its codewords swap tails.** Its lines form two "
            "mixtures with one prefix readout."
        )
        undo = [Choice("Take it out again", change(add=None))] if added else []
        return sequence(
            [
                Frame(
                    [picture, side],
                    [opening, f"This is {names}."],
                    choices=[Choice("Swap the tails", go(other)), *undo],
                )
                for (side, names), other in zip(cycle_sides(cycle), (2, 1), strict=True)
            ],
            "Mixture",
            "pile",
        )
    closing, limit = graph.closing_words(h), rate_bounds(h).upper
    verdict = _verdict(sorted({*strings}), h)
    frames = []
    for weight, edges in sorted(graph.edges.items(), key=lambda item: -len(item[1])):
        clicks = {
            (s[:cut], s[cut:]): change(add=s) for s in closing if s.count("1", 0, cut) == weight
        }
        words = [
            verdict,
            f"Each line is a codeword, cut into a {inked('head', HEAD)} and a "
            f"{inked('tail', TAIL)}. In this pile each head has {plural(weight, 'one')}. A code "
            f"has no cycle of up to {2 * h} lines.",
            f"So codewords ≤ tails + pairs of heads: {len(edges)} ≤ {graph.edge_bound(weight)}. "
            f"For long strings, that limits the *rate* to {limit}"
            + ("." if h == 2 else f" for h = {h} too; longer cycles lower it from h = 4."),
        ]
        note = "The paper repeats the count to claim 1/2, but only this first round is valid."
        frames.append(
            Frame(
                [graph_picture(edges, (), clicks)],
                words,
                invitation="Click + to close a cycle." if clicks else "",
                note=note,
            )
        )
    return sequence(frames, "Pile", "pile")


def split_key(key: str, alpha: Fraction) -> str:
    return f"{key}-{alpha.numerator}-{alpha.denominator}"


def splits(
    step: RecursionStep, key: str, opening: Fraction, *extra: Fraction
) -> Iterator[tuple[Fraction, Frame]]:
    """Yield a frame for each share of the head, the one at `opening` first and under `key`."""
    grid = (Fraction(stop, _ALPHA_STOPS) for stop in range(_ALPHA_STOPS + 1))
    # The best split is kept clear of its neighbours, so that a drag can land on it.
    clear = (alpha for alpha in grid if abs(alpha - step.alpha) >= Fraction(1, 2 * _ALPHA_STOPS))
    shares = sorted({*clear, step.alpha, opening, *extra})
    keys = {alpha: key if alpha == opening else split_key(key, alpha) for alpha in shares}
    slider = Slider("α", [Stop(keys[alpha], float(alpha), str(alpha)) for alpha in shares])
    for alpha in sorted(shares, key=lambda alpha: alpha != opening):
        yield alpha, Frame([bounds.exponents_picture(step, alpha)], key=keys[alpha], slider=slider)


def status(step: RecursionStep) -> tuple[str, str]:
    """Return what a round's bound is worth, and the colour for that."""
    if step.proved:
        return "✓ proved", style.GREEN
    is_false = step.bound < rate_bounds(2).lower
    return "✗ false" if is_false else "✗ claimed, not proved", style.FAULT


def recursion(start: Fraction, tried: Fraction | None) -> Scene:
    rounds, steps = recursion_steps(ROUNDS, start), []
    for step in rounds:
        descent = bounds.descent_picture(
            rounds[: step.number], ROUNDS, lambda each: status(each)[1]
        )
        verdict = (
            f"From the bound ρ = {step.assumed}, the paper claims **{step.bound}**: "
            f"{inked(*status(step))}."
        )
        counts = (
            f"It counts 2^{{(1 − α)n}} {TAILS} and 2^{{2αρn}} pairs of {HEADS}. The best split is "
            f"α = {step.alpha}."
        )
        note = (
            f"Round k gives 1/(2 + (1/ρ₀ − 2)/2^{{k}}), here {closed_form(step.number, start)}, "
            "and tends to 1/2. The arithmetic is right, but only the round from 1 to 2/3 is "
            "valid. The next tab finds the gap."
        )
        frames = []
        extra = () if tried is None else (tried,)
        for alpha, frame in splits(step, str(step.number), step.alpha, *extra):
            frame = replace(
                frame, pictures=[*frame.pictures, descent], words=[verdict, counts], note=note
            )
            if alpha != step.alpha:
                other = f"Your α = {alpha} would give {step.bound_at(alpha)}."
                frame = replace(
                    frame, words=[verdict, f"{counts} {other}"], link={"alpha": str(alpha)}
                )
            frames.append(frame)
        steps.append(frames)
    return Scene(steps, "Round")
