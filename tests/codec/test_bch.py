from itertools import product
from random import Random

import galois
import pytest

import mcc
from mcc.codec import bch
from mcc.codec.field import field

# h, m, messages, their B_h strings and the sum mod 2, as computed by libminisketch.
MINISKETCH = [
    (2, 3, [2, 5], [0x13, 0x2E], 0x3D),
    (2, 4, [13, 14], [0xDA, 0xE8], 0x32),
    (3, 4, [2, 5, 13], [0x286, 0x5A7, 0xDA6], 0xA87),
    (2, 8, [31, 127], [0x1F3B, 0x7F55], 0x606E),
    (4, 8, [116, 121, 167, 195], [0x744A72D4, 0x79606ACF, 0xA7079F93, 0xC3B64A7C], 0x699BCDF4),
    (3, 12, [860, 1555, 3231], [0x35C1D15B8, 0x6139D49CB, 0xC9FAC13AF], 0x9D02C4FDC),
    (
        4,
        16,
        [1858, 6152, 31973, 58545],
        [0x7423DB8B7040FB1, 0x18087337EA3FB355, 0x7CE510FF565A9F8E, 0xE4B1574412742818],
        0x871E093419150B72,
    ),
    (2, 32, [1674216078, 3589583795], [0x63CA828EE7BA58BB, 0xD5F4B3B3F591F148], 0xB63E313D122BA9F3),
    (
        2,
        64,
        [11205253249702154887, 14151560559444937094],
        [0x9B810E766EC9D2876BE471D2F50B2451, 0xC4647159C324C986122AD0E82980CB73],
        0x5FE57F2FADED1B0179CEA13ADC8BEF22,
    ),
]


@pytest.mark.parametrize(("h", "m", "messages", "strings", "total"), MINISKETCH)
def test_agrees_with_minisketch(h, m, messages, strings, total):
    code = mcc.Code(h, m)
    assert [code.bh_string(x) for x in messages] == [f"{s:0{h * m}b}" for s in strings]
    syndrome = f"{total:0{h * m}b}"
    assert code.decode_stages(code.mix(messages)).unwrapped.source == syndrome
    assert bch.roots(bch.locator(bch.power_sums(syndrome, m), m), m) == tuple(messages)


@pytest.mark.parametrize("m", [2, 5, 8, 13, 31, 47, 64])
def test_powers_and_locator_agree_with_galois(m):
    modulus = galois.irreducible_poly(2, m, terms="min")
    one, messages = galois.Poly.One(), Random(m).sample(range(1, min(2**m, 2**62)), 3)
    code = mcc.Code(4, m)
    elements = [galois.Poly.Int(x) for x in messages]
    powers = [int(pow(elements[0], j, modulus)) for j in (1, 3, 5, 7)]
    assert code.bh_string(messages[0]) == "".join(f"{p:0{m}b}" for p in powers)
    a, b, c = elements
    symmetric = [one, a + b + c, a * b + a * c + b * c, a * b * c]
    locator = code.decode_stages(code.mix(messages)).locator
    assert locator == tuple(int(p % modulus) for p in symmetric)


@pytest.mark.parametrize("m", [2, 3, 4])
def test_roots_agree_with_trying_every_element(m):
    gf = galois.GF(2**m, irreducible_poly=field(m).modulus, compile="python-calculate")
    times = [[int(gf(a) * gf(b)) for b in range(2**m)] for a in range(2**m)]
    for a, b, c in product(range(2**m), repeat=3):
        zeros = [z for z in range(1, 2**m) if times[times[z ^ a][z] ^ b][z] == c]
        assert bch.roots((1, a, b, c), m) == (tuple(zeros) if len(zeros) == 3 else None)
