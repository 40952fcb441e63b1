import re
from itertools import product
from random import Random

import pytest

from mcc.model.strings import random_string
from tests.sections import VIEWS

LAB_VIEWS = [(page, view) for page, view in VIEWS if page != "exercises"]
REFUSED_ON_PURPOSE = {"Too many strings", "A repeated message"}


@pytest.mark.parametrize(("page", "view"), LAB_VIEWS)
def test_opens_cleanly_and_so_does_each_example(visit, page, view):
    seen = visit(page, view=view)
    assert (seen.error, seen.warning) == ("", "")
    assert [tab.label for tab in seen.app.tabs if tab.children][1:] == []
    examples = [box for box in seen.app.selectbox if box.label == "Example"]
    if examples:
        assert examples[0].value == examples[0].options[0]
    for name in examples[0].options[1:] if examples else ():
        seen.set("example", name)
        assert seen.widget("example").value == name
        assert name in REFUSED_ON_PURPOSE or not seen.error
    if examples and not seen.error:
        assert seen.reload().scene == seen.scene


def random_strings(count, length):
    return ",".join(random_string(length, Random(seed)) for seed in range(count))


EXTREMES = ["1", "00, 00", random_strings(8, 256), random_strings(2, 32)]
TAKING_STRINGS = {
    "home": ["puzzle"],
    "compositions": ["fragments", "sum"],
    "dyck": ["path"],
    "balancing": ["steps", "many", "schemes"],
    "confusable": ["map", "compare"],
    "codebooks": ["check"],
    "bounds": ["counting"],
    "spectra": ["simulated", "masses"],
}
MOST_BYTES = 3_000_000


@pytest.mark.parametrize("page", TAKING_STRINGS)
def test_extreme_strings_are_drawn_or_refused(visit, page):
    seen = visit(page)
    for view, strings in product(TAKING_STRINGS[page], EXTREMES):
        seen.open(page, view=view, strings=strings, other=strings[::-1], kind="full")
        assert (
            re.search("limit of|listed 2 times", seen.error)
            if seen.error
            else seen.layers() or seen.canvas()["data"]
        )
        assert seen.size < MOST_BYTES


@pytest.mark.parametrize(
    ("page", "query"),
    [
        ("codec", {"h": 16, "m": 64, "messages": " ".join(str(3**40 - x) for x in range(16))}),
        ("codec", {"view": "loss", "h": 16, "m": 64, "loss": 0, "tool": "add"}),
        ("codec", {"scheme": "lanes", "h": 16, "m": 64, "messages": f"{3**40} " * 16}),
        ("codec", {"view": "rate", "h": 16, "m": 64}),
        ("balancing", {"strings": "1" * 1024, "scheme": "compact"}),
        ("balancing", {"strings": "1" * 1024, "scheme": "compact", "step": 1}),
        ("balancing", {"strings": "1" * 1024, "block": 2, "step": 1}),
        ("balancing", {"strings": "1", "block": 64}),
        ("bounds", {"view": "recursion", "start": f"1/{'7' * 40}", "alpha": f".{'3' * 40}"}),
        *(
            (
                "confusable",
                {
                    "view": "compare",
                    "strings": " ".join(["01" * (n // 2), "10" * (n // 2)] * 4),
                    "other": " ".join(["0110" * (n // 4), "1001" * (n // 4)] * 4),
                },
            )
            for n in (64, 256)
        ),
    ],
)
def test_the_largest_inputs_give_scenes_of_a_fair_size(visit, page, query):
    seen = visit(page, **query)
    assert (seen.error, seen.warning) == ("", "")
    assert seen.size < MOST_BYTES
