"""Long multiplication in a small field, against galois and against its own picture."""

from itertools import product

import pytest

from mcc.codec import tables
from mcc.figures.field import working_picture
from tests.oracles import times


@pytest.mark.parametrize("m", [2, 3, 4])
def test_the_codec_and_the_long_multiplication_agree_with_galois(m):
    expected = tables.multiplication_table(m)
    assert tables.codec_products(m) == expected
    assert tables.codec_checks(2, m) == tables.parity_check_matrix(2, m)
    for a, b in product(range(2**m), repeat=2):
        assert tables.long_product(a, b, m).value == expected[a][b]


def test_every_xor_in_a_drawn_working_is_that_of_the_rows_above_it():
    for a, b in product(range(8), repeat=2):
        layers = working_picture(tables.long_product(a, b, 3)).layers
        names = [layer["label"][0] for layer in layers if layer["id"].startswith("name")]
        values = [
            sum(int(digit) << 4 - x for x, digit in zip(layer["x"], layer["label"], strict=True))
            for layer in layers
            if layer["id"].startswith("row")
        ]
        running = 0
        for name, value in zip(names[2:], values[2:], strict=True):
            if name.startswith(("XOR", "=")):
                assert value == running
            else:
                running ^= value
        assert (values[:2], running) == ([a, b], times(a, b))
