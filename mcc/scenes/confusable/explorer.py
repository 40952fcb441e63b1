"""Everything that a mixture is confusable with: its paths, beside the map of its readout."""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from mcc.confusability import maps
from mcc.confusability.listing import reconstruct_up_to_reversal
from mcc.confusability.maps import Crossing, Map, group_of, has_repeat
from mcc.confusability.moves import Reversal, meeting_points, with_reversals
from mcc.errors import LimitError, MCCError, plural
from mcc.figures import paths, style
from mcc.figures.maps import OWN_INK, MapPictures, link_of
from mcc.model.compositions import Readout
from mcc.model.strings import Mixture
from mcc.player import marks
from mcc.player.marks import Action, Layer, Picture
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, go, reply, walk
from mcc.scenes.confusable.census import Census, counts_words, other_verdict
from mcc.scenes.confusable.confusion import credit, points_of
from mcc.scenes.wording import named

#: Up to this many groups, the map is whole.
MOST_GROUPS = 40
_MOST_NEAR = 24
_FEWEST_NEAR = 6
_MOST_RINGS = 200
#: Each ring holds the mixture that it leads to. These are the bits in all the rings of a frame.
_RING_BITS = 100_000
#: Bits in all the mixtures of a neighbourhood, and in the frames that a scene is topped up to.
_NEAR_BITS = 10_000
_SPARE_BITS = 2_400
_MOST_SPARE = 64
_MOST_NAMED = 64
_MOST_IN_TITLE = 10**9
_SHADE = 0.35
_POOLED = "Prefixes and suffixes are pooled without labels, so a string can be reversed."


def key_of(mixture: Mixture) -> str:
    """Return a mixture as its frame's key, which is also its place in a link."""
    return ".".join(mixture)


def explore(census: Census, at: Mixture | None = None) -> Scene:
    """Open on the mixture `at`, or else on the visitor's own or on one that the paper allows."""
    return _Explorer(census, at).scene()


def _first_allowed(observed: Readout) -> Mixture:
    groups = reconstruct_up_to_reversal(observed)
    if (first := next(groups, None)) is None:
        raise MCCError(f"No mixture has this {observed.kind} readout.")
    for group in (first, *islice(_while_affordable(groups), MOST_GROUPS)):
        if mixture := maps.without_repeat(group, observed.kind):
            return mixture
    return first


def _while_affordable(groups: Iterator[Mixture]) -> Iterator[Mixture]:
    with suppress(LimitError):
        yield from groups


