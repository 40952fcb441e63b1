"""Chapter 3: suffixes help and harm. The task, and the plan."""

from collections.abc import Sequence

from mcc.codebooks.checking import find_collision, remaining_candidates
from mcc.confusability.examples import PAPER_PAIR
from mcc.confusability.moves import meeting_points
from mcc.figures import codebooks, dyck, paths, plan, style
from mcc.lesson.screens import concluded
from mcc.model.compositions import readout
from mcc.model.strings import Mixture, all_strings
from mcc.player import marks
from mcc.player.marks import Action, Picture
from mcc.player.markup import inked, listing
from mcc.player.scene import Frame, go, reply, visit
from mcc.scenes.dyck import PREFIXES, SUFFIXES
from mcc.scenes.screens import Screen, asked, in_turn, screen

STRING = PAPER_PAIR[0]
#: No other two Dyck paths have their sum.
PLAN_PAIR = ("11110000", "11010100")
_CODE = ("001", "011", "111")


def _second_path() -> Screen:
    beads = dyck.string_beads(STRING)
    before = (
        "Every break also leaves a suffix, and the instrument weighs those too. So far we have "
        f"drawn only the {PREFIXES} of this chain."
    )
    after = (
        f"The {SUFFIXES} make a second path: the same string, read from its right end. It ends in "
        f"`{STRING[-1]}`, so that path starts {'up' if STRING[-1] == '1' else 'down'}wards."
    )
    frames = in_turn(
        [
            (
                Frame(
                    [dyck.sides_picture(STRING, suffixes=False).plus(*beads)],
                    [before],
                    key="suffixes",
                ),
                "Add the suffixes",
            ),
            (Frame([dyck.sides_picture(STRING).plus(*beads)], [after], key="suffixes-added"), ""),
        ]
    )
    return screen("The suffixes are a second path", *frames)


def _side_by_side(pairs: Sequence[Mixture], backwards: bool) -> list[Picture]:
    """Draw each pair's prefixes or its suffixes, ringing the dots that the other pair lacks."""
    shown = [[string[::-1] if backwards else string for string in pair] for pair in pairs]
    dots = [readout(pair, "prefix") for pair in shown]
    room = readout([string for pair in pairs for string in pair])
    key = [marks.key("suffixes" if backwards else "prefixes", style.GREY)]
    return [
        paths.plane_for(
            room, f"The {key[0]['name']} of {' and '.join(pair)}.", rows=2, key=key
        ).plus(
            *paths.paths(drawn),
            *paths.readout_dots(own),
            *paths.chains(pair),
            paths.fault_rings(dot for dot in own.counts if dot not in other.counts),
        )
        for pair, drawn, own, other in zip(pairs, shown, dots, dots[::-1], strict=True)
    ]


def _two_pairs() -> Screen:
    pairs = PAPER_PAIR, meeting_points(PAPER_PAIR)[0].apply(PAPER_PAIR)
    after = (
        f"Here are the suffixes alone. The {inked('ringed dots', style.FAULT)} separate these two "
        "pairs, though suffixes cannot separate all."
    )
    hint = "Swapping tails changed how the strings end, counted from the right. Might that show?"
    frames = asked(
        Frame(
            _side_by_side(pairs, False),
            ["These are the two pairs whose prefixes left the same dots."],
            key="pairs",
            ask="Add their suffixes. Are the readouts still the same?",
        ),
        Frame(_side_by_side(pairs, True), [after]),
        "No",
        "They differ.",
        {"Yes": hint, "No": ""},
    )
    return screen("Suffixes can help", *frames, asking="Do suffixes help?")


def _reversal() -> Screen:
    observed, n = readout([STRING]), len(STRING)

    def picture(string: str, order: range) -> Picture:
        lines = (dyck.side_layers(string, backwards)[0] for backwards in (False, True))
        beads = paths.beads("string", string, 0, style.BLUE, ids=list(map(str, order)))
        return paths.plane_for(
            observed, f"Both paths of {string}, through the same dots.", rows=1, key=dyck.SIDES_KEY
        ).plus(*lines, *paths.readout_dots(observed), paths.bond(n, 0), beads)

    hint = "Reversed, the string's prefixes are its old suffixes. Do the dots know which is which?"
    frames = asked(
        Frame(
            [picture(STRING, range(n))],
            [
                "But a mass does not say whether its piece is a prefix or a suffix. Both kinds "
                "of dot are grey."
            ],
            key="reverse",
            ask="Reverse the string. Which dots move?",
        ),
        Frame(
            [picture(STRING[::-1], range(n)[::-1])],
            [
                f"The two paths trade places, so `{STRING}` and `{STRING[::-1]}` have one readout.",
                "That makes two causes of confusion: paths swap tails, and suffixes pass for "
                "prefixes.",
            ],
        ),
        "None",
        "Not one.",
        {"All": hint, "Half": hint, "None": ""},
    )
    return screen("Suffixes can also confuse", *frames, asking="Which end is the front?")


def _task() -> Screen:
    free = remaining_candidates(_CODE, all_strings(3), 2, "full")
    barred = [string for string in all_strings(3) if string not in (*free, *_CODE)]

    def pick(string: str) -> Action:
        if string in _CODE:
            return reply("That is a codeword already.", False)
        if collision := find_collision([*_CODE, string]):
            alike = " looks like ".join(
                listing(f"`{s}`" for s in side) for side in (collision.second, collision.first)
            )
            return go("code-answer", f"{alike}.", True)
        return reply(f"`{string}` could join safely. Think of the last screen.", False)

    answered = codebooks.candidates_picture(3, _CODE, barred, lambda _: None)
    # The lab's key says "collide", which the lesson has not yet taught.
    key = [marks.key("in the code", style.GREEN, shape="square"), marks.key("out", style.GREY)]
    before = (
        "The way out is to allow only some strings. The allowed ones are the "
        f"{inked('codewords', style.GREEN)}, and together they form a *code*. Here are three."
    )
    after = [
        "In a good code, no two pairs of codewords leave the same readout. The paper calls that "
        "a *2-MC code*, for multicomposition.",
        "The task is a large code for long strings, with a fast way to decode.",
    ]
    return screen(
        "The task: choose strings that cannot be confused",
        Frame(
            [codebooks.candidates_picture(3, _CODE, (), pick)],
            [before],
            key="code",
            ask="Click a string that must stay out.",
            next="code-answer",
        ),
        Frame(
            [answered.described(answered.canvas["alt"], key=key)],
            after,
            key="code-answer",
        ),
    )


def _plan() -> Screen:
    words = [
        "**Split** the prefixes from the suffixes.",
        "**Add** them up, to learn how many strings have a `1` in each column: the *sum*.",
        "**Solve** for the only codewords with that sum.",
    ]
    return screen(
        "The plan: split, add, solve", Frame([plan.plan_picture(PLAN_PAIR)], words, key="plan")
    )


def chapter() -> list[Screen]:
    remember = "We need codewords that can be split, and whose sums all differ (Claim 3)."
    lab = visit("confusable", strings=STRING, kind="full")
    return concluded([_second_path(), _two_pairs(), _reversal(), _task(), _plan()], remember, lab)
