"""Known cases of confusion, and fresh ones on demand."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from mcc.confusability.listing import reconstruct_up_to_reversal
from mcc.confusability.moves import TailSwap, available_moves, meeting_points
from mcc.errors import MCCError
from mcc.limits import one_of, whole_number
from mcc.model.compositions import Kind, readout
from mcc.model.strings import Mixture, random_string, up_to_reversal

PAPER_PAIR = ("0101101", "0110001")
MAX_GENERATED_LENGTH = 256
_ATTEMPTS = 5_000


@dataclass(frozen=True)
class Case:
    """Two mixtures worth comparing under a readout."""

    first: Mixture
    second: Mixture
    kind: Kind
    #: Whose work the strings come from, if not the paper's or this project's.
    credit: str | None = None


KNOWN_CASES = {
    "The paper's pair, prefixes": Case(PAPER_PAIR, ("0101001", "0110101"), "prefix"),
    "The paper's pair, with suffixes": Case(PAPER_PAIR, ("0100101", "0111001"), "full"),
    "Shortest under prefixes": Case(("010", "101"), ("011", "100"), "prefix"),
    "Shortest beyond reversal": Case(("0101", "1010"), ("0110", "1001"), "full"),
    "One string alone": Case(("010101",), ("011001",), "full"),
    "Shortest Dyck paths": Case(("11010100", "11101000"), ("11011000", "11100100"), "full"),
    "Equal sums, yet not confusable": Case(("011", "000"), ("001", "010"), "full"),
    "No chain of moves": Case(
        ("000101", "001011", "010111"), ("000111", "001001", "011011"), "full"
    ),
    "Two real polymers": Case(
        ("10101", "11010"),
        ("10110", "11001"),
        "prefix",
        credit=(
            "10101 and 11010 are real chains, measured by the authors of MS-DECODER: Burel, "
            "Carapito, Lutz and Charles, doi 10.1021/acs.macromol.7b01737."
        ),
    ),
}


@dataclass(frozen=True)
class Cause:
    description: str
    kind: Kind
    shortest: int


CAUSES = {
    "swap": Cause("Tail swap, prefixes only", "prefix", 3),
    "full-swap": Cause("Tail swap that suffixes cannot see", "full", 4),
    "reversal": Cause("Reversal of a string", "full", 2),
    "self-swap": Cause("Trade with a string's own reversal", "full", 6),
}


def generate_confusable(n: int, cause: str = "swap", seed: int = 0) -> Case:
    """Return two pairs of n-bit strings that are one move of this cause apart."""
    one_of("cause", cause, CAUSES)
    wanted = CAUSES[cause]
    n = whole_number("For this cause, the length", n, wanted.shortest, MAX_GENERATED_LENGTH)
    rng = Random(seed)
    for _ in range(_ATTEMPTS):
        pair = (random_string(n, rng), random_string(n, rng))
        partners = list(_partners_by(cause, pair)) if pair[0] != pair[1] else []
        if partners:
            return Case(pair, rng.choice(partners), wanted.kind)
    raise MCCError(f"No such pair of length {n} turned up in {_ATTEMPTS:,} tries.")


def _partners_by(cause: str, pair: Mixture) -> Iterator[Mixture]:
    for move in available_moves(pair, CAUSES[cause].kind):
        partner = move.apply(pair)
        is_new = up_to_reversal(partner) != up_to_reversal(pair)
        if isinstance(move, TailSwap):
            fits = cause == "swap" or (cause == "full-swap" and is_new)
        else:
            fits = cause == "self-swap" and is_new if move.keep else cause == "reversal"
        if fits and partner[0] != partner[1]:
            yield partner


def find_partner(mixture: Mixture, kind: Kind) -> Mixture | None:
    """Return another mixture with the same readout, if possible one that is no mere reversal."""
    if kind == "prefix":
        return next((swap.apply(mixture) for swap in meeting_points(mixture)), None)
    own = up_to_reversal(mixture)
    moved = [move.apply(mixture) for move in available_moves(mixture, kind)]
    for source in (moved, reconstruct_up_to_reversal(readout(mixture))):
        if partner := next((other for other in source if up_to_reversal(other) != own), None):
            return partner
    return next(iter(moved), None)
