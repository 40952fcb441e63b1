"""Every kind of sentence in the lesson that holds a number, with the test of its truth.

A rule gets the numbers that its pattern captures, as text. Anything is compared with a naive
computation or with the library's public functions, never with the lesson's own constants.
"""

from fractions import Fraction
from itertools import combinations
from math import comb, log2, sqrt

import mcc
from tests.oracles import (
    best_cut,
    cube,
    naive_path,
    naive_readout,
    on_course,
    staying,
    strings_of,
    times,
    xor,
)

CODE, SMALL, LANES = mcc.Code(2, 8), mcc.Code(2, 3), mcc.LaneCode(2, 8)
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
CHAPTERS = {"Suffixes": 3, "Dyck": 7}


def mass(bits):
    return 10 * bits.count("0") + 13 * bits.count("1")


def masses_differ(most):
    pieces = ["0" * z + "1" * o for z in range(most + 1) for o in range(most + 1 - z)]
    return len(set(map(mass, pieces))) == len(pieces)


def whole(rule):
    return lambda *texts: rule(*(int(text.replace("−", "-").replace(",", "")) for text in texts))


def exact(rule):
    return lambda *texts: rule(*map(Fraction, texts))


def equal(*expected):
    return lambda *texts: texts == tuple(map(str, expected))


