import json
import re
from itertools import pairwise
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest
from streamlit.components.v2.bidi_component.main import _make_trigger_id
from streamlit.components.v2.component_manager import BidiComponentManager
from streamlit.testing.v1 import AppTest

from mcc.ui.navigation import PAGES
from tests.scene_checks import (
    check_invitations,
    check_scene,
    layers_of,
    marks_of,
    text_of,
    texts_of,
)

APP = Path(__file__).parents[2] / "app.py"
PAGE_TEXTS = "title", "markdown", "caption", "info", "success", "warning"

_checked_scenes = set()


class Visit:
    """A page under AppTest, with a stand-in for the player. Every scene sent is checked."""

    def __init__(self, page, /, **query):
        self.app = AppTest.from_file(str(APP), default_timeout=60)
        # Otherwise each visit searches all installed packages for components.
        self.app._bidi_component_manager = BidiComponentManager()
        self.sent = None
        self.app.run()
        self.open(page, **query)

    def open(self, page, /, **query):
        self.app.switch_page(f"pages/{page}.py")
        self.app.query_params.clear()
        self.app.query_params.update({name: str(value) for name, value in query.items()})
        return self.run(self.app)

    def reload(self):
        """Return a new visit to this address."""
        return Visit(self.page, **self.link)

    def run(self, staged):
        staged.run()
        return self._receive()

    def _receive(self):
        assert not self.app.exception, self.app.exception[0].stack_trace
        before, players = self.sent, self.app.get("bidi_component")
        self.sent = json.loads(players[0].proto.bytes) if players else None
        if self.sent is None:
            return self
        self.size = len(players[0].proto.bytes)
        if (self.page, self.sent["id"]) not in _checked_scenes:
            typed = self.view.values.values()
            check_scene(self.scene, [setting.param for setting in self.view.declared], typed)
            if PAGES[self.page].group:
                check_invitations(self.scene)
            _checked_scenes.add((self.page, self.sent["id"]))
        if before and all(before[name] == self.sent[name] for name in ("id", "opened")):
            return self.go(self.key)
        start = self.sent["start"]
        return self.go(start if start in self.scene["frames"] else self.scene["steps"][0])

    # The page's own widgets.

    def widget(self, name):
        return self.app.get_by_key(self.view.key(name))

    def set(self, name, value):
        return self.run(self.widget(name).set_value(value))

    def tab(self, name):
        key = self.view.key("view")
        self.app.session_state[key] = self.view.declared[0].options[name]
        self.view[self.view.declared[0]] = name  # AppTest cannot click a tab
        return self.run(self.app)

    def click(self, name):
        return self.run(self.widget(name).click())

    def upload(self, file_name, content):
        return self.run(self.app.file_uploader[0].upload(file_name, content))

    # The player.

    def go(self, key):
        """Show a frame, and put it in the link."""
        self.key, self.reply, self.right = key, "", None
        for name in self.scene["params"]:
            self.app.query_params.pop(name, None)
        self.app.query_params.update(self.frame["link"])
        return self

    def next(self):
        return self.go(self.frame.get("next") or self.scene["steps"][self.frame["step"] + 1])

    def act(self, action):
        if "go" in action:
            self.go(action["go"])
        self.reply, self.right = text_of(action.get("say", ())), action.get("right")
        if "open" in action:
            address = urlsplit(action["open"])
            self.open(address.path, **dict(parse_qsl(address.query)))
        if "set" in action:
            states = self.app._tree.get_widget_states()
            trigger = states.widgets.add()
            trigger.id = _make_trigger_id(self.app.get("bidi_component")[0].proto.id, "events")
            trigger.json_trigger_value = json.dumps([{"event": "action", "value": action}])
            self.app._run(states)
            self._receive()
        return self

    def choose(self, label):
        return self.act(self.choices[label])

    def tap(self, layer, picture=0, **wanted):
        """Click the first mark of a layer that has these fields, such as `tip` or `label`."""
        marks = self.marks(layer, picture)
        return self.act(next(mark for mark in marks if wanted.items() <= mark.items())["action"])

    # What is shown.

    @property
    def page(self):
        return self.app.session_state["open_page"]

    @property
    def view(self):
        return self.app.session_state[f"view_of_{self.page}"]

    @property
    def scene(self):
        return self.sent["scene"]

    @property
    def frame(self):
        return self.scene["frames"][self.key]

    @property
    def choices(self):
        return {text_of(each["label"]): each["action"] for each in self.frame.get("choices", ())}

    @property
    def words(self):
        """The frame's words without their markup. A table's cells are joined by " | "."""
        return "\n".join(filter(None, map(text_of, texts_of(self.scene, self.frame))))

    @property
    def text(self):
        """The page's own texts, as Markdown, and then the frame's words."""
        shown = [element.value for kind in PAGE_TEXTS for element in getattr(self.app, kind)]
        return "\n".join([*shown, self.words] if self.sent else shown)

    @property
    def error(self):
        return "\n".join(element.value for element in self.app.error)

    @property
    def warning(self):
        return "\n".join(element.value for element in self.app.warning)

    def canvas(self, picture=0):
        return self.scene["pool"][self.frame["pictures"][picture]["canvas"]]

    def layers(self, picture=0):
        return layers_of(self.scene, self.frame["pictures"][picture])

    def layer(self, name, picture=0):
        (found,) = (layer for layer in self.layers(picture) if layer["id"] == name)
        return found

    def marks(self, name, picture=0):
        """Return the marks of all layers of this name, each as a dictionary."""
        named = (layer for layer in self.layers(picture) if layer["id"] == name)
        return [mark for layer in named for mark in marks_of(layer)]

    def places(self, name, picture=0):
        return {(mark["x"], mark["y"]) for mark in self.marks(name, picture)}

    def strings(self, picture=0):
        """Return the strings whose paths are drawn, read off their steps."""
        paths = (each["y"] for each in self.layers(picture) if re.fullmatch(r"path\d+", each["id"]))
        return ["".join("01"[b > a] for a, b in pairwise(heights)) for heights in paths]

    @property
    def link(self):
        query = self.app.query_params.items()
        return {name: value if isinstance(value, str) else value[0] for name, value in query}


@pytest.fixture(scope="session")
def visit():
    return Visit
