"""Chapter 1: a chain, its pieces, their masses, and the path that they make."""

from itertools import pairwise, permutations

from mcc.confusability.examples import PAPER_PAIR
from mcc.figures import chains, paths, style
from mcc.figures.chains import TOY_MASSES, toy_mass
from mcc.formats.notation import name_of
from mcc.lesson.screens import concluded
from mcc.model.compositions import composition, prefix_compositions, readout
from mcc.model.strings import complement
from mcc.player import marks
from mcc.player.marks import Layer
from mcc.player.markup import inked, signed
from mcc.player.scene import Frame, Slider, Stop, go, reply, visit
from mcc.scenes.screens import Screen, asked, screen
from mcc.spectra.masses import closest_pairs

STRING = PAPER_PAIR[0]
PREFIX, SUFFIX = inked("prefix", style.PREFIX), inked("suffix", style.SUFFIX)
_MASSES = f"Say a `0` weighs {TOY_MASSES['0']} and a `1` weighs {TOY_MASSES['1']}."


def _beads() -> Screen:
    words = [
        "Chemists can string two kinds of bead into a chain, a *polymer*: light for `0`, heavy "
        "for `1`.",
        "But nobody can look at one molecule. It can only be broken and weighed. Is that enough "
        "to read it?",
    ]
    note = (
        "This lesson follows a research paper. Press Next, or N. At a question, Next gives the "
        "answer away."
    )
    return screen(
        "A molecule can store bits",
        Frame([chains.polymer_picture(STRING)], words, key="beads", note=note),
    )


def _cut() -> Screen:
    keys = {cut: "cut" if cut == 2 else f"cut-{cut}" for cut in range(1, len(STRING))}
    pitch = chains.bead_pitch(STRING)
    slider = Slider(
        "Cut after bead", [Stop(key, pitch * (cut + 1), str(cut)) for cut, key in keys.items()]
    )
    words = [
        "A *mass spectrometer* breaks a chain in two and weighs the pieces. The front piece is a "
        f"{PREFIX}, the back piece a {SUFFIX}. {_MASSES}"
    ]
    frames = (
        Frame(
            [chains.cut_picture(STRING, cut)],
            words,
            key=key,
            ask="Drag the cut along the chain.",
            slider=slider,
        )
        for cut, key in sorted(keys.items(), key=lambda item: item[1] != "cut")
    )
    return screen("The instrument breaks it, and weighs the pieces", *frames)


def _most_beads() -> int:
    """Return the greatest length up to which no two compositions have one toy mass."""
    zero, one = TOY_MASSES["0"], TOY_MASSES["1"]
    return max(pair.length for pair in closest_pairs(zero, one, zero * one) if pair.gap)


def _mass() -> Screen:
    pieces = sorted({"".join(order) for order in permutations("011")})
    mass, name = toy_mass(pieces[0]), name_of(composition(pieces[0]))
    options = {f"`{piece}`": "That one fits. Now weigh the other two." for piece in pieces} | {
        "No telling": ""
    }
    frames = asked(
        Frame(
            [chains.weighing_picture(STRING, pieces, False)],
            [_MASSES],
            key="mass",
            ask=f"A piece weighs {mass}. Which is it?",
        ),
        Frame(
            [chains.weighing_picture(STRING, pieces, True)],
            [
                "A mass tells how many of each bead a piece has, but not their order. That count "
                f"is its *composition*, written **{name}**: one zero, two ones."
            ],
            note=f"These toy weights tell all compositions apart up to {_most_beads()} beads.",
        ),
        "No telling",
        f"All three weigh {mass}.",
        options,
    )
    return screen(
        "A mass counts the beads, but forgets their order",
        *frames,
        asking="What does a mass tell us?",
    )


def _ladder() -> Screen:
    at = 4
    low, high, bit = toy_mass(STRING[:at]), toy_mass(STRING[: at + 1]), STRING[at]
    words = (
        "The tube holds many copies, and they break in different places. So every prefix gets "
        "weighed, each one bead longer than the last. (Suffixes can wait until chapter 3.)"
    )
    hint = f"{high} − {low} = {high - low}, and a `{bit}` weighs {TOY_MASSES[bit]}."
    frames = asked(
        Frame(
            [chains.ladder_picture(STRING, at)],
            [words],
            key="ladder",
            ask=f"Which bead takes {low} to {high}?",
        ),
        Frame(
            [chains.ladder_picture(STRING)],
            [
                "No single mass shows an order, yet the whole ladder does. The gaps spell the "
                f"*string* of bits, `{STRING}`."
            ],
        ),
        f"`{bit}`",
        hint,
        {"`0`": hint, "`1`": hint},
    )
    return screen("All the prefixes together spell the string", *frames)


def _names_off_the_path(string: str) -> Layer:
    """Name each prefix's dot on a side where the path is not."""
    prefixes, turns = prefix_compositions(string), list(pairwise(string + complement(string[-1])))
    return marks.texts(
        "names",
        *paths.place(prefixes),
        map(name_of, prefixes),
        dx=[{"11": -32, "00": 32}.get(into + out, 0) for into, out in turns],
        dy=[30 if into + out == "01" else -28 for into, out in turns],
        font=24,
        fit=1.2,
    )


def _path() -> Screen:
    observed, wanted = readout([STRING], "prefix"), composition(STRING[:3])
    height = wanted[1] - wanted[0]
    picks = [
        go(
            "path-answer",
            f"It has length {sum(wanted)} and height {wanted[1]} − {wanted[0]} = {signed(height)}.",
            True,
        )
        if fragment == wanted
        else reply(
            f"That dot is {name_of(fragment)}. Look at length {wanted[0]} + {wanted[1]}.",
            False,
        )
        for fragment, _ in observed.items()
    ]
    picture = paths.mixture_picture([STRING], observed)
    tips = [f"The dot at length {sum(fragment)}" for fragment, _ in observed.items()]
    path, dots, bond, beads = picture.layers
    asking = paths.plane_for(observed, picture.canvas["alt"], rows=1).plus(
        path, dots | {"action": picks, "tip": tips}, bond, beads | {"tip": None}
    )
    words = (
        "Here is a better picture. Draw a `1` as a step up and a `0` as a step down. Each prefix "
        "ends at a dot, whose *height* is its ones minus its zeros."
    )
    return screen(
        "A string is a path, and a composition is a dot",
        Frame(
            [asking],
            [words],
            key="path",
            ask=f"Click the dot of the prefix {name_of(wanted)}.",
            next="path-answer",
        ),
        Frame(
            [picture.plus(_names_off_the_path(STRING))],
            ["Each mass gives one dot. Join the dots, and you have the string."],
            key="path-answer",
        ),
    )


def chapter() -> list[Screen]:
    remember = (
        "The instrument gives compositions, and a composition is a dot (Section II of the paper)."
    )
    return concluded(
        [_beads(), _cut(), _mass(), _ladder(), _path()],
        remember,
        visit("compositions", strings=STRING, kind="prefix"),
    )
