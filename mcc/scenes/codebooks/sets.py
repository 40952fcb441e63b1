"""Sets of strings as codes: their collisions, building one, and how large one can be."""

from dataclasses import replace
from functools import cache

from mcc.codebooks.census import pair_census
from mcc.codebooks.checking import (
    Collision,
    check_codebook,
    find_collision,
    property_name,
    remaining_candidates,
)
from mcc.codebooks.ingredients import codebook_with
from mcc.codebooks.largest import SEARCH_KINDS, search_code
from mcc.codebooks.pair_sums import digit_sum
from mcc.codebooks.signatures import Property
from mcc.codebooks.subcode import Subcode
from mcc.confusability.moves import meeting_points
from mcc.errors import plural
from mcc.figures import codebooks, paths, style
from mcc.figures.sums import digit_row, row_label, stripe
from mcc.model.compositions import Kind, readout
from mcc.model.paths import heights
from mcc.model.strings import Mixture, all_strings, up_to_reversal
from mcc.player.marks import Action, Picture
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, go, sequence, still, visit
from mcc.scenes.wording import named

READ_AS: dict[Property, str] = {
    "full": "prefixes and suffixes",
    "prefix": "prefixes",
    "sum": "sum",
    "mod2": "sum mod 2",
}
_SEARCH_SECONDS = 0.4
_PROVEN_LENGTH, _CENSUS_LENGTH = 5, 7


@cache
def best_code(n: int, kind: Property) -> Subcode:
    return search_code(n, 2, kind, _SEARCH_SECONDS)


def collision_pictures(collision: Collision, kind: Property) -> list[Picture]:
    """Draw each side of a collision on the same axes, shading the stretch in which they differ."""
    sides = collision.first, collision.second
    n, count = len(sides[0][0]), len(sides[0])
    if kind in ("full", "prefix"):
        observed = readout(sides[0], "full" if kind == "full" else "prefix")
        pictures = [paths.mixture_picture(side, observed) for side in sides]
    else:
        levels = [height for side in sides for string in side for height in heights(string)]
        total = [int(digit) for digit in digit_sum(sides[0], mod2=kind == "mod2")]
        row = count if n <= paths.MOST_BEADS else 0
        shared = (
            digit_row("sum", total, row, style.TEXT),
            row_label("mod 2" if kind == "mod2" else "sum", row),
        )
        pictures = [
            paths.plane(
                n,
                levels,
                f"The strings {', '.join(map(style.short, side))} and their sum.",
                rows=row + 1,
            ).plus(*paths.paths(side), *paths.chains(side), *shared)
            for side in sides
        ]
    differing = [at for at in range(n) if any(a[at] != b[at] for a, b in zip(*sides, strict=True))]
    shade = stripe("differing", differing[0], differing[-1] + 1, pictures[0])
    return [picture.over(shade) for picture in pictures]


def collision_frames(collision: Collision, kind: Property, common: Frame) -> list[Frame]:
    """Return two frames that turn one side of a collision into the other, after `common`."""
    sides, read = (collision.first, collision.second), "full" if kind == "full" else "prefix"
    why = visit(
        "confusable",
        view="compare",
        strings=", ".join(sides[0]),
        other=", ".join(sides[1]),
        kind=read,
    )
    # Mixtures with one sum need not be confusable, and then no moves link them.
    compare = Choice(
        "Compare them, move by move" if kind == read else "Compare their readouts", why
    )
    turns = ("One", Choice("Show the other", go(2))), ("The other", Choice("Show the first", go(1)))
    pictures = collision_pictures(collision, kind)
    return [
        replace(
            common,
            pictures=[*common.pictures, picture],
            words=[
                *common.words,
                f"Two mixtures have the same {READ_AS[kind]}. {which} is {named(side)}.",
            ],
            choices=[turn, *common.choices, compare],
        )
        for side, picture, (which, turn) in zip(sides, pictures, turns, strict=True)
    ]


def check(strings: Mixture, h: int, wanted: Property) -> Scene:
    """Show the four verdicts and a failure: the wanted one if it fails, or else the first."""
    verdicts = check_codebook(strings, h)
    failures = {kind: witness for kind, witness in verdicts.items() if witness}
    table = [("Is it", "Told apart by")] + [
        (
            inked(
                f"{'✗' if witness else '✓'} {property_name(kind, h)}",
                style.FAULT if witness else style.GREEN,
            ),
            READ_AS[kind],
        )
        for kind, witness in verdicts.items()
    ]
    note = "Only mixtures of equal size are compared, since a readout shows the size."
    if not failures:
        picture = paths.paths_picture(strings, "The paths of all the codewords.")
        words = [f"**It is a code:** no two mixtures of up to {plural(h, 'codeword')} are alike."]
        return still(Frame([picture], words, table=table, note=note))
    kind = wanted if wanted in failures else next(iter(failures))
    others = [
        Choice(f"Why not {property_name(other, h)}", change(failure=other))
        for other in failures
        if other != kind
    ]
    return sequence(
        collision_frames(failures[kind], kind, Frame([], table=table, choices=others)),
        "Mixture",
        "side",
    )


