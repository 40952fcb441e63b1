import re
from pathlib import Path
from random import Random
from urllib.parse import parse_qsl, urlsplit

import pytest

from mcc.model.strings import random_string
from tests.sections import SECTIONS, VIEWS

SETTINGS = [
    "strings", "other", "kind", "step", "move", "stage", "page", "h", "m", "messages", "as",
    "scheme", "n", "seed", "loss", "drop", "readout", "cut", "add", "alpha", "start", "guess",
    "reveal", "code", "goal", "failure", "polymer", "signal", "monomers", "resolution", "which",
    "length",
]  # fmt: skip
REFUSED_ON_PURPOSE = {"Too many strings", "A repeated message"}


@pytest.mark.parametrize(("page", "view"), VIEWS)
def test_opens_cleanly_and_so_does_each_example(visit, page, view):
    seen = visit(page, view=view)
    assert (seen.error, list(seen.app.warning)) == ("", [])
    assert [tab.label for tab in seen.app.tabs if tab.children][1:] == []
    examples = [box for box in seen.app.selectbox if box.label == "Example"]
    if examples:
        assert examples[0].value == examples[0].options[0]
    for name in examples[0].options[1:] if examples else ():
        seen.set("example", name)
        assert seen.widget("example").value == name
        assert name in REFUSED_ON_PURPOSE or not seen.error
        reopened = visit(page, **seen.link)
        assert reopened.figures == seen.figures


@pytest.mark.parametrize(("page", "view"), VIEWS)
def test_a_damaged_link_gives_a_message(visit, page, view):
    seen = visit(page, view=view, **dict.fromkeys(SETTINGS, "-9<b>"))
    has_no_settings = view in ("sizes", "truth", "upload")
    assert has_no_settings or seen.error or "This link is damaged" in seen.text


@pytest.mark.parametrize(
    "strings",
    [
        "1",
        "00, 00",
        ",".join(random_string(n, Random(i)) for n in [32] for i in range(8)),
        "01" * 128,
    ],
    ids=["one bit", "repeated", "most strings", "longest"],
)
@pytest.mark.parametrize(
    "page",
    ["home", "compositions", "dyck", "balancing", "confusable", "codebooks", "bounds", "spectra"],
)
def test_extreme_strings_are_drawn_or_refused(visit, page, strings):
    for view in set(SECTIONS[page]) - {"many", "sizes", "build", "gap", "upload", "ingredients"}:
        seen = visit(page, view=view, strings=strings, kind="full")
        refused = re.search("limit of|listed 2 times", seen.error)
        assert refused or (not seen.error and (seen.figures or "✓ 2-MC" in seen.text))


def test_bad_input_is_named_and_stays(visit):
    seen = visit("compositions").set("strings", "0101, 01x1")
    assert "`'x'` at position 3" in seen.error
    assert seen.widget("strings").value == "0101, 01x1"
    assert "lengths are 4, 3" in seen.set("strings", "0101, 011").error
    assert seen.open("dyck").open("compositions").widget("strings").value == "0101, 011"


def test_strings_follow_the_visitor_and_keep_their_colours(visit):
    seen = visit("home").set("strings", "001011, 110100")
    colour = seen.trace(0, "110100")["line"]["color"]
    assert seen.open("confusable").trace(0, "110100")["line"]["color"] == colour
    assert seen.link == {"strings": "001011, 110100"}
    assert seen.open("dyck").set("which", "2").trace(0, "RDS")["line"]["color"] == colour
    assert seen.open("compositions", strings="01").widget("strings").value == "01"


def test_visitors_share_nothing(visit):
    visit("compositions").set("strings", "111")
    assert visit("compositions").widget("strings").value == "0101101, 0110001"


def test_the_lessons_links_open_cleanly(visit):
    lesson = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")
    links = [urlsplit(url) for url in re.findall(r"\]\((http://localhost:8501[^)]*)\)", lesson)]
    assert len(links) > 10
    for link in links:
        seen = visit(link.path.strip("/") or "home", **dict(parse_qsl(link.query)))
        assert not seen.error, link
        assert "damaged" not in seen.text, link
