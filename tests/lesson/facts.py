"""Every kind of sentence in the lesson that holds a number, with the test of its truth.

A rule gets the numbers that its pattern captures, as text. Anything is compared with a naive
computation or with the library's public functions, never with the lesson's own constants.
"""

from fractions import Fraction
from itertools import combinations
from math import comb, log2, sqrt

import mcc
from tests.oracles import naive_path, naive_readout, strings_of

CODE, SMALL = mcc.Code(2, 8), mcc.Code(2, 3)
CHAIN = "0101101"
PAIRS = {(77, 200), (42, 170), (19, 231)}
LOWER, UPPER = mcc.rate_bounds(2)
RARITY = 4 - log2(2 + 4 / sqrt(3))
#: The paper's statements, as its readers see them numbered.
STATEMENTS = {
    "Claim": {1, 3, 4, 6, 7, 13},
    "Example": {2},
    "Lemma": {5, 9, 10, 12},
    "Theorem": {8, 14},
}
CHAPTERS = {"Suffixes": 3, "Dyck": 7, "prefer": 7, "ab,": 6}


def times(a, b, modulus=0b1011):
    """Long multiplication without carries, reduced by the modulus."""
    product = 0
    for shift in range(b.bit_length()):
        product ^= (a << shift) * (b >> shift & 1)
    while product.bit_length() >= modulus.bit_length():
        product ^= modulus << (product.bit_length() - modulus.bit_length())
    return product


def cube(x, modulus=0b1011):
    return times(times(x, x, modulus), x, modulus)


def mass(bits):
    return 10 * bits.count("0") + 13 * bits.count("1")


def masses_differ(most):
    pieces = ["0" * z + "1" * o for z in range(most + 1) for o in range(most + 1 - z)]
    return len(set(map(mass, pieces))) == len(pieces)


def xor(*strings):
    return "".join(str(column.count("1") % 2) for column in zip(*strings, strict=True))


def whole(rule):
    return lambda *texts: rule(*(int(text.replace("−", "-").replace(",", "")) for text in texts))


def exact(rule):
    return lambda *texts: rule(*map(Fraction, texts))


def equal(*expected):
    return lambda *texts: texts == tuple(map(str, expected))


