"""The paper's code for h = 2 with an ingredient left out."""

from mcc.codec.encoder import Encoder
from mcc.codec.schemes import wrap
from mcc.limits import whole_number

MAX_INGREDIENT_M = 8


def codebook_with(m: int, *, dyck: bool, b_h: bool) -> list[str]:
    """Return a word for each m-bit message. Without B_h, the bare message stands for (x, x³)."""
    m = whole_number("m", m, 2, MAX_INGREDIENT_M)
    code = Encoder(h=2 if b_h else 1, m=m)
    strings = [code.bh_string(message) for message in range(2**m)]
    return [wrap(string).codeword for string in strings] if dyck else strings
