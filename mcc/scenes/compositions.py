"""What the instrument sees: the pieces of a cut chain, the readout, and the sum that it reveals."""

from collections.abc import Sequence

from mcc.errors import plural
from mcc.figures import dyck, paths, style
from mcc.figures.chains import knife_marks
from mcc.figures.sums import SumPictures
from mcc.formats.notation import name_of
from mcc.model.compositions import Kind, Readout, composition, readout
from mcc.model.strings import Mixture
from mcc.player.markup import inked, linked, listing
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, change, go, reply, sequence, still
from mcc.scenes.wording import named

_MOST_CUTS = 32
_MOST_LISTED = 40


def readout_words(observed: Readout) -> str:
    """List a readout's compositions, each linked to its dot."""
    if observed.size > _MOST_LISTED:
        return f"The readout has {observed.size:,} fragments."
    items = (
        linked(name_of(fragment), paths.link_of(fragment))
        for fragment, count in observed.items()
        for _ in range(count)
    )
    return f"Readout: {', '.join(items)}"


def string_choices(strings: Mixture, shown: int) -> list[Choice]:
    """Offer the other strings, on a page that shows one at a time."""
    others = (number for number in range(1, len(strings) + 1) if number != shown + 1)
    return [Choice(f"String {number}", change(which=number)) for number in others]


def cut_positions(n: int) -> list[int]:
    return sorted({round(stop * n / min(n, _MOST_CUTS)) for stop in range(min(n, _MOST_CUTS) + 1)})


def cuts(strings: Mixture, kind: Kind, shown: int) -> Scene:
    """One string of a mixture, cut wherever the visitor drags to. Frames go by their cut."""
    string, observed = strings[shown], readout(strings, kind)
    n, rows = len(string), paths.chain_rows(strings)
    others = [
        layer
        for row, bits in enumerate(strings[:rows])
        if row != shown
        for layer in (paths.bond(n, row), paths.beads(f"other{row}", bits, row, style.GREY))
    ]
    key = dyck.SIDES_KEY if kind == "full" else dyck.SIDES_KEY[:1]
    names, levels = paths.dot_names(observed), paths.place(observed.counts)[1]
    headroom = [max(levels) + 1] if names else []
    base = paths.plane(n, levels + headroom, "", rows=max(1, rows), key=key).plus(
        *paths.readout_dots(observed, opacity=0.55), *others
    )
    slider = Slider("Cut after bit", [Stop(f"cut{cut}", cut, str(cut)) for cut in cut_positions(n)])
    listed = readout_words(observed)

    def frame(cut: int) -> Frame:
        sides = [("prefix", string[:cut], style.PREFIX), ("suffix", string[cut:], style.SUFFIX)]
        sides = [side for side in sides[: len(key)] if side[1]]
        layers = [
            layer
            for name, bits, _ in sides
            for layer in dyck.side_layers(string, name == "suffix", len(bits))
        ]
        knife = knife_marks(cut, shown if rows else 0, max(1, rows) - 0.5, band=True)
        picture = base.described(
            f"{style.short(string)} cut after bit {cut}, over the readout's dots."
        )
        words = [
            linked(f"The {name} `{style.short(bits)}`", f"{name}:{len(bits)}", ink)
            + f" has the composition **{name_of(composition(bits))}**."
            for name, bits, ink in sides
        ]
        return Frame(
            [picture.plus(*layers, *names, *dyck.string_beads(string, shown, cut), *knife)],
            ["A *composition* counts zeros and ones, and forgets their order.", " ".join(words)],
            key=f"cut{cut}",
            slider=slider,
            choices=string_choices(strings, shown),
            note=listed,
            link={} if cut == middle_cut(n) else {"cut": str(cut)},
        )

    return Scene([[frame(cut) for cut in cut_positions(n)]])


def middle_cut(n: int) -> int:
    stops = cut_positions(n)
    return stops[len(stops) // 2]


def unlabelled(strings: Mixture, kind: Kind) -> Scene:
    observed = readout(strings, kind)
    words = [
        "The *readout* is all the compositions together: no owner, no side, no order.",
        "A number in a dot says that several fragments share it.",
    ]
    return still(Frame([paths.readout_picture(observed)], words, note=readout_words(observed)))


def digit_choices(
    digits: Sequence[int], totals: Sequence[int], at: int, then: object
) -> list[Choice]:
    """Offer each value for the digit at index `at`. The right one leads on."""
    working = f"{totals[at + 1]} − {totals[at]} = {digits[at]}."
    hint = (
        "Count the ones in the marked dots, twice in a dot marked 2, and take away the "
        f"{totals[at]} from before."
    )
    return [
        Choice(str(guess), go(then, working, True) if guess == digits[at] else reply(hint, False))
        for guess in range(max(2, *digits) + 1)
    ]


def running_sum(strings: Mixture) -> Scene:
    """Claim 1, length by length."""
    prefixes = readout(strings, "prefix")
    pictures, levels, n = SumPictures(prefixes), prefixes.levels(), prefixes.length
    totals, digits = pictures.totals, pictures.digits
    frames = []
    for length in range(1, n + 1):
        level = [
            (length - w, w) for w, count in sorted(levels[length].items()) for _ in range(count)
        ]
        names = listing(linked(name_of(f), paths.link_of(f)) for f in level)
        ones = inked(plural(totals[length], "one"), style.PREFIX)
        found = (
            f"The prefixes of length {length} are {names}, with {ones} in all."
            if len(strings) > 1
            else f"The prefix of length {length} is {names}, with {ones}."
        )
        before = f" At length {length - 1} that was {totals[length - 1]}." if length > 1 else ""
        words = f"{found}{before} So at bit {length} the sum is **{digits[length - 1]}**."
        picture = pictures.upto(length, asking=length < n)
        if length < n:
            choices = digit_choices(digits, totals, length, length + 1)
            frames.append(
                Frame([picture], [words], ask=f"And at bit {length + 1}?", choices=choices)
            )
        else:
            ending = (
                f"The prefixes give the sum of {named(strings)}, with no need to know whose each "
                "prefix is (Claim 1)."
                if len(strings) > 1
                else f"The prefixes of one string spell it out: {named(strings)}."
            )
            frames.append(Frame([picture], [words], takeaway=ending))
    return sequence(frames, "Length")
