"""From the balanced path to a Dyck path, and what each block length makes that cost."""

from collections.abc import Iterator
from math import isqrt, sqrt

from mcc.balancing.inequalities import Verdict, authority
from mcc.balancing.peaks import MAX_COUNTED_BLOCK
from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import Scheme, Wrapped
from mcc.figures.balancing.codewords import cheapest_marks, cost_picture, parts_picture
from mcc.figures.balancing.verdict import lifted_picture
from mcc.player.marks import Picture
from mcc.player.markup import listing
from mcc.player.scene import Frame, Slider, Stop, change
from mcc.scenes.balancing import wording
from mcc.scenes.balancing.setup import Setup
from mcc.scenes.balancing.wording import BLOCKS, CLOSING, FLAGS, LEAD

BLOCK_LENGTHS = range(2, MAX_COUNTED_BLOCK + 1, 2)
#: The place of the cost among the parts of a result.
_COST_PART = 3


def codeword_picture(wrapped: Wrapped, scheme: Scheme) -> Picture:
    return parts_picture(wrapped.codeword, scheme.parts)


def codeword_frame(setup: Setup, wrapped: Wrapped, verdict: Verdict) -> Frame:
    """Claims 6 and 7."""
    scheme = setup.scheme
    # Claim 7 takes N = n + 17√n/2 + 2 to be even, which it is only if 4 divides √n.
    is_rounded = authority(scheme) == "paper" and scheme.block_bits % 4 != 0
    landing = wording.promise_row(
        "dyck",
        wording.label("Claim 7", scheme, "first back at zero", not is_rounded),
        f"bit\u00a0{scheme.N:,}",
        f"bit\u00a0{verdict.landing.bit:,}",
        verdict.is_dyck,
    )
    name = wording.label("Claim 6", scheme, "flags and blocks")
    words = (
        f"{wording.growth(scheme)}. A {LEAD} of ones lifts the path clear of zero, the {FLAGS} "
        f"record which {BLOCKS} were flipped, and the {CLOSING} brings it down."
    )
    if is_rounded:
        note = f"† The claim's length, {scheme.N - 1:,}, is odd here, so it is rounded up."
    else:
        note = wording.caveat(scheme, setup.block_bits)
    return Frame(
        [lifted_picture(wrapped, scheme, verdict)],
        [words],
        title=f"The codeword is {'a' if verdict.is_dyck else 'not a'} Dyck path",
        table=[wording.HEADER, wording.band_row("lifted", name, verdict.lifted), landing],
        note=f"{note} Codeword: `{wrapped.codeword}`".strip(),
    )


def _near_root(n: int) -> range:
    own = PaperScheme(n).block_bits
    return range(max(2, own // 8 * 2), max(3 * own, 8) + 1, 2)


def cost_frame(chosen: PaperScheme) -> Frame:
    """The bars are the page's block length itself, so a click goes to the server."""
    n, b, own = chosen.n, chosen.block_bits, PaperScheme(chosen.n).block_bits
    near = _near_root(n)
    schemes = [
        PaperScheme(n, size)
        for size in BLOCK_LENGTHS
        if min(near[0], b) <= size <= max(near[-1], b)
    ]
    clicks = [
        change(block=None if each.block_bits == own else each.block_bits, part=_COST_PART)
        for each in schemes
    ]
    least = min(each.N for each in schemes)
    cheapest = [each for each in schemes if least == each.N]
    root = isqrt(n) if isqrt(n) ** 2 == n else f"about {sqrt(n):.1f}"
    words = [
        "Short blocks need many flags, and each costs four bits: itself, one of lead and two of "
        "closing. Long blocks let the path swing, which needs a long lead.",
        f"With blocks of {b} bits, {wording.growth(chosen)}.",
    ]
    sizes = listing((each.block_bits for each in cheapest), " or ")
    return Frame(
        [cost_picture(schemes, chosen, clicks).plus(cheapest_marks(cheapest))],
        words,
        title=f"Blocks of {sizes} bits are cheapest (★), at {least - n} extra bits; √n is {root}",
        invitation="Click a bar to balance with that length.",
        note=f"The paper's blocks have √n bits. Encoding takes the first even length that is "
        f"at least √n, here {own}, whether or not it is the cheapest.",
    )


def block_lengths(n: int, key: str, opening: int) -> Iterator[tuple[PaperScheme, Frame]]:
    """Yield a frame for each block length, the one at `opening` first and under `key`."""
    schemes = [PaperScheme(n, size) for size in _near_root(n)]
    keys = {
        s.block_bits: key if s.block_bits == opening else f"{key}-{s.block_bits}" for s in schemes
    }
    slider = Slider("Block length", [Stop(own, b, f"{b} bits") for b, own in keys.items()])
    for scheme in sorted(schemes, key=lambda scheme: scheme.block_bits != opening):
        picture = cost_picture(schemes, scheme)
        yield scheme, Frame([picture], key=keys[scheme.block_bits], slider=slider)
