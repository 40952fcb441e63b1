"""The whole journey: letters, chains, a noisy spectrum, its peaks on the paths, letters again."""

from collections.abc import Sequence
from dataclasses import replace

from mcc.codec.code import Code
from mcc.errors import plural
from mcc.figures import journey, paths, style
from mcc.formats.messages import as_character
from mcc.model.paths import heights
from mcc.player.marks import Layer
from mcc.player.markup import listing, literal
from mcc.player.scene import Choice, Frame, Scene, Slider, Stop, change
from mcc.scenes.codec.decoding import name_messages
from mcc.spectra.chains.polymers import POLYMERS
from mcc.spectra.mixtures.messages import SpectrumDecoding, spectrum_stages
from mcc.spectra.mixtures.simulation import Noise, simulate_peaks
from mcc.spectra.peaks import PeakList

CODE = Code(h=2, m=8)
#: Percent of the peaks that are missing, with as many false ones and a floor to match.
NOISE_LEVELS = (0, 5, 10, 20, 30)
USUAL_NOISE = 5
SIMULATED = (
    "Beyond the paper. The spectrum is simulated, with the masses of a real polyurethane's beads."
)

_POLYMER = POLYMERS["polyurethane-c4"]


class Journey:
    """Some messages, measured and decoded at some levels of noise."""

    def __init__(
        self,
        messages: Sequence[int],
        seed: int,
        as_characters: bool,
        levels: Sequence[int] = NOISE_LEVELS,
    ) -> None:
        self.messages, self._as_characters = sorted(messages), as_characters
        masses, observed = (_POLYMER.zero, _POLYMER.one), CODE.mix(messages)
        self._heaviest = CODE.N / 2 * sum(masses)
        self._runs: dict[int, tuple[PeakList, SpectrumDecoding]] = {}
        for level in levels:
            peaks = simulate_peaks(observed, *masses, Noise.at(level / 100), seed).peaks
            self._runs[level] = peaks, spectrum_stages(peaks, CODE, *masses)
        self._tallest = max(peaks.tallest for peaks, _ in self._runs.values())
        self._reach = reach = max(max(heights(CODE.encode(x))) for x in messages)
        self._axes = journey.plane(CODE.N, reach, "The codewords as chains and as paths.", CODE.h)
        self._sent = self._chains(self.messages)

    def _chains(self, messages: Sequence[int]) -> list[Layer]:
        letters = [(self._as_characters and as_character(x)) or str(x) for x in messages]
        return journey.lettered_chains(letters, [CODE.encode(x) for x in messages])

    def sent(self) -> Frame:
        names = name_messages(self.messages, self._as_characters)
        words = (
            f"**Write.** {names} become codewords, chains of {CODE.N} beads. They go into one tube."
            if len(self.messages) > 1
            else f"**Write.** {names} becomes a codeword, a chain of {CODE.N} beads."
        )
        return Frame([self._axes.plus(*self._sent)], [words], note=SIMULATED)

    def measured(self, level: int) -> Frame:
        words = [
            "**Weigh.** The instrument reports peaks. How tall they are says nothing about how "
            "many fragments made them.",
            f"Here {level}% of the peaks are missing, and as many are false."
            if level
            else "Here no peak is missing, and none is false.",
        ]
        return Frame(
            [journey.spectrum_picture(*self._runs[level], self._heaviest, self._tallest)], words
        )

    def fallen(self, level: int) -> Frame:
        words = "**Place.** A mass gives a composition, so each peak falls onto a dot. " + (
            "The paths show through, with holes and strays." if level else "The paths show through."
        )
        return Frame([journey.fallen_picture(self._axes, self._runs[level][1])], [words])

    def decoded(self, level: int) -> Frame:
        found = self._runs[level][1]
        if found.refusal:
            words = [
                "**Too noisy: the decoder refuses.** It would sooner say nothing than guess.",
                literal(found.refusal.text),
            ]
            return Frame([journey.judged_picture(self._axes, found, [])], words)
        words = [
            f"Decoded: **{name_messages(found.messages, self._as_characters)}**.",
            "Of all mixtures of codewords, this one fits best. The runner-up gets "
            f"{plural(found.lead, 'more peak')} wrong.",
            *self.cautions(level),
        ]
        is_right = list(found.messages) == self.messages
        chains = self._sent if is_right else self._chains(found.messages)
        ask = "Turn up the noise until it fails." if level < max(NOISE_LEVELS) else ""
        return Frame([journey.judged_picture(self._axes, found, chains)], words, ask=ask)

    def close_up(self, level: int) -> Frame:
        """Return the decoding with only what lies above zero in its picture, and no beads."""
        found = self._runs[level][1]
        words = [] if found.refusal else [CODE.encode(x) for x in found.messages]
        axes = paths.plane(CODE.N, [], "").with_axis("y", style.height_axis(0, self._reach + 2))
        lines = [line | {"stroke": 2} for line in paths.paths(words)] if words else []
        picture = journey.judged_picture(axes, found, lines)
        return replace(self.decoded(level), pictures=[picture], note="Only prefixes are drawn.")

    def cautions(self, level: int) -> list[str]:
        """Return what has to be said wherever the answer at this level is shown."""
        found, cautions = self._runs[level][1], []
        if found.messages and found.hidden:
            cautions.append(f"Message {listing(found.hidden, ' or ')} could be there too, unseen.")
        if found.messages and list(found.messages) != self.messages:
            cautions.append("**That is not what was sent:** the noise has faked another mixture.")
        return cautions


def noise_key(stage: object, level: int) -> str:
    return str(stage) if level == USUAL_NOISE else f"{stage}-{level}"


def noise_slider(stage: object) -> Slider:
    return Slider(
        "Noise",
        [Stop(noise_key(stage, level), level, f"{level}%") for level in NOISE_LEVELS],
        figure=None,
    )


def whole_journey(messages: tuple[int, ...], seed: int, with_slider: bool) -> Scene:
    """Each level of noise costs a decoding, so without the slider the others are only offered."""
    others = [level for level in NOISE_LEVELS if level != USUAL_NOISE]
    levels = [USUAL_NOISE, *others] if with_slider else [USUAL_NOISE]
    louder = min(level for level in others if level > USUAL_NOISE)
    made = Journey(messages, seed, as_characters=True, levels=levels)
    steps = [[made.sent()]]
    stages = made.measured, made.fallen, made.decoded
    for number, stage in enumerate(stages, 2):
        slider = noise_slider(number) if with_slider else None
        offer = [] if slider else [Choice("More noise", change(noise=louder, step=number))]
        frames = (
            replace(
                frame,
                key=noise_key(number, level),
                slider=slider,
                # Without the slider, more noise needs the server.
                ask=frame.ask if slider else "",
                invitation="" if slider else frame.ask,
                choices=offer,
                next=noise_key(number + 1, level) if number <= len(stages) else "",
                link={} if level == USUAL_NOISE else {"noise": str(level)},
            )
            for level, frame in zip(levels, map(stage, levels), strict=True)
        )
        steps.append(list(frames))
    return Scene(steps)
