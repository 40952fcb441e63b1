"""B_h strings from BCH parity checks, and the way back from their sum mod 2."""

from collections.abc import Sequence

from mcc.codec.field import Element, field
from mcc.model.strings import to_bits


def bh_string(message: int, h: int, m: int) -> str:
    """Return x, x³, …, x^(2h−1) for x = message, each as m bits."""
    gf = field(m)
    power = gf.element(message)
    square = power * power
    bits = [to_bits(message, m)]
    for _ in range(h - 1):
        power *= square
        bits.append(to_bits(gf.integer(power), m))
    return "".join(bits)


def power_sums(syndrome: str, m: int) -> tuple[int, ...]:
    """Cut a sum of B_h strings into S_1, S_3, …, where S_j is the sum of the messages' x^j."""
    return tuple(int(syndrome[start : start + m], 2) for start in range(0, len(syndrome), m))


def locator(odd_sums: Sequence[int], m: int) -> tuple[int, ...]:
    """Return the polynomial whose roots are the non-zero messages, highest coefficient first.

    This is Berlekamp–Massey. Over GF(2^m), S_2j = S_j², which makes every second discrepancy
    zero, so each round covers two sums.
    """
    gf = field(m)
    zero, one = gf.element(0), gf.element(1)
    sums: list[Element] = []
    for index, odd_sum in enumerate(odd_sums):
        sums.append(gf.element(odd_sum))
        sums.append(sums[index] * sums[index])

    current, previous = [one], [one]
    degree, shift, previous_discrepancy = 0, 1, one
    for step in range(0, len(sums), 2):
        discrepancy = sum((current[i] * sums[step - i] for i in range(degree + 1)), zero)
        if not discrepancy.is_zero():
            scale = discrepancy / previous_discrepancy
            corrected = current + [zero] * (len(previous) + shift - len(current))
            for i, coefficient in enumerate(previous, shift):
                corrected[i] += scale * coefficient
            if 2 * degree <= step:
                previous, previous_discrepancy = current, discrepancy
                degree, shift = step + 1 - degree, 0
            current = corrected
        shift += 2
    return tuple(map(gf.integer, current[: degree + 1]))


def roots(coefficients: Sequence[int], m: int) -> tuple[int, ...] | None:
    """Return the roots, ascending, if they are distinct, non-zero and as many as the degree.

    This is Berlekamp's trace algorithm. FLINT's own root finder is not used, because it leaks
    memory on every call, and at m = 64 a further 230 KB in every new thread.
    """
    gf = field(m)
    if len(coefficients) == 1:
        return ()
    if not coefficients[0] or not coefficients[-1]:
        return None
    polynomial = gf.polynomial([gf.element(value) for value in reversed(coefficients)])
    squares = [gf.polynomial.gen() % polynomial]
    for _ in range(m):
        squares.append(squares[-1].square() % polynomial)
    # A polynomial with a full set of distinct roots divides z^(2^m) − z.
    if squares.pop() != squares[0]:
        return None
    factors, basis = [polynomial.monic()], iter(gf.basis)
    while len(factors) < polynomial.degree():
        # The trace of βz is 0 at some roots and 1 at the rest. Some β of a basis parts any two.
        trace, beta = gf.polynomial.zero(), next(basis)
        for square in squares:
            trace += square * beta
            beta *= beta
        factors = [part for factor in factors for part in _split(factor, trace)]
    return tuple(sorted(gf.integer(factor.constant_coefficient()) for factor in factors))


def _split(factor: Element, trace: Element) -> list[Element]:
    common = factor.gcd(trace)
    return [common, factor // common] if 0 < common.degree() < factor.degree() else [factor]


def messages_from_roots(found: tuple[int, ...] | None, k: int) -> tuple[int, ...] | None:
    """Return the k messages. Message 0 adds nothing to a sum, so one root too few reveals it."""
    if found is None or len(found) not in (k, k - 1):
        return None
    return found if len(found) == k else (0, *found)
