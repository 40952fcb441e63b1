"""The lesson imports this bound from here. It lives in `mcc.bounds.rates`."""

from mcc.bounds.rates import B2_UPPER_BOUND

__all__ = ["B2_UPPER_BOUND"]
