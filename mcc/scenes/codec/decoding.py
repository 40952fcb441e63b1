"""The decoder, stage by stage. Everything shown comes from one `Decoding`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice

from mcc.codec.algebra import Decoding
from mcc.codec.code import Code
from mcc.codec.damaged.advice import cause_of
from mcc.codec.damaged.search import Errors
from mcc.codec.interface import MixtureCode
from mcc.confusability.counting import count_reconstructions
from mcc.confusability.listing import reconstruct
from mcc.errors import MCCError, plural
from mcc.figures import damage, style
from mcc.figures import decoding as pictures
from mcc.formats.messages import as_character
from mcc.formats.notation import name_of
from mcc.model.compositions import Readout
from mcc.player.marks import Picture
from mcc.player.markup import inked, listing, literal
from mcc.player.scene import Choice, Frame, Scene, change, go, reply, sequence, still
from mcc.scenes.balancing import BLOCKS, CLOSING, COMPACT, FLAGS, LEAD
from mcc.scenes.dyck import PREFIXES, SUFFIXES

#: A sixteenth of the library's search of a damaged readout, to keep a click under a second.
WORK = 2**19
MOST_ERRORS = 20
MOST_FUNNEL_BITS = 600
_MOST_TILES = 16
_MOST_NAMED = 6
_POWERS = {1: "x itself", 2: "x and x^{3}", 3: "x, x^{3} and x^{5}"}


def name_messages(messages: Iterable[int], as_characters: bool = False) -> str:
    """List messages in the colours of their paths, with their characters if wanted."""
    return listing(
        inked(
            f"{x} `{literal(repr(character))}`"
            if as_characters and (character := as_character(x))
            else x,
            style.colour(index),
        )
        for index, x in enumerate(messages)
    )


def polynomial(coefficients: Sequence[int]) -> str:
    """Write a polynomial in x, given with its highest coefficient first."""
    powers = reversed(range(len(coefficients)))
    return " ⊕ ".join(
        ("" if value == 1 and power else str(value)) + {0: "", 1: "x"}.get(power, f"x^{{{power}}}")
        for power, value in zip(powers, coefficients, strict=True)
        if value
    )


def side_choices(then: object) -> list[Choice]:
    wrong = reply("A Dyck path stays above zero, and so do all its prefixes.", False)
    return [
        Choice("Above zero", go(then, "A Dyck path stays above zero.", True)),
        Choice("Below zero", wrong),
        Choice("No telling", wrong),
    ]


def flag_choices(flags: str, then: object) -> list[Choice]:
    """Ask which blocks of a sum have to be flipped back."""
    count = flags.count("1")
    found = f"{plural(count, 'flag')} of the XOR {'is' if count == 1 else 'are'} 1."
    wrong = reply("Look at the flags: flip a block back if its flag is 1.", False)
    return [
        Choice(label, go(then, found, True) if is_right else wrong)
        for label, is_right in (("None", count == 0), ("One", count == 1), ("Several", count > 1))
    ]


def _stages(code: Code, decoding: Decoding, first: int, as_characters: bool) -> list[Frame]:
    """Return the eight stages from the readout on. `first` is the readout's step."""
    sums = {1: "S₁ = Σx", 2: "S₁ = Σx and S₃ = Σx^{3}"}.get(
        code.h, "S₁ = Σx, S₃ = Σx^{3} and so on"
    )
    digits = ("" if max(decoding.real_sum) < 10 else " ").join(map(str, decoding.real_sum))
    has_zero = 0 in decoding.messages
    zero = (
        "The message 0 adds nothing to any sum. It shows because the readout has one string more "
        "than the locator has zeros."
    )
    return [
        Frame(
            [pictures.unsplit_picture(decoding.readout)],
            [
                "**Readout.** These fragments, with no owner and no side, are all that the "
                "decoder is given."
            ],
            ask="Which are the prefixes?",
            choices=side_choices(first + 1),
        ),
        Frame(
            [pictures.split_picture(decoding.readout)],
            [
                f"**Split.** In Dyck paths, {PREFIXES} have more ones than zeros and {SUFFIXES} "
                "fewer."
            ],
            note="Only a whole string has as many of each.",
        ),
        Frame(
            [pictures.sum_picture(code, decoding)],
            [
                "**Add.** From one length to the next, the prefixes gain as many ones as the "
                "codewords have at that bit (Claim 1)."
            ],
            note=f"Sum: `{digits}`",
        ),
        Frame(
            [pictures.blocks_picture(code, decoding, unflipped=False)],
            [
                f"**Odd or even.** Drop the {LEAD} and the {CLOSING}, and keep the rest mod 2. "
                "Now flipping a block of any one codeword flips that block of the sum."
            ],
            ask="How many blocks must be flipped back?",
            choices=flag_choices(decoding.unwrapped.flags, first + 4),
        ),
        Frame(
            [pictures.blocks_picture(code, decoding, unflipped=True)],
            [
                f"**Unflip.** Where the {FLAGS} add up to 1, the {BLOCKS} were flipped an odd "
                "number of times. Flipping them back leaves the XOR of the B_{h} strings."
            ],
        ),
        Frame(
            [pictures.syndrome_picture(code, decoding)],
            [
                f"**Syndrome.** Cut into rows of m = {code.m} bits, that XOR lists the sums of "
                f"the messages' odd powers: {sums}. They are sums in the field of 2^{{{code.m}}} "
                "numbers, where ⊕ is XOR."
            ],
        ),
        Frame(
            [pictures.locator_picture(code, decoding)],
            [
                "**Solve.** Algebra turns those sums into the *locator*, a polynomial that is "
                f"zero just at the messages{' other than 0' if has_zero else ''}:",
                f"**{polynomial(decoding.locator)}**",
                zero if has_zero else "",
            ],
            note=(
                "The method is Berlekamp and Massey's. The decoder finds the zeros without "
                "trying every x."
            ),
        ),
        Frame(
            [pictures.codewords_picture(code, decoding.messages, decoding.readout)],
            [
                f"Decoded: **{name_messages(decoding.messages, as_characters)}**.",
                "The paths of their codewords pass through every dot of the readout (Theorem 8).",
            ],
        ),
    ]


