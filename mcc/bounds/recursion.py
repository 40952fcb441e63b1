"""The paper's upper-bound recursion. Only its first step is valid; docs/paper.md says why."""

from dataclasses import dataclass
from fractions import Fraction

from mcc.errors import MCCError
from mcc.limits import whole_number

MAX_STEPS = 1_000
TRIVIAL_BOUND = Fraction(1)


@dataclass(frozen=True)
class RecursionStep:
    """From a rate bound ρ and a head fraction α to the next bound."""

    number: int
    assumed: Fraction

    @property
    def alpha(self) -> Fraction:
        """The split at which both exponents are equal."""
        return 1 / (1 + 2 * self.assumed)

    @property
    def bound(self) -> Fraction:
        return self.bound_at(self.alpha)

    @property
    def proved(self) -> bool:
        """Heads are certain to number at most 2^(αρn) only for ρ = 1, which counts all strings."""
        return self.assumed == TRIVIAL_BOUND

    def exponents(self, alpha: Fraction) -> tuple[Fraction, Fraction]:
        """Return the exponents of the tails, 1 − α, and of the pairs of heads, 2αρ."""
        return 1 - alpha, 2 * alpha * self.assumed

    def bound_at(self, alpha: Fraction) -> Fraction:
        return max(self.exponents(alpha))


def recursion_steps(steps: int, start: Fraction = TRIVIAL_BOUND) -> list[RecursionStep]:
    assumed = Fraction(start)
    if not 0 < assumed <= 1:
        raise MCCError(f"The starting bound must be above 0 and at most 1, not {start}.")
    trail = []
    for number in range(1, whole_number("The number of steps", steps, 0, MAX_STEPS) + 1):
        trail.append(RecursionStep(number, assumed))
        assumed = trail[-1].bound
    return trail


def bound_recursion(steps: int, start: Fraction = TRIVIAL_BOUND) -> list[Fraction]:
    """Return the first values of ρ → 2ρ/(1 + 2ρ). Of these, only 2/3 is a proved bound.

    >>> bound_recursion(3)
    [Fraction(2, 3), Fraction(4, 7), Fraction(8, 15)]
    """
    return [step.bound for step in recursion_steps(steps, start)]


def closed_form(k: int, start: Fraction = TRIVIAL_BOUND) -> Fraction:
    """Return the k-th value directly: each step halves the distance from 1/ρ to 2."""
    return 1 / (2 + (1 / start - 2) / Fraction(2) ** k)
