import pytest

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


def test_the_players_actions_reach_the_page(visit):
    seen = visit("confusable").tap("rings")
    assert seen.widget("strings").value == "0101001, 0110101"
    seen = visit("balancing", view="schemes").choose("Compare their rates, and greedy codes")
    assert (seen.page, seen.link) == ("codec", {"view": "rate"})