def from_messages(code: Code, messages: tuple[int, ...], as_characters: bool) -> Scene:
    words = (
        "**Codewords.** Each message x becomes its *B_{h} string*: "
        f"{_POWERS.get(code.h, f'x, x^{{3}}, …, x^{{{2 * code.h - 1}}}')}, in "
        f"{code.n} bits. That is balanced and closed into a Dyck path of {code.N} bits."
    )
    ascending = sorted(messages)
    rows = [(f"**{x}**", f"`{code.encode(x)}`") for x in ascending]
    table = [("x", "Codeword"), *rows] if code.N * len(messages) < 300 else []
    opening = Frame(
        [pictures.codewords_picture(code, ascending)],
        [words],
        table=table,
        note=COMPACT if code.scheme == "compact" else "",
    )
    try:
        decoding = code.decode_stages(code.mix(messages))
    except MCCError as error:
        refusal = f"**The decoder refuses.** {literal(error)}"
        # With at most h messages, the only cause is a repeat.
        lanes = [Choice("Mix them in lanes", change(scheme="lanes"))] * (len(messages) <= code.h)
        return still(replace(opening, words=[refusal, words], choices=lanes))
    *stages, last = _stages(code, decoding, 2, as_characters)
    if has_funnel(code, messages):
        last = replace(
            last, choices=[Choice("Do other strings have this readout?", change(funnel=1))]
        )
    return sequence([opening, *stages, last], "Stage")


def allowance_choices(error: MCCError) -> list[Choice]:
    """Offer the allowance with which the decoder would answer, if it found one."""
    if (allowed := error.suggested_errors) is None or allowed > MOST_ERRORS:
        return []
    label = f"Allow {allowed} false" if allowed else "Allow no false ones"
    return [Choice(label, change(errors=allowed), main=True)]


def refusal_words(error: MCCError) -> list[str]:
    if not allowance_choices(error):
        return [literal(error)]
    allowed = error.suggested_errors
    false = plural(allowed, "false fragment") if allowed else "no false fragment"
    return [literal(cause_of(error)), f"Told to allow for {false}, the decoder does answer."]


