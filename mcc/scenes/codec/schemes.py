"""Each kind of code has its own stages. The page asks here, and need not know which it has."""

from collections.abc import Callable
from typing import Any, NamedTuple

from mcc.codec.code import Code
from mcc.codec.damaged.search import Errors
from mcc.codec.interface import MixtureCode
from mcc.greedy.code import GreedyCode
from mcc.lanes.code import LaneCode
from mcc.model.compositions import Readout
from mcc.player.scene import Scene
from mcc.scenes.codec import decoding, greedy, lanes


class _Stages(NamedTuple):
    from_messages: Callable[[Any, tuple[int, ...], bool], Scene]
    from_readout: Callable[[Any, Readout, Errors], Scene]


_STAGES: dict[type[MixtureCode], _Stages] = {
    Code: _Stages(decoding.from_messages, decoding.from_readout),
    GreedyCode: _Stages(
        greedy.from_messages, lambda code, seen, _: greedy.from_readout(code, seen)
    ),
    LaneCode: _Stages(lanes.from_messages, lambda code, seen, _: lanes.from_readout(code, seen)),
}


def from_messages(code: MixtureCode, messages: tuple[int, ...], as_characters: bool) -> Scene:
    return _STAGES[type(code)].from_messages(code, messages, as_characters)


def from_readout(code: MixtureCode, observed: Readout, errors: Errors) -> Scene:
    """`errors` is for the schemes that repair. The others need a whole readout."""
    return _STAGES[type(code)].from_readout(code, observed, errors)
