"""Is a set a code? If not: its collisions, and the least that must be removed."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from mcc.codebooks.checking import Collision, find_collision, property_name
from mcc.codebooks.collisions import Collisions
from mcc.codebooks.sharing import Answer
from mcc.codebooks.signatures import PROPERTIES, Property
from mcc.errors import plural
from mcc.figures import collisions as figures
from mcc.figures import paths, style
from mcc.model.strings import Mixture
from mcc.player.marks import Action, Picture
from mcc.player.markup import inked, listing
from mcc.player.scene import Choice, Frame, Scene, change, go, still
from mcc.scenes.codebooks.collision import READ_AS, aligned, comparison, in_words, side_by_side

MOST_LISTED = 10_000
#: A scene holds at least this many collisions, and more of short strings, up to so many bits.
_FEWEST_HELD, _HELD_BITS = 5, 800
_MOST_NAMED = 3


@dataclass(frozen=True)
class Codebook:
    """Strings with the text that they were read from and, after a repair, both as they were."""

    strings: Mixture
    text: str
    before: Mixture = ()
    text_before: str = ""


def check(
    codebook: Codebook, h: int, kind: Property, answer: Answer, among: int = 0, first: int = 1
) -> Scene:
    """The verdict, then a page of collisions from number `first`: all, or of string `among`."""
    found = Collisions(codebook.strings, h, kind)
    fails = {
        other: find_collision(found.words, h, other) is not None
        for other in PROPERTIES
        if other != kind
    }
    if not found.count:
        return still(_is_a_code(codebook, h, kind, fails))
    string = found.words[among - 1] if among and found.per_word[found.words[among - 1]] else None
    total = found.per_word[string] if string else found.count
    first = first if first <= total else 1
    last = min(first - 1 + page_size(found.words, h), MOST_LISTED)
    page = _Page(
        string, total, dict(enumerate(islice(found.listed(string), first - 1, last), first))
    )
    collisions = [_collision(found, page, number) for number in page.collisions]
    return Scene([[_overview(codebook, found, answer, fails, page)], collisions], param="side")


def page_size(strings: Mixture, h: int) -> int:
    """Return how many collisions a scene holds. The server is asked for any other."""
    return max(_FEWEST_HELD, _HELD_BITS // (h * max(8, len(strings[0]))))


def key_of(number: int) -> str:
    return f"collision-{number}"


@dataclass(frozen=True)
class _Page:
    """Some of the `total` collisions that hold a string, or of all if that is None, by number."""

    string: str | None
    total: int
    collisions: dict[int, Collision]

    def way_to(self, number: int) -> Action:
        is_held = number in self.collisions
        return go(key_of(number)) if is_held else change(collision=number, side=2)

    def way_to_those_of(self, string: str | None, strings: Mixture) -> Action:
        if string == self.string:
            return self.way_to(1)
        return change(among=string and strings.index(string) + 1, side=2)


def _name(found: Collisions, string: str) -> str:
    label = figures.labels(found.words)[string]
    return f"`{label}`" if label == string else label


def _other_verdicts(h: int, fails: dict[Property, bool]) -> str:
    verdicts = (
        inked(
            f"{'✗' if failed else '✓'} {property_name(kind, h)}".replace(" ", "\N{NO-BREAK SPACE}"),
            style.FAULT if failed else style.GREEN,
        )
        for kind, failed in fails.items()
    )
    return f"Other kinds: {', '.join(verdicts)}."


def _undo(codebook: Codebook) -> list[Choice]:
    undo = change(strings=codebook.text_before)
    return [Choice("Undo the removal", undo)] if codebook.before else []


def _a_code(kind: Property, h: int) -> str:
    name = property_name(kind, h)
    return f"a {name} code" if kind in ("full", "prefix") else name


def _is_a_code(codebook: Codebook, h: int, kind: Property, fails: dict[Property, bool]) -> Frame:
    strings, before = codebook.strings, codebook.before
    words = [
        f"**It is {_a_code(kind, h)}.** No two mixtures of equal size, up to "
        f"{plural(h, 'string')}, have the same {READ_AS[kind]}."
    ]
    if before:
        picture = figures.repaired_tiles(before, strings)
        words.append(f"You removed {len(before) - len(strings)}, and kept **{len(strings)}**.")
    else:
        picture = paths.paths_picture(strings, "The paths of all the codewords.")
    why_not = [
        Choice(f"Why not {property_name(other, h)}", change(failure=other))
        for other, failed in fails.items()
        if failed
    ]
    return Frame(
        [picture],
        [*words, _other_verdicts(h, fails)],
        choices=_undo(codebook) or why_not,
        note="Mixtures of different sizes need no comparing, since a readout shows the size.",
    )


def _overview(
    codebook: Codebook, found: Collisions, answer: Answer, fails: dict[Property, bool], page: _Page
) -> Frame:
    doomed = [string for string in found.words if string not in answer.best.words]
    words = [
        f"**Not {_a_code(found.kind, found.h)}: {plural(found.count, 'collision')}.** "
        "A collision is two mixtures of equal size, with no string in common, that have the same "
        f"{READ_AS[found.kind]}.",
        *([_in_the_most(found)] if found.count > 1 else []),
        _the_least(found, doomed, answer),
    ]
    remove = change(strings=", ".join(answer.best.words), before=codebook.text)
    label = "Remove it" if len(doomed) == 1 else f"Remove these {len(doomed)}"
    choices = [Choice(label, remove, main=True)]
    if not answer.best.proven:
        choices.append(Choice("Search longer", change(longer=1)))
    see = page.way_to_those_of(None, found.words)
    choices.append(Choice("See the collision" + "s" * (found.count > 1), see))
    return Frame(
        [_picture(found, page, doomed)],
        words,
        invitation="Click a string to see its collisions." if found.count > 1 else "",
        choices=[*choices, *_undo(codebook)],
        note=_other_verdicts(found.h, fails),
    )


def _picture(found: Collisions, page: _Page, doomed: Sequence[str]) -> Picture:
    def pick(string: str) -> Action:
        return page.way_to_those_of(string, found.words)

    def show(number: int) -> Action:
        return change(among=None, collision=number, side=2) if page.string else page.way_to(number)

    if found.count <= figures.MOST_COLUMNS and len(found.words) <= figures.MOST_ROWS:
        return figures.incidence_chart(found.per_word, list(found.listed()), doomed, pick, show)
    return figures.count_tiles(found.per_word, doomed, pick)


def _in_the_most(found: Collisions) -> str:
    most = max(found.per_word.values())
    worst = [_name(found, string) for string, count in found.per_word.items() if count == most]
    if len(worst) == len(found.words):
        return f"Every string is in {most:,} of them."
    if len(worst) == 1:
        return f"{worst[0]} is in the most collisions: {most:,}."
    who = listing(worst) if len(worst) <= _MOST_NAMED else f"The top {len(worst)} strings"
    return f"{who} are in the most collisions: {most:,} each."


def _the_least(found: Collisions, doomed: Sequence[str], answer: Answer) -> str:
    marked, left = inked(plural(len(doomed), "string"), style.FAULT), len(answer.best.words)
    if answer.best.proven:
        names = listing(_name(found, string) for string in doomed)
        which = names if len(doomed) <= _MOST_NAMED else "the marked ones"
        return (
            f"**The least to remove is {marked}**, such as {which}. That leaves a code of {left}."
        )
    why = "The solver is busy with other visitors" if answer.busy else "The search ran out of time"
    return (
        f"**Removing {marked} is enough**, and leaves a code of {left}. {why}: fewer may do, but "
        f"not fewer than {len(found.words) - answer.best.at_most}."
    )


def _collision(found: Collisions, page: _Page, number: int) -> Frame:
    collision = aligned(page.collisions[number])
    heading = f"**Collision {number:,} of {page.total:,}**"
    heading += f" with {_name(found, page.string)}." if page.string else "."
    is_numbered = len(found.words[0]) > figures.MOST_WRITTEN_BITS
    words = in_words(collision, found.kind, figures.labels(found.words) if is_numbered else None)
    choices = []
    if number > 1:
        choices.append(Choice("Previous", page.way_to(number - 1)))
    if number < min(page.total, MOST_LISTED):
        choices.append(Choice("Next collision", page.way_to(number + 1), main=True))
    choices.append(Choice("Overview", go(1)))
    note = "Two mixtures that share a string are not counted again: they collide without it too."
    if number == MOST_LISTED < page.total:
        note = f"Only the first {MOST_LISTED:,} are listed."
    return Frame(
        side_by_side(collision, found.kind),
        [heading, *words],
        key=key_of(number),
        choices=[*choices, comparison(collision, found.kind)],
        note=note if found.h > 1 else "",
        link={"collision": str(number)} if number > 1 else {},
    )
