"""What goes wrong when the paper's code lacks an ingredient."""

from mcc.codebooks.checking import Collision, find_collision
from mcc.codebooks.ingredients import codebook_with
from mcc.confusability.moves import meeting_points
from mcc.figures import paths
from mcc.model.strings import up_to_reversal
from mcc.player.scene import Frame, Scene, still
from mcc.scenes.codebooks.collision import comparison, in_words, side_by_side


def ingredients(m: int, dyck: bool, b_h: bool) -> Scene:
    strings = codebook_with(m, dyck=dyck, b_h=b_h)
    collision = find_collision(strings)
    if collision is None:
        words = [
            f"**No collision:** all mixtures of one or two of the {2**m} strings were compared."
        ]
        if not (dyck and b_h):
            words.append("That is luck, not a guarantee. Try another m.")
        shown = strings[:: max(1, len(strings) // 8)]
        alt = f"The paths of {len(shown)} of the strings."
        return still(Frame([paths.paths_picture(shown, alt)], words))
    if up_to_reversal(collision.first) == up_to_reversal(collision.second):
        cause = "a reversal, which Dyck paths would rule out"
    elif swaps := [
        s
        for s in meeting_points(collision.first)
        if {*s.apply(collision.first)} == {*collision.second}
    ]:
        collision = Collision(collision.first, swaps[0].apply(collision.first))
        cause = "a tail swap, which a B₂ set would rule out"
    else:
        cause = (
            "tail swaps, which a B₂ set would rule out"
            if dyck
            else "suffixes that pass for prefixes"
        )
    words = [f"**A collision** among the {2**m} strings, by {cause}.", *in_words(collision, "full")]
    choices = [comparison(collision, "full")]
    return still(Frame(side_by_side(collision, "full"), words, choices=choices))
