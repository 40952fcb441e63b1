"""Two mixtures side by side: both verdicts, and the reason for one of them."""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate

from mcc.confusability.explanation import explain, first_difference
from mcc.confusability.maps import has_repeat
from mcc.confusability.moves import Move, Reversal, TailSwap, with_reversals
from mcc.confusability.shortening import fewest_moves
from mcc.errors import plural
from mcc.figures import paths, style
from mcc.model.compositions import Kind, readout
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Layer, Picture
from mcc.player.markup import inked, listing
from mcc.player.scene import Choice, Frame, Scene, change, go, sequence
from mcc.scenes.confusable.census import OTHER_KIND, READ_BY
from mcc.scenes.confusable.confusion import (
    credit,
    difference_pictures,
    difference_words,
    move_rings,
)
from mcc.scenes.wording import named

_MOST_MOVES = 200
#: In all the frames of a scene.
_MOST_BITS = 160_000
_TITLES = "First", "Second"


def compare(first: Mixture, second: Mixture, kind: Kind) -> Scene:
    """Explain two mixtures by a first difference, a chain of moves, or swaps among all paths."""
    return sequence(_Comparison(first, second, kind).frames(), param="move")


class _Comparison:
    def __init__(self, first: Mixture, second: Mixture, kind: Kind) -> None:
        self._first, self._second, self._kind = first, second, kind
        self._observed, self._explanation = readout(first, kind), explain(first, second, kind)
        bits = len(first) * len(first[0]) * (2 if kind == "full" else 1)
        self._most_moves = min(_MOST_MOVES, _MOST_BITS // bits)
        self._is_same = sorted(first) == sorted(second)
        self._verdicts = [self._verdict("full"), self._verdict("prefix")]

    def _verdict(self, kind: Kind) -> str:
        differ = first_difference(readout(self._first, kind), readout(self._second, kind))
        verdict = "not confusable" if differ else "confusable"
        model = ", as in the paper" * (kind == "full")
        shown = " (shown)" * (kind == self._kind)
        return f"{READ_BY[kind]}{model}{shown}: **{verdict}.**"

    def _frame(self, pictures: Sequence[Picture], *words: str, note: str = "") -> Frame:
        if self._is_same:
            return Frame(pictures, ["**These are the same mixture.**"])
        sides = zip(_TITLES, (self._first, self._second), strict=True)
        repeats = (
            f"The {title.lower()} repeats a string, which the paper's mixtures never do."
            for title, mixture in sides
            if has_repeat(mixture)
        )
        other = OTHER_KIND[self._kind]
        return Frame(
            pictures,
            [*self._verdicts, *words],
            choices=[Choice(f"See why, {READ_BY[other].lower()}", change(kind=other))],
            note=" ".join(filter(None, [note, *repeats, credit(self._first)])),
        )

    def frames(self) -> list[Frame]:
        if found := self._explanation.difference:
            pair = self._first, self._second
            pictures = map(_titled, difference_pictures(*pair, self._kind, found), _TITLES)
            words = _unlike_sizes(*pair), difference_words(*pair, self._kind, found)
            return [self._frame(list(pictures), *words)]
        if self._explanation.moves is None:
            return self._path_swaps(self._explanation.path_swaps or ())
        known = self._explanation.moves
        return self._chain(fewest_moves(self._first, self._second, self._kind, known))

    def _picture(self, mixture: Mixture, title: str) -> Picture:
        return paths.mixture_picture(mixture, self._observed, title=title)

    def _chain(self, moves: Sequence[Move]) -> list[Frame]:
        goal, shown = self._picture(self._second, _TITLES[1]), moves[: self._most_moves]
        stages = accumulate(shown, lambda mixture, move: move.apply(mixture), initial=self._first)
        turns = sum(isinstance(move, Reversal) and not move.keep for move in moves)
        note = f"This chain includes {plural(turns, 'reversal')} of a whole string." * bool(turns)
        frames = []
        for done, mixture in enumerate(stages):
            picture = self._picture(mixture, _after(done, "move"))
            if done == len(moves):
                words = f"That gives the second mixture, {named(mixture)}. No dot has moved."
            elif done == self._most_moves:
                words = f"These were the first {done} of {len(moves):,} moves."
            else:
                words = (
                    f"Move {done + 1} of {len(moves):,}, on the way to the second: {moves[done]}."
                )
                picture = picture.plus(move_rings(mixture, [moves[done]], [go(done + 2)]))
            frames.append(self._frame([picture, goal], words, note=note))
        return frames

    def _path_swaps(self, swaps: Sequence[TailSwap]) -> list[Frame]:
        """Play swaps among the strings and their reversals, which need not pair off on the way."""
        first, second = self._first, self._second
        before, after = _side_changes(first, second), _side_changes(second, first)
        bundle, goal_lines = with_reversals(first), _bundle_lines(with_reversals(second))
        dots = paths.readout_dots(self._observed)
        note = (
            "Diamonds change sides: each is a "
            f"{inked('prefix', style.PREFIX)} more often in one mixture, and a "
            f"{inked('suffix', style.SUFFIX)} in the other."
            if before["x"]
            else "No fragment changes between prefix and suffix."
        )

        def drawn(title: str, lines: Sequence[Layer], sides: Layer, *more: Layer) -> Picture:
            alt = f"{title}: {len(lines)} paths through the dots of one readout."
            axes = paths.plane_for(self._observed, alt, title=title)
            return axes.plus(sides, *lines, *dots, *more)

        goal = drawn(_TITLES[1], goal_lines, after)
        shown = [
            (
                drawn(_TITLES[0], _bundle_lines(bundle), before),
                "No chain of moves links them. But draw each string with its reversal, dashed: "
                f"then {plural(len(swaps), 'tail swap')} among these {len(bundle)} paths will do.",
            )
        ]
        for done, swap in enumerate(swaps[: self._most_moves]):
            pair = swap.first, swap.second
            lines = [
                line | ({"stroke": 4.5} if index in pair else {"opacity": 0.25})
                for index, line in enumerate(_bundle_lines(bundle))
            ]
            ring = move_rings(bundle, [swap], [go(done + 3)]) | {"tip": ["Swap these tails"]}
            words = (
                f"Swap {done + 1} of {len(swaps)}: {listing(_path_name(bundle, i) for i in pair)} "
                f"trade tails after bit {swap.at}."
            )
            shown.append((drawn(_after(done, "swap"), lines, before, ring), words))
            bundle = swap.apply(bundle)
        done, lines = len(shown) - 1, _bundle_lines(bundle)
        if done < len(swaps):
            words = f"These were the first {done} of {len(swaps):,} swaps."
            shown.append((drawn(_after(done, "swap"), lines, before), words))
        else:
            words = (
                f"The paths pair off again, as {named(second)} with their reversals, and take "
                "those colours. No dot has moved."
            )
            shown.append(
                (drawn(_after(done, "swap"), _recoloured(lines, goal_lines), after), words)
            )
        return [self._frame([picture, goal], words, note=note) for picture, words in shown]


def _unlike_sizes(first: Mixture, second: Mixture) -> str:
    if len(first) != len(second):
        counts = f"{plural(len(first), 'string')} against {len(second)}"
        return f"A readout shows how many strings were mixed: here {counts}."
    if len(first[0]) != len(second[0]):
        lengths = f"{plural(len(first[0]), 'bit')} against {len(second[0])}"
        return f"A readout shows how long the strings are: here {lengths}."
    return ""


def _titled(picture: Picture, title: str) -> Picture:
    return picture.described(picture.canvas["alt"], title=title)


def _after(done: int, noun: str) -> str:
    return f"After {plural(done, noun)}" if done else _TITLES[0]


def _bundle_lines(bundle: Mixture) -> list[Layer]:
    """Return a line for each path, in the bundle's order."""
    k = len(bundle) // 2
    lines = paths.paths(bundle[:k], dashed=bundle[k:])
    return lines[k:] + lines[:k]


def _recoloured(lines: Sequence[Layer], wanted: Sequence[Layer]) -> list[Layer]:
    """Return the wanted lines under the ids of the equal ones, so that none of them moves."""
    ids: dict[tuple[int, ...], list[str]] = {}
    for line in lines:
        ids.setdefault(tuple(line["y"]), []).append(line["id"])
    return [line | {"id": ids[tuple(line["y"])].pop()} for line in wanted]


def _path_name(bundle: Mixture, index: int) -> str:
    k = len(bundle) // 2
    name = inked(f"`{style.short(bundle[index])}`", style.colour(index % k))
    return f"the dashed {name}" if index >= k else name


def _side_changes(own: Mixture, other: Mixture) -> Layer:
    """Mark the fragments that a mixture has more often on one side than another does."""
    more = Counter(readout(own, "prefix").counts)
    more.subtract(readout(other, "prefix").counts)
    changed = sorted(fragment for fragment, extra in more.items() if extra)
    inks = [style.PREFIX if more[fragment] > 0 else style.SUFFIX for fragment in changed]
    look: marks.Look = {"shape": "diamond", "size": 36, "fit": 1.1, "h": 1.8, "fill": 0.35}
    return paths.fragment_dots("sides", changed, inks, **look)
