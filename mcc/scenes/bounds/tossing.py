"""Why the rate 1/2 can be beaten: random strings, and a count that can be checked by hand."""

from math import floor, isqrt, log2
from random import Random

from mcc.bounds.drawing import APART, TOGETHER, draw, on_course, prefix_collisions
from mcc.confusability.moves import meeting_points
from mcc.figures import lifting, next_beads, paths, tossing
from mcc.figures.tossing import COLLISIONS, STRINGS
from mcc.model.compositions import readout
from mcc.model.strings import random_string
from mcc.player.markup import inked
from mcc.player.scene import Frame, Slider, Stop
from mcc.scenes.screens import Screen, asked, in_turn, quiz, screen

#: Of all ways to give four strings two more beads, the most that stay on course.
KEPT = sum(len(on_course(ends)) for ends in on_course(TOGETHER).values()), 16**2
_GROWTHS = [percent / 100 for percent in range(200, 216)]
BEST_GROWTH = max(g for g in _GROWTHS if g**4 * KEPT[0] / KEPT[1] < g)
#: Rounded down, so that it is reached.
RATE = floor(100 * log2(BEST_GROWTH) / 2) / 100

_BEADS, _DRAWN = 8, 32
#: Its collisions share no string, so each can have a row. They are three, where the average draw
#: has two, so the picture does not flatter.
_SEED = 39
_LONG, _WANDERERS = 400, 10
#: One of these ten strays too far, as is usual.
_WANDERING_SEED = 22
_ON_COURSE = ("1010", "0101")


