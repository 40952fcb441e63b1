"""Balancing: keep or flip each block, close the path, and count what that costs."""

from collections.abc import Iterator
from dataclasses import replace

from mcc.codec import experiments
from mcc.codec.compact import CompactScheme
from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import SCHEMES, scheme_for
from mcc.codec.wrapping import BlockStep, Scheme, Wrapped
from mcc.figures import balancing, style
from mcc.figures.marks import Picture
from mcc.limits import at_most
from mcc.model.strings import Mixture
from mcc.scenes.fragments import string_choices
from mcc.scenes.markup import inked, signed
from mcc.scenes.scene import Choice, Frame, Scene, Slider, Stop, go, sequence, still, visit

CROWD_SIZE = 300
MOST_BLOCKS = 64
COMPACT = (
    "Beyond the paper: in the compact scheme each block starts with its own flag, and the rules "
    "keep the path above zero."
)
LEAD, FLAGS, BLOCKS, CLOSING = (
    inked(style.PART_NAMES[part], ink) for part, ink in style.PART_COLOURS.items()
)


def situation(step: BlockStep) -> str:
    block = inked(f"next block, `{style.short(step.block)}`,", style.GOLD)
    return (
        f"The path is at **{signed(step.height_before)}**. The {block} would move it by "
        f"**{signed(step.block_rds)}**."
    )


def keep_or_flip(step: BlockStep, scheme: Scheme, then: object) -> list[Choice]:
    """Offer both calls. Either leads on, with the reason for the right one."""
    verb = "Flip" if step.rule.flips else "Keep"
    if scheme.name != "paper":
        why = step.rule.condition.replace("block RDS", "block's move") + "."
    elif step.block_rds == 0 or step.height_before == 0:
        why = "A tie: zero counts as positive, and equal signs mean flip."
    else:
        why = (
            "It would have led away from zero."
            if step.rule.flips
            else "It leads back towards zero."
        )
    return [
        Choice(label, go(then, f"**{verb}.** {why}", label == verb)) for label in ("Keep", "Flip")
    ]


