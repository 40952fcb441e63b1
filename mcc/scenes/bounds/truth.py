"""What is true of the best rate, and why it is above the paper's limit."""

from dataclasses import replace
from fractions import Fraction

from mcc.bounds.certificates import certificate
from mcc.bounds.rates import B2_UPPER_BOUND, MAX_H, random_b_h_rate, rate_bounds
from mcc.bounds.recursion import bound_recursion
from mcc.bounds.walks import colliding_tuples
from mcc.figures import bounds, paths, style
from mcc.figures.bounds import decimals
from mcc.figures.deletion import deletion_picture, rarity, settling_picture
from mcc.figures.sums import pair_with_sum
from mcc.model.compositions import readout
from mcc.model.strings import Mixture
from mcc.player.marks import Picture
from mcc.player.markup import inked, listing
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, go, yes_or_no
from mcc.scenes.bounds import tossing
from mcc.scenes.screens import as_one

#: Two pairs of Dyck paths with one sum and different readouts.
SAME_SUM = ("1111100000", "1110011000"), ("1111001000", "1110110000")

_COUNTED_BEADS = 30
_TRIED_RATES = [Fraction(percent, 100) for percent in (*range(50, 63, 2), 65, 67, 69)]


def beyond_the_sum() -> list[Frame]:
    """Why a code need not be a B₂ set."""
    first, second = SAME_SUM
    both = readout([*first, *second], "prefix")

    def picture(pair: Mixture, other: Mixture) -> Picture:
        own, others = (readout(each, "prefix").counts for each in (pair, other))
        new = [dot for dot in own if dot not in others]
        return pair_with_sum(pair, both).plus(paths.fault_rings(new, "new"))

    question = Frame(
        [pair_with_sum(first, both)],
        [
            "The paper's code makes every sum different. But take this pair, and another one with "
            "the same sum.",
        ],
        key="same-sum",
        title="Must every sum be different?",
        ask="Must the two pairs leave the same dots?",
        choices=yes_or_no(False, "same-sum-second", "The sum stays, but dots move."),
        next="same-sum-second",
    )
    words = [
        f"A {inked('ring', style.FAULT)} marks a dot that only this pair leaves, so a code may "
        "hold both pairs. The paper's decoder keeps just the sum, and throws that difference away.",
        "A code that uses all the dots has more room.",
    ]
    keys = "same-sum-second", "same-sum-first"
    answers = [
        Frame(
            [picture(pair, other)],
            words,
            key=key,
            title="The dots say more than their sum",
            choices=[Choice("Show the other pair", go(then))],
            note=f"Sums alone cannot pass the rate {B2_UPPER_BOUND} (Cohen, Litsyn and Zémor).",
        )
        for pair, other, key, then in ((second, first, *keys), (first, second, *keys[::-1]))
    ]
    return [question, *answers]


def chance_of_colliding() -> list[Frame]:
    """The count of two beads, carried on for many, gives the exact exponent."""
    ways, best = colliding_tuples(2, _COUNTED_BEADS), rate_bounds(2).lower
    limit = float(certificate(2).growth)
    words = [
        f"Counting on as before, {listing(f'{each:,}' for each in ways[:4])} ways stay on course "
        "for one to four beads. Paths drift apart, so each bead multiplies the count by less.",
        f"The factor settles at **{limit:.4f}**, out of 16. So n beads collide about once in "
        f"(16/{limit:.4f})^{{n}} = 2^{{{rarity(best)}n}}.",
    ]
    return [
        Frame(
            [settling_picture(ways, limit)],
            words,
            key="chance",
            title="How rare is a collision, exactly?",
            note="The limit is 2 + 4/√3. The project's guide to the paper proves that bound.",
        )
    ]


def random_codes() -> list[Frame]:
    """Draw codewords at random and drop the collisions, at a rate that the reader drags."""
    best = rate_bounds(2).lower
    rare = rarity(best)
    rates = sorted([*_TRIED_RATES, best])
    keys = {rate: f"random-{int(100 * rate)}" for rate in rates} | {rates[0]: "random"}
    names = {rate: decimals(rate) if rate == best else f"{float(rate):.2f}" for rate in rates}
    slider = Slider("Rate R", [Stop(keys[rate], float(rate), names[rate]) for rate in rates])
    picked, collisions = inked("paths", style.GREEN), inked("collisions", style.FAULT)
    setting = (
        f"Pick 2^{{Rn}} long Dyck {picked} at random. Two mixtures take four, so there are "
        f"2^{{4Rn}} choices. At most about one in 2^{{{rare}n}} collides. Drop a path from each of "
        f"those {collisions}: a code is left."
    )

    def frame(rate: Fraction) -> Frame:
        shown = Frame(
            [deletion_picture(rate, best)],
            key=keys[rate],
            title="Pick at random, and drop the collisions",
            slider=slider,
        )
        if rate != best:
            verdict = "Nearly all paths stay." if rate < best else "Now none may be left."
            # No n is put in: at lengths in the thousands, the factors left out still decide.
            example = (
                f"Here, 2^{{{names[rate]}n}} paths and about "
                f"2^{{{float(4 * rate - 3 * best):.2f}n}} collisions."
            )
            return replace(
                shown,
                words=[setting, f"{example} {verdict}"],
                ask="Drag R as high as you can, with fewer collisions than paths.",
                note="Dyck paths collide about as rarely as tossed strings do.",
                next=keys[best],
            )
        words = [
            f"4R − {rare} = R where the lines cross, at the rate **{decimals(best)}**.",
            f"At any lower rate the {collisions} have the smaller exponent. With long strings they "
            f"are a vanishing share of the {picked}, so dropping them costs no rate.",
            "So codes of a rate above 1/2 exist.",
        ]
        note = f"Any number above 1.5, in place of {rare}, would be enough for that."
        return replace(shown, words=words, note=note)

    return list(map(frame, rates))


def truth_for_two() -> Frame:
    lower, upper = rate_bounds(2)
    words = [
        f"Random codes reach a rate of **{decimals(lower)}**, so every limit claimed below that is "
        f"false. The first round's limit, **{upper}**, stands.",
        "So the paper's code is right, but it is not the best.",
    ]
    note = (
        "This lower bound is derived in this project's guide to the paper. It shows that such "
        "codes exist, not how to build them."
    )
    return Frame(
        [bounds.rate_line_picture(bound_recursion(4)[1:], decimals(lower))], words, note=note
    )


def truth_for_every_h() -> Frame:
    lower, upper = rate_bounds(4)
    words = [
        f"The paper says that {inked('1/h', style.GOLD)} is the best rate when h is a power of "
        f"two. Random codes beat it at every h from 2 to {MAX_H}.",
        f"At h = 4 the {inked('best rate', style.GREEN)} is between {decimals(lower)} and "
        f"{upper}, not 1/4.",
    ]
    note = (
        f"Its claim that B_{{h}} sets stay within 1/h fails too, from h = 3, where random ones "
        f"reach {decimals(random_b_h_rate(3))}."
    )
    return Frame([bounds.every_h_picture()], words, note=note)


def truth() -> Scene:
    two = truth_for_two()
    two = replace(two, words=["**The limit of 1/2 is false, not just unproved.**", *two.words])
    by_hand = as_one(
        tossing.coins(), tossing.one_bead(), tossing.two_beads(), chance_of_colliding()
    )
    why = beyond_the_sum(), by_hand, random_codes()
    return Scene([[truth_for_every_h()], [two], *why], param="part")
