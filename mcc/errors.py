"""The refusals of the library."""

_QUOTED_LENGTH = 40


class MCCError(ValueError):
    """The base of every refusal. The message names the cause."""

    #: When a decoder refuses: a number of false fragments to allow with which it would answer.
    suggested_errors: int | None = None


class LimitError(MCCError):
    """The input, or the work it would take, is past a stated limit."""


class RepeatedMessageError(MCCError):
    """A message was mixed in more than once, which the paper excludes."""


class UndeterminedError(MCCError):
    """A readout is so damaged that the decoder cannot single out one answer."""


def quoted(value: object) -> str:
    """Return a value as it should appear in a message: in quotes if text, and never long."""
    if isinstance(value, int) and value.bit_length() > 128:
        return f"a number of {value.bit_length():,} bits"
    if isinstance(value, str):
        return repr(value if len(value) <= _QUOTED_LENGTH else value[:_QUOTED_LENGTH] + "…")
    return repr(value)[:_QUOTED_LENGTH]


def plural(count: int, noun: str) -> str:
    """Return a count with its noun.

    >>> plural(1, "string"), plural(1200, "string")
    ('1 string', '1,200 strings')
    """
    return f"{count:,} {noun}" + ("" if count == 1 else "s")