def coins() -> Screen:
    strings, allowed = draw(_DRAWN, _BEADS, _SEED), 2 ** (_BEADS // 2)
    found = prefix_collisions(strings)
    dropped, left = [each.second[-1] for each in found], len(strings) - len(found)
    drawn = Frame(
        [tossing.drawn_picture(strings)],
        [
            "A broken proof does not make the claim false. Let us beat it. With "
            f"{_BEADS} beads, rate 1/2 means {_BEADS // 2} bits, or {allowed} codewords. Toss "
            f"coins for {len(strings)} different strings."
        ],
        key="draw",
    )
    hint = "A collision needs all four of its strings."
    question, answer = asked(
        Frame(
            [tossing.drawn_picture(strings, found)],
            ["Each red row is a collision. There are no others."],
            key="draw-collisions",
            ask="How few strings must we drop?",
        ),
        Frame(
            [tossing.drawn_picture(strings, found, dropped)],
            [
                f"**{left}** are left, well over {allowed}. But the claim is about long strings. "
                "Do collisions stay this few?"
            ],
            key="draw-answer",
        ),
        str(len(found)),
        f"Drop {len(found)}: one from each collision.",
        {str(each * len(found)): hint for each in (1, 2, 4)},
    )
    pairs = found[0].first, found[0].second
    alike = Frame(
        [paths.mixture_picture(pair, readout(pair, "prefix")) for pair in pairs],
        [
            f"These two pairs leave the same prefix dots: a {inked('*collision*', COLLISIONS)}. "
            "Suffixes can wait until the end."
        ],
        key="draw-pair",
    )
    frames = in_turn([(drawn, "Compare pairs"), (alike, "Find them all"), (question, "")])
    return screen("Toss coins, and drop the collisions", *frames, answer)


def fours() -> Screen:
    hint = "Each of the four places has twice the choice."
    frames = asked(
        Frame(
            [tossing.fours_picture("?")],
            [
                "At rate 1/2, two more beads hold one more bit, so we draw twice as many "
                f"{inked('strings', STRINGS)}. Any four might collide."
            ],
            key="fours",
            ask="By how much do the choices of four grow?",
        ),
        Frame(
            [tossing.fours_picture(str(2**4))],
            [
                "Sixteen against two looks bad. But longer strings are less likely to collide. How "
                "much less?"
            ],
        ),
        str(2**4),
        "Four places, each doubled.",
        {str(guess): hint for guess in (2, 2 * 4, 2**4)},
    )
    return screen("Two beads at a time", *frames)


def one_bead() -> Screen:
    together, apart = (str(len(on_course(ends))) for ends in (TOGETHER, APART))
    observed = readout(_ON_COURSE, "prefix")
    pairs = _ON_COURSE, meeting_points(_ON_COURSE)[0].apply(_ON_COURSE)
    shown = Frame(
        [paths.mixture_picture(pair, observed) for pair in pairs],
        [
            "Toss four strings bead by bead. They are *on course* to collide as long as both pairs "
            "have left the same dots. Here each pair's paths end *together*."
        ],
        key="course",
        title="On course to collide",
    )
    hint = "Look only at the grey dots. Colours do not count."
    first = quiz(
        Frame(
            [next_beads.ways_picture(TOGETHER, 0)],
            ["Each pair can go on in four ways."],
            key="together",
            ask="In how many boxes do row and column leave the same dots?",
        ),
        "together-answer",
        together,
        "Up and down leaves the same dots as down and up.",
        dict.fromkeys(("4", "6", "8"), hint),
    )
    counted = Frame(
        [next_beads.ways_picture(TOGETHER, 1)],
        [f"From together, **{together} of 16** stay on course. Some of them end *apart*."],
        key="together-answer",
    )
    second = asked(
        Frame(
            [next_beads.ways_picture(APART, 0)],
            ["Now each pair's paths start apart."],
            key="apart",
            ask="How many boxes stay on course?",
        ),
        Frame(
            [next_beads.ways_picture(APART, 1)],
            [f"From apart, only **{apart} of 16**, however wide the gap."],
        ),
        apart,
        "Both pairs must take the very same steps.",
        dict.fromkeys(("4", "6", "8"), hint),
    )
    opening = in_turn([(shown, "Toss the next beads"), (first, "")])[0]
    frames = *in_turn([(counted, "And from apart?"), (second[0], "")]), second[1]
    return [opening, *screen("Most tosses go off course", first, *frames)]


def two_beads() -> Screen:
    ways, (kept, every) = on_course(TOGETHER), KEPT
    most, fewer = len(ways), len(on_course(APART))
    staying = sum(high == low for high, low in ways.values())
    hint = f"Each together gives {most}, and each apart {fewer}. Add up all the red boxes."
    frames = asked(
        Frame(
            [next_beads.ways_picture(TOGETHER, 1)],
            [
                f"Start together, and toss two beads: 16 × 16 = {every} ways. Each red box goes on "
                f"in {most} ways if it is together, and {fewer} if apart."
            ],
            key="two-beads",
            ask="How many stay on course?",
        ),
        Frame(
            [next_beads.ways_picture(TOGETHER, 2)],
            [
                f"{kept} small squares are red. Starting apart gives fewer, at most "
                f"{fewer} × {most}. So two more beads keep at most **{kept}/{every}** on course."
            ],
        ),
        str(kept),
        f"{staying} × {most} + {most - staying} × {fewer} = {kept}.",
        {str(guess): hint for guess in (most * fewer, kept, most * most)},
    )
    return screen("Count two beads by hand", *frames)


def race() -> Screen:
    kept, every = KEPT
    growth = 2**4 * kept / every
    question, answer = asked(
        Frame(
            [tossing.growth_picture(2, KEPT, known=False)],
            [
                f"Two more beads give {2**4} times the choices of four, and keep at most "
                f"{kept}/{every} of them on course."
            ],
            key="race",
            ask="Which grow faster, strings or collisions?",
        ),
        Frame(
            [tossing.growth_picture(2, KEPT)],
            [
                f"{inked('Strings', STRINGS)} double. In an average draw, "
                f"{inked('collisions', COLLISIONS)} stay under a count that grows by only "
                f"**{growth}**."
            ],
        ),
        "Strings",
        f"{2**4} × {kept}/{every} = {growth}.",
        {"Strings": "", "Collisions": f"Work out {2**4} × {kept}/{every}."},
    )
    losses = Frame(
        [tossing.losses_picture((10, 20, 40, 60), growth)],
        [
            "Ten beads are five such steps. Each collision costs one string, and some draw is no "
            "worse than the average. In the end, nearly all strings stay."
        ],
        key="race-losses",
    )
    shown = in_turn([(answer, "Keep adding beads"), (losses, "")])
    return [*screen("The race", question), *screen("The strings outgrow their collisions", *shown)]


def room() -> Screen:
    keys = {g: f"room-{round(100 * g)}" for g in _GROWTHS} | {_GROWTHS[0]: "room"}
    slider = Slider("g", [Stop(key, g, f"{g:.2f}") for g, key in keys.items()])
    before = (
        "That leaves room to draw more. Let the strings grow by g, in place of 2. The choices of "
        "four then grow by g⁴."
    )
    after = [
        f"Doubling adds one message bit for two beads. Growing by {BEST_GROWTH}, about "
        f"2^{{{2 * RATE}}}, adds {2 * RATE} bits: a rate of {RATE}.",
        "That beats 1/2, if prefixes can be told from suffixes.",
    ]
    frames = (
        Frame(
            [tossing.draggable_growth(g, KEPT, (_GROWTHS[0], _GROWTHS[-1]))],
            after if is_best else [before],
            key=key,
            ask="" if is_best else "Drag g as high as you can, with collisions still slower.",
            slider=slider,
            next="" if is_best else keys[BEST_GROWTH],
        )
        for g, key in keys.items()
        for is_best in [g == BEST_GROWTH]
    )
    return screen("There is room above 1/2", *frames)


def lifted() -> Screen:
    rng, lead = Random(_WANDERING_SEED), _lead(_LONG)
    strings = [random_string(_LONG, rng) for _ in range(_WANDERERS)]
    rates = {n: RATE * n / (n + 3 * _lead(n)) for n in (_LONG * 4**more for more in range(8))}
    words = {
        "wander": "To tell prefixes from suffixes, we need Dyck paths. Tosses mostly cancel, so "
        f"about nine strings in ten stay within 2√n of zero: here {lead}.",
        "wander-lifted": "Drop the stray. A lead and a closing make the rest Dyck paths, for 6√n "
        f"more beads: here {3 * lead}.",
        "wander-rate": "As in chapter 7, that cost fades for long strings. "
        "**So 1/2 can be beaten.**",
    }
    pictures = (
        lifting.lifted_picture(strings, lead, False),
        lifting.lifted_picture(strings, lead, True),
        lifting.recovery_picture(rates, RATE),
    )
    frames = (
        Frame([picture], [text], key=key)
        for picture, (key, text) in zip(pictures, words.items(), strict=True)
    )
    labels = "Lift them", "Make them longer", ""
    return screen("Tossed strings need no balancing", *in_turn(zip(frames, labels, strict=True)))


def _lead(n: int) -> int:
    return 2 * isqrt(n)