def block_lengths(n: int, key: str, opening: int) -> Iterator[tuple[PaperScheme, Frame]]:
    """Yield a frame for each block length, the one at `opening` first and under `key`."""
    own = PaperScheme(n).block_bits
    smallest = max(2, own // 8 * 2)
    schemes = [PaperScheme(n, size) for size in range(smallest, max(3 * own, 8) + 1, 2)]
    stops = [
        Stop(
            f"{key}-{s.block_bits}" if s.block_bits != opening else key,
            s.block_bits,
            f"{s.block_bits} bits",
        )
        for s in schemes
    ]
    slider = Slider("Block length", stops)
    for scheme, stop in sorted(
        zip(schemes, stops, strict=True), key=lambda each: each[1].key != key
    ):
        yield scheme, Frame([balancing.cost_picture(schemes, scheme)], key=stop.key, slider=slider)


def codeword_picture(wrapped: Wrapped, scheme: Scheme, beside: str = "") -> Picture:
    return balancing.parts_picture(wrapped.codeword, scheme.parts, beside)


def step_by_step(strings: Mixture, shown: int, name: str, block_bits: int | None) -> Scene:
    """Step k has k blocks done. Then come the codeword and, for the paper's scheme, its cost."""
    string, is_paper = strings[shown], name == "paper"
    scheme = PaperScheme(len(string), block_bits) if is_paper else scheme_for(name, len(string))
    at_most("For this page, the number of blocks", scheme.t, MOST_BLOCKS)
    wrapped, others = scheme.wrap(string), string_choices(strings, shown)
    pictures = balancing.BalancingPictures(wrapped, scheme)
    if isinstance(scheme, CompactScheme):
        note = COMPACT + " It chooses its own block length." * bool(block_bits)
        why = (
            f"Below a height of {scheme.threshold} a block must not fall, and from there up it "
            "must not rise."
        )
    else:
        note = f"A what-if with blocks of {block_bits} bits. The codes keep their own." * bool(
            block_bits
        )
        why = (
            "A path that stays near zero needs only a short lead to become a Dyck path. So flip "
            "each block that would lead away from zero."
        )
    steps: list[list[Frame]] = []
    for done in range(1, scheme.t + 1):
        last = wrapped.steps[done - 1]
        outcome = (
            f"Block {done} is {'flipped' if last.rule.flips else 'kept'}, so its flag is "
            f"{int(last.rule.flips)}."
        )
        frame = Frame(
            [pictures.after(done)], [why if done == 1 else outcome], choices=others, note=note
        )
        if done < scheme.t:
            ahead = wrapped.steps[done]
            words, choices = (
                [*frame.words, situation(ahead)],
                [*keep_or_flip(ahead, scheme, done + 1), *others],
            )
            frame = replace(frame, words=words, ask="Keep it, or flip it?", choices=choices)
        steps.append([frame])

    words = [
        f"**{scheme.n} bits became {scheme.N}.** A {LEAD} of ones lifts the path clear of zero, "
        "the "
        f"{FLAGS} record which {BLOCKS} were flipped, and the {CLOSING} brings it down (Claim 7)."
    ]
    steps.append(
        [
            Frame(
                [codeword_picture(wrapped, scheme)],
                words,
                note=f"{note} Codeword: `{wrapped.codeword}`",
            )
        ]
    )
    if is_paper:
        steps.append(
            [
                replace(
                    frame,
                    words=[
                        "Short blocks need many flags. Long ones let the path swing, which needs "
                        "a long lead. The best is near √n.",
                        f"What if: with blocks of {each.block_bits} bits, {each.n} bits become "
                        f"**{each.N}**.",
                    ],
                )
                for each, frame in block_lengths(
                    scheme.n, str(scheme.t + 2), PaperScheme(scheme.n).block_bits
                )
            ]
        )
    return Scene(steps)


def many_inputs(name: str, n: int, seed: int) -> Scene:
    samples, scheme = experiments.wrap_random(name, n, CROWD_SIZE, seed), scheme_for(name, n)
    before, after = balancing.crowd_pictures(samples, scheme)
    table = [("Height of", "Promised", "Seen")]
    for row in experiments.check_inequalities(scheme, samples):
        ranges = ("{}…{}".format(*each).replace("-", "−") for each in (row.promised, row.observed))
        table.append(
            (
                row.claim.replace("payload", "blocks"),
                next(ranges),
                f"{next(ranges)}\u00a0{'✓' if row.holds else '✗'}",
            )
        )
    note = (
        COMPACT if name == "compact" else "The promises are Claim 4, Lemma 5, and Claims 6 and 7."
    )
    inside = all(row[-1].endswith("✓") for row in table[1:])
    choices = [
        Choice(label, go(2, "Not one does." if inside else "Some do.", says_none == inside))
        for label, says_none in (("None", True), ("A few", False))
    ]
    words = f"**{CROWD_SIZE} random strings before balancing.** The outline is of them all."
    return sequence(
        [
            Frame(
                [before],
                [words],
                ask="After balancing, how many will leave the band?",
                choices=choices,
            ),
            Frame([after], table=table, note=note),
        ],
        param="stage",
    )


def two_schemes(strings: Mixture, shown: int) -> Scene:
    string = strings[shown]
    schemes = [scheme_for(name, len(string)) for name in SCHEMES]
    both = [scheme.wrap(string) for scheme in schemes]
    pictures = []
    for scheme, own, other in zip(schemes, both, both[::-1], strict=True):
        picture = codeword_picture(own, scheme, other.codeword)
        picture.canvas["y"]["title"]["text"] = "height"
        pictures.append(
            picture.described(
                picture.canvas["alt"], title=f"{scheme.name.title()}: {scheme.N} bits"
            )
        )
    words = [" ".join(f"{s.name.title()}: {s.n} bits become **{s.N}**." for s in schemes), COMPACT]
    rates = Choice("Compare their rates, and greedy codes", visit("codec", view="rate"))
    return still(
        Frame(pictures, words, choices=[*string_choices(strings, shown), rates], stacked=True)
    )