def build(n: int, kind: Property, code: Mixture, asked: str, reveal: bool) -> Scene:
    """A code in the making. `asked` is a struck-out string whose collision should be shown."""
    everything, best = all_strings(n), best_code(n, kind)
    remaining = remaining_candidates(code, everything, 2, kind)
    barred = [string for string in everything if string not in code and string not in remaining]

    def click(string: str) -> Action:
        return (
            change(why=string)
            if string in barred
            else change(code=" ".join(sorted({*code} ^ {string})))
        )

    record = f"{'The optimum is' if best.proven else 'The best found is'} **{len(best.words)}**."
    words = [
        f"You have **{plural(len(code), 'string')}**, and {len(remaining)} could be added. {record}"
    ]
    if len(code) >= len(best.words):
        words.append(
            "**You reached the optimum.**" if best.proven else "**You matched the best found.**"
        )
    choices = [Choice("Start again", change(code=None))] if code else []
    note = f"One such code: `{', '.join(best.words)}`" if reveal else ""
    frame = Frame([], words, choices=choices, note=note)
    if asked in barred and (collision := find_collision([*code, asked], 2, kind)):
        picture = codebooks.candidates_picture(
            n, code, barred, click, {*collision.first, *collision.second}
        )
        because = replace(
            frame, pictures=[picture], words=[*words, f"**`{asked}` would collide.**"]
        )
        return sequence(collision_frames(collision, kind, because), "Mixture", "side")
    rule = f"Pick strings so that no two, and no two pairs, are alike in their {READ_AS[kind]}."
    ask = "Click a string to add or remove it."
    if barred:
        ask += " Click a struck one to see its collision."
    return still(
        replace(
            frame,
            pictures=[codebooks.candidates_picture(n, code, barred, click)],
            words=[rule, *words],
            ask=ask,
        )
    )


def sizes(searched: bool) -> Scene:
    """The sizes that are proven at once and, if `searched`, the best found for two more lengths."""
    lengths = range(1, 1 + (_CENSUS_LENGTH if searched else _PROVEN_LENGTH))
    results = {kind: [best_code(n, kind) for n in lengths] for kind in SEARCH_KINDS}
    table = [("n", *(property_name(kind, 2).split()[0] for kind in results))] + [
        (str(n), *(f"{'' if r.proven else '≥ '}{len(r.words)}" for r in row))
        for n, *row in zip(lengths, *results.values(), strict=True)
    ]
    further = [] if searched else [Choice("Search lengths 6 and 7", change(search=1))]
    hollow = " Hollow markers are only the best found." if searched else ""
    kinds: tuple[Kind, Kind] = ("prefix", "full")
    prefix, full = ([pair_census(n, kind) for n in range(1, _CENSUS_LENGTH + 1)] for kind in kinds)
    why = (
        "Why are more fragments more confusing? The readout does not say which fragments are the "
        "suffixes. So any string can be reversed, and a path can swap tails with a reversed one. "
        "A prefix readout has no such doubt: all its fragments are known to be prefixes."
    )
    return sequence(
        [
            Frame(
                [codebooks.sizes_chart(results)],
                [
                    f"**Largest codes for h = 2.**{hollow}",
                    "Suffixes cost codewords, as they can pass for prefixes.",
                ],
                table=table,
                choices=further,
            ),
            Frame(
                [codebooks.census_chart(prefix, full)],
                ["**Pairs that another pair looks like.**", why],
            ),
        ]
    )


def ingredients(m: int, dyck: bool, b_h: bool) -> Scene:
    strings = codebook_with(m, dyck=dyck, b_h=b_h)
    collision = find_collision(strings)
    if collision is None:
        words = [
            f"**No collision:** all mixtures of one or two of the {2**m} strings were compared."
        ]
        if not (dyck and b_h):
            words.append("That is luck, not a guarantee. Try another m.")
        shown = strings[:: max(1, len(strings) // 8)]
        alt = f"The paths of {len(shown)} of the strings."
        return still(Frame([paths.paths_picture(shown, alt)], words))
    if up_to_reversal(collision.first) == up_to_reversal(collision.second):
        cause = "a reversal, which Dyck paths would rule out"
    elif swaps := [
        s
        for s in meeting_points(collision.first)
        if {*s.apply(collision.first)} == {*collision.second}
    ]:
        collision = Collision(collision.first, swaps[0].apply(collision.first))
        cause = "a tail swap, which a B₂ set would rule out"
    else:
        cause = (
            "tail swaps, which a B₂ set would rule out"
            if dyck
            else "suffixes that pass for prefixes"
        )
    common = Frame(
        [],
        [
            f"**A collision** among the {2**m} strings, by {cause}. The strings differ in the "
            "shaded stretch."
        ],
    )
    return sequence(collision_frames(collision, "full", common), "Mixture", "side")
