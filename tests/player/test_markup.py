import pytest
from hypothesis import given
from hypothesis import strategies as st

from mcc.player.markup import inked, linked, literal, spans, term
from tests.scene_checks import text_of

typed = st.text("*`[]()^_{}\\#@<&a \n", min_size=1)


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ("*a*", {"tag": "em"}),
        ("`a`", {"tag": "code"}),
        ("^{a}", {"tag": "sup"}),
        ("_{a}", {"tag": "sub"}),
        (inked("`a`", "#123456"), {"tag": "code", "ink": "#123456"}),
        (linked("a", "f1:2 p0:3"), {"link": "f1:2 p0:3"}),
    ],
)
def test_each_mark(markup, expected):
    assert spans(markup) == ({"text": "a", **expected},)


@given(typed)
def test_typed_text_stays_text(text):
    assert all(span.keys() == {"text"} for span in spans(literal(text)))
    for markup in ("{}", "**{}**", "`{}`", f"**{inked('`{}`', '#123456')}**"):
        assert text_of(spans(markup.format(literal(text)))) == text


def test_a_term_carries_its_meaning_and_keeps_its_look():
    assert spans(f"a {term('**B_{2}** set', 'no two pairs (of it) add alike')}.") == (
        {"text": "a "},
        {"text": "B", "tag": "strong", "meaning": "no two pairs (of it) add alike"},
        {"text": "2", "tag": "sub", "meaning": "no two pairs (of it) add alike"},
        {"text": " set", "meaning": "no two pairs (of it) add alike"},
        {"text": "."},
    )
