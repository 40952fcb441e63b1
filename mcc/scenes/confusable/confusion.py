"""Why mixtures are confusable: moves that change the strings while the dots stay still."""

from collections.abc import Sequence
from dataclasses import replace

from mcc.confusability.examples import KNOWN_CASES, find_partner, generate_confusable
from mcc.confusability.explanation import Difference, End, Explanation, explain
from mcc.confusability.moves import Move, TailSwap, available_moves
from mcc.figures import paths, style
from mcc.formats.notation import name_of
from mcc.model.compositions import Kind, readout
from mcc.model.paths import heights
from mcc.model.strings import Mixture
from mcc.player.marks import Action, Layer, Picture
from mcc.player.markup import inked, listing, literal
from mcc.player.scene import Choice, Frame, Scene, change, go, sequence, still, yes_or_no
from mcc.scenes.compositions import readout_words
from mcc.scenes.wording import named

MOST_MOVES = 200
_FEW_MOVES = 3
_MOST_BUTTONS = 24
_MOST_MATCHES = 60


def point_of(move: Move, mixture: Mixture) -> tuple[int, int] | None:
    """Return where a move happens. A plain reversal happens nowhere."""
    index, at = (move.first, move.at) if isinstance(move, TailSwap) else (move.index, move.keep)
    return (at, heights(mixture[index])[at]) if at else None


def move_rings(mixture: Mixture, moves: Sequence[Move], actions: Sequence[Action]) -> Layer:
    points = {i: point for i, move in enumerate(moves) if (point := point_of(move, mixture))}
    tips, clicks = [str(moves[i]) for i in points], [actions[i] for i in points]
    return paths.rings("rings", list(points.values()), tips, clicks)


def _credit(mixture: Mixture) -> str:
    known = (
        c for c in KNOWN_CASES.values() if sorted(mixture) in (sorted(c.first), sorted(c.second))
    )
    return literal(next((case.credit for case in known if case.credit), ""))


def swap_tails(strings: Mixture, kind: Kind) -> Scene:
    """A ring makes the first move at its dot. The other moves are buttons."""
    observed, moves = readout(strings, kind), available_moves(strings, kind)
    at_dots = {point: move for move in reversed(moves) if (point := point_of(move, strings))}
    ringed = list(reversed(at_dots.values()))[:MOST_MOVES]
    rest = sorted((m for m in moves if m not in ringed), key=lambda m: bool(point_of(m, strings)))
    pressed = moves if len(moves) <= _FEW_MOVES else rest[:_MOST_BUTTONS]

    def make(move: Move) -> Action:
        return change(strings=", ".join(move.apply(strings)))

    if not moves:
        words = ["**No move applies:** no two paths rejoin and part again."]
        if kind == "full":
            words = ["**No move applies:** no reversal or tail swap gives another mixture."]
    elif kind == "prefix":
        words = [
            "Paths that meet can swap *tails*. The dots stay, so the mixtures are *confusable*."
        ]
    else:
        words = [
            "With suffixes, a string can be reversed, whole or between two ends of one "
            "composition. Two can swap *tails* only if they have equally many ones. The dots "
            "stay."
        ]
    if (offered := len({*ringed, *pressed})) < len(moves):
        words.append(f"Here are {offered} of the {len(moves):,} moves.")
    rings = move_rings(strings, ringed, list(map(make, ringed)))
    return still(
        Frame(
            [paths.mixture_picture(strings, observed).plus(rings)],
            words,
            invitation="Click a ring." if ringed else "",
            choices=[Choice(str(move), make(move)) for move in pressed],
            note=_credit(strings) or readout_words(observed),
        )
    )


def opening_puzzle(strings: Mixture) -> Scene:
    """Ask whether a mixture's prefixes give it away, then show its double if it has one."""
    observed, partner = readout(strings, "prefix"), find_partner(strings, "prefix")
    opening = (
        "Each chain of beads stores bits: a 1 steps up, a 0 down. An instrument breaks the "
        "chains and weighs the pieces. All that it learns is the grey dots."
    )
    picture = paths.mixture_picture(strings, observed)
    question = Frame(
        [picture],
        [opening],
        ask="Could other chains leave the same dots?",
        choices=yes_or_no(bool(partner), "answer", "They could." if partner else "They could not."),
    )
    if partner is None:
        words = ["No other mixture does. That would take two paths that rejoin and part again."]
        return Scene([[question, Frame([picture], words, key="answer")]])
    words = [
        f"{named(partner)} leave the same dots. Where two paths meet they can swap tails, and no "
        "dot moves.",
        "So how can anything be stored this way? The lesson builds the answer.",
    ]
    back = Choice("Swap them back", go(1))
    answer = Frame([paths.mixture_picture(partner, observed)], words, key="answer", choices=[back])
    return Scene([[question, answer]])