def extra_bits(n, b):
    return 4 * -(-n // b) + 9 * b // 2 + 2


def small_xors():
    strings = [f"{x:03b}{cube(x):03b}" for x in range(8)]
    return [xor(*pair) for pair in combinations(strings, 2)]


def of_some_pair(rule):
    """The sums and products are in the field of AES, whose modulus is the least of degree 8."""
    return whole(lambda *seen: any(seen == rule(a, b, 0x11B) for a, b in PAIRS))


def funnel(kind):
    return mcc.count_reconstructions(CODE.mix([77, 200], kind))


def collides_in_full(*pair):
    (a, b), (c, d) = (string.split("·") for string in pair)
    return a != c and b != d and naive_readout([a + b, c + d]) == naive_readout([a + d, c + b])


def outgrows_its_collisions(growth):
    return growth**4 * on_course(2) / 16**2 < growth


def floor4(value):
    return f"{int(value * 10**4) / 10**4:.4f}"


N, BITS, RATIO = r"([+−]?[\d,]*\d)", r"([01]+)", r"(\d+/\d+)"
FACTS = {
    r"(Claim|Example|Lemma|Theorem) (\d+)": lambda kind, number: int(number) in STATEMENTS[kind],
    r"(Suffixes|Dyck)[a-z ]+chapter (\d)": lambda topic, number: CHAPTERS[topic] == int(number),
    r"(?:catch:|As in) chapter (\d)": equal(CHAPTERS["Dyck"]),
    r"end of part (\d)": equal(1),
    r"Part (\d)": equal(2),
    # Chapters 1 to 5.
    rf"a {BITS} weighs {N}": lambda bit, weight: mass(bit) == int(weight),
    rf"(?:A piece weighs|All three weigh) {N}": equal(mass("011")),
    r"written (0¹1²): one zero, two ones": equal("0¹1²"),
    rf"compositions apart up to {N} beads": whole(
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
    rf"{BITS} and {BITS} have one readout": lambda a, b: naive_readout([a]) == naive_readout([b]),
    rf"{BITS} looks like {BITS}": lambda a, b: naive_readout([a]) == naive_readout([b]),
    rf"{BITS} could join safely": lambda s: not mcc.find_collision(["001", "011", "111", s]),
    r"(\d) at length 1, and (\d) at length 2": equal(2, 4),
    r"digit (\d) of the sum": whole(lambda digit: 3 <= digit <= 8),
    # Chapter 6.
    r"(?:The sum is|have the sum) (\d+)": equal("1111"),
    r"That pair's sum is (\d+)": lambda total: total in {"0112", "1021", "1201", "2110"},
    r"Not a B₂ set: (\d) sums?": whole(lambda count: 1 <= count <= 3),
    r"Compare (\d)² \+ (\d)² with (\d)² \+ (\d)²": whole(lambda a, b, c, d: a + b == c + d),
    r"a \+ b = (\d) and a² \+ b² = (\d+)": equal(2 + 5, 2**2 + 5**2),
    r"so ab = (\d+)": equal(2 * 5),
    r"x² − (\d)x \+ (\d+)": equal(2 + 5, 2 * 5),
    rf"column adds up to {N}": whole(lambda v: v in {(x - 2) * (x - 5) for x in range(8)} - {0}),
    r"messages are (\d) and (\d)\. That": equal(2, 5),
    r"(?:our|fits in) (\d) bits": equal(SMALL.m),
    rf"(?:So let|shorten with) {BITS}": equal(1011),
    r"like (\d+) on a clock": equal(12),
    rf"^{BITS} is (\d)\.": lambda bits, number: int(bits, 2) == int(number) == times(7, 6),
    rf"XOR {BITS} with {BITS}, column": equal(f"{times(7, 5, 1 << 8) ^ 0b10110:b}", 1011),
    r"What is (\d) × (\d)\?": equal(7, 6),
    r"table can × (\d) be": equal(3),
    r"There, (\d) × (\d) and \1 × (\d) are": whole(
        lambda a, x, y: times(a, x, 0b1001) == times(a, y, 0b1001)
    ),
    rf"(\d) × (\d) works out as {BITS}": lambda a, b, bits: (
        times(int(a), int(b), 1 << 8) == int(bits, 2) == 0b1001
    ),
    rf"prime, {BITS} has no factors": lambda modulus: (
        modulus == "1011"
        and all(times(a, b, 1 << 8) != 0b1011 for a in range(2, 8) for b in range(2, 8))
        and all(len({times(a, b) for b in range(8)}) == 8 for a in range(1, 8))
    ),
    r"all (\d+) boxes differ": whole(lambda count: count == comb(8, 2) == len(set(small_xors()))),
    r"the halves (\d) and (\d)": equal(3 ^ 7, cube(3) ^ cube(7)),
    r"(\d) × \1 × \1 = (\d)": whole(lambda x, cubed: cube(x) == cubed),
    r"(?<![×+] )\b(\d) × (\d) = (\d)": whole(lambda a, b, c: times(a, b) == c),
    rf"work out {BITS} ⊕ {BITS}": equal(f"{cube(3 ^ 7):03b}", f"{cube(3) ^ cube(7):03b}"),
    rf"^([01 ⊕]+) = {BITS}": lambda terms, total: xor(*terms.split(" ⊕ ")) == total,
    r"row for (\d)": equal(3 ^ 7),
    r"we need (\d)": equal(times(3 ^ 7, times(3, 7))),
    rf"Columns (\d) and (\d) give {BITS}": lambda a, b, total: (
        xor(*(SMALL.bh_string(int(x)) for x in (a, b))) == total
    ),
    r"Columns (\d) and (\d)\.": equal(2, 7),
    r"One is column (\d)": equal(2),
    r"^ab = (\d)": equal(times(3, 7)),
    r"x² ⊕ (\d)x ⊕ (\d)": equal(3 ^ 7, times(3, 7)),
    r"messages are (\d) and (\d)\. This": equal(3, 7),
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
    rf"path by {N}, and the blocks by {N} more\. So a lead of {N}.*climb, {N}": whole(
        lambda flags, dip, lead, climb: (
            (flags, dip) == (4, 6)
            and lead == flags + dip + 1 == CODE.encode(77).index("0")
            and climb == lead + flags + dip == CODE.N - lead - flags - CODE.n
        )
    ),
    rf"Dyck path of {N} beads": equal(CODE.N),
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
    rf"field of {N} bits that shortens with {BITS}": equal(CODE.m, f"{0x11B:b}"),
    rf"these {N} pieces": equal(CODE.mix([77, 200]).size),
    r"(\d) flags? of the XOR (?:is|are) 1": of_some_pair(
        lambda a, b, _: (xor(*(CODE.encode_stages(x).flags for x in (a, b))).count("1"),)
    ),
    rf"x2 ⊕ {N}x ⊕ {N}": of_some_pair(lambda a, b, m: (a ^ b, times(a, b, m))),
    rf"Decoded: {N} and {N}": of_some_pair(lambda a, b, _: (a, b)),
    rf"{N} mixtures have this readout": equal(funnel("full")),
    rf"{N} are made of Dyck paths": equal(funnel("prefix")),
    rf"only {N} mixture of codewords": equal(1),
    rf"here only {N}/{N}": equal(CODE.m, CODE.N),
    # Chapter 9.
    rf"{N} beads make only {N} piles, about 2(\d+)\..* at most \3 message": whole(
        lambda n, piles, bits: piles == n + 1 and bits - 1 < log2(piles) <= bits
    ),
    r"([01]+·[01]+) and ([01]+·[01]+)": collides_in_full,
    r"Here (\d) heads make (\d) pairs, so (\d) ≤ (\d) \+ \2": whole(
        lambda heads, pairs, lines, tails: lines <= tails + pairs and pairs == comb(heads, 2)
    ),
    r"Take (\d+) beads": equal(21),
    rf"About 2(\d+) codewords at most: \1 message bits in (\d+) beads.*rate to {RATIO}": exact(
        lambda bits, n, rate: bits == best_cut(int(n), 1) and bits / n == rate == UPPER
    ),
    rf"Now (\d+) bits in (\d+) beads: {RATIO}": exact(
        lambda bits, n, rate: bits == best_cut(int(n), UPPER) and bits / n == rate
    ),
    rf"(?:limit below|D's limit of|round's limit,|ceiling of) {RATIO}": equal(UPPER),
    rf"(?:long code a rate above|down from) {RATIO}": equal(UPPER),
    r"bits do (\d) beads": equal(9),
    rf"The next is {RATIO}": equal(Fraction(best_cut(105, Fraction(4, 7)), 105)),
    r"only 2(\d) heads": equal(9 * UPPER),
    r"Drop (\d): one": equal(3),
    r"With (\d) beads, rate 1/2 means (\d) bits, or (\d+) codewords": equal(8, 4, 2**4),
    r"Toss coins for (\d+)": equal(32),
    r"(\d+) are left, well over (\d+)": equal(32 - 3, 2**4),
    r"From together, (\d) of (\d+)": equal(on_course(1), 2**4),
    r"From apart, only (\d) of 16": whole(lambda n: {on_course(1, g) for g in (1, 2, 5)} == {n}),
    r"16 × 16 = (\d+) ways.* in (\d) ways if it is together, and (\d) if": equal(
        2**8, on_course(1), on_course(1, 1)
    ),
    r"(\d) × (\d) \+ (\d) × (\d) = (\d+)": whole(
        lambda a, b, c, d, total: a * b + c * d == total == on_course(2)
    ),
    r"(\d+) small squares.* at most (\d) × (\d)": whole(
        lambda red, a, b: red == on_course(2) > a * b >= max(on_course(2, g) for g in (1, 2, 3))
    ),
    r"together gives (\d), and each apart (\d)": equal(on_course(1), on_course(1, 1)),
    r"(\d+)/256": equal(on_course(2)),
    r"(?:give|Work out|^)\s?(\d+)(?= times| × 28)": equal(2**4),
    r"(?:256 =|by only) (1\.\d+)": equal(2**4 * on_course(2) / 256),
    r"by g, in place of (\d)": equal(2),
    r"Growing by ([\d.]+), about 2(1\.\d+), adds \2 bits: a rate of (0\.\d+)": exact(
        lambda growth, bits, rate: (
            outgrows_its_collisions(growth) and 1 < 2 * rate == bits <= log2(growth) < bits + 0.01
        )
    ),
    r"nine strings in ten stay within (\d)√n of zero: here (\d+)": whole(
        lambda factor, reach: reach == factor * sqrt(400) and round(10 * staying(400, reach)) == 9
    ),
    r"for (\d)√n more beads: here (\d+)": equal(3 * 2, 3 * 40),
    r"tosses reach (0\.\d+)": exact(lambda rate: outgrows_its_collisions(2 ** (2 * rate))),
    # Side trips.
    r"every number from 0 to (\d+)": whole(
        lambda top: all(len({LANES.encode(x, j) for x in range(top + 1)}) == 2**8 for j in (0, 1))
    ),
    r"pays with (\d+) beads a chain, where lanes need (\d+)": equal(CODE.N, LANES.N),
    r"before, (\d+), (\d+), (\d+) and (\d+) ways": equal(*map(on_course, range(1, 5))),
    r"(?:settles at |\(16/)(4\.\d+)(?:, out of 16|\)n)": equal(f"{2 + 4 / sqrt(3):.4f}"),
    r"limit is (\d) \+ (\d)/√(\d)": equal(2, 4, 3),
    r"fits in (\d+) beads|Has 8/(\d+)": lambda *n: set(n) == {str(mcc.GreedyCode(2, 8).N), None},
    r"Here (\d+)% of the peaks": equal(5),
    r"runner-up gets (\d+) more": whole(lambda lead: lead >= 3),
    r"best two get (\d+) and (\d+)": whole(lambda best, second: 0 <= second - best < 3),
    r"2(0\.\d+)n paths and about 2(0\.\d+)n collisions": exact(
        lambda paths, collisions: abs(4 * paths - RARITY - collisions) <= 0.005
    ),
    r"Any number above (\d\.\d)": exact(
        lambda rarity: 4 * Fraction(1, 2) - rarity == Fraction(1, 2)
    ),
    r"(?:one in 2|= 2|in place of |4R − )(1\.\d+)": equal(f"{RARITY:.4f}"),
    r"(?:cross, at the rate |reach a rate of )(0\.\d+)": equal(floor4(LOWER)),
    r"every h from (\d) to (\d+)": whole(
        lambda low, high: all(mcc.rate_bounds(h)[0] > Fraction(1, h) for h in range(low, high + 1))
    ),
    rf"h = (\d) the best rate is between ([\d.]+) and {RATIO}, not 1/\1": lambda h, low, high: (
        (low, high) == (floor4(mcc.rate_bounds(int(h))[0]), str(mcc.rate_bounds(int(h))[1]))
    ),
    r"cannot pass the rate ([\d.]+\d)": equal(0.5753),
    r"arXiv ([\d.]+\d)": equal("2110.02352"),
}
#: Digits that name a bit or a digit of a sum, or belong to a formula in letters.
SYMBOLS = (
    r"\b(?:[Aa]|for|each|into|becomes|marked|is|to|leading|that|now|tell|from) [012]\b(?![./]\d)",
    r"ab ⊕ ab = 0|\bn \+ 1\b|\b1/(?=\(|h\b)|\b1/2\b|2(?:4?Rn|\(1−α\)n|2?αn|2n\b)",
    r"take away the \d+",
)
