"""The paper's upper-bound recursion. Only its first step is valid; docs/paper.md says why."""

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from mcc.errors import LimitError, MCCError, quoted
from mcc.limits import whole_number

MAX_STEPS = 1_000
MAX_START_BITS = 300_000
TRIVIAL_BOUND = Fraction(1)

_LONG_EXPONENT = re.compile(r"[eE][-+]?[\d_]{6}")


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
        """The bound at that split, 2ρ/(1 + 2ρ), in a form that has no large factors to cancel."""
        return 1 / (1 + 1 / (2 * self.assumed))

    @property
    def proved(self) -> bool:
        """Heads are certain to number at most 2^(αρn) only for ρ = 1, which counts all strings."""
        return self.assumed == TRIVIAL_BOUND

    def exponents(self, alpha: Fraction) -> tuple[Fraction, Fraction]:
        """Return the exponents of the tails, 1 − α, and of the pairs of heads, 2αρ."""
        return 1 - alpha, 2 * alpha * self.assumed

    def bound_at(self, alpha: Fraction) -> Fraction:
        return max(self.exponents(alpha))


def _check_start(start: Fraction) -> Fraction:
    too_long = LimitError(f"The starting bound is past the limit of {MAX_START_BITS:,} bits.")
    # Fraction would write out an exponent such as that of "1e-999999999".
    if isinstance(start, str | Decimal) and _LONG_EXPONENT.search(str(start)):
        raise too_long
    try:
        value = Fraction(start)
    except (ValueError, TypeError, ArithmeticError):
        raise MCCError(f"The starting bound must be a number, not {quoted(start)}.") from None
    bits = max(value.numerator.bit_length(), value.denominator.bit_length())
    if bits > MAX_START_BITS:
        raise too_long
    if not 0 < value <= 1:
        shown = start if bits <= 300 else f"a fraction of {bits:,} bits"
        raise MCCError(f"The starting bound must be above 0 and at most 1, not {shown}.")
    return value


def recursion_steps(steps: int, start: Fraction = TRIVIAL_BOUND) -> list[RecursionStep]:
    assumed = _check_start(start)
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
