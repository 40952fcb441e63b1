"""From a scene's builder to what the player is sent, without building anything twice."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self, TypeVarTuple

import streamlit as st

from mcc.errors import MCCError
from mcc.scenes.packing import Packed, pack
from mcc.scenes.scene import Scene
from mcc.ui.settings import Text, Whole
from mcc.ui.view import View

_Inputs = TypeVarTuple("_Inputs")


@dataclass(frozen=True)
class Staged:
    """A scene, and the frame at which to start it."""

    scene: Packed
    start: str = ""
    #: Whether the player should ask again at once, for a fuller scene that takes longer to make.
    provisional: bool = False

    def at(self, key: str) -> Self:
        return replace(self, start=key)

    def at_step(self, view: View, step: Whole) -> Self:
        steps = self.scene.steps
        return self.at(steps[view[step.within(1, len(steps))] - 1])


def _attempt(build: Callable[..., Scene], inputs: tuple[Hashable, ...]) -> Packed | str:
    """A refusal is kept as its message, so that a search that fails is not run again either."""
    try:
        return pack(build(*inputs))
    except MCCError as error:
        return str(error)


_shared_attempt = lru_cache(maxsize=96)(_attempt)


def stage(
    view: View, build: Callable[[*_Inputs], Scene], *inputs: *_Inputs, private: bool = False
) -> Staged:
    """Return `build(*inputs)`, ready to play.

    Scenes of the built-in inputs are shared by all visitors. One made from a text or a file is
    kept for its visitor alone, and goes when they do.
    """
    kept = view.private.get(f"scene {build.__name__}")
    if kept is None or kept[0] != inputs:
        typed = (isinstance(each, Text) and name in view.values for name, each in view.used.items())
        with st.spinner("Computing…"):
            kept = inputs, (_attempt if private or any(typed) else _shared_attempt)(build, inputs)
        view.private[f"scene {build.__name__}"] = kept
    if isinstance(kept[1], str):
        raise MCCError(kept[1])
    return Staged(kept[1])
