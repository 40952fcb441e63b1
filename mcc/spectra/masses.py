"""A readout as masses. The paper assumes that a mass gives away its composition."""

from dataclasses import dataclass
from itertools import pairwise

from mcc.errors import MCCError, quoted
from mcc.limits import MAX_LENGTH, at_most
from mcc.model.compositions import Composition, Readout

LIGHTEST_MONOMER, HEAVIEST_MONOMER = 0.001, 1_000_000


def check_range(name: str, value: object, low: float, high: float) -> None:
    """Refuse anything but a number from `low` to `high`."""
    if not (isinstance(value, int | float) and low <= value <= high):
        raise MCCError(f"{name} must be a number from {low:,} to {high:,}, not {quoted(value)}.")


def check_masses(zero: float, one: float) -> None:
    """Refuse masses that no monomer has."""
    for mass in (zero, one):
        check_range("A monomer's mass in Da", mass, LIGHTEST_MONOMER, HEAVIEST_MONOMER)


@dataclass(frozen=True, slots=True)
class Line:
    """A peak of an ideal spectrum."""

    mass: float
    fragment: Composition
    count: int


def spectrum_lines(observed: Readout, zero: float, one: float) -> list[Line]:
    """Return a line for each composition, by mass. End groups are left out, as in the paper."""
    check_masses(zero, one)
    lines = (Line(z * zero + o * one, (z, o), count) for (z, o), count in observed.items())
    return sorted(lines, key=lambda line: line.mass)


def _gap(first: float, second: float) -> float:
    """Round away the error of floating point, by which 3 × 0.1 and 0.3 would differ."""
    return round(abs(first - second), 7)


def unresolved(lines: list[Line], tolerance: float) -> list[tuple[Line, Line]]:
    """Return the neighbouring lines that lie within `tolerance` of each other."""
    return [(low, high) for low, high in pairwise(lines) if _gap(low.mass, high.mass) <= tolerance]


@dataclass(frozen=True)
class ClosestPair:
    """The two compositions of at most `length` bits whose masses are closest."""

    length: int
    gap: float
    first: Composition
    second: Composition


def closest_pairs(zero: float, one: float, longest: int) -> list[ClosestPair]:
    """Return the closest pair for each length up to `longest`.

    What two compositions share cancels, so the closest are a run of zeros and a run of ones,
    unless a single monomer is lighter than any such gap.
    """
    check_masses(zero, one)
    at_most("The length of a fragment", longest, MAX_LENGTH)
    light, heavy = (1, 0) if zero <= one else (0, 1), (0, 1) if zero <= one else (1, 0)
    best = (_gap(zero, one), light, heavy)
    pairs = []
    for length in range(1, longest + 1):
        if length == 2:
            best = min(best, (min(zero, one), light, (2 * light[0], 2 * light[1])))
        # The new longest run is of the lighter monomer, or else it overshoots every other.
        heavies = max(1, round(length * min(zero, one) / max(zero, one)))
        gap = _gap(length * min(zero, one), heavies * max(zero, one))
        runs = (light[0] * length, light[1] * length), (heavy[0] * heavies, heavy[1] * heavies)
        best = min(best, (gap, *runs))
        pairs.append(ClosestPair(length, *best))
    return pairs
