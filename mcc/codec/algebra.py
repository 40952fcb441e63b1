"""The paper's decoder, for a readout that has all its fragments."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal

from mcc.codec import bch
from mcc.codec.encoder import Encoder
from mcc.codec.wrapping import Unwrapped
from mcc.errors import MCCError, RepeatedMessageError, plural
from mcc.model.compositions import Composition, Readout, fragments_per_length, sum_from_prefixes

#: How a lost fragment came back.
Method = Literal["mirror", "continuity", "algebra"]
WHOLE_BASIS = "The readout is whole, and no other set of messages has it."


@dataclass(frozen=True)
class Decoding:
    """Every stage between a whole readout and its messages.

    The fields after `messages` tell how the readout was made whole, as in `Repair`.
    """

    readout: Readout
    prefixes: Readout
    real_sum: tuple[int, ...]
    parity: str
    unwrapped: Unwrapped
    power_sums: tuple[int, ...]
    locator: tuple[int, ...]
    roots: tuple[int, ...]
    messages: tuple[int, ...]
    shares: tuple[float, ...]
    restored: tuple[tuple[Composition, Method], ...] = ()
    discarded: tuple[Composition, ...] = ()
    certain: bool = True
    basis: str = WHOLE_BASIS
    certain_up_to: int | None = None


def split_prefixes(observed: Readout) -> Readout:
    """Return the prefixes in a readout of strict Dyck paths: those with more ones than zeros."""
    if observed.kind == "prefix":
        return observed
    prefixes: dict[Composition, int] = {}
    for (zeros, ones), count in observed.counts.items():
        if ones > zeros:
            prefixes[zeros, ones] = count
        elif ones == zeros:
            prefixes[zeros, ones] = count // 2  # a whole string is its own prefix and suffix
    return Readout(prefixes, "prefix")


def whole_prefixes(code: Encoder, observed: Readout) -> Readout | None:
    """Return the prefixes, if they are a full share of the readout and reach length N evenly."""
    prefixes = split_prefixes(observed)
    is_share = prefixes.size * fragments_per_length(observed.kind) == observed.size
    return prefixes if is_share and prefixes.length == code.N and prefixes.is_even else None


def decode_whole(code: Encoder, observed: Readout, prefixes: Readout) -> Decoding:
    """Decode a readout whose prefixes are equally many at every length up to N."""
    k = prefixes.size // code.N
    if k > code.h:
        raise too_many_strings(code, k)
    real_sum = sum_from_prefixes(prefixes)
    parity = "".join("01"[total % 2] for total in real_sum)
    unwrapped = code.wrapping.unwrap(parity)
    power_sums = bch.power_sums(unwrapped.source, code.m)
    locator = bch.locator(power_sums, code.m)
    roots = bch.roots(locator, code.m)
    if roots is None:
        raise no_codewords("the locator polynomial does not have a full set of roots")
    messages = bch.messages_from_roots(roots, k)
    if messages is None or code.mix(messages, observed.kind) != observed:
        raise _diagnose(code, observed, k, roots)
    stages = observed, prefixes, real_sum, parity, unwrapped, power_sums, locator, roots
    certain_up_to = 0 if code.is_full(k) else None
    return Decoding(*stages, messages, shares=(1.0,) * k, certain_up_to=certain_up_to)


def _diagnose(code: Encoder, observed: Readout, k: int, roots: tuple[int, ...]) -> MCCError:
    """Name a repeated message if what the roots leave unexplained is some codewords twice."""
    once = roots if (k - len(roots)) % 2 == 0 else (0, *roots)
    rest = Counter(observed.counts)
    if once:
        rest.subtract(code.mix(once, observed.kind).counts)
    if len(once) < k and all(count >= 0 and count % 2 == 0 for count in rest.values()):
        half = Readout({key: count // 2 for key, count in rest.items() if count}, observed.kind)
        try:
            repeated = decode_whole(code, half, split_prefixes(half)).messages
        except RepeatedMessageError as error:
            return error
        except MCCError:
            pass
        else:
            return repeated_message(repeated[0])
    return no_codewords("the messages that its sum points to have a different readout")


def repeated_message(message: int) -> MCCError:
    return RepeatedMessageError(
        f"Message {message} is repeated. Two copies cancel mod 2, "
        "so the messages in a mixture must all differ."
    )


def too_many_strings(code: Encoder, k: int) -> MCCError:
    return MCCError(
        f"Too many strings: the readout needs {plural(k, 'string')}, "
        f"but this code decodes at most h = {code.h}."
    )


def no_codewords(reason: str) -> MCCError:
    return MCCError(f"No codewords give this readout: {reason}.")
