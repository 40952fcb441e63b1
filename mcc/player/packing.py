"""A scene as the JSON that the player reads. What several frames share is written once."""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from hashlib import blake2b
from typing import Any, TypeVar

from mcc.player.marks import Layer, Picture
from mcc.player.markup import spans
from mcc.player.scene import Frame, Scene, Slider

_T = TypeVar("_T")
_encode = json.JSONEncoder(
    separators=(",", ":"),
    ensure_ascii=False,
    check_circular=False,
    default=lambda array: array.tolist(),
).encode


@dataclass(frozen=True)
class Packed:
    json: str
    id: str
    #: The key of each step's first frame, and every key that opens one.
    steps: tuple[str, ...]
    keys: frozenset[str]


class _Pool:
    def __init__(self) -> None:
        self.entries: dict[str, int] = {}
        self._by_identity: dict[int, int] = {}

    def add(self, value: _T, encode: Callable[[_T], str]) -> int:
        """Return the value's index. It must outlive the pool, which knows it by its identity."""
        if id(value) not in self._by_identity:
            self._by_identity[id(value)] = self.entries.setdefault(encode(value), len(self.entries))
        return self._by_identity[id(value)]


def keyed_frames(scene: Scene) -> Iterator[tuple[int, str, Frame]]:
    """Yield each frame with its step, counted from 0, and its key."""
    for step, frames in enumerate(scene.steps):
        for frame in frames:
            yield step, frame.key or str(step + 1), frame


def trip_frames(scene: Scene) -> Iterator[tuple[int, int, Frame]]:
    """Yield each frame off the route with its trip and its step there, both counted from 0."""
    for number, trip in enumerate(scene.trips):
        for step, frames in enumerate(trip.steps):
            yield from ((number, step, frame) for frame in frames)


def pack(scene: Scene) -> Packed:
    pool = _Pool()
    frames: dict[str, dict[str, Any]] = {}
    steps: list[str] = []
    params = {scene.param: None} if len(scene.steps) > 1 else {}

    def add(step: int, key: str, frame: Frame) -> None:
        if key in frames:
            raise ValueError(f"Two frames are called {key}.")
        address = key if scene.chapters else str(step + 1)
        is_opening = key == steps[0] if scene.chapters else step == 0
        link = {**({} if is_opening else {scene.param: address}), **frame.link}
        params.update(dict.fromkeys(link))
        frames[key] = {"step": step, "link": link, **_frame(frame, pool)}

    for step, key, frame in keyed_frames(scene):
        if step == len(steps):
            steps.append(key)
        add(step, key, frame)
    for trip, step, frame in trip_frames(scene):
        add(frames[scene.trips[trip].home]["step"], frame.key, frame)
        frames[frame.key]["aside"] = {"trip": trip, "step": step}
    trips = [
        {"steps": [each[0].key for each in trip.steps], "home": trip.home} for trip in scene.trips
    ]
    chapters = [{"step": step, "title": title} for step, title in scene.chapters.items()]
    head: dict[str, object] = {
        "steps": steps,
        "noun": scene.noun,
        "params": list(params),
        "chapters": chapters,
    }
    head |= {"trips": trips, "moved": dict(scene.moved)}
    text = f'{_encode(head | {"frames": frames})[:-1]},"pool":[{",".join(pool.entries)}]}}'
    digest = blake2b(text.encode(errors="replace"), digest_size=8).hexdigest()
    return Packed(text, digest, tuple(steps), frozenset([*frames, *scene.moved]))


def _frame(frame: Frame, pool: _Pool) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "title": frame.title,
        "words": [spans(paragraph) for paragraph in frame.words if paragraph],
        "invitation": spans(frame.invitation),
        "entry": frame.entry and asdict(frame.entry),
        "answers": spans(frame.answers),
        "ask": spans(frame.ask),
        "choices": [
            {"label": spans(choice.label), "action": choice.action, "main": choice.main}
            for choice in frame.choices
        ],
        "takeaway": spans(frame.takeaway),
        "note": spans(frame.note),
        "next": frame.next,
        "place": frame.place,
        "near": frame.near,
        "stacked": frame.stacked,
        "trail": [
            {"text": text, "on": on, "go": frame.trail_to.get(text)} for text, on in frame.trail
        ],
    }
    packed = {name: value for name, value in fields.items() if value}
    if frame.table:
        packed["table"] = pool.add(
            frame.table, lambda rows: _encode([[spans(str(cell)) for cell in row] for row in rows])
        )
    if frame.slider:
        packed["slider"] = pool.add(frame.slider, _slider)
    return packed | {"pictures": [_picture(picture, pool) for picture in frame.pictures]}


def _slider(slider: Slider) -> str:
    stops = [{"go": stop.key, "x": stop.x, "text": stop.text} for stop in slider.stops]
    return _encode({"label": slider.label, "stops": stops, "figure": slider.figure})


def _picture(picture: Picture, pool: _Pool) -> object:
    def encode(part: object) -> str:
        if id(part) not in picture.encoded:
            picture.encoded[id(part)] = _encode(part)
        return picture.encoded[id(part)]

    def entry(layer: Layer) -> object:
        index = pool.add(layer.get("whole", layer), encode)
        return [index, layer["count"]] if "whole" in layer else index

    return {"canvas": pool.add(picture.canvas, encode), "layers": list(map(entry, picture.layers))}
