"""Building a code by hand, and how large one can be."""

from functools import cache

from mcc.codebooks.census import pair_census
from mcc.codebooks.checking import find_collision, property_name, remaining_candidates
from mcc.codebooks.largest import SEARCH_KINDS
from mcc.codebooks.sharing import SOLVER
from mcc.codebooks.signatures import Property
from mcc.errors import plural
from mcc.figures import codebooks, style
from mcc.model.compositions import Kind
from mcc.model.strings import Mixture, all_strings
from mcc.player.marks import Action
from mcc.player.markup import inked
from mcc.player.scene import Choice, Frame, Scene, change, go, sequence, still
from mcc.scenes.codebooks.collision import READ_AS, aligned, comparison, in_words, side_by_side

LONGEST, MOST_MIXED = 8, 3
_CENSUS_LENGTH = 7


def build(
    n: int, h: int, kind: Property, code: Mixture, asked: str, reveal: bool, sizes: bool
) -> Scene:
    """A code in the making. `asked` is a struck-out string whose collision should be shown.

    The `sizes` of all lengths take seconds the first time, so those steps wait to be asked for.
    """
    is_outside = len(asked) == n and asked not in code
    if is_outside and (collision := find_collision([*code, asked], h, kind)):
        collision = aligned(collision)
        words = [f"**`{asked}` would collide.**", *in_words(collision, kind)]
        back = Choice("Back to the grid", change(why=None), main=True)
        choices = [back, comparison(collision, kind)]
        return still(Frame(side_by_side(collision, kind), words, choices=choices))
    if sizes:
        return sequence([_grid(n, h, kind, code, reveal, go(2)), _sizes(h), _census()])
    return still(_grid(n, h, kind, code, reveal, change(sizes=1, step=2)))


def _grid(n: int, h: int, kind: Property, code: Mixture, reveal: bool, to_sizes: Action) -> Frame:
    everything, best = all_strings(n), SOLVER.best_code(n, h, kind)
    remaining = remaining_candidates(code, everything, h, kind)
    barred = set(everything).difference(code, remaining)

    def click(string: str) -> Action:
        if string in barred:
            return change(why=string)
        return change(code=" ".join(sorted({*code} ^ {string})))

    record = f"{'The optimum is' if best.proven else 'The best found is'} **{len(best.words)}**."
    marked = f" One such code is marked in {inked('gold', style.GOLD)}." if reveal else ""
    addable = {0: "no other", 1: "one other"}.get(len(remaining), f"any one of {len(remaining)}")
    words = [
        f"Pick strings so that no two mixtures of equal size, up to {h}, have the same "
        f"{READ_AS[kind]}.",
        f"You have **{plural(len(code), 'string')}**, and could add {addable}. {record}{marked}",
    ]
    if len(code) > len(best.words):
        words.append("**You beat the best found.**")
    elif len(code) == len(best.words):
        words.append(f"**You {'reached the optimum' if best.proven else 'matched it'}.**")
    choices = [Choice(f"Sizes up to n = {LONGEST}", to_sizes)]
    if reveal and {*code} != {*best.words}:
        choices.append(Choice("Take the marked code", change(code=" ".join(best.words))))
    if code:
        choices.append(Choice("Start again", change(code=None)))
    invitation = "Click a string to add or remove it"
    invitation += ", or a struck one to see its collision." if barred else "."
    picture = codebooks.candidates_picture(n, code, barred, click, best.words if reveal else ())
    return Frame([picture], words, invitation=invitation, choices=choices)


@cache
def _sizes(h: int) -> Frame:
    lengths = range(1, LONGEST + 1)
    results = {kind: [SOLVER.best_code(n, h, kind) for n in lengths] for kind in SEARCH_KINDS}
    table = [("n", *(property_name(kind, h).split()[0] for kind in results))] + [
        (str(n), *(f"{'' if r.proven else '≥ '}{len(r.words)}" for r in row))
        for n, *row in zip(lengths, *results.values(), strict=True)
    ]
    words = [f"**Largest codes for h = {h}.** A size with ≥ is not proven: a larger may exist."]
    return Frame([codebooks.sizes_chart(results, h)], words, table=table)


@cache
def _census() -> Frame:
    kinds: tuple[Kind, Kind] = ("prefix", "full")
    prefix, full = ([pair_census(n, kind) for n in range(1, _CENSUS_LENGTH + 1)] for kind in kinds)
    last = full[-1]
    alone, both, aside = (
        f"{count / last.pairs:.0%}"
        for count in (prefix[-1].confusable, last.confusable, last.confusable_beyond_reversal)
    )
    words = [
        f"**Do suffixes help?** At n = {last.n}, {alone} of the pairs look like another pair by "
        f"{inked('prefixes only', style.PINK)}.",
        f"{inked('With suffixes', style.GREEN)} it is {both}. The readout does not say which "
        "fragments are the suffixes, so any string can be reversed.",
        f"{inked('Reversals aside', style.BLUE)}, only {aside} do: suffixes expose many of the "
        "tail swaps that prefixes miss.",
    ]
    return Frame([codebooks.census_chart(prefix, full)], words)
