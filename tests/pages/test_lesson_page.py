from urllib.parse import parse_qsl, urlsplit

from mcc.lesson.chapters import lesson


def test_a_link_names_a_screen_and_the_messages(visit):
    seen = visit("lesson", screen="machine-decoded", messages="200, 3")
    assert "Decoded: 3 and 200" in seen.words
    assert "screen is `'nowhere'`" in visit("lesson", screen="nowhere").warning


def test_bad_messages_are_named_and_the_lesson_stays(visit):
    seen = visit("lesson", screen="yours")
    seen.act({"set": {"messages": "5, 5"}})
    assert "must differ" in seen.error
    assert seen.key == "yours"


def test_a_link_with_bad_messages_still_has_a_lesson_to_mend_them_in(visit):
    seen = visit("lesson", screen="machine-decoded", messages="5, 500")
    assert "two different numbers" in seen.warning
    assert "Decoded: 77 and 200" in seen.words


def test_an_old_address_is_no_damaged_link(visit):
    assert visit("lesson", screen="ingredients").warning == ""


def test_every_link_into_a_lab_opens_cleanly(visit):
    frames = (frame for screen in lesson().steps for frame in screen)
    links = {c.action["open"] for frame in frames for c in frame.choices if "open" in c.action}
    assert len(links) == 10
    for link in map(urlsplit, links):
        seen = visit(link.path, **dict(parse_qsl(link.query)))
        assert (seen.error, seen.warning) == ("", ""), link