def extra_bits(n, b):
    return 4 * -(-n // b) + 9 * b // 2 + 2


def small_xors(with_cubes):
    strings = [f"{x:03b}" + f"{cube(x):03b}" * with_cubes for x in range(8)]
    return [xor(*pair) for pair in combinations(strings, 2)]


def of_some_pair(rule):
    """The sums and products are in the field of AES, whose modulus is the least of degree 8."""
    return whole(lambda *seen: any(seen == rule(a, b, 0x11B) for a, b in PAIRS))


def funnel(kind):
    return mcc.count_reconstructions(CODE.mix([77, 200], kind))


def in_table(scheme, bits, rate):
    code = mcc.GreedyCode(2, 8) if scheme == "greedy" else mcc.Code(2, 8, scheme)
    return (int(bits), rate) == (code.N, f"{8 / code.N:.3f}")


def collides_in_full(*pair):
    (a, b), (c, d) = (string.split("·") for string in pair)
    return a != c and b != d and naive_readout([a + b, c + d]) == naive_readout([a + d, c + b])


def first_round(alpha, rate):
    return 1 - alpha == 2 * alpha == rate == UPPER


def random_rate_of_sums(h):
    return min((2 * k - log2(comb(2 * k, k))) / (2 * k - 1) for k in range(1, h + 1))


def floor4(value):
    return f"{int(value * 10**4) / 10**4:.4f}"


N, BITS, RATIO = r"([+−]?[\d,]*\d)", r"([01]+)", r"(\d+/\d+)"
FACTS = {
    r"(Claim|Example|Lemma|Theorem) (\d+)": lambda kind, number: int(number) in STATEMENTS[kind],
    r"(Suffixes|Dyck)[a-z ]+chapter (\d)": lambda topic, number: CHAPTERS[topic] == int(number),
    r"[Cc]hapter (\d)[a-z, ]+?(prefer|ab,)": lambda number, topic: CHAPTERS[topic] == int(number),
    # Chapters 1 to 5.
    rf"a {BITS} weighs {N}": lambda bit, weight: mass(bit) == int(weight),
    rf"(?:A piece weighs|All three weigh) {N}": equal(mass("011")),
    r"written (0¹1²): one zero, two ones": equal("0¹1²"),
    rf"toy weights work up to {N} beads": whole(
        lambda most: masses_differ(most) and not masses_differ(most + 1)
    ),
    rf"takes {N} to {N}": equal(mass(CHAIN[:4]), mass(CHAIN[:5])),
    rf"{N} − {N} = {N}": whole(lambda a, b, c: a - b == c),
    rf"string of bits, {BITS}": equal(CHAIN),
    r"It has length (\d) and height": equal(3),
    r"(?:dot of the prefix|That dot is) (0[¹²³]1?[¹²³⁴]?)": lambda name: (
        name in {"0¹", "0¹1¹", "0²1¹", "0²1²", "0²1³", "0³1³", "0³1⁴"}
    ),
    r"Look at length (\d) \+ (\d)": equal(*mcc.composition(CHAIN[:3])),
    rf"Your strings, {BITS} and {BITS}": lambda *pair: (
        naive_readout(pair, "prefix") == naive_readout([CHAIN, "0110001"], "prefix")
    ),
    r"It ends in (\d), so that path starts upwards": equal(CHAIN[-1]),
    r"at length (\d) differ": equal(
        mcc.explain([CHAIN, "0110001"], ["0101001", "0110101"]).difference.length
    ),
    rf"{BITS} and {BITS} have one readout": lambda a, b: naive_readout([a]) == naive_readout([b]),
    rf"{BITS} looks like {BITS}": lambda a, b: naive_readout([a]) == naive_readout([b]),
    rf"{BITS} could join safely": lambda s: not mcc.find_collision(["001", "011", "111", s]),
    r"mix two: h = (\d)": equal(2),
    r"(\d) at length 1, and (\d) at length 2": equal(2, 4),
    r"digit (\d) of the sum": whole(lambda digit: 3 <= digit <= 8),
    # Chapter 6.
    r"(?:The sum is|have the sum) (\d+)": equal("1111"),
    r"That pair's sum is (\d+)": lambda total: total in {"0112", "1021", "1201", "2110"},
    r"Not a B₂ set: (\d) sums?": whole(lambda count: 1 <= count <= 3),
    r"from 0 to (\d)\. Try its (\d) bits": equal(7, 3),
    r"stays within (\d) bits": equal(3),
    rf"have the XOR {BITS}\?": lambda total: small_xors(False).count(total) == 4,
    r"(\d) pairs (?:have it|apart)": equal(4),
    rf"{N} pairs have to share {N} XORs": equal(comb(8, 2), len(set(small_xors(False)))),
    rf"{N} pairs have {N} different XORs": equal(comb(8, 2), len(set(small_xors(True)))),
    r"cube of (\d), \1 × \1 × \1": equal(3),
    rf"3 × 3 is {BITS} XOR {BITS}, or {BITS}": equal("110", "011", f"{times(3, 3):b}"),
    rf"2 × 4 is {BITS}, and becomes {BITS}": equal(
        f"{times(2, 4, 1 << 8):b}", f"{times(2, 4):03b}"
    ),
    rf"We tried {N} numbers, not {N} pairs": equal(8, len(small_xors(True))),
    rf"XOR with {BITS}, which has no factors": lambda modulus: (
        modulus == "1011"
        and all(times(a, b, 1 << 8) != 0b1011 for a in range(2, 8) for b in range(2, 8))
    ),
    r"Here (\d)³ = (\d), so \2 = (\d) ⊕ \1 × ab\. XOR \3 into both sides: \1 × ab = (\d)": whole(
        lambda total, cubed, cubes, rest: (
            (total, cubed, cubes, rest)
            == (3 ^ 5, cube(3 ^ 5), cube(3) ^ cube(5), times(3 ^ 5, times(3, 5)))
        )
    ),
    r"(\d) × (\d) = (\d)": whole(lambda a, b, c: times(a, b) == c),
    r"look up (\d) × (\d)": equal(times(3, 3), 3),
    r"(?:we need|Click the) (\d)": equal(times(3 ^ 5, times(3, 5))),
    rf"So (\d), whose cube is (\d), gets {BITS} {BITS}": lambda x, y, own, cubed: (
        cube(int(x)) == int(y) and own + cubed == SMALL.bh_string(int(x))
    ),
    rf"XOR is {BITS} {BITS}": lambda *halves: "".join(halves) == xor(*map(SMALL.bh_string, (3, 6))),
    rf"That is {BITS}\. Both": lambda total: total in small_xors(True),
    rf"Only {BITS} and {BITS} give it[A-Za-z.,  ]+(\d) and (\d)": equal(
        *map(SMALL.bh_string, (3, 6)), 3, 6
    ),
    rf"Columns (\d) and (\d) give {BITS}": lambda a, b, total: (
        xor(*(SMALL.bh_string(int(x)) for x in (a, b))) == total
    ),
    r"Columns (\d) and (\d)\.": equal(2, 7),
    r"One is column (\d)": equal(2),
    rf"the XOR {BITS} {BITS}\. So a ⊕ b = (\d), and a³ ⊕ b³ = (\d)": equal(
        "110", "010", 3 ^ 5, cube(3) ^ cube(5)
    ),
    r"a ⊕ b = (\d) and": equal(3 ^ 5),
    r"(?<![⊕×] )ab = (\d)": equal(times(3, 5)),
    r"x² ⊕ (\d)x ⊕ (\d)": equal(3 ^ 5, times(3, 5)),
    r"zero at (\d) and (\d)": equal(3, 5),
    r"(\d) ⊕ (\d) ⊕ (\d) = (\d)": whole(lambda a, b, c, d: a ^ b ^ c == d),
    # Chapter 7.
    rf"message of {N} bits": equal(CODE.m),
    rf"string of {N} (?:bits|zeros)|sinks {N} steps": lambda *n: set(n) == {str(CODE.n), None},
    rf"climbs to {N},[A-Za-z,. ]+{N} bits become {N}": equal(max(naive_path("1" * 33)), 16, 2 * 33),
    rf"blocks of {N},|within {N} of zero": lambda *b: set(b) == {str(round(sqrt(CODE.n))), None},
    rf"is at {N}\. The next block, {BITS}, would move it by {N}": lambda at, block, move: (
        int(move.replace("−", "-")) == naive_path(block)[-1]
        and (int(at.replace("−", "-")), block)
        in {(s.height_before, s.block) for s in CODE.encode_stages(2).steps}
    ),
    rf"band, {N} either way": equal(
        max(max(map(abs, naive_path(mcc.wrap(s + "0" * 8).balanced))) for s in strings_of(8))
    ),
    rf"lead of {N} ones outlasts {N} flags and a dip of {N}": whole(
        lambda lead, flags, dip: (lead, flags, dip) == (CODE.encode(77).index("0"), 4, 6)
    ),
    rf"codewords (?:have|of) {N} (?:bits|beads)": equal(CODE.N),
    rf"n = {N}(?= bits|$)": equal(256),
    rf"Blocks of {N} = √{N} bits are cheapest, at {N} extra": whole(
        lambda b, n, extra: (
            b * b == n
            and extra == extra_bits(n, b) == min(extra_bits(n, other) for other in range(2, n, 2))
        )
    ),
    r"dip, (1\.5)√n": equal(1.5),
    rf"^\w+ \| (n \+ )?([\d.]*)√n(?: \+ (\d))? \| {N}$": lambda n, factor, plus, total: (
        256 * bool(n) + 16 * float(factor or 1) + int(plus or 0) == int(total)
    ),
    rf"^blocks \| n \| {N}": equal(256),
    r"N = n \+ (\d+)√n/(\d) \+ (\d)": whole(
        lambda a, b, c: 256 + 16 * a // b + c == len(mcc.wrap("0" * 256).codeword)
    ),
    # Chapter 8.
    rf"Its {N} codewords": equal(5),
    r"Those add up to (\d+)": lambda total: sum(map(int, total)) == len(total) == 10,
    rf"The tube held {BITS} and {BITS}": lambda *pair: all(map(mcc.is_dyck, pair)),
    rf"numbers from 0 to {N}": equal(2**CODE.m - 1),
    rf"their {N} pieces": equal(CODE.mix([77, 200]).size),
    r"(\d) flags? of the XOR (?:is|are) 1": of_some_pair(
        lambda a, b, _: (xor(*(CODE.encode_stages(x).flags for x in (a, b))).count("1"),)
    ),
    rf"a ⊕ b = {N} and S₃ = a³ ⊕ b³ = {N}, in a field of {N}": of_some_pair(
        lambda a, b, m: (a ^ b, cube(a, m) ^ cube(b, m), 256)
    ),
    rf"x2 ⊕ {N}x ⊕ {N}": of_some_pair(lambda a, b, m: (a ^ b, times(a, b, m))),
    rf"Decoded: {N} and {N}": of_some_pair(lambda a, b, _: (a, b)),
    rf"{N} mixtures have this readout": equal(funnel("full")),
    rf"{N} are made of Dyck paths": equal(funnel("prefix")),
    rf"only {N} mixture of codewords": equal(1),
    rf"here only {N}/{N}": equal(CODE.m, CODE.N),
    # Chapter 9.
    rf"n = {N} that is about one codeword in 2(\d+): just \2 message bits": whole(
        lambda n, bits: round(log2(n + 1)) == bits
    ),
    r"all have (\d) ones, so a prefix's ones tell": equal(4),
    r"([01]+·[01]+) and ([01]+·[01]+)": collides_in_full,
    r"Here (\d) ≤ (\d) \+ (\d)": whole(
        lambda lines, tails, pairs: lines <= tails + pairs and pairs == comb(3, 2)
    ),
    rf"α = {RATIO} the two counts balance.*22n/3 codewords: a rate of at most {RATIO}": exact(
        first_round
    ),
    rf"n = {N}, a head has {N} bits: 2(\d+) tails, and at most 2(\d+) pairs": whole(
        lambda n, head, tails, pairs: (tails, pairs) == (n - head, 2 * head)
    ),
    r"beat 1/h from h = (\d)": whole(
        lambda h: (
            random_rate_of_sums(h - 1) < 1 / (h - 1)
            and all(random_rate_of_sums(k) > 1 / k for k in range(h, 17))
        )
    ),
    rf"2\({RATIO}\)αn heads, not 2αn": equal(UPPER),
    rf"exponent 2α × {RATIO}\. That meets the tails' 1 − α at α = {RATIO}, giving {RATIO}": exact(
        lambda rho, alpha, bound: 2 * alpha * rho == 1 - alpha == bound
    ),
    rf"(?:rate is at most|round after|round's limit,|get below) {RATIO}": equal(UPPER),
    rf"strings of n = {N} beads": equal(10),
    r"2(0\.\d+)n paths and about 2(0\.\d+)n collisions": exact(
        lambda paths, collisions: abs(4 * paths - RARITY - collisions) <= 0.005
    ),
    rf"All {N} tosses": equal(2 * 10),
    r"Any number above (\d\.\d)": exact(
        lambda rarity: 4 * Fraction(1, 2) - rarity == Fraction(1, 2)
    ),
    r"(?:one in 2|in place of |4R − )(1\.\d+)": equal(f"{RARITY:.4f}"),
    r"(?:cross, at the rate |reach a rate of )(0\.\d+)": equal(floor4(LOWER)),
    r"every h from (\d) to (\d+)": whole(
        lambda low, high: all(mcc.rate_bounds(h)[0] > Fraction(1, h) for h in range(low, high + 1))
    ),
    rf"h = (\d) the best rate is between ([\d.]+) and {RATIO}, not 1/\1": lambda h, low, high: (
        (low, high) == (floor4(mcc.rate_bounds(int(h))[0]), str(mcc.rate_bounds(int(h))[1]))
    ),
    rf"pairs, the best rate is between ([\d.]+) and {RATIO}": equal(floor4(LOWER), UPPER),
    r"cannot pass the rate ([\d.]+\d)": equal(0.5753),
    rf"fit in {N} beads": equal(mcc.GreedyCode(2, 8).N),
    rf"^(paper|compact|greedy) \| {N} \| ([\d.]+)": in_table,
    rf"{N} bytes": equal(256 * mcc.GreedyCode(2, 8).N // 8),
    r"arXiv ([\d.]+\d)": equal("2110.02352"),
}
#: Digits that name a bit or a digit of a sum, or belong to a formula in letters.
SYMBOLS = (
    r"\b(?:[Aa]|for|each|into|becomes|marked|is|to) [012]\b(?![./]\d)",
    r"ab ⊕ ab = 0|\bn \+ 1\b|\b1/(?=\(|h\b)|\b1/2\b|2(?:4?Rn|\(1−α\)n|2?αn|2n\b)",
    r"take away the \d+",
)