class _Explorer:
    """A frame shows one mixture, with its strings in one order and direction.

    Every group on the map has a frame, and small maps have more. A move that leads to none asks
    the server; a walk or a saved page makes do with the same group's first frame.
    """

    def __init__(self, census: Census, at: Mixture | None) -> None:
        self._census, self._observed, self._kind = census, census.observed, census.observed.kind
        self._start = at or census.mine or _first_allowed(self._observed)
        self._opens_unasked = at is None
        self._bits = len(self._start) * len(self._start[0])
        self._most_rings = min(_MOST_RINGS, _RING_BITS // self._bits)
        self._noun = "group" if self._kind == "full" else "mixture"
        self._is_whole = bool(census.counts and census.counts.groups <= MOST_GROUPS)
        self._map = maps.whole_map(self._observed) if self._is_whole else self._neighbourhood()
        self._nodes = {group: node for node, group in enumerate(self._map.groups)}
        self._mine = self._node(census.mine) if census.mine else None
        self._from_mine = {} if self._mine is None else self._map.routes(self._mine)
        self._moves: dict[Mixture, dict[Crossing, Mixture]] = {}
        self._firsts: dict[int, Mixture] = {}
        self._hold_frames()

    def _neighbourhood(self) -> Map:
        most = max(_FEWEST_NEAR, min(_MOST_NEAR, _NEAR_BITS // self._bits))
        # A listing that counting gave up on is not tried again for other islands.
        beyond = reconstruct_up_to_reversal(self._observed) if self._census.counts else iter(())
        return maps.neighbourhood(self._start, self._kind, most, _while_affordable(beyond))

    def _node(self, mixture: Mixture) -> int | None:
        return self._nodes.get(group_of(mixture, self._kind))

    def _hold(self, mixture: Mixture) -> None:
        turns = [Reversal(index) for index, bits in enumerate(mixture) if bits != bits[::-1]]
        moves = [*maps.crossings(mixture, self._kind), *(turns if self._kind == "full" else ())]
        self._moves[mixture] = {move: move.apply(mixture) for move in moves}

    def _hold_frames(self) -> None:
        """Reach every group by real moves from the start, then top up with the nearest others."""
        own = [self._census.mine] if self._census.mine else []
        allowed = (maps.without_repeat(group, self._kind) or group for group in self._map.groups)
        for seed in (self._start, *own, *allowed):
            pending = deque([seed])
            while pending:
                node = self._node(mixture := pending.popleft())
                if node is not None and node not in self._firsts:
                    self._firsts[node] = mixture
                    self._hold(mixture)
                    pending.extend(sorted(self._moves[mixture].values(), key=has_repeat))
        if own and self._mine is not None:
            self._firsts[self._mine] = own[0]
            self._hold(own[0])
        pending = deque(reached for moves in self._moves.values() for reached in moves.values())
        while pending and len(self._moves) < min(_MOST_SPARE, _SPARE_BITS // self._bits):
            if (mixture := pending.popleft()) not in self._moves and self._node(
                mixture
            ) is not None:
                self._hold(mixture)
                pending.extend(self._moves[mixture].values())

    def scene(self) -> Scene:
        firsts = [self._firsts[node] for node in range(len(self._firsts))]
        pictures = MapPictures(
            self._map,
            self._kind,
            [
                str(node + 1) if self._is_whole else f"+{unseen}" * bool(unseen)
                for node, unseen in enumerate(self._map.unseen)
            ],
            [", ".join(map(style.short, mixture)) for mixture in firsts],
            [walk(node, key_of(mixture)) for node, mixture in enumerate(firsts)],
            self._mine,
            "" if self._is_whole else f"Only the nearest {plural(len(firsts), self._noun)}",
        )
        return Scene([[self._frame(mixture, pictures) for mixture in self._moves]])

    def _making(self, move: Crossing, reached: Mixture) -> Action:
        made = f"Your move: {move}."
        if reached in self._moves:
            return go(key_of(reached), made)
        asking = change(at=key_of(reached)) | reply(made)
        if (node := self._node(reached)) is None:
            return asking
        offline = go(key_of(self._firsts[node]), f"{made} The strings are reordered or reversed.")
        return asking | {"offline": offline}

    def _frame(self, mixture: Mixture, pictures: MapPictures) -> Frame:
        node, is_alone = self._nodes[group_of(mixture, self._kind)], len(self._firsts) == 1
        rings, drawn = self._rings(mixture, node), self._paths(mixture)
        why = "" if is_alone else self._why_several(mixture)
        if is_alone and self._census.counts:
            why = self._why_alone(mixture)
            drawn = drawn.over(_dead_ends(mixture)) if self._kind == "full" else drawn
        is_opening = mixture == self._start and not is_alone
        click = f"Click {'a ring, or ' * bool(rings['x'])}a place on the map." * is_opening
        # Of the frames of each neighbour, those that a move gives exactly come first.
        exact = [m for m in self._moves[mixture].values() if m in self._moves]
        near = [*exact, *map(self._firsts.__getitem__, self._map.neighbours[node])]
        is_unasked = self._opens_unasked and mixture == self._start
        return Frame(
            [drawn.over(rings)] + ([] if is_alone else [pictures.at(node)]),
            [counts_words(self._census), why, self._standing(mixture, node)],
            key=key_of(mixture),
            # Past the edge of a neighbourhood, a ring needs the server.
            ask=click * self._is_whole,
            invitation=click * (not self._is_whole),
            choices=list(self._choices(mixture)),
            note=" ".join(filter(None, self._notes(mixture, rings, is_opening))),
            place=str(node),
            near=list(dict.fromkeys(key_of(m) for m in near if self._node(m) != node)),
            link={} if is_unasked else {"at": key_of(mixture)},
        )

    def _paths(self, mixture: Mixture) -> Picture:
        """Head the paths with the count, which on a phone stands far below, and shade new bits."""
        mine, total = self._census.mine, self._census.counts and self._census.counts.mixtures
        title = f"One of {total:,} mixtures" if total and 1 < total < _MOST_IN_TITLE else ""
        key = [marks.key("suffixes", style.GREY, dash="dash")] if self._kind == "full" else []
        if not mine or total == 1 or not paths.chain_rows(mixture):
            return paths.mixture_picture(mixture, self._observed, title=title, key=key)
        key.append(marks.key("new bit", OWN_INK, shape="square", fill=_SHADE))
        drawn = paths.mixture_picture(mixture, self._observed, title=title, key=key)
        return drawn.over(_new_bits(mine, mixture))

    def _rings(self, mixture: Mixture, node: int) -> Layer:
        """Ring each dot at which a move leads to another group, and link it to that node."""
        ringed: dict[tuple[int, int], tuple[Crossing, Mixture, int | None]] = {}
        for move, reached in self._moves[mixture].items():
            free = [point for point in points_of(move, mixture) if point not in ringed]
            if free and len(ringed) < self._most_rings and (there := self._node(reached)) != node:
                ringed |= dict.fromkeys(free, (move, reached, there))
        points = list(ringed)[: self._most_rings]
        made = [ringed[point] for point in points]
        tips = [str(move) for move, _, _ in made]
        actions = [self._making(move, reached) for move, reached, _ in made]
        links = [None if there is None else link_of(there) for _, _, there in made]
        return paths.rings("rings", points, tips, actions) | {
            "link": links,
            "fit": 1.5,
            "stroke": 3,
        }

    def _standing(self, mixture: Mixture, node: int) -> str:
        """Name the mixture in view, and say how far it is from the visitor's."""
        mine, is_numbered = self._census.mine, self._is_whole and len(self._firsts) > 1
        name = f"{self._noun.capitalize()} {node + 1}" if is_numbered else "Shown"
        yours = inked("yours", OWN_INK) if len(self._firsts) > 1 else "yours"
        said = [f"{name}: {named(mixture, _MOST_NAMED // len(mixture))}."]
        if mine and sorted(mixture) == sorted(mine):
            said.append(f"This is {yours}.")
        elif node == self._mine:
            said.append(f"This is {yours}, but for reversal.")
        elif mine and self._is_whole and node not in self._from_mine:
            said.append(f"From {yours}, no chain of moves leads here.")
        elif node in self._from_mine and (self._is_whole or self._mine == 0):
            moves = plural(len(self._from_mine[node]) - 1, "move")
            aside = ", not counting whole reversals" * (self._kind == "full")
            said.append(f"This is {moves} from {yours}{aside}.")
        return " ".join(said) + " It repeats a string." * has_repeat(mixture)

    def _why_alone(self, mixture: Mixture) -> str:
        if self._kind == "prefix" and len(mixture) == 1:
            return "One path has no other to swap tails with."
        if self._kind == "prefix":
            return "No two paths rejoin and then part again, so every step is forced."
        reversing = (
            "Each string reads the same backwards."
            if all(bits == bits[::-1] for bits in mixture)
            else _POOLED
        )
        if meeting_points(with_reversals(mixture)):
            return (
                f"{reversing} No other strings fit: paths can swap tails in a red square, but "
                "then they no longer pair off as strings and their reversals."
            )
        return f"{reversing} No other strings fit: no two paths rejoin and then part again."

    def _why_several(self, mixture: Mixture) -> str:
        """Give the reason for each kind of move that this mixture has."""
        kinds = {type(move) for move in self._moves[mixture] if points_of(move, mixture)}
        if self._kind == "prefix":
            return "Paths that meet can swap tails, and no dot moves."
        why = [_POOLED]
        if Reversal in kinds:
            why.append("So can its middle, if the bits before and after it differ only in order.")
        if kinds - {Reversal}:
            why.append("Two with equally many ones can swap tails where they meet.")
        if self._is_whole and (islands := len(self._map.islands)) > 1:
            why.append(f"No move joins the **{islands} islands**.")
            why += ["Compare across them to see why they share the dots."] * bool(self._census.mine)
        return " ".join(why)

    def _notes(self, mixture: Mixture, rings: Layer, is_opening: bool) -> Iterator[str]:
        yield other_verdict(self._census)
        if is_opening:
            yield "A line on the map is one move." * any(self._map.neighbours)
            yield "Keys: Tab, arrows, Enter."
        if len(rings["x"]) == self._most_rings:
            yield f"At most {self._most_rings} rings are drawn."
        yield credit(mixture)

    def _choices(self, mixture: Mixture) -> Iterator[Choice]:
        mine = self._census.mine
        if mine and sorted(mixture) != sorted(mine):
            yield Choice("Compare with mine", change(view="compare", other=", ".join(mixture)))
            yield Choice(
                "Back to mine", go(key_of(mine)) if mine in self._moves else change(at=None)
            )
        if not self._is_whole and self._node(mixture) != 0:
            yield Choice("Centre the map here", change(at=key_of(mixture)))
        for move, reached in self._moves[mixture].items():
            if isinstance(move, Reversal) and not move.keep:
                label = inked(move.index + 1, style.colour(move.index))
                yield Choice(f"Reverse {label}", self._making(move, reached))


def _dead_ends(mixture: Mixture) -> Layer:
    """Frame the dots at which the strings and their reversals could swap tails."""
    bundle = with_reversals(mixture)
    points = sorted({point for swap in meeting_points(bundle) for point in points_of(swap, bundle)})
    x, y = [x for x, _ in points], [y for _, y in points]
    look: marks.Look = {"shape": "square", "size": 38, "fit": 1.5, "fill": 0.15, "stroke": 3}
    return marks.dots("dead ends", x, y, style.FAULT, **look)


def _new_bits(mine: Mixture, mixture: Mixture) -> Layer:
    """Shade the beads that differ from those typed in the same row."""
    rows = enumerate(zip(mine, mixture, strict=True))
    new = [(at, row) for row, (old, bits) in rows for at, bit in enumerate(bits) if bit != old[at]]
    x, y, ids = [at + 0.5 for at, _ in new], [row for _, row in new], list(map(str, new))
    return marks.boxes("new bits", x, y, 1, OWN_INK, ids=ids, band=True, fill=_SHADE, stroke=0)
