"""The four schemes by name, for the commands and the pages. docs/beyond.md compares them."""

from collections.abc import Callable
from dataclasses import dataclass

from mcc.codec.code import Code
from mcc.codec.interface import MixtureCode
from mcc.greedy.building import ProgressCallback
from mcc.greedy.code import GreedyCode
from mcc.lanes.code import LaneCode


@dataclass(frozen=True)
class CodeScheme:
    #: From h, m and a callback for the progress of a build that takes long.
    build: Callable[[int, int, ProgressCallback | None], MixtureCode]
    summary: str
    #: Whether it decodes damaged readouts and spectra, as a `Code` does.
    repairs: bool = False
    #: Whether any h of its words may meet, which makes it an h-MC code.
    mixes_freely: bool = True


CODE_SCHEMES = {
    "paper": CodeScheme(lambda h, m, _: Code(h, m, "paper"), "the paper's code", repairs=True),
    "compact": CodeScheme(
        lambda h, m, _: Code(h, m, "compact"), "the same with less padding", repairs=True
    ),
    "greedy": CodeScheme(
        lambda h, m, progress: GreedyCode(h, m, progress=progress), "the shortest, for small m"
    ),
    "lanes": CodeScheme(
        lambda h, m, _: LaneCode(h, m), "short, and keeps order and repeats", mixes_freely=False
    ),
}


def code_for(scheme: str, h: int, m: int, progress: ProgressCallback | None = None) -> MixtureCode:
    return CODE_SCHEMES[scheme].build(h, m, progress)
