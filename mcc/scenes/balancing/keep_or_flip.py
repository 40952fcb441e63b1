"""Balancing as a game: call each block before the rule does."""

from collections.abc import Iterator

from mcc.codec.compact import CompactScheme
from mcc.codec.wrapping import BlockStep, Scheme, Wrapped
from mcc.figures import style
from mcc.figures.balancing.blocks import BalancingPictures, ManyBlockPictures
from mcc.player.markup import inked, signed
from mcc.player.scene import Choice, Frame, go
from mcc.scenes.balancing import wording
from mcc.scenes.balancing.setup import Setup

#: Past this many, a frame has no room in the scene for a copy of the rest of the path.
_MOST_BLOCKS_IN_FULL = 64


def situation(step: BlockStep) -> str:
    block = inked(f"next block, `{style.short(step.block)}`,", style.GOLD)
    return (
        f"The path is at **{signed(step.height_before)}**. The {block} would move it by "
        f"**{signed(step.block_rds)}**."
    )


def last_call(wrapped: Wrapped, done: int) -> str:
    verb, flag = ("flipped", 1) if wrapped.steps[done - 1].rule.flips else ("kept", 0)
    return f"Block {done} is {verb}, so its flag is {flag}."


def _reason(step: BlockStep, scheme: Scheme) -> str:
    if isinstance(scheme, CompactScheme):
        return step.rule.condition.replace("block RDS", "block's move") + "."
    if step.block_rds == 0 or step.height_before == 0:
        signs = "agree" if step.rule.flips else "differ"
        return f"A tie: zero counts as positive, so the signs {signs}."
    if step.rule.flips:
        return "Keeping it would have led away from zero."
    return "Flipping it would have led away from zero."


def _calls(step: BlockStep, scheme: Scheme, then: int) -> list[Choice]:
    """Offer both calls. Either leads on, with the reason for the right one."""
    verb = "Flip" if step.rule.flips else "Keep"
    why = f"**The rule {verb.lower()}s it.** {_reason(step, scheme)}"
    return [Choice(label, go(then, why, label == verb)) for label in ("Keep", "Flip")]


def block_frames(setup: Setup) -> Iterator[Frame]:
    """Yield a frame for each block done but the last, which asks about the next."""
    scheme = setup.scheme
    wrapped = scheme.wrap(setup.string)
    drawing = BalancingPictures if scheme.t <= _MOST_BLOCKS_IN_FULL else ManyBlockPictures
    pictures = drawing(wrapped, scheme)
    if isinstance(scheme, CompactScheme):
        aim = f"{wording.COMPACT} {last_call(wrapped, 1)}"
        rule = (
            f"The rule: below a height of {scheme.threshold}, flip a block that would fall. From "
            "there up, flip one that would rise. A move of zero is kept."
        )
    else:
        aim = (
            "A path near zero needs only a short lead of ones to become a Dyck path. So keep the "
            "first block, and flip the later ones that lead away from zero."
        )
        rule = f"{wording.SIGN_RULE} That settles ties, where either call ends as far from zero."
    others = [Choice("Skip to the result", go(scheme.t)), *setup.other_strings]
    for done, ahead in enumerate(wrapped.steps[1:], 1):
        yield Frame(
            [pictures.after(done)],
            [aim if done == 1 else last_call(wrapped, done), situation(ahead)],
            ask="Keep it, or flip it?",
            choices=[*_calls(ahead, scheme, done + 1), *others],
            note=rule,
        )
