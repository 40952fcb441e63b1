"""The bound on a search for the codewords behind a damaged readout."""

from numbers import Real

from mcc.codec.encoder import Encoder
from mcc.errors import MCCError, UndeterminedError, plural, quoted

#: A unit is about a third of a microsecond, so these are a few seconds.
DEFAULT_WORK = 2**23
MAX_WORK = 2**24


def trial_cost(k: int, m: int) -> int:
    """Return the work of decoding one candidate sum of k strings."""
    return 400 + k * m * (k + m // 8)


def trial_limit(k: int, m: int, work: int = DEFAULT_WORK) -> int:
    """Return how many candidate sums the decoder will try for k strings."""
    return max(1, min(work, MAX_WORK) // trial_cost(k, m))


def check_work(work: object) -> int:
    """Return the work to allow: the default for None, and never more than MAX_WORK."""
    if work is None:
        return DEFAULT_WORK
    if isinstance(work, bool) or not isinstance(work, Real) or work != work or work < 0:
        raise MCCError(f"work must be a number that is not negative, not {quoted(work)}.")
    return int(float(work)) if work < MAX_WORK else MAX_WORK


class Work:
    """What is left of one search's allowance, and how many candidates it has tried."""

    def __init__(self, code: Encoder, k: int, units: int) -> None:
        self.trials = 0
        self._limit = trial_limit(k, code.m, units)
        # One pass over the readout is free, so that light damage needs no allowance.
        self._left = units + trial_cost(k, code.m) + 64 * k * code.N

    def require(self, units: int) -> None:
        """Refuse now if this much cannot be spent later."""
        if units > self._left:
            raise UndeterminedError(
                "The messages are undetermined: trying all that the damage leaves open "
                f"would pass the limit of {plural(self._limit, 'trial decoding')}."
            )

    def spend(self, units: int) -> None:
        self.require(units)
        self._left -= units
