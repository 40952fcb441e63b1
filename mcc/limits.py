"""The stated limits, and the checks that enforce them. docs/limits.md lists them for users."""

from collections.abc import Collection
from numbers import Integral

from mcc.errors import LimitError, MCCError, quoted

MAX_FILE_BYTES = 32 * 2**20
MAX_LENGTH = 100_000
MAX_STRINGS = 10_000
MAX_TOTAL_BITS = 500_000
MAX_COUNT = 2 * MAX_STRINGS
MAX_FRAGMENTS = 2 * MAX_TOTAL_BITS
MAX_PEAKS = 1_000_000
MAX_LINES = 2_100_000


def whole_number(name: str, value: object, low: int, high: int) -> int:
    """Return `value` as an int if it is a whole number from `low` to `high`."""
    # The common case, which a large readout meets millions of times, skips the slow ABC check.
    if type(value) is int and low <= value <= high:
        return value
    if isinstance(value, Integral) and not isinstance(value, bool) and low <= int(value) <= high:
        return int(value)
    raise MCCError(f"{name} must be a whole number from {low} to {high}, not {quoted(value)}.")


def one_of(name: str, value: object, choices: Collection[str]) -> None:
    """Refuse a value that is not among `choices`."""
    if not isinstance(value, str) or value not in choices:
        raise MCCError(f"{name} must be one of {', '.join(choices)}, not {quoted(value)}.")


def at_most(what: str, amount: int, limit: int) -> None:
    """Refuse an amount past its limit."""
    if amount > limit:
        shown = f"{amount:,}" if amount < 10**15 else "over 10^15"
        raise LimitError(f"{what} is {shown}, past the limit of {limit:,}.")


class Budget:
    """Counts the steps of a search and stops it at a limit."""

    def __init__(self, task: str, steps: int) -> None:
        self._task = task
        self._limit = self._left = steps

    def spend(self, steps: int = 1) -> None:
        self._left -= steps
        if self._left < 0:
            raise LimitError(
                f"{self._task} would pass the limit of {self._limit:,} search steps. "
                "Try fewer or shorter strings."
            )

    def refill(self) -> None:
        self._left = self._limit
