"""What all tabs of the lab are asked about."""

from dataclasses import dataclass

from mcc.codec.paper import PaperScheme
from mcc.codec.schemes import scheme_for
from mcc.codec.wrapping import Scheme
from mcc.model.strings import Mixture
from mcc.player.scene import Choice
from mcc.scenes.compositions import string_choices

LONGEST = 1_024


@dataclass(frozen=True)
class Setup:
    """The strings, the index of the one in view, and how to balance it."""

    strings: Mixture
    shown: int = 0
    name: str = "paper"
    #: None is the scheme's own length. The compact scheme always keeps to that.
    block_bits: int | None = None

    @property
    def string(self) -> str:
        return self.strings[self.shown]

    @property
    def scheme(self) -> Scheme:
        return self.scheme_at(len(self.string))

    def scheme_at(self, n: int) -> Scheme:
        if self.name == "paper" and self.block_bits:
            return PaperScheme(n, self.block_bits)
        return scheme_for(self.name, n)

    @property
    def other_strings(self) -> list[Choice]:
        return string_choices(self.strings, self.shown)