def difference_pictures(
    first: Mixture, second: Mixture, kind: Kind, found: Difference | None
) -> list[Picture]:
    """Draw two mixtures on equal axes, ringing the shortest fragments that only one of them has."""
    levels = paths.place({**readout(first, kind).counts, **readout(second, kind).counts})[1]
    same_heights, pictures = paths.plane(1, levels, "").canvas["y"], []
    for mixture, own in (
        (first, found and found.only_first),
        (second, found and found.only_second),
    ):
        picture = paths.mixture_picture(mixture, readout(mixture, kind))
        pictures.append(picture.with_axis("y", same_heights).plus(paths.fault_rings(own or ())))
    return pictures


def difference_words(found: Difference) -> str:
    sides = ("first", found.only_first), ("second", found.only_second)
    clauses = (
        f"only the {side} has {inked(listing(map(name_of, own)), style.FAULT)}"
        for side, own in sides
        if own
    )
    return f"The readouts first differ at length {found.length}: {', and '.join(clauses)}."


def compare(first: Mixture, second: Mixture, kind: Kind) -> Scene:
    """Explain two mixtures: a first difference, a chain of moves, or matched fragments."""
    explanation = explain(first, second, kind)
    if found := explanation.difference:
        words = ["**Not confusable.** " + difference_words(found)]
        return still(Frame(difference_pictures(first, second, kind, found), words))
    if explanation.moves is None:
        return _unlinked(first, second, explanation)
    observed, moves = readout(first, kind), explanation.moves[:MOST_MOVES]
    if not moves:
        return still(
            Frame([paths.mixture_picture(first, observed)], ["**These are the same mixture.**"])
        )
    frames = []
    for number, mixture in enumerate(explanation.stages[: len(moves) + 1], 1):
        picture, ahead = paths.mixture_picture(mixture, observed), moves[number - 1 : number]
        if ahead:
            words = [f"**Confusable.** This is {named(mixture)}.", f"Next move: {ahead[0]}."]
            picture = picture.plus(move_rings(mixture, ahead, [go(number + 1)]))
        elif len(moves) < len(explanation.moves):
            words = [f"These were the first {len(moves)} of {len(explanation.moves)} moves."]
        else:
            words = [f"That is the second mixture, {named(mixture)}. No dot has moved."]
        frames.append(Frame([picture], words, note=_credit(first)))
    return sequence(frames, param="move")


def generated(n: int, cause: str, seed: int) -> Scene:
    case = generate_confusable(n, cause, seed)
    scene = compare(case.first, case.second, case.kind)
    explore = Choice(
        "Explore this pair", change(view="swap", strings=", ".join(case.first), kind=case.kind)
    )
    return replace(scene, steps=[[replace(frame, choices=[explore])] for (frame,) in scene.steps])


def _unlinked(first: Mixture, second: Mixture, explanation: Explanation) -> Scene:
    def producer(end: End) -> str:
        return inked(
            f"{'suffix' if end.backwards else 'prefix'} of {end.string + 1}",
            style.colour(end.string),
        )

    shown = explanation.matched[:_MOST_MATCHES]
    table = [("Fragment", "First", "Second")]
    table += [(name_of(p.fragment), producer(p.first), producer(p.second)) for p in shown]
    words = (
        "**Confusable, but no chain of tail swaps and reversals links them:** strings with "
        "different numbers of ones supply each other's fragments."
    )
    note = f"The shortest {len(shown)} of {len(explanation.matched)} matched fragments."
    observed = readout(first)
    frames = [
        Frame([paths.mixture_picture(mixture, observed)], [words], table=table, note=note)
        for mixture in (first, second)
    ]
    return sequence(frames, "Mixture", "move")