def _repaired(opening: Frame, observed: Readout, decoding: Decoding) -> Frame:
    """Show what was done to a damaged readout, in place of the dots that were given."""
    words = (
        "**Readout.** It is damaged, so the decoder first restored "
        f"{plural(len(decoding.restored), 'lost fragment')} and discarded "
        f"{len(decoding.discarded):,} as false"
    )
    if 0 < len(decoding.discarded) <= _MOST_NAMED:
        words += f": {listing(map(name_of, decoding.discarded))}"
    fates = dict.fromkeys(decoding.readout.counts, "seen") | damage.repair_fates(decoding)
    alt = "The fragments that were seen, restored and discarded."
    return replace(
        opening,
        pictures=[damage.fates_picture(decoding.readout, observed, fates, {}, alt)],
        words=[f"{words}."],
        note="Repair is beyond the paper. The later stages use the repaired readout.",
    )


def from_readout(code: Code, observed: Readout, errors: Errors) -> Scene:
    try:
        decoding = code.decode_stages(observed, WORK, errors)
    except MCCError as error:
        if not (choices := allowance_choices(error)):
            raise
        words = ["**Refused.**", *refusal_words(error)]
        refused = Frame([pictures.unsplit_picture(observed)], words, choices=choices)
        return sequence([refused], "Stage", "stage")
    *stages, last = _stages(code, decoding, 1, as_characters=True)
    if decoding.readout != observed:
        stages[0] = _repaired(stages[0], observed, decoding)
    return sequence([*stages, replace(last, note=literal(decoding.basis))], "Stage", "stage")


def has_funnel(code: MixtureCode, messages: Sequence[int]) -> bool:
    return isinstance(code, Code) and code.N * len(messages) <= MOST_FUNNEL_BITS


@dataclass(frozen=True)
class Funnel:
    """How many mixtures have a readout: of any strings, of Dyck paths, of codewords."""

    counts: tuple[int, int, int]
    pictures: tuple[Picture, ...]


def funnel(code: Code, messages: Sequence[int]) -> Funnel:
    """The mixtures of Dyck paths with this readout are just those with its prefixes."""
    decoding = code.decode_stages(code.mix(messages))
    sent = tuple(map(code.encode, decoding.messages))
    others = (mixture for mixture in reconstruct(decoding.prefixes) if set(mixture) != set(sent))
    dyck = [sent, *islice(others, _MOST_TILES // 2)]
    rest = (
        mixture for mixture in reconstruct(decoding.readout) if any(s[0] == "0" for s in mixture)
    )
    tiles = list(islice(chain(dyck, rest), _MOST_TILES))
    # Scattered, so that the tile that stays is not the first.
    order = sorted(range(len(tiles)), key=lambda index: (7 * index + 5) % _MOST_TILES)
    kept = order, [index for index in order if index < len(dyck)], [0]
    counts = count_reconstructions(decoding.readout), count_reconstructions(decoding.prefixes), 1
    return Funnel(counts, tuple(pictures.funnel_picture(tiles, each) for each in kept))


def funnel_words(found: Funnel) -> list[str]:
    every, dyck, _ = found.counts
    partly = " Here are some." if every > _MOST_TILES else ""
    return [
        f"If any strings are allowed, **{plural(every, 'mixture')}** "
        f"{'has' if every == 1 else 'have'} this readout.{partly}",
        f"Of those, **{dyck:,}** {'is' if dyck == 1 else 'are'} made of Dyck paths. That rules "
        "out reversals, and leaves only tail "
        f"swaps.{partly if dyck > _MOST_TILES // 2 + 1 else ''}",
        "Tail swaps keep the sum, and only **1** mixture of codewords has that sum. Theorem 8 "
        "promises just this: one mixture *of codewords*.",
    ]


def other_strings(code: Code, messages: tuple[int, ...]) -> Scene:
    found = funnel(code, messages)
    back = [Choice("Back to the decoder", change(funnel=None))]
    frames = zip(found.pictures, funnel_words(found), strict=True)
    return sequence([Frame([picture], [words], choices=back) for picture, words in frames])
