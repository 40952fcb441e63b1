"""Balancing: keep or flip each block, close the path, and count what that costs."""

from collections.abc import Iterator
from dataclasses import replace

from mcc.codec import inequalities
from mcc.codec.compact import CompactScheme
from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import SCHEMES, scheme_for
from mcc.codec.wrapping import BlockStep, Scheme, Wrapped
from mcc.errors import plural
from mcc.figures import balancing, style
from mcc.limits import at_most
from mcc.model.strings import Mixture
from mcc.player.marks import Picture
from mcc.player.markup import inked, signed
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, go, sequence, still, visit
from mcc.scenes.compositions import string_choices

CROWD_SIZE = 300
MOST_BLOCKS = 64
COMPACT = (
    "Beyond the paper: in the compact scheme each block starts with its own flag, and the rules "
    "keep the path above zero."
)
SIGN_RULE = (
    "The rule: flip if the height and the block's move have the same sign. Zero counts as positive."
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
        signs = "agree" if step.rule.flips else "differ"
        why = f"In a tie, zero counts as positive. So the two signs {signs}."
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
    keys = {
        s.block_bits: key if s.block_bits == opening else f"{key}-{s.block_bits}" for s in schemes
    }
    slider = Slider("Block length", [Stop(own, b, f"{b} bits") for b, own in keys.items()])
    for scheme in sorted(schemes, key=lambda scheme: scheme.block_bits != opening):
        picture = balancing.cost_picture(schemes, scheme)
        yield scheme, Frame([picture], key=keys[scheme.block_bits], slider=slider)


def codeword_picture(wrapped: Wrapped, scheme: Scheme) -> Picture:
    return balancing.parts_picture(wrapped.codeword, scheme.parts)


def _growth(scheme: Scheme) -> str:
    return f"{plural(scheme.n, 'bit')} {'becomes' if scheme.n == 1 else 'become'} **{scheme.N}**"


def _block_frames(wrapped: Wrapped, scheme: Scheme, others: list[Choice]) -> Iterator[Frame]:
    """Yield a frame for each block done, which asks about the next."""
    pictures = balancing.BalancingPictures(wrapped, scheme)
    why = (
        f"Below a height of {scheme.threshold} a block must not fall, and from there up it must "
        "not rise."
        if isinstance(scheme, CompactScheme)
        else "A path that stays near zero needs only a short lead to become a Dyck path. So keep "
        "the first block, and flip each later one that would lead away from zero."
    )
    for done, ahead in enumerate([*wrapped.steps[1:], None], 1):
        verb, flag = ("flipped", 1) if wrapped.flags[done - 1] == "1" else ("kept", 0)
        words = [why if done == 1 else f"Block {done} is {verb}, so its flag is {flag}."]
        frame = Frame([pictures.after(done)], words, choices=others)
        if ahead:
            frame = replace(
                frame,
                words=[*words, situation(ahead)],
                ask="Keep it, or flip it?",
                choices=[*keep_or_flip(ahead, scheme, done + 1), *others],
            )
        yield frame


def _cost_frames(n: int, key: str) -> Iterator[Frame]:
    trade = (
        "Short blocks need many flags. Long ones let the path swing, which needs a long lead. "
        "The best length is near √n."
    )
    for scheme, frame in block_lengths(n, key, PaperScheme(n).block_bits):
        what_if = f"With blocks of {scheme.block_bits} bits, {_growth(scheme)}."
        yield replace(frame, words=[trade, what_if])


def step_by_step(strings: Mixture, shown: int, name: str, block_bits: int | None) -> Scene:
    """Step k has k blocks done. Then come the codeword and, for the paper's scheme, its cost."""
    string, is_paper = strings[shown], name == "paper"
    scheme = PaperScheme(len(string), block_bits) if is_paper else scheme_for(name, len(string))
    at_most("For this page, the number of blocks", scheme.t, MOST_BLOCKS)
    if not is_paper:
        note = f"{COMPACT} It chooses its own block length." if block_bits else COMPACT
    elif block_bits:
        note = f"A what-if with blocks of {block_bits} bits. The codes keep their own."
    else:
        note = ""
    wrapped = scheme.wrap(string)
    blocks = _block_frames(wrapped, scheme, string_choices(strings, shown))
    steps = [[replace(frame, note=note)] for frame in blocks]
    words = (
        f"{_growth(scheme)}. A {LEAD} of ones lifts the path clear of zero, the {FLAGS} record "
        f"which {BLOCKS} were flipped, and the {CLOSING} brings it down"
        + (" (Claim 7)." if is_paper else ".")
    )
    picture = codeword_picture(wrapped, scheme)
    steps.append([Frame([picture], [words], note=f"{note} Codeword: `{wrapped.codeword}`".strip())])
    if is_paper:
        steps.append(list(_cost_frames(scheme.n, str(len(steps) + 1))))
    return Scene(steps)


def _band(low: int, high: int) -> str:
    # A word joiner keeps it on one line in a narrow column.
    return f"{low}…\u2060{high}".replace("-", "−")


def many_inputs(name: str, n: int, seed: int) -> Scene:
    samples, scheme = inequalities.wrap_random(name, n, CROWD_SIZE, seed), scheme_for(name, n)
    before, after = balancing.crowd_pictures(samples, scheme)
    rows = inequalities.check_inequalities(scheme, samples)
    table = [("Height of", "Promised", "Seen")] + [
        (
            row.claim.replace("payload", "blocks"),
            _band(*row.promised),
            f"{_band(*row.observed)}\u00a0{'✓' if row.holds else '✗'}",
        )
        for row in rows
    ]
    note = (
        COMPACT if name == "compact" else "The promises are Claim 4, Lemma 5, and Claims 6 and 7."
    )
    inside = all(row.holds for row in rows)
    choices = [
        Choice(label, go(2, "Not one does." if inside else "Some do.", says_none == inside))
        for label, says_none in (("None", True), ("A few", False))
    ]
    words = f"**{CROWD_SIZE} random strings before balancing.** The bold lines enclose them all."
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
    codewords = [scheme.wrap(string).codeword for scheme in schemes]
    pictures = [
        balancing.parts_picture(
            own, scheme.parts, other, title=f"{scheme.name.title()}: {scheme.N} bits"
        ).with_axis("y", style.axis_title("height"))
        for scheme, own, other in zip(schemes, codewords, codewords[::-1], strict=True)
    ]
    words = [" ".join(f"{each.name.title()}: {_growth(each)}." for each in schemes), COMPACT]
    rates = Choice("Compare their rates, and greedy codes", visit("codec", view="rate"))
    return still(
        Frame(pictures, words, choices=[*string_choices(strings, shown), rates], stacked=True)
    )
