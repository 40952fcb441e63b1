import json
from pathlib import Path

import plotly.graph_objects as go
import pytest
from streamlit.testing.v1 import AppTest

APP = Path(__file__).parents[2] / "app.py"


class Visit:
    """A page under AppTest. After every run, it must be free of crashes and invalid figures."""

    def __init__(self, page, /, **query):
        self.app = AppTest.from_file(str(APP), default_timeout=60).run()
        self.open(page, **query)

    def open(self, page, /, **query):
        self.page = page
        self.app.switch_page(f"pages/{page}.py")
        self.app.query_params.clear()
        self.app.query_params.update({name: str(value) for name, value in query.items()})
        return self.run(self.app)

    def run(self, staged):
        staged.run()
        assert not self.app.exception
        for chart, figure in zip(self.app.get("plotly_chart"), self.figures, strict=True):
            assert chart.proto.alt
            go.Figure(figure)
        return self

    def set(self, name, value):
        return self.run(self.widget(name).set_value(value))

    def click(self, name):
        return self.run(self.widget(name).click())

    def widget(self, name):
        return self.app.get_by_key(f"{self.page}_{name}")

    @property
    def text(self):
        kinds = (
            "markdown",
            "header",
            "subheader",
            "caption",
            "latex",
            "info",
            "success",
            "warning",
        )
        shown = [element.value for kind in kinds for element in getattr(self.app, kind)]
        return "\n".join(shown + [element.proto.body for element in self.app.get("html")])

    @property
    def error(self):
        return "\n".join(element.value for element in self.app.error)

    @property
    def figures(self):
        return [json.loads(chart.proto.spec) for chart in self.app.get("plotly_chart")]

    def trace(self, figure, name):
        return next(trace for trace in self.figures[figure]["data"] if trace["name"] == name)

    @property
    def link(self):
        query = self.app.query_params.items()
        return {name: value if isinstance(value, str) else value[0] for name, value in query}


@pytest.fixture
def visit():
    return Visit
