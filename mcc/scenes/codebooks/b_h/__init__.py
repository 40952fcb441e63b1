"""How cubes build a B₂ set, and how algebra finds a pair in it."""

from mcc.codec.tables import multiplication_table, parity_check_matrix
from mcc.player.scene import Scene
from mcc.scenes.codebooks.b_h import multiplying, ordinary, powers, solving
from mcc.scenes.codebooks.b_h.multiplying import M
from mcc.scenes.screens import as_one


def construction() -> Scene:
    """The lesson's screens in six steps, with galois's arithmetic in place of the codec's."""
    table = multiplication_table(M)
    return Scene(
        [
            as_one(ordinary.parabola(), ordinary.product(), ordinary.quadratic()),
            as_one(
                multiplying.only_xor(),
                multiplying.worked(),
                multiplying.practice(table),
                multiplying.why_this_modulus(table),
            ),
            as_one(powers.squares(table), powers.why_squares_fail(), powers.cubes(table)),
            powers.matrix(parity_check_matrix(2, M)),
            as_one(solving.identity(), solving.product(table)),
            solving.roots(table),
        ]
    )
