"""Exercises on the code and the bound: balance, decode, and take a step of the recursion."""

from fractions import Fraction
from random import Random

from mcc.bounds.recursion import RecursionStep
from mcc.codebooks.checking import remaining_candidates
from mcc.codec.algebra import split_prefixes
from mcc.codec.schemes import wrap
from mcc.exercises.answers import answered_bits, answered_strings
from mcc.exercises.base import Exercise, draw_below, draw_string
from mcc.exercises.readouts import describe_mismatch
from mcc.formats.numbers import read_fraction
from mcc.formats.readouts import write_readout
from mcc.model.compositions import readout, sum_from_prefixes, total_weights
from mcc.model.paths import dyck_paths


class BalanceString(Exercise):
    slug = "balance"
    title = "Balance a string"
    hint = (
        "Keep the first block. Flip a later one if its RDS (ones minus zeros) has the same sign "
        "as the RDS of everything written so far; zero counts as positive."
    )
    answer_form = "16 bits, with or without spaces between the blocks"

    def _draw(self, rng: Random) -> None:
        self._wrapped = wrap(draw_string(16, rng))
        steps = self._wrapped.steps
        self.question = "Balance this string by the paper's rule, in blocks of 4."
        self.given = [
            ("String", self._wrapped.source),
            ("Its blocks", " ".join(step.block for step in steps)),
        ]
        self.answer = " ".join(step.written for step in steps)
        self.solution = [
            f"Block {number}, {step.block}, has RDS {step.block_rds}, and the path is at "
            f"{step.height_before}. {step.rule.condition}: "
            f"{'flip' if step.rule.flips else 'keep'}, and write {step.written}."
            for number, step in enumerate(steps, 1)
        ]

    def _mistake(self, answer: str) -> str | None:
        bits = answered_bits(answer)
        if len(bits) != 16:
            return f"The balanced string has 16 bits too; you gave {len(bits)}."
        for index, step in enumerate(self._wrapped.steps):
            if bits[4 * index : 4 * index + 4] != step.written:
                return (
                    f"Block {index + 1} is the first that is wrong. The path is at "
                    f"{step.height_before} there, and the block's own RDS is {step.block_rds}."
                )
        return None


class DecodeMixture(Exercise):
    slug = "decode"
    title = "Decode a mixture"
    hint = (
        "Keep the fragments with more ones than zeros: they are the prefixes. Add up their ones "
        "at each length. The steps between those totals are the sum of the two codewords."
    )
    answer_form = "Two of the codewords"

    def _draw(self, rng: Random) -> None:
        paths = list(dyck_paths(10))
        self._codebook: list[str] = []
        while len(self._codebook) < 5:
            free = remaining_candidates(self._codebook, paths, 2, "sum")
            self._codebook = [*self._codebook, free[draw_below(len(free), rng)]] if free else []
        pair = sorted(self._codebook[:2])
        self._wanted = readout(pair)
        prefixes = split_prefixes(self._wanted)
        self.question = "Which two of these Dyck paths were mixed? Each pair has its own sum."
        self.given = [
            ("Codebook", ", ".join(sorted(self._codebook))),
            ("Full readout", write_readout(self._wanted, "text")),
        ]
        self.answer = ", ".join(pair)
        self.solution = [
            f"The prefixes are {write_readout(prefixes, 'text')}.",
            f"By length, they hold {', '.join(map(str, total_weights(prefixes)[1:]))} ones.",
            f"The steps give the sum {''.join(map(str, sum_from_prefixes(prefixes)))}, "
            "and only one pair of codewords adds up to it.",
        ]

    def _mistake(self, answer: str) -> str | None:
        strings = answered_strings(answer)
        if stranger := next((s for s in strings if s not in self._codebook), None):
            return f"{stranger[:40]} is not in the codebook."
        return describe_mismatch(strings, self._wanted)


class RecursionStepExercise(Exercise):
    slug = "recursion"
    title = "Step the recursion"
    hint = "Set 1 − α equal to 2αρ, solve for α, and put it back into either exponent."
    answer_form = "An exact fraction, such as 4/7"

    def _draw(self, rng: Random) -> None:
        self._step = step = RecursionStep(2, Fraction(11 + draw_below(9, rng), 20))
        self.question = (
            "From a rate bound ρ, the paper claims the bound max(1 − α, 2αρ) for any split α. "
            "What does the best α give? (For ρ below 1 this is claimed, not proved.)"
        )
        self.given = [("ρ", str(step.assumed))]
        self.answer = str(step.bound)
        self.solution = [
            f"The exponents are equal at α = 1/(1 + 2ρ) = {step.alpha}.",
            f"There both are 1 − α = {step.bound}.",
            "The step is valid only for ρ = 1; the Upper bound page shows why.",
        ]

    def _mistake(self, answer: str) -> str | None:
        value, bound = read_fraction(answer), self._step.bound
        if value == bound:
            return None
        if value == self._step.alpha:
            return "That is the best split α. The bound is the exponent there, 1 − α."
        if abs(value - bound) < Fraction(1, 200):
            return "That is close, but rounded. Give the exact fraction."
        if value > bound:
            return "That is too high: another α makes the larger exponent smaller."
        return "That is too low: no α makes both exponents that small."
