"""The puzzle on Home: could other chains leave the same dots?"""

from mcc.confusability.examples import find_partner
from mcc.figures import paths
from mcc.model.compositions import readout
from mcc.model.strings import Mixture
from mcc.player.scene import Choice, Frame, Scene, go, yes_or_no
from mcc.scenes.wording import named


def _with_suffixes(strings: Mixture, partner: Mixture | None) -> str:
    """Give the verdict in the paper's model too."""
    opening = "The paper's instrument weighs the back pieces too."
    if partner:
        is_alike = readout(strings) == readout(partner)
        return f"{opening} It {'cannot' if is_alike else 'can'} tell these two mixtures apart."
    if any(string != string[::-1] for string in strings):
        return f"{opening} It cannot tell front from back, so a reversed chain would fool it."
    return ""


def opening_puzzle(strings: Mixture) -> Scene:
    """Ask whether a mixture's prefixes give it away, then show its double if it has one."""
    observed, partner = readout(strings, "prefix"), find_partner(strings, "prefix")
    opening = (
        "Each chain of beads stores bits: a 1 steps up, a 0 down. An instrument breaks the "
        "chains and weighs the front pieces. All that it learns is the grey dots."
    )
    picture, note = paths.mixture_picture(strings, observed), _with_suffixes(strings, partner)
    question = Frame(
        [picture],
        [opening],
        ask="Could other chains leave the same dots?",
        choices=yes_or_no(bool(partner), "answer", "They could." if partner else "They could not."),
    )
    if partner is None:
        words = ["No other mixture does. That would take two paths that rejoin and part again."]
        return Scene([[question, Frame([picture], words, key="answer", note=note)]])
    words = [
        f"{named(partner)} leave the same dots. Where two paths meet they can swap tails, and no "
        "dot moves.",
        "So how can anything be stored this way? The lesson builds the answer.",
    ]
    doubled, back = paths.mixture_picture(partner, observed), Choice("Swap them back", go(1))
    return Scene([[question, Frame([doubled], words, key="answer", choices=[back], note=note)]])
