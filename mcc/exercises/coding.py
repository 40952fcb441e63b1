"""Exercises on the code and the bound: balance, decode, and take a step of the recursion."""

from fractions import Fraction
from random import Random

from mcc.bounds.rates import rate_bounds
from mcc.bounds.recursion import RecursionStep
from mcc.codebooks.checking import remaining_candidates
from mcc.codebooks.pair_sums import digit_sum
from mcc.codec.algebra import split_prefixes
from mcc.codec.schemes import wrap
from mcc.errors import plural
from mcc.exercises.answers import answered_bits, answered_strings
from mcc.exercises.base import Exercise, draw_below, draw_string
from mcc.exercises.wording import written_readout
from mcc.formats.numbers import read_fraction
from mcc.model.compositions import readout, total_weights
from mcc.model.paths import dyck_paths

_CODEWORDS = 5


class BalanceString(Exercise):
    slug = "balance"
    title = "Balance a string"
    hint = (
        "Keep the first block. Flip a later one if its move (ones minus zeros) has the same sign "
        "as the height of the path so far; zero counts as positive."
    )
    answer_form = "16 bits, with or without spaces between the blocks"

    def _draw(self, rng: Random) -> None:
        self.wrapped = wrap(draw_string(16, rng))

    def _is_degenerate(self) -> bool:
        """The string is constant, or has nothing to flip and so is its own answer."""
        return len(set(self.wrapped.source)) == 1 or "1" not in self.wrapped.flags

    def _pose(self) -> None:
        first, *later = steps = self.wrapped.steps
        self.question = "Balance this string by the paper's rule, in blocks of 4."
        self.given = [
            ("String", self.wrapped.source),
            ("Its blocks", " ".join(step.block for step in steps)),
        ]
        self.answer = " ".join(step.written for step in steps)
        self.solution = [f"Block 1, {first.block}, is always kept."]
        self.solution += [
            f"At height {_signed(step.height_before)}, block {number} would move the path by "
            f"{_signed(step.block_rds)}. "
            + ("Zero counts as positive, so the" if 0 in signs else "The")
            + (" signs agree: flip it to" if step.rule.flips else " signs differ: keep")
            + f" {step.written}."
            for number, step in enumerate(later, 2)
            for signs in [(step.height_before, step.block_rds)]
        ]

    def _mistake(self, answer: str) -> str | None:
        bits = answered_bits(answer)
        if len(bits) != 16:
            return f"The balanced string has 16 bits too; you gave {len(bits)}."
        for index, step in enumerate(self.wrapped.steps):
            if bits[4 * index : 4 * index + 4] == step.written:
                continue
            if not index:
                return "Block 1 is wrong: the first block is always kept."
            return (
                f"Block {index + 1} is the first that is wrong. The path is at height "
                f"{_signed(step.height_before)} there, and the block as given would move it by "
                f"{_signed(step.block_rds)}."
            )
        return None


def _signed(value: int) -> str:
    return str(value).replace("-", "−")


class DecodeMixture(Exercise):
    slug = "decode"
    title = "Decode a mixture"
    hint = (
        "The dots above zero are the prefixes: they have more ones than zeros. Add up their ones "
        "at each length. The steps between those totals are the sum of the two codewords."
    )
    answer_form = "Two of the codewords"

    def _draw(self, rng: Random) -> None:
        paths = list(dyck_paths(10))
        code: list[str] = []
        while len(code) < _CODEWORDS and (free := remaining_candidates(code, paths, 2, "sum")):
            code.append(free[draw_below(len(free), rng)])
        self.code, self.pair = sorted(code), tuple(sorted(code[:2]))

    def _is_degenerate(self) -> bool:
        """Too few different Dyck paths were found of which each pair has its own sum."""
        return len(self.code) < _CODEWORDS

    def _pose(self) -> None:
        self.wanted = readout(self.pair)
        self.total, self._ones = digit_sum(self.pair), total_weights(split_prefixes(self.wanted))
        self.question = "Which two of these Dyck paths were mixed? Each pair has its own sum."
        self.given = [
            ("Code", ", ".join(self.code)),
            ("Full readout", written_readout(self.wanted)),
        ]
        self.answer = ", ".join(self.pair)
        self.solution = [
            "Split: the prefixes are the fragments with more ones than zeros, and half of those "
            "of full length.",
            f"Add: by length, they hold {', '.join(map(str, self._ones[1:]))} ones. The steps "
            f"between these totals give the sum {self.total}.",
            "Solve: only one pair of codewords adds up to it.",
        ]

    def _mistake(self, answer: str) -> str | None:
        strings = answered_strings(answer)
        if stranger := next((s for s in strings if s not in self.code), None):
            return f"{stranger[:40]} is not one of the codewords."
        if len(strings) != 2:
            return f"Two codewords were mixed; you gave {len(strings)}."
        total = digit_sum(strings)
        slip = self.wrong_digit(total)
        return slip and f"Those two have the sum {total}. {slip}"

    def wrong_digit(self, digits: str) -> str | None:
        """Say where a sum first departs from the dots. A digit may still be open, as "?"."""
        for length, (digit, right) in enumerate(zip(digits, self.total, strict=True), 1):
            if digit not in ("?", right):
                return (
                    f"Digit {length} does not fit the dots: the prefixes hold "
                    f"{plural(self._ones[length], 'one')} in all at length {length}, and "
                    f"{self._ones[length - 1]} just before."
                )
        return None


class RecursionStepExercise(Exercise):
    slug = "recursion"
    title = "Step the recursion"
    hint = "Set 1 − α equal to 2αρ, solve for α, and put it back into either exponent."
    answer_form = "An exact fraction, such as 4/7"

    def _draw(self, rng: Random) -> None:
        self.step = RecursionStep(2, Fraction(11 + draw_below(9, rng), 20))

    def _is_degenerate(self) -> bool:
        """The answer can be copied from ρ, or confused with α and still be right."""
        return self.step.bound in (self.step.assumed, self.step.alpha)

    def _pose(self) -> None:
        step, reached = self.step, rate_bounds(2).lower
        self.question = (
            "From a rate bound ρ, the paper claims the bound max(1 − α, 2αρ) for any split α. "
            "What does the best α give? (For ρ below 1 the paper's argument is wrong, so the "
            "result is not a bound.)"
        )
        self.given = [("ρ", str(step.assumed))]
        self.answer = str(step.bound)
        self.solution = [
            f"The exponents are equal at α = 1/(1 + 2ρ) = {step.alpha}.",
            f"There both are 1 − α = {step.bound}.",
            f"As a bound, {step.bound} is false: codes of rate {float(reached):.4f} exist."
            if step.bound < reached
            else f"{step.bound} is not proved to be a bound: the step is valid only for ρ = 1.",
        ]

    def _mistake(self, answer: str) -> str | None:
        value, bound = read_fraction(answer), self.step.bound
        if value == bound:
            return None
        if value == self.step.alpha:
            return "That is the best split α. The claimed bound is the exponent there, 1 − α."
        if abs(value - bound) < Fraction(1, 200):
            return "That is close, but rounded. Give the exact fraction."
        if value > bound:
            return "That is too high: another α makes the larger exponent smaller."
        return "That is too low: no α makes both exponents that small."
