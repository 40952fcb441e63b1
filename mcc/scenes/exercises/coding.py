"""Boards for the exercises on codes: keep or flip, pick two codewords, drag α, click a sum."""

from dataclasses import replace
from fractions import Fraction

from mcc.codec.paper import PaperScheme
from mcc.codec.wrapping import BlockStep, Rule, decide
from mcc.exercises.answers import answered_bits, answered_strings, answered_sum
from mcc.exercises.coding import BalanceString, DecodeMixture, RecursionStepExercise
from mcc.exercises.sums import FindSharedSum
from mcc.figures import exercises as figures
from mcc.figures.balancing import BalancingPictures
from mcc.figures.bounds import exponents_picture
from mcc.figures.tables import pair_table
from mcc.model.paths import heights
from mcc.model.strings import complement
from mcc.player.marks import Action, Picture
from mcc.player.scene import Choice, Frame, Slider, Stop, change, reply
from mcc.scenes.balancing import SIGN_RULE
from mcc.scenes.exercises.board import WORKING, Board, legible

_FEWEST_STOPS = 20
_NEXT_DIGIT = dict(zip("?012", "0120", strict=True))


class BalancingBoard(Board[BalanceString]):
    chapter = "Balance", "lead"

    def _picture(self, blocks: list[str]) -> Picture:
        """Draw the first blocks as the student wrote them, and the rest as given."""
        wrapped = self.exercise.wrapped
        steps: list[BlockStep] = []
        for index, step in enumerate(wrapped.steps):
            call = Rule("The student's call", index < len(blocks) and blocks[index] != step.block)
            steps.append(
                decide(step.block, steps[-1].height_after if steps else 0, step.block_rds, call)
            )
        own = replace(wrapped, steps=tuple(steps))
        return BalancingPictures(own, PaperScheme(len(wrapped.source))).after(len(blocks))

    def question(self) -> Picture:
        return self._picture([])

    def solution(self) -> Picture:
        return self._picture(self.exercise.answer.split())

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        bits, given = legible(answered_bits, answer) or "", self.exercise.wrapped.steps
        size = len(given[0].block)
        blocks: list[str] = []
        for index, step in enumerate(given):
            block = bits[size * index : size * (index + 1)]
            if block not in (step.block, complement(step.block)):
                break
            blocks.append(block)
        picture, done = self._picture(blocks), len(blocks)
        back = Choice("Undo", self.write(" ".join(blocks[:-1]), finished=False))
        undo = [back] if blocks and not solved else []
        if done == len(given):
            return [Frame([picture], choices=undo)]
        keep, flip = (
            self.write(" ".join([*blocks, block]), done + 1 == len(given))
            for block in (given[done].block, complement(given[done].block))
        )
        layers = (layer for layer in picture.layers if layer.get("id") != "question")
        calls = figures.call_buttons(size * (done + 0.5), keep, flip)
        is_tie = done > 0 and 0 in (heights("".join(blocks))[-1], given[done].block_rds)
        return [
            Frame(
                [replace(picture, layers=(*layers, calls))],
                ask=f"Block {done + 1}: keep it, or flip it?",
                choices=[Choice("Keep", keep), Choice("Flip", flip), *undo],
                note=SIGN_RULE if is_tie else "",
            )
        ]


class DecodingBoard(Board[DecodeMixture]):
    chapter = "Decode", "machine"

    def question(self) -> Picture:
        return figures.joined_picture(self.exercise.wanted, (), 0)

    def solution(self) -> Picture:
        picture = figures.joined_picture(self.exercise.wanted, self.exercise.pair, 2)
        return figures.under_sum(picture, self.exercise.total, 2)

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        code, total = self.exercise.code, self.exercise.total
        named = dict.fromkeys(legible(answered_strings, answer) or ())
        chosen = [word for word in named if word in code][:2]
        digits = total if solved else self.working.ljust(len(total), "?")

        def pick(word: str) -> Action:
            kept = [each for each in chosen if each != word]
            after = kept if word in chosen else [*kept[-1:], word]
            return self.write(", ".join(after), len(after) == 2)

        def turn(at: int) -> Action:
            return change(**{WORKING: digits[:at] + _NEXT_DIGIT[digits[at]] + digits[at + 1 :]})

        # One path alone would let the codewords be tried against the dots one at a time.
        dots = figures.joined_picture(self.exercise.wanted, chosen if len(chosen) == 2 else (), 0)
        pictures = [
            figures.under_sum(
                dots, digits, 0, [] if solved else list(map(turn, range(len(total))))
            ),
            figures.code_picture(code, chosen, [] if solved else list(map(pick, code)), digits),
        ]
        if solved:
            return [Frame(pictures)]
        if chosen:
            ask = "Click the second one." if len(chosen) == 1 else "Click one to take it back."
        elif "?" in digits:
            ask = "Click each ? until it shows its digit of the sum. Then click the two codewords."
        else:
            ask = self.exercise.wrong_digit(digits) or "That is the sum. Click its two codewords."
        return [Frame(pictures, ask=ask)]


class SplittingBoard(Board[RecursionStepExercise]):
    chapter = "Limit", "repeat"

    def _shares(self) -> list[Fraction]:
        """Return evenly spaced splits, among which the best does not stand out."""
        parts = self.exercise.step.alpha.denominator
        parts *= -(-_FEWEST_STOPS // parts)
        shares = (Fraction(part, parts) for part in range(parts))
        return [share for share in shares if figures.SMALLEST_HEAD <= share <= figures.LARGEST_HEAD]

    def question(self) -> Picture:
        return figures.split_picture(self.exercise.step, self._shares()[0], handle=False)

    def solution(self) -> Picture:
        return exponents_picture(self.exercise.step, self.exercise.step.alpha, handle=False)

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        step, shares = self.exercise.step, self._shares()
        if solved:
            return [Frame([self.solution()], note=self.exercise.solution[-1])]
        slider = Slider("α", [Stop(str(a), float(a), f"{float(a):.3f}") for a in shares])

        def offer(alpha: Fraction) -> Action:
            if alpha == step.alpha:
                return self.write(str(step.bound))
            return reply("Another α makes the larger exponent smaller.", right=False)

        return [
            Frame(
                [figures.split_picture(step, alpha)],
                key=str(alpha),
                slider=slider,
                ask="Drag α, or type the value that the best α gives.",
                note="ρ is the rate of the heads. Each round takes it from the one before.",
                choices=[Choice("This α is best", offer(alpha))],
            )
            for alpha in shares
        ]


class SumsBoard(Board[FindSharedSum]):
    chapter = "Solve", "table"

    def _table(self, tried: str, clickable: bool) -> Picture:
        """Hide the new string's sums, all but one that has been tried."""
        strings, sums = self.exercise.strings, self.exercise.sums
        new = len(strings) - 1
        shown = {p: "?" if new in p and total != tried else total for p, total in sums.items()}
        pick = (lambda pair: self.write(sums[pair])) if clickable else None
        return pair_table(strings, shown, [tried], pick=pick)

    def question(self) -> Picture:
        return self._table("", clickable=False)

    def solution(self) -> Picture:
        return pair_table(self.exercise.strings, self.exercise.sums, [self.exercise.answer])

    def frames(self, answer: str, solved: bool) -> list[Frame]:
        if solved:
            return [Frame([self.solution()])]
        table = self._table(legible(answered_sum, answer) or "", clickable=True)
        return [Frame([table], ask="Work out the last row, then click the shared sum.")]
