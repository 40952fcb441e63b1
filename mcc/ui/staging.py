"""From a scene's builder to what the player is sent, without building anything twice."""

from collections.abc import Callable, Hashable
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Self, TypeVar, TypeVarTuple

import streamlit as st

from mcc.errors import MCCError
from mcc.player.packing import Packed, pack
from mcc.player.scene import Scene
from mcc.ui.settings import Text, Whole
from mcc.ui.view import View

_Inputs = TypeVarTuple("_Inputs")
_T = TypeVar("_T")


@dataclass(frozen=True)
class Staged:
    """A scene, and the frame at which to start it."""

    scene: Packed
    start: str = ""
    #: If the scene before was of the same series, the player stays on its frame.
    series: str = ""

    def at(self, key: str) -> Self:
        return replace(self, start=key)

    def at_step(self, view: View, step: Whole) -> Self:
        """Start at a step. One that follows no setting stays when the scene is made again."""
        steps = self.scene.steps
        start = steps[view[step.within(1, len(steps))] - 1]
        return replace(self, start=start, series="" if step.follows else step.param)


@dataclass(frozen=True)
class _Refusal:
    """Only the message is kept, as the error's traceback would keep the whole search alive."""

    message: str


def _attempt(compute: Callable[[*_Inputs], _T], *inputs: *_Inputs) -> _T | _Refusal:
    try:
        return compute(*inputs)
    except MCCError as error:
        return _Refusal(str(error))


def remembered(
    view: View, name: str, compute: Callable[[*_Inputs], _T], *inputs: *_Inputs, quick: bool = False
) -> _T:
    """Return `compute(*inputs)` or raise its refusal, working again only for other inputs.

    A spinner costs a thread, so work that is known to be `quick` goes without.
    """
    if name not in view.private or view.private[name][0] != inputs:
        with nullcontext() if quick else st.spinner("Computing…"):
            view.private[name] = inputs, _attempt(compute, *inputs)
    outcome: _T | _Refusal = view.private[name][1]
    if isinstance(outcome, _Refusal):
        raise MCCError(outcome.message)
    return outcome


def _packed(build: Callable[..., Scene], inputs: tuple[Hashable, ...]) -> Packed:
    return pack(build(*inputs))


_shared = lru_cache(maxsize=96)(_packed)


def stage(
    view: View, build: Callable[[*_Inputs], Scene], *inputs: *_Inputs, private: bool = False
) -> Staged:
    """Return `build(*inputs)`, ready to play.

    Scenes of the built-in inputs are shared by all visitors. One made from a text or a file is
    kept for its visitor alone, and goes when they do.
    """
    typed = (isinstance(each, Text) and name in view.values for name, each in view.used.items())
    make = _packed if private or any(typed) else _shared
    return Staged(remembered(view, f"scene {build.__name__}", partial(make, build), inputs))
