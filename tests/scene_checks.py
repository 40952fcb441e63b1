"""What must hold of every scene, checked on the JSON that the player is sent."""

import json
import math
import re
from functools import cache

import plotly.graph_objects as go

from mcc.player.packing import pack
from mcc.ui.navigation import PAGES

UNPARSED = re.compile(r"\*\*|`|[\^_]\{|\]\([#@]|\]\{")
CLICK = re.compile(r"\b(click|tap)\b", re.IGNORECASE)
NOT_PER_MARK = {"pivot"}


def as_sent(scene):
    return json.loads(pack(scene).json)


def text_of(spans):
    return "".join(span["text"] for span in spans)


def layers_of(scene, picture):
    """Return a picture's layers, each cut to the marks that it shows."""
    layers = []
    for entry in picture["layers"]:
        index, count = entry if isinstance(entry, list) else (entry, None)
        layer = scene["pool"][index]
        per_mark = (name for name in layer.keys() - NOT_PER_MARK if isinstance(layer[name], list))
        layers.append(layer | {name: layer[name][:count] for name in per_mark})
    return layers


def marks_of(layer):
    """Return a layer as one dictionary for each mark."""
    return [
        {name: value[at] if isinstance(value, list) else value for name, value in layer.items()}
        for at in range(len(layer["x"]))
    ]


def texts_of(scene, frame):
    """Return the spans of everything that a frame says in words, in reading order."""
    table = scene["pool"][frame["table"]] if "table" in frame else []
    rows = [[span for cell in row for span in ({"text": " | "}, *cell)][1:] for row in table]
    return [
        [{"text": frame.get("title", "")}],
        frame.get("answers", []),
        *frame.get("words", ()),
        *rows,
        frame.get("invitation", []),
        frame.get("ask", []),
        *(choice["label"] for choice in frame.get("choices", ())),
        frame.get("takeaway", []),
        frame.get("note", []),
    ]


def check_scene(scene, settings=None, typed=()):
    """Check a scene's frames, ways, marks and words.

    `settings` are the parameters that it may set or put in a link, if known. `typed` are a
    visitor's texts, which alone may look like markup.
    """
    frames, pool = scene["frames"], scene["pool"]
    assert [frames[key]["step"] for key in scene["steps"]] == list(range(len(scene["steps"])))
    assert settings is None or set(scene["params"]) <= set(settings), scene["params"]
    assert set(scene["moved"].values()) <= set(frames), scene["moved"]
    assert not scene["moved"].keys() & frames.keys(), scene["moved"]
    actions, texts, canvases, layers = [], [], set(), set()
    for key, frame in frames.items():
        assert frame.get("next", key) in frames, f"{key} leads to {frame['next']}"
        assert set(frame.get("near", ())) <= set(frames), key
        assert set(frame["link"]) <= set(scene["params"])
        actions += [choice["action"] for choice in frame.get("choices", ())]
        actions += [{"set": [frame["entry"]["setting"]]}] if "entry" in frame else []
        actions += [crumb for crumb in frame.get("trail", ()) if crumb["go"]]
        texts += texts_of(scene, frame)
        if "slider" in frame:
            slider = pool[frame["slider"]]
            assert key in {stop["go"] for stop in slider["stops"]}, f"{key} is off its slider"
            assert slider["figure"] is None or slider["figure"] < len(frame["pictures"])
            actions += slider["stops"]
        for picture in frame["pictures"]:
            canvases.add(picture["canvas"])
            entries = (e if isinstance(e, list) else (e, None) for e in picture["layers"])
            layers |= {index for index, _ in entries}
            _check_ids(key, layers_of(scene, picture))
    for index in canvases:
        _check_canvas(pool[index])
    for index in layers:
        _check_layer(pool[index])
        given = pool[index].get("action")
        actions += filter(None, given if isinstance(given, list) else [given])
    for action in [*actions, *(action["offline"] for action in actions if "offline" in action)]:
        assert action.keys() & {"go", "say", "set", "open"}, action
        assert "go" not in action or action["go"] in frames, f"No frame {action['go']}"
        assert settings is None or set(action.get("set", ())) <= set(settings), action
        assert action.get("open", "home").partition("?")[0] in PAGES, action
        texts.append(action.get("say", []))
    own = {mark for text in typed for mark in UNPARSED.findall(text)}
    for text in map(text_of, texts):
        assert set(UNPARSED.findall(text)) <= own, f"Unparsed markup in {text!r}"


def check_invitations(scene):
    """A saved page keeps a frame's words, so a click that they ask for must work there."""
    for key, frame in scene["frames"].items():
        kept = map(text_of, [*frame.get("words", ()), frame.get("note", [])])
        if not (asking := list(filter(CLICK.search, kept))):
            continue
        layers = (layer for each in frame["pictures"] for layer in layers_of(scene, each))
        actions = (mark.get("action") or {} for layer in layers for mark in marks_of(layer))
        assert any(
            action.keys() & {"go", "offline"} or action.keys() in ({"say"}, {"say", "right"})
            for action in actions
        ), f"In frame {key}, this belongs in the invitation: {asking}"


def _check_ids(key, layers):
    ids = [layer["id"] for layer in layers if layer["kind"] == "line"]
    for layer in layers:
        if layer["kind"] != "line":
            ids += [f"{layer['id']}/{own}" for own in layer.get("ids", range(len(layer["x"])))]
    assert len(ids) == len(set(ids)), f"{key} repeats {[i for i in ids if ids.count(i) > 1][:3]}"


def _check_layer(layer):
    assert layer["kind"] in ("line", "dots", "boxes", "text")
    assert all(map(math.isfinite, layer["x"] + layer["y"])), layer["id"]
    for name, value in layer.items():
        if isinstance(value, list) and name not in NOT_PER_MARK:
            assert len(value) == len(layer["x"]), f"{name} of {layer['id']}"


def _check_canvas(canvas):
    assert canvas["alt"].strip()
    for axis in (canvas["x"], canvas["y"]):
        low, high = axis["range"]
        assert -math.inf < low < high < math.inf, canvas["alt"]
        # Ranges, ticks and points differ in every scene, and Plotly is slow to accept them.
        _check_plotly("axis", json.dumps(axis | {"range": [0, 1], "dtick": 1}))
    for trace in canvas.get("data", ()):
        assert len(trace["x"]) == len(trace["y"]), canvas["alt"]
        few = {name: v[:1] if isinstance(v, list) else v for name, v in trace.items()}
        _check_plotly("trace", json.dumps(few | {"x": [0], "y": [0]}))


@cache
def _check_plotly(what, spec):
    if what == "axis":
        go.layout.XAxis(json.loads(spec))
    else:
        go.Figure({"data": [json.loads(spec)], "layout": {"template": {}}})
